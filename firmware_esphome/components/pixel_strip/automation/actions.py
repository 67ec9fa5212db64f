"""ESPHome's actions, conditions and triggers for strips, zones and joined lights."""

from collections.abc import Hashable, Iterator, Mapping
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
from ..const import CONF_JOINED, CONF_PARENT_ID, CONF_TRANSITION, DOMAIN
from ..values import spelling
from .keys import BAR_KEYS, KEYS, LOOK_KEYS, NAME, TEXT, TEXT_KEYS, WALK_KEYS, Key, Kind

type Arguments = list[tuple[Any, str]]

CommandAction = pixel_strip_ns.class_("CommandAction", automation.Action)
SwitchedCondition = pixel_strip_ns.class_("SwitchedCondition", automation.Condition)
Triggers = pixel_strip_ns.class_("Triggers")

_CHANNELS = ("red", "green", "blue", "white")
_ANY_COLOR = ("color", *_CHANNELS)
_TUNING = ("palette", "colors", "speed", "intensity", "background", "reverse", "direction", "sliders")
_LOOK = ("brightness", *_ANY_COLOR, "color_temperature", "effect", "own_effect", "preset", "playlist", *_TUNING)
# Keys that an action can't have both of, and what the first gives.
_RIVALS = (
    ("color", "color_temperature", "the colour"),
    *((way, channel, "the colour") for way in ("color", "color_temperature") for channel in _CHANNELS),
    ("palette", "colors", "the effect's colours"),
    ("playlist", "effect", "what to show"),
    ("playlist", "own_effect", "what to show"),
    ("playlist", "preset", "what to show"),
    ("playlist", "sliders", "each step's sliders"),
    ("effect", "own_effect", "what to show"),
)
# What ESPHome's own light actions call them.
_SYNONYMS = {"transition_length": CONF_TRANSITION, "relative_brightness": "step"}


@dataclass(frozen=True)
class Action:
    """An action is a command of the device protocol with some fields filled in, unless a key gives them."""

    command: str
    fixed: Mapping[str, str] = field(default_factory=dict)
    optional: tuple[str, ...] = (CONF_TRANSITION,)
    required: tuple[str, ...] = ()
    keys: Mapping[str, Key] = field(default_factory=lambda: KEYS)


ACTIONS = {
    "turn_on": Action("set", {"on": "1"}, (*_LOOK, "tuning", CONF_TRANSITION), keys=LOOK_KEYS),
    "turn_off": Action("set", {"on": "0"}),
    "toggle": Action("set", {"on": "toggle"}),
    "dim": Action("set", required=("step",)),
    "start_dimming": Action("set", {"dim": "alternate"}, ("direction", "rate")),
    "stop_dimming": Action("set", {"dim": "stop"}, ()),
    "next_effect": Action("set", {"on": "1", "effect_step": "1"}, ("tuning", CONF_TRANSITION)),
    "previous_effect": Action("set", {"on": "1", "effect_step": "-1"}, ("tuning", CONF_TRANSITION)),
    "notify": Action("notify", {}, (*_ANY_COLOR, "brightness", "pattern", "duration", "priority")),
    "show_progress": Action(
        "set",
        {"on": "1"},
        (*_ANY_COLOR, "background", "direction", "reverse", "brightness", CONF_TRANSITION),
        ("progress",),
        BAR_KEYS,
    ),
    "walk": Action("set", {"walk": "start"}, ("from", "step_time", "hold", "brightness"), keys=WALK_KEYS),
    "show_text": Action(
        "set", {}, (*_ANY_COLOR, "brightness", "duration", "over", "speed", "size"), ("text",), TEXT_KEYS
    ),
    "save_preset": Action("save_preset", {}, ("with_brightness", "with_zones"), ("name",)),
}
CONDITIONS = {"is_on": True, "is_off": False}


def _no_rivals(config: dict[str, Any]) -> dict[str, Any]:
    for first, second, what in _RIVALS:
        if first in config and second in config and config[second] != []:
            raise cv.Invalid(f"'{first}' already gives {what}: remove one of the two", [second])
    return config


def _validator(key: Key) -> Any:
    return key.validate if key.kind.by_label else cv.templatable(key.validate)


def _schema(optional: tuple[str, ...] = (), required: tuple[str, ...] = (), known: Mapping[str, Key] = KEYS) -> Any:
    keys = {cv.Required(key): cv.templatable(known[key].validate) for key in (CONF_ID, *required)}
    keys |= {cv.Optional(key): _validator(known[key]) for key in optional}
    renames = [cv.rename_key(old, new) for old, new in _SYNONYMS.items() if new in (*optional, *required)]
    schema = cv.Schema({cv.GenerateID(CONF_PARENT_ID): cv.use_id(PixelStrip), **keys})
    return automation.maybe_simple_id(*renames, schema, _no_rivals)


