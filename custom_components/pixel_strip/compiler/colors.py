"""Colours. The machine holds every argument but a number of turns within 0 to 1."""

import colorsys

from .arithmetic import negated_condition
from .graph import Color, Number
from .ranges import FIXED_LIMIT, UNIT
from .saturation import held

CHANNELS = ("r", "g", "b")


def _level(a: Number) -> Number:
    a = held(a, 1)
    return a if a.constant is None else a.like(min(max(a.value, 0), 1))


def rgb(r: Number, g: Number, b: Number) -> Color:
    return r.graph.color("rgb", _level(r), _level(g), _level(b))


def hsv(h: Number, s: Number, v: Number) -> Color:
    s, v = _level(s), _level(v)
    if h.constant is not None and s.constant is not None and v.constant is not None:
        return rgb(*map(h.like, colorsys.hsv_to_rgb(h.value % 1, s.value, v.value)))
    if h.uniform and s.uniform and not v.uniform:
        return scale(hsv(h, s, h.like(1)), v, most=1)
    return h.graph.color("hue", h) if s.constant == v.constant == 1 else h.graph.color("hsv", h, s, v)


def palette(position: Number) -> Color:
    return position.graph.color("palette", _level(position))


def wheel(turns: Number) -> Color:
    return turns.graph.color("wheel", turns)


def mix(a: Color, b: Color, share: Number) -> Color:
    share = _level(share)
    if a is b or share.constant in (0, 1):
        return b if share.constant == 1 else a
    return a.graph.color("mix", a, b, share)


def scale(color: Color, times: Number, most: float = FIXED_LIMIT) -> Color:
    if times.constant == 1:
        return color
    if min(times.range.high, most) <= 1:
        return color.graph.color("dim", color, _level(times))
    # Only the faintest channels are below full after this many times.
    return color.graph.color("brighten", color, held(times, 4096))


def _is_black(color: Color) -> bool:
    return color.op == "rgb" and all(isinstance(arg, Number) and arg.constant == 0 for arg in color.args)


def add_colors(a: Color, b: Color) -> Color:
    return b if _is_black(a) else a if _is_black(b) else a.graph.color("add_colors", a, b)


def choose_color(condition: Number, a: Color, b: Color) -> Color:
    if condition.constant is not None or a is b:
        return a if condition.constant else b
    if (opposite := negated_condition(condition)) is not None:
        condition, a, b = opposite, b, a
    return a.graph.color("choose_color", condition, a, b)


def channel(color: Color, name: str) -> Number:
    index = CHANNELS.index(name)
    if color.op == "rgb" and isinstance(own := color.args[index], Number) and own.constant is not None:
        return own
    return color.graph.number("channel", (color, color.graph.constant(index)), UNIT)
