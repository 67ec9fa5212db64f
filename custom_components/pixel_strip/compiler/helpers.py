"""The language's functions that need more than one of the graph's. Their annotations say what they take."""

import math
from functools import reduce

from . import colors, curves, logic, rounding
from .arithmetic import add, choose, divide, multiply, negate, subtract
from .errors import Refusal
from .graph import Color, Graph, Number
from .values import Rounds, Value, kind_of, number
from .words import Filling, Words

MOST_ROUNDS = 1000


def items_of(value: Value, what: Filling) -> tuple[Value, ...]:
    if isinstance(value, Color):
        return tuple(colors.channel(value, name) for name in colors.CHANNELS)
    if isinstance(value, Rounds):
        if value.stop is not None:
            raise Refusal("varying_range")
        return value.items
    if not isinstance(value, tuple):
        raise Refusal("not_a_list", subject=what, kind=kind_of(value))
    return value


def _numbers(name: str, values: tuple[Value, ...]) -> list[Number]:
    if len(values) == 1 and not isinstance(values[0], Number):
        values = items_of(values[0], name)
    elif len(values) < 2:
        raise Refusal("too_few_numbers", function=name)
    if not values:
        raise Refusal("empty_list", function=name)
    return [number(value, Words("subject_each_part", function=name)) for value in values]


def minimum(*values: Value) -> Number:
    return reduce(logic.least, _numbers("min", values))


def maximum(*values: Value) -> Number:
    return reduce(logic.most, _numbers("max", values))


def total(graph: Graph, items: Value) -> Number:
    return reduce(
        add,
        (number(item, Words("subject_each_part", function="sum")) for item in items_of(items, "sum")),
        graph.constant(0),
    )


def length(graph: Graph, items: tuple) -> Number:  # type: ignore[type-arg]  # It is checked at run time.
    return graph.constant(len(items))


def _whole_constant(value: Number, what: Words) -> int:
    if value.constant is None:
        raise Refusal("not_constant", subject=what)
    if not value.whole:
        raise Refusal("not_whole", subject=what)
    return int(value.value)


def count_up(first: Number, second: Number | None = None, step: Number | None = None) -> tuple[Value, ...] | Rounds:
    start = 0 if second is None else _whole_constant(first, Words("subject_range_start"))
    stop, stride = second or first, 1 if step is None else _whole_constant(step, Words("subject_range_step"))
    if stride == 0:
        raise Refusal("range_step_zero")
    if not stop.whole:
        raise Refusal("range_stop_not_whole")
    rounds = range(start, int(stop.range.high), stride)
    if stop.constant is None and (len(rounds) > MOST_ROUNDS or stride < 0):
        raise Refusal("range_unbounded")
    if len(rounds) > MOST_ROUNDS:
        raise Refusal("loop_too_long", count=len(rounds))
    first.graph.work(len(rounds))
    items = tuple(map(first.like, rounds))
    return Rounds(items, stop) if stop.constant is None else items


def numbered(graph: Graph, items: Value, start: Number | None = None) -> Rounds:
    pairs = enumerate(
        items_of(items, "enumerate"), 0 if start is None else _whole_constant(start, Words("subject_start"))
    )
    found = Rounds(tuple((graph.constant(index), item) for index, item in pairs))
    graph.work(len(found.items))
    return found


def zipped(graph: Graph, *lists: Value) -> Rounds:
    found = Rounds(tuple(zip(*(items_of(items, "zip") for items in lists), strict=False)))
    graph.work(len(found.items) * len(lists))
    return found


def mix(a: Color | Number, b: Color | Number, share: Number) -> Color | Number:
    if isinstance(a, Color) and isinstance(b, Color):
        return colors.mix(a, b, share)
    if isinstance(a, Number) and isinstance(b, Number):
        return curves.blend(a, b, share)
    raise Refusal("mix_of_both")


def clamp(x: Number, low: Number | None = None, high: Number | None = None) -> Number:
    return logic.clamp(x, low or x.like(0), high or x.like(1))


def smoothstep(low: Number, high: Number, x: Number) -> Number:
    return curves.eased(divide(subtract(x, low), subtract(high, low)))


def rounded(x: Number, ndigits: Number | None = None) -> Number:
    digits = 0 if ndigits is None else min(max(_whole_constant(ndigits, Words("subject_digits")), -15), 15)
    if x.constant is not None:
        return x.like(round(x.value, digits))
    power = x.like(10 ** abs(digits))
    if digits < 0:
        return multiply(rounding.nearest(divide(x, power)), power)
    return x if x.whole else divide(rounding.nearest(multiply(x, power)), power)


def unchanged(x: Number) -> Number:
    return x


def tangent(x: Number) -> Number:
    return divide(curves.sine(x), curves.cosine(x))


def hypotenuse(x: Number, *others: Number) -> Number:
    return curves.square_root(reduce(add, (multiply(side, side) for side in (x, *others))))


def distance(a: Value, b: Value) -> Number:
    first, second = (_numbers("dist", (point,)) for point in (a, b))
    if len(first) != len(second):
        raise Refusal("dist_sizes")
    return hypotenuse(*map(subtract, first, second))


def arc_tangent(x: Number) -> Number:
    return curves.angle(x, x.like(1))


def _other_side(x: Number) -> Number:
    return curves.square_root(subtract(x.like(1), multiply(x, x)))


def arc_sine(x: Number) -> Number:
    return curves.angle(x, _other_side(x))


def arc_cosine(x: Number) -> Number:
    return curves.angle(_other_side(x), x)


def with_sign(x: Number, y: Number) -> Number:
    size = logic.absolute(x)
    return choose(logic.less(y, y.like(0)), negate(size), size)


def signed_remainder(x: Number, y: Number) -> Number:
    return with_sign(rounding.remainder(logic.absolute(x), logic.absolute(y)), x)


def quotient_and_remainder(x: Number, y: Number) -> tuple[Value, ...]:
    return rounding.floor_divide(x, y), rounding.remainder(x, y)


def exponential(x: Number) -> Number:
    return curves.power(x.like(math.e), x)


def logarithm(x: Number, base: Number | None = None) -> Number:
    return curves.logarithm(x) if base is None else divide(curves.logarithm(x), curves.logarithm(base))


def radians(x: Number) -> Number:
    return multiply(x, x.like(math.pi / 180))


def degrees(x: Number) -> Number:
    return multiply(x, x.like(180 / math.pi))
