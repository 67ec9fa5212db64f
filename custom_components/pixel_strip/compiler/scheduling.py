"""Orders steps so that few values are alive at once, and gives each a place."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from itertools import count

from .lowering import Step


def ordered(steps: Sequence[Step]) -> list[Step]:
    """Work backwards from the end, taking the step that leaves the fewest values alive, and then the deepest.

    Operands that aren't among the steps have their places already.
    """
    depths: dict[Step, int] = {}
    inputs: dict[Step, list[Step]] = {}
    for step in steps:
        inputs[step] = [operand for operand in dict.fromkeys(step.operands) if operand in depths]
        depths[step] = 1 + max((depths[operand] for operand in inputs[step]), default=0)
    users = Counter(operand for step in steps for operand in inputs[step])
    ready = [step for step in steps if not users[step]]
    alive: set[Step] = set()

    def rank(step: Step) -> tuple[int, int]:
        return sum(operand not in alive for operand in inputs[step]) - (step in alive), -depths[step]

    backwards = []
    while ready:
        step = min(ready, key=rank)
        ready.remove(step)
        backwards.append(step)
        alive.update(inputs[step])
        users.subtract(inputs[step])
        ready.extend(operand for operand in inputs[step] if not users[operand])
    return backwards[::-1]


def placed(steps: Sequence[Step], width: Callable[[Step], int], kept: Collection[Step] = ()) -> dict[Step, int]:
    """Return each step's place, counted from 0. A place is used again once its value is dead, unless that is `kept`."""
    last_users = {operand: step for step in steps for operand in step.operands if operand not in kept}
    places: dict[Step, int] = {}
    taken: set[int] = set()

    def span(step: Step, first: int) -> range:
        return range(first, first + width(step))

    for step in steps:
        dying = [operand for operand in step.operands if operand in places and last_users.get(operand) is step]
        same_type = (places[operand] for operand in dying if operand.type is step.type)
        free = (first for first in count(0, width(step)) if taken.isdisjoint(span(step, first)))
        places[step] = min([next(free), *same_type])
        for operand in dying:
            taken.difference_update(span(operand, places[operand]))
        taken.update(span(step, places[step]))
    return places
