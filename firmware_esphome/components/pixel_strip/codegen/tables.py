"""Writes a plan as the constant C++ tables of pixel_strip_model/config.h."""

import string
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from esphome.const import CONF_FROM, CONF_ID, CONF_NAME, CONF_PIN, CONF_PORT, CONF_POWER_SUPPLY, CONF_TO

from .. import const
from ..chip_timings.profile import ChipProfile
from ..chip_timings.solver import Timing
from ..config.gaps import gaps_of
from ..config.joined import JoinedLight, Part, joined_lights
from ..config.plan import Plan, Strip, max_current_ma
from ..config.settings import protocol_number, written_value
from ..config.shapes import ShapedLight, shaped_lights
from ..memory.budget import count_memory
from ..protocol.setting_types import Choice, Number, Special, Switch
from ..protocol.settings import SETTINGS
from ..protocol.shapes import BLOB_POINT, Shape
from ..values.quantities import CURRENT_UA

NAMESPACE = "pixel_strip_tables"
BOARD_TABLE = f"{NAMESPACE}::BOARD"

_DEFAULT_GOOD_AFTER_MS = 60_000
_PLAIN_SHAPE_MEMBERS = ("counterclockwise", "width", "height", "tile_width", "tile_height", "rotation", "turns")
_UNESCAPED = (string.ascii_letters + string.digits + " _-.,()").encode()


def cpp_string(text: str) -> str:
    """Write a C++ string literal, with an octal escape for each byte that could be special."""
    return '"' + "".join(chr(byte) if byte in _UNESCAPED else f"\\{byte:03o}" for byte in text.encode()) + '"'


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


def _special(plan: Plan, strip: Strip, field: str, value: Any) -> object:
    if field == "chip":
        return f"&CHIPS[{list(plan.timings).index(strip.chip)}]"
    if field == "color_order":
        return _list(f"'{letter}'" for letter in value)
    if field == "gain":
        distances = [abs(gain_ua - CURRENT_UA.parse(value)) for gain_ua in strip.chip.gains_ua]
        return distances.index(min(distances))
    if field == "gaps":
        return _struct({"slots": _list([_list(_list((first, last + 1)) for first, last in gaps_of(value))])})
    raise NotImplementedError(f"No C++ is written for the special setting {field}")


def _settings(plan: Plan, strip: Strip) -> str:
    """A setting that the YAML leaves out keeps the default that the struct gives it."""
    members: dict[str, object] = {}
    arrays: dict[str, list[int]] = defaultdict(list)
    for setting in SETTINGS:
        value = written_value(setting, strip.config)
        match setting:
            case Number(cpp_array=str(array)):
                arrays[array].append(setting.default if value is None else protocol_number(setting, value))
                members[array] = _list(arrays[array])
            case _ if value is None:
                continue
            case Switch():
                members[setting.field] = bool(value)
            case Choice():
                members[setting.field] = f"pixels::{setting.cpp_type}::{value.upper()}"
            case Number():
                members[setting.field] = protocol_number(setting, value)
            case Special():
                members[setting.field] = _special(plan, strip, setting.field, value)
    return _struct(members)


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


def _part(part: Part) -> str:
    return _struct({"light": cpp_string(part.id), "reverse": part.reverse, "space_before": part.space_before})


def _joined_light(index: int, joined: JoinedLight) -> str:
    return _struct(
        {
            "id": cpp_string(joined.id),
            "name": cpp_string(joined.name),
            "parts": f"PARTS_{index}",
            "alike": joined.alike,
            "space_after": joined.space_after,
        }
    )


def _joined_tables(lights: list[JoinedLight]) -> Iterator[str]:
    for index, joined in enumerate(lights):
        yield _array("pixels::PartConfig", f"PARTS_{index}", map(_part, joined.parts))
    if lights:
        yield _array("pixels::JoinedConfig", "JOINED", (_joined_light(*row) for row in enumerate(lights)))


def _wiring(start: str, vertical: bool, serpentine: bool) -> str:
    return _struct({"start": f"pixels::Corner::{start.upper()}", "vertical": vertical, "serpentine": serpentine})


def _shape_values(shape: Shape) -> list[int]:
    return [*shape.lengths, *(value for point in BLOB_POINT.iter_unpack(shape.points) for value in point)]


def _shape(index: int, light: ShapedLight) -> str:
    shape = light.shape
    members = {
        "type": f"pixels::ShapeType::{shape.type.upper()}",
        "wiring": _wiring(shape.start, shape.vertical, shape.serpentine),
        "tile_wiring": _wiring(shape.tile_start, shape.tile_vertical, shape.tile_serpentine),
        **{name: getattr(shape, name) for name in _PLAIN_SHAPE_MEMBERS},
        "values": f"SHAPE_VALUES_{index}" if _shape_values(shape) else "{}",
    }
    return _struct({"light": cpp_string(light.id), "shape": _struct(members)})


def _shape_tables(lights: list[ShapedLight]) -> Iterator[str]:
    for index, light in enumerate(lights):
        if values := _shape_values(light.shape):
            yield f"static constexpr uint16_t SHAPE_VALUES_{index}[] = {_list(values)};"
    if lights:
        yield _array("pixels::ShapeConfig", "SHAPES", (_shape(*row) for row in enumerate(lights)))


def _good_after_ms(full_config: Mapping[str, Any]) -> int:
    period = full_config.get("safe_mode", {}).get("boot_is_good_after")
    return _DEFAULT_GOOD_AFTER_MS if period is None else min(int(period.total_milliseconds), 2**32 - 1)


def write_tables(plan: Plan, full_config: Mapping[str, Any]) -> str:
    """Return the C++ that defines `BOARD_TABLE`."""
    budget = count_memory(plan, full_config)
    joined = joined_lights(plan)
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
    if joined:
        board["joined"] = "JOINED"
    if shaped := shaped_lights(plan):
        board["shapes"] = "SHAPES"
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
            *_joined_tables(joined),
            *_shape_tables(shaped),
            f"static constexpr pixels::BoardConfig BOARD = {_struct(board)};",
            f"}}  // namespace {NAMESPACE}",
        )
    )
