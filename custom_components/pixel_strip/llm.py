"""Tools and a prompt for LLM agents. Home Assistant's own tools can't set an effect, and its prompt lists none."""

from abc import abstractmethod
from typing import Any

import voluptuous as vol
from homeassistant.components.llm import LLMTools
from homeassistant.const import STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import intent, llm
from homeassistant.util.json import JsonObjectType

from .client import EFFECT_STREAM, EFFECT_TEXT, EFFECT_ZONES, PROGRAMS, Color, Light, effect_name
from .client.protocol.limits import MAX_LOOK_COLORS
from .const import DOMAIN
from .drafts.lesson import brief_lesson
from .drafts.timed import DEFAULT_TRIAL_S, MAX_TRIAL_S, async_try_source
from .joined.definition import EFFECT_PARTS
from .light import PixelStripLight
from .targets.lights import async_loaded_lights
from .targets.shaped import has_rows, has_steps
from .values.directions import DIRECTION_WORDS
from .voice.commands import COMMANDS
from .voice.exposed import async_expand_groups, async_exposed_groups, async_exposed_lights
from .voice.failures import explain
from .voice.joined import async_outermost_ids
from .voice.language import async_english
from .voice.prompt import prompt_for
from .voice.request import Request, SpokenError
from .voice.shaped import async_show_text, async_walk
from .voice.visibility import cover_of, shows_saved_entry, visible_effect

_TARGET = {
    vol.Optional("name", description="The name of one light or light group"): cv.string,
    vol.Optional("area", description="An area, for all of its LED strips"): cv.string,
    vol.Optional("floor", description="A floor, for all of its LED strips"): cv.string,
}
_PERCENTAGE = vol.All(vol.Coerce(int), vol.Range(min=0, max=100))
_SECONDS = vol.All(vol.Coerce(float), vol.Range(min=0))
# Not a mapping from label to value, since some models take no object with unknown keys.
_SLIDER = vol.Schema({vol.Required("label"): cv.string, vol.Required("value"): vol.Coerce(float)})
_CHANGES = ("stop", "faster", "slower", "reverse", "next", "previous")
_COVER_NOTES = {
    EFFECT_STREAM: "Another device streams pixels to it. Its own look and changes to it aren't seen until that ends.",
    EFFECT_ZONES: "Only zones are seen on it, not its own look.",
    EFFECT_TEXT: "It shows a text on black, not its own look.",
    EFFECT_PARTS: "It is joined from other lights, and each that is lit shows a look of its own.",
}


def _code(color: Color) -> str:
    return f"#{bytes(color if color.white else color.rgb).hex()}"


def _extras(look: Light) -> JsonObjectType:
    """Only those that are set, as most looks have none."""
    extras: JsonObjectType = {
        "colors": [_code(color) for color in look.colors],
        "background": look.backdrop and _code(look.backdrop),
        "direction": None if look.direction == "auto" else look.direction,
        "reverse": look.reverse,
        "text": look.text,
        "walking": look.walking,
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
        "effect": effect_name(effect) if effect else cover or None,
        "preset": light.preset if light.preset and is_seen else None,
        **({"playlist": light.playlist} if light.playlist and is_seen else {}),
        **tuning,
        **_extras(light),
        **({"sliders": sliders} if (sliders := entity.extra_state_attributes.get("sliders")) else {}),
        **({"note": note} if note else {}),
    }


class _Tool(llm.Tool):
    integration = DOMAIN
    needs_target = True

    @abstractmethod
    async def async_run(self, request: Request, arguments: dict[str, Any]) -> JsonObjectType | None:
        """Does what the tool is for, and may add to the answer. `arguments` are checked, and lack the target."""

    async def async_call(
        self, hass: HomeAssistant, tool_input: llm.ToolInput, llm_context: llm.LLMContext
    ) -> llm.ToolResult:
        english = await async_english(hass)  # The model words the answer, in its own language.
        try:
            # Models often send every parameter, with those that they don't mean left empty.
            given = {key: value for key, value in tool_input.tool_args.items() if value not in (None, "", [])}
            arguments = self.parameters(given)
            target = {key: arguments.pop(key, None) for key in map(str, _TARGET)}
            entity_ids = self._find(hass, llm_context, target)
            request = Request(hass, llm_context.context, llm_context.assistant, entity_ids, english)
            await request.async_check_may_read()
            more = await self.async_run(request, arguments)
            lights = dict.fromkeys([*request.lights(), *request.playing()])
        except vol.Invalid as error:
            return llm.ToolResult({"error": str(error)}, error=True)
        except HomeAssistantError as error:
            return llm.ToolResult({"error": explain(error, english)}, error=True)
        away: list[JsonObjectType] = [
            {"name": request.name([key]), "state": STATE_UNAVAILABLE} for key in request.unavailable()
        ]
        return llm.ToolResult({"lights": [*(_describe(request, light) for light in lights), *away], **(more or {})})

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
        "or sets the palette, colors, background, direction, speed, intensity or sliders of their effect."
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
            vol.Optional("direction", description="Which way the effect runs, on a light with a shape"): vol.All(
                vol.Lower, vol.In(DIRECTION_WORDS)
            ),
            vol.Optional("reverse", description="Whether the effect runs from the other end"): cv.boolean,
            vol.Optional("speed", description="50 is the effect's own pace"): _PERCENTAGE,
            vol.Optional("intensity", description="50 is the usual"): _PERCENTAGE,
            vol.Optional("sliders", description="For an effect that has some"): [_SLIDER],
        }
    )

    async def async_run(self, request: Request, arguments: dict[str, Any]) -> None:
        lights = request.lights() if "effect" in arguments else request.running() or request.lights()
        if "colors" in arguments:
            arguments["colors"] = tuple(arguments["colors"])
        if "sliders" in arguments:
            arguments["sliders"] = {each["label"]: each["value"] for each in arguments["sliders"]}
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


