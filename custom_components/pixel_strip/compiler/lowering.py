"""Picks the machine's instructions for a graph.

Each number is offered in two forms, and only the steps that the colour then needs are kept. Its fixed form is always
right modulo 65,536, which is all that a hue, a wave or noise needs. An instruction that needs more takes the fixed
forms only of numbers that fit, and is otherwise done in doubles.
"""

import ast
import struct
from collections import Counter
from dataclasses import dataclass
from typing import Any

from .arithmetic import split_factor
from .graph import Color, Node, Number, needed_for
from .instructions import BY_NAME, Type
from .rounding import divides_the_wrap

_ONE = 0x10000
_PLACES = ("index", "column", "row")
# These have no wide form, and any operands will do.
_ALWAYS_FIXED = ("sine", "random", "noise", "noise_plane", "channel")
# These are right modulo 65,536 if their operands are.
_WRAPPING = ("round", "choose")
# With operands that fit, these stop at the end of the range.
_HOLDING = ("divide", "power")
_LARGEST_HELD_FACTOR = 2.0**30


@dataclass(eq=False, slots=True)
class Step:
    """An instruction with its operands; or, without a name, a constant or an index."""

    name: str
    type: Type
    operands: tuple["Step", ...] = ()
    bits: bytes = b""
    uniform: bool = True
    origin: ast.AST | None = None


