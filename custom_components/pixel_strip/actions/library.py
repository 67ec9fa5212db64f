"""The actions for what a board keeps under a name: presets and the user's palettes."""

import unicodedata
from functools import partial

import voluptuous as vol
from homeassistant.components.light import EFFECT_OFF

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
from ..errors import refusal
from ..light import PixelStripLight
from ..targets.lights import Targets
from .action import Action, Command, Data

# Bounds the parsing. The real limit is the board's `max_colors`.
MAX_LISTED_COLORS = 256
_NAME = {vol.Required("name"): values.name}


def _new_name(board: State, name: str) -> str:
    if is_too_long(board, name):
        raise refusal("name_too_long", most=board.board.max_name)
    if any(unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in name):
        raise refusal("name_not_plain")
    return name


def _preset_sources(targets: Targets) -> list[PixelStripLight]:
    """One light for each board, which can save only one look under the name. Refuses lights whose looks differ."""
    chosen: dict[str, PixelStripLight] = {}
    for light in targets.without_implied_zones():
        first = chosen.setdefault(light.runtime.mac, light)
        if _look_of(first) != _look_of(light):
            raise refusal("several_looks", first=first.entity_id, second=light.entity_id)
    return list(chosen.values())


def _look_of(entity: PixelStripLight) -> object:
    light = entity.light
    return light.effect, light.palette, light.speed, light.intensity, light.kelvin or light.color


def _prepare_save_preset(light: PixelStripLight, data: Data) -> Command:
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


def _prepare_delete_preset(light: PixelStripLight, data: Data) -> Command:
    return partial(light.runtime.client.remove_preset, find_preset(light.board, data["name"]))


def _own_palette(board: State, name: str) -> Palette:
    palette = board.palettes[find_palette(board, name, similar=False)]
    if not palette.custom:
        raise refusal("built_in_palette", name=palette.label)
    return palette


def _prepare_save_palette(light: PixelStripLight, data: Data) -> Command:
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


def _prepare_delete_palette(light: PixelStripLight, data: Data) -> Command:
    return partial(light.runtime.client.remove_palette, _own_palette(light.board, data["name"]).key)


SAVE_PRESET = Action(_NAME, _preset_sources, _prepare_save_preset)
DELETE_PRESET = Action(_NAME, Targets.one_per_board, _prepare_delete_preset)
SAVE_PALETTE = Action(
    {**_NAME, vol.Required("colors"): values.colors(MAX_LISTED_COLORS)},
    Targets.one_per_board,
    _prepare_save_palette,
)
DELETE_PALETTE = Action(_NAME, Targets.one_per_board, _prepare_delete_palette)
