"""The protocol's commands and questions for painted pixels."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import batched

from .change import JOINED, Change
from .errors import BadReplyError, RefusedError
from .lines import Fields, Line, write_color, write_data, write_request
from .outbox import Command
from .protocol.limits import MAX_PIXELS
from .session import Session

# With a white of 0, a strip's white LED gives what the other three have in common. Otherwise each drives its own LED.
type Rgbw = tuple[int, int, int, int]

WHITE_PAINT = "white_paint"
# Room in a request for all but its pixels or data.
OVERHEAD_BYTES = 256
PIXELS_A_RUN = 256
WHITES_A_QUESTION = 256


def _bytes(color: Sequence[int], channels: int) -> bytes:
    return bytes.fromhex(write_color(color) or "").ljust(4, b"\0")[:channels]


def _runs(pixels: Mapping[int, Sequence[int]], channels: int) -> Iterator[str]:
    if (lowest := min(pixels, default=0)) < 0:
        raise RefusedError("out_of_range", "pixels count from 0", "runs", str(lowest))
    runs: list[tuple[int, bytearray]] = []
    for index in sorted(pixels):
        if not runs or index != runs[-1][0] + len(runs[-1][1]) // channels or index - runs[-1][0] >= PIXELS_A_RUN:
            runs.append((index, bytearray()))
        runs[-1][1].extend(_bytes(pixels[index], channels))
    # The farthest first: if any pixel is past the end, the first request is refused and nothing has changed.
    return (f"{first}:{write_data(bytes(data))}" for first, data in reversed(runs))


def _lists(parts: Iterable[str], room: int) -> list[str]:
    lists: list[str] = []
    for part in parts:
        if lists and len(lists[-1]) + 1 + len(part) <= room:
            lists[-1] += f",{part}"
        else:
            lists.append(part)
    return lists


def _paints(line: Line) -> list[Rgbw]:
    if len(data := line.data("pixels")) % 4:
        raise line.unreadable("pixels")
    return [(red, green, blue, white) for red, green, blue, white in batched(data, 4, strict=True)]


def has_white(colors: Iterable[Sequence[int] | None]) -> bool:
    return any(color and any(color[3:]) for color in colors)


class Painting(Session):
    async def paint(
        self,
        light: str,
        pixels: Mapping[int, Sequence[int]],
        *,
        background: Sequence[int] | None = None,
        transition_ms: int | None = None,
        change: Change | None = None,
    ) -> None:
        """Paints the pixels with these indexes, in as many requests as that takes. Colours have 3 or 4 channels."""
        channels = 4 if has_white([background, *pixels.values()]) else 3
        if channels == 4:
            self.require(WHITE_PAINT, "a white channel")
        shared: Fields = {
            "transition_ms": transition_ms,
            "channels": channels if channels == 4 else None,
            "resume": self.state.has(WHITE_PAINT) or None,
            **(change.fields(self.state) if change else {}),
        }
        # A change may name every light of the board.
        room = self.state.board.max_request - OVERHEAD_BYTES - len(write_request("", shared))
        fill = None if background is None else _bytes(background, channels).hex()
        for runs in _lists(_runs(pixels, channels), room) or [""]:
            await self._command(Command("paint", {"light": light, "runs": runs or None, "background": fill, **shared}))
            fill = None

    async def paint_canvas(self, joined: int, canvas: int, pixels: Mapping[int, Sequence[int]]) -> None:
        """Gives the board all of a joined light's painting, to scroll. Pixels that are left out are black."""
        self.require(JOINED, "a joined light's painting")
        channels = 4 if has_white(pixels.values()) else 3
        shared: Fields = {"joined": joined, "canvas": canvas, "channels": channels if channels == 4 else None}
        lists = _lists(_runs(pixels, channels), self.state.board.max_request - OVERHEAD_BYTES) or [""]
        for index, runs in enumerate(lists):
            await self._command(Command("paint_canvas", {**shared, "runs": runs or None, "fresh": not index or None}))

    async def painting(self, light: str) -> list[Rgbw]:
        """The pixels that the next stroke would be added to. Painting them again gives the same painting."""
        self.require(WHITE_PAINT, "reading a painting")
        pixels: list[Rgbw] = []
        while True:
            line = (await self._ask("painting", {"light": light, "offset": len(pixels)})).only("painting")
            pixels += (page := _paints(line))
            if len(pixels) >= (length := line.number("length")):
                return pixels[:length]
            if not page or length > MAX_PIXELS:
                raise BadReplyError("the painting doesn't end")

    async def whites(self, light: str, kelvins: Iterable[int]) -> dict[int, Rgbw]:
        """The paint for each of these temperatures, as this light mixes it."""
        paints: dict[int, Rgbw] = {}
        for some in batched(sorted(set(kelvins)), WHITES_A_QUESTION, strict=False):
            self.require(WHITE_PAINT, f"{some[0]} K")
            line = (await self._ask("whites", {"light": light, "kelvins": ",".join(map(str, some))})).only("whites")
            if len(mixed := _paints(line)) != len(some):
                raise line.unreadable("pixels")
            paints.update(zip(some, mixed, strict=True))
        return paints
