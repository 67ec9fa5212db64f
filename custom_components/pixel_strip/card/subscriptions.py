"""The card's two subscriptions: a light's description, and its live picture.

Either sends `{"ended": true}` when its light goes or its entry is unloaded. The card then subscribes again.
"""

from collections.abc import Callable

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..joined.runtime import AnyRuntime, JoinedRuntime
from .description import describe, sources
from .feed import Feed
from .target import Message, Target, light_command

SUBSCRIBERS: HassKey[dict[AnyRuntime, "Subscribers"]] = HassKey(f"{DOMAIN}_subscribers")


class Subscribers:
    """The subscriptions to one board's lights, or to one joined light."""

    def __init__(self, runtime: AnyRuntime) -> None:
        self.subscriptions: set[Subscription] = set()
        self._runtime = runtime
        on_stop = runtime.async_on_stop if isinstance(runtime, JoinedRuntime) else runtime.entry.async_on_unload
        on_stop(runtime.async_watch(lambda: runtime.state.lights.keys(), self._async_prune))
        on_stop(self._async_close)

    @classmethod
    def of(cls, runtime: AnyRuntime) -> "Subscribers":
        known = runtime.hass.data.setdefault(SUBSCRIBERS, {})
        if runtime not in known:
            known[runtime] = cls(runtime)
        return known[runtime]

    @callback
    def _async_prune(self) -> None:
        for subscription in tuple(self.subscriptions):
            if subscription.target.light not in self._runtime.state.lights:
                subscription.async_end()

    @callback
    def _async_close(self) -> None:
        del self._runtime.hass.data[SUBSCRIBERS][self._runtime]
        for subscription in tuple(self.subscriptions):
            subscription.async_end()


class Subscription:
    def __init__(self, target: Target, message_id: int) -> None:
        self.target = target
        self.subscribers = Subscribers.of(target.runtime)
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
            changed = {part: value for part, value in describe(target).items() if (part, value) not in sent.items()}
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


@light_command("subscribe_picture", {vol.Optional("shaped", default=False): bool})
async def subscribe_picture(target: Target, message: Message) -> None:
    """`marks` and `geometry` come with the pixels, since the tile feature has no description."""
    subscription = Subscription(target, message["id"])
    subscription.on_stop.append(Feed(target, subscription.async_send, shaped=message["shaped"]).async_stop)
