"""Tools and a prompt for LLM agents. Home Assistant's own tools can't set an effect, and its prompt lists none."""

import json
from abc import abstractmethod
from collections import defaultdict
from typing import Any

import voluptuous as vol
from homeassistant.components.llm import LLMTools
from homeassistant.const import STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent, llm
from homeassistant.util.json import JsonObjectType

from .client import EFFECT_STREAM, EFFECT_ZONES, Color, Light
from .client.protocol.limits import MAX_LOOK_COLORS
from .const import DOMAIN
from .joined.definition import EFFECT_PARTS
from .light import JoinedLight, PixelStripLight
from .targets.lights import async_loaded_lights
from .voice.commands import COMMANDS, explain
from .voice.exposed import async_expand_groups, async_exposed_groups, async_exposed_lights
from .voice.joined import async_outermost_ids
from .voice.request import Request, SpokenError
from .voice.visibility import cover_of, shows_saved_entry, visible_effect

_TARGET = {
    vol.Optional("name", description="The name of one light or light group"): cv.string,
    vol.Optional("area", description="An area, for all of its LED strips"): cv.string,
    vol.Optional("floor", description="A floor, for all of its LED strips"): cv.string,
}
_PERCENTAGE = vol.All(vol.Coerce(int), vol.Range(min=0, max=100))
_CHANGES = ("stop", "faster", "slower", "reverse", "next", "previous")
_COVER_NOTES = {
    EFFECT_STREAM: "Another device streams pixels to it. Its own look and changes to it aren't seen until that ends.",
    EFFECT_ZONES: "Only zones are seen on it, not its own look.",
    EFFECT_PARTS: "It is joined from other lights, and each that is lit shows a look of its own.",
}


def _code(color: Color) -> str:
    return f"#{bytes(color if color.white else color.rgb).hex()}"


def _extras(look: Light) -> JsonObjectType:
    """Only those that are set, as most looks have none."""
    extras: JsonObjectType = {
        "colors": [_code(color) for color in look.colors],
        "background": look.backdrop and _code(look.backdrop),
        "reverse": look.reverse,
    }
    return {key: value for key, value in extras.items() if value}


def _describe(request: Request, entity: PixelStripLight) -> JsonObjectType:
    """What the light shows, with a note where its state alone would mislead a model."""
    light, effect, cover = entity.light, visible_effect(entity), cover_of(entity)
    tuning: JsonObjectType = {
        "palette": entity.board.palettes[light.palette].label,
        "speed": light.speed,
        "intensity": light.intensity,
    }
    if light.colors:
        tuning["palette"] = None
    is_seen = shows_saved_entry(entity) or (light.on and not cover)
    if effect:
        unused = [field for field in tuning if field not in effect.uses]
        unused += ["background"] if light.backdrop and "backdrop" not in effect.uses else []
        note = f"This effect ignores: {', '.join(unused)}." if unused else None
    else:
        note = _COVER_NOTES.get(cover, "No effect is running, so palette, speed and intensity aren't seen.")
    return {
        "name": request.name_of([entity]),
        "state": "on" if light.on or cover else "off",
        "effect": effect.key if effect else cover or None,
        "preset": light.preset if light.preset and is_seen else None,
        **({"playlist": light.playlist} if light.playlist and is_seen else {}),
        **tuning,
        **_extras(light),
        **({"note": note} if note else {}),
    }


class _Tool(llm.Tool):
    integration = DOMAIN
    needs_target = True

    @abstractmethod
    async def async_run(self, request: Request, arguments: dict[str, Any]) -> None:
        """Does what the tool is for. `arguments` are checked, and lack the target."""

    async def async_call(
        self, hass: HomeAssistant, tool_input: llm.ToolInput, llm_context: llm.LLMContext
    ) -> llm.ToolResult:
        try:
            # Models often send every parameter, with those that they don't mean left empty.
            given = {key: value for key, value in tool_input.tool_args.items() if value not in (None, "", [])}
            arguments = self.parameters(given)
            target = {key: arguments.pop(key, None) for key in map(str, _TARGET)}
            request = Request(hass, llm_context.context, llm_context.assistant, self._find(hass, llm_context, target))
            await request.async_check_may_read()
            await self.async_run(request, arguments)
            lights = dict.fromkeys([*request.lights(), *request.playing()])
        except vol.Invalid as error:
            return llm.ToolResult({"error": str(error)}, error=True)
        except HomeAssistantError as error:
            return llm.ToolResult({"error": explain(error)}, error=True)
        away: list[JsonObjectType] = [
            {"name": request.name([key]), "state": STATE_UNAVAILABLE} for key in request.unavailable()
        ]
        return llm.ToolResult({"lights": [*(_describe(request, light) for light in lights), *away]})

    def _find(self, hass: HomeAssistant, llm_context: llm.LLMContext, target: dict[str, str | None]) -> list[str]:
        exposed = async_exposed_lights(hass, llm_context.assistant)
        groups = async_exposed_groups(hass, llm_context.assistant)
        if not any(target.values()):
            exposed = exposed or groups
            if self.needs_target and len(async_outermost_ids(hass, exposed)) > 1:
                raise SpokenError("Give a name, an area or a floor.")
            return exposed
        constraints = intent.MatchTargetsConstraints(
            name=target["name"],
            area_name=target["area"],
            floor_name=target["floor"],
            domains=[Platform.LIGHT],
            assistant=llm_context.assistant,
        )
        preferences = llm.async_get_match_preferences(hass, llm_context)
        result = None
        # A group only by its name, which may be that of a strip too: its members can be in other areas.
        for entity_ids in (exposed, groups if target["name"] else []):
            if states := [state for entity_id in entity_ids if (state := hass.states.get(entity_id))]:
                result = intent.async_match_targets(hass, constraints, preferences, states)
                if result.is_match or result.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME:
                    break
        if result and result.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME:
            raise SpokenError(f"More than one light is called {target['name']}. Give its area too.")
        if not result or not result.is_match:
            wanted = ", ".join(f"{key} {value!r}" for key, value in target.items() if value)
            raise SpokenError(f"No exposed LED strip has the {wanted}.")
        return [state.entity_id for state in result.states]


