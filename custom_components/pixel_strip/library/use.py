"""Gets a board ready to use what it is offered."""

import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import product
from typing import TYPE_CHECKING

from ..client import Effect, Palette, UnknownNameError
from ..errors import refusal, translate_errors
from .delivery import Delivery, too_old_for
from .items import MENU_KINDS, Item, Key, Kind
from .room import Room, has_body
from .shelf import Holding
from .upkeep import async_catch_up

if TYPE_CHECKING:
    from ..runtime import Runtime


def keys_of(
    runtime: "Runtime",
    presets: Iterable[str] = (),
    palettes: Iterable[str] = (),
    playlists: Iterable[str] = (),
    effects: Iterable[str] = (),
) -> list[Key]:
    """Leaves out what is built in or unknown, which is for the board to answer."""
    offered = runtime.offered
    items: list[Item | None] = [
        *map(offered.palettes.get, palettes),
        *map(offered.presets.get, presets),
        *map(offered.playlists.get, playlists),
        *map(offered.effects.get, effects),
    ]
    return [Key.of(item) for item in items if item and _is_saved(item)]


def _is_saved(item: Item) -> bool:
    if isinstance(item, Effect):
        return item.is_own
    return not isinstance(item, Palette) or item.custom


def holding_for(runtime: "Runtime", key: Key) -> Holding | None:
    """What a name means on a board: its own, or else the house's."""
    return runtime.shelf.holdings.get(key) or runtime.library.offer_for(runtime.shelf).view.offers.get(key)


def is_ready(runtime: "Runtime", keys: Iterable[Key]) -> bool:
    """Whether the board has them all as they should be. It also counts as their use."""
    shelf, now = runtime.shelf, time.monotonic()
    used = dict.fromkeys(keys, now)
    shelf.last_used |= used
    return not used or (shelf.holdings.keys() >= used.keys() and not shelf.is_behind)


async def async_bring(runtime: "Runtime", keys: list[Key], keep: Iterable[Key] = ()) -> None:
    """Nothing in `keep` is dropped to make room."""
    library, shelf = runtime.library, runtime.shelf
    async with shelf.lock:
        failures = await async_catch_up(library, shelf)
        delivery = Delivery(library, shelf, keep)
        for key in keys:
            if key in failures:
                raise failures[key]
            if source := holding_for(runtime, key):
                await delivery.async_need(source)
        await delivery.async_send()


@translate_errors
async def async_hand_over(
    runtime: "Runtime",
    presets: Iterable[str] = (),
    palettes: Iterable[str] = (),
    playlists: Iterable[str] = (),
    effects: Iterable[str] = (),
) -> None:
    """Names and keys are those of `runtime.offered`."""
    if not is_ready(runtime, keys := keys_of(runtime, presets, palettes, playlists, effects)):
        await async_bring(runtime, keys)


@translate_errors
async def async_make_room(runtime: "Runtime", kind: Kind, name: str, *, with_body: bool = False) -> None:
    """Before the user saves a preset or palette on a board that is full: drops an unused replica, or refuses."""
    shelf, board, key = runtime.shelf, runtime.state.board, Key.named(kind, name)
    most = board.max_palettes if kind is Kind.PALETTE else board.max_presets
    limits: list[tuple[Callable[[Item], bool], int, str]] = [
        *([(has_body, board.max_bodies, "preset_bodies_full")] if with_body and board.max_bodies else []),
        (lambda item: Key.of(item).kind is kind, most, f"{kind}s_full"),
    ]
    for counts, most, key_of_refusal in limits:
        if sum(counts(held.item) for held in shelf.holdings.values() if held.key != key) >= most:
            async with shelf.lock:
                if not await Room(runtime.library, shelf, [key]).async_drop_one(counts):
                    raise refusal(key_of_refusal, most=most)


def keeper_among(boards: Sequence["Runtime"], kind: Kind, name: str) -> "Runtime":
    """Where to save what these boards are to share: on the one that has an original of that name, or on the first."""
    key = Key.named(kind, name)
    return next((each for each in boards if (held := each.shelf.holdings.get(key)) and not held.is_replica), boards[0])


async def async_share(keeper: "Runtime", boards: Iterable["Runtime"], kind: Kind, name: str) -> None:
    """Those that have another item of that name get a replica of the keeper's in its place, as theirs would win."""
    key = Key.named(kind, name)
    for board in boards:
        async with board.shelf.lock:
            if board is not keeper and key in board.shelf.holdings and (original := keeper.shelf.holdings.get(key)):
                delivery = Delivery(board.library, board.shelf)
                await delivery.async_add(original)
                await delivery.async_send()


@contextmanager
def explaining_withheld(*boards: "Runtime") -> Iterator[None]:
    """Around a search of what is offered. A name that the house has, and one of these can't take, isn't unknown."""
    try:
        yield
    except UnknownNameError as error:
        for runtime, kind in product(boards, MENU_KINDS if error.kind == "effect" else [Kind(error.kind)]):
            for holding in runtime.library.catalog.holdings(Key.named(kind, error.name)):
                if not runtime.library.offer_for(runtime.shelf).view.abilities.can_take(holding):
                    raise too_old_for(runtime.shelf, holding.name) from error
        error.perhaps_on = next((entry.title for board in boards for entry in board.library.unheard()), None)
        raise
