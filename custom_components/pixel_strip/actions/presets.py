"""The actions that save, rename and delete presets."""

from dataclasses import replace
from functools import partial

import voluptuous as vol
from homeassistant.components.light import EFFECT_OFF
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.helpers import config_validation as cv

from .. import values
from ..client import EFFECT_ZONES, LIBRARY, State
from ..errors import refusal
from ..joined.canvas import PAINTED
from ..joined.definition import EFFECT_PARTS
from ..joined.look import label_of
from ..joined.presets import async_save_joined_preset
from ..joined.runtime import JoinedRuntime
from ..library import Kind, async_delete_preset, async_make_room, async_rename_preset, check_new_name, find_holding
from ..light import PixelStripLight
from ..runtime import Runtime
from ..targets.lights import Targets, boards_of, is_joined_light, is_strip
from .action import Action, Command, Data, on_each_board
from .names import NAME, name_to_save


def _source_id(light: PixelStripLight, data: Data) -> str:
    return light.strip.id if data["with_zones"] else light.light_id


def _sources(targets: Targets) -> list[PixelStripLight]:
    """One light for each board, which can save only one look under the name. Refuses lights whose looks differ."""
    data = targets.data
    lights = (_without_joined(targets) if data["with_zones"] else targets).without_implied_zones()
    strips = {(light.runtime.mac, light.light_id) for light in lights if is_strip(light)}
    chosen: dict[Runtime, PixelStripLight] = {}
    for light in lights:
        # A zone that is reached through its device, an area or a group stands for its strip.
        is_listed = light.entity_id in cv.ensure_list(data.get(ATTR_ENTITY_ID))
        if data["with_zones"] and is_listed and (light.runtime.mac, light.strip.id) not in strips:
            raise refusal("zone_has_no_zones", light=light.entity_id)
        for board in boards_of(light):
            first = chosen.setdefault(board, light)
            if _saved_of(first, data) != _saved_of(light, data):
                raise refusal("several_looks", first=first.entity_id, second=light.entity_id)
    return list({light.entity_id: light for light in chosen.values()}.values())


def _without_joined(targets: Targets) -> Targets:
    """A joined light has no zones. One that only shares an area or label with strips is passed over."""
    others = [light for light in targets.lights if not is_joined_light(light)]
    for light in filter(is_joined_light, targets.lights):
        if light.entity_id in targets.named or not others:
            raise refusal("joined_has_no_zones", light=light.entity_id)
    return replace(targets, lights=others)


def _lit_zones(board: State, strip_id: str) -> list[str]:
    return [zone.id for zone in board.zones.values() if zone.strip == strip_id and board.lights[zone.id].on]


def _saved_of(entity: PixelStripLight, data: Data) -> object:
    """What the preset would hold. Each light's painting and zones are its own."""
    light = entity.board.lights[_source_id(entity, data)]
    palette = label_of(entity.runtime.offered, light.palette) or light.palette
    return (
        (light.effect, palette, light.colors, light.backdrop, light.reverse, light.speed, light.intensity),
        light.sliders,
        light.kelvin or light.color,
        data["with_brightness"] and light.brightness,
        data["with_zones"] and _lit_zones(entity.board, light.id),
        light.effect in PAINTED and (entity.runtime.mac, light.id),
    )


def _check_can_be_saved(light: PixelStripLight, data: Data) -> None:
    board = light.board
    key = board.lights[_source_id(light, data)].effect
    is_painting = key in PAINTED
    if is_painting or data["with_brightness"] or data["with_zones"]:
        light.runtime.home.client.require(LIBRARY, "a preset with a brightness, a painting or zones")
    if key == EFFECT_ZONES:
        if not data["with_zones"]:
            raise refusal("only_zones_to_save", light=light.entity_id)
    elif key in board.effects and board.effects[key].draft:
        raise refusal("draft_in_preset", light=light.entity_id)
    elif key != EFFECT_OFF and not is_painting and not (key in board.effects and board.effects[key].listed):
        raise refusal("no_look_to_save", light=light.entity_id)


def _prepare_save(light: PixelStripLight, data: Data) -> Command:
    name = name_to_save(light.runtime.home, Kind.PRESET, data["name"])
    _check_can_be_saved(light, data)
    if isinstance(runtime := light.runtime, JoinedRuntime):
        if not runtime.lead or runtime.light.cover == EFFECT_PARTS:
            raise refusal("parts_have_own_looks", light=light.entity_id)
        return partial(async_save_joined_preset, runtime, name, with_brightness=data["with_brightness"])
    return partial(
        runtime.client.save_preset,
        _source_id(light, data),
        name,
        with_brightness=data["with_brightness"],
        with_zones=data["with_zones"],
    )


async def _async_make_room(lights: list[PixelStripLight], data: Data) -> None:
    for light in lights:
        with_body = data["with_zones"] or light.light.effect in PAINTED
        for board in boards_of(light):
            await async_make_room(board, Kind.PRESET, data["name"], with_body=with_body)


def _prepare_rename(runtime: Runtime, data: Data) -> Command:
    preset = find_holding(runtime, Kind.PRESET, data["name"])
    check_new_name(runtime, data["new_name"], but=preset.key)
    return partial(async_rename_preset, runtime, preset.name, data["new_name"])


def _prepare_delete(runtime: Runtime, data: Data) -> Command:
    return partial(async_delete_preset, runtime, find_holding(runtime, Kind.PRESET, data["name"]).name)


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
RENAME_PRESET = Action(
    {**NAME, vol.Required("new_name"): values.name}, Targets.one_per_board, on_each_board(_prepare_rename)
)
DELETE_PRESET = Action(NAME, Targets.one_per_board, on_each_board(_prepare_delete))
