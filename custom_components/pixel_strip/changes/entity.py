"""The base of the entities that change a light's look: the light itself, and those for its tuning."""

from dataclasses import dataclass, field
from typing import Unpack

from homeassistant.const import STATE_ON
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..client import RULES, Change, LightFields
from ..const import DOMAIN
from ..entities.tuning import TUNING_KEYS
from ..entity import PixelStripEntity
from ..joined.definition import EFFECT_PARTS
from ..library import async_send_in_turn
from .batch import Batch
from .call_log import CallLog, ContextCalls
from .collector import MANY_LIGHTS, CollectorHold
from .request import PartSender, Request, SceneState, Sender, Target
from .scene_shows import was_walking


@dataclass
class _Changes:
    call_log: CallLog
    entities: dict[str, tuple[Target, str | None]]
    collector: CollectorHold
    batches: dict[str, Batch] = field(default_factory=dict)


_CHANGES: HassKey[_Changes] = HassKey(f"{DOMAIN}_changes")


@callback
def async_setup_changes(hass: HomeAssistant) -> None:
    entities: dict[str, tuple[Target, str | None]] = {}
    collector = CollectorHold(hass)
    hass.data[_CHANGES] = _Changes(CallLog(hass, entities, collector), entities, collector)


@callback
def async_many_lights_are_changing(hass: HomeAssistant) -> bool:
    return hass.data[_CHANGES].collector.is_holding


def _is_same(wanted: object, asked: object) -> bool:
    """A scene may hold a number as text."""
    try:
        return wanted == asked or round(float(str(wanted))) == asked
    except (ValueError, OverflowError):
        return False


class LookEntity(PixelStripEntity):
    @property
    def available(self) -> bool:
        return super().available and self.board.length_of(self.light_id) > 0

    @property
    def context_calls(self) -> ContextCalls:
        """The calls in the context of the one being handled. Read it before the first await."""
        return self.hass.data[_CHANGES].call_log.of(self._context or Context())

    def foreign_entities(self, entity_ids: set[str]) -> set[str]:
        """Those that belong to other integrations."""
        return entity_ids - self.hass.data[_CHANGES].entities.keys()

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        entities, entity_id, key = self.hass.data[_CHANGES].entities, self.entity_id, self.entity_description.key
        entities[entity_id] = Target(self.runtime, self.light_id), key if key in TUNING_KEYS else None

        @callback
        def leave() -> None:
            del entities[entity_id]

        self.async_on_remove(leave)

    async def async_request(
        self,
        *,
        as_state: SceneState | None = None,
        sender: Sender | None = None,
        part_sender: PartSender | None = None,
        all_or_none: bool = False,
        **fields: Unpack[LightFields],
    ) -> None:
        """Asks the board, together with the other calls of the same action or scene.

        `as_state` is the call as a scene would hold it. `all_or_none` is as in `Send`. A joined light takes
        `part_sender` in place of `sender`.
        """
        target = Target(self.runtime, self.light_id)
        request = Request(target, fields, sender=sender, part_sender=part_sender, all_or_none=all_or_none)
        if target.is_joined and fields.get("effect") == EFFECT_PARTS:
            return
        for part in target.parts if target.is_joined else ():
            part.board.client.require_for(fields)  # Or the other boards would show a part of a picture.
        if not (target.is_joined or self.board.has(RULES)):
            await async_send_in_turn([request.as_send(Change())])[0]
            return
        changes = self.hass.data[_CHANGES]
        run = (self._context or Context()).id
        batch = changes.batches.get(run) or Batch(self.hass, run)
        request.call = self.context_calls.take_relative(self.entity_id)
        # A script's next step has the same context as its scene. It comes later, or asks for something else.
        scene = self.context_calls.scene
        if scene and as_state and scene.called.get(self.entity_id, batch) is batch:
            wanted = scene.states.get(self.entity_id)
            if wanted and _matches(wanted, as_state):
                scene.called[self.entity_id] = batch
                request.scene = scene.contents(changes.entities)
                if was_walking(wanted):
                    request.fields = {"on": False, "transition_ms": fields.get("transition_ms")}
        if request.scene and target in request.scene.left_to_parts:
            return
        if request.scene and request.target in request.scene.left_to_strip:
            if request.on is None or request.target not in request.scene.on:
                return
            request.fields = {"on": False, "transition_ms": fields.get("transition_ms")}
        changes.batches[run] = batch
        batch.callers += 1
        if batch.callers == MANY_LIGHTS:
            changes.collector.async_hold()
        try:
            await batch.async_request(request)
        finally:
            batch.callers -= 1
            if not batch.callers:
                del changes.batches[run]
            if not changes.batches:
                changes.collector.async_release()


def _matches(wanted: SceneState, asked: SceneState) -> bool:
    if was_walking(wanted) and asked.state == STATE_ON:
        wanted = wanted._replace(state=STATE_ON)  # As Home Assistant has it.
    same_state = wanted.state == asked.state or (asked.state.isdigit() and _is_same(wanted.state, int(asked.state)))
    return same_state and all(_is_same(wanted.attributes.get(key), value) for key, value in asked.attributes.items())
