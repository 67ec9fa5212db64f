"""Sums, products and quotients, arranged so that little is left to do for each pixel.

A value that differs by pixel is kept as `varying * factor + offset`, where the last two are the same for all pixels. So
`(p.x + p.time) / 10` is one instruction a pixel, and `p.time` meets fixed point only after it has been scaled.
"""

from collections.abc import Callable

from .graph import Number
from .instructions import ZERO_DIVISOR
from .ranges import Range, quotient

# How deep a factor is pushed into a sum that is too large for fixed point.
_DEPTH = 6


def split_offset(a: Number) -> tuple[Number, Number]:
    """Return what differs by pixel, and what is added to that for all."""
    if a.uniform:
        return a.like(0), a
    return (a.args[0], a.args[1]) if a.op == "add" and a.args[1].uniform else (a, a.like(0))


def split_factor(a: Number) -> tuple[Number, Number]:
    return (a.args[0], a.args[1]) if a.op == "multiply" and a.args[1].uniform else (a, a.like(1))


def _sum(a: Number, b: Number) -> Number:
    if a.constant == 0 or b.constant == 0:
        return b if a.constant == 0 else a
    return a.graph.number("add", (a, b), a.range.plus(b.range), whole=a.whole and b.whole)


def _product(a: Number, b: Number) -> Number:
    if b.constant == 1:
        return a
    known = a.range.absolute().times(a.range.absolute()) if a is b else a.range.times(b.range)
    product = a.graph.number("multiply", (a, b), known, whole=a.whole and b.whole)
    place, offset = split_offset(a)
    if place.op == "index" and (whole_light := _times_count(b, offset.constant == 0)) is not None:
        product.known_within(Range.around(0, 1, *offset.range).times(whole_light))
    return product


def _times_count(factor: Number, may_be_one_less: bool, depth: int = _DEPTH) -> Range | None:
    """If a factor divides by `p.count`, return its range without that. It tells that `p.index / p.count` is small."""
    if depth == 0 or factor.op not in ("multiply", "divide"):
        return None
    a: Number = factor.args[0]
    b: Number = factor.args[1]
    is_one_less = b.op == "add" and b.args[0].op == "count" and b.args[1].constant == -1
    if factor.op == "divide" and (b.op == "count" or (is_one_less and may_be_one_less)):
        return a.range
    if (inner := _times_count(a, may_be_one_less, depth - 1)) is not None:
        return inner.times(b.range) if factor.op == "multiply" else inner.over(b.range)
    inner = _times_count(b, may_be_one_less, depth - 1) if factor.op == "multiply" else None
    return inner and inner.times(a.range)


def add(a: Number, b: Number) -> Number:
    if a.uniform and b.uniform:
        return _sum(a, b)
    (a_varying, a_offset), (b_varying, b_offset) = split_offset(a), split_offset(b)
    (a_base, a_factor), (b_base, b_factor) = split_factor(a_varying), split_factor(b_varying)
    if a_base is b_base:
        varying = _product(a_base, _sum(a_factor, b_factor)).known_within(a_varying.range.plus(b_varying.range))
    else:
        varying = _sum(a_varying, b_varying)
    return _sum(varying, _sum(a_offset, b_offset)).known_within(a.range.plus(b.range))


def negate(a: Number) -> Number:
    return multiply(a, a.like(-1))


def subtract(a: Number, b: Number) -> Number:
    return a.like(0) if a is b else add(a, negate(b))


def multiply(a: Number, b: Number, depth: int = _DEPTH) -> Number:
    if a.constant is not None or (a.uniform and not b.uniform):
        a, b = b, a
    if a.uniform:
        return _product(a, b)
    if b.uniform:
        return _scaled(a, b, multiply, depth).known_within(a.range.times(b.range))
    for large, other in ((a, b), (b, a)):
        if large.fits or not other.fits:
            continue
        varying, offset = split_offset(large)
        base, factor = split_factor(varying)
        if base.range.times(other.range).fits:
            product = add(multiply(_product(base, other), factor), multiply(other, offset))
            return product.known_within(a.range.times(b.range))
    return _product(a, b)


def _over(a: Number, b: Number) -> Range:
    if b.whole and b.range.least_size == 0:
        return a.range.times(Range(-1 if b.range.low < 0 else 0, 1 / ZERO_DIVISOR))
    return a.range.over(b.range)


def _quotient(a: Number, b: Number) -> Number:
    if a.constant is not None and b.constant is not None:
        return a.like(quotient(a.value, b.value))
    return a if b.constant == 1 else a.graph.number("divide", (a, b), _over(a, b))


def divide(a: Number, b: Number, depth: int = _DEPTH) -> Number:
    if b.constant == 0:
        b = b.like(ZERO_DIVISOR)
    if a.uniform or not b.uniform:
        return _quotient(a, b)
    return _scaled(a, b, divide, depth).known_within(_over(a, b))


def _scaled(a: Number, by: Number, scale: Callable[[Number, Number, int], Number], depth: int) -> Number:
    """Multiply or divide a value that differs by pixel by one that doesn't."""
    if by.constant == 1:
        return a
    base, factor = split_factor(a)
    factor = scale(factor, by, 0)
    if base is not a:
        return multiply(base, factor, depth)
    if depth > 0 and a.op == "add" and (not a.fits or (a.args[1].uniform and a.range.times(factor.range).fits)):
        return add(scale(a.args[0], by, depth - 1), scale(a.args[1], by, depth - 1))
    if depth > 0 and a.op == "choose" and not a.fits:
        return choose(a.args[0], scale(a.args[1], by, depth - 1), scale(a.args[2], by, depth - 1))
    return _quotient(a, by) if scale is divide and not a.fits else _product(a, factor)


def negated_condition(condition: Number) -> Number | None:
    """Return `c` if this is `1 - c`."""
    if condition.op != "add":
        return None
    for term, one in (condition.args, condition.args[::-1]):
        base, factor = split_factor(term)
        if one.constant == 1 and factor.constant == -1 and is_condition(base):
            return base
    return None


def is_condition(a: Number) -> bool:
    """Whether it can only be 0 or 1."""
    return a.whole and a.range.low >= 0 and a.range.high <= 1


def choose(condition: Number, a: Number, b: Number) -> Number:
    if condition.constant is not None or a is b:
        return a if condition.constant else b
    if (a.constant, b.constant) == (1, 0):
        return condition
    if (opposite := negated_condition(condition)) is not None:
        condition, a, b = opposite, b, a
    return a.graph.number("choose", (condition, a, b), Range.around(*a.range, *b.range), whole=a.whole and b.whole)
