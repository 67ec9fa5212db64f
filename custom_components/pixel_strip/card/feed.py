"""The events of one subscription to a live picture: its pixels, with its marks and geometry when those change."""

import asyncio
from base64 import b64encode
from collections.abc import Callable

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.exceptions import HomeAssistantError

from ..client import Picture
from ..const import LOGGER
from ..joined.runtime import JoinedRuntime
from .geometry import async_drawn, drawn_version, geometry_of
from .joined_picture import JoinedPicture
from .marks import marks_of, own_canvas
from .pictures import RETRY_S, stream_for
from .target import Message, Target


class Feed:
    def __init__(self, target: Target, send: Callable[[Message], None], *, shaped: bool) -> None:
        """With `shaped`, a light that has a shape gives each of its own pixels, in their order."""
        self._target = target
        self._send = send
        self._shaped = shaped
        self._latest: bytes | None = None
        self._geometry: Message | None = None
        self._told: Message = {"marks": None, "geometry": None}
        self._starting: asyncio.Task[None] | None = None
        self._stop_pixels: CALLBACK_TYPE | None = None
        self._stop_watching = [
            target.runtime.async_watch(self._arrangement, self._async_restart),
            target.runtime.async_watch(self._marks, self._async_send),
        ]
        self._async_restart()

    @callback
    def async_stop(self) -> None:
        self._async_pause()
        for stop in self._stop_watching:
            stop()

    def _arrangement(self) -> object:
        if not self._shaped or (version := drawn_version(self._target)) is None:
            return None
        zone = self._target.runtime.state.zones.get(self._target.light)
        return version, zone and (zone.layout, zone.last - zone.first)

    def _marks(self) -> Message | None:
        return marks_of(self._target, own=self._arrangement() is not None)

    @callback
    def _async_pause(self) -> None:
        if self._starting:
            self._starting.cancel()
        if self._stop_pixels:
            self._stop_pixels()
        self._latest = self._stop_pixels = None

    @callback
    def _async_restart(self) -> None:
        self._async_pause()
        runtime = self._target.runtime
        self._starting = runtime.entry.async_create_background_task(runtime.hass, self._async_start(), "geometry")

    async def _async_start(self) -> None:
        target, runtime = self._target, self._target.runtime
        self._geometry = await self._async_geometry() if self._shaped else None
        whole = self._geometry is not None
        if isinstance(runtime, JoinedRuntime):
            self._stop_pixels = JoinedPicture(target, runtime, self._async_take, whole=whole).async_stop
            return

        @callback
        def take(picture: Picture) -> None:
            self._async_take(own_canvas(target).pick_from(picture.pixels) if whole else picture.pixels)

        self._stop_pixels = stream_for(runtime, target.light, whole=whole).async_watch(target.light, take)

    async def _async_geometry(self) -> Message | None:
        """A map's points come from its board, which may be away."""
        while True:
            try:
                drawn = await async_drawn(self._target)
            except HomeAssistantError as error:
                LOGGER.debug("No shape for %s: %s", self._target.entity_id, error)
                await asyncio.sleep(RETRY_S)
            else:
                return drawn and geometry_of(*drawn)

    @callback
    def _async_take(self, pixels: bytes) -> None:
        self._latest = pixels
        self._async_send()

    @callback
    def _async_send(self) -> None:
        if self._latest is None:
            return
        now = {"marks": self._marks(), "geometry": self._geometry}
        changed = {part: value for part, value in now.items() if value != self._told[part]}
        self._told = now
        self._send({"pixels": b64encode(self._latest).decode(), **changed})
