"""Holds what the machine draws against what CPython gives for the same text."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from random import Random

from custom_components.pixel_strip.compiler import Compiled, CompileError, compile_effect

from .bounded_functions import BoundedColor
from .bounded_run import bounded_pixels
from .bounds import IllConditioned
from .frame import Frame
from .reference import picture
from .rig import FULL, Drawing, Rig
from .texts import random_text

TOLERANCE = 1 / 255
"""A pixel whose bound is wider than this is left out of the figures, and is held only to that bound."""
_DAY_MS = 86_400_000
_PIXELS_A_FRAME = 8
_FRAMES_A_TEXT = 3
_TOO_MUCH = ("takes too long", "too much work", "doesn't fit in a board's memory", "out of range")


@dataclass
class Tally:
    programs: list[bytes] = field(default_factory=list)
    too_much: int = 0
    """Texts that were rightly refused: too dear, or with a constant that is too large."""
    left_out: int = 0
    close_anyway: int = 0
    """Those of them that are within the tolerance all the same."""
    differences: Counter[int] = field(default_factory=Counter)
    """How many of the compared pixels were off by each number of steps, in their worst channel."""
    faults: list[str] = field(default_factory=list)
    wrong_pictures: int = 0
    """How many of the faults are a pixel outside its bound."""

    @property
    def compared(self) -> int:
        return self.differences.total()

    @property
    def share_left_out(self) -> float:
        return self.left_out / (self.left_out + self.compared)

    def steps_off(self, share: float) -> int:
        """The least difference that this share of the compared pixels keep within."""
        within = 0
        for steps, pixels in sorted(self.differences.items()):
            if (within := within + pixels) >= share * self.compared:
                return steps
        return 0


def _live_value(chance: Random) -> float:
    size = chance.choice((1, 1, 100, 100, 10**4, 10**6, 10**9, 0.01))
    return round(chance.choice((1, 1, -1)) * chance.random() * size, chance.choice((0, 2, 6, 6)))


def _entity_keys(compiled: Compiled) -> list[str]:
    return [":".join(filter(None, (each.entity_id, each.attribute))) for each in compiled.entities]


def random_frame(compiled: Compiled, chance: Random) -> Frame:
    columns = chance.choice((0, 0, 0, 1, 8, chance.randint(2, 64)))
    line = chance.choice((1, 2, 4096, chance.randint(3, 60), chance.randint(3, 300), chance.randint(3, 4096)))
    times = (0, 10_000, 3_600_000, 50 * _DAY_MS, 50 * _DAY_MS, 400 * _DAY_MS, 400 * _DAY_MS)
    colors = [
        (chance.randrange(256), chance.randrange(256), chance.randrange(256)) for _ in range(chance.randint(3, 7))
    ]
    return Frame(
        count=columns * chance.choice((1, 8, chance.randint(2, 64))) if columns else line,
        columns=columns,
        time_ms=chance.randint(0, chance.choice(times)) if chance.random() < 0.9 else 2**32 + chance.randint(-9, 9),
        intensity=chance.randint(0, 100),
        seed=chance.randrange(65536),
        color=colors[0],
        palette=tuple(colors[1:]),
        sliders={
            each.label: round(chance.choice((each.least, each.most, *[chance.uniform(each.least, each.most)] * 4)), 3)
            for each in compiled.sliders
            if chance.random() < 0.8
        },
        values={key: _live_value(chance) for key in _entity_keys(compiled) if chance.random() < 0.8},
    )


def drawing_for(compiled: Compiled, frame: Frame) -> Drawing:
    sliders = [frame.sliders.get(each.label) for each in compiled.sliders]
    values = [frame.values.get(key) for key in _entity_keys(compiled)]
    return Drawing(
        thousandths=[None if value is None else round(value * 1000) for value in sliders],
        millionths=[None if value is None else round(value * 10**6) for value in values],
    )


def _bounds(text: str, frame: Frame, indexes: Iterable[int]) -> dict[int, BoundedColor]:
    found = {}
    with suppress(IllConditioned, OverflowError):
        bounded_at = bounded_pixels(text, frame)
        for index in indexes:
            with suppress(IllConditioned, OverflowError):
                found[index] = bounded_at(index)
    return found


def compare_pixels(text: str, frame: Frame, shown: Mapping[int, Sequence[int]], tally: Tally, slack: float = 0) -> None:
    """`shown` has some of the machine's pixels by their indexes. `slack` is for what has rounded them since."""
    bounds = _bounds(text, frame, shown)
    for index, channels in shown.items():
        bound = bounds[index].error if index in bounds else math.inf
        try:
            (expected,) = picture(text, frame, [index])
        except (ArithmeticError, IndexError, ValueError, TypeError):
            # The language has a value where Python has none, or a complex one.
            if index not in bounds:
                tally.left_out += 1
                continue
            expected = bounds[index].color
        difference = max(abs(ours / FULL - expected[at]) for at, ours in enumerate(channels))
        if bound <= TOLERANCE:
            tally.differences[round(difference * FULL)] += 1
        else:
            tally.left_out += 1
            tally.close_anyway += difference <= TOLERANCE
        if difference > bound + slack:
            tally.wrong_pictures += 1
            ours = [round(channel / FULL, 5) for channel in channels]
            tally.faults.append(f"pixel {index} is {ours}, not {expected} ± {bound:.5f}, in {frame} of\n{text}")
            return


def compare(rig: Rig, text: str, compiled: Compiled, frame: Frame, chance: Random, tally: Tally) -> None:
    """Compares the ends of a frame and some pixels between them, and all of it when it is cut into other calls."""
    drawing = drawing_for(compiled, frame)
    drawn = rig.draw(compiled.program, frame, drawing)
    if drawn is None:
        tally.faults.append(f"the checker refuses\n{text}")
        return
    if drawn[:2] != (compiled.pixel_cost, compiled.frame_cost) or drawn.ram_bytes != compiled.ram_bytes:
        tally.faults.append(f"the board finds other costs, {drawn[:3]}, for\n{text}")
    call_pixels = chance.choice((1, chance.randint(2, 63)))
    again = rig.draw(compiled.program, frame, replace(drawing, call_pixels=call_pixels))
    if again is None or again.picture != drawn.picture:
        tally.faults.append(f"calls of {call_pixels} pixels give another picture, in {frame} of\n{text}")
    indexes = {0, frame.count - 1, *chance.sample(range(frame.count), min(frame.count, _PIXELS_A_FRAME))}
    compare_pixels(text, frame, {index: drawn.picture[index] for index in sorted(indexes)}, tally)


def compare_frames(rig: Rig, text: str, compiled: Compiled, chance: Random, tally: Tally) -> None:
    tally.programs.append(compiled.program)
    for _ in range(_FRAMES_A_TEXT):
        compare(rig, text, compiled, random_frame(compiled, chance), chance, tally)


def survey(rig: Rig, seeds: Iterable[object], wildness: float = 0) -> Tally:
    """Compares a generated text for each seed."""
    tally = Tally()
    for seed in seeds:
        chance = Random(str(seed))
        text = f"# Seed: {seed}\n{random_text(chance, wildness)}"
        try:
            compiled = compile_effect(text)
        except CompileError as error:
            if any(words in error.message for words in _TOO_MUCH):
                tally.too_much += 1
            else:
                tally.faults.append(f"{error}, in\n{text}")
            continue
        compare_frames(rig, text, compiled, chance, tally)
    return tally
