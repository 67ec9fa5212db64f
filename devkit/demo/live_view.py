"""Draws each strip in the terminal, from the pulses on the tap, and under them each joined light's canvas."""

import asyncio
import shutil
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from math import inf

import numpy as np
from aioesphomeapi.core import APIConnectionError
from numpy.typing import NDArray

from ..control import Control
from ..firmware import Firmware
from ..pulses import WireError
from ..strip import Frame, StripModel
from .console import Console
from .wiring import Part, Strip, Wiring, wiring_of

_FRAME_S = 1 / 20
_ASK_EVERY_S = 1.0
_SCREEN_GAMMA = 2.2
_UNLIT = 24  # A dark pixel stays visible, so that the strip's length shows.
_LONGEST_LABEL = 28

# A row for each pixel: red, green and blue, from 0 to 1.
type Light = NDArray[np.float64]
# What a line shows: pixels, or why there are none.
type Sight = Frame | Light | str


class _Board:
    """It is asked what is on each pin, since that can be changed from Home Assistant."""

    def __init__(self, firmware: Firmware) -> None:
        self.wiring = Wiring()
        self._firmware = firmware
        self._control: Control | None = None

    async def ask(self) -> None:
        with suppress(APIConnectionError, TimeoutError):
            self._control = self._control or Control(self._firmware.port)
            if not self._control.api.is_connected:
                await self._control.connect()
            self.wiring = wiring_of(await self._control.all_items())

    def look_at(self, strip: Strip) -> Frame | str:
        if not self._firmware.running:
            return "no power"
        if (transmission := self._firmware.tap.latest(strip.pin)) is None:
            return ""
        try:
            return StripModel(strip.chip, strip.length).latch(transmission)
        except WireError as error:
            return str(error)

    async def close(self) -> None:
        if self._control:
            await self._control.close()


class LiveView:
    """With `later` boards, each strip has its board's number before it."""

    def __init__(self, first: Firmware, console: Console, *, later: Sequence[Firmware] = ()) -> None:
        self._boards = [_Board(firmware) for firmware in (first, *later)]
        self._console = console
        self._asked_at = -inf

    async def play(self, seconds: float) -> None:
        if (now := asyncio.get_running_loop().time()) > self._asked_at + _ASK_EVERY_S:
            self._asked_at = now
            await asyncio.gather(*(board.ask() for board in self._boards))
        for _ in range(round(seconds / _FRAME_S)):
            rows = [(label[:_LONGEST_LABEL], sight) for label, sight in self._rows()]
            width = max((len(label) for label, _ in rows), default=0)
            room = max(shutil.get_terminal_size().columns - width - 2, 1)
            self._console.show([f"{label:{width}} {_draw(sight, room)}" for label, sight in rows])
            await asyncio.sleep(_FRAME_S)

    async def close(self) -> None:
        for board in self._boards:
            await board.close()

    def _rows(self) -> list[tuple[str, Sight]]:
        rows: list[tuple[str, Sight]] = []
        joined: dict[str, list[tuple[Part, Frame | str]]] = defaultdict(list)
        for number, board in enumerate(self._boards, 1):
            prefix = f"{number} " if len(self._boards) > 1 else ""
            sights = {strip.pin: board.look_at(strip) for strip in board.wiring.strips}
            rows += [(prefix + strip.label, sights[strip.pin]) for strip in board.wiring.strips]
            for part in board.wiring.parts:
                joined[part.joined].append((part, sights[part.pin]))
        return [*rows, *map(_joined_row, joined.values())]


def _joined_row(parts: Sequence[tuple[Part, Frame | str]]) -> tuple[str, Sight]:
    """The boards don't know a joined light's name, so it goes by its parts'."""
    parts = sorted(parts, key=lambda pair: pair[0].offset)
    canvas = np.zeros((max(part.canvas for part, _ in parts), 3))
    for part, sight in parts:
        if isinstance(sight, Frame):
            canvas[part.offset : part.offset + len(part.pixels)] = _light_of(sight)[part.pixels]
    return " + ".join(part.name for part, _ in parts), canvas


def _light_of(frame: Frame) -> Light:
    light = frame.values / frame.chip.full
    return np.asarray(np.minimum(light[:, :3] + light[:, 3:].sum(axis=1, keepdims=True), 1))


def _draw(sight: Sight, room: int) -> str:
    if isinstance(sight, str):
        return sight
    return draw_frame(sight, room) if isinstance(sight, Frame) else _draw_light(sight, room)


def draw_frame(frame: Frame, room: int) -> str:
    return _draw_light(_light_of(frame), room)


def _draw_light(light: Light, room: int) -> str:
    """One character a pixel. Where they don't fit, a character shows the brightest values of those that it covers."""
    if len(light) > room:
        light = np.maximum.reduceat(light, np.arange(room) * len(light) // room)
    colors = np.rint(_UNLIT + (255 - _UNLIT) * light ** (1 / _SCREEN_GAMMA)).astype(int).tolist()
    return "".join(f"\x1b[38;2;{red};{green};{blue}m▆" for red, green, blue in colors) + "\x1b[0m"
