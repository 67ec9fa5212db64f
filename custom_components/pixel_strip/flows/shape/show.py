"""Lights some of a light's pixels with the test pattern, on any number of strips, and keeps the rest dark."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from itertools import cycle
from time import monotonic
from typing import NamedTuple

from homeassistant.core import HomeAssistant

from ...client import PixelStripError
from ..checks import SHOW_S, StripPattern
from ..part_show import PRIORITY
from .leds import Led, Wire, spans_of


class Film(NamedTuple):
    """Pixels that are lit in turn, over and over. One frame stands still."""

    frames: Sequence[range]
    frame_s: float = 0


class PixelShow:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._patterns: dict[Wire, StripPattern] = {}
        self._spans: dict[Wire, range] = {}
        self._shaded: set[Wire] = set()
        self._player: asyncio.Task[None] | None = None

    @property
    def _has_lasted(self) -> bool:
        return bool(self._patterns) and all(pattern.has_lasted for pattern in self._patterns.values())

    async def show(self, leds: Sequence[Led | None], film: Film) -> None:
        """Returns once the first frame shows. If a board fails, nothing does."""
        self._stop_player()
        wires = {led.wire for led in leds if led}
        await self._release(self._patterns.keys() - wires)
        try:
            # No test pattern is all dark, so a black notification hides the strips that have nothing to show.
            self._shaded |= wires
            await asyncio.gather(*(_shade(wire, SHOW_S) for wire in wires))
            await self._draw(wires, spans_of(leds, film.frames[0]))
        except PixelStripError:
            await self.end()
            raise
        if len(film.frames) > 1:
            self._player = self._hass.async_create_background_task(self._play(leds, film), "show a light's shape")

    async def has_lasted(self) -> bool:
        """Whether the frame has shown ever since it was asked for."""
        try:
            # A power cut isn't noticed until the board is spoken to.
            await asyncio.gather(*(pattern.send() for pattern in self._patterns.values() if self._has_lasted))
        except PixelStripError:
            return False
        return self._has_lasted

    async def end(self) -> None:
        self._stop_player()
        await self._release(set(self._shaded))

    def _stop_player(self) -> None:
        if self._player:
            self._player.cancel()
            self._player = None

    async def _draw(self, wires: set[Wire], spans: dict[Wire, range]) -> None:
        self._spans = spans
        for wire in wires:
            if wire in self._patterns:
                self._patterns[wire].async_forget()
            where = {"first": span[0], "last": span[-1]} if (span := spans.get(wire)) else {}
            self._patterns[wire] = StripPattern(wire.board, wire.strip, "range" if where else "none", where)
        await asyncio.gather(*(self._patterns[wire].send() for wire in wires))

    async def _play(self, leds: Sequence[Led | None], film: Film) -> None:
        """Until the time is up, a board fails, or another dialog takes one of the strips."""
        ends, frames = monotonic() + SHOW_S, cycle((*film.frames[1:], film.frames[0]))
        await asyncio.sleep(film.frame_s)
        with suppress(PixelStripError):
            while self._has_lasted and monotonic() < ends:
                began, spans = monotonic(), spans_of(leds, next(frames))
                await self._draw({*self._spans, *spans}, spans)
                await asyncio.sleep(began + film.frame_s - monotonic())
        self._player = None
        await self.end()

    async def _release(self, wires: set[Wire]) -> None:
        self._shaded -= wires
        patterns = [self._patterns.pop(wire) for wire in wires if wire in self._patterns]
        await asyncio.gather(*(pattern.end() for pattern in patterns), *map(_end_shade, wires))


async def _shade(wire: Wire, seconds: int) -> None:
    await wire.board.client.notify(
        wire.strip, color=(0, 0, 0), pattern="solid", priority=PRIORITY, duration_ms=seconds * 1000
    )


async def _end_shade(wire: Wire) -> None:
    with suppress(PixelStripError):
        await _shade(wire, 0)
