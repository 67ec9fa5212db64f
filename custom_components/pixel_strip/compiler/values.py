"""What a name can stand for while a source is read."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from .arithmetic import choose
from .colors import choose_color
from .errors import Refusal
from .graph import Color, Number
from .words import Filling, Words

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

    what: Words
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

    reason: Words
    """It lacks the value `subject`."""


UNSET = Unusable(Words("unset_on_some_ways"))

_KINDS: Mapping[type, Words] = {
    Number: Words("kind_number"),
    Color: Words("kind_color"),
    str: Words("kind_text"),
    tuple: Words("kind_list"),
    Function: Words("kind_function"),
    Helper: Words("kind_function"),
    Rounds: Words("kind_rounds"),
}


def kind_of(value: Value) -> Words:
    return value.what if isinstance(value, Namespace) else _KINDS.get(type(value), Words("kind_nothing"))


def number(value: Value, what: Filling) -> Number:
    if not isinstance(value, Number):
        raise Refusal("not_a_number", subject=what, kind=kind_of(value))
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
    if kind_of(a).key == kind_of(b).key:
        return Unusable(Words("differs_by_case", kind=kind_of(a)))
    return Unusable(Words("kinds_by_case", kind=kind_of(a), other_kind=kind_of(b)))


def usable(value: Value, what: Filling) -> Value:
    if isinstance(value, Unusable):
        raise Refusal(Words(value.reason.key, subject=what, **value.reason.values))
    return value


def kept(value: Value) -> Value:
    """Check a value that a variable is given."""
    if isinstance(value, Rounds):
        raise Refusal("rounds_kept")
    return value


def passed_on(value: Value) -> Value:
    """Check a value that may outlive its call."""
    if isinstance(value, Function) and value.scope.outer is not None:
        raise Refusal("inner_function_passed")
    return kept(value)
