"""A strip's settings in the units that people use. The entities and the settings form are both made from this table."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import permutations

from homeassistant.const import PERCENTAGE, UnitOfElectricCurrent, UnitOfTemperature, UnitOfTime

from ..client import Chip, State, Strip

AUTO = "auto"
COLOR_ORDERS = ["".join(order) for channels in ("RGB", "RGBW") for order in sorted(permutations(channels))]
# What the board takes as a limit where the YAML sets no ceiling.
HIGHEST_CURRENT_MA = 1_000_000
UNCONFIRMED = "unconfirmed"
STREAM_SETTINGS = "stream_settings"


@dataclass(frozen=True, kw_only=True)
class Setting:
    key: str  # In unique ids, forms and translations.
    field: str  # In the protocol.
    applies: Callable[[Strip, Chip], object] = lambda strip, chip: True
    feature: str | None = None  # What the firmware must have for it.
    enabled: bool = False  # Whether its entity is, on a new device.
    fine: bool = False  # Whether the form folds it away.

    def exists_on(self, state: State, strip: Strip) -> bool:
        known = self.feature is None or state.has(self.feature)
        return known and bool(self.applies(strip, state.chips[strip.chip]))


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


def _has_gain(strip: Strip, chip: Chip) -> bool:
    return bool(chip.gains_ua)


def _has_port(strip: Strip, chip: Chip) -> bool:
    return bool(strip.ddp_port)


def _balance(color: str) -> Quantity:
    return Quantity(
        key=f"{color}_balance",
        field=f"{color}_percent",
        bounds=lambda strip, chip: (1, 100),
        unit=PERCENTAGE,
        applies=lambda strip, chip: color != "white" or strip.has_white,
        fine=True,
    )


SETTINGS: tuple[Toggle | Choice | Quantity, ...] = (
    Choice(key="chip", field="chip", options=lambda state: sorted(state.chips)),
    Quantity(key="pixels", field="pixels", bounds=lambda strip, chip: (1, strip.max_pixels)),
    Choice(key="color_order", field="color_order", options=lambda state: [AUTO, *COLOR_ORDERS]),
    Toggle(key="reverse", field="reverse"),
    Quantity(key="skip", field="skip", bounds=lambda strip, chip: (0, max(strip.max_pixels - 1, 1))),
    Quantity(
        key="max_current",
        field="max_current_ma",
        bounds=lambda strip, chip: (1, strip.ceiling_ma) if strip.ceiling_ma else (0, HIGHEST_CURRENT_MA),
        unit=UnitOfElectricCurrent.MILLIAMPERE,
    ),
    Quantity(
        key="transition",
        field="transition_ms",
        bounds=lambda strip, chip: (0, 60),
        unit=UnitOfTime.SECONDS,
        step=0.05,
        scale=1000,
        enabled=True,
    ),
    Choice(key="power_on", field="power_on", options=lambda state: ["restore", "on", "off"], enabled=True),
    Toggle(key="ddp", field="ddp", applies=_has_port, enabled=True),
    Toggle(key="ddp_wakes", field="ddp_wakes", applies=_has_port, feature=STREAM_SETTINGS, enabled=True),
    Toggle(key="ddp_full", field="ddp_full", applies=_has_port, feature=STREAM_SETTINGS, enabled=True),
    Quantity(
        key="ddp_timeout",
        field="ddp_timeout_ms",
        bounds=lambda strip, chip: (0, 3600),
        unit=UnitOfTime.SECONDS,
        step=0.1,
        scale=1000,
        applies=_has_port,
        feature=STREAM_SETTINGS,
    ),
    Choice(
        key="ddp_untyped",
        field="ddp_untyped",
        options=lambda state: [AUTO, "rgb", "rgbw"],
        applies=_has_port,
        feature=STREAM_SETTINGS,
    ),
    Quantity(key="gamma", field="gamma_percent", bounds=lambda strip, chip: (1, 4), step=0.01, scale=100, fine=True),
    Toggle(key="dither", field="dither", applies=lambda strip, chip: chip.bits == 8, fine=True),
    *map(_balance, ("red", "green", "blue", "white")),
    Quantity(
        key="white_temperature",
        field="white_kelvin",
        bounds=lambda strip, chip: (2000, 6500),
        unit=UnitOfTemperature.KELVIN,
        applies=lambda strip, chip: strip.has_white,
        fine=True,
    ),
    Gain(
        key="gain",
        field="gain",
        bounds=lambda strip, chip: (min(chip.gains_ua, default=0) / 1000, max(chip.gains_ua, default=0) / 1000),
        unit=UnitOfElectricCurrent.MILLIAMPERE,
        step=0.01,
        applies=_has_gain,
        enabled=True,
        fine=True,
    ),
    Choice(
        key="framing",
        field="framing",
        options=lambda state: [UNCONFIRMED, "trailer", "header", "header16", "none"],
        applies=_has_gain,
        fine=True,
    ),
)


def settings_of(state: State, strip: Strip) -> list[Toggle | Choice | Quantity]:
    return [setting for setting in SETTINGS if setting.exists_on(state, strip)]
