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
from .words import ENGLISH, Texts, Words


class Name(NamedTuple):
    name: str
    signature: str
    kind: str

    def summary_in(self, texts: Texts) -> str:
        return texts[f"reference_{self.name.replace('.', '_')}"]

    @property
    def summary(self) -> str:
        return self.summary_in(ENGLISH)


type _Meaning = Callable[..., Value] | float | None

_TABLE: dict[str, dict[str, _Meaning]] = {
    "pixel": {
        "p.x": None,
        "p.y": None,
        "p.index": None,
        "p.count": None,
        "p.time": None,
        "p.intensity": None,
        "p.color": None,
        "p.columns": None,
        "p.rows": None,
        "p.seed": None,
    },
    "color": {
        "rgb(r, g, b)": colors.rgb,
        "hsv(h, s, v)": colors.hsv,
        "palette(position)": colors.palette,
        "wheel(turns)": colors.wheel,
        "mix(a, b, share)": helpers.mix,
    },
    "input": {
        "slider(label, least, most, default, step=…)": Declarations.slider,
        "entity(entity_id, default=0, attribute=…)": Declarations.entity,
        "default_palette(name)": Declarations.default_palette,
    },
    "number": {
        "sin(x)": curves.sine,
        "cos(x)": curves.cosine,
        "noise(x, y=…, z=…)": curves.noise,
        "random(seed, other=…)": curves.random,
        "clamp(x, low=0, high=1)": helpers.clamp,
        "smoothstep(low, high, x)": helpers.smoothstep,
        "abs(x)": logic.absolute,
        "min(a, b, …)": helpers.minimum,
        "max(a, b, …)": helpers.maximum,
        "floor(x)": rounding.floor,
        "ceil(x)": rounding.ceil,
        "round(x, ndigits=0)": helpers.rounded,
        "int(x)": rounding.truncate,
        "float(x)": helpers.unchanged,
        "bool(x)": logic.truth,
        "sqrt(x)": curves.square_root,
        "hypot(x, y)": helpers.hypotenuse,
        "atan2(y, x)": curves.angle,
        "tan(x)": helpers.tangent,
        "pow(x, y)": curves.power,
        "divmod(x, y)": helpers.quotient_and_remainder,
        "exp(x)": helpers.exponential,
        "log(x, base=…)": helpers.logarithm,
        "radians(x)": helpers.radians,
        "degrees(x)": helpers.degrees,
        "pi": math.pi,
        "tau": math.tau,
    },
    "list": {
        "range(stop)": helpers.count_up,
        "len(items)": helpers.length,
        "sum(items)": helpers.total,
        "enumerate(items)": helpers.numbered,
        "zip(a, b, …)": helpers.zipped,
    },
}

NAMES = tuple(Name(signature.partition("(")[0], signature, kind) for kind, rows in _TABLE.items() for signature in rows)

_MEANINGS: dict[str, Helper | float] = {
    name.name: Helper(name.name, name.signature, meaning) if callable(meaning) else meaning
    for name in NAMES
    if (meaning := _TABLE[name.kind][name.signature]) is not None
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
    return Namespace(Words("kind_math"), _values(graph, _MATH))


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
    return Namespace(Words("kind_pixel"), members | sizes)
