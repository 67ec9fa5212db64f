"""Whole parts and remainders."""

import math

from .arithmetic import add, choose, divide, multiply, negate, split_offset, subtract
from .graph import Number
from .logic import less
from .ranges import FIXED_LIMIT, Range
from .saturation import held

# A quotient's rounding, times this, is still within a step of fixed point.
_SMALL_DIVISOR = 2


def divides_the_wrap(value: float | None) -> bool:
    """Whether a remainder after this is the same when fixed point has wrapped."""
    return value is not None and 2**-8 <= value <= FIXED_LIMIT and math.frexp(value)[0] == 0.5


def floor(a: Number) -> Number:
    if a.whole:
        return a
    varying, offset = split_offset(a)
    if not a.uniform and not offset.fits and varying.fits:
        whole = add(floor(add(varying, remainder(offset, a.like(1)))), floor(offset))
    else:
        whole = a.graph.number("floor", (a,), a.range.through(math.floor), whole=True)
    a.graph.floored[whole] = a
    return whole


def difference(a: Number, b: Number) -> Number:
    """As `subtract`, and it knows that `a - floor(a)` is small."""
    return remainder(a, a.like(1)) if a.graph.floored.get(b) is a else subtract(a, b)


def ceil(a: Number) -> Number:
    return negate(floor(negate(a)))


def truncate(a: Number) -> Number:
    return floor(a) if a.whole or a.range.low >= 0 else choose(less(a, a.like(0)), ceil(a), floor(a))


def nearest(a: Number) -> Number:
    return a if a.whole else a.graph.number("round", (a,), a.range.through(round), whole=True)


def floor_divide(a: Number, b: Number) -> Number:
    if a.constant is not None and b.constant:
        return a.like(a.value // b.value)
    if a.whole and b.whole and not (a.uniform and b.uniform):
        # A quotient must not be so near to a whole number that rounding matters, as it can be with a large divisor.
        b = held(b, a.range.size + 1)
        if not b.fits:
            return nearest(divide(subtract(a, remainder(a, b)), b))
        if b.range.low > 0 and b.constant != 1:
            a = add(a, a.like(0.5))
    return floor(divide(a, b))


def remainder(a: Number, b: Number) -> Number:
    if b.constant == 0 or (a.whole and b.constant == 1):
        return a.like(0)
    if a.constant is not None and b.constant is not None:
        return a.like(a.value % b.value)
    if a.range.low >= 0 and a.range.high < b.range.low:
        return a
    whole = a.whole and b.whole
    known = Range(min(b.range.low + whole, 0), max(b.range.high - whole, 0))
    if b.uniform and not a.uniform and not divides_the_wrap(b.constant):
        varying, offset = split_offset(a)
        if is_reduced := not a.fits and b.fits:
            a = add(varying, remainder(offset, b))
        # Fixed point would round a divisor such as 0.1, and the error would grow with the quotient.
        is_rounded = is_reduced and not b.whole if b.constant is None else not (b.value * 256).is_integer()
        if b.range.least_size > 0 and (is_rounded or not a.fits):
            size = b.range.size
            if size <= _SMALL_DIVISOR and not b.whole and (b.constant is not None or not a.fits):
                return multiply(remainder(divide(a, b), a.like(1)), b)
            if 2 * size <= FIXED_LIMIT:
                # The quotient may be off by one, which the remainder below puts right.
                a = subtract(a, multiply(floor(divide(a, b)), b)).known_within(Range(-2 * size, 2 * size))
    return a.graph.number("remainder", (a, b), known, whole=whole)
