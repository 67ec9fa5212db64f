"""The card's two subscriptions: a light's description, and its live picture.

Either sends `{"ended": true}` when its light goes or its board's entry is unloaded. The card then subscribes again.
"""

from base64 import b64encode
from collections.abc import Callable

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.util.hass_dict import HassKey

from ..client import Picture
from ..const import DOMAIN
from ..runtime import Runtime
from .description import describe, sources
from .pictures import PictureStream
from .target import Message, Target, light_command

SUBSCRIBERS: HassKey[dict[str, "BoardSubscribers"]] = HassKey(f"{DOMAIN}_subscribers")


class BoardSubscribers:
    """The subscriptions to one board's lights."""

    def __init__(self, runtime: Runtime) -> None:
        self.pictures = PictureStream(runtime)
        self.subscriptions: set[Subscription] = set()
        self._runtime = runtime
        runtime.entry.async_on_unload(runtime.async_watch(lambda: runtime.state.lights.keys(), self._async_prune))
        runtime.entry.async_on_unload(self._async_close)

    @classmethod
    def of(cls, runtime: Runtime) -> "BoardSubscribers":
        by_entry = runtime.hass.data.setdefault(SUBSCRIBERS, {})
        if runtime.entry.entry_id not in by_entry:
            by_entry[runtime.entry.entry_id] = cls(runtime)
        return by_entry[runtime.entry.entry_id]

    @callback
    def _async_prune(self) -> None:
        for subscription in tuple(self.subscriptions):
            if subscription.target.light not in self._runtime.state.lights:
                subscription.async_end()

    @callback
    def _async_close(self) -> None:
        del self._runtime.hass.data[SUBSCRIBERS][self._runtime.entry.entry_id]
        for subscription in tuple(self.subscriptions):
            subscription.async_end()


class Subscription:
    def __init__(self, target: Target, message_id: int) -> None:
        self.target = target
        self.subscribers = BoardSubscribers.of(target.runtime)
        self.on_stop: list[CALLBACK_TYPE] = []
        self._id = message_id
        self.subscribers.subscriptions.add(self)
        target.connection.subscriptions[message_id] = self._async_stop
        target.connection.send_result(message_id)

    @callback
    def async_send(self, event: Message) -> None:
        # A user's rights can be taken away while a page is open.
        if self.target.may(POLICY_READ):
            self.target.connection.send_event(self._id, event)

    @callback
    def async_end(self) -> None:
        self._async_stop()
        self.target.connection.send_event(self._id, {"ended": True})

    @callback
    def _async_stop(self) -> None:
        self.subscribers.subscriptions.discard(self)
        while self.on_stop:
            self.on_stop.pop()()


def _changes(subscription: Subscription) -> Callable[..., None]:
    """Returns a function that sends those parts of the description that have changed since its last call."""
    sent: Message = {}

    @callback
    def send(*_: object) -> None:
        target = subscription.target
        if target.light in target.runtime.state.lights:
            changed = {part: value for part, value in describe(target).items() if sent.get(part) != value}
            if changed:
                sent.update(changed)
                subscription.async_send(changed)

    return send


@callback
def _about_a_light(data: er.EventEntityRegistryUpdatedData) -> bool:
    return data["entity_id"].startswith("light.")


@light_command("subscribe_light")
async def subscribe_light(target: Target, message: Message) -> None:
    subscription = Subscription(target, message["id"])
    send = _changes(subscription)
    subscription.on_stop += [
        target.runtime.async_watch(lambda: sources(target), send),
        # A new zone gets its entity a moment later, and a user can change its id.
        target.runtime.hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, send, _about_a_light),
    ]
    send()


@light_command("subscribe_picture")
async def subscribe_picture(target: Target, message: Message) -> None:
    subscription = Subscription(target, message["id"])

    @callback
    def send(picture: Picture) -> None:
        subscription.async_send({"pixels": b64encode(picture.pixels).decode()})

    subscription.on_stop.append(subscription.subscribers.pictures.async_watch(target.light, send))
