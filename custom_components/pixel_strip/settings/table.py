"""A strip's settings in the units that people use. The entities and the Settings form are both made from these.

Each follows from its row in client/protocol/settings.py. Only what depends on the strip or the board is added here.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import permutations
from typing import Any

from homeassistant.const import PERCENTAGE, UnitOfElectricCurrent, UnitOfTemperature, UnitOfTime

from ..client import Chip, State, Strip
from ..client.protocol import setting_types as rows
from ..client.protocol.limits import MAX_CURRENT_MA
from ..client.protocol.setting_types import Needs, Unit
from ..client.protocol.settings import SETTINGS as ROWS
from . import gaps

AUTO = "auto"
COLOR_ORDERS = ["".join(order) for channels in ("RGB", "RGBW") for order in sorted(permutations(channels))]
UNCONFIRMED = "unconfirmed"

type Bounds = Callable[[Strip, Chip], tuple[float, float]]

_HAS: dict[Needs, Callable[[Strip, Chip], object]] = {
    Needs.NOTHING: lambda strip, chip: True,
    Needs.DDP_PORT: lambda strip, chip: strip.ddp_port,
    Needs.WHITE_CHANNEL: lambda strip, chip: strip.has_white,
    Needs.ADJUSTABLE_GAIN: lambda strip, chip: chip.gains_ua,
    Needs.EIGHT_BIT_CHIP: lambda strip, chip: chip.bits == 8,
}
# The unit that is shown, and how many of the protocol's units make one of it.
_SHOWN_UNITS: dict[Unit, tuple[str | None, int]] = {
    Unit.NONE: (None, 1),
    Unit.HUNDREDTHS: (None, 100),
    Unit.PERCENT: (PERCENTAGE, 1),
    Unit.KELVIN: (UnitOfTemperature.KELVIN, 1),
    Unit.MILLIAMPS: (UnitOfElectricCurrent.MILLIAMPERE, 1),
    Unit.MILLISECONDS: (UnitOfTime.SECONDS, 1000),
}
# By key: the ranges and options that depend on the strip or the board.
_BOUNDS: dict[str, Bounds] = {
    "pixels": lambda strip, chip: (1, strip.max_pixels),
    "skip": lambda strip, chip: (0, max(strip.max_pixels - 1, 1)),
    "max_current": lambda strip, chip: (1, strip.ceiling_ma) if strip.ceiling_ma else (0, MAX_CURRENT_MA),
    "gain": lambda strip, chip: (min(chip.gains_ua, default=0) / 1000, max(chip.gains_ua, default=0) / 1000),
}
_OPTIONS: dict[str, Callable[[State], list[str]]] = {
    "chip": lambda state: sorted(state.chips),
    "color_order": lambda state: [AUTO, *COLOR_ORDERS],
}
# The form starts with these. The rest follow in the table's order.
_FIRST_IN_FORM = (
    *("chip", "pixels", "color_order", "reverse", "skip", "gaps", "max_current", "transition", "power_on"),
    *("ddp", "ddp_wakes", "ddp_full", "ddp_timeout", "ddp_untyped", "gamma", "dither"),
)


@dataclass(frozen=True, kw_only=True)
class Setting:
    key: str  # In unique ids, forms and translations.
    field: str  # In the protocol.
    needs: Needs
    enabled: bool  # Whether its entity is enabled on a new device.
    fine: bool  # Whether the form has it in the folded section.

    def exists_on(self, state: State, strip: Strip) -> bool:
        return self.field not in strip.unreported and bool(_HAS[self.needs](strip, state.chips[strip.chip]))


@dataclass(frozen=True, kw_only=True)
class Toggle(Setting):
    def read(self, strip: Strip, chip: Chip) -> bool:
        return bool(getattr(strip, self.field))

    def write(self, value: bool, chip: Chip) -> bool:
        return value


@dataclass(frozen=True, kw_only=True)
class Choice(Setting):
    options: Callable[[State], list[str]]

    def read(self, strip: Strip, chip: Chip) -> str:
        return str(getattr(strip, self.field))

    def write(self, value: str, chip: Chip) -> str:
        return value


@dataclass(frozen=True, kw_only=True)
class Quantity(Setting):
    bounds: Callable[[Strip, Chip], tuple[float, float]]
    unit: str | None = None
    step: float = 1
    scale: int = 1  # The protocol's units in one of ours.

    def read(self, strip: Strip, chip: Chip) -> float:
        value: int = getattr(strip, self.field)
        return value if self.scale == 1 else value / self.scale

    def write(self, value: float, chip: Chip) -> int:
        return round(value * self.scale)


@dataclass(frozen=True, kw_only=True)
class Gain(Quantity):
    """The protocol has an index into the chip's table of currents. A value in mA takes the nearest."""

    def read(self, strip: Strip, chip: Chip) -> float:
        return chip.gains_ua[min(strip.gain, len(chip.gains_ua) - 1)] / 1000 if chip.gains_ua else 0

    def write(self, value: float, chip: Chip) -> int:
        return min(range(len(chip.gains_ua)), key=lambda gain: abs(chip.gains_ua[gain] - value * 1000), default=0)


@dataclass(frozen=True, kw_only=True)
class Gaps(Setting):
    def read(self, strip: Strip, chip: Chip) -> str:
        return gaps.shown(strip.gaps)

    def write(self, value: str, chip: Chip) -> str:
        """Raises ServiceValidationError if the text can't be used."""
        return gaps.typed_field(value)


type AnySetting = Toggle | Choice | Quantity | Gaps


def _shown(amount: int, scale: int) -> float:
    return amount / scale if amount % scale else amount // scale


def _setting(row: rows.Row) -> AnySetting:
    common: dict[str, Any] = {name: getattr(row, name) for name in ("key", "field", "needs", "enabled", "fine")}
    match row:
        case rows.Switch():
            return Toggle(**common)
        case rows.Choice(options=options):
            return Choice(**common, options=lambda state: list(options))
        case rows.Number():
            unit, scale = _SHOWN_UNITS[row.unit]
            fixed = _shown(row.least, scale), _shown(row.most, scale)
            bounds = _BOUNDS.get(row.key, lambda strip, chip: fixed)
            return Quantity(**common, bounds=bounds, unit=unit, step=_shown(row.step, scale), scale=scale)
        case rows.Special(key="gain"):
            return Gain(**common, bounds=_BOUNDS[row.key], unit=UnitOfElectricCurrent.MILLIAMPERE, step=0.01)
        case rows.Special(key="gaps"):
            return Gaps(**common)
    return Choice(**common, options=_OPTIONS[row.key])


_BY_KEY = {row.key: _setting(row) for row in ROWS}
SETTINGS = tuple(_BY_KEY[key] for key in dict.fromkeys((*_FIRST_IN_FORM, *_BY_KEY)))


def settings_of(state: State, strip: Strip) -> list[AnySetting]:
    return [setting for setting in SETTINGS if setting.exists_on(state, strip)]
