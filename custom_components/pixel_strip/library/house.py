"""Follows every board's items, and tells each board when those of the others concern it."""

import asyncio
from collections.abc import AsyncIterator, Callable, Iterable
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import datetime

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..client import Client, State
from ..const import DOMAIN
from ..joined.definition import is_joined
from .abilities import Abilities
from .bodies import Bodies
from .catalog import Catalog
from .items import origin_of
from .ledger import Ledger
from .offer import Offer
from .shelf import Holding, Shelf
from .upkeep import async_keep_up

# A board that is told writes the state of all its lights, and telling every board of each one that starts would take
# the square of their number. So in a larger house news is gathered, and told to one board at a time.
FEW_LIGHTS = 40
GATHERING_S = 1.0
TELLING_PAUSE_S = 0.005

_LIBRARY: HassKey["Library"] = HassKey(f"{DOMAIN}_library")


class Library:
    """A board that is away or being reloaded keeps its shelf, so that the other boards' lists stay as they are."""

    def __init__(self, hass: HomeAssistant, ledger: Ledger) -> None:
        self.hass = hass
        self.ledger = ledger
        self.catalog = Catalog()
        self.bodies = Bodies()
        self.shelves: dict[str, Shelf] = {}
        self._offers: dict[Shelf, Offer] = {}
        self._editing = asyncio.Lock()
        self._told_version = 0
        self._is_gathering = False

    def offer_for(self, shelf: Shelf) -> Offer:
        """A shelf that has left, or whose board was reloaded, has none that is kept."""
        return self._offers.get(shelf) or Offer(shelf, self.catalog.view(Abilities.of(shelf.state)))

    def entries(self) -> list[ConfigEntry]:
        """Of all boards, also those that are disabled or haven't answered since the start."""
        entries = self.hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        return [entry for entry in entries if not is_joined(entry)]

    def unheard(self) -> list[ConfigEntry]:
        """Those that are enabled and haven't answered since the start, so that their items are in no list."""
        return [entry for entry in self.entries() if not entry.disabled_by and entry.entry_id not in self.shelves]

    def entry_of(self, origin: int) -> ConfigEntry | None:
        return next((entry for entry in self.entries() if origin_of(entry.unique_id or "") == origin), None)

    @callback
    def async_join(self, entry: ConfigEntry, client: Client, notify: Callable[[], None]) -> Shelf:
        """Call it before anything else subscribes to the client, so that all listeners find the shelf current."""
        if former := self.shelves.get(entry.entry_id):
            del self._offers[former]
        shelf = self.shelves[entry.entry_id] = Shelf(entry, client, self.ledger, notify)
        self._offers[shelf] = self.offer_for(shelf)
        seen: State | None = None
        was_connected = False

        @callback
        def follow() -> None:
            nonlocal seen, was_connected
            is_back, was_connected = client.connected and not was_connected, client.connected
            before, seen = seen, client.state
            if is_back:
                self._offers[shelf].view = self.catalog.view(Abilities.of(seen))
            if is_back or before is None or _items(before) != _items(seen):
                self.async_read(shelf)
            if is_back:
                self._async_check_replicas(shelf.holdings.values())

        follow()
        entry.async_on_unload(client.subscribe(follow))
        return shelf

    @callback
    def async_leave(self, entry: ConfigEntry) -> None:
        """For a board that is disabled or removed. The other boards keep their replicas."""
        if shelf := self.shelves.pop(entry.entry_id, None):
            del self._offers[shelf]
            self.catalog.update(shelf, {})
            self._async_tell()

    @callback
    def async_read(self, shelf: Shelf) -> None:
        """After a change of the board's items, or of its edits in the ledger."""
        shelf.read()
        if self.shelves.get(shelf.id) is shelf:
            self._async_check_replicas(self.catalog.update(shelf, shelf.shared()))
            self._async_start_upkeep(shelf)
            self._async_tell(but=shelf)

    @asynccontextmanager
    async def editing(self) -> AsyncIterator[None]:
        """Holds back every hand-over, which could bring back what is being deleted."""
        # A call to several boards asks once for each. All of them look their name up before the first changes anything.
        await asyncio.sleep(0)
        async with self._editing, AsyncExitStack() as locks:
            for shelf in tuple(self.shelves.values()):
                await locks.enter_async_context(shelf.lock)
            yield

    @callback
    def _async_check_replicas(self, holdings: Iterable[Holding]) -> None:
        """Has these compared with their originals, or their replicas with them."""
        for holding in holdings:
            for replica in [holding] if holding.is_replica else self.catalog.replicas(holding.key):
                replica.shelf.stale.add(replica.key)
                self._async_start_upkeep(replica.shelf)

    @callback
    def _async_start_upkeep(self, shelf: Shelf) -> None:
        if shelf.connected and shelf.upkeep is None:
            work = async_keep_up(self, shelf)
            shelf.upkeep = shelf.entry.async_create_background_task(self.hass, work, f"library {shelf.title}", False)

    @callback
    def _async_tell(self, but: Shelf | None = None) -> None:
        if self._told_version == self.catalog.version or self._is_gathering:
            return
        if sum(len(shelf.state.lights) for shelf in self.shelves.values()) > FEW_LIGHTS:
            self._is_gathering = True
            async_call_later(self.hass, GATHERING_S, HassJob(self._async_tell_in_turn, cancel_on_shutdown=True))
            return
        self._told_version = self.catalog.version
        for shelf in tuple(self.shelves.values()):
            if shelf is not but:
                shelf.notify()

    async def _async_tell_in_turn(self, _now: datetime) -> None:
        self._is_gathering, self._told_version = False, self.catalog.version
        for shelf in tuple(self.shelves.values()):
            shelf.notify()
            await asyncio.sleep(TELLING_PAUSE_S)


def _items(state: State) -> object:
    return state.palettes, state.effects, state.presets, state.playlists


@singleton(_LIBRARY, async_=True)
async def async_get_library(hass: HomeAssistant) -> Library:
    ledger = Ledger(hass)
    await ledger.async_load()
    return Library(hass, ledger)
