"""Reads the expressions of a checked tree into a graph."""

import ast
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

from . import arithmetic, colors, logic, operators
from .calls import call_helper
from .declarations import Declarations
from .errors import Refusal
from .flow import Flow
from .graph import Color, Graph, Number
from .helpers import items_of
from .hints import likely_slip, unknown_member
from .instructions import LARGEST_NUMBER
from .names import built_ins
from .syntax import TOO_DEEP, local_names
from .values import Function, Helper, Namespace, Rounds, Scope, Value, kept, kind_of, merged, number, passed_on, usable
from .words import Words, advised

# Of statements, expressions and calls within each other. Each takes up to four of Python's own frames.
_MOST_DEPTH = 150


class ExpressionReader(ABC):
    def __init__(self, palettes: Collection[str] | None) -> None:
        self.graph = Graph()
        self.declared = Declarations(self.graph, palettes)
        self.slips: dict[ast.AST, Words] = {}
        """What can be compiled, but is probably not what was meant."""
        self._built_ins = built_ins(self.graph)
        self._flow = Flow(Scope(frozenset()), self.graph.constant(1))
        self._depth = 0

    @abstractmethod
    def _call(self, function: Function, given: Sequence[Value], named: dict[str, Value]) -> Value: ...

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

    def _condition(self, node: ast.expr) -> Number:
        with self._reading(node):
            return operators.condition(self._value(node))

    def _assign(self, target: ast.expr, value: Value) -> None:
        if isinstance(target, ast.Name):
            self._flow.scope.values[target.id] = kept(value)
        elif isinstance(target, ast.Tuple | ast.List):
            if isinstance(value, Color | Rounds):
                value = items_of(value, Words("subject_this"))
            if not isinstance(value, tuple):
                raise Refusal("unpacks_no_list", target, wanted=len(target.elts), kind=kind_of(value))
            if len(value) != len(target.elts):
                raise Refusal("unpacks_other_count", target, wanted=len(target.elts), count=len(value))
            self.graph.work(len(value))
            for each, item in zip(target.elts, value, strict=True):
                self._assign(each, item)

    def _look_up(self, name: str) -> Value:
        scope = self._flow.scope
        while name not in scope.names and scope.outer is not None:
            scope = scope.outer
        if name in scope.values:
            return usable(scope.values[name], name)
        if scope.outer is None and name in self._built_ins:
            return self._built_ins[name]
        if scope.outer is not None and (name in scope.outer.values or name in self._built_ins):
            advice = Words("advice_rename") if name in self._built_ins else Words("advice_keeps_nothing")
            raise Refusal(advised(Words("hides_outer", name=name), advice))
        raise Refusal("used_too_early", name=name)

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
                return tuple(map(passed_on, self._values(node.elts)))
            case ast.ListComp():
                return self._comprehension(node)
            case ast.GeneratorExp():
                return Rounds(self._comprehension(node))
            case ast.BinOp():
                return operators.operate(node.op, self._value(node.left), self._value(node.right))
            case ast.UnaryOp(op=ast.Not()):
                return logic.opposite(self._condition(node.operand))
            case ast.UnaryOp():
                operand = number(self._value(node.operand), Words("subject_signed"))
                return arithmetic.negate(operand) if isinstance(node.op, ast.USub) else operand
            case ast.BoolOp():
                return self._and_or(node)
            case ast.Compare():
                return self._compare(node)
            case ast.IfExp():
                condition = self._condition(node.test)
                if condition.constant is not None:
                    return self._value(node.body if condition.constant else node.orelse)
                return usable(
                    merged(condition, self._value(node.body), self._value(node.orelse)), Words("subject_this")
                )
            case ast.Attribute():
                return self._member(self._value(node.value), node)
            case ast.Subscript():
                return operators.pick(self._value(node.value), self._value(node.slice))
            case ast.Call():
                return self._call_of(node)
            case ast.Starred():
                raise Refusal("no_star")
        return None

    def _values(self, nodes: Sequence[ast.expr]) -> list[Value]:
        values: list[Value] = []
        for node in nodes:
            if isinstance(node, ast.Starred):
                values += items_of(self._value(node.value), "*")
                self.graph.work(len(values))
            else:
                values.append(self._value(node))
        return values

    def _comprehension(self, node: ast.ListComp | ast.GeneratorExp) -> tuple[Value, ...]:
        def items(clauses: Sequence[ast.comprehension], source: Value) -> Iterator[Value]:
            clause, *inner = clauses
            for item in items_of(source, "for"):
                self._assign(clause.target, item)
                if all(map(self._always, clause.ifs)):
                    yield from items(inner, self._value(inner[0].iter)) if inner else [passed_on(self._value(node.elt))]

        first, outer = self._value(node.generators[0].iter), self._flow
        self._flow = Flow(Scope(local_names(node), outer.scope), outer.guard)
        found = tuple(items(node.generators, first))
        self._flow = outer
        return found

    def _always(self, node: ast.expr) -> bool:
        if (holds := self._condition(node).constant) is None:
            raise Refusal("list_length_varies", node)
        return bool(holds)

    def _and_or(self, node: ast.BoolOp) -> Value:
        is_and = isinstance(node.op, ast.And)
        result = number(self._value(node.values[0]), Words("subject_before_and_or"))
        for operand in node.values[1:]:
            holds = logic.truth(result)
            if holds.constant == (not is_and):
                break
            other = number(self._value(operand), Words("subject_after_and_or"))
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
        given = self._values(node.args)
        named = {keyword.arg or "": self._value(keyword.value) for keyword in node.keywords}
        if isinstance(function, Helper):
            self.graph.work(2 + sum(len(value) for value in given if isinstance(value, tuple)))
            if slip := likely_slip(function.name, node.args):
                self.slips[node] = slip
            return call_helper(function, self.declared, given, named)
        if isinstance(function, Function):
            for value in (*given, *named.values()):
                kept(value)
            return self._call(function, given, named)
        advice = Words("advice_multiply") if isinstance(function, Number) and given else None
        raise Refusal(advised(Words("not_a_function", kind=kind_of(function)), advice), node.func)
