"""Polls a board for its lights' live pictures while any card shows one. All cards share the one poll."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import replace
from math import ceil

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.util.hass_dict import HassKey

from ..client import SHAPES, Picture, PixelStripError
from ..client.protocol.limits import MAX_PIXELS, MAX_REPLY_PIXELS
from ..const import DOMAIN, LOGGER
from ..runtime import Runtime
from .canvas import MOST_PIXELS

PERIOD_S = 0.05
# The least pause between a reply and the next request, however slowly the board answers.
REST_S = 0.01
LONGEST_REST_S = 1
RETRY_S = 0.25
# Of a picture that isn't scaled down, one reply holds this many pixels, and a board gives one such reply a period.
PIXELS_A_PERIOD = MAX_REPLY_PIXELS

type Viewer = Callable[[Picture], None]

STREAMS: HassKey[dict[tuple[Runtime, type], "PictureStream"]] = HassKey(f"{DOMAIN}_pictures")


class PictureStream:
    def __init__(self, runtime: Runtime) -> None:
        self._runtime = runtime
        self._viewers: dict[str, list[Viewer]] = {}
        self._latest: dict[str, Picture] = {}
        self._task: asyncio.Task[None] | None = None

    @classmethod
    def of(cls, runtime: Runtime) -> "PictureStream":
        streams = runtime.hass.data.setdefault(STREAMS, {})
        if (key := (runtime, cls)) not in streams:
            streams[key] = cls(runtime)
            runtime.entry.async_on_unload(lambda: streams.__delitem__(key))
        return streams[key]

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
            started = clock()
            due = self._next_after(started) if await self._ask() else self._retry_after(clock())
            await asyncio.sleep(max(due - clock(), self._rest_s(clock() - started)))

    def _next_after(self, started: float) -> float:
        # All boards are asked at the same moments, so that the parts of a joined light show the same one.
        period = PERIOD_S * self._periods()
        return (round(started / period) + 1) * period

    def _retry_after(self, now: float) -> float:
        self._latest.clear()
        return now + RETRY_S

    def _periods(self) -> int:
        return 1

    def _rest_s(self, _took_s: float) -> float:
        return REST_S

    async def _fetch(self, lights: Sequence[str]) -> dict[str, Picture]:
        return await self._runtime.client.pictures(lights)

    async def _ask(self) -> bool:
        if not self._runtime.available:
            return False
        try:
            pictures = await self._fetch(tuple(self._viewers))
        except PixelStripError as error:
            LOGGER.debug("No picture from %s: %s", self._runtime.entry.title, error)
            return False
        for light, picture in pictures.items():
            if light in self._viewers and picture != self._latest.get(light):
                self._latest[light] = picture
                for viewer in tuple(self._viewers[light]):
                    viewer(picture)
        return True


class WholePictureStream(PictureStream):
    """Long pictures that aren't scaled down. The more pixels they have together, the less often they are asked for."""

    def _periods(self) -> int:
        requests = sum(ceil(picture.length / PIXELS_A_PERIOD) for picture in self._latest.values())
        return max(requests, 1)

    def _rest_s(self, took_s: float) -> float:
        """A board that answers slowly is left alone for half of the time."""
        return max(REST_S, min(took_s, LONGEST_REST_S))

    async def _fetch(self, lights: Sequence[str]) -> dict[str, Picture]:
        return {light: await self._whole(light) for light in lights}

    async def _whole(self, light: str) -> Picture:
        """Its pages follow one another at once, so that they show nearly the same moment."""
        client = self._runtime.client
        head = await client.picture_range(light, 0, PIXELS_A_PERIOD)
        firsts = range(PIXELS_A_PERIOD, min(head.length, MAX_PIXELS), PIXELS_A_PERIOD)
        rest = [(await client.picture_range(light, first, PIXELS_A_PERIOD)).pixels for first in firsts]
        return replace(head, pixels=b"".join((head.pixels, *rest)))


def stream_for(runtime: Runtime, light: str, *, whole: bool) -> PictureStream:
    """With `whole`, the one that gives each of the light's pixels."""
    is_long = whole and runtime.state.has(SHAPES) and runtime.state.length_of(light) > MOST_PIXELS
    return (WholePictureStream if is_long else PictureStream).of(runtime)
