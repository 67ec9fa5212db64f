"""Keeps a sentence trigger attached and up to date with the exposed names, and answers what it hears."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from hassil.recognize import recognize
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.components.light import ATTR_EFFECT_LIST
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_FRIENDLY_NAME,
    EVENT_HOMEASSISTANT_STOP,
    EVENT_STATE_CHANGED,
    STATE_ON,
)
from homeassistant.core import CALLBACK_TYPE, Context, EventStateChangedData, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import trigger
from homeassistant.helpers.script import ScriptRunResult
from homeassistant.helpers.typing import ConfigType

from ..changes import async_many_lights_are_changing
from ..const import DOMAIN, LOGGER
from .commands import COMMANDS
from .exposed import (
    ASSISTANT,
    ExposedNames,
    async_area_of,
    async_exposed_lights,
    async_other_lights,
    async_read_exposed_names,
)
from .failures import explain
from .grammar import load_grammars
from .joined import async_outermost_ids
from .language import Language, best_code
from .phrases import TargetPhrase
from .request import Request, SpokenError
from .sentences import ParsedSentence, parse_sentence
from .templates import check_template, trigger_templates
from .vocabulary import vocabularies_of

# Changes come in bursts, as when a board's lights are added.
SETTLE_S = 0.1
LONGEST_WAIT_S = 3.0
# The attributes that the sentences depend on. A light group lists its members under `entity_id`.
_NAME_ATTRIBUTES = (ATTR_FRIENDLY_NAME, ATTR_EFFECT_LIST, ATTR_ENTITY_ID)


@callback
def _changes_names(data: EventStateChangedData) -> bool:
    old, new = data["old_state"], data["new_state"]
    if old is None or new is None:
        return True
    return any(old.attributes.get(key) != new.attributes.get(key) for key in _NAME_ATTRIBUTES)


def _trigger_for(exposed: ExposedNames) -> ConfigType | None:
    templates = [template for shared in vocabularies_of(exposed) for template in trigger_templates(shared)]
    for template in templates:
        check_template(template)
    return {"platform": "conversation", "command": templates} if templates else None


def _language_for(asked: str | None) -> Language:
    languages = {grammar.language.code: grammar.language for grammar in load_grammars()}
    return languages[best_code(asked, languages)]


class Listener:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._exposed = ExposedNames()
        self._trigger: ConfigType | None = None
        self._detach: CALLBACK_TYPE | None = None
        self._stale = False
        self._attaching = False
        self._others_changed = False
        self._task: asyncio.Task[None] | None = None

    @callback
    def async_start(self, hass: HomeAssistant) -> None:
        hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._async_changed)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._async_changed)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_changed)
        hass.bus.async_listen(EVENT_STATE_CHANGED, self._async_changed, event_filter=_changes_names)
        async_listen_entity_updates(hass, ASSISTANT, self._async_changed)
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._async_stop)
        # It calls back at once, too.
        get_agent_manager(hass).subscribe_intents(self._async_triggers_changed)

    @callback
    def _async_stop(self, _event: object) -> None:
        if self._task:
            self._task.cancel()

    @callback
    def _async_triggers_changed(self, _update: object) -> None:
        """Ours must stay the last: Assist looks no further once a trigger has matched in two ways, as ours can."""
        if not self._attaching:
            self._others_changed = True
            self._async_changed()

    @callback
    def _async_changed(self, _event: object = None) -> None:
        self._stale = True
        if not self._hass.is_stopping and (self._task is None or self._task.done()):
            self._task = self._hass.async_create_task(self._async_update_trigger(), f"{DOMAIN} sentences")

    async def _async_wait_for_a_pause(self) -> None:
        """Though it is done in a thread, parsing the sentences slows every command: the two share Python's lock."""
        now = self._hass.loop.time
        latest = now() + LONGEST_WAIT_S
        while (self._stale or async_many_lights_are_changing(self._hass)) and now() < latest:
            self._stale = False
            await asyncio.sleep(SETTLE_S)

    async def _async_update_trigger(self) -> None:
        while self._stale:
            await self._async_wait_for_a_pause()
            self._stale, config = False, self._trigger
            if (exposed := async_read_exposed_names(self._hass)) != self._exposed:
                config = await self._hass.async_add_executor_job(_trigger_for, exposed)
                self._exposed = exposed
            if config != self._trigger or self._others_changed:
                await self._async_attach(config)

    async def _async_attach(self, config: ConfigType | None) -> None:
        self._attaching, self._others_changed = True, False
        try:
            if self._detach:
                self._detach()
            self._detach, self._trigger = None, config
            if config:
                self._detach = await trigger.async_initialize_triggers(
                    self._hass, [config], self._async_hear, DOMAIN, "Pixel Strip", LOGGER.log
                )
        finally:
            self._attaching = False
        if config:
            await _async_preparse_triggers(self._hass)

    async def _async_hear(self, variables: Mapping[str, Any], _context: Context | None = None) -> ScriptRunResult:
        hass, heard = self._hass, variables["trigger"]
        asked = heard["user_input"]["language"]
        # Read afresh, since the trigger's names lag and may include a light that is no longer exposed.
        exposed = async_read_exposed_names(hass)
        if parsed := await hass.async_add_executor_job(parse_sentence, heard["sentence"], exposed, asked):
            try:
                answer = await self._async_answer(heard, parsed)
            except HomeAssistantError as error:
                answer = explain(error, parsed.language, parsed.translated_names)
        else:
            answer = (await hass.async_add_executor_job(_language_for, asked)).say("not_understood")
        return ScriptRunResult(conversation_response=answer, service_response=None, variables={})

    async def _async_answer(self, heard: Mapping[str, Any], parsed: ParsedSentence) -> str:
        hass, language, phrase = self._hass, parsed.language, parsed.phrase
        area = async_area_of(hass, heard["satellite_id"], heard["device_id"])
        entity_ids = _lights_named(hass, phrase, area, language) if phrase else _implied_lights(hass, area, language)
        if phrase and phrase.is_area:
            entity_ids += async_other_lights(hass, async_area_of(hass, entity_ids[0]))
        request = Request(hass, Context(**heard["user_input"]["context"]), ASSISTANT, entity_ids, language)
        return await _async_carry_out(parsed, request)


