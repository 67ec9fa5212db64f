"""The actions that save, rename and delete presets."""

from functools import partial

import voluptuous as vol
from homeassistant.components.light import EFFECT_OFF
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.helpers import config_validation as cv

from .. import values
from ..client import EFFECT_ZONES, LIBRARY, State
from ..errors import refusal
from ..library import Kind, async_delete_preset, async_make_room, async_rename_preset, check_new_name, find_holding
from ..light import PixelStripLight
from ..targets.lights import Targets, is_strip
from .action import Action, Command, Data
from .names import NAME, name_to_save

# The effects that show a light's painting. The second also runs without one.
PAINTING_EFFECTS = ("picture", "scrolling_picture")


def _source_id(light: PixelStripLight, data: Data) -> str:
    return light.strip.id if data["with_zones"] else light.light_id


def _sources(targets: Targets) -> list[PixelStripLight]:
    """One light for each board, which can save only one look under the name. Refuses lights whose looks differ."""
    data, lights = targets.data, targets.without_implied_zones()
    strips = {(light.runtime.mac, light.light_id) for light in lights if is_strip(light)}
    chosen: dict[str, PixelStripLight] = {}
    for light in lights:
        # A zone that is reached through its device, an area or a group stands for its strip.
        is_listed = light.entity_id in cv.ensure_list(data.get(ATTR_ENTITY_ID))
        if data["with_zones"] and is_listed and (light.runtime.mac, light.strip.id) not in strips:
            raise refusal("zone_has_no_zones", light=light.entity_id)
        first = chosen.setdefault(light.runtime.mac, light)
        if _saved_of(first, data) != _saved_of(light, data):
            raise refusal("several_looks", first=first.entity_id, second=light.entity_id)
    return list(chosen.values())


def _lit_zones(board: State, strip_id: str) -> list[str]:
    return [zone.id for zone in board.zones.values() if zone.strip == strip_id and board.lights[zone.id].on]


def _saved_of(entity: PixelStripLight, data: Data) -> object:
    """What the preset would hold. Each light's painting and zones are its own."""
    light = entity.board.lights[_source_id(entity, data)]
    return (
        (light.effect, light.palette, light.colors, light.backdrop, light.reverse, light.speed, light.intensity),
        light.kelvin or light.color,
        data["with_brightness"] and light.brightness,
        data["with_zones"] and _lit_zones(entity.board, light.id),
        light.effect in PAINTING_EFFECTS and light.id,
    )


def _check_can_be_saved(light: PixelStripLight, data: Data) -> None:
    board = light.board
    key = board.lights[_source_id(light, data)].effect
    is_painting = key in PAINTING_EFFECTS
    if is_painting or data["with_brightness"] or data["with_zones"]:
        light.runtime.client.require(LIBRARY, "a preset with a brightness, a painting or zones")
    if key == EFFECT_ZONES:
        if not data["with_zones"]:
            raise refusal("only_zones_to_save", light=light.entity_id)
    elif key != EFFECT_OFF and not is_painting and not (key in board.effects and board.effects[key].listed):
        raise refusal("no_look_to_save", light=light.entity_id)


def _prepare_save(light: PixelStripLight, data: Data) -> Command:
    name = name_to_save(light.runtime, Kind.PRESET, data["name"])
    _check_can_be_saved(light, data)
    return partial(
        light.runtime.client.save_preset,
        _source_id(light, data),
        name,
        with_brightness=data["with_brightness"],
        with_zones=data["with_zones"],
    )


async def _async_make_room(lights: list[PixelStripLight], data: Data) -> None:
    for light in lights:
        with_body = data["with_zones"] or light.light.effect in PAINTING_EFFECTS
        await async_make_room(light.runtime, Kind.PRESET, data["name"], with_body=with_body)


def _prepare_rename(light: PixelStripLight, data: Data) -> Command:
    preset = find_holding(light.runtime, Kind.PRESET, data["name"])
    check_new_name(light.runtime, data["new_name"], but=preset.key)
    return partial(async_rename_preset, light.runtime, preset.name, data["new_name"])


def _prepare_delete(light: PixelStripLight, data: Data) -> Command:
    return partial(async_delete_preset, light.runtime, find_holding(light.runtime, Kind.PRESET, data["name"]).name)


SAVE_PRESET = Action(
    {
        **NAME,
        vol.Optional("with_brightness", default=False): cv.boolean,
        vol.Optional("with_zones", default=False): cv.boolean,
    },
    _sources,
    _prepare_save,
    _async_make_room,
)
RENAME_PRESET = Action({**NAME, vol.Required("new_name"): values.name}, Targets.one_per_board, _prepare_rename)
DELETE_PRESET = Action(NAME, Targets.one_per_board, _prepare_delete)