class _Lowering:
    def __init__(self, nodes: list[Node]) -> None:
        self.uses = Counter(arg for node in nodes for arg in node.args)
        self.steps: dict[tuple[object, ...], Step] = {}
        self.forms: dict[Node, Step] = {}
        """A colour, or a number in the form that it is worked out in."""
        self.wide_forms: dict[Node, Step] = {}
        self.origin: ast.AST | None = None

    def constant(self, kind: Type, layout: str, *values: float) -> Step:
        bits = struct.pack(layout, *values)
        return self.steps.setdefault((kind, bits), Step("", kind, bits=bits))

    def step(self, name: str, *operands: Step) -> Step:
        if (found := self.steps.get((name, *operands))) is None:
            uniform = name not in _PLACES and all(operand.uniform for operand in operands)
            found = Step(name, Type(BY_NAME[name].result), operands, uniform=uniform, origin=self.origin)
            self.steps[name, *operands] = found
        return found

    def bits(self, word: int) -> Step:
        return self.constant(Type.FIXED, "<I4x", word % 2**32)

    def fixed(self, node: Node, *, may_vanish: bool = False) -> Step:
        if isinstance(node, Number) and node.constant is not None:
            # What guards against 0, as in `d + 1e-9`, must not become 0.
            least = 0 if may_vanish else (node.value > 0) - (node.value < 0)
            return self.bits(round(node.value * _ONE) or least)
        form = self.forms[node]
        return self.step("wrap", form) if form.type is Type.WIDE else form

    def wide(self, node: Node) -> Step:
        return self.wide_forms[node]

    def factor(self, node: Number) -> Step:
        if node.constant is None:
            return self.step("factor", self.wide(node))
        both = round(node.value * 2**32)
        return self.constant(Type.FACTOR, "<II", both % 2**32, ((both + 2**31) >> 32) % 2**32)

    def saturated(self, node: Number) -> Step:
        """The fixed form if the number fits in it just then, and otherwise the nearer end of its range."""
        if node.fits:
            return self.fixed(node)
        if not node.uniform and node.op in _HOLDING and all(arg.fits for arg in node.args):
            return self.step(node.op, *map(self.fixed, node.args))
        base, factor = split_factor(node)
        if base is node or node.uniform or not base.fits:
            return self.step("hold", self.wide(node))
        if factor.range.size <= _LARGEST_HELD_FACTOR:
            return self.step("multiply_held", self.fixed(base), self.factor(factor))
        ends = (self.constant(Type.WIDE, "<d", sign * _LARGEST_HELD_FACTOR) for sign in (-1, 1))
        return self.step("multiply_held", self.fixed(base), self.step("factor", self.between(self.wide(factor), *ends)))

    def between(self, value: Step, low: Step, high: Step) -> Step:
        return self.step("wide_least", self.step("wide_most", value, low), high)

    def linear(self, term: Number, offset: Number) -> Step | None:
        """One step for `term + offset`, if the term is a place or has a factor."""
        return self.from_place(term, offset) or self.scaled_onto(term, self.fixed(offset))

    def scaled_onto(self, term: Number, rest: Step) -> Step | None:
        """One step for `term + rest`, if the term has a factor."""
        base, factor = split_factor(term)
        if factor.constant == -1:
            return self.step("subtract", rest, self.fixed(base))
        if base is not term and not term.uniform and (base.fits or factor.whole):
            return self.step("multiply_add", self.fixed(base), self.factor(factor), rest)
        return None

    def from_place(self, term: Number, offset: Number) -> Step | None:
        """`term + offset`, if the term is a place or is added to one. A place takes an offset at no cost."""
        if not offset.uniform:
            return None
        base, factor = split_factor(term)
        if base.op in _PLACES:
            return self.step(base.op, self.factor(factor), self.factor(offset))
        if term.op == "add" and self.uses[term] == 1:
            for place, other in (term.args, term.args[::-1]):
                if split_factor(place)[0].op in _PLACES and (start := self.from_place(place, offset)):
                    return self.scaled_onto(other, start) or self.step("add", self.fixed(other), start)
        return None

    def varying_fixed(self, node: Number) -> Step | None:
        """The fixed form of a number that differs by pixel, unless that takes doubles."""
        args = node.args
        match node.op, args:
            case "add", (a, b):
                found = self.from_place(a, b) or self.linear(b, a) or self.linear(a, b)
                return found or self.step("add", self.fixed(a), self.fixed(b))
            case "multiply", (a, b) if not b.uniform:
                is_exact = (a.fits or b.whole) and (b.fits or a.whole)
                return self.step("multiply", self.fixed(a), self.fixed(b)) if is_exact else None
            case "multiply" | "index" | "column" | "row", _:
                return self.linear(node, node.like(0))
            case "floor", (a,):
                return self.step("mask", self.fixed(a), self.bits(-_ONE))
            case "remainder", (a, b) if divides_the_wrap(b.constant):
                return self.step("mask", self.fixed(a), self.bits(round(b.value * _ONE) - 1))
            case "clamp", (a, low, high):
                return self.step("clamp", self.saturated(a), self.fixed(low), self.fixed(high))
            case "least", (a, high) if a.op == "most" and not a.uniform and all(n.fits for n in (*a.args, high)):
                return self.step("clamp", *map(self.fixed, (*a.args, high)))
        if node.op in _WRAPPING or (node.fits and all(arg.fits for arg in args)):
            return self.step(node.op, *map(self.fixed, args))
        return None

    def in_doubles(self, node: Number) -> Step:
        args = node.args
        match node.op, args:
            case "constant", _:
                return self.constant(Type.WIDE, "<d", node.value)
            case "slider" | "live_value", _:
                return self.step(node.op, self.constant(Type(BY_NAME[node.op].operands), "B", int(node.value)))
            case _, ():
                return self.step(node.op)
            case "add", (a, b) if split_factor(b)[1].constant == -1:
                return self.step("wide_subtract", self.wide(a), self.wide(b.args[0]))
            case "choose", (condition, a, b):
                return self.step("wide_choose", self.fixed(condition), self.wide(a), self.wide(b))
            case "remainder", (a, b) if b.constant == 1:
                return self.step("wide_subtract", self.wide(a), self.step("wide_floor", self.wide(a)))
            case "clamp", _:
                return self.between(*map(self.wide, args))
        return self.step(f"wide_{node.op}", *map(self.wide, args))

    def lower_number(self, node: Number) -> None:
        if node.op in _ALWAYS_FIXED:
            form = self.step(node.op, *(self.fixed(arg, may_vanish=True) for arg in node.args))
        else:
            form = (None if node.uniform else self.varying_fixed(node)) or self.in_doubles(node)
        self.forms[node] = form
        if form.type is Type.WIDE:
            self.wide_forms[node] = form
        else:
            self.wide_forms[node] = self.step("widen", form) if node.fits else self.in_doubles(node)

    def lower_color(self, node: Color) -> None:
        levels: list[Any] = [arg.constant if isinstance(arg, Number) else None for arg in node.args]
        if node.op == "rgb" and None not in levels:
            self.forms[node] = self.constant(Type.COLOR, "<3H2x", *(round(level * 0xFFFF) for level in levels))
        else:
            self.forms[node] = self.step(node.op, *map(self.fixed, node.args))


def lower(result: Color) -> list[Step]:
    """Return the steps that give a colour, each after its operands. The last is done for each pixel."""
    nodes = list(needed_for(result))
    lowering = _Lowering(nodes)
    for node in nodes:
        lowering.origin = node.origin
        if isinstance(node, Number):
            lowering.lower_number(node)
        elif isinstance(node, Color):
            lowering.lower_color(node)
    last = lowering.forms[result]
    steps = list(lowering.steps.values())
    if last.uniform:
        last = Step("copy_color", Type.COLOR, (last,), uniform=False)
        steps.append(last)
    needed = {last}
    for step in reversed(steps):
        if step in needed:
            needed.update(step.operands)
    return [step for step in steps if step in needed]
