"""One board's part of the library."""

import asyncio
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from homeassistant.config_entries import ConfigEntry

from ..client import Client, Palette, Playlist, Preset, State, Step, own_effects
from .items import Item, Key, name_of, origin_of
from .ledger import Ledger


@dataclass(frozen=True, slots=True)
class Holding:
    """An item on a board. Its `origin` is filled in for an original too."""

    shelf: "Shelf"
    key: Key
    item: Item
    palette: Key | None = None  # A preset's, if that is a user's.
    effect: Key | None = None  # The same, for its effect.

    @property
    def name(self) -> str:
        return name_of(self.item)

    @property
    def origin(self) -> int:
        return self.item.origin

    @property
    def is_replica(self) -> bool:
        return self.origin != self.shelf.origin

    @property
    def rank(self) -> tuple[bool, str]:
        """Of several with one name, the lowest is offered. It doesn't depend on which board started first."""
        return self.is_replica, self.shelf.mac


class Shelf:
    def __init__(self, entry: ConfigEntry, client: Client, ledger: Ledger, notify: Callable[[], None]) -> None:
        self.entry = entry
        self.client = client
        self.ledger = ledger
        self.notify = notify  # Tells the board's listeners that its offer has changed.
        self.mac = client.identity.mac
        self.origin = origin_of(self.mac)
        self.holdings: dict[Key, Holding] = {}
        self.stale: set[Key] = set()  # The replicas that may differ from their originals.
        self.last_used: dict[Key, float] = {}
        self.lock = asyncio.Lock()  # Held while the library changes the board.
        self.reading = asyncio.Lock()  # Held while a blob is read, so that boards which want the same one share it.
        self.upkeep: asyncio.Task[None] | None = None
        self.turn: asyncio.Task[None] | None = None  # The latest requests that wait for a hand-over.

    @property
    def id(self) -> str:
        return self.entry.entry_id

    @property
    def title(self) -> str:
        return self.entry.title

    @property
    def state(self) -> State:
        return self.client.state

    @property
    def connected(self) -> bool:
        return self.client.connected

    @property
    def is_behind(self) -> bool:
        """Whether any of its replicas has yet to follow its original."""
        return bool(self.stale or self.ledger.edits_for(self.id) or self.lock.locked())

    @property
    def has_turn(self) -> bool:
        """Whether a request that is sent now would overtake an earlier one."""
        return self.turn is not None and not self.turn.done()

    def palette_key(self, palette: str) -> Key | None:
        """None for a palette that is built in, or gone."""
        found = self.state.palettes.get(palette)
        return Key.of(found) if found and found.custom else None

    def effect_key(self, effect: str) -> Key | None:
        """None for an effect that is built in, a draft, or gone."""
        found = self.state.effects.get(effect)
        return Key.of(found) if found and found.is_own else None

    async def async_steps_of(self, playlist: Playlist) -> tuple[Step, ...]:
        async with self.reading:
            return await self.client.steps_of(playlist)

    def read(self) -> None:
        """Takes the holdings from the board's state."""
        self.holdings = {}
        for item in self._items():
            noted = self.ledger.origin_of(self.id, item) if isinstance(item, Palette) else 0
            marked = item if item.origin else replace(item, origin=noted or self.origin)
            used = (self.palette_key(item.palette), self.effect_key(item.effect)) if isinstance(item, Preset) else ()
            key = Key.of(item)
            self.holdings.setdefault(key, Holding(self, key, marked, *used))

    def shared(self) -> dict[Key, Holding]:
        """The holdings, but for the replicas that the board has yet to delete or rename."""
        going = {(edit.key, edit.origin) for edit in self.ledger.edits_for(self.id)}
        return {key: held for key, held in self.holdings.items() if (key, held.origin) not in going}

    def _items(self) -> Iterator[Item]:
        yield from (palette for palette in self.state.palettes.values() if palette.custom)
        yield from own_effects(self.state)
        yield from self.state.presets.values()
        yield from self.state.playlists.values()
