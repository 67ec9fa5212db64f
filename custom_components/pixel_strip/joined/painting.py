"""Paints a joined light, and knows its whole painting.

A part holds only its own pixels, and loses them to a painting of its own. So Home Assistant stores the canvas, and
which parts have their share of it. Where such a part's pixels differ from the canvas, the part is right.
"""

import asyncio
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from homeassistant.core import callback

from ..client import Change, PixelStripError, UnreachableError, fold
from ..runtime import Runtime
from ..values import Rgbw
from ..values.painted import Paint, Unmixed, White, kelvins_in, mixed
from .canvas import BLACK, PAINTED, Canvas, shown_by
from .parts import PlacedPart
from .preset_body import painting_in

if TYPE_CHECKING:
    from .memory import Remembered
    from .runtime import JoinedRuntime

# As a pixel's white, it has the other three channels drive their own LEDs, as those of a plain colour do.
_DARK_WHITE = 1
# The parts are read again if one changes meanwhile, up to this many times in all.
_READINGS = 4


async def async_mixed_by(part: PlacedPart, pixels: Sequence[Unmixed]) -> list[Rgbw]:
    whites = await part.board.client.whites(part.light_id, kelvins_in(pixels))
    paints = [mixed(pixel, whites) for pixel in pixels]
    return paints if part.has_white else [(*each[:3], 0) if each[3] == _DARK_WHITE else each for each in paints]


