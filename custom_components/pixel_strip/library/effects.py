"""Reads, saves and deletes the house's own effects. A name stands for one effect on all boards."""

from collections.abc import Sequence
from contextlib import suppress
from difflib import get_close_matches
from typing import TYPE_CHECKING, cast

from homeassistant.exceptions import HomeAssistantError

from ..client import PROGRAMS, Effect, PixelStripError, effect_key, is_effect_name
from ..client.folding import MAX_TYPED
from ..compiler import source_of
from ..errors import failure, refusal, translate_errors
from .delivery import Delivery, reachable
from .edits import async_catch_all_up, async_check_unused, async_pass_on, check_new_name, original_to_edit
from .house import Library
from .items import Key, Kind, async_remove, id_of
from .room import Room
from .shelf import Holding, Shelf
from .upkeep import async_catch_up

if TYPE_CHECKING:
    from ..runtime import Runtime


def _holdings(library: Library, name: str) -> list[Holding]:
    """One for each origin, the one that is offered first."""
    found: dict[int, Holding] = {}
    for holding in sorted(library.catalog.holdings(Key.named(Kind.EFFECT, name)), key=lambda held: held.rank):
        found.setdefault(holding.origin, holding)
    return list(found.values())


def house_effects(library: Library) -> list[Effect]:
    """Sorted by name."""
    keys = sorted(library.catalog.keys_of(Kind.EFFECT))
    return [cast("Effect", min(library.catalog.holdings(key), key=lambda held: held.rank).item) for key in keys]


def _find(library: Library, name: str) -> list[Holding]:
    """By its name, or else by its key."""
    effects = house_effects(library)
    by_key = next((effect.label for effect in effects if effect.key == name), name)
    if found := _holdings(library, name) or _holdings(library, by_key):
        return found
    if any(is_effect_name(shelf.state, name) for shelf in library.shelves.values()):
        raise refusal("built_in_effect", name=name[:MAX_TYPED])
    labels = {Key.of(effect).folded: effect.label for effect in effects}
    for nearest in get_close_matches(Key.named(Kind.EFFECT, name).folded, labels, n=1, cutoff=0):
        raise refusal("unknown_own_effect", name=name[:MAX_TYPED], nearest=labels[nearest])
    raise refusal("no_own_effects", name=name[:MAX_TYPED])


@translate_errors
async def async_source_of(library: Library, name: str) -> str:
    """As it was typed."""
    holding = reachable(library, _find(library, name)[0])
    blob = await library.bodies.async_get(holding.shelf, cast("Effect", holding.item).blob)
    try:
        return source_of(blob)
    except ValueError as error:
        raise failure("effect_without_source", name=holding.name) from error


def check_effect_name(boards: Sequence["Runtime"], name: str) -> list["Runtime"]:
    """Refuses what can't be saved on any of the boards, whatever its source. Returns those that take own effects."""
    if not (able := [board for board in boards if board.state.has(PROGRAMS)]):
        boards[0].client.require(PROGRAMS, "an effect of your own")
    key = Key.named(Kind.EFFECT, name)
    check_new_name(able[0], name, but=key if able[0].library.catalog.holdings(key) else None)
    return able


@translate_errors
async def async_save_effect(boards: Sequence["Runtime"], name: str, blob: bytes) -> None:
    """Saves a new effect on the first of the boards with room, and one that the house has where its original is."""
    library, key = boards[0].library, Key.named(Kind.EFFECT, name)
    async with library.editing():
        shelves = [board.shelf for board in check_effect_name(boards, name)]
        olds = _holdings(library, name)
        originals = [original_to_edit(library, old) for old in olds]
        home = next((each.shelf for each in originals if each), None) or await _async_with_room(library, shelves, key)
        await async_catch_up(library, home)
        held = home.holdings.get(key)
        label = olds[0].name if olds else name
        await home.client.save_effect(id_of(held.item) if held else effect_key(label), label, blob)
        await _async_spread(library, home.holdings[key])


async def _async_with_room(library: Library, shelves: list[Shelf], key: Key) -> Shelf:
    """Only if all are full does one drop a replica that it doesn't use."""
    for shelf in shelves:
        if sum(other.kind is Kind.EFFECT and other != key for other in shelf.holdings) < shelf.state.board.max_effects:
            return shelf
    for shelf in shelves:
        if await Room(library, shelf).async_drop_one(lambda item: isinstance(item, Effect)):
            return shelf
    raise refusal("effects_full", most=shelves[0].state.board.max_effects)


async def _async_spread(library: Library, new: Holding) -> None:
    """Replicas follow it. So does what other boards have under its name, as when their original's board has gone."""
    others = [held for held in library.catalog.holdings(new.key) if held.shelf is not new.shelf]
    await async_catch_all_up(library, [held.shelf for held in others if held.origin == new.origin])
    for held in others:
        if held.origin != new.origin and held.shelf.connected:
            with suppress(PixelStripError, HomeAssistantError):
                delivery = Delivery(library, held.shelf)
                await delivery.async_add(new)
                await delivery.async_send()
    # Those that can't follow it go, and are handed it when they are next asked for it.
    for left in _holdings(library, new.name):
        if left.origin != new.origin and left.is_replica:
            await async_pass_on(library, left, None)


@translate_errors
async def async_delete_effect(library: Library, name: str) -> None:
    async with library.editing():
        olds = _find(library, name)
        originals = [original_to_edit(library, old) for old in olds]
        for old in olds:
            await async_check_unused(library, old)
        for old, original in zip(olds, originals, strict=True):
            if original:
                await async_remove(original.shelf.client, original.item)
            await async_pass_on(library, old, None)