class _SetEffect(_Tool):
    name = f"{DOMAIN}__set_effect"
    title = "Set LED strip effect"
    description = (
        "Starts an effect, a preset or a playlist on LED strips, "
        "or sets the palette, colors, background, direction, speed or intensity of their effect."
    )
    annotations = llm.ToolAnnotations(destructive=False, idempotent=True, open_world=False)
    parameters = vol.Schema(
        {
            **_TARGET,
            vol.Optional(
                "effect", description="An effect, a preset or a playlist. It switches the light on"
            ): cv.string,
            vol.Optional("palette", description="A named set of colors for the effect"): cv.string,
            vol.Optional(
                "colors",
                description=f"Up to {MAX_LOOK_COLORS} hex codes, in place of a palette",
            ): vol.All(cv.ensure_list, [cv.string]),
            vol.Optional("background", description="The color behind the effect, or none for its own"): cv.string,
            vol.Optional("reverse", description="Whether the effect runs from the other end"): cv.boolean,
            vol.Optional("speed", description="50 is the effect's own pace"): _PERCENTAGE,
            vol.Optional("intensity", description="50 is the usual"): _PERCENTAGE,
        }
    )

    async def async_run(self, request: Request, arguments: dict[str, Any]) -> None:
        lights = request.lights() if "effect" in arguments else request.running() or request.lights()
        if "colors" in arguments:
            arguments["colors"] = tuple(arguments["colors"])
        await request.async_set(lights, **arguments)


class _ChangeEffect(_Tool):
    name = f"{DOMAIN}__change_effect"
    title = "Change LED strip effect"
    description = (
        "Stops the effect or playlist on LED strips, makes it faster or slower, reverses it, "
        "or goes to the next or previous effect, or step of the playlist."
    )
    annotations = llm.ToolAnnotations(destructive=False, open_world=False)
    parameters = vol.Schema({**_TARGET, vol.Required("change"): vol.All(vol.Lower, vol.In(_CHANGES))})

    async def async_run(self, request: Request, arguments: dict[str, Any]) -> None:
        await COMMANDS[arguments["change"]](request, None)


class _GetEffect(_Tool):
    name = f"{DOMAIN}__get_effect"
    title = "Get LED strip effect"
    description = "Tells the effect, preset, playlist, colors and other tuning of LED strips. Without a target, of all."
    annotations = llm.ToolAnnotations(read_only=True, destructive=False, idempotent=True, open_world=False)
    parameters = vol.Schema(_TARGET)
    needs_target = False

    async def async_run(self, request: Request, arguments: dict[str, Any]) -> None:
        """Every tool answers with the lights' state."""


def _listed(names: object) -> str:
    # As JSON, so that a name with a comma or a line break stays one name.
    return json.dumps(names, ensure_ascii=False)


def _prompt(hass: HomeAssistant, entity_ids: list[str]) -> str:
    """Names only, and no states: a prompt that stays the same can be cached."""
    loaded, registry = async_loaded_lights(hass), er.async_get(hass)
    names = {
        entity_id: aliases[0]
        for entity_id in entity_ids
        if (state := hass.states.get(entity_id))
        and (aliases := intent.async_get_entity_aliases(hass, registry.async_get(entity_id), state=state))
    }
    reached = async_expand_groups(hass, entity_ids)[0]
    boards = {light.runtime.mac: light.runtime.offered for key in reached if (light := loaded.get(key))}.values()
    effects = {effect.key: effect for board in boards for effect in board.effects.values() if effect.listed}
    groups: dict[str, list[str]] = defaultdict(list)
    for effect in effects.values():
        groups[effect.group].append(effect.key)
    palettes = list(dict.fromkeys(palette.label for board in boards for palette in board.palettes.values()))
    lines = [
        f"These lights are LED strips with effects, which the {DOMAIN} tools control: {_listed([*names.values()])}",
        f"Effects: {_listed(groups)}",
        f"Palettes: {_listed(palettes)}",
    ]
    for entity_id, name in names.items():
        if isinstance(joined := loaded.get(entity_id), JoinedLight):
            ids = (joined.runtime.house.entity_id_of(part.ref) for part in joined.runtime.parts)
            if parts := [names[key] for key in ids if key in names]:
                lines.append(f"{_listed(name)} is one light that includes {_listed(parts)}")
    owners: dict[tuple[str, tuple[str, ...]], list[str]] = defaultdict(list)
    for entity_id, name in names.items():
        if light := loaded.get(entity_id):
            offered = light.runtime.offered
            for kind, saved in (("Presets", offered.presets), ("Playlists", offered.playlists)):
                owners[kind, tuple(sorted(saved))].append(name)
    lines += [f"{kind} of {_listed(lights)}: {_listed(saved)}" for (kind, saved), lights in owners.items() if saved]
    return "\n".join(lines)


@callback
def async_get_tools(hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str) -> LLMTools | None:
    if api_id != llm.LLM_API_ASSIST or not llm_context.assistant:
        return None
    assistant = llm_context.assistant
    if not (entity_ids := [*async_exposed_lights(hass, assistant), *async_exposed_groups(hass, assistant)]):
        return None
    return LLMTools(tools=[_SetEffect(), _ChangeEffect(), _GetEffect()], prompt=_prompt(hass, entity_ids))
