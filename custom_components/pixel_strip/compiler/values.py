"""What a name can stand for while a source is read."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from .arithmetic import choose
from .colors import choose_color
from .errors import Refusal
from .graph import Color, Number

type Value = Number | Color | str | tuple[Value, ...] | Function | Helper | Namespace | Rounds | Unusable | None


@dataclass(eq=False)
class Scope:
    """The variables of the source, or of one call."""

    names: frozenset[str]
    outer: "Scope | None" = None
    values: dict[str, Value] = field(default_factory=dict)


@dataclass(eq=False)
class Function:
    """One of the user's."""

    node: ast.FunctionDef
    scope: Scope
    defaults: dict[str, Value]


@dataclass(frozen=True)
class Helper:
    """One of the language's functions."""

    name: str
    signature: str
    function: Callable[..., Value]


@dataclass(eq=False)
class Namespace:
    """The pixel, or the module `math`."""

    what: str
    members: Mapping[str, Value]


@dataclass(eq=False)
class Rounds:
    """What a `for` can go through, but no variable can keep: an iterator, or a range whose end varies."""

    items: tuple[Value, ...]
    stop: Number | None = None
    """Of such a range. Its items go on to the most that this can be."""


@dataclass(frozen=True)
class Unusable:
    """What a variable holds after branches that leave it with no one kind of value."""

    reason: str


UNSET = Unusable("has a value on only some of the ways to here. Give it one before the if")

_KINDS: Mapping[type, str] = {
    Number: "a number",
    Color: "a colour",
    str: "a text",
    tuple: "a list",
    Function: "a function",
    Helper: "a function",
    Rounds: "something for a for line",
}


def kind_of(value: Value) -> str:
    return value.what if isinstance(value, Namespace) else _KINDS.get(type(value), "nothing")


def number(value: Value, what: str) -> Number:
    if not isinstance(value, Number):
        raise Refusal(f"{what} must be a number, and this is {kind_of(value)}")
    return value


def merged(condition: Number, a: Value, b: Value) -> Value:
    """Return `a` where the condition holds, and `b` elsewhere."""
    condition.graph.work()
    if a is b or condition.constant is not None:
        return a if condition.constant else b
    match a, b:
        case Number(), Number():
            return choose(condition, a, b)
        case Color(), Color():
            return choose_color(condition, a, b)
        case tuple(), tuple() if len(a) == len(b):
            items = tuple(merged(condition, *pair) for pair in zip(a, b, strict=True))
            return next((item for item in items if isinstance(item, Unusable)), items)
        case (Unusable() as unusable, _) | (_, Unusable() as unusable):
            return unusable
    if kind_of(a) == kind_of(b):
        return Unusable(f"can't be {kind_of(a)} that differs so from one case to another")
    return Unusable(f"is {kind_of(a)} in one case and {kind_of(b)} in another")


def usable(value: Value, what: str) -> Value:
    if isinstance(value, Unusable):
        raise Refusal(f"{what} {value.reason}")
    return value


def kept(value: Value) -> Value:
    """Check a value that a variable is given."""
    if isinstance(value, Rounds):
        raise Refusal("this can only be gone through once, so it can't be kept. Put it in the for line itself")
    return value


def passed_on(value: Value) -> Value:
    """Check a value that may outlive its call."""
    if isinstance(value, Function) and value.scope.outer is not None:
        raise Refusal("a function that is defined inside another can't be returned, or put in a list")
    return kept(value)
