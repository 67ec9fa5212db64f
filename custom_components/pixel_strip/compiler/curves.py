"""Powers, waves and noise."""

import math

from .arithmetic import add, divide, multiply, subtract
from .graph import Number
from .logic import clamp
from .ranges import Range, raised
from .rounding import floor, nearest, remainder
from .saturation import held

_MOST_MULTIPLIED_POWER = 16
_BELOW_ONE = Range(0, 1 - 2**-16)
# Two to the power of minus this is 0 in fixed point.
_VANISHING_EXPONENT = 20


def square_root(a: Number) -> Number:
    return a.graph.number("square_root", (a,), a.range.through(lambda value: math.sqrt(max(value, 0))))


def logarithm(a: Number) -> Number:
    if a.range.low > 0:
        return a.graph.number("logarithm", (a,), a.range.through(math.log))
    if a.range.high <= 0:
        return a.like(0)
    return a.graph.number("logarithm", (a,), Range(math.log(math.ulp(0)), max(math.log(a.range.high), 0)))


def _multiplied_power(base: Number, exponent: int) -> Number:
    if exponent <= 1:
        return base if exponent else base.like(1)
    root = _multiplied_power(base, exponent // 2)
    return multiply(multiply(root, root), base) if exponent % 2 else multiply(root, root)


def power(base: Number, exponent: Number) -> Number:
    if base.constant is not None and exponent.constant is not None:
        return base.like(raised(base.value, exponent.value))
    if exponent.constant == 0.5:
        return square_root(base)
    if exponent.constant is not None and exponent.whole and abs(exponent.value) <= _MOST_MULTIPLIED_POWER:
        product = _multiplied_power(base, int(abs(exponent.value)))
        return divide(base.like(1), product) if exponent.value < 0 else product
    whole = base.whole and exponent.whole and exponent.range.low >= 0
    known = base.range.to_the(exponent.range)
    if not exponent.uniform and base.constant is not None and base.value > 0:
        # Fixed point would round the base.
        base, exponent = base.like(2), multiply(exponent, base.like(math.log2(base.value)))
        if known.fits:
            exponent = held(exponent, _VANISHING_EXPONENT)
    result = base.graph.number("power", (base, exponent), known)
    return nearest(result) if whole else result


def _wave(radians: Number, phase: float) -> Number:
    turns = add(divide(radians, radians.like(math.tau)), radians.like(phase))
    return radians.graph.number("sine", (turns,), Range(-1, 1))


def sine(a: Number) -> Number:
    return _wave(a, 0) if a.constant is None else a.like(math.sin(a.value))


def cosine(a: Number) -> Number:
    return _wave(a, 0.25) if a.constant is None else a.like(math.cos(a.value))


def angle(y: Number, x: Number) -> Number:
    if y.constant is not None and x.constant is not None:
        return y.like(math.atan2(y.value, x.value))
    return y.graph.number("angle", (y, x), Range(-math.pi, math.pi))


def eased(share: Number) -> Number:
    """From 0 to 1, starting and ending slowly."""
    share = clamp(share, share.like(0), share.like(1))
    rise = multiply(multiply(share, share), subtract(share.like(3), multiply(share, share.like(2))))
    return rise.known_within(Range(0, 1))


def blend(a: Number, b: Number, share: Number) -> Number:
    share = clamp(share, share.like(0), share.like(1))
    return add(a, multiply(subtract(b, a), share)).known_within(Range.around(*a.range, *b.range))


def random(seed: Number, other: Number | None = None) -> Number:
    return seed.graph.number("random", (seed, other or seed.like(0)), _BELOW_ONE)


def noise(x: Number, y: Number | None = None, z: Number | None = None) -> Number:
    if y is None and z is None:
        return x.graph.number("noise", (x,), _BELOW_ONE)

    def plane(depth: Number) -> Number:
        return x.graph.number("noise_plane", (x, y or x.like(0), depth), _BELOW_ONE)

    if z is None or z.whole:
        return plane(z or x.like(0))
    # A double that is just below a whole number would be rounded up into the next plane.
    below = floor(z) if z.uniform else z
    return blend(plane(below), plane(add(below, z.like(1))), eased(remainder(z, z.like(1))))
