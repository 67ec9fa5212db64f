"""The language's functions for Bounded numbers: the plain function's value, and how far the machine may be from it."""

import builtins
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any

from . import functions
from .bounds import STEP, Bounded, IllConditioned, Number, bounded, meeting, monotonic, result, stepped
from .frame import Frame, Rgb8
from .functions import Color
from .reference import MATH_NAMES

# What the machine's own tables and 16-bit curves may be off by.
_SINE_ERROR = 16 * STEP
_ANGLE_ERROR = 4 * STEP
_NOISE_ERROR = 8 * STEP  # For each dimension.
_COLOR_ERROR = 3 * STEP
_STEEPEST_NOISE = 1.5


@dataclass(frozen=True)
class BoundedColor:
    color: Color
    error: float
    """Of each channel."""

    def __add__(self, other: "BoundedColor") -> "BoundedColor":
        return BoundedColor(self.color + other.color, self.error + other.error)

    def __mul__(self, number: "Number | BoundedColor") -> "BoundedColor":
        if isinstance(number, BoundedColor):
            return BoundedColor(self.color * number.color, self.error + number.error + _COLOR_ERROR)
        times = bounded(number).per_pixel()
        error = self.error * max(times.value + times.error, 0) + _held_error(times, math.inf)
        return BoundedColor(self.color * times.value, error + _COLOR_ERROR)

    __rmul__ = __mul__

    def __truediv__(self, divisor: Number) -> "BoundedColor":
        return self * (1 / bounded(divisor))

    def __len__(self) -> int:
        return 3

    def __getitem__(self, channel: int) -> Bounded:
        return Bounded(self.color[channel], self.error + STEP, varies=True)

    r, g, b = (property(operator.itemgetter(channel)) for channel in range(3))


def _held_error(number: Number, most: float = 1) -> float:
    """What is left of its error once it is held within 0 and `most`."""
    return monotonic(lambda value: functions.clamp(value, 0, most), bounded(number).per_pixel())


def _value(number: Number) -> float:
    return bounded(number).value


def _rgb(r: Number, g: Number, b: Number) -> BoundedColor:
    return BoundedColor(functions.rgb(*map(_value, (r, g, b))), max(map(_held_error, (r, g, b))) + STEP)


def _hsv(h: Number, s: Number, v: Number) -> BoundedColor:
    error = 6 * (bounded(h).error + STEP) + _held_error(s) + _held_error(v)
    return BoundedColor(functions.hsv(*map(_value, (h, s, v))), error + _COLOR_ERROR)


def _palette(stops: tuple[Rgb8, ...], position: Number) -> BoundedColor:
    error = len(stops) * (_held_error(position) + STEP)
    return BoundedColor(functions.palette(stops, _value(position)), error + _COLOR_ERROR)


def _wheel(stops: tuple[Rgb8, ...], turns: Number) -> BoundedColor:
    error = len(stops) * (bounded(turns).error + STEP)
    return BoundedColor(functions.wheel(stops, _value(turns)), error + _COLOR_ERROR)


def _mix(a: Any, b: Any, share: Number) -> Any:
    if not isinstance(a, BoundedColor):
        return a + (bounded(b) - a) * _clamp(share)
    error = max(a.error, b.error) + _held_error(share)
    return BoundedColor(functions.mix(a.color, b.color, _value(share)), error + _COLOR_ERROR)


def _extreme(pick: Callable[[float, float], float], *numbers: Any) -> Number:
    def of_two(first: Number, second: Number) -> Bounded:
        a, b = meeting(first, second)
        value = pick(a.value, b.value)
        if abs(a.value - b.value) > a.error + b.error:
            return a if value == a.value else b
        return Bounded(value, max(a.error, b.error), a.varies)

    found: Number = reduce(of_two, numbers if numbers[1:] else numbers[0])
    return found


def _clamp(x: Number, low: Number = 0, high: Number = 1) -> Number:
    return _extreme(min, _extreme(max, x, low), high)


def _smoothstep(low: Number, high: Number, x: Number) -> Number:
    share = _clamp((bounded(x) - low) / (bounded(high) - low))
    return share * share * (3 - 2 * share)


def _sqrt(x: Bounded) -> Bounded:
    def root(value: float) -> float:
        return math.sqrt(max(value, 0))

    return result(root(x.value), monotonic(root, x), x)


def _log(x: Bounded, base: Number | None = None) -> Bounded:
    if base is not None:
        return _log(x) / _log(bounded(base))
    if x > 0:
        return result(math.log(x.value), monotonic(math.log, x) + (STEP if x.varies else 0), x)
    return Bounded(0, 0, x.varies)


def _exp(x: Bounded) -> Number:
    power: Bounded = math.e**x if not x.varies else Bounded(math.e, STEP / 2) ** x
    return power


