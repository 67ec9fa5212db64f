"""Every name that the language gives. The reader, the editor's reference, the manual and prompts follow this table."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ..client.protocol.limits import MAX_PIXELS
from . import colors, curves, helpers, logic, rounding
from .arithmetic import divide, multiply, subtract
from .declarations import Declarations
from .graph import Graph, Number
from .ranges import UNIT, Range
from .values import Helper, Namespace, Value


class Name(NamedTuple):
    name: str
    signature: str
    kind: str
    summary: str


type _Meaning = Callable[..., Value] | float | None

_TABLE: dict[str, tuple[tuple[str, _Meaning, str], ...]] = {
    "pixel": (
        ("p.x", None, "From 0 at the first pixel to 1 at the last. On a shape, from left to right"),
        ("p.y", None, "From 0 at the top of a shape to 1 at its bottom. On a line, 0.5"),
        ("p.index", None, "The pixel's number, from 0"),
        ("p.count", None, "How many pixels the light has"),
        ("p.time", None, "Seconds since the effect started, stretched by the speed"),
        ("p.intensity", None, "The light's intensity, from 0 to 1"),
        ("p.color", None, "The light's colour"),
        ("p.columns", None, "A shape's width in pixels. On a line, p.count"),
        ("p.rows", None, "A shape's height in pixels. On a line, 1"),
        ("p.seed", None, "A whole number that differs from light to light, unless they are in step"),
    ),
    "color": (
        ("rgb(r, g, b)", colors.rgb, "Red, green and blue, each from 0 to 1. A colour's own are its .r, .g and .b"),
        ("hsv(h, s, v)", colors.hsv, "Hue in turns (0 is red, and it wraps), saturation and value from 0 to 1"),
        ("palette(position)", colors.palette, "The light's palette, from its first colour at 0 to its last at 1"),
        ("wheel(turns)", colors.wheel, "The light's palette as a ring, which wraps"),
        ("mix(a, b, share)", helpers.mix, "From a at 0 to b at 1, for two colours or two numbers"),
    ),
    "input": (
        ("slider(label, least, most, default, step=…)", Declarations.slider, "The value of a slider on the card"),
        (
            "entity(entity_id, default=0, attribute=…)",
            Declarations.entity,
            "The live state or attribute of an entity. On is 1, and off is 0",
        ),
        ("default_palette(name)", Declarations.default_palette, "The built-in palette that the effect starts with"),
    ),
    "number": (
        ("sin(x)", curves.sine, "A wave from -1 to 1, which repeats after 2 * pi"),
        ("cos(x)", curves.cosine, "The same wave, starting at 1"),
        ("noise(x, y=…, z=…)", curves.noise, "From 0 to 1, wandering smoothly to a new level at each whole step"),
        ("random(seed, other=…)", curves.random, "From 0 to below 1, and always the same for the same seeds"),
        ("clamp(x, low=0, high=1)", helpers.clamp, "x, held within low and high"),
        ("smoothstep(low, high, x)", helpers.smoothstep, "From 0 where x is low to 1 where it is high, with soft ends"),
        ("abs(x)", logic.absolute, "x without its sign"),
        ("min(a, b, …)", helpers.minimum, "The least"),
        ("max(a, b, …)", helpers.maximum, "The greatest"),
        ("floor(x)", rounding.floor, "Rounded down"),
        ("ceil(x)", rounding.ceil, "Rounded up"),
        ("round(x, ndigits=0)", helpers.rounded, "Rounded to the nearest; a half goes to the even number"),
        ("int(x)", rounding.truncate, "Rounded towards 0"),
        ("float(x)", helpers.unchanged, "x itself"),
        ("bool(x)", logic.truth, "0 for 0, and otherwise 1"),
        ("sqrt(x)", curves.square_root, "The square root"),
        ("hypot(x, y)", helpers.hypotenuse, "The distance from (0, 0)"),
        ("atan2(y, x)", curves.angle, "The angle of a point, from -pi to pi"),
        ("tan(x)", helpers.tangent, "The tangent"),
        ("pow(x, y)", curves.power, "x ** y"),
        ("divmod(x, y)", helpers.quotient_and_remainder, "Both x // y and x % y"),
        ("exp(x)", helpers.exponential, "e to the power of x"),
        ("log(x, base=…)", helpers.logarithm, "The logarithm, natural unless a base is given"),
        ("radians(x)", helpers.radians, "Degrees as radians"),
        ("degrees(x)", helpers.degrees, "Radians as degrees"),
        ("pi", math.pi, "Half a turn, in radians"),
        ("tau", math.tau, "A whole turn, in radians"),
    ),
    "list": (
        ("range(stop)", helpers.count_up, "The whole numbers from 0 to below stop. Also range(start, stop, step)"),
        ("len(items)", helpers.length, "How many items a list has"),
        ("sum(items)", helpers.total, "A list's numbers added up"),
        ("enumerate(items)", helpers.numbered, "In a for line, each item after its number"),
        ("zip(a, b, …)", helpers.zipped, "In a for line, an item of each list"),
    ),
}

NAMES = tuple(
    Name(signature.partition("(")[0], signature, kind, summary)
    for kind, rows in _TABLE.items()
    for signature, _, summary in rows
)

_MEANINGS: dict[str, Helper | float] = {
    name.name: Helper(name.name, name.signature, meaning) if callable(meaning) else meaning
    for name, (_, meaning, _) in zip(NAMES, (row for rows in _TABLE.values() for row in rows), strict=True)
    if meaning is not None
}
BUILT_IN = frozenset(_MEANINGS)


def _in_base(base: int) -> Callable[[Number], Number]:
    def logarithm(x: Number) -> Number:
        return helpers.logarithm(x, x.like(base))

    return logarithm


_ALSO_IN_MATH = "sin cos tan atan2 floor ceil sqrt hypot pow exp log radians degrees pi tau"
_MATH: dict[str, Helper | float] = {name: _MEANINGS[name] for name in _ALSO_IN_MATH.split()} | {
    "e": math.e,
    "fabs": Helper("fabs", "fabs(x)", logic.absolute),
    "trunc": Helper("trunc", "trunc(x)", rounding.truncate),
    "atan": Helper("atan", "atan(x)", helpers.arc_tangent),
    "asin": Helper("asin", "asin(x)", helpers.arc_sine),
    "acos": Helper("acos", "acos(x)", helpers.arc_cosine),
    "fmod": Helper("fmod", "fmod(x, y)", helpers.signed_remainder),
    "copysign": Helper("copysign", "copysign(x, y)", helpers.with_sign),
    "dist": Helper("dist", "dist(a, b)", helpers.distance),
    "log2": Helper("log2", "log2(x)", _in_base(2)),
    "log10": Helper("log10", "log10(x)", _in_base(10)),
}
MATH_NAMES = frozenset(_MATH)


def _values(graph: Graph, meanings: dict[str, Helper | float]) -> dict[str, Value]:
    return {name: each if isinstance(each, Helper) else graph.constant(each) for name, each in meanings.items()}


def built_ins(graph: Graph) -> dict[str, Value]:
    return _values(graph, _MEANINGS)


def math_module(graph: Graph) -> Namespace:
    return Namespace("the module math", _values(graph, _MATH))


def _share(graph: Graph, axis: str, side: Number) -> Number:
    """From 0 to 1 along an axis, from the place in pixels."""
    one = graph.constant(1)
    place = graph.leaf(axis, Range(0, MAX_PIXELS - 1), uniform=False)
    return multiply(place, divide(one, logic.most(subtract(side, one), one))).known_within(UNIT)


def the_pixel(graph: Graph) -> Namespace:
    sizes = {name: graph.leaf(name, Range(1, MAX_PIXELS), whole=True) for name in ("count", "columns", "rows")}
    members: dict[str, Value] = {
        "x": _share(graph, "column", sizes["columns"]),
        "y": _share(graph, "row", sizes["rows"]),
        "index": graph.leaf("index", Range(0, MAX_PIXELS - 1), whole=True, uniform=False),
        "time": graph.leaf("time", Range(0, 2**42 / 1000)),
        "intensity": graph.leaf("intensity", UNIT),
        "color": graph.color("light_color"),
        "seed": graph.leaf("seed", Range(0, 0xFFFF), whole=True),
    }
    return Namespace("the pixel", members | sizes)
