"""The least and the most that a number can be. They decide where fixed point will do."""

import math
from collections.abc import Callable
from typing import NamedTuple

from .instructions import LARGEST_NUMBER, ZERO_DIVISOR

# A little under the end of 16.16, which leaves room for rounding.
FIXED_LIMIT = 32_000.0


def bounded(value: float) -> float:
    return min(max(value, -LARGEST_NUMBER), LARGEST_NUMBER)


def quotient(dividend: float, divisor: float) -> float:
    return dividend / (divisor or ZERO_DIVISOR)


def raised(base: float, exponent: float) -> float:
    """As the board works it out."""
    if base < 0 and exponent % 1:
        return 0.0
    try:
        return math.pow(base, exponent)
    except (OverflowError, ValueError):
        return -math.inf if base < 0 and exponent % 2 else math.inf


class Range(NamedTuple):
    low: float
    high: float

    @classmethod
    def around(cls, *values: float) -> "Range":
        return cls(bounded(min(values)), bounded(max(values)))

    @property
    def size(self) -> float:
        """The furthest from 0."""
        return max(-self.low, self.high)

    @property
    def least_size(self) -> float:
        return max(self.low, -self.high, 0.0)

    @property
    def fits(self) -> bool:
        return self.size <= FIXED_LIMIT

    def through(self, rising: Callable[[float], float]) -> "Range":
        return Range.around(rising(self.low), rising(self.high))

    def corners(self, other: "Range", function: Callable[[float, float], float]) -> "Range":
        """For a function that only rises or only falls with each of its arguments."""
        return Range.around(*(function(a, b) for a in self for b in other))

    def plus(self, other: "Range") -> "Range":
        return Range.around(self.low + other.low, self.high + other.high)

    def times(self, other: "Range") -> "Range":
        return self.corners(other, lambda a, b: a * b)

    def over(self, other: "Range") -> "Range":
        if other.least_size > 0:
            return self.corners(other, quotient)
        return self.times(Range(-LARGEST_NUMBER if other.low < 0 else 0, LARGEST_NUMBER))

    def absolute(self) -> "Range":
        return Range(self.least_size, self.size)

    def to_the(self, exponent: "Range") -> "Range":
        sizes = self.absolute().corners(exponent, raised)
        if self.low >= 0:
            return sizes
        is_broken = exponent.low == exponent.high and exponent.low % 1
        return Range(0 if is_broken else -sizes.high, sizes.high)


ANY = Range(-LARGEST_NUMBER, LARGEST_NUMBER)
UNIT = Range(0, 1)
