"""Comparisons, and what picks between numbers. A condition is a number that is 0 or 1."""

import operator

from .arithmetic import is_condition, negate, negated_condition, subtract
from .graph import Number
from .ranges import UNIT
from .saturation import held

_TESTS = {"less": operator.lt, "at_most": operator.le, "equal": operator.eq}


def _compare(op: str, a: Number, b: Number) -> Number:
    if a is b:
        return a.like(op != "less")
    if a.range.high < b.range.low or a.range.low > b.range.high:
        return a.like(_TESTS[op](a.range.low, b.range.low))
    if not (a.uniform and b.uniform) and not (a.fits and b.fits):
        a, b = held(subtract(a, b), 1), a.like(0)
    return a.graph.number(op, (a, b), UNIT, whole=True)


def less(a: Number, b: Number) -> Number:
    return _compare("less", a, b)


def at_most(a: Number, b: Number) -> Number:
    return _compare("at_most", a, b)


def equal(a: Number, b: Number) -> Number:
    return _compare("equal", a, b)


def truth(a: Number) -> Number:
    return a if is_condition(a) else opposite(equal(a, a.like(0)))


def opposite(condition: Number) -> Number:
    if condition.op in ("less", "at_most"):
        return _compare("at_most" if condition.op == "less" else "less", *condition.args[::-1])
    return negated_condition(condition) or subtract(condition.like(1), condition)


def _extreme(op: str, a: Number, b: Number) -> Number:
    known = a.range.corners(b.range, min if op == "least" else max)
    if not (a.uniform and b.uniform):
        a, b = held(a, known.size + 1), held(b, known.size + 1)
    return a.graph.number(op, (a, b), known, whole=a.whole and b.whole)


def least(a: Number, b: Number) -> Number:
    if a is b or a.range.high <= b.range.low:
        return a
    return b if b.range.high <= a.range.low else _extreme("least", a, b)


def most(a: Number, b: Number) -> Number:
    if a is b or a.range.low >= b.range.high:
        return a
    return b if b.range.low >= a.range.high else _extreme("most", a, b)


def clamp(a: Number, low: Number, high: Number) -> Number:
    if not a.uniform:
        a = held(a, max(low.range.size, high.range.size) + 1)
    return least(most(a, low), high)


def absolute(a: Number) -> Number:
    if a.range.low >= 0 or a.range.high <= 0:
        return a if a.range.low >= 0 else negate(a)
    return a.graph.number("absolute", (a,), a.range.absolute(), whole=a.whole)
