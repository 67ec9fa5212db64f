"""Polls a board for its lights' live pictures while any card shows one. All cards share the one poll."""

import asyncio
from collections.abc import Callable

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.util.hass_dict import HassKey

from ..client import Picture, PixelStripError
from ..const import DOMAIN, LOGGER
from ..runtime import Runtime

PERIOD_S = 0.05
# The least pause between a reply and the next request, however slowly the board answers.
REST_S = 0.01
RETRY_S = 0.25

type Viewer = Callable[[Picture], None]

STREAMS: HassKey[dict[Runtime, "PictureStream"]] = HassKey(f"{DOMAIN}_pictures")


class PictureStream:
    def __init__(self, runtime: Runtime) -> None:
        self._runtime = runtime
        self._viewers: dict[str, list[Viewer]] = {}
        self._latest: dict[str, Picture] = {}
        self._task: asyncio.Task[None] | None = None

    @classmethod
    def of(cls, runtime: Runtime) -> "PictureStream":
        streams = runtime.hass.data.setdefault(STREAMS, {})
        if runtime not in streams:
            streams[runtime] = cls(runtime)
            runtime.entry.async_on_unload(lambda: streams.__delitem__(runtime))
        return streams[runtime]

    @callback
    def async_watch(self, light: str, viewer: Viewer) -> CALLBACK_TYPE:
        """Gives `viewer` the light's picture, and then each that differs. Returns a function that stops this."""
        self._viewers.setdefault(light, []).append(viewer)
        if light in self._latest:
            viewer(self._latest[light])
        if self._task is None or self._task.done():
            entry = self._runtime.entry
            self._task = entry.async_create_background_task(self._runtime.hass, self._run(), f"picture {entry.title}")

        @callback
        def leave() -> None:
            self._viewers[light].remove(viewer)
            if not self._viewers[light]:
                del self._viewers[light]
                self._latest.pop(light, None)

        return leave

    async def _run(self) -> None:
        clock = asyncio.get_running_loop().time
        while self._viewers:
            # All boards are asked at the same moments, so that the parts of a joined light show the same one.
            due = (round(clock() / PERIOD_S) + 1) * PERIOD_S
            if not await self._ask():
                self._latest.clear()
                due = clock() + RETRY_S
            await asyncio.sleep(max(due - clock(), REST_S))

    async def _ask(self) -> bool:
        if not self._runtime.available:
            return False
        try:
            pictures = await self._runtime.client.pictures(tuple(self._viewers))
        except PixelStripError as error:
            LOGGER.debug("No picture from %s: %s", self._runtime.entry.title, error)
            return False
        for light, picture in pictures.items():
            if light in self._viewers and picture != self._latest.get(light):
                self._latest[light] = picture
                for viewer in tuple(self._viewers[light]):
                    viewer(picture)
        return True
