"""Keeps a sentence trigger attached and up to date with the exposed names, and answers what it hears."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.conversation.trigger import TRIGGER_SCHEMA
from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.components.light import ATTR_EFFECT_LIST
from homeassistant.const import ATTR_ENTITY_ID, ATTR_FRIENDLY_NAME, EVENT_STATE_CHANGED, STATE_ON
from homeassistant.core import CALLBACK_TYPE, Context, EventStateChangedData, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import trigger
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.typing import ConfigType

from ..const import DOMAIN, LOGGER
from .commands import COMMANDS, explain
from .exposed import (
    ASSISTANT,
    ExposedNames,
    async_area_of,
    async_exposed_lights,
    async_other_lights,
    async_read_exposed_names,
)
from .joined import async_outermost_ids
from .request import Request, SpokenError
from .sentences import ParsedSentence, build_index, parse_sentence
from .templates import trigger_templates
from .vocabulary import TargetPhrase, vocabulary_of

# Changes come in bursts, as when a board's lights are added.
SETTLE_S = 0.1
# The attributes that the sentences depend on. A light group lists its members under `entity_id`.
_NAME_ATTRIBUTES = (ATTR_FRIENDLY_NAME, ATTR_EFFECT_LIST, ATTR_ENTITY_ID)


@callback
def _changes_names(data: EventStateChangedData) -> bool:
    old, new = data["old_state"], data["new_state"]
    if old is None or new is None:
        return True
    return any(old.attributes.get(key) != new.attributes.get(key) for key in _NAME_ATTRIBUTES)


def _trigger_for(exposed: ExposedNames) -> ConfigType | None:
    if not (templates := trigger_templates(vocabulary_of(exposed))):
        return None
    build_index(exposed)
    # A template that can't be parsed would break all of Assist; this raises before it gets there.
    config: ConfigType = TRIGGER_SCHEMA({"platform": "conversation", "command": templates})
    return config


class Listener:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._exposed = ExposedNames()
        self._trigger: ConfigType | None = None
        self._detach: CALLBACK_TYPE | None = None
        self._stale = False
        self._task: asyncio.Task[None] | None = None

    @callback
    def async_start(self, hass: HomeAssistant) -> None:
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._async_changed)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._async_changed)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_changed)
        hass.bus.async_listen(EVENT_STATE_CHANGED, self._async_changed, event_filter=_changes_names)
        async_listen_entity_updates(hass, ASSISTANT, self._async_changed)
        self._async_changed()

    @callback
    def _async_changed(self, _event: object = None) -> None:
        self._stale = True
        if not self._hass.is_stopping and (self._task is None or self._task.done()):
            self._task = self._hass.async_create_task(self._async_update_trigger(), f"{DOMAIN} sentences")

    async def _async_update_trigger(self) -> None:
        while self._stale:
            await asyncio.sleep(SETTLE_S)
            self._stale = False
            if (exposed := async_read_exposed_names(self._hass)) != self._exposed:
                config = await self._hass.async_add_executor_job(_trigger_for, exposed)
                self._exposed = exposed
                if config != self._trigger:
                    await self._async_attach(config)

    async def _async_attach(self, config: ConfigType | None) -> None:
        if self._detach:
            self._detach()
        self._detach, self._trigger = None, config
        if config:
            self._detach = await trigger.async_initialize_triggers(
                self._hass, [config], self._async_hear, DOMAIN, "Pixel Strip", LOGGER.log
            )
            await _async_preparse_triggers(self._hass)

    async def _async_hear(self, variables: Mapping[str, Any], _context: Context | None = None) -> ScriptRunResult:
        try:
            answer = await self._async_answer(variables["trigger"])
        except HomeAssistantError as error:
            answer = explain(error)
        return ScriptRunResult(conversation_response=answer, service_response=None, variables={})

    async def _async_answer(self, heard: Mapping[str, Any]) -> str:
        hass = self._hass
        # Read afresh, since the trigger's names lag and may include a light that is no longer exposed.
        parsed = await hass.async_add_executor_job(parse_sentence, heard["sentence"], async_read_exposed_names(hass))
        if parsed is None:
            raise SpokenError("Sorry, I couldn't understand that.")
        area = async_area_of(hass, heard["satellite_id"], heard["device_id"])
        entity_ids = _lights_named(hass, parsed.phrase, area) if parsed.phrase else _implied_lights(hass, area)
        if parsed.phrase and parsed.phrase.is_area:
            entity_ids += async_other_lights(hass, async_area_of(hass, entity_ids[0]))
        request = Request(hass, Context(**heard["user_input"]["context"]), ASSISTANT, entity_ids)
        return await _async_carry_out(parsed, request)


async def _async_preparse_triggers(hass: HomeAssistant) -> None:
    """Makes Assist parse its triggers now, in a thread, and not in the event loop at the next sentence."""
    manager = get_agent_manager(hass)
    # Assist has no public method for this. If the private one goes, the next sentence is only slower.
    if (parse := getattr(manager.default_agent, "_rebuild_trigger_intents", None)) is None:
        return
    changes: list[object] = []
    unsubscribe = manager.subscribe_intents(changes.append)
    try:
        # The result misses a trigger that is added or removed meanwhile, so parse again after such a change.
        while True:
            changes.clear()
            with suppress(RuntimeError):  # The triggers changed while they were read.
                await hass.async_add_executor_job(parse)
            if not changes:
                return
    finally:
        unsubscribe()


async def _async_carry_out(parsed: ParsedSentence, request: Request) -> str:
    if not parsed.values:
        raise SpokenError(f"The {parsed.command} goes from 0 to 100 percent.")
    command = COMMANDS[parsed.command]
    first, last = parsed.values[0], parsed.values[-1]
    try:
        return await command(request, first)
    except ServiceValidationError:
        if first == last:
            raise
    return await command(request, last)


def _within(hass: HomeAssistant, entity_ids: list[str], area: ar.AreaEntry | None) -> list[str]:
    return [entity_id for entity_id in entity_ids if area and async_area_of(hass, entity_id) == area]


def _lights_named(hass: HomeAssistant, phrase: TargetPhrase, area: ar.AreaEntry | None) -> list[str]:
    entity_ids = list(phrase.entity_ids)
    if phrase.is_area or len(entity_ids) == 1:
        return entity_ids
    if len(near := _within(hass, entity_ids, area)) != 1:
        raise SpokenError(f"More than one light is called {phrase.text}. Say its area too.")
    return near


def _implied_lights(hass: HomeAssistant, area: ar.AreaEntry | None) -> list[str]:
    """The lights that a sentence without a name means: those where it was spoken, or the only one it can be."""
    exposed = async_exposed_lights(hass, ASSISTANT)
    near = _within(hass, exposed, area)
    candidates = near or exposed
    candidates = [entity_id for entity_id in candidates if hass.states.is_state(entity_id, STATE_ON)] or candidates
    if not near and len(async_outermost_ids(hass, candidates)) != 1:
        raise SpokenError("Say which light you mean, or which area.")
    return candidates