async def _async_preparse_triggers(hass: HomeAssistant) -> None:
    """Makes Assist parse its triggers now, in a thread, and not in the event loop at the next sentence."""
    manager = get_agent_manager(hass)
    # Assist has no public method for this. If the private one goes, the next sentence is only slower.
    if (parse := getattr(manager.default_agent, "_rebuild_trigger_intents", None)) is None:
        return

    def prepare() -> None:
        parse()
        # The first match works out which words each template requires.
        if intents := getattr(manager.default_agent, "_trigger_intents", None):
            recognize(DOMAIN, intents)

    changes: list[object] = []
    unsubscribe = manager.subscribe_intents(changes.append)
    try:
        # The result misses a trigger that is added or removed meanwhile, so parse again after such a change.
        while True:
            changes.clear()
            with suppress(RuntimeError):  # The triggers changed while they were read.
                await hass.async_add_executor_job(prepare)
            if not changes:
                return
    finally:
        unsubscribe()


async def _async_carry_out(parsed: ParsedSentence, request: Request) -> str:
    if not parsed.values:
        raise SpokenError(parsed.language.say(f"{parsed.command}_range"))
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


def _lights_named(
    hass: HomeAssistant, phrase: TargetPhrase, area: ar.AreaEntry | None, language: Language
) -> list[str]:
    entity_ids = list(phrase.entity_ids)
    if phrase.is_area or len(entity_ids) == 1:
        return entity_ids
    if len(near := _within(hass, entity_ids, area)) != 1:
        raise SpokenError(language.say("ambiguous", name=phrase.text))
    return near


def _implied_lights(hass: HomeAssistant, area: ar.AreaEntry | None, language: Language) -> list[str]:
    """The lights that a sentence without a name means: those where it was spoken, or the only one it can be."""
    exposed = async_exposed_lights(hass, ASSISTANT)
    near = _within(hass, exposed, area)
    candidates = near or exposed
    candidates = [entity_id for entity_id in candidates if hass.states.is_state(entity_id, STATE_ON)] or candidates
    if not near and len(async_outermost_ids(hass, candidates)) != 1:
        raise SpokenError(language.say("which_light"))
    return candidates
