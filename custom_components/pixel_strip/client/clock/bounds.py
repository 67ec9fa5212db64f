"""Every offset and rate that a board's clock can have, given the exchanges so far.

A board reads its clock after a question was sent and before the reply came, which bounds the offset on both sides.
The pairs of offset and rate that fit all exchanges form a convex polygon. Time shears it, and each exchange may cut
a piece off, so in effect only the quickest ways there and back count.
"""

from itertools import pairwise
from typing import NamedTuple

# How quickly a crystal's rate may change, as it does with temperature: 1.5 ppm in five minutes.
WANDER_PPM_A_SECOND = 0.005
# That is allowed for ahead and in steps, as each one adds two corners.
WANDER_STEP_S = 60
# What the polygon is wider than this is taken to be delay that every exchange has.
CORE_US = 1000


class Point(NamedTuple):
    offset_us: float  # The client's clock less the board's.
    rate_ppm: float  # How much faster the client's runs.


class Bounds:
    """Holds for the board's time `uptime_us`."""

    def __init__(self, uptime_us: int, least: Point, most: Point) -> None:
        self.uptime_us = self._widened_until_us = uptime_us
        # Anticlockwise, with the offset to the right.
        self._corners = [least, Point(most.offset_us, least.rate_ppm), most, Point(least.offset_us, most.rate_ppm)]

    def advance(self, uptime_us: int) -> None:
        if uptime_us > self._widened_until_us:
            until_us = uptime_us + WANDER_STEP_S * 1_000_000
            self._widen((until_us - self._widened_until_us) / 1e6 * WANDER_PPM_A_SECOND)
            self._widened_until_us = until_us
        seconds, self.uptime_us = (uptime_us - self.uptime_us) / 1e6, uptime_us
        self._corners = [Point(offset + rate * seconds, rate) for offset, rate in self._corners]

    def narrow(self, least_us: float, most_us: float) -> bool:
        """Keeps what has an offset between these. False, and no change, if nothing has."""
        corners = _cut(_cut(self._corners, least_us, 1), most_us, -1)
        self._corners = corners or self._corners
        return bool(corners)

    def centre(self) -> Point:
        """The best guess: the centre of area of what is left without the delay that every exchange has.

        That delay leaves room for rates that the quickest exchanges speak against.
        """
        first, *rest = self._core()
        spokes = [(offset - first.offset_us, rate - first.rate_ppm) for offset, rate in rest]
        area = offset = rate = 0.0
        for (x1, y1), (x2, y2) in pairwise(spokes):
            area += (triangle := abs(x1 * y2 - x2 * y1))
            offset += triangle * (x1 + x2) / 3
            rate += triangle * (y1 + y2) / 3
        return Point(first.offset_us + offset / area, first.rate_ppm + rate / area) if area else first

    def reach(self, point: Point) -> Point:
        """The most by which `point` can be wrong."""
        offsets, rates = zip(*self._corners, strict=True)
        return Point(
            max(point.offset_us - min(offsets), max(offsets) - point.offset_us),
            max(point.rate_ppm - min(rates), max(rates) - point.rate_ppm),
        )

    def _core(self) -> list[Point]:
        """The polygon with both sides moved in by the same time, until it is at most CORE_US wide."""
        rows = [(rate, *self._offsets_at(rate)) for rate in sorted({rate for _, rate in self._corners})]
        delay_us = (max(most - least for _, least, most in rows) - CORE_US) / 2
        if delay_us <= 0:
            return self._corners
        rows = [(rate, least + delay_us, most - delay_us) for rate, least, most in rows]
        left = [Point(least, rate) for rate, least, most in rows if least < most]
        right = [Point(most, rate) for rate, least, most in rows if least < most]
        for (rate, least, most), (next_rate, next_least, next_most) in pairwise(rows):
            if (least < most) != (next_least < next_most):
                share = (most - least) / (most - least - next_most + next_least)
                tip = Point(least + share * (next_least - least), rate + share * (next_rate - rate))
                right.insert(len(right) if least < most else 0, tip)
        return right + left[::-1]

    def _offsets_at(self, rate_ppm: float) -> tuple[float, float]:
        """The least and the most."""
        offsets = [offset for offset, rate in self._corners if rate == rate_ppm]
        for (x1, y1), (x2, y2) in pairwise(self._corners + self._corners[:1]):
            if y1 < rate_ppm < y2 or y2 < rate_ppm < y1:
                offsets.append(x1 + (x2 - x1) * (rate_ppm - y1) / (y2 - y1))
        return min(offsets), max(offsets)

    def _widen(self, ppm: float) -> None:
        left = self._corners.index(min(self._corners))
        ring = self._corners[left:] + self._corners[: left + 1]
        right = ring.index(max(ring))
        lower = [Point(offset, rate - ppm) for offset, rate in ring[: right + 1]]
        self._corners = lower + [Point(offset, rate + ppm) for offset, rate in ring[right:]]


def _cut(corners: list[Point], edge_us: float, side: int) -> list[Point]:
    """What lies to the right of an offset for a `side` of 1, and to the left for -1."""
    kept = []
    for before, corner in zip(corners[-1:] + corners, corners, strict=False):
        inside = side * (corner.offset_us - edge_us) > 0
        if inside != (side * (before.offset_us - edge_us) > 0):
            share = (edge_us - before.offset_us) / (corner.offset_us - before.offset_us)
            kept.append(Point(edge_us, before.rate_ppm + share * (corner.rate_ppm - before.rate_ppm)))
        if inside:
            kept.append(corner)
    return kept
