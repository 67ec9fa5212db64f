"""The YAML keys of a strip's settings, made from the table in protocol/settings.py."""

from collections.abc import Callable, Mapping
from typing import Any

import esphome.config_validation as cv

from ..chip_timings.profile import channel_current
from ..protocol.limits import MAX_CURRENT_MA
from ..protocol.setting_types import Choice, Number, Row, Setting, Switch, Unit
from ..protocol.settings import REQUIRED_IN_YAML, SETTINGS
from ..protocol.unit_text import with_unit
from ..values import spelling
from ..values.quantities import CURRENT_UA, DURATION_MS, PERCENT, TEMPERATURE_K
from .gaps import gaps

type Validator = Callable[[Any], Any]

# What reads each unit, and how many of its base units make one of the protocol's.
_QUANTITIES = {
    Unit.PERCENT: (PERCENT, 1),
    Unit.KELVIN: (TEMPERATURE_K, 1),
    Unit.MILLIAMPS: (CURRENT_UA, 1000),
    Unit.MILLISECONDS: (DURATION_MS, 1),
}


def between(least: int, most: int, unit: Unit) -> Callable[[object], str]:
    """Return a validator for a value with a unit, from a range in the protocol's terms."""
    return _QUANTITIES[unit][0].between(with_unit(least, unit), with_unit(most, unit))


max_current = between(1, MAX_CURRENT_MA, Unit.MILLIAMPS)


def _decimal(setting: Number) -> Validator:
    least, most, example = (with_unit(n, setting.unit) for n in (setting.least, setting.most, setting.default))

    def validate(value: object) -> float:
        try:
            number = float(str(value).replace(",", "."))
        except ValueError:
            number = -1
        if not float(least) <= number <= float(most):
            raise cv.Invalid(f"Expected a number from {least} to {most}, such as {example}, but got '{value}'")
        return round(number, 2)

    return validate


def _fraction_as_percent(value: object) -> object:
    # ESPHome's own percentages may be written as fractions.
    if not isinstance(value, bool) and isinstance(value, int | float) and 0 < value <= 1:
        return f"{value * 100:.0f}%"
    return value


def _never_as_zero(value: object) -> object:
    # YAML reads a bare off or no as false.
    never = value is False or (isinstance(value, str) and spelling.squash(value) in ("never", "none", "off"))
    return 0 if never else value


def _number(setting: Number) -> Validator:
    if setting.unit is Unit.NONE:
        return spelling.whole(setting.least, setting.most)
    if setting.unit is Unit.HUNDREDTHS:
        return _decimal(setting)
    in_range = between(setting.least, setting.most, setting.unit)
    return (lambda value: in_range(_fraction_as_percent(value))) if setting.unit is Unit.PERCENT else in_range


# By field: the special settings, and one whose 0 is written by leaving it out.
_OWN_VALIDATORS: dict[str, Validator] = {
    "chip": spelling.text,
    "color_order": spelling.color_order,
    "gain": channel_current,
    "gaps": gaps,
    "max_current_ma": max_current,
}


def _validator(setting: Row) -> Validator:
    match setting:
        case Switch():
            return spelling.switch
        case Choice(field="framing"):
            # The default is "unconfirmed", and to write a value is to confirm it.
            return spelling.choice(option for option in setting.options if option != setting.default)
        case Choice():
            return spelling.choice(setting.options)
        case Number(field="ddp_timeout_ms"):
            in_range = _number(setting)
            return lambda value: in_range(_never_as_zero(value))
        case Number() if setting.field not in _OWN_VALIDATORS:
            return _number(setting)
    return _OWN_VALIDATORS[setting.field]


def setting_keys(under: str = "") -> dict[Any, Any]:
    """Return the schema's entries for the settings of a strip, or for those under one of its keys."""
    keys: dict[Any, Any] = {}
    for setting in SETTINGS:
        parent, _, key = (setting.yaml or "").rpartition(".")
        if key and parent == under:
            keys[(cv.Required if setting.field in REQUIRED_IN_YAML else cv.Optional)(key)] = _validator(setting)
        elif parent and not under:
            keys[cv.Optional(parent)] = cv.Schema(setting_keys(parent))
    return keys


def written_value(setting: Setting, strip_config: Mapping[str, Any]) -> Any:
    """Return a setting's validated value, or None if the YAML leaves it out."""
    parent, _, key = (setting.yaml or "").rpartition(".")
    return (strip_config.get(parent, {}) if parent else strip_config).get(key)


def protocol_number(setting: Number, value: Any) -> int:
    """Return a validated value in the protocol's unit, rounded down."""
    if setting.unit is Unit.NONE:
        return int(value)
    if setting.unit is Unit.HUNDREDTHS:
        return round(float(value) * 100)
    quantity, size = _QUANTITIES[setting.unit]
    return quantity.parse(value) // size
