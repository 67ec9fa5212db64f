"""Follows the ways through one call. Every way that depends on the pixel is taken, and the results are merged."""

from dataclasses import dataclass, field
from typing import NamedTuple

from . import logic
from .graph import Number
from .values import UNSET, Scope, Value, merged

type Variables = dict[str, Value]


class Way(NamedTuple):
    guard: Number
    """It holds for the pixels that are on this way, and for no others that have yet to return."""
    variables: Variables


@dataclass
class Loop:
    breaks: list[Way] = field(default_factory=list)
    continues: list[Way] = field(default_factory=list)


def _merged_variables(condition: Number, a: Variables, b: Variables) -> Variables:
    condition.graph.work(len(a) // 8)
    pairs = ((name, a.get(name, UNSET), b.get(name, UNSET)) for name in a | b)
    return {name: one if one is other else merged(condition, one, other) for name, one, other in pairs}


class Flow:
    def __init__(self, scope: Scope, guard: Number) -> None:
        self.scope = scope
        self.guard = guard
        self.alive = True
        """False after a return, break or continue, until the ways meet again."""
        self.loops: list[Loop] = []
        self.detours = 0
        """How many breaks and continues there have been."""
        self.returns: list[tuple[Number, Value]] = []

    def leave(self) -> list[Way]:
        """End the present way, and return it unless it had ended."""
        ways = [Way(self.guard, self.scope.values)] if self.alive else []
        self.alive = False
        return ways

    def take(self, guard: Number, variables: Variables) -> None:
        guard.graph.work(len(variables) // 16)
        self.guard, self.scope.values, self.alive = guard, dict(variables), True

    def meet(self, ways: list[Way], condition: Number | None = None) -> None:
        """Go on from all these ways. If there is a condition, it tells the first of two from the second."""
        if not ways:
            return
        guard, variables = ways[-1]
        for way in reversed(ways[:-1]):
            guard = logic.most(way.guard, guard)
            variables = _merged_variables(condition or way.guard, way.variables, variables)
        self.take(guard, variables)

    def result(self) -> Value:
        """Return what the call gives, once it has ended. The first return that a pixel reaches counts."""
        result = None if self.alive else self.returns.pop()[1]
        for guard, value in reversed(self.returns):
            result = merged(guard, value, result)
        return result
