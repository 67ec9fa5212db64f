"""Turns a checked tree into a graph. It only reads: nothing of the user's is ever run."""

import ast
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

from . import arithmetic, colors, logic, operators
from .calls import bind_function, call_helper
from .declarations import Declarations
from .errors import Refusal
from .flow import Flow, Loop
from .graph import Color, Graph, Number
from .helpers import items_of
from .hints import unknown_member
from .instructions import LARGEST_NUMBER
from .names import built_ins, math_module, the_pixel
from .syntax import TOO_DEEP, local_names
from .values import Function, Helper, Namespace, Rounds, Scope, Value, kind_of, merged, number, usable

# Of statements, expressions and calls within each other. Each takes up to four of Python's own frames.
_MOST_DEPTH = 150


def _kept(value: Value) -> Value:
    if isinstance(value, Rounds):
        raise Refusal("enumerate and zip can only be used in a for line")
    return value


def _passed_on(value: Value) -> Value:
    if isinstance(value, Function) and value.scope.outer is not None:
        raise Refusal("a function that is defined inside another can't be returned, or put in a list")
    return _kept(value)


class Reader:
    def __init__(self, tree: ast.Module, palettes: Collection[str] | None) -> None:
        self.graph = Graph()
        self.declared = Declarations(self.graph, palettes)
        self._tree = tree
        self._built_ins = built_ins(self.graph)
        self._flow = Flow(Scope(frozenset()), self.graph.constant(1))
        self._locals: dict[ast.AST, frozenset[str]] = {}
        self._calls: list[ast.FunctionDef] = []
        self._depth = 0

    def read(self) -> Color:
        """Return a pixel's colour."""
        self._block(self._tree.body)
        pixel = self._flow.scope.values.get("pixel")
        if not isinstance(pixel, Function):
            raise Refusal("an effect needs a function that starts with: def pixel(p):")
        with self._reading(pixel.node):
            if len(pixel.node.args.args) - len(pixel.defaults) > 1 or not pixel.node.args.args:
                raise Refusal("pixel takes one thing, the pixel: def pixel(p):")
            color = self._call(pixel, [the_pixel(self.graph)], {})
            if not isinstance(color, Color):
                raise Refusal(f"pixel must return a colour, such as rgb(1, 0, 0), and it returns {kind_of(color)}")
        return color

    @contextmanager
    def _reading(self, node: ast.AST) -> Iterator[None]:
        self._depth += 1
        try:
            self.graph.work()
            if self._depth > _MOST_DEPTH:
                raise Refusal(TOO_DEEP)
            yield
        except Refusal as refusal:
            refusal.at = refusal.at or node
            raise
        self._depth -= 1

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
                flow.returns.append((flow.guard, _passed_on(node.value and self._value(node.value))))
                flow.leave()
            case ast.FunctionDef():
                defaults = [_kept(self._value(default)) for default in node.args.defaults]
                optional = [parameter.arg for parameter in node.args.args[len(node.args.args) - len(defaults) :]]
                variables[node.name] = Function(node, flow.scope, dict(zip(optional, defaults, strict=True)))
            case ast.Import():
                variables |= {alias.asname or alias.name: math_module(self.graph) for alias in node.names}
            case ast.ImportFrom():
                members = math_module(self.graph).members
                for alias in node.names:
                    variables |= members if alias.name == "*" else {alias.asname or alias.name: members[alias.name]}

    def _assign(self, target: ast.expr, value: Value) -> None:
        if isinstance(target, ast.Name):
            self._flow.scope.values[target.id] = _kept(value)
        elif isinstance(target, ast.Tuple | ast.List):
            if isinstance(value, Color):
                raise Refusal("a colour can't be unpacked. Its channels are .r, .g and .b", target)
            if not isinstance(value, tuple) or len(value) != len(target.elts):
                given = f"there are {len(value)}" if isinstance(value, tuple) else f"it is given {kind_of(value)}"
                raise Refusal(f"this takes {len(target.elts)} values, and {given}", target)
            self.graph.work(len(value))
            for each, item in zip(target.elts, value, strict=True):
                self._assign(each, item)

    def _condition(self, node: ast.expr) -> Number:
        with self._reading(node):
            return operators.condition(self._value(node))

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
            items = items_of(self._value(node.iter), "for")
        flow, loop = self._flow, Loop()
        guard, detours = flow.guard, flow.detours
        flow.loops.append(loop)
        for item in items:
            if not flow.alive:
                break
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

    def _call(self, function: Function, given: Sequence[Value], named: dict[str, Value]) -> Value:
        node = function.node
        if node in self._calls:
            raise Refusal(f"{node.name} calls itself, and a board can't tell how long that takes. Use a for loop")
        if node not in self._locals:
            self._locals[node] = local_names(node)
        scope = Scope(self._locals[node], function.scope, bind_function(function, given, named))
        caller, self._flow = self._flow, Flow(scope, self.graph.constant(1))
        self._calls.append(node)
        self._block(node.body)
        self._calls.pop()
        flow, self._flow = self._flow, caller
        if flow.alive and flow.returns:
            raise Refusal(f"{node.name} can reach its end without a return. Add one as its last line", node)
        with self._reading(node):
            return usable(flow.result(), f"what {node.name} returns")

    def _look_up(self, name: str) -> Value:
        scope = self._flow.scope
        while name not in scope.names and scope.outer is not None:
            scope = scope.outer
        if name in scope.values:
            return usable(scope.values[name], name)
        if scope.outer is None and name in self._built_ins:
            return self._built_ins[name]
        if scope.outer is not None and (name in scope.outer.values or name in self._built_ins):
            raise Refusal(
                f"{name} is given a value in this function, which hides the {name} outside it, and it has none yet. "
                "Use another name here"
            )
        raise Refusal(f"{name} is used before it is given a value")

    def _value(self, node: ast.expr) -> Value:
        with self._reading(node):
            return self._expression(node)

    def _expression(self, node: ast.expr) -> Value:
        match node:
            case ast.Constant(value=int() | float() as value):
                if abs(value) > LARGEST_NUMBER:
                    raise Refusal(operators.OUT_OF_RANGE)
                return self.graph.constant(value)
            case ast.Constant(value=str() as text):
                return text
            case ast.Name():
                return self._look_up(node.id)
            case ast.Tuple() | ast.List():
                return tuple(_passed_on(self._value(item)) for item in node.elts)
            case ast.BinOp():
                return operators.operate(node.op, self._value(node.left), self._value(node.right))
            case ast.UnaryOp(op=ast.Not()):
                return logic.opposite(self._condition(node.operand))
            case ast.UnaryOp():
                operand = number(self._value(node.operand), "what has a sign")
                return arithmetic.negate(operand) if isinstance(node.op, ast.USub) else operand
            case ast.BoolOp():
                return self._and_or(node)
            case ast.Compare():
                return self._compare(node)
            case ast.IfExp():
                condition = self._condition(node.test)
                if condition.constant is not None:
                    return self._value(node.body if condition.constant else node.orelse)
                return usable(merged(condition, self._value(node.body), self._value(node.orelse)), "this")
            case ast.Attribute():
                return self._member(self._value(node.value), node)
            case ast.Subscript():
                return operators.pick(self._value(node.value), self._value(node.slice))
            case ast.Call():
                return self._call_of(node)
        return None

    def _and_or(self, node: ast.BoolOp) -> Value:
        is_and = isinstance(node.op, ast.And)
        result = number(self._value(node.values[0]), "what is before and or or")
        for operand in node.values[1:]:
            holds = logic.truth(result)
            if holds.constant == (not is_and):
                break
            other = number(self._value(operand), "what is after and or or")
            if holds is result and arithmetic.is_condition(other):
                result = (logic.least if is_and else logic.most)(result, other)
            else:
                result = arithmetic.choose(holds, *((other, result) if is_and else (result, other)))
        return result

    def _compare(self, node: ast.Compare) -> Number:
        result, left = self.graph.constant(1), self._value(node.left)
        for op, operand in zip(node.ops, node.comparators, strict=True):
            right = self._value(operand)
            self.graph.work(len(right) if isinstance(right, tuple) else 0)
            result, left = logic.least(result, operators.compare(op, left, right)), right
            if result.constant == 0:
                break
        return result

    def _member(self, owner: Value, node: ast.Attribute) -> Value:
        if isinstance(owner, Color) and node.attr in colors.CHANNELS:
            return colors.channel(owner, node.attr)
        if isinstance(owner, Namespace) and node.attr in owner.members:
            return owner.members[node.attr]
        raise Refusal(unknown_member(owner, node))

    def _call_of(self, node: ast.Call) -> Value:
        function = self._value(node.func)
        given = [self._value(argument) for argument in node.args]
        named = {keyword.arg or "": self._value(keyword.value) for keyword in node.keywords}
        if isinstance(function, Helper):
            self.graph.work(2 + sum(len(value) for value in given if isinstance(value, tuple)))
            return call_helper(function, self.declared, given, named)
        if isinstance(function, Function):
            for value in (*given, *named.values()):
                _kept(value)
            return self._call(function, given, named)
        advice = ". To multiply, put * before the bracket" if isinstance(function, Number) and given else ""
        raise Refusal(f"this is {kind_of(function)}, not a function, so it takes no brackets{advice}", node.func)
