"""Picks the whole numbers of RMT ticks that leave the widest margin within a chip's timing windows."""

from collections.abc import Iterator
from dataclasses import dataclass

PS_A_SECOND = 10**12
MAX_TICKS = 2**15 - 1  # An RMT duration has 15 bits, and zero ends the transmission.


@dataclass(frozen=True)
class Window:
    """How long a pulse may last."""

    min_ps: int
    max_ps: int
    typ_ps: int | None = None


@dataclass(frozen=True)
class Limits:
    """All that a datasheet asks of the wire."""

    t0h: Window
    t0l: Window
    t1h: Window
    t1l: Window
    reset_ps: int
    period: Window = Window(0, PS_A_SECOND)


@dataclass(frozen=True)
class Timing:
    """Whole ticks of a clock, and the smallest distance from a pulse to the edge of its window."""

    resolution_hz: int
    t0h_ticks: int
    t0l_ticks: int
    t1h_ticks: int
    t1l_ticks: int
    reset_ticks: int
    margin_ps: int

    @property
    def shortest_bit_ns(self) -> float:
        """The period of the quicker of the two bits."""
        return min(self.t0h_ticks + self.t0l_ticks, self.t1h_ticks + self.t1l_ticks) * 1e9 / self.resolution_hz


class NoTimingError(Exception):
    """No whole ticks keep every limit. `limit` names the one that can't be met."""

    def __init__(self, limit: str, message: str) -> None:
        super().__init__(message)
        self.limit = limit


def _ns(time_ps: float) -> str:
    return f"{time_ps / 1000:g} ns"


def _ticks_within(window: Window, tick_ps: int, margin_ps: int = 0) -> range:
    first = -(-(window.min_ps + margin_ps) // tick_ps)
    return range(max(first, 1), min((window.max_ps - margin_ps) // tick_ps, MAX_TICKS) + 1)


def _either_side(time_ps: int, ticks: range, tick_ps: int) -> set[int]:
    """Return the one or two of `ticks` that are nearest to a time."""
    return {min(max(time_ps // tick_ps + up, ticks[0]), ticks[-1]) for up in (0, 1)}


@dataclass(frozen=True)
class _Bit:
    """The high and the low of a zero or of a one. Only the period ties them together."""

    name: str
    high: Window
    low: Window
    period: Window
    tick_ps: int

    def margin_ps(self, window: Window, ticks: int) -> int:
        return min(ticks * self.tick_ps - window.min_ps, window.max_ps - ticks * self.tick_ps)

    def pairs(self, margin_ps: int, low_near_ps: int) -> Iterator[tuple[int, int]]:
        """Yield every high that leaves the margin, with the allowed lows that are nearest to a time."""
        lows = _ticks_within(self.low, self.tick_ps, margin_ps)
        shortest, longest = -(-self.period.min_ps // self.tick_ps), self.period.max_ps // self.tick_ps
        for high in _ticks_within(self.high, self.tick_ps, margin_ps):
            if allowed := range(max(lows.start, shortest - high), min(lows.stop, longest - high + 1)):
                yield from ((high, low) for low in _either_side(low_near_ps, allowed, self.tick_ps))

    def widest_margin_ps(self) -> int:
        pairs = list(self.pairs(0, (self.low.min_ps + self.low.max_ps) // 2))
        if not pairs:
            raise self.obstacle()
        return max(min(self.margin_ps(self.high, high), self.margin_ps(self.low, low)) for high, low in pairs)

    def choose(self, margin_ps: int) -> tuple[int, int]:
        """Break the tie: typical values first, then the high's margin, then the shortest low."""

        def cost(pair: tuple[int, int]) -> tuple[int, int, int, int]:
            high, low = pair
            off_typical = sum(
                abs(ticks * self.tick_ps - window.typ_ps)
                for window, ticks in ((self.high, high), (self.low, low))
                if window.typ_ps is not None
            )
            return off_typical, -self.margin_ps(self.high, high), low, high

        return min(self.pairs(margin_ps, self.low.typ_ps or 0), key=cost)

    def obstacle(self) -> NoTimingError:
        ticks = f"ticks of {_ns(self.tick_ps)}"
        highs, lows = (_ticks_within(window, self.tick_ps) for window in (self.high, self.low))
        for limit, window, found in ((f"{self.name}h", self.high, highs), (f"{self.name}l", self.low, lows)):
            if not found:
                span = f"{_ns(window.min_ps)} to {_ns(window.max_ps)}"
                return NoTimingError(limit, f"{limit} must be {span}, and no whole number of {ticks} is")
        shortest, longest = ((highs[end] + lows[end]) * self.tick_ps for end in (0, -1))
        both = f"in {ticks}, {self.name}h and {self.name}l add up to"
        if longest < self.period.min_ps:
            cause = f"at least {_ns(self.period.min_ps)}, but {both} at most {_ns(longest)}"
        elif shortest > self.period.max_ps:
            cause = f"at most {_ns(self.period.max_ps)}, but {both} at least {_ns(shortest)}"
        else:
            cause = f"{_ns(self.period.min_ps)} to {_ns(self.period.max_ps)}, and no whole number of {ticks} is"
        return NoTimingError("period", f"period must be {cause}")


def solve(limits: Limits, resolution_hz: int) -> Timing:
    """Return the ticks that keep every limit and leave the largest smallest margin to the four windows."""
    tick_ps, rest = divmod(PS_A_SECOND, resolution_hz)
    if rest:
        raise ValueError(f"A tick at {resolution_hz} Hz is not a whole number of picoseconds")
    zero = _Bit("t0", limits.t0h, limits.t0l, limits.period, tick_ps)
    one = _Bit("t1", limits.t1h, limits.t1l, limits.period, tick_ps)
    margin_ps = min(zero.widest_margin_ps(), one.widest_margin_ps())
    reset_ticks = -(-limits.reset_ps // tick_ps)
    return Timing(resolution_hz, *zero.choose(margin_ps), *one.choose(margin_ps), reset_ticks, margin_ps)
