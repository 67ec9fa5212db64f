"""Lays steps out as the bytes of a program, and works out its cost as the board's checker does."""

import ast
import math
import struct
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from . import instructions as machine
from .declarations import Declarations
from .errors import TooMuch
from .instructions import BY_NAME, CODES, STEP_COST, Type
from .layout import Head
from .lowering import Step
from .scheduling import ordered, placed
from .words import Words

LARGE_NUMBERS = Words("reason_large_numbers")
_DO_LESS = Words("advice_do_less")
_NOTICEABLE_COST = 1000


class Assembled(NamedTuple):
    program: bytes
    pixel_cost: int
    frame_cost: int
    ram_bytes: int
    slow_at: ast.AST | None
    """Where doubles take the most, if they take most of a pixel's time."""


def _cost(steps: Sequence[Step]) -> int:
    return sum(BY_NAME[step.name].cost for step in steps)


def _dearest_origin(steps: Sequence[Step]) -> ast.AST | None:
    costs: Counter[ast.AST | None] = Counter()
    for step in steps:
        costs[step.origin] += BY_NAME[step.name].cost
    return costs.most_common(1)[0][0]


def _slow_steps(steps: Sequence[Step]) -> list[Step]:
    """Return the steps on doubles, if they take most of the time."""
    slow = [step for step in steps if Type.WIDE in BY_NAME[step.name].operands]
    return slow if 2 * _cost(slow) > max(_cost(steps), _NOTICEABLE_COST) else []


def _pixel_cost(steps: Sequence[Step], lanes: int) -> int:
    cost = _cost(steps) + len(steps) * math.ceil(STEP_COST / lanes) + math.ceil(machine.CALL_COST / machine.MOST_LANES)
    if cost > machine.MAX_PIXEL_COST:
        advice = Words("advice_slow_because", reason=LARGE_NUMBERS) if _slow_steps(steps) else _DO_LESS
        raise TooMuch("pixel_too_slow", _dearest_origin(steps), count=cost, most=machine.MAX_PIXEL_COST, advice=advice)
    return cost


def _frame_cost(once: Sequence[Step], each: Sequence[Step]) -> int:
    cost = machine.CALL_COST + STEP_COST * (len(once) + len(each)) + _cost(once)
    if cost > machine.MAX_FRAME_COST:
        raise TooMuch(
            "frame_too_slow", _dearest_origin(once or each), count=cost, most=machine.MAX_FRAME_COST, advice=_DO_LESS
        )
    return cost


def _code(steps: Sequence[Step], places: dict[Step, int]) -> bytes:
    return b"".join(
        bytes([CODES[step.name], places[step], *(places[operand] for operand in step.operands)]) for step in steps
    )


def assemble(steps: Sequence[Step], declared: Declarations) -> Assembled:
    once = [step for step in steps if step.name and step.uniform]
    each = [step for step in steps if not step.uniform]
    # Before the steps are ordered, which takes long if there are thousands.
    _pixel_cost(each, machine.MOST_LANES)
    frame_cost = _frame_cost(once, each)
    once, each = ordered(once), ordered(each)
    too_large = TooMuch("too_large", _dearest_origin(once + each))

    leaves = [step for step in steps if not step.name]
    places = {step: step.bits[0] for step in leaves if step.type in (Type.SLIDER, Type.VALUE)}
    wide = [step for step in leaves if step.type is Type.WIDE]
    constants = wide + [step for step in leaves if step not in places and step.type is not Type.WIDE]
    places |= {step: slot for slot, step in enumerate(constants)}
    worked_out = placed(once, lambda _: 1, kept={operand for step in each for operand in step.operands})
    places |= {step: len(constants) + slot for step, slot in worked_out.items()}
    slots = len(constants) + max(worked_out.values(), default=-1) + 1
    in_registers = placed(each[:-1], lambda step: step.type.registers, kept=each[-1].operands)
    places |= {step: machine.FIRST_REGISTER + first for step, first in in_registers.items()}
    places[each[-1]] = machine.OUTPUT_PLACE
    registers = max((first + step.type.registers for step, first in in_registers.items()), default=0)
    if slots > machine.MAX_SLOTS or registers > machine.MAX_REGISTERS:
        raise too_large

    texts = [declared.palette, *(s.label for s in declared.sliders), *(e.reference for e in declared.entities)]
    parts = b"".join(text.encode() + b"\0" for text in texts), _code(once, places), _code(each, places)
    counts = len(declared.sliders), len(declared.entities), registers, len(wide), len(constants), slots
    head = Head(machine.PROGRAM_FORMAT, *counts, *map(len, parts))
    if head.ram_bytes > machine.MAX_PROGRAM_RAM:
        raise too_large
    program = head.packed() + b"".join(struct.pack("<q", entity.millionths) for entity in declared.entities)
    program += b"".join(struct.pack("<4i", *slider.thousandths) for slider in declared.sliders) + b"".join(parts)
    program = program.ljust(head.slots_at, b"\0") + b"".join(step.bits for step in constants)
    pixel_cost, slow = _pixel_cost(each, machine.lanes_for(registers)), _slow_steps(each)
    return Assembled(program, pixel_cost, frame_cost, head.ram_bytes, _dearest_origin(slow) if slow else None)
