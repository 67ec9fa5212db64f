"""Runs an effect's text on Bounded numbers, to learn how far the machine may be from Python at each pixel."""

import ast
import builtins
import math
import operator
from collections.abc import Callable, Sequence
from functools import lru_cache
from types import CodeType, SimpleNamespace
from typing import Any

from .bounded_functions import MATH, BoundedColor, bounded_names
from .bounds import STEP, Bounded, Number, bounded, on_a_step
from .frame import Frame
from .reference import pixel_function, plain_names, plain_pixel


def _chosen(value: Any) -> Any:
    """What a condition picked may differ from pixel to pixel, though each of the choices is the same for all."""
    if isinstance(value, list | tuple):
        return type(value)(map(_chosen, value))
    return bounded(value).per_pixel() if isinstance(value, Bounded | int | float) else value


def _item(items: Sequence[Any], index: Number) -> Any:
    """Past the ends, where Python raises, it is the nearest."""
    item = items[max(-len(items), min(operator.index(bounded(index)), len(items) - 1))]
    return _chosen(item) if bounded(index).varies else item


def _call(name: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


def _has(node: ast.AST, *kinds: type[ast.AST]) -> bool:
    return any(isinstance(inner, kinds) for inner in ast.walk(node))


class _MarkChoices(ast.NodeTransformer):
    def __init__(self) -> None:
        self._branches = False

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        outer, self._branches = self._branches, _has(node, ast.If, ast.For)
        self.generic_visit(node)
        self._branches = outer
        return node

    def visit_Return(self, node: ast.Return) -> ast.AST:
        self.generic_visit(node)
        return ast.Return(_call("_chosen", node.value)) if self._branches and node.value else node

    def visit_If(self, node: ast.If | ast.For) -> Any:
        """Marks all that it may have assigned, whichever way it went."""
        self.generic_visit(node)
        names = {each.id for each in ast.walk(node) if isinstance(each, ast.Name) and isinstance(each.ctx, ast.Store)}
        marks = "".join(f"try: {name} = _chosen({name})\nexcept NameError: pass\n" for name in sorted(names))
        if isinstance(node, ast.For) and _has(node, ast.Continue):
            node.body[:0] = ast.parse(marks).body  # A continue passes over the marks after its if.
        return [node, *ast.parse(marks).body]

    visit_For = visit_If

    def visit_IfExp(self, node: ast.expr) -> ast.AST:
        self.generic_visit(node)
        return _call("_chosen", node)

    visit_BoolOp = visit_IfExp

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        return self.visit_IfExp(node) if node.ops[1:] else self.generic_visit(node)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.AST:
        return self.visit_IfExp(node) if isinstance(node.op, ast.Not) else self.generic_visit(node)

    def visit_Subscript(self, node: ast.Subscript) -> ast.AST:
        self.generic_visit(node)
        return _call("_item", node.value, node.slice) if isinstance(node.ctx, ast.Load) else node


@lru_cache(maxsize=4)
def _marked(text: str) -> CodeType:
    return compile(ast.fix_missing_locations(_MarkChoices().visit(ast.parse(text))), "<effect>", "exec")


def bounded_pixels(text: str, frame: Frame) -> Callable[[int], BoundedColor]:
    """Gives a pixel's colour by its index. Both raise IllConditioned where no bound can be given."""
    plain, module = plain_names(frame), SimpleNamespace(vars(math) | MATH)
    names = plain | bounded_names(frame)
    names |= {
        "slider": lambda *given, **named: bounded(plain["slider"](*given, **named)),
        "entity": lambda *given, **named: bounded(plain["entity"](*given, **named)),
        "_chosen": _chosen,
        "_item": _item,
        "__builtins__": vars(builtins) | {"__import__": lambda *_: module},
    }
    pixel = pixel_function(_marked(text), names)

    def color_at(index: int) -> BoundedColor:
        p = vars(plain_pixel(frame, index))
        color = BoundedColor(p.pop("color"), STEP)
        numbers = {name: bounded(value) for name, value in p.items()}
        for name in ("index", "x", "y"):
            numbers[name] = Bounded(p[name], 0 if on_a_step(p[name]) else STEP, varies=True)
        found: BoundedColor = pixel(SimpleNamespace(numbers, color=color))
        return found

    return color_at
