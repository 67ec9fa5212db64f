"""What the integration holds for a board while its entry is loaded."""

import asyncio
from collections.abc import Callable
from functools import partial

from homeassistant.config_entries import SOURCE_REAUTH, ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from .client import Client, EncryptionError, State
from .connection.announcements import async_on_announcement
from .connection.endpoints import endpoint_from, entry_data
from .const import LOGGER
from .copies import Copier, CopyStore
from .drafts.keeper import DraftKeeper
from .library import Library
from .live import LiveFeed

type PixelStripConfigEntry = ConfigEntry[Runtime]


class _Watch:
    """Not a closure, which is several objects: a large house has thousands, and the garbage collector visits each."""

    __slots__ = ("_last", "_listener", "_select")

    def __init__(self, select: Callable[[], object], listener: CALLBACK_TYPE) -> None:
        self._select, self._listener, self._last = select, listener, select()

    def __call__(self) -> None:
        before, self._last = self._last, self._select()
        if self._last != before:
            self._listener()


class BaseRuntime:
    """What a board and a joined light have in common."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, mac: str) -> None:
        self.hass = hass
        self.entry = entry
        self.mac = mac  # For a joined light with an entry of its own, that entry's id.
        self._listeners: dict[object, CALLBACK_TYPE] = {}

    @callback
    def async_listen(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Calls `listener` on each change of the state, the offer or the connection. Returns what ends that."""
        token = object()
        self._listeners[token] = listener
        return partial(self._async_stop_listening, token)

    @callback
    def _async_stop_listening(self, token: object) -> None:
        self._listeners.pop(token, None)

    @callback
    def async_watch(self, select: Callable[[], object], listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Calls `listener` whenever what `select` returns has changed. Returns what ends that."""
        return self.async_listen(_Watch(select, listener))

    @callback
    def async_update_listeners(self) -> None:
        for token, listener in tuple(self._listeners.items()):
            try:
                if token in self._listeners:
                    listener()
            except Exception:
                # One broken listener must not end the task that follows the board.
                LOGGER.exception("Error while showing a change of %s", self.entry.title)


class Runtime(BaseRuntime):
    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, client: Client, store: CopyStore, library: Library
    ) -> None:
        super().__init__(hass, entry, client.identity.mac)
        self.client = client
        self.copier = Copier(client, store, self.async_update_listeners)
        self.live = LiveFeed(hass, client)
        self.drafts = DraftKeeper(client)
        self._tasks: list[asyncio.Task[None]] = []
        self._was_connected = True
        self.library = library
        self.shelf = library.async_join(entry, client, self.async_update_listeners)

    @property
    def state(self) -> State:
        """The last that the board reported, also while it is away."""
        return self.client.state

    @property
    def offered(self) -> State:
        """`state`, and the presets, palettes and playlists of other boards that this one could be handed."""
        return self.library.offer_for(self.shelf).state

    @property
    def available(self) -> bool:
        return self.client.connected

    @property
    def home(self) -> "Runtime":
        """The board to ask about the library. A joined light has one too."""
        return self

    @property
    def awaits_restore(self) -> bool:
        """True while the board has lost something that a copy has, and the user hasn't chosen what to do."""
        return self.copier.history.offered is not None

    @property
    def expects_zones_back(self) -> bool:
        """While this holds, lights that the board doesn't list keep their devices and entities."""
        return self.awaits_restore or bool(self.state.storage.held_zones)

    @callback
    def async_start(self) -> None:
        self._async_adopt_endpoint()
        self.entry.async_on_unload(self.client.subscribe(self._async_client_changed))
        self.entry.async_on_unload(async_on_announcement(self.hass, self.mac, self.client.backoff.wake))
        # Before any other listener: a loss must be known before the missing zones' entities would be removed.
        self.copier.async_board_changed()
        self.async_listen(self.copier.async_board_changed)
        self.live.async_board_changed()
        self.async_listen(self.live.async_board_changed)
        self.async_listen(self.drafts.board_changed)
        for name, work in {
            "follow": self.client.follow(),
            "copy": self.copier.run(),
            "drafts": self.drafts.run(),
        }.items():
            self._tasks.append(self.entry.async_create_background_task(self.hass, work, f"{name} {self.entry.title}"))

    async def async_stop(self) -> None:
        for task in self._tasks:
            task.cancel()
        await self.drafts.stop()
        await self.client.close()
        self.live.async_stop()

    @callback
    def _async_client_changed(self) -> None:
        if self.available and not self._was_connected:
            LOGGER.info("%s is back", self.entry.title)
            self._async_adopt_endpoint()
            for flow in tuple(self.entry.async_get_active_flows(self.hass, {SOURCE_REAUTH})):
                self.hass.config_entries.flow.async_abort(flow["flow_id"])
        elif self._was_connected and not self.available:
            LOGGER.warning("%s is unavailable: %s", self.entry.title, self.client.error)
        self._was_connected = self.available
        if isinstance(self.client.error, EncryptionError):
            self.entry.async_start_reauth(self.hass)
        self.async_update_listeners()

    @callback
    def _async_adopt_endpoint(self) -> None:
        """Keeps an address or key that came from the ESPHome integration."""
        if self.client.endpoint != endpoint_from(self.entry.data):
            data = {**self.entry.data, **entry_data(self.client.endpoint)}
            self.hass.config_entries.async_update_entry(self.entry, data=data)
