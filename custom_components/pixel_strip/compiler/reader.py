"""Turns a checked tree into a graph. It only reads: nothing of the user's is ever run."""

import ast
from collections.abc import Collection, Sequence

from . import logic, operators
from .calls import bind_function
from .errors import Refusal
from .expressions import ExpressionReader
from .flow import Flow, Loop, Way
from .graph import Color, Number
from .helpers import items_of
from .hints import not_a_color
from .names import math_module, the_pixel
from .syntax import local_names
from .values import Function, Rounds, Scope, Value, kept, passed_on, usable
from .words import Words


class Reader(ExpressionReader):
    def __init__(self, tree: ast.Module, palettes: Collection[str] | None) -> None:
        super().__init__(palettes)
        self._tree = tree
        self._locals: dict[ast.AST, frozenset[str]] = {}
        self._calls: list[ast.FunctionDef] = []
        self._pixel: Function | None = None

    def read(self) -> Color:
        """Return a pixel's colour."""
        self._block(self._tree.body)
        pixel = self._flow.scope.values.get("pixel")
        if not isinstance(pixel, Function):
            functions = [node for node in self._tree.body if isinstance(node, ast.FunctionDef)]
            raise Refusal("no_pixel_function", [None, *functions][-1])
        self._pixel = pixel
        with self._reading(pixel.node):
            if len(pixel.node.args.args) - len(pixel.defaults) > 1 or not pixel.node.args.args:
                raise Refusal("pixel_parameters")
            color = self._call(pixel, [the_pixel(self.graph)], {})
            if not isinstance(color, Color):
                raise Refusal("pixel_without_return", pixel.node.body[-1])
        return color

    def _block(self, statements: Sequence[ast.stmt]) -> None:
        for statement in statements:
            if not self._flow.alive:
                return
            outer = self.graph.origin
            if not isinstance(outer, ast.For):
                self.graph.origin = statement
            with self._reading(statement):
                self._statement(statement)
            self.graph.origin = outer

    def _statement(self, node: ast.stmt) -> None:
        flow, variables = self._flow, self._flow.scope.values
        match node:
            case ast.Assign():
                value = self._value(node.value)
                for target in node.targets:
                    self._assign(target, value)
            case ast.AnnAssign(value=ast.expr() as source):
                self._assign(node.target, self._value(source))
            case ast.AugAssign():
                self._assign(node.target, operators.operate(node.op, self._value(node.target), self._value(node.value)))
            case ast.Expr():
                self._value(node.value)
            case ast.If():
                self._if(node)
            case ast.For():
                self._for(node)
            case ast.Break() | ast.Continue():
                (flow.loops[-1].breaks if isinstance(node, ast.Break) else flow.loops[-1].continues).extend(
                    flow.leave()
                )
                flow.detours += 1
            case ast.Return():
                value = passed_on(self._value(node.value)) if node.value else None
                if self._pixel is not None and len(self._calls) == 1 and not isinstance(value, Color):
                    raise Refusal(not_a_color(value))
                flow.returns.append((flow.guard, value))
                flow.leave()
            case ast.FunctionDef():
                defaults = [kept(self._value(default)) for default in node.args.defaults]
                optional = [parameter.arg for parameter in node.args.args[len(node.args.args) - len(defaults) :]]
                variables[node.name] = Function(node, flow.scope, dict(zip(optional, defaults, strict=True)))
            case ast.Import():
                variables |= {alias.asname or alias.name: math_module(self.graph) for alias in node.names}
            case ast.ImportFrom():
                members = math_module(self.graph).members
                for alias in node.names:
                    variables |= members if alias.name == "*" else {alias.asname or alias.name: members[alias.name]}

    def _if(self, node: ast.If) -> None:
        condition, flow = self._condition(node.test), self._flow
        if condition.constant is not None:
            self._block(node.body if condition.constant else node.orelse)
            return
        guard, variables, detours = flow.guard, flow.scope.values, flow.detours
        flow.take(logic.least(guard, condition), variables)
        self._block(node.body)
        ways = flow.leave()
        has_returned = not ways and flow.detours == detours
        flow.take(guard if has_returned else logic.least(guard, logic.opposite(condition)), variables)
        self._block(node.orelse)
        flow.meet(ways + flow.leave(), condition)
        if flow.detours == detours:
            flow.guard = guard

    def _for(self, node: ast.For) -> None:
        with self._reading(node.iter):
            rounds = self._value(node.iter)
            rounds = rounds if isinstance(rounds, Rounds) else Rounds(items_of(rounds, "for"))
        flow, loop = self._flow, Loop()
        guard, detours = flow.guard, flow.detours
        flow.loops.append(loop)
        for item in rounds.items:
            if not flow.alive:
                break
            if rounds.stop is not None and isinstance(item, Number):
                self._break_where(logic.at_most(rounds.stop, item))
            round_guard, breaks = flow.guard, len(loop.breaks)
            self._assign(node.target, item)
            self._block(node.body)
            flow.meet(loop.continues + flow.leave())
            loop.continues.clear()
            if len(loop.breaks) == breaks:
                flow.guard = round_guard
        flow.loops.pop()
        flow.meet(loop.breaks + flow.leave())
        flow.guard, flow.detours = guard, detours

    def _break_where(self, condition: Number) -> None:
        flow = self._flow
        if condition.constant != 0:
            flow.loops[-1].breaks.append(Way(logic.least(flow.guard, condition), flow.scope.values))
            flow.take(logic.least(flow.guard, logic.opposite(condition)), flow.scope.values)

    def _call(self, function: Function, given: Sequence[Value], named: dict[str, Value]) -> Value:
        node = function.node
        if node in self._calls:
            raise Refusal("recursion", name=node.name)
        if node not in self._locals:
            self._locals[node] = local_names(node)
        scope = Scope(self._locals[node], function.scope, bind_function(function, given, named))
        caller, self._flow = self._flow, Flow(scope, self.graph.constant(1))
        self._calls.append(node)
        self._block(node.body)
        self._calls.pop()
        flow, self._flow = self._flow, caller
        if flow.alive and flow.returns:
            raise Refusal("return_missing", node, name=node.name)
        with self._reading(node):
            return usable(flow.result(), Words("subject_result", name=node.name))
