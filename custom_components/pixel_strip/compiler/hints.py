"""What to say about a name that doesn't exist."""

import ast
from collections.abc import Iterable

from .colors import CHANNELS
from .errors import closest
from .graph import Color
from .names import MATH_NAMES, NAMES
from .values import Namespace, Value, kind_of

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
    "states": 'to read an entity, use entity("sensor.name")',
}


def unknown_name(name: str, known: Iterable[str], pixel: str | None) -> str:
    """`pixel` is what the function around it calls the pixel."""
    if name in _ADVICE:
        return f"{name}: {_ADVICE[name]}"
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
    if not isinstance(owner, Namespace):
        return f"this is {kind_of(owner)}, which has no {node.attr}"
    meant = _OTHER_MEMBER_NAMES.get(node.attr, "")
    if found := meant if meant in owner.members else closest(node.attr, owner.members):
        return f"{prefix}{node.attr}: did you mean {prefix}{found}?"
    return f"{owner.what} has no {node.attr}. It has {', '.join(sorted(owner.members))}"