class _ShowText(_Tool):
    name = f"{DOMAIN}__show_text"
    title = "Show text on LED matrix"
    description = "Shows a short text on LED matrices, scrolling if it doesn't fit, or ends the one that shows."
    annotations = llm.ToolAnnotations(destructive=False, idempotent=True, open_world=False)
    parameters = vol.Schema(
        {
            **_TARGET,
            vol.Optional("text", description="Latin letters, no emoji. Leave it out to end the text"): cv.string,
            vol.Optional("color", description="A hex code"): cv.string,
            vol.Optional("duration", description="In seconds. Without it, the text stays"): _SECONDS,
            vol.Optional("over", description="What is behind it"): vol.All(vol.Lower, vol.In(("black", "effect"))),
        }
    )

    async def async_run(self, request: Request, arguments: dict[str, Any]) -> None:
        if "color" in arguments:
            arguments["rgb_color"] = arguments.pop("color")
        await async_show_text(request, {"text": ""} | arguments)


class _Walk(_Tool):
    name = f"{DOMAIN}__walk"
    title = "Light stairs step by step"
    description = "Lights stairs step by step for someone who walks them. They go out again by themselves."
    annotations = llm.ToolAnnotations(destructive=False, open_world=False)
    parameters = vol.Schema(
        {
            **_TARGET,
            vol.Required("from", description="Where the person is"): vol.All(vol.Lower, vol.In(("bottom", "top"))),
            vol.Optional("hold", description="How many seconds they stay on"): _SECONDS,
        }
    )

    async def async_run(self, request: Request, arguments: dict[str, Any]) -> None:
        await async_walk(request, arguments)


class _TryEffect(_Tool):
    name = f"{DOMAIN}__try_effect"
    title = "Try new LED strip effect"
    description = (
        "Shows an effect that you write on LED strips for a while, when none of theirs fits. "
        f"It isn't saved, and the lights then go back to what they were. {brief_lesson()}"
    )
    annotations = llm.ToolAnnotations(destructive=False, idempotent=True, open_world=False)
    parameters = vol.Schema(
        {
            **_TARGET,
            vol.Required("source", description="The whole effect"): cv.string,
            vol.Optional("duration", description=f"In seconds, {DEFAULT_TRIAL_S} unless given"): vol.All(
                vol.Coerce(float), vol.Range(min=1, max=MAX_TRIAL_S)
            ),
        }
    )

    async def async_run(self, request: Request, arguments: dict[str, Any]) -> JsonObjectType | None:
        hints = await async_try_source(request, arguments["source"], arguments.get("duration", DEFAULT_TRIAL_S))
        return {"hints": [*hints]} if hints else None


class _GetEffect(_Tool):
    name = f"{DOMAIN}__get_effect"
    title = "Get LED strip effect"
    description = "Tells the effect, preset, playlist, colors and other tuning of LED strips. Without a target, of all."
    annotations = llm.ToolAnnotations(read_only=True, destructive=False, idempotent=True, open_world=False)
    parameters = vol.Schema(_TARGET)
    needs_target = False

    async def async_run(self, request: Request, arguments: dict[str, Any]) -> None:
        """Every tool answers with the lights' state."""


@callback
def async_get_tools(hass: HomeAssistant, llm_context: llm.LLMContext, api_id: str) -> LLMTools | None:
    if api_id != llm.LLM_API_ASSIST or not llm_context.assistant:
        return None
    assistant = llm_context.assistant
    if not (entity_ids := [*async_exposed_lights(hass, assistant), *async_exposed_groups(hass, assistant)]):
        return None
    loaded = async_loaded_lights(hass)
    lights = [loaded[key] for key in async_expand_groups(hass, entity_ids)[0] if key in loaded]
    tools: list[llm.Tool] = [_SetEffect(), _ChangeEffect(), _GetEffect()]
    # Each tool lengthens every request, so a house gets only those that it has a light for.
    tools += [tool() for tool, test in ((_ShowText, has_rows), (_Walk, has_steps)) if any(map(test, lights))]
    tools += [_TryEffect()] if any(light.board.has(PROGRAMS) for light in lights) else []
    return LLMTools(tools=tools, prompt=prompt_for(hass, entity_ids))
