"""A configuration with its board and chips looked up and their timings solved."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import esphome.config_validation as cv
from esphome.const import CONF_ID

from ..boards import Board, target_board
from ..chip_timings.catalogue import Catalogue
from ..chip_timings.profile import ChipProfile
from ..chip_timings.solver import NoTimingError, Timing, solve
from ..const import (
    CONF_CHIP,
    CONF_CHIPS,
    CONF_JOINED,
    CONF_MAX_CURRENT,
    CONF_MAX_PIXELS,
    CONF_PIXELS,
    CONF_SKIP,
    CONF_STRIP,
    CONF_STRIPS,
    CONF_ZONES,
)
from ..values import spelling
from ..values.quantities import CURRENT_UA
from .stock_lights import HARDWARE_KEYS, lights, own_strip

type KeyPath = list[Hashable]


def max_current_ma(config: dict[str, Any]) -> int:
    """Return the limit of a strip or of the board, rounded down; 0 for none."""
    return CURRENT_UA.parse(config.get(CONF_MAX_CURRENT, 0)) // 1000


@dataclass(frozen=True)
class Strip:
    """One entry of `strips:`, or a light with a pin of its own."""

    index: int
    config: dict[str, Any]
    chip: ChipProfile
    timing: Timing
    place: KeyPath
    light: dict[str, Any] | None = None
    """The ESPHome light that is its layer."""

    @property
    def lights(self) -> list[dict[str, Any]]:
        """Its own entry, and its zones'."""
        return [self.config, *self.config.get(CONF_ZONES, ())]

    def written(self, key: str) -> str:
        """Return what one of its keys is called where the user wrote it."""
        if self.place[0] == CONF_STRIPS:
            return key
        light_keys = {strip_key: light_key for light_key, strip_key in HARDWARE_KEYS.items()}
        return light_keys.get(CONF_PIXELS if key == CONF_MAX_PIXELS else key, key)

    @property
    def id(self) -> str:
        """Its slug."""
        return str(self.config[CONF_ID])

    @property
    def wired_pixels(self) -> int:
        """The pixels on the wire, skipped ones included."""
        return int(self.config[CONF_PIXELS] + self.config.get(CONF_SKIP, 0))

    def path(self, *keys: str | int) -> KeyPath:
        """Return the path at which to report an error about one of its keys."""
        return [*self.place, *(self.written(key) if isinstance(key, str) else key for key in keys)]


@dataclass(frozen=True)
class Plan:
    """What the checks and code generation work from."""

    config: dict[str, Any]
    board: Board
    timings: dict[ChipProfile, Timing]
    """The chips that are compiled in: all that some timing fits at the board's clock."""
    strips: tuple[Strip, ...]

    @property
    def lights(self) -> list[dict[str, Any]]:
        """The entry of every strip, zone and joined light."""
        return [*(light for strip in self.strips for light in strip.lights), *self.config.get(CONF_JOINED, ())]


def _solve(chip: ChipProfile, board: Board) -> Timing:
    try:
        return solve(chip.limits, board.resolution_hz)
    except NoTimingError as error:
        clock = f"the {board.model}'s {board.resolution_hz / 1e6:g} MHz"
        raise cv.Invalid(f"No timing fits {chip.key} at {clock}: {error}", [error.limit]) from error


def _add_layers(strips: list[Strip], full_config: Mapping[str, Any]) -> None:
    for place, light in lights(full_config):
        if CONF_STRIP in light:
            by_id = {strip.id: strip for strip in strips}
            with cv.prepend_path([*place, CONF_STRIP]):
                advice = "For a part of a strip, put a partition on this light"
                strip = by_id[spelling.look_up("strip", light[CONF_STRIP], {key: key for key in by_id}, advice)]
                if strip.light is not None:
                    raise cv.Invalid(f"The strip '{strip.id}' already has a light. {advice}")
            strips[strip.index] = replace(strip, light=light)


def make_plan(config: dict[str, Any], full_config: Mapping[str, Any]) -> Plan:
    """Resolve a block that has passed `BOARD_SCHEMA`, with the lights of the configuration that it is in."""
    board = target_board(config)
    catalogue = Catalogue(config.get(CONF_CHIPS, ()))
    timings: dict[ChipProfile, Timing] = {}
    unsolvable: dict[ChipProfile, cv.Invalid] = {}
    for chip in catalogue.chips:
        try:
            timings[chip] = _solve(chip, board)
        except cv.Invalid as error:
            # A built-in chip that no timing fits is left out. The user's own is an error.
            if chip in catalogue.own:
                error.prepend([CONF_CHIPS, catalogue.own.index(chip)])
                raise
            unsolvable[chip] = error

    entries: list[tuple[KeyPath, dict[str, Any], dict[str, Any] | None]] = [
        *(([CONF_STRIPS, index], strip, None) for index, strip in enumerate(config[CONF_STRIPS])),
        *((place, own_strip(light), light) for place, light in lights(full_config) if CONF_STRIP not in light),
    ]
    if not entries:
        raise cv.Invalid("List at least one strip", [CONF_STRIPS])
    strips = []
    for index, (place, strip, light) in enumerate(entries):
        with cv.prepend_path([*place, CONF_CHIP]):
            chip = catalogue.find(strip[CONF_CHIP])
            if chip in unsolvable:
                raise cv.Invalid(unsolvable[chip].msg)
        strips.append(Strip(index, strip, chip, timings[chip], place, light))
    _add_layers(strips, full_config)
    return Plan(config, board, timings, tuple(strips))
