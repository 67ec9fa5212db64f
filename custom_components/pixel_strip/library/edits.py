"""Deletes or renames an original together with its replicas, whichever board is asked."""

import asyncio
import unicodedata
from typing import TYPE_CHECKING

from ..client import UnreachableError, find_palette, find_playlist, find_preset, is_effect_name, is_too_long
from ..errors import refusal, translate_errors
from .delivery import SourceAwayError
from .house import Library
from .items import Key, Kind, async_remove
from .ledger import Edit
from .needs import async_needs_of
from .shelf import Holding, Shelf
from .upkeep import async_catch_up
from .use import holding_for

if TYPE_CHECKING:
    from ..runtime import Runtime

# The refusal, by the kinds of what is to be deleted and of what uses it.
_IN_USE = {
    (Kind.PRESET, Kind.PLAYLIST): "preset_in_use",
    (Kind.EFFECT, Kind.PRESET): "effect_in_preset",
    (Kind.EFFECT, Kind.PLAYLIST): "effect_in_playlist",
}


def find_holding(runtime: "Runtime", kind: Kind, name: str) -> Holding:
    """What a name means on a board. Where that is offered nothing, it may be an item that it couldn't take."""
    key, offered = Key.named(kind, name), runtime.offered
    if found := holding_for(runtime, key) or min(runtime.library.catalog.holdings(key), key=_rank, default=None):
        return found
    if kind is Kind.PALETTE:
        palette = offered.palettes[find_palette(offered, name, similar=False)]
        if not palette.custom:
            raise refusal("built_in_palette", name=palette.label)
        return find_holding(runtime, kind, palette.label)
    # This raises the error that names the nearest.
    return find_holding(runtime, kind, (find_preset if kind is Kind.PRESET else find_playlist)(offered, name))


def _rank(holding: Holding) -> tuple[bool, str]:
    return holding.rank


def check_plain_name(runtime: "Runtime", name: str) -> None:
    """Refuses a name that the board couldn't store."""
    if is_too_long(runtime.state, name):
        raise refusal("name_too_long", most=runtime.state.board.max_name)
    if not name.strip() or any(unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in name):
        raise refusal("name_not_plain")


def check_new_name(runtime: "Runtime", name: str, *, but: Key | None = None) -> None:
    """For a preset, playlist or own effect. It must be free on every board, unless it is that of `but`."""
    check_plain_name(runtime, name)
    key = Key.named(Kind.PRESET, name)
    if but in key.namesakes:
        return
    for taken in key.namesakes:
        for holding in runtime.library.catalog.holdings(taken):
            raise refusal(f"name_of_{taken.kind}", name=holding.name)
    if any(is_effect_name(shelf.state, name) for shelf in runtime.library.shelves.values()):
        raise refusal("name_of_effect", name=name)


def original_to_edit(library: Library, holding: Holding) -> Holding | None:
    """None if only replicas are left. Refuses while the board that may have the original is away."""
    entry = library.entry_of(holding.origin)
    if entry and not entry.disabled_by:
        shelf, original = library.shelves.get(entry.entry_id), library.catalog.original_of(holding)
        if shelf is None or (original and not shelf.connected):
            raise SourceAwayError(holding.name, entry.title)
        return original
    return None


async def async_pass_on(library: Library, holding: Holding, to: str | None) -> None:
    """Has the replicas follow an edit: at once on the boards that are there, and on the others when they are back."""
    shelves = [replica.shelf for replica in library.catalog.replicas(holding.key) if replica.origin == holding.origin]
    edit = Edit(holding.key.kind, holding.name, holding.origin, to)
    # A board may have a replica that isn't known of, or that has yet to get this name.
    boards = (entry.entry_id for entry in library.entries())
    unsure = (board for board in boards if board not in library.shelves or library.ledger.edits_for(board))
    for board in {*unsure, *(shelf.id for shelf in shelves)}:
        library.ledger.add(board, edit)
    for shelf in shelves:
        library.async_read(shelf)
    await async_catch_all_up(library, shelves)


async def async_catch_all_up(library: Library, shelves: list[Shelf]) -> None:
    await asyncio.gather(*(async_catch_up(library, shelf) for shelf in shelves if shelf.connected))


async def async_check_unused(library: Library, holding: Holding) -> None:
    """Refuses a preset or an own effect that is used on any board which has it."""
    holders = [held.shelf for held in library.catalog.family(holding.key, holding.origin)]
    await async_catch_all_up(library, holders)
    users = (Kind.PLAYLIST,) if holding.key.kind is Kind.PRESET else (Kind.PRESET, Kind.PLAYLIST)
    for shelf in holders:
        for held in shelf.shared().values():
            # A replica on a board that is away follows its original when that board is back.
            if held.key.kind not in users or (held.is_replica and not shelf.connected):
                continue
            try:
                needs = await async_needs_of(library, held)
            except UnreachableError:
                continue  # The board itself refuses to give up what it uses.
            if holding.key in needs:
                raise refusal(
                    _IN_USE[holding.key.kind, held.key.kind], name=holding.name, **{held.key.kind.value: held.name}
                )


async def _async_delete(runtime: "Runtime", kind: Kind, name: str) -> None:
    library, holding = runtime.library, find_holding(runtime, kind, name)
    async with library.editing():
        original = original_to_edit(library, holding)
        if kind is Kind.PRESET:
            await async_check_unused(library, holding)
        if original:
            await async_remove(original.shelf.client, original.item)
        await async_pass_on(library, holding, None)


@translate_errors
async def async_delete_preset(runtime: "Runtime", name: str) -> None:
    await _async_delete(runtime, Kind.PRESET, name)


@translate_errors
async def async_delete_palette(runtime: "Runtime", name: str) -> None:
    """By its label, or by its key in `runtime.offered`."""
    palettes = runtime.offered.palettes
    # The key my_team is Team's, though it is also a spelling of "My team".
    if name in palettes and all(palette.label != name for palette in palettes.values()):
        name = palettes[name].label
    await _async_delete(runtime, Kind.PALETTE, name)


@translate_errors
async def async_delete_playlist(runtime: "Runtime", name: str) -> None:
    await _async_delete(runtime, Kind.PLAYLIST, name)


@translate_errors
async def async_rename_preset(runtime: "Runtime", name: str, to: str) -> None:
    library, holding = runtime.library, find_holding(runtime, Kind.PRESET, name)
    check_new_name(runtime, to, but=holding.key)
    async with library.editing():
        original = original_to_edit(library, holding)
        if original and original.name != to:
            await original.shelf.client.rename_preset(original.name, to)
        await async_pass_on(library, holding, to)
