"""Matches a call's arguments with a function's parameters."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from types import UnionType
from typing import Any, get_args

from .declarations import Declarations
from .errors import Refusal, closest
from .graph import Color, Number
from .hints import call_advice
from .values import Function, Helper, Value, kind_of
from .words import Words, advised, all_of, one_of

_WANTED: Mapping[Any, Words] = {
    Number: Words("kind_number"),
    Color: Words("kind_color"),
    str: Words("kind_quoted_text"),
    tuple: Words("kind_list"),
}
# What else people call a helper's parameters.
_OTHER_WORDS = {
    "min": ("least", "low"),
    "max": ("most", "high"),
    "name": ("label",),
    "value": ("default", "v"),
    "hue": ("h",),
    "saturation": ("s",),
    "red": ("r",),
    "green": ("g",),
    "blue": ("b",),
}


def bind(
    usage: str,
    parameters: Sequence[str],
    optional: Mapping[str, Value],
    given: Sequence[Value],
    named: Mapping[str, Value],
) -> dict[str, Value]:
    """Return each parameter's value. `usage` is the function as a message shows it."""
    if len(given) > len(parameters):
        raise Refusal("too_many_arguments", function=usage, count=len(given))
    bound = dict(zip(parameters, given, strict=False))
    for name, value in named.items():
        if name not in parameters:
            if meant := closest(name, parameters):
                raise Refusal("misspelt_parameter", function=usage, name=name, meant=meant)
            raise Refusal("unknown_parameter", function=usage, name=name)
        if name in bound:
            raise Refusal("argument_twice", function=usage, name=name)
        bound[name] = value
    if missing := [name for name in parameters if name not in bound and name not in optional]:
        raise Refusal("arguments_missing", function=usage, names=all_of(missing))
    return {**optional, **bound}


def bind_function(function: Function, given: Sequence[Value], named: Mapping[str, Value]) -> dict[str, Value]:
    parameters = [parameter.arg for parameter in function.node.args.args]
    return bind(f"{function.node.name}({', '.join(parameters)})", parameters, function.defaults, given, named)


@cache
def _parameters(function: Callable[..., Value]) -> tuple[inspect.Parameter, ...]:
    return tuple(inspect.signature(function).parameters.values())


def _check(helper: Helper, parameter: inspect.Parameter, value: Value) -> None:
    wanted = parameter.annotation
    kinds = get_args(wanted) if isinstance(wanted, UnionType) else (wanted,)
    if kinds[0] in _WANTED and not isinstance(value, kinds):
        either = one_of(_WANTED[kind] for kind in kinds if kind in _WANTED)
        raise Refusal("wrong_argument", function=helper.signature, wanted_kind=either, kind=kind_of(value))


def call_helper(helper: Helper, declared: Declarations, given: Sequence[Value], named: Mapping[str, Value]) -> Value:
    """A first parameter `self` gets the declarations, and `graph` the graph."""
    parameters = _parameters(helper.function)
    context = [{"self": declared, "graph": declared.graph}[p.name] for p in parameters if p.name in ("self", "graph")]
    parameters = parameters[len(context) :]
    plain = [parameter for parameter in parameters if parameter.kind is not parameter.VAR_POSITIONAL]
    more = given[len(plain) :] if len(plain) < len(parameters) else ()
    names = [parameter.name for parameter in plain]
    named = {next((w for w in _OTHER_WORDS.get(name, ()) if w in names), name): each for name, each in named.items()}
    optional = {parameter.name: None for parameter in plain if parameter.default is None}
    try:
        bound = bind(helper.signature, names, optional, given[: len(given) - len(more)], named)
        for parameter in plain:
            _check(helper, parameter, bound[parameter.name])
        for value in more:
            _check(helper, parameters[-1], value)
    except Refusal as refusal:
        raise Refusal(advised(refusal.words, call_advice(helper.name, given))) from None
    return helper.function(*context, *(bound[name] for name in names), *more)
