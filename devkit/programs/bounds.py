"""Numbers that carry a bound on how far the machine's value may be from Python's.

The bound follows from what the language promises, and knows nothing of the compiler. A result of exact operands is
exact if it is a whole number of steps of 1/65,536, as 7 and 0.25 are. Any other may be off by a step if it differs from
pixel to pixel, or else by a double's rounding, beside what its operands' errors make of it. At a jump of `floor`, `%`
or a comparison, that is all of the jump.
"""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

STEP = 1 / 65536
LARGEST = 1e15
_ROUNDING = 2**-50
_FACTOR_STEP = 2**-32  # A pixel's value is multiplied by a frame's with this many bits.
_ZERO_DIVISOR = 1e-9
_TOO_LARGE = "a number at the end of the range"

type Number = Bounded | float
type _Operator = Callable[[Number, Number], Bounded]


class IllConditioned(Exception):
    """No bound can be given, as when a branch may go either way."""


def bounded(number: Number) -> "Bounded":
    return (
        number if isinstance(number, Bounded) else Bounded(number, 0 if on_a_step(number) else abs(number) * _ROUNDING)
    )


def on_a_step(value: float) -> bool:
    # A large double has no bits left that would show a finer fraction.
    return value % (STEP if abs(value) < 2**24 else 1) == 0


def result(value: float, error: float, *operands: "Bounded") -> "Bounded":
    """`error` is what the operands' errors come to. This adds the result's own rounding."""
    if abs(value) + error > LARGEST:
        raise IllConditioned(_TOO_LARGE)
    varies = any(operand.varies for operand in operands)
    if on_a_step(value) and not any(operand.error for operand in operands):
        return Bounded(value, error, varies)
    return Bounded(value, error + abs(value) * _ROUNDING + (STEP if varies else 0), varies)


def meeting(a: Number, b: Number) -> tuple["Bounded", "Bounded"]:
    """A frame's value is rounded to a step where it meets a pixel's."""
    a, b = bounded(a), bounded(b)
    return (a.per_pixel(), b.per_pixel()) if a.varies or b.varies else (a, b)


def monotonic(function: Callable[[float], float], x: "Bounded") -> float:
    """What the error of `x` comes to."""
    return max(abs(function(x.value + side * x.error) - function(x.value)) for side in (1, -1))


def stepped(function: Callable[[float], int], x: Number) -> "Bounded":
    x = bounded(x)
    return Bounded(function(x.value), monotonic(function, x), x.varies)


def _add(a: Number, b: Number) -> "Bounded":
    a, b = bounded(a), bounded(b)
    return result(a.value + b.value, a.error + b.error, a, b)


def _subtract(a: Number, b: Number) -> "Bounded":
    return _add(a, -b)


def _multiply(a: Number, b: Number) -> "Bounded":
    a, b = bounded(a), bounded(b)
    error = abs(a.value) * b.error + abs(b.value) * a.error + a.error * b.error
    if a.varies != b.varies and (a.error or b.error):
        error += abs((a if a.varies else b).value) * _FACTOR_STEP
    return result(a.value * b.value, error, a, b)


def _divide(a: Number, b: Number) -> "Bounded":
    a, b = bounded(a), bounded(b)
    if b.varies:
        a = a.per_pixel()
    if b.value == 0 == b.error:
        b = Bounded(_ZERO_DIVISOR, _ZERO_DIVISOR * _ROUNDING, b.varies)
    if abs(b.value) <= b.error:
        raise IllConditioned("a divisor near 0")
    value = a.value / b.value
    if a.value == 0 == a.error:
        return Bounded(value, 0, a.varies)
    error = (a.error + abs(value) * b.error) / (abs(b.value) - b.error)
    if a.varies and (error or not on_a_step(value)):
        error += abs(a.value) * _FACTOR_STEP
    return result(value, error, a, b)


