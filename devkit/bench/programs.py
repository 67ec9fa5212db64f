"""Effects written in Python: their instructions beside the built-in effects' and Lua's, and the examples'."""

from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from pathlib import Path

from custom_components.pixel_strip.compiler import Compiled, compile_effect
from custom_components.pixel_strip.examples import load_examples
from devkit.control import format_line

from .counting import Machine, native, rv32
from .likeness import difference, difference_of_means, grain, motion, pictures_of
from .report import Result, Row, at_most, table
from .scenes import FORMATS, LOADS, Scene, frames, look, measure_scenes

_RENDERINGS = Path(__file__).with_name("renderings")
_EFFECTS = ("rainbow", "plasma", "fire")
# Its noise has the light's own seed, which no program can match.
_RANDOM = "fire"
_BUILT_IN, _PYTHON, _LUA = "Built in", "Python", "Lua"
_PIXELS = 1024
_STRIPS = list(product(FORMATS, LOADS))
_COUNTED_FRAMES = frames(4, 1010)
_PAIRS_OF_PICTURES = ["frame picture=1 after_us=470000", "frame picture=1 after_us=20000"] * 96
# The built-in plasma rounds its step down and has cubics for waves, which makes 5. Leaving out a term makes 50.
_MOST_LEVELS = 6
_BLACK = "def pixel(p):\n    return rgb(0, 0, 0)\n"

type Costs = Mapping[tuple[str, str, str, str], float]
"""Instructions a pixel a frame, by effect, language, format and load."""


def _show_program(compiled: Compiled) -> list[str]:
    draft = format_line("draft", key="draft_bench", program=b64encode(compiled.program).decode(), keep_ms=600_000)
    return [draft, look(effect="draft_bench")]


def _show(effect: str, language: str, load: str = Scene.load) -> list[str]:
    if language == _BUILT_IN:
        return [look(effect=effect)]
    compiled = compile_effect((_RENDERINGS / f"{effect}.effect").read_text(encoding="utf-8"))
    if language == _PYTHON:
        return _show_program(compiled)
    source = b64encode((_RENDERINGS / f"{effect}.lua").read_bytes()).decode()
    return [format_line("lua", source=source, palette=compiled.palette, brightness=LOADS[load].brightness)]


def _costs(machine: Machine, languages: Sequence[str]) -> Costs:
    cases = list(product(_EFFECTS, languages, FORMATS, LOADS))
    scenes = [
        Scene([*_show(effect, language, load), *_COUNTED_FRAMES], form, _PIXELS, load)
        for effect, language, form, load in cases
    ]
    return {case: clip.moving_cost() for case, clip in zip(cases, measure_scenes(machine, scenes), strict=True)}


def _worst_ratios(costs: Costs, other: str, words: str, most: float) -> list[Row]:
    rows = []
    for effect in _EFFECTS:
        ratio, form, load = max(
            (costs[effect, _PYTHON, form, load] / costs[effect, other, form, load], form, load)
            for form, load in _STRIPS
        )
        rows.append(Row(f"`{effect}` in Python over {words}: {form}, {load}", ratio, at_most(most)))
    return rows


def _likeness(effect: str) -> list[Row]:
    scenes = [Scene([*_show(effect, language), *_PAIRS_OF_PICTURES]) for language in (_BUILT_IN, _PYTHON, _LUA)]
    built_in, python, lua = map(pictures_of, scenes)

    def percent_off(figure: Callable[..., float]) -> float:
        return abs(figure(python) / figure(built_in) - 1) * 100

    beside_built_in = (
        [
            ("levels from the built-in, as a mean over time", difference_of_means(python, built_in), 4),
            ("percent from the built-in in grain", percent_off(grain), 10),
            ("percent from the built-in in motion", percent_off(motion), 10),
        ]
        if effect == _RANDOM
        else [("levels from the built-in", difference(python, built_in), _MOST_LEVELS)]
    )
    figures = [*beside_built_in, ("levels from Lua's", difference(python, lua), 1)]
    return [Row(f"`{effect}` in Python: {words}", figure, at_most(most)) for words, figure, most in figures]


def _examples() -> tuple[Row, str]:
    """What each example takes, over the engine's own share, beside what the compiler says that it may take."""
    compiled = {example.name: compile_effect(example.source) for example in load_examples()}
    repainted = ["frame touch=1 after_us=1010000"] * 2
    scenes = [Scene([*_show_program(each), *repainted]) for each in (compile_effect(_BLACK), *compiled.values())]
    engine, *measured = (max(clip.costs) for clip in measure_scenes(rv32, scenes))
    lines = [
        (name, cost, cost - engine, each.pixel_cost + each.frame_cost / _PIXELS)
        for (name, each), cost in zip(compiled.items(), measured, strict=True)
    ]
    share, name = max((own / stated, name) for name, _, own, stated in lines)
    return (
        Row(f"Measured over stated cost, the most of {len(lines)} examples: {name}", share, at_most(1)),
        table(["Example", "To packed bytes", "Over a black program", "Stated by the compiler"], lines),
    )


async def measure() -> Result:
    on_board, on_pc = _costs(rv32, (_BUILT_IN, _PYTHON)), _costs(native, (_BUILT_IN, _PYTHON, _LUA))
    honest_costs, examples = _examples()
    rows = [
        *_worst_ratios(on_board, _BUILT_IN, "the built-in, rv32imc", 1.5),
        *_worst_ratios(on_pc, _LUA, "Lua, x86", 1 / 3),
        *(row for effect in _EFFECTS for row in _likeness(effect)),
        honest_costs,
    ]
    columns = [
        *((f"{language}, rv32imc", on_board, language) for language in (_BUILT_IN, _PYTHON)),
        *((f"{language}, x86", on_pc, language) for language in (_BUILT_IN, _PYTHON, _LUA)),
    ]
    counts = table(
        [f"{Scene.format}, {Scene.load}", *(head for head, _, _ in columns)],
        (
            [f"`{effect}`", *(costs[effect, language, Scene.format, Scene.load] for _, costs, language in columns)]
            for effect in _EFFECTS
        ),
    )
    return Result(rows, [counts, examples])
