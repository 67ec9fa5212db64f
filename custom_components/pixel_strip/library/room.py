"""Makes room on a full board by dropping replicas that it doesn't use. They come back when they are asked for."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from typing import TYPE_CHECKING, NamedTuple

from ..client import Board, Effect, Palette, Playlist, Preset
from ..errors import refusal
from .items import Item, Key, Kind, async_remove, name_of
from .needs import async_needs_of
from .shelf import Shelf

if TYPE_CHECKING:
    from .house import Library


class _Limit(NamedTuple):
    counts: Callable[[Item], bool]
    most: Callable[[Board], int]
    refusal: str


def has_body(item: Item) -> bool:
    return isinstance(item, Preset) and bool(item.blob)


_LIMITS = (
    _Limit(lambda item: isinstance(item, Playlist), lambda board: board.max_playlists, "library_playlists_full"),
    _Limit(has_body, lambda board: board.max_bodies, "library_bodies_full"),
    _Limit(lambda item: isinstance(item, Preset), lambda board: board.max_presets, "library_presets_full"),
    _Limit(lambda item: isinstance(item, Effect), lambda board: board.max_effects, "library_effects_full"),
    _Limit(lambda item: isinstance(item, Palette), lambda board: board.max_palettes, "library_palettes_full"),
)


class Room:
    """For one board, whose lock the caller holds. Nothing in `needed` is dropped."""

    def __init__(self, library: "Library", shelf: Shelf, needed: Collection[Key] = ()) -> None:
        self._library = library
        self._shelf = shelf
        self._needed = set(needed)
        self._users: dict[Key, set[Key]] = {}

    async def async_make(self, coming: Iterable[Item]) -> None:
        """Drops nothing unless that makes room for all."""
        new = {Key.of(item): item for item in coming}
        self._needed.update(new)
        items = {key: held.item for key, held in self._shelf.holdings.items()} | new
        dropped: list[Key] = []
        for counts, most_on, key_of_refusal in _LIMITS:
            most = most_on(self._shelf.state.board)
            asked = [item for item in new.values() if counts(item)]
            while asked and sum(map(counts, items.values())) > most:
                if not (keys := await self._async_choose([key for key in items if counts(items[key])], dropped)):
                    raise refusal(key_of_refusal, name=name_of(asked[-1]), board=self._shelf.title, most=most)
                dropped += keys
                for key in keys:
                    del items[key]
        await self._async_drop(dropped)

    async def async_drop_one(self, among: Callable[[Item], bool]) -> bool:
        """False if none can go."""
        keys = await self._async_choose([key for key, held in self._shelf.holdings.items() if among(held.item)], ())
        await self._async_drop(keys)
        return bool(keys)

    async def async_drop_any(self) -> bool:
        """Bodies take the most room, so they go first."""
        return await self.async_drop_one(has_body) or await self.async_drop_one(lambda item: True)

    async def _async_drop(self, keys: Iterable[Key]) -> None:
        for key in keys:
            await async_remove(self._shelf.client, self._shelf.holdings[key].item)
            self._shelf.last_used.pop(key, None)

    async def _async_choose(self, candidates: Iterable[Key], dropped: Collection[Key]) -> list[Key]:
        """The one that takes the fewest others with it, and of those the longest unused. Empty if none can go."""
        spare = self._spare()
        if not (candidates := [key for key in candidates if key in spare]):
            return []
        self._users = await self._async_users()
        choices = ([key for key in self._with_users(candidate) if key not in dropped] for candidate in candidates)
        return min(
            (keys for keys in choices if spare.issuperset(keys)),
            key=lambda keys: (len(keys), self._shelf.last_used.get(keys[-1], 0)),
            default=[],
        )

    def _with_users(self, key: Key) -> list[Key]:
        """In the order in which they can be removed."""
        users = (each for user in sorted(self._users.get(key, ())) for each in self._with_users(user))
        return list(dict.fromkeys([*users, key]))

    def _spare(self) -> set[Key]:
        """The replicas that no light has, and whose original is known to be there still."""
        shelf, catalog = self._shelf, self._library.catalog
        originals = (catalog.original_of(held) for held in shelf.holdings.values() if held.is_replica)
        spare = {original.key for original in originals if original and original.shelf.connected}
        for light in shelf.state.lights.values():
            spare -= {
                Key.named(Kind.PRESET, light.preset),
                Key.named(Kind.PLAYLIST, light.playlist),
                shelf.palette_key(light.palette),
                shelf.effect_key(light.effect),
            }
        return spare - self._needed

    async def _async_users(self) -> dict[Key, set[Key]]:
        users: dict[Key, set[Key]] = defaultdict(set)
        for key, held in self._shelf.holdings.items():
            for needed in await async_needs_of(self._library, held):
                users[needed].add(key)
        return users
