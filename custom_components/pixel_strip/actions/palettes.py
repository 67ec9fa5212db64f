"""The actions that save and delete the user's palettes."""

from functools import partial

import voluptuous as vol
from homeassistant.helpers import config_validation as cv

from .. import values
from ..client import COLORS, Palette, State, UnknownNameError, find_palette, new_palette_key
from ..errors import refusal
from ..library import (
    Kind,
    async_delete_palette,
    async_make_room,
    async_share,
    check_plain_name,
    find_holding,
    keeper_among,
)
from ..light import PixelStripLight
from ..runtime import Runtime
from ..targets.lights import Targets, boards_of
from .action import Action, Command, Data, on_each_board
from .fields import MAX_LISTED_COLORS
from .names import NAME


def _own_palette(board: State, name: str) -> Palette:
    palette = board.palettes[find_palette(board, name, similar=False)]
    if not palette.custom:
        raise refusal("built_in_palette", name=palette.label)
    return palette


def _prepare_save(light: PixelStripLight, data: Data) -> Command:
    boards, label = boards_of(light), data["name"]
    runtime = keeper_among(boards, Kind.PALETTE, label)
    board, stops, hard = runtime.state, data["colors"], data["hard_edges"]
    check_plain_name(runtime, label)
    if len(stops) > board.board.max_colors:
        raise refusal("too_many_colors", most=board.board.max_colors)
    try:
        positions = values.positions_of(stops, hard=hard)
    except values.PositionError as error:
        raise refusal(error.key, number=error.number) from None
    if positions or hard:
        runtime.client.require(COLORS, "a palette with positions or hard edges")
    try:
        existing = _own_palette(runtime.offered, label)
        key, label = existing.key, existing.label
    except UnknownNameError:
        key = new_palette_key(runtime.offered, label)
    colors = [stop.color for stop in stops]

    async def save() -> None:
        await runtime.client.save_palette(key, label, colors, positions=positions, hard=hard)
        await async_share(runtime, boards, Kind.PALETTE, label)

    return save


async def _async_make_room(lights: list[PixelStripLight], data: Data) -> None:
    for board in dict.fromkeys(board for light in lights for board in boards_of(light)):
        await async_make_room(board, Kind.PALETTE, data["name"])


def _prepare_delete(runtime: Runtime, data: Data) -> Command:
    return partial(async_delete_palette, runtime, find_holding(runtime, Kind.PALETTE, data["name"]).name)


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
DELETE_PALETTE = Action(NAME, Targets.one_per_board, on_each_board(_prepare_delete))
