"""Writes a plan as the constant C++ tables of pixel_strip_model/config.h."""

import string
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from esphome.const import CONF_FROM, CONF_ID, CONF_NAME, CONF_PIN, CONF_PORT, CONF_POWER_SUPPLY, CONF_TIMEOUT, CONF_TO

from .. import const
from ..chip_timings.profile import ChipProfile
from ..chip_timings.solver import Timing
from ..config.plan import Plan, Strip, max_current_ma
from ..config.schema import BALANCE_CHANNELS
from ..memory.budget import count_memory
from ..values.quantities import CURRENT_UA, DURATION_MS, PERCENT, TEMPERATURE_K

NAMESPACE = "pixel_strip_tables"
BOARD_TABLE = f"{NAMESPACE}::BOARD"

# A YAML key, the member of `Settings` that it sets, and how its value is written in C++.
type _Rows = tuple[tuple[str, str, Callable[[Any], object]], ...]

_USUAL_GOOD_AFTER_MS = 60_000
_HARMLESS = (string.ascii_letters + string.digits + " _-.,()").encode()


def cpp_string(text: str) -> str:
    """Quote text so that nothing in it can mean anything to the compiler."""
    return '"' + "".join(chr(byte) if byte in _HARMLESS else f"\\{byte:03o}" for byte in text.encode()) + '"'


def _list(items: Iterable[object]) -> str:
    return "{" + ", ".join(map(str, items)) + "}"


def _struct(fields: Mapping[str, object]) -> str:
    """C++ wants the fields in the order of their declaration."""
    return _list(
        f".{name} = {str(value).lower() if isinstance(value, bool) else value}" for name, value in fields.items()
    )


def _array(kind: str, name: str, rows: Iterable[str]) -> str:
    return f"static constexpr {kind} {name}[] = {{\n" + "".join(f"    {row},\n" for row in rows) + "};"


def _chip(index: int, chip: ChipProfile, timing: Timing) -> str:
    ticks = (timing.t0h_ticks, timing.t0l_ticks, timing.t1h_ticks, timing.t1l_ticks, timing.reset_ticks)
    return _struct(
        {
            "key": cpp_string(chip.key),
            "label": cpp_string(chip.label),
            "timing": _list((timing.resolution_hz, *ticks)),
            "margin_ps": timing.margin_ps,
            "color_order": cpp_string(chip.color_order),
            "bits": chip.bits,
            "voltage_mv": chip.voltage_mv,
            "pwm_hz": chip.pwm_hz,
            "channel_ua": chip.channel_ua,
            "white_ua": chip.white_ua,
            "idle_ua": chip.idle_ua,
            "channels_in_series": chip.channels_in_series,
            "gain_ua": f"GAINS_{index}" if chip.gains_ua else "{}",
            "default_gain": chip.default_gain,
        }
    )


def _zone(zone: Mapping[str, Any]) -> str:
    return _struct(
        {
            "id": cpp_string(zone[CONF_ID]),
            "name": cpp_string(zone[CONF_NAME]),
            "from": zone[CONF_FROM],
            "to": zone[CONF_TO],
            "layout": f"pixels::Layout::{zone[const.CONF_LAYOUT].upper()}",
        }
    )


def _balance(balance: Mapping[str, str]) -> str:
    return _list(PERCENT.parse(balance.get(channel, "100%")) for channel in BALANCE_CHANNELS)


_DDP_ROWS: _Rows = (
    (const.CONF_UNTYPED, "ddp_untyped", lambda word: f"pixels::Untyped::{word.upper()}"),
    (const.CONF_WAKES, "ddp_wakes", bool),
    (const.CONF_FULL_BRIGHTNESS, "ddp_full", bool),
    (CONF_TIMEOUT, "ddp_timeout_ms", DURATION_MS.parse),
)


def _members(rows: _Rows, config: Mapping[str, Any]) -> dict[str, object]:
    return {member: write(config[key]) for key, member, write in rows if key in config}


