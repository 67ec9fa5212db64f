"""What can't light along a light's picture: its gaps, and a joined light's spaces."""

from collections.abc import Iterable
from functools import lru_cache

from ..client import Slice, State
from ..client.protocol.gaps import Gap, from_field
from ..client.protocol.limits import MAX_PIXELS
from ..joined.definition import ALIKE, Ref
from ..joined.parts import PlacedPart
from ..joined.runtime import JoinedRuntime
from .canvas import Canvas, Piece
from .target import Message, Target

_canvas = lru_cache(maxsize=32)(Canvas)


def ranges(runs: Iterable[Gap]) -> list[Message]:
    return [{"first": first, "last": last} for first, last in runs]


def gaps_along(state: State, light: str) -> tuple[Gap, ...]:
    """A strip's are all listed, also those past its end. A zone's count from its lowest pixel."""
    gaps = from_field(state.strip_of(light).gaps)
    if (zone := state.zones.get(light)) is None:
        return tuple(gaps)
    end = state.length_of(light) - 1
    clipped = ((max(first - zone.first, 0), min(last - zone.first, end)) for first, last in gaps)
    return tuple((first, last) for first, last in clipped if first <= last)


def _piece(part: PlacedPart) -> Piece:
    if part.runtime is None or part.light_id not in part.runtime.state.lights:
        return Piece(part.ref, part.length, part.slice, part.length)
    state, light = part.runtime.state, part.light_id
    layout = state.zones[light].layout if light in state.zones else "plain"
    return Piece(part.ref, part.length, part.slice, state.length_of(light), layout, gaps_along(state, light))


def _merit(part: PlacedPart) -> tuple[bool, bool, bool, int]:
    return part.reachable, part.shows_picture, part.in_picture, part.length


def is_alike(joined: JoinedRuntime) -> bool:
    """Each part of a light that has grown too long shows the whole picture too."""
    return joined.definition.mode == ALIKE or joined.length > MAX_PIXELS


def canvas_of(joined: JoinedRuntime) -> Canvas:
    """Of parts that are alike, it shows the longest that is lit and in the picture."""
    parts = sorted(joined.parts, key=_merit, reverse=True) if is_alike(joined) else joined.parts
    return _canvas(min(joined.length, MAX_PIXELS), tuple(map(_piece, parts)))


def own_canvas(target: Target) -> Canvas:
    """A strip's or a zone's own pixels, in their order, as a shape counts them."""
    state, light = target.runtime.state, target.light
    length, layout = state.own_length_of(light), state.zones[light].layout if light in state.zones else "plain"
    piece = Piece(
        Ref(target.runtime.mac, light), length, Slice(), state.length_of(light), layout, gaps_along(state, light)
    )
    return _canvas(length, (piece,))


def marks_of(target: Target, *, own: bool) -> Message | None:
    """With `own`, they count in a zone's own pixels, and not along its strip."""
    runtime = target.runtime
    if own or isinstance(runtime, JoinedRuntime):
        canvas = canvas_of(runtime) if isinstance(runtime, JoinedRuntime) else own_canvas(target)
        length, gaps, spaces = canvas.length, ranges(canvas.gaps), ranges(canvas.spaces)
    elif target.light in runtime.state.lights:
        length, gaps, spaces = (
            runtime.state.length_of(target.light),
            ranges(gaps_along(runtime.state, target.light)),
            [],
        )
    else:
        return None
    return {"length": length, "gaps": gaps, "spaces": spaces} if gaps or spaces else None
