"""Brings a number into fixed point where only its small values matter, as in a colour or a comparison."""

import math

from .arithmetic import add, choose, divide, multiply
from .graph import Number
from .ranges import FIXED_LIMIT

_DEPTH = 8
# A number up to 1 over one past this is at most two steps of fixed point.
_HUGE_DIVISOR = 30_000


def held(a: Number, limit: float, depth: int = _DEPTH) -> Number:
    """Return a number that equals `a` within ±`limit`, and is at least that far out on the same side otherwise.

    The limit is pushed into the arguments where it can be, since then no step for a pixel needs doubles.
    """
    if a.fits or limit > FIXED_LIMIT:
        return a
    inside = None if a.uniform or depth == 0 else _held_inside(a, limit, depth - 1)
    return inside if inside is not None and inside.fits else _clamped(a, limit)


def _clamped(a: Number, limit: float) -> Number:
    if a.range.size <= limit or limit > FIXED_LIMIT:
        return a
    limit = math.ceil(limit)
    if a.op == "clamp":
        a = a.args[0]
    known = a.range.through(lambda value: min(max(value, -limit), limit))
    return a.graph.number("clamp", (a, a.like(-limit), a.like(limit)), known, whole=a.whole)


def _held_inside(a: Number, limit: float, depth: int) -> Number | None:
    def tight(arg: Number, own_limit: float) -> Number:
        inner = held(arg, own_limit, depth)
        return inner if inner.range.size <= 2 * own_limit + 2 else _clamped(inner, own_limit)

    match a.op, a.args:
        case "add", (first, second):
            small, large = sorted((first, second), key=lambda term: term.range.size)
            if small.fits:
                return add(tight(large, limit + small.range.size), small)
            if min(first.range.low, second.range.low) >= 0 or max(first.range.high, second.range.high) <= 0:
                return add(tight(first, limit), tight(second, limit))
        case "multiply", (first, second) if first is second:
            root = tight(first, math.sqrt(limit))
            return multiply(root, root)
        case "multiply", (first, second) if not first.fits and second.range.least_size > 0:
            return multiply(tight(first, limit / second.range.least_size), second)
        case "divide", (first, second) if second.uniform and second.range.least_size > 0:
            return divide(tight(first, limit * second.range.size), second)
        case "divide", (first, second) if first.range.size <= 1 and not second.fits:
            return _clamped(divide(first, held(second, _HUGE_DIVISOR, depth)), limit)
        case "choose", (condition, first, second):
            return choose(condition, held(first, limit, depth), held(second, limit, depth))
        case "absolute", (first,):
            inner = held(first, limit, depth)
            return a.graph.number(a.op, (inner,), inner.range.absolute(), whole=inner.whole)
        case "square_root", (first,):
            inner = held(first, limit * limit, depth)
            return a.graph.number(a.op, (inner,), inner.range.through(lambda value: math.sqrt(max(value, 0))))
        case "least" | "most", (first, second):
            first, second = held(first, limit, depth), held(second, limit, depth)
            known = first.range.corners(second.range, min if a.op == "least" else max)
            return a.graph.number(a.op, (first, second), known, whole=first.whole and second.whole)
    return None