class Painter:
    def __init__(self, joined: "JoinedRuntime", remembered: "Remembered") -> None:
        self._joined = joined
        self._remembered = remembered
        self._strokes = 0  # Those that are on their way.
        self._edits = 0  # Rises with each stroke and preset.
        self._preset = ""  # The folded name of the preset whose painting shows.
        self._unread: tuple[Runtime, str] | None = None  # A preset's body, which has yet to become the canvas.
        joined.async_listen(self._async_follow)

    @property
    def canvas(self) -> Canvas:
        if self._remembered.canvas is None:
            self._remembered.canvas = Canvas()
        return self._remembered.canvas

    @property
    def is_known(self) -> bool:
        """False until the joined light has had a painting, and while a preset's has yet to be read."""
        return self._remembered.canvas is not None and self._unread is None

    @property
    def _has_painting(self) -> bool:
        return bool(self._strokes) or self._joined.look_to_share().light.effect in PAINTED

    def shown_by(self, part: PlacedPart) -> list[int]:
        return shown_by(part.slice, part.length, self._joined.length)

    def holds_share(self, part: PlacedPart) -> bool:
        canvas = self._remembered.canvas
        return bool(
            canvas and part.ref not in self._joined.unpainted and canvas.holders.get(part.ref) == self._mark(part)
        )

    def _mark(self, part: PlacedPart) -> str:
        """A board that starts again may not have saved its painting."""
        place = (*part.slice, part.length, self._joined.length, part.has_white)
        return f"{part.board.state.storage.started} {' '.join(f'{figure:d}' for figure in place)}"

    @callback
    def async_note_share(self, part: PlacedPart) -> None:
        self._joined.unpainted.discard(part.ref)
        self.canvas.holders[part.ref] = self._mark(part)
        self._joined.house.memory.async_changed()

    @callback
    def _async_follow(self) -> None:
        joined = self._joined
        if canvas := self._remembered.canvas:
            lacking = joined.unpainted | {part.ref for part in joined.reachable if not part.in_picture}
            if [ref for ref in lacking if canvas.holders.pop(ref, None)]:
                joined.house.memory.async_changed()
        joined.unpainted.clear()
        if joined.lead and joined.lead.reported.stamp == joined.stamp and not self._strokes:
            self._follow_preset(joined.lead)

    def _follow_preset(self, lead: PlacedPart) -> None:
        """The boards paint a preset's painting themselves. It is saved only once it is read: it may be a step."""
        preset = lead.board.state.presets.get(lead.reported.preset) if lead.reported.effect in PAINTED else None
        before, self._preset = self._preset, fold(preset.name) if preset else ""
        if preset is None:
            return
        if self._preset != before:
            self._remembered.canvas, self._unread = Canvas(), (lead.board, preset.blob)
            self._edits += 1
        for part in self._joined.reachable:
            if part.in_picture and fold(part.reported.preset) == self._preset:
                self.canvas.holders[part.ref] = self._mark(part)

    async def async_get_ready(self) -> None:
        """Learns the painting that shows, before a stroke is added to it."""
        if self._has_painting and not self.is_known:
            await self.async_gather()

    async def async_gather(self) -> None:
        """Brings the canvas up to date with the boards."""
        await self._async_read_preset()
        if self._strokes:
            return
        is_first, edits = self._remembered.canvas is None, self._edits
        for _ in range(_READINGS):
            parts = [p for p in self._joined.reachable if self._is_current(p) and (is_first or self.holds_share(p))]
            # In `alike` several show one pixel, and the longest has the last word.
            parts.sort(key=lambda part: part.length)
            found = await asyncio.gather(*map(self._async_differences, parts))
            if edits != self._edits:
                return
            trusted = [each for part, each in zip(parts, found, strict=True) if self._is_unchanged(part)]
            if len(trusted) == len(parts):
                break
        pixels = self.canvas.pixels
        for differences in filter(None, trusted):
            pixels.update(differences)
            self._joined.house.memory.async_changed()

    def _is_unchanged(self, part: PlacedPart) -> bool:
        """An equal report won't do: between the two, the part may have shown a painting of its own."""
        return any(now.reported is part.reported and now.is_in_place for now in self._joined.reachable)

    def _is_current(self, part: PlacedPart) -> bool:
        light = part.reported
        has_latest = light.stamp == self._joined.stamp or self._joined.catching_up.awaits(part)
        return part.is_in_place and light.effect in PAINTED and has_latest

    async def _async_read_preset(self) -> None:
        while unread := self._unread:
            board, blob = unread
            painting: list[Rgbw] = []
            # If the preset or its board has gone, the parts still have their pixels.
            with suppress(PixelStripError):
                painting = painting_in(await board.library.bodies.async_get(board.shelf, blob))
            if self._unread is unread:
                self._unread = None
                self.canvas.pixels = Canvas.stretched(painting, self._joined.length).pixels
                self._joined.house.memory.async_changed()

    async def _async_differences(self, part: PlacedPart) -> dict[int, Rgbw]:
        indexes = self.shown_by(part)
        try:
            expected = await async_mixed_by(part, (self._remembered.canvas or Canvas()).at(indexes))
            found = await part.board.client.painting(part.light_id)
            await part.board.client.refresh()  # The pixels may have come ahead of the news that they are others.
        except UnreachableError:
            return {}
        return {
            index: pixel
            for index, wanted, pixel in zip(indexes, expected, found, strict=False)
            # A strip without white keeps a pixel's white mixed into its colour.
            if pixel != wanted and (part.has_white or not wanted[3])
        }

    def _new_ground(self) -> Unmixed:
        """What a new painting starts from: the plain colour that shows, or black."""
        light = self._joined.light
        if not light.on or light.shown_effect != "off":
            return BLACK
        red, green, blue, white = light.color
        return White(light.kelvin) if light.kelvin else (red, green, blue, white or _DARK_WHITE * all(light.color.rgb))

    def _mixer(self) -> PlacedPart:
        if not self._joined.reachable:
            raise UnreachableError("not connected")
        return self._joined.lead or self._joined.reachable[0]

    async def async_whites(self, kelvins: Iterable[int]) -> dict[int, Rgbw]:
        """As the lead mixes them."""
        part = self._mixer()
        return await part.board.client.whites(part.light_id, kelvins)

    async def async_read(self) -> list[Rgbw]:
        """The pixels that the next stroke would be added to, each as the part that shows it has mixed it."""
        mixer = self._mixer()
        if has_painting := self._has_painting:
            await self.async_gather()
        unmixed = (self.canvas if has_painting else Canvas(self._new_ground())).at(range(self._joined.length))
        shares = [(part, self.shown_by(part)) for part in sorted(self._joined.reachable, key=lambda part: part.length)]
        pixels = await async_mixed_by(mixer, unmixed)
        for part, indexes in shares:
            for index, pixel in zip(indexes, await async_mixed_by(part, [unmixed[i] for i in indexes]), strict=True):
                pixels[index] = pixel
        return pixels

    @contextmanager
    def stroke(self, pixels: Mapping[int, Unmixed], background: Paint | None) -> Iterator["Stroke"]:
        """Adds these to the canvas. Within the `with`, give the stroke to each part that is reachable."""
        joined = self._joined
        if background is not None or not self._has_painting:
            self._remembered.canvas = Canvas(self._new_ground() if background is None else background)
            self._unread = None
        canvas = self.canvas
        canvas.pixels.update(pixels)
        for ref in canvas.holders.keys() - {part.ref for part in joined.reachable}:
            del canvas.holders[ref]
        joined.house.memory.async_changed()
        self._preset = ""
        self._edits += 1
        self._strokes += 1
        try:
            yield Stroke(self, canvas, frozenset(pixels))
        finally:
            self._strokes -= 1
            self._async_follow()


class Stroke:
    """Pixels of a canvas on their way to the parts."""

    def __init__(self, painter: Painter, canvas: Canvas, indexes: frozenset[int]) -> None:
        self._painter = painter
        self._canvas = canvas
        self._indexes = indexes

    async def async_send(self, part: PlacedPart, change: Change, transition_ms: int | None) -> None:
        """A part that may lack earlier strokes gets all of its share."""
        painter, canvas = self._painter, self._canvas
        is_whole = not painter.holds_share(part)
        wanted = canvas.pixels if is_whole else self._indexes
        own = {pixel: index for pixel, index in enumerate(painter.shown_by(part)) if index in wanted}
        try:
            ground, *pixels = await async_mixed_by(
                part, [canvas.ground if is_whole else BLACK, *canvas.at(own.values())]
            )
            await part.board.client.paint(
                part.light_id,
                dict(zip(own, pixels, strict=True)),
                background=ground if is_whole else None,
                transition_ms=transition_ms,
                change=change,
            )
        except PixelStripError:
            canvas.holders.pop(part.ref, None)
            raise
        if is_whole and canvas is painter.canvas:
            painter.async_note_share(part)
