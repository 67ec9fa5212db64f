"""The actions that save and delete the user's palettes."""

from functools import partial

import voluptuous as vol
from homeassistant.helpers import config_validation as cv

from .. import values
from ..client import COLORS, Palette, State, UnknownNameError, find_palette, new_palette_key
from ..errors import refusal
from ..library import Kind, async_delete_palette, async_make_room, check_plain_name, find_holding
from ..light import PixelStripLight
from ..targets.lights import Targets
from .action import Action, Command, Data
from .fields import MAX_LISTED_COLORS
from .names import NAME


def _own_palette(board: State, name: str) -> Palette:
    palette = board.palettes[find_palette(board, name, similar=False)]
    if not palette.custom:
        raise refusal("built_in_palette", name=palette.label)
    return palette


def _prepare_save(light: PixelStripLight, data: Data) -> Command:
    board, stops, hard = light.board, data["colors"], data["hard_edges"]
    check_plain_name(light.runtime, label := data["name"])
    if len(stops) > board.board.max_colors:
        raise refusal("too_many_colors", most=board.board.max_colors)
    try:
        positions = values.positions_of(stops, hard=hard)
    except values.PositionError as error:
        raise refusal(error.key, number=error.number) from None
    if positions or hard:
        light.runtime.client.require(COLORS, "a palette with positions or hard edges")
    try:
        existing = _own_palette(light.runtime.offered, label)
        key, label = existing.key, existing.label
    except UnknownNameError:
        key = new_palette_key(light.runtime.offered, label)
    colors = [stop.color for stop in stops]
    return partial(light.runtime.client.save_palette, key, label, colors, positions=positions, hard=hard)


async def _async_make_room(lights: list[PixelStripLight], data: Data) -> None:
    for light in lights:
        await async_make_room(light.runtime, Kind.PALETTE, data["name"])


def _prepare_delete(light: PixelStripLight, data: Data) -> Command:
    return partial(async_delete_palette, light.runtime, find_holding(light.runtime, Kind.PALETTE, data["name"]).name)


SAVE_PALETTE = Action(
    {
        **NAME,
        vol.Required("colors"): values.stops(MAX_LISTED_COLORS),
        vol.Optional("hard_edges", default=False): cv.boolean,
    },
    Targets.one_per_board,
    _prepare_save,
    _async_make_room,
)
DELETE_PALETTE = Action(NAME, Targets.one_per_board, _prepare_delete)
