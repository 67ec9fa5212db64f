"""What to say about the mistakes that people often make."""

import ast
from collections.abc import Collection, Sequence

from .colors import CHANNELS
from .errors import closest
from .graph import Color, Number
from .names import MATH_NAMES, NAMES
from .values import Helper, Namespace, Value, kind_of

NO_STATE = "an effect keeps nothing from one pixel or frame to the next. Work it out from p.time"
ENTITY_NUMBERS = "An entity always gives a number: on is 1, off is 0, and without a number it gives its default"

_NO_COLOR_NAMES = "Colours have no names here: red is rgb(1, 0, 0), and orange is rgb(1, 0.5, 0)"
_RANDOM = "Use random(p.index) for a number that each pixel keeps, or random(p.index, floor(p.time)) for one a second"
_COLOR_WORDS = ("red", "green", "blue", "white", "black", "yellow", "orange", "purple", "pink", "cyan", "magenta")
_FAR_OVER_ONE = 5
_PIXEL_MEMBERS = [name.name.removeprefix("p.") for name in NAMES if name.kind == "pixel"]
_OTHER_MEMBER_NAMES = {
    "t": "time",
    "i": "index",
    "n": "count",
    "length": "count",
    "pos": "x",
    "position": "x",
    "width": "columns",
    "height": "rows",
    "colour": "color",
}
# From other languages for lights.
_OTHER_NAMES = {"true": "True", "false": "False", "lerp": "mix", "constrain": "clamp", "rand": "random", "hsl": "hsv"}
_ADVICE = {
    "math": "add the line import math at the top",
    "print": "there is nowhere to print. Show the value as a colour",
    "sleep": "an effect never waits. Use p.time to tell which moment to draw",
    "fract": "for the part after the point, use x % 1",
    "frac": "for the part after the point, use x % 1",
    "speed": "the speed is in p.time already. For another setting, use a slider",
    "__name__": "an effect is never started as a program, so leave these lines out",
    "states": 'to read an entity, use entity("sensor.name")',
}


def unknown_name(name: str, known: Collection[str], pixel: str | None) -> str:
    """`pixel` is what the function around it calls the pixel."""
    if name in _ADVICE:
        return f"{name}: {_ADVICE[name]}"
    if name.lower() in _COLOR_WORDS and not any(other.lower() == name.lower() for other in known):
        return f"{name} is not known. {_NO_COLOR_NAMES}"
    member = _OTHER_MEMBER_NAMES.get(name, name)
    if member in _PIXEL_MEMBERS and pixel is not None:
        return f"{name}: did you mean {pixel}.{member}?"
    if name == "p":
        return "p is known only inside pixel(p). Pass it, or what you need of it, to the function that uses it"
    meant = _OTHER_NAMES.get(name) or (f"math.{name}" if name in MATH_NAMES else closest(name, known))
    return f"{name}: did you mean {meant}?" if meant else f"{name} is not known. Give it a value first"


def unknown_member(owner: Value, node: ast.Attribute) -> str:
    prefix = f"{node.value.id}." if isinstance(node.value, ast.Name) else "."
    if isinstance(owner, Color):
        return f"a colour has no {node.attr}: its channels are {', '.join(prefix + name for name in CHANNELS)}"
    if isinstance(owner, tuple):
        return "a list can't be changed or searched here. Write all of it in its brackets"
    if isinstance(owner, Helper) and owner.name == "random":
        return _RANDOM
    if node.attr in ("inf", "tanh", "sinh", "cosh"):
        return f"effects have no {prefix}{node.attr}. Use a large number, clamp() or smoothstep()"
    if node.attr == "speed":
        return f"{prefix}speed: {_ADVICE['speed']}"
    if not isinstance(owner, Namespace):
        return f"this is {kind_of(owner)}, which has no {node.attr}"
    meant = _OTHER_MEMBER_NAMES.get(node.attr, "")
    if found := meant if meant in owner.members else closest(node.attr, owner.members):
        return f"{prefix}{node.attr}: did you mean {prefix}{found}?"
    return f"{owner.what} has no {node.attr}. It has {', '.join(sorted(owner.members))}"


def not_a_color(value: Value) -> str:
    advice = {Number: "Black is rgb(0, 0, 0)", tuple: "Put rgb before the brackets", str: _NO_COLOR_NAMES}
    return f"pixel must return a colour, and this is {kind_of(value)}. {advice.get(type(value), 'Try rgb(1, 0, 0)')}"


def call_advice(name: str, given: Sequence[Value]) -> str:
    """Return what to add to the refusal of a helper's call."""
    has_text = any(isinstance(value, str) for value in given)
    if name == "random":
        return f". {_RANDOM}"
    if has_text and name in ("palette", "wheel"):
        return '. To choose the palette, put default_palette("fire") at the top'
    return f". {_NO_COLOR_NAMES}" if has_text and name in ("rgb", "hsv", "mix") else ""


def likely_slip(name: str, arguments: Sequence[ast.expr]) -> str | None:
    """Return what is odd about a helper's call that compiles."""
    plain = [node.value for node in arguments if isinstance(node, ast.Constant) and isinstance(node.value, int | float)]
    if name == "rgb" and max(plain, default=0) > _FAR_OVER_ONE:
        return "red, green and blue run from 0 to 1, so this is just full. Divide numbers up to 255 by 255"
    if name == "hsv" and max(plain, default=0) > _FAR_OVER_ONE:
        return "hue, saturation and value run from 0 to 1. Divide degrees by 360, and percent by 100"
    if name == "random" and len(plain) == 2:
        return f"this is always the same number, from 0 to 1. {_RANDOM}"
    return None