def _settings(plan: Plan, strip: Strip) -> str:
    def nearest_gain(current: str) -> int:
        distances = [abs(gain_ua - CURRENT_UA.parse(current)) for gain_ua in strip.chip.gains_ua]
        return distances.index(min(distances))

    rows: _Rows = (
        (const.CONF_CHIP, "chip", lambda _: f"&CHIPS[{list(plan.timings).index(strip.chip)}]"),
        (const.CONF_PIXELS, "pixels", int),
        (const.CONF_SKIP, "skip", int),
        (const.CONF_REVERSE, "reverse", bool),
        (const.CONF_COLOR_ORDER, "color_order", lambda order: _list(f"'{letter}'" for letter in order)),
        (const.CONF_MAX_CURRENT, "max_current_ma", lambda _: max_current_ma(strip.config)),
        (const.CONF_GAMMA, "gamma_percent", lambda gamma: round(gamma * 100)),
        (const.CONF_WHITE_BALANCE, "balance_percent", _balance),
        (const.CONF_WHITE_TEMPERATURE, "white_kelvin", TEMPERATURE_K.parse),
        (const.CONF_DITHER, "dither", bool),
        (const.CONF_GAIN, "gain", nearest_gain),
        (const.CONF_GAIN_FRAMING, "framing", lambda word: f"pixels::Framing::{word.upper()}"),
        (const.CONF_TRANSITION, "transition_ms", DURATION_MS.parse),
        (const.CONF_POWER_ON, "power_on", lambda word: f"pixels::PowerOn::{word.upper()}"),
    )
    return _struct(_members(rows, strip.config) | _members(_DDP_ROWS, strip.config.get(const.CONF_DDP, {})))


def _strip(plan: Plan, strip: Strip) -> str:
    config = strip.config
    return _struct(
        {
            "id": cpp_string(strip.id),
            "name": cpp_string(config[CONF_NAME]),
            "pin": config[CONF_PIN],
            "max_pixels": config[const.CONF_MAX_PIXELS],
            "channel_ua": CURRENT_UA.parse(config.get(const.CONF_CHANNEL_CURRENT, 0)),
            "settings": _settings(plan, strip),
            "zones": f"ZONES_{strip.index}" if config.get(const.CONF_ZONES) else "{}",
            "switched_supply": CONF_POWER_SUPPLY in config,
            "ddp_port": config.get(const.CONF_DDP, {}).get(CONF_PORT, 0),
            "stock_light": strip.light is not None,
        }
    )


def _good_after_ms(full_config: Mapping[str, Any]) -> int:
    period = full_config.get("safe_mode", {}).get("boot_is_good_after")
    return _USUAL_GOOD_AFTER_MS if period is None else min(int(period.total_milliseconds), 2**32 - 1)


def write_tables(plan: Plan, full_config: Mapping[str, Any]) -> str:
    """Return the C++ that defines `BOARD_TABLE`."""
    budget = count_memory(plan, full_config)
    board = {
        "version": cpp_string(const.VERSION),
        "model": cpp_string(plan.board.model),
        "max_current_ma": max_current_ma(plan.config),
        "chips": "CHIPS",
        "strips": "STRIPS",
        "max_presets": budget.max_presets,
        "good_after_ms": _good_after_ms(full_config),
        "ram": _struct(
            {
                "counted_bytes": budget.counted_bytes,
                "network_bytes": budget.network_bytes,
                "set_up_bytes": budget.set_up_bytes,
            }
        ),
    }
    gains = (
        f"static constexpr uint16_t GAINS_{index}[] = {_list(chip.gains_ua)};"
        for index, chip in enumerate(plan.timings)
        if chip.gains_ua
    )
    zones = (
        _array("pixels::ZoneConfig", f"ZONES_{strip.index}", map(_zone, strip.config[const.CONF_ZONES]))
        for strip in plan.strips
        if strip.config.get(const.CONF_ZONES)
    )
    return "\n".join(
        (
            f"namespace {NAMESPACE} {{",
            *gains,
            _array("pixels::Chip", "CHIPS", (_chip(index, *row) for index, row in enumerate(plan.timings.items()))),
            *zones,
            _array("pixels::StripConfig", "STRIPS", (_strip(plan, strip) for strip in plan.strips)),
            f"static constexpr pixels::BoardConfig BOARD = {_struct(board)};",
            f"}}  // namespace {NAMESPACE}",
        )
    )