def _floor_divide(a: Number, b: Number) -> "Bounded":
    a, b = meeting(a, b)
    if b.value and not a.error and not b.error:
        return result(a.value // b.value, 0, a, b)
    return stepped(math.floor, _divide(a, b))


def _remainder(a: Number, b: Number) -> "Bounded":
    a, b = meeting(a, b)
    if b.value == 0 == b.error:
        return Bounded(0, 0, a.varies)
    times = _floor_divide(a, b)
    error = abs(b.value) + b.error if times.error else a.error + abs(times.value) * b.error
    return result(a.value % b.value, error, a, b)


def _power(a: Number, b: Number) -> "Bounded":
    a, b = meeting(a, b)
    whole = not b.error and b.value % 1 == 0
    if a.value - a.error <= 0 <= a.value + a.error and b.value - b.error <= 0 and not (whole and b.value == 0):
        raise IllConditioned("a power of 0")
    if a.value - a.error < 0 and b.error and abs(b.value - round(b.value)) <= b.error:
        raise IllConditioned("a power that may be whole")

    def power(base: float, exponent: float) -> Any:
        return base**exponent if base >= 0 or whole else 0

    try:
        value = power(a.value, b.value)
        corners = [power(a.value + i * a.error, b.value + j * b.error) for i in (1, -1) for j in (1, -1)]
    except OverflowError:
        raise IllConditioned(_TOO_LARGE) from None
    error = max(abs(corner - value) for corner in corners)
    if a.varies and (a.error or not whole or value % 1):
        # It is worked out by repeated products, or from tables of logarithms.
        error += STEP * (2 + abs(value) * (1 + abs(b.value)))
    return result(value, error, a, b)


def _comparison(compare: Callable[[float, float], bool]) -> _Operator:
    def compared(a: Number, b: Number) -> Bounded:
        a, b = meeting(a, b)
        error = a.error + b.error
        return Bounded(compare(a.value, b.value), 1 if error and abs(a.value - b.value) <= error else 0, a.varies)

    return compared


def _both_ways(function: _Operator) -> tuple[_Operator, _Operator]:
    def forward(a: Number, b: object) -> Any:
        return function(a, b) if isinstance(b, Bounded | int | float) else NotImplemented

    return forward, lambda a, b: function(b, a)


@dataclass(frozen=True, eq=False, slots=True)
class Bounded:
    value: float
    """Just what Python gives."""
    error: float = 0
    varies: bool = False
    """It may differ from pixel to pixel."""

    __add__, __radd__ = _both_ways(_add)
    __sub__, __rsub__ = _both_ways(_subtract)
    __mul__, __rmul__ = _both_ways(_multiply)
    __truediv__, __rtruediv__ = _both_ways(_divide)
    __floordiv__, __rfloordiv__ = _both_ways(_floor_divide)
    __mod__, __rmod__ = _both_ways(_remainder)
    __pow__, __rpow__ = _both_ways(_power)
    __lt__, __gt__ = _both_ways(_comparison(operator.lt))
    __le__, __ge__ = _both_ways(_comparison(operator.le))
    __eq__ = _both_ways(_comparison(operator.eq))[0]  # type: ignore[assignment]
    __ne__ = _both_ways(_comparison(operator.ne))[0]  # type: ignore[assignment]

    def __neg__(self) -> "Bounded":
        return Bounded(-self.value, self.error, self.varies)

    def __pos__(self) -> "Bounded":
        return Bounded(+self.value, self.error, self.varies)

    def __abs__(self) -> "Bounded":
        return Bounded(abs(self.value), self.error, self.varies)

    def __bool__(self) -> bool:
        if (self != 0).error:
            raise IllConditioned("a condition at its jump")
        return bool(self.value)

    def __index__(self) -> int:
        if self.error:
            raise IllConditioned("an index at its jump")
        return operator.index(self.value)  # type: ignore[arg-type]

    def per_pixel(self) -> "Bounded":
        if self.varies:
            return self
        # One that would be rounded to 0 may become a whole step.
        rounding = STEP if abs(self.value) < STEP / 2 else STEP / 2
        return Bounded(self.value, self.error and self.error + rounding, varies=True)
