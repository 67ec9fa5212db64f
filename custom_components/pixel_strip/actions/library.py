"""The actions for what a board keeps under a name: presets and the user's palettes."""

import unicodedata
from functools import partial

import voluptuous as vol
from homeassistant.components.light import EFFECT_OFF
from homeassistant.helpers import config_validation as cv

from .. import values
from ..client import (
    Palette,
    State,
    UnknownNameError,
    find_palette,
    find_preset,
    is_effect_name,
    is_too_long,
    new_palette_key,
)
from ..light import PixelStripLight
from ..targets.lights import Reached
from .action import Action, Data, Step, refusal

# Only bounds the work. The board says how many a palette holds.
MAX_LISTED_COLORS = 256
_NAME = {vol.Required("name"): values.name}


def _new_name(board: State, name: str) -> str:
    if is_too_long(board, name):
        raise refusal("name_too_long", most=board.board.max_name)
    if any(unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in name):
        raise refusal("name_not_plain")
    return name


def _preset_sources(reached: Reached) -> list[PixelStripLight]:
    """One light a board, since a board has one preset of a name."""
    chosen: dict[str, PixelStripLight] = {}
    for light in reached.outermost():
        first = chosen.setdefault(light.runtime.mac, light)
        if _look_of(first) != _look_of(light):
            raise refusal("several_looks", first=first.entity_id, second=light.entity_id)
    return list(chosen.values())


def _look_of(entity: PixelStripLight) -> object:
    light = entity.light
    return light.effect, light.palette, light.speed, light.intensity, light.kelvin or light.color


def _plan_save_preset(light: PixelStripLight, data: Data) -> Step:
    board = light.board
    name = _new_name(board, data["name"])
    effect = board.effects.get(light.light.effect)
    if light.light.effect != EFFECT_OFF and not (effect and effect.listed):
        raise refusal("no_look_to_save", light=light.entity_id)
    try:
        name = find_preset(board, name)
    except UnknownNameError:
        if is_effect_name(board, name):
            raise refusal("name_of_effect", name=name) from None
        if len(board.presets) >= board.board.max_presets:
            raise refusal("presets_full", most=board.board.max_presets) from None
    return partial(light.runtime.client.save_preset, light.light_id, name)


def _plan_delete_preset(light: PixelStripLight, data: Data) -> Step:
    return partial(light.runtime.client.remove_preset, find_preset(light.board, data["name"]))


def _own_palette(board: State, name: str) -> Palette:
    palette = board.palettes[find_palette(board, name, similar=False)]
    if not palette.custom:
        raise refusal("built_in_palette", name=palette.label)
    return palette


def _plan_save_palette(light: PixelStripLight, data: Data) -> Step:
    board = light.board
    label = _new_name(board, data["name"])
    if len(data["colors"]) > board.board.max_colors:
        raise refusal("too_many_colors", most=board.board.max_colors)
    try:
        existing = _own_palette(board, label)
        key, label = existing.key, existing.label
    except UnknownNameError:
        if sum(palette.custom for palette in board.palettes.values()) >= board.board.max_palettes:
            raise refusal("palettes_full", most=board.board.max_palettes) from None
        key = new_palette_key(board, label)
    return partial(light.runtime.client.save_palette, key, label, data["colors"])


def _plan_delete_palette(light: PixelStripLight, data: Data) -> Step:
    return partial(light.runtime.client.remove_palette, _own_palette(light.board, data["name"]).key)


SAVE_PRESET = Action(cv.make_entity_service_schema(_NAME), _preset_sources, _plan_save_preset)
DELETE_PRESET = Action(cv.make_entity_service_schema(_NAME), Reached.one_a_board, _plan_delete_preset)
SAVE_PALETTE = Action(
    cv.make_entity_service_schema({**_NAME, vol.Required("colors"): values.colors(MAX_LISTED_COLORS)}),
    Reached.one_a_board,
    _plan_save_palette,
)
DELETE_PALETTE = Action(cv.make_entity_service_schema(_NAME), Reached.one_a_board, _plan_delete_palette)
