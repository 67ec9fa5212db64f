"""Where on which strip each of a light's own pixels is."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...client.protocol import gaps
from ...joined.runtime import AnyRuntime, JoinedRuntime
from ...runtime import Runtime


class Wire(NamedTuple):
    board: Runtime
    strip: str


class Led(NamedTuple):
    wire: Wire
    pixel: int  # Counted as zones are, so the board itself allows for a strip's `reverse` and `skip`.


def _on_board(board: Runtime, light_id: str) -> list[Led | None]:
    """Of a mirrored zone, the first half."""
    state = board.state
    strip, zone = state.strip_of(light_id), state.zones.get(light_id)
    first = zone.first if zone else 0
    pixels = range(first, first + state.own_length_of(light_id))
    dark = {pixel for start, last in gaps.from_field(strip.gaps) for pixel in range(start, last + 1)}
    wire = Wire(board, strip.id)
    leds = [None if pixel in dark else Led(wire, pixel) for pixel in pixels]
    return leds[::-1] if zone and zone.layout == "reversed" else leds


def leds_of(runtime: AnyRuntime, light_id: str) -> list[Led | None]:
    """None for a pixel that can't be lit: one in a gap, in a joined light's space, or on a part that is away."""
    if not isinstance(runtime, JoinedRuntime):
        return _on_board(runtime, light_id)
    leds: list[Led | None] = [None] * runtime.length
    for part in runtime.reachable:
        own = _on_board(part.board, part.light_id)
        leds[part.slice.offset : part.slice.offset + len(own)] = own[::-1] if part.slice.backwards else own
    return leds


def spans_of(leds: Sequence[Led | None], pixels: range) -> dict[Wire, range]:
    """What to light for these pixels. A strip's test pattern is one range, so it is the longest that they fill."""
    wanted: dict[Wire, list[int]] = {}
    for led in filter(None, leds[pixels.start : pixels.stop]):
        wanted.setdefault(led.wire, []).append(led.pixel)
    return {wire: _longest_run(found, _gaps_of(wire)) for wire, found in wanted.items()}


def count_lit(leds: Sequence[Led | None], pixels: range) -> int:
    spans = spans_of(leds, pixels)
    return sum(led.pixel in spans[led.wire] for led in filter(None, leds[pixels.start : pixels.stop]))


def _gaps_of(wire: Wire) -> list[gaps.Gap]:
    return gaps.from_field(wire.board.state.strips[wire.strip].gaps)


def _longest_run(pixels: Iterable[int], dark: Iterable[gaps.Gap]) -> range:
    """A run goes on across a gap, which the board keeps dark."""
    ordered = sorted(pixels)
    runs = gaps.merged([*((pixel, pixel) for pixel in ordered), *dark])
    longest = max(([pixel for pixel in ordered if first <= pixel <= last] for first, last in runs), key=len)
    return range(longest[0], longest[-1] + 1)
