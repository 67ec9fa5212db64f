"""What shapes cost: instructions on rv32imc, RAM, and new pictures a second on a 32 by 32 matrix."""

from collections.abc import Mapping, Sequence
from itertools import product
from math import isqrt
from statistics import median

from .counting import play, rv32
from .frame_rate import WIRE_LIMITS, our_rates
from .line_costs import REFERENCE_COMMIT, Counts, line_counts, reference_counts, survey
from .report import Result, Row, at_least, at_most, table
from .rv32 import changing_survey
from .scenes import FORMATS, LENGTHS, LOADS, Scene, cross_fade, measure_scenes
from .shaped import SHAPES
from .toolchain import BenchError

_SMALL, _LARGE = 64, 1024
_FRAMES = {_SMALL: 8, _LARGE: 1}
_DIRECTIONS = ("auto", "wire", "across", "up", "outward", "round")
_OTHER_SHAPES = ("matrix of tiles", "steps", "ring", "spiral", "map")
_MOST_INSTRUCTIONS, _MOST_ADDED = 600, 40
_RAM_TARGETS = {"matrix": 0, "steps": 0, "ring": 0, "spiral": 0, "map": 4}


def _square(pixels: int) -> str:
    return f"{isqrt(pixels)} \N{MULTIPLICATION SIGN} {isqrt(pixels)}"


def _costliest(scenes: Sequence[Scene]) -> list[float]:
    return [max(clip.costs) for clip in measure_scenes(rv32, scenes)]


def largest_rise(before: Mapping[str, float], after: Mapping[str, float]) -> tuple[str, float]:
    """The effect of `before` whose cost rose most, or fell least, and by how much."""
    if missing := before.keys() - after.keys():
        raise BenchError(f"these effects were not measured: {', '.join(sorted(missing))}")
    return max(((effect, after[effect] - cost) for effect, cost in before.items()), key=lambda pair: pair[1])


def _a_pixel(counts: Counts, pixels: int) -> dict[str, float]:
    return {effect: own[LENGTHS.index(pixels)] / pixels for effect, own in counts.items()}


def _in_two_dimensions(effects: Sequence[str]) -> Result:
    """Each on a matrix in every format and load, and on the other shapes in the costliest of those."""

    def scene(effect: str, shape: str, turn: int, form: str, pixels: int, load: str) -> Scene:
        return Scene([*SHAPES[shape](pixels), *changing_survey(effect, _FRAMES[pixels], turn)], form, pixels, load)

    rows, costs = [], {}
    for pixels in (_SMALL, _LARGE):
        cases = list(product(effects, enumerate(product(FORMATS, LOADS))))
        scenes = [scene(effect, "matrix", turn, form, pixels, load) for effect, (turn, (form, load)) in cases]
        found = sorted(zip(_costliest(scenes), cases, strict=True))
        costs[_square(pixels)] = {effect: cost for cost, (effect, _) in found}
        cost, (effect, (_, (form, load))) = found[-1]
        measure = f"The heaviest of {len(effects)} effects in two dimensions, {_square(pixels)}: `{effect}`"
        rows.append(Row(f"{measure}, {form}, {load}", cost, at_most(_MOST_INSTRUCTIONS)))
    for shape in _OTHER_SHAPES:
        scenes = [scene(effect, shape, 0, form, _LARGE, load) for effect in effects]
        costs[shape.capitalize()] = dict(zip(effects, _costliest(scenes), strict=True))
    lines: list[list[str | float]] = [[f"`{key}`", *(column[key] for column in costs.values())] for key in effects]
    return Result(rows, [table(["Costliest frame of", *costs], lines)])


def _along_a_direction(on_a_line: Mapping[str, float]) -> Result:
    rows, lines = [], []
    for direction in _DIRECTIONS:
        scenes = [Scene([*SHAPES["matrix"](_LARGE), *survey(effect, direction=direction)]) for effect in on_a_line]
        costs = dict(zip(on_a_line, _costliest(scenes), strict=True))
        effect, added = largest_rise(on_a_line, costs)
        measure = f"Most that {_square(_LARGE)} adds to a line's cost, direction `{direction}`: `{effect}`"
        rows.append(Row(measure, added, at_most(_MOST_ADDED)))
        lines.append(median(costs[effect] - cost for effect, cost in on_a_line.items()))
    heads = [f"Added to {len(on_a_line)} effects", *(f"`{direction}`" for direction in _DIRECTIONS)]
    return Result(rows, [table(heads, [["Median", *lines]])])


def _on_a_line(now: Counts, reference: Counts) -> list[Row]:
    rows = []
    for pixels in LENGTHS:
        effect, added = largest_rise(_a_pixel(reference, pixels), _a_pixel(now, pixels))
        measure = f"Most added since {REFERENCE_COMMIT} on a line of {pixels:,} pixels: `{effect}`"
        rows.append(Row(measure, added, at_most(0)))
    return rows


def _ram() -> Result:
    cases = list(product(("line", *_RAM_TARGETS), (_SMALL, _LARGE)))
    script = cross_fade("rainbow", "plasma")
    clips = measure_scenes(rv32, [Scene([*SHAPES[shape](pixels), *script], pixels=pixels) for shape, pixels in cases])
    held = {case: int(clip.frames[-1].fields["bytes"]) for case, clip in zip(cases, clips, strict=True)}
    added = {(shape, pixels): held[shape, pixels] - held["line", pixels] for shape, pixels in cases}
    rows = [
        Row(f"Bytes a pixel for `{shape}`", (added[shape, _LARGE] - added[shape, _SMALL]) / (_LARGE - _SMALL), limit)
        for shape, limit in zip(_RAM_TARGETS, map(at_most, _RAM_TARGETS.values()), strict=True)
    ]
    allocations = sum(int(frame.fields["allocations"]) for clip in clips for frame in clip.frames)
    rows.append(Row("Allocations while frames are made", allocations, at_most(0)))
    lines: list[list[str | float]] = [
        [f"{pixels:,} pixels", *(added[shape, pixels] for shape in _RAM_TARGETS)] for pixels in (_SMALL, _LARGE)
    ]
    return Result(rows, [table(["Bytes over a line's", *(f"`{shape}`" for shape in _RAM_TARGETS)], lines)])


def counted() -> list[Result]:
    """All but the frame rate, which needs a quiet machine."""
    planes = play(rv32, ["effects"])[0].fields["planes"].split(",")
    reference = reference_counts()
    now = line_counts(list(reference))
    on_a_line = {effect: cost for effect, cost in _a_pixel(now, _LARGE).items() if effect not in planes}
    return [_in_two_dimensions(planes), _along_a_direction(on_a_line), Result(_on_a_line(now, reference)), _ram()]


async def measure() -> Result:
    results = counted()
    rates = await our_rates(_LARGE, "plasma", {"type": "matrix", "width": isqrt(_LARGE), "height": isqrt(_LARGE)})
    frames = [
        Row(f"New pictures a second, {_square(_LARGE)} of {chip}", rate, at_least(0.95 * WIRE_LIMITS[chip]))
        for chip, rate in rates.items()
    ]
    rows = [row for result in results for row in result.rows]
    return Result([*rows, *frames], [details for result in results for details in result.details])
