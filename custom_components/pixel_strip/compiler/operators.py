"""What Python's operators mean for each kind of value."""

import ast
from collections.abc import Callable, Mapping
from functools import reduce

from . import arithmetic, colors, curves, logic, rounding
from .errors import Refusal
from .graph import Color, Number
from .helpers import items_of
from .hints import ENTITY_NUMBERS
from .instructions import LARGEST_NUMBER
from .values import Value, kind_of, merged, number, usable
from .words import Words, advised

type _Binary = Callable[[Number, Number], Number]

ARITHMETIC: Mapping[type[ast.AST], tuple[str, _Binary]] = {
    ast.Add: ("+", arithmetic.add),
    ast.Sub: ("-", rounding.difference),
    ast.Mult: ("*", arithmetic.multiply),
    ast.Div: ("/", arithmetic.divide),
    ast.FloorDiv: ("//", rounding.floor_divide),
    ast.Mod: ("%", rounding.remainder),
    ast.Pow: ("**", curves.power),
}

_COMPARISONS: Mapping[type[ast.AST], _Binary] = {
    ast.Lt: logic.less,
    ast.LtE: logic.at_most,
    ast.Gt: lambda a, b: logic.less(b, a),
    ast.GtE: lambda a, b: logic.at_most(b, a),
    ast.Eq: logic.equal,
    ast.NotEq: lambda a, b: logic.opposite(logic.equal(a, b)),
}

OUT_OF_RANGE = Words("number_out_of_range", most=f"{LARGEST_NUMBER:g}")


def operate(op: ast.operator, a: Value, b: Value) -> Value:
    sign, function = ARITHMETIC[type(op)]
    match a, sign, b:
        case Number(), _, Number():
            result = function(a, b)
            if a.constant is not None and b.constant is not None and abs(result.value) >= LARGEST_NUMBER:
                raise Refusal(OUT_OF_RANGE)
            return result
        case Color(), "+", Color():
            return colors.add_colors(a, b)
        case (Color() as color, "*", Number() as times) | (Number() as times, "*", Color() as color):
            return colors.scale(color, times)
        case Color(), "*", Color():
            return colors.rgb(
                *(arithmetic.multiply(colors.channel(a, c), colors.channel(b, c)) for c in colors.CHANNELS)
            )
        case Color(), "/", Number():
            return colors.scale(a, arithmetic.divide(b.like(1), b))
    advice = None
    if isinstance(a, Color) or isinstance(b, Color):
        advice = Words("advice_color_operators")
    if sign == "+" and isinstance(b, Color):
        advice = Words("advice_color_sum")
    raise Refusal(advised(Words("meaningless_operator", kind=kind_of(a), sign=sign, other_kind=kind_of(b)), advice))


def compare(op: ast.cmpop, a: Value, b: Value) -> Number:
    if any(isinstance(value, str | None) for value in (a, b)):
        raise Refusal("compares_no_numbers", advice=ENTITY_NUMBERS)
    left = number(a, Words("subject_compared"))
    if not isinstance(op, ast.In | ast.NotIn):
        return _COMPARISONS[type(op)](left, number(b, Words("subject_compared")))
    if not isinstance(b, tuple):
        raise Refusal("in_without_list", kind=kind_of(b))
    found = reduce(logic.most, (compare(ast.Eq(), left, item) for item in b), left.like(0))
    return found if isinstance(op, ast.In) else logic.opposite(found)


def condition(value: Value) -> Number:
    return logic.truth(number(value, Words("subject_condition")))


def pick(items: Value, which: Value) -> Value:
    """Return a list's item. An index that varies and is past an end gives the item at that end."""
    if not isinstance(items, tuple | Color):
        raise Refusal("no_items", kind=kind_of(items))
    items = items_of(items, "[…]")
    index = number(which, Words("subject_index"))
    if not index.whole:
        raise Refusal("index_not_whole")
    if index.range.low >= len(items) or index.range.high < -len(items) or not items:
        raise Refusal("index_past_end", count=len(items))
    if index.constant is not None:
        return items[int(index.value)]
    if index.range.low < 0:
        from_end = arithmetic.add(index, index.like(len(items)))
        index = arithmetic.choose(logic.less(index, index.like(0)), from_end, index)
    found = items[-1]
    for place in reversed(range(len(items) - 1)):
        found = merged(logic.at_most(index, index.like(place)), items[place], found)
    return usable(found, Words("subject_item"))
