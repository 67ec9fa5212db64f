"""Puts the clip of a preset together from the paintings and zones in its body."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ..client import AUTO_DIRECTION, Color
from ..client.lines import Line, read_line
from ..client.protocol.limits import MAX_PIXELS
from .clips import PIXELS, Clip, ClipSpec, on_screen

SCROLLING = "scrolling_picture"
PAINTED = ("picture", SCROLLING)
_FRAMES_A_PIXEL = 3
# A board leaves out the fields of a look that have their default.
_DEFAULT_COLOR = "ffffff"


@dataclass(frozen=True, slots=True)
class Part:
    """The light that was saved, or one of its zones."""

    on: bool
    first: int
    length: int
    layout: str
    spec: ClipSpec
    painting: list[Color] = field(default_factory=list)

    def own_pixel(self, place: float) -> int | None:
        """Which pixel of its own clip shows at a place, counted in the pixels of the saved light."""
        share = (place - self.first) / max(self.length, 1)
        if not 0 <= share < 1:
            return None
        own = {"reversed": 1 - share, "mirrored": 2 * min(share, 1 - share)}.get(self.layout, share)
        return min(int(own * PIXELS), PIXELS - 1)


def _color(text: str) -> Color:
    return Color(*bytes.fromhex(text))


def _part(line: Line) -> Part:
    backdrop, sliders = line.text("backdrop", ""), line.text("sliders", "")
    spec = ClipSpec(
        line.text("effect", "off"),
        line.text("palette", "default"),
        _color(line.text("color", _DEFAULT_COLOR)),
        tuple(_color(color) for color in line.text("colors", "").split(",") if color),
        _color(backdrop) if backdrop else None,
        line.text("reverse", "0") == "1",
        line.text("direction", AUTO_DIRECTION),
        sliders=tuple(int(value) if value else None for value in sliders.split(",")) if sliders else (),
    )
    first, last = (line.number("from"), line.number("to")) if "from" in line.fields else (0, line.number("pixels") - 1)
    return Part(line.text("on", "1") == "1", first, last + 1 - first, line.text("layout", "plain"), spec)


def read_parts(body: bytes) -> list[Part]:
    """The light that was saved, and then its zones from the lowest up."""
    parts: list[Part] = []
    own_length = 0
    for line in map(read_line, body.decode(errors="replace").split("\n")):
        if line.word == "part":
            parts.append(_part(line))
            own_length = min(line.number("pixels"), MAX_PIXELS)
        elif line.word == "pixels" and parts:
            painting, data, size = parts[-1].painting, line.data("data"), line.number("channels")
            # A body leaves black stretches out, also one at the end.
            painting += [Color(0, 0, 0)] * (own_length - len(painting))
            first, run = line.number("first"), [Color(*data[at : at + size]) for at in range(0, len(data), size)]
            painting[first : first + len(run)] = run
    return parts


def painted_clip(painting: Sequence[Color], spec: ClipSpec) -> Clip:
    """Each pixel is the brightest of those that it stands for, so that a thin stroke isn't lost."""
    edges = [cell * len(painting) // PIXELS for cell in range(PIXELS + 1)]
    groups = (painting[start : max(end, start + 1)] for start, end in pairwise(edges))
    cells = [bytes(max((on_screen(color).rgb for color in group), key=sum)) for group in groups]
    if spec.effect != SCROLLING:
        return [b"".join(cells)]
    shifts = (frame // _FRAMES_A_PIXEL * (1 if spec.reverse else -1) for frame in range(PIXELS * _FRAMES_A_PIXEL))
    return [b"".join(cells[shift:] + cells[:shift]) for shift in shifts]


def stacked(layers: Iterable[tuple[Part, Clip]], whole: int) -> Clip:
    """The later lie on top."""
    return layered([([bytes(3)], 0)] * PIXELS, layers, [(cell + 0.5) * whole / PIXELS for cell in range(PIXELS)])


def layered(beneath: Sequence[tuple[Clip, int]], layers: Iterable[tuple[Part, Clip]], places: Sequence[float]) -> Clip:
    """Each pixel has its place along the saved light, and a clip's pixel that shows where no layer does."""
    sources = list(beneath)
    for part, clip in layers:
        for cell, place in enumerate(places):
            if (own := part.own_pixel(place)) is not None:
                sources[cell] = clip, own
    return [
        b"".join(clip[frame % len(clip)][3 * own : 3 * own + 3] for clip, own in sources)
        for frame in range(max(len(clip) for clip, _ in sources))
    ]