def _wave(function: Callable[[float], float], x: Bounded) -> Bounded:
    """Also a frame's is in fixed point."""
    return Bounded(function(x.value), x.error + abs(x.value) * 2**-50 + _SINE_ERROR, x.varies)


def _atan2(up: Number, across: Number) -> Bounded:
    y, x = meeting(up, across)
    error = x.error + y.error
    # Python tells -0.0 from 0.0 here, and the machine has only one zero.
    signed_zero = any(side.value == 0 and math.copysign(1, side.value) < 0 for side in (x, y))
    if x.value <= x.error and abs(y.value) <= y.error and (signed_zero or y.error or -x.value <= x.error != 0):
        raise IllConditioned("an angle at its jump")
    turned = error and error / max(math.hypot(x.value, y.value) - error, error / math.tau)
    return result(math.atan2(y.value, x.value), turned + (_ANGLE_ERROR if x.varies else 0), x, y)


def _hypot(*sides: Number) -> Bounded:
    return _sqrt(bounded(sum(bounded(side) * side for side in sides)))


def _other_side(x: Bounded) -> Bounded:
    return _sqrt(1 - x * x)


def _copysign(x: Bounded, sign: Number) -> Bounded:
    x, sign = meeting(x, sign)
    if abs(sign.value) <= sign.error:
        raise IllConditioned("the sign of 0")
    return Bounded(math.copysign(x.value, sign.value), x.error, x.varies)


def _round(x: Bounded, digits: int | None = None) -> Number:
    if not digits:
        return stepped(round, x)
    rounded: Bounded = (
        stepped(round, x * 10**digits) / 10**digits if digits > 0 else _round(x / 10**-digits) * 10**-digits
    )
    return rounded


def _noise(*numbers: Number) -> Bounded:
    places = [bounded(number) for number in numbers]
    error = sum(_STEEPEST_NOISE * (place.error + STEP) + _NOISE_ERROR for place in places)
    return Bounded(functions.noise(*map(_value, places)), error, any(place.varies for place in places))


def _random(*numbers: Number) -> Bounded:
    seeds = [bounded(number) for number in numbers]
    in_doubt = any(monotonic(lambda value: math.floor(value / STEP + 0.5), seed) for seed in seeds)
    return Bounded(functions.random(*map(_value, seeds)), float(in_doubt), any(seed.varies for seed in seeds))


def _unless_constant(plain: Callable[..., Any], function: Callable[..., Any]) -> Callable[..., Any]:
    def either(first: Number, *others: Number) -> Any:
        if any(isinstance(number, Bounded) for number in (first, *others)):
            return function(bounded(first), *others)
        try:
            return plain(first, *others)
        except ValueError:
            return function(bounded(first), *others)

    return either


_OF_MATH: dict[str, Callable[..., Any]] = {
    "floor": partial(stepped, math.floor),
    "ceil": partial(stepped, math.ceil),
    "trunc": partial(stepped, math.trunc),
    "atan": lambda x: _atan2(x, 1),
    "asin": lambda x: _atan2(x, _other_side(x)),
    "acos": lambda x: _atan2(_other_side(x), x),
    "copysign": _copysign,
    "fmod": lambda x, y: abs(x) % abs(y) * (1 - 2 * (x < 0)),
    "fabs": abs,
    "pow": pow,
    "log2": lambda x: _log(x, 2),
    "log10": lambda x: _log(x, 10),
    "sqrt": _sqrt,
    "log": _log,
    "exp": _exp,
    "sin": partial(_wave, math.sin),
    "cos": partial(_wave, math.cos),
    "tan": lambda x: _wave(math.sin, x) / _wave(math.cos, x),
    "hypot": _hypot,
    "radians": lambda x: x * (math.pi / 180),
    "degrees": lambda x: x * (180 / math.pi),
}
MATH = {name: _unless_constant(getattr(math, name), function) for name, function in _OF_MATH.items()}
MATH |= {"atan2": _atan2, "dist": lambda a, b: _hypot(*map(operator.sub, a, b))}
_OF_PYTHON: dict[str, Callable[..., Any]] = {
    "round": _round,
    "int": partial(stepped, int),
    "divmod": lambda x, y: (x // y, x % y),
    "float": lambda x: x,
    "bool": lambda x: x != 0,
}


def bounded_names(frame: Frame) -> dict[str, Any]:
    return {
        **{name: MATH[name] for name in MATH_NAMES},
        **{name: _unless_constant(getattr(builtins, name), function) for name, function in _OF_PYTHON.items()},
        "min": partial(_extreme, min),
        "max": partial(_extreme, max),
        "clamp": _clamp,
        "smoothstep": _smoothstep,
        "noise": _noise,
        "random": _random,
        "rgb": _rgb,
        "hsv": _hsv,
        "mix": _mix,
        "palette": partial(_palette, frame.palette),
        "wheel": partial(_wheel, frame.palette),
    }
