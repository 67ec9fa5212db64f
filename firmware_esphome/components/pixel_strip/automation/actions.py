"""ESPHome's actions, conditions and triggers for strips and zones."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome import automation
from esphome.const import CONF_ID, CONF_ON_TURN_OFF, CONF_ON_TURN_ON, CONF_TRIGGER_ID
from esphome.core import ID, Lambda
from esphome.cpp_generator import LambdaExpression, MockObj

from ..codegen.tables import cpp_string
from ..config.plan import Plan
from ..config.schema import PixelStrip, pixel_strip_ns
from ..config.settings import between
from ..const import CONF_PARENT_ID, CONF_TRANSITION, DOMAIN
from ..protocol import limits
from ..protocol.setting_types import Unit
from ..values import colors, effect_names, spelling
from ..values.quantities import DURATION_MS, TEMPERATURE_K

type Validator = Callable[[Any], Any]
type Arguments = list[tuple[Any, str]]

CommandAction = pixel_strip_ns.class_("CommandAction", automation.Action)
SwitchedCondition = pixel_strip_ns.class_("SwitchedCondition", automation.Condition)
Triggers = pixel_strip_ns.class_("Triggers")
Color = cg.esphome_ns.class_("Color")


@dataclass(frozen=True)
class Kind:
    """A kind of value."""

    setter: str
    """The method of the C++ class RequestBuilder that takes it."""
    cpp_type: MockObj
    write: Callable[[Any], object]
    """Makes C++ of a validated constant."""


_TEXT = Kind("text", cg.std_string, cpp_string)
_NAME = Kind("name", cg.std_string, cpp_string)
_WHOLE = Kind("whole", cg.float_, int)
_TIME = Kind("whole", cg.float_, DURATION_MS.parse)
_SHARE = Kind("share", cg.float_, float)
_CHANNEL = Kind("channel", cg.float_, float)
_TEMPERATURE = Kind("temperature", cg.float_, TEMPERATURE_K.parse)
_COLOR = Kind("color", Color, lambda channels: Color(*channels))


def _temperature(value: object) -> str:
    if "mired" in str(value).lower():
        value = round(1e6 / max(cv.color_temperature(str(value).lower()), 1))
    return TEMPERATURE_K.between("1000 K", "40000 K")(value)


def _rate(value: object) -> float:
    """Validate a dimming rate, and return it as a fraction of the whole range a second."""
    least, most = limits.MIN_DIM_RATE / 100, limits.MAX_DIM_RATE / 100
    text = str(value).strip().lower().removesuffix("/s").strip()
    try:
        share = float(text.removesuffix("%")) / (100 if "%" in text or float(text) > most else 1)
    except ValueError:
        share = 0
    if not least <= share <= most:
        raise cv.Invalid(f"Expected a rate of {least:.0%} to {most:.0%} a second, such as 25%, not '{value}'")
    return share


# Each YAML key's field in the device protocol, its kind, and what validates a constant.
KEYS: dict[str, tuple[str, Kind, Validator]] = {
    CONF_ID: ("light", _NAME, spelling.slug),
    "brightness": ("brightness", _SHARE, spelling.share(0)),
    "color": ("color", _COLOR, colors.color),
    "red": ("red", _CHANNEL, spelling.share(0)),
    "green": ("green", _CHANNEL, spelling.share(0)),
    "blue": ("blue", _CHANNEL, spelling.share(0)),
    "white": ("white", _CHANNEL, spelling.share(0)),
    "color_temperature": ("kelvin", _TEMPERATURE, _temperature),
    "effect": ("effect", _NAME, effect_names.effect),
    "preset": ("preset", _NAME, spelling.name),
    "palette": ("palette", _NAME, effect_names.palette),
    "speed": ("speed", _SHARE, spelling.share(0)),
    "intensity": ("intensity", _SHARE, spelling.share(0)),
    CONF_TRANSITION: ("transition_ms", _TIME, between(0, limits.MAX_TRANSITION_MS, Unit.MILLISECONDS)),
    "step": ("brightness_step", _SHARE, spelling.share(-1)),
    "pattern": ("pattern", _NAME, spelling.choice(("solid", "blink", "pulse", "sweep"))),
    "duration": ("duration_ms", _TIME, between(0, limits.MAX_NOTIFY_MS, Unit.MILLISECONDS)),
    "priority": ("priority", _WHOLE, spelling.whole(0, limits.MAX_NOTIFY_PRIORITY)),
    "progress": ("progress", _SHARE, spelling.share(0)),
    "tuning": ("tuning", _TEXT, spelling.choice(("keep", "own"))),
    "direction": ("dim", _TEXT, spelling.choice(("up", "down", "alternate"))),
    "rate": ("dim_rate", _SHARE, _rate),
    "background": ("background", _COLOR, colors.color),
}
_CHANNELS = ("red", "green", "blue", "white")
_ANY_COLOR = ("color", *_CHANNELS)
_LOOK = ("brightness", *_ANY_COLOR, "color_temperature", "effect", "preset", "palette", "speed", "intensity")
# What ESPHome's own light actions call them.
_SYNONYMS = {"transition_length": CONF_TRANSITION, "relative_brightness": "step"}


@dataclass(frozen=True)
class Action:
    """An action is a command of the device protocol with some fields filled in, unless a key gives them."""

    command: str
    fixed: Mapping[str, str] = field(default_factory=dict)
    optional: tuple[str, ...] = (CONF_TRANSITION,)
    required: tuple[str, ...] = ()


ACTIONS = {
    "turn_on": Action("set", {"on": "1"}, (*_LOOK, "tuning", CONF_TRANSITION)),
    "turn_off": Action("set", {"on": "0"}),
    "toggle": Action("set", {"on": "toggle"}),
    "dim": Action("set", required=("step",)),
    "start_dimming": Action("set", {"dim": "alternate"}, ("direction", "rate")),
    "stop_dimming": Action("set", {"dim": "stop"}, ()),
    "next_effect": Action("set", {"on": "1", "effect_step": "1"}, ("tuning", CONF_TRANSITION)),
    "previous_effect": Action("set", {"on": "1", "effect_step": "-1"}, ("tuning", CONF_TRANSITION)),
    "notify": Action("notify", {}, (*_ANY_COLOR, "brightness", "pattern", "duration", "priority")),
    "show_progress": Action(
        "set", {"on": "1"}, (*_ANY_COLOR, "background", "brightness", CONF_TRANSITION), ("progress",)
    ),
}
CONDITIONS = {"is_on": True, "is_off": False}


def _one_color(config: dict[str, Any]) -> dict[str, Any]:
    channels = [key for key in _CHANNELS if key in config]
    ways = [key for key in ("color", "color_temperature") if key in config] + channels[:1]
    if len(ways) > 1:
        raise cv.Invalid(f"'{ways[0]}' already gives the colour: remove one of the two", [ways[1]])
    return config


def _schema(optional: tuple[str, ...] = (), required: tuple[str, ...] = ()) -> Any:
    keys = {cv.Required(key): cv.templatable(KEYS[key][2]) for key in (CONF_ID, *required)}
    keys |= {cv.Optional(key): cv.templatable(KEYS[key][2]) for key in optional}
    renames = [cv.rename_key(old, new) for old, new in _SYNONYMS.items() if new in (*optional, *required)]
    schema = cv.Schema({cv.GenerateID(CONF_PARENT_ID): cv.use_id(PixelStrip), **keys})
    return automation.maybe_simple_id(*renames, schema, _one_color)


async def _getter(kind: Kind, value: object, args: Arguments) -> Any:
    if isinstance(value, Lambda):
        return await cg.process_lambda(value, args, return_type=kind.cpp_type)
    return LambdaExpression([f"return {kind.write(value)};"], args, capture="", return_type=kind.cpp_type)


def _register_action(name: str, action: Action) -> None:
    async def to_code(config: dict[str, Any], action_id: ID, template: cg.TemplateArguments, args: Arguments) -> Any:
        parent = await cg.get_variable(config[CONF_PARENT_ID])
        variable = cg.new_Pvariable(action_id, template, parent, name, action.command)
        fields: dict[str, tuple[Kind, object]] = {key: (_TEXT, value) for key, value in action.fixed.items()}
        fields |= {KEYS[key][0]: (KEYS[key][1], config[key]) for key in KEYS if key in config}
        for key, (kind, value) in fields.items():
            setter = cg.RawExpression(f"&pixel_strip::RequestBuilder::{kind.setter}")
            cg.add(variable.add(key, setter, await _getter(kind, value, args)))
        return variable

    automation.register_action(name, CommandAction, _schema(action.optional, action.required), synchronous=True)(
        to_code
    )


def _register_condition(name: str, on: bool) -> None:
    async def to_code(config: dict[str, Any], condition_id: ID, template: cg.TemplateArguments, args: Arguments) -> Any:
        parent = await cg.get_variable(config[CONF_PARENT_ID])
        return cg.new_Pvariable(condition_id, template, parent, on, await _getter(_NAME, config[CONF_ID], args))

    automation.register_condition(name, SwitchedCondition, _schema())(to_code)


for _name, _action in ACTIONS.items():
    _register_action(f"{DOMAIN}.{_name}", _action)
for _name, _on in CONDITIONS.items():
    _register_condition(f"{DOMAIN}.{_name}", _on)


def _targets(config: object, path: list[Hashable]) -> Iterator[tuple[list[Hashable], str]]:
    """Find the constant id of each of our actions and conditions, anywhere in a configuration."""
    entries = config.items() if isinstance(config, dict) else enumerate(config) if isinstance(config, list) else ()
    for key, value in entries:
        domain, _, name = str(key).partition(".")
        if domain != DOMAIN or name not in ACTIONS | CONDITIONS:
            yield from _targets(value, [*path, key])
        elif isinstance(value[CONF_ID], str):
            yield [*path, key, CONF_ID], value[CONF_ID]


def check_targets(plan: Plan, full_config: Mapping[str, Any]) -> None:
    """Refuse an action or condition for a light that the board doesn't have."""
    ids = {light[CONF_ID]: light[CONF_ID] for strip in plan.strips for light in strip.lights}
    advice = "An ESPHome light takes the 'light.' actions, and a zone that was made in Home Assistant needs a lambda"
    errors = []
    for path, light_id in _targets(full_config, [cv.ROOT_CONFIG_PATH]):
        try:
            spelling.look_up("strip or zone", light_id, ids, advice)
        except cv.Invalid as error:
            errors.append(cv.Invalid(error.msg, path))
    if errors:
        raise cv.MultipleInvalid(errors)


async def add_triggers(plan: Plan, component: MockObj) -> None:
    """Build every `on_turn_on` and `on_turn_off`."""
    automations = [
        (light[CONF_ID], key == CONF_ON_TURN_ON, config)
        for strip in plan.strips
        for light in strip.lights
        for key in (CONF_ON_TURN_ON, CONF_ON_TURN_OFF)
        for config in light.get(key, ())
    ]
    if not automations:
        return
    triggers = cg.new_Pvariable(ID(f"{plan.config[CONF_ID]}_triggers", is_declaration=True, type=Triggers))
    cg.add(component.add_hook(triggers))
    for light_id, on, config in automations:
        trigger = cg.new_Pvariable(config[CONF_TRIGGER_ID], light_id, on)
        cg.add(triggers.add(trigger))
        await automation.build_automation(trigger, [], config)