def _settings(action: Action, config: Mapping[str, Any]) -> Iterator[tuple[str, Kind, object]]:
    """Yield the field, kind and value for each call of a setter."""
    fields: dict[str, tuple[Kind, object]] = {name: (TEXT, value) for name, value in action.fixed.items()}
    fields |= {key.field: (key.kind, config[name]) for name, key in action.keys.items() if name in config}
    for name, (kind, value) in fields.items():
        if kind.by_label and isinstance(value, dict):
            yield from ((label, kind, item) for label, item in value.items())
        elif kind.item and isinstance(value, list) and value:
            yield from ((name, kind.item, item) for item in value)
        else:
            yield name, kind, value


async def _getter(kind: Kind, value: object, args: Arguments) -> Any:
    if isinstance(value, Lambda):
        return await cg.process_lambda(value, args, return_type=kind.cpp_type)
    return LambdaExpression([f"return {kind.write(value)};"], args, capture="", return_type=kind.cpp_type)


def _register_action(name: str, action: Action) -> None:
    async def to_code(config: dict[str, Any], action_id: ID, template: cg.TemplateArguments, args: Arguments) -> Any:
        parent = await cg.get_variable(config[CONF_PARENT_ID])
        variable = cg.new_Pvariable(action_id, template, parent, name, action.command)
        for key, kind, value in _settings(action, config):
            setter = cg.RawExpression(f"&pixel_strip::RequestBuilder::{kind.setter}")
            cg.add(variable.add(cg.RawExpression(cpp_string(key)), setter, await _getter(kind, value, args)))
        return variable

    schema = _schema(action.optional, action.required, action.keys)
    automation.register_action(name, CommandAction, schema, synchronous=True)(to_code)


def _register_condition(name: str, on: bool) -> None:
    async def to_code(config: dict[str, Any], condition_id: ID, template: cg.TemplateArguments, args: Arguments) -> Any:
        parent = await cg.get_variable(config[CONF_PARENT_ID])
        return cg.new_Pvariable(condition_id, template, parent, on, await _getter(NAME, config[CONF_ID], args))

    automation.register_condition(name, SwitchedCondition, _schema())(to_code)


for _name, _action in ACTIONS.items():
    _register_action(f"{DOMAIN}.{_name}", _action)
for _name, _on in CONDITIONS.items():
    _register_condition(f"{DOMAIN}.{_name}", _on)


def _targets(config: object, path: list[Hashable]) -> Iterator[tuple[list[Hashable], Mapping[str, Any]]]:
    """Find each of our actions and conditions that has a constant id, anywhere in a configuration."""
    entries = config.items() if isinstance(config, dict) else enumerate(config) if isinstance(config, list) else ()
    for key, value in entries:
        domain, _, name = str(key).partition(".")
        if domain != DOMAIN or name not in ACTIONS | CONDITIONS:
            yield from _targets(value, [*path, key])
        elif isinstance(value[CONF_ID], str):
            yield [*path, key], value


def check_targets(plan: Plan, full_config: Mapping[str, Any]) -> None:
    """Refuse an action or condition for a light that the board doesn't have, or for the zones of what is no strip."""
    joined = {light[CONF_ID]: "joined light" for light in plan.config.get(CONF_JOINED, ())}
    no_strips = {zone[CONF_ID]: "zone" for strip in plan.strips for zone in strip.lights[1:]} | joined
    ids = {light[CONF_ID]: light[CONF_ID] for light in plan.lights}
    kinds = "strip, zone or joined light" if joined else "strip or zone"
    advice = "An ESPHome light takes the 'light.' actions, and a zone that was made in Home Assistant needs a lambda"
    errors = []
    for path, config in _targets(full_config, [cv.ROOT_CONFIG_PATH]):
        try:
            light_id = spelling.look_up(kinds, config[CONF_ID], ids, advice)
        except cv.Invalid as error:
            errors.append(cv.Invalid(error.msg, [*path, CONF_ID]))
            continue
        if config.get("with_zones") is True and light_id in no_strips:
            message = f"'{light_id}' is a {no_strips[light_id]}, and only a strip has zones"
            errors.append(cv.Invalid(message, [*path, "with_zones"]))
    if errors:
        raise cv.MultipleInvalid(errors)


async def add_triggers(plan: Plan, component: MockObj) -> None:
    """Build every `on_turn_on` and `on_turn_off`."""
    automations = [
        (light[CONF_ID], key == CONF_ON_TURN_ON, config)
        for light in plan.lights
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
