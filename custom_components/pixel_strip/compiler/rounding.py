"""Whole parts and remainders."""

import math

from .arithmetic import add, choose, divide, multiply, negate, split_offset, subtract
from .graph import Number
from .logic import less
from .ranges import FIXED_LIMIT, Range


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
    if a.whole and b.whole and b.range.low > 0 and b.constant != 1 and not (a.uniform and b.uniform):
        a = add(a, a.like(0.5))  # So that no quotient is near enough to a whole number for rounding to matter.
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
        if not a.fits and b.fits:
            a = add(varying, remainder(offset, b))
        # Fixed point would round a divisor such as 0.1, and the error would grow with the quotient.
        is_rounded = b.constant is not None and not (b.value * 256).is_integer()
        if not whole and b.range.least_size > 0 and (is_rounded or not a.fits):
            return multiply(remainder(divide(a, b), a.like(1)), b)
    return a.graph.number("remainder", (a, b), known, whole=whole)
