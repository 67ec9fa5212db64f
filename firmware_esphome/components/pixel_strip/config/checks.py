"""What is wrong with a configuration whose keys are each valid. Every check yields its errors."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import esphome.config_validation as cv
from esphome.const import CONF_FROM, CONF_ID, CONF_PIN, CONF_PORT, CONF_SEGMENTS, CONF_TO
from esphome.core import CORE

from .. import const
from ..protocol import limits
from ..values.quantities import CURRENT_UA, VOLTAGE_MV
from .data_pin import check_simulated_pin
from .joined import joined_lights
from .plan import KeyPath, Plan, Strip, max_current_ma
from .shapes import shape_errors
from .stock_lights import lights

type Errors = Iterator[cv.Invalid]


def _used_twice(uses: Iterable[tuple[str, str, KeyPath]]) -> Errors:
    """Each use is a thing, its user, and the path of that key."""
    first: dict[str, str] = {}
    for thing, user, path in uses:
        if thing in first:
            yield cv.Invalid(f"{thing} is already used by {first[thing]}", path)
        first.setdefault(thing, user)


def _unique(plan: Plan) -> Errors:
    uses = []
    for strip in plan.strips:
        user = f"the strip '{strip.id}'"
        uses.append((f"GPIO{strip.config[CONF_PIN]}", user, strip.path(CONF_PIN)))
        uses.append((f"The id '{strip.id}'", "a strip", strip.path(CONF_ID)))
        if ddp := strip.config.get(const.CONF_DDP):
            uses.append((f"The DDP port {ddp[CONF_PORT]}", user, strip.path(const.CONF_DDP)))
        for index, zone in enumerate(strip.config.get(const.CONF_ZONES, ())):
            uses.append(
                (f"The id '{zone[CONF_ID]}'", f"a zone of {user}", strip.path(const.CONF_ZONES, index, CONF_ID))
            )
    for index, joined in enumerate(plan.config.get(const.CONF_JOINED, ())):
        uses.append((f"The id '{joined[CONF_ID]}'", "a joined light", [const.CONF_JOINED, index, CONF_ID]))
    return _used_twice(uses)


def _channels(plan: Plan) -> Errors:
    board = plan.board
    if len(plan.strips) > board.tx_channels:
        yield cv.Invalid(
            f"The {board.model} has {board.tx_channels} channels to send on, so it can't drive {len(plan.strips)} "
            "strips. Chain strips of one chip on one pin and divide them into zones, or use another board",
            plan.strips[board.tx_channels].path(),
        )


def _simulated_pins(plan: Plan) -> Errors:
    for strip in plan.strips if CORE.is_host else ():
        try:
            check_simulated_pin(strip.config[CONF_PIN], plan.board)
        except cv.Invalid as error:
            yield cv.Invalid(error.msg, strip.path(CONF_PIN))


def _lengths(plan: Plan) -> Errors:
    for strip in plan.strips:
        limit = strip.config.get(const.CONF_MAX_PIXELS, limits.MAX_PIXELS)
        if strip.wired_pixels > limit:
            counted = " with the skipped ones" if strip.config.get(const.CONF_SKIP) else ""
            bound = "max_pixels" if limit < limits.MAX_PIXELS else "the limit"
            message = f"The strip has {strip.wired_pixels} pixels{counted}, but {bound} is {limit}"
            yield cv.Invalid(message, strip.path(const.CONF_PIXELS))


def _zones(plan: Plan) -> Errors:
    zones = [(strip, *entry) for strip in plan.strips for entry in enumerate(strip.config.get(const.CONF_ZONES, ()))]
    if len(zones) > limits.MAX_ZONES:
        strip, index, _ = zones[limits.MAX_ZONES]
        message = f"A board holds {limits.MAX_ZONES} zones, and this one has {len(zones)}"
        yield cv.Invalid(message, strip.path(const.CONF_ZONES, index))
    for strip, index, zone in zones:
        last = strip.config[const.CONF_PIXELS] - 1
        if zone[CONF_FROM] > zone[CONF_TO]:
            message = (
                f"from ({zone[CONF_FROM]}) is after to ({zone[CONF_TO]}). To run backwards, use 'layout: reversed'"
            )
            yield cv.Invalid(message, strip.path(const.CONF_ZONES, index, CONF_FROM))
        elif zone[CONF_TO] > last:
            message = f"Pixels count from 0, so the last of '{strip.id}' is {last}, not {zone[CONF_TO]}"
            yield cv.Invalid(message, strip.path(const.CONF_ZONES, index, CONF_TO))


def _gaps(plan: Plan) -> Errors:
    for strip in plan.strips:
        last = strip.config[const.CONF_PIXELS] - 1
        if (to := max((gap[CONF_TO] for gap in strip.config.get(const.CONF_GAPS, ())), default=0)) > last:
            message = f"Pixels count from 0, so the last of '{strip.id}' is {last}, not {to}"
            yield cv.Invalid(message, strip.path(const.CONF_GAPS))


def _gains(plan: Plan) -> Errors:
    for strip in plan.strips:
        gains = strip.chip.gains_ua
        if not gains:
            for key in (const.CONF_GAIN, const.CONF_GAIN_FRAMING):
                if key in strip.config:
                    yield cv.Invalid(f"The {strip.chip.key} has no adjustable gain", strip.path(key))
        elif const.CONF_GAIN in strip.config:
            half_step = (gains[-1] - gains[0]) / (len(gains) - 1) / 2
            if not gains[0] - half_step <= CURRENT_UA.parse(strip.config[const.CONF_GAIN]) <= gains[-1] + half_step:
                span = f"{CURRENT_UA.text(gains[0])} to {CURRENT_UA.text(gains[-1])}"
                yield cv.Invalid(f"The {strip.chip.key}'s gain goes from {span}", strip.path(const.CONF_GAIN))


def _below_idle(limit_ma: int, strips: Iterable[Strip], path: KeyPath) -> Errors:
    idle_ua = sum(strip.wired_pixels * strip.chip.idle_ua for strip in strips)
    if 0 < limit_ma * 1000 < idle_ua:
        limit, idle = CURRENT_UA.text(limit_ma * 1000), CURRENT_UA.text(idle_ua)
        yield cv.Invalid(f"A limit of {limit} can't be kept: the pixels draw {idle} when they are dark", path)


def _current_limits(plan: Plan) -> Errors:
    for strip in plan.strips:
        yield from _below_idle(max_current_ma(strip.config), [strip], strip.path(const.CONF_MAX_CURRENT))
    yield from _below_idle(max_current_ma(plan.config), plan.strips, [const.CONF_MAX_CURRENT])


def _one_voltage(plan: Plan) -> Errors:
    if max_current_ma(plan.config) and len({strip.chip.voltage_mv for strip in plan.strips}) > 1:
        voltages = ", ".join(f"'{strip.id}' {VOLTAGE_MV.text(strip.chip.voltage_mv)}" for strip in plan.strips)
        yield cv.Invalid(
            f"The board's max_current is for strips on one supply, but their voltages differ ({voltages}). "
            "Give each strip a max_current of its own instead",
            [const.CONF_MAX_CURRENT],
        )


def check_partitions(plan: Plan, full_config: Mapping[str, Any]) -> None:
    """Refuse a partition that reaches past its strip. ESPHome checks that only against a light's `num_leds`."""
    lengths = {str(strip.light[CONF_ID]): strip.config[const.CONF_PIXELS] for strip in plan.strips if strip.light}
    for place, partition in lights(full_config, "partition"):
        for index, segment in enumerate(partition[CONF_SEGMENTS]):
            if (length := lengths.get(str(segment.get(CONF_ID)))) and segment[CONF_TO] >= length:
                message = (
                    f"Pixels count from 0, so the last of '{segment[CONF_ID]}' is {length - 1}, not {segment[CONF_TO]}"
                )
                raise cv.Invalid(message, [*place, CONF_SEGMENTS, index, CONF_TO])


CHECKS: tuple[Callable[[Plan], Errors], ...] = (
    _unique,
    _channels,
    _simulated_pins,
    _lengths,
    _zones,
    _gaps,
    _gains,
    _current_limits,
    _one_voltage,
)


def check(plan: Plan) -> None:
    """Run every check, and raise all their errors together."""
    if errors := [error for find in CHECKS for error in find(plan)]:
        raise cv.MultipleInvalid(errors)
    # Last, since these rely on ids that are unique and zones that are in order.
    joined_lights(plan)
    if errors := list(shape_errors(plan)):
        raise cv.MultipleInvalid(errors)
