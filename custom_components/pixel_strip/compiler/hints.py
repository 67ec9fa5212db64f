"""What to say about the mistakes that people often make."""

import ast
from collections.abc import Collection, Sequence

from .colors import CHANNELS
from .errors import closest
from .graph import Color, Number
from .names import MATH_NAMES, NAMES
from .values import Helper, Namespace, Value, kind_of
from .words import Words, advised

NO_STATE = Words("advice_no_state")
ENTITY_NUMBERS = Words("advice_entity_numbers")

_NO_COLOR_NAMES = Words("advice_no_color_names")
_RANDOM = Words("advice_random")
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
    "math": Words("advice_import_math"),
    "print": Words("advice_print"),
    "sleep": Words("advice_sleep"),
    "fract": Words("advice_fraction"),
    "frac": Words("advice_fraction"),
    "speed": Words("advice_speed"),
    "__name__": Words("advice_main"),
    "states": Words("advice_states"),
}


def did_you_mean(name: str, meant: str) -> Words:
    return Words("did_you_mean", name=name, meant=meant)


def unknown_name(name: str, known: Collection[str], pixel: str | None) -> Words:
    """`pixel` is what the function around it calls the pixel."""
    if name in _ADVICE:
        return Words("name_with_advice", name=name, advice=_ADVICE[name])
    if name.lower() in _COLOR_WORDS and not any(other.lower() == name.lower() for other in known):
        return Words("unknown_color_name", name=name, advice=_NO_COLOR_NAMES)
    member = _OTHER_MEMBER_NAMES.get(name, name)
    if member in _PIXEL_MEMBERS and pixel is not None:
        return did_you_mean(name, f"{pixel}.{member}")
    if name == "p":
        return Words("p_outside_pixel")
    meant = _OTHER_NAMES.get(name) or (f"math.{name}" if name in MATH_NAMES else closest(name, known))
    return did_you_mean(name, meant) if meant else Words("unknown_name", name=name)


def unknown_member(owner: Value, node: ast.Attribute) -> Words:
    prefix = f"{node.value.id}." if isinstance(node.value, ast.Name) else "."
    if isinstance(owner, Color):
        return Words("unknown_channel", name=node.attr, channels=", ".join(prefix + name for name in CHANNELS))
    if isinstance(owner, tuple):
        return Words("list_method")
    if isinstance(owner, Helper) and owner.name == "random":
        return _RANDOM
    if node.attr in ("inf", "tanh", "sinh", "cosh"):
        return Words("missing_math", name=prefix + node.attr)
    if node.attr == "speed":
        return Words("name_with_advice", name=prefix + node.attr, advice=_ADVICE["speed"])
    if not isinstance(owner, Namespace):
        return Words("no_members", kind=kind_of(owner), name=node.attr)
    meant = _OTHER_MEMBER_NAMES.get(node.attr, "")
    if found := meant if meant in owner.members else closest(node.attr, owner.members):
        return did_you_mean(prefix + node.attr, prefix + found)
    return Words("unknown_member", kind=owner.what, name=node.attr, members=", ".join(sorted(owner.members)))


def not_a_color(value: Value) -> Words:
    advice = {Number: Words("advice_black"), tuple: Words("advice_rgb_before"), str: _NO_COLOR_NAMES}
    return advised(Words("not_a_color", kind=kind_of(value)), advice.get(type(value), Words("advice_try_rgb")))


def call_advice(name: str, given: Sequence[Value]) -> Words | None:
    """Return what to add to the refusal of a helper's call."""
    has_text = any(isinstance(value, str) for value in given)
    if name == "random":
        return _RANDOM
    if has_text and name in ("palette", "wheel"):
        return Words("advice_default_palette")
    return _NO_COLOR_NAMES if has_text and name in ("rgb", "hsv", "mix") else None


def likely_slip(name: str, arguments: Sequence[ast.expr]) -> Words | None:
    """Return what is odd about a helper's call that compiles."""
    plain = [node.value for node in arguments if isinstance(node, ast.Constant) and isinstance(node.value, int | float)]
    if name == "rgb" and max(plain, default=0) > _FAR_OVER_ONE:
        return Words("rgb_over_one")
    if name == "hsv" and max(plain, default=0) > _FAR_OVER_ONE:
        return Words("hsv_over_one")
    if name == "random" and len(plain) == 2:
        return Words("random_constant", advice=_RANDOM)
    return None
