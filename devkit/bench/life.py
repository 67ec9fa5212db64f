"""The heap over a board's whole life, on a 32-bit build, beside what validation counted."""

import os
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from .item_sizes import ItemSizes
from .life_cycle import KINDS, Life
from .life_joined import JOINED_BOARD, JoinedLife
from .life_programs import LargestProgrammedLife, ProgrammedLife
from .life_rig import Board, Phase, Rig, boards, tables
from .life_shapes import ShapedLife
from .longest import PALETTES, PRESETS, ZONES
from .report import Result, Row, at_most, table, under
from .toolchain import BenchError, rv32_life

WORK_BYTES, BLOCK_BYTES, ZONE_BYTES = 12 * 1024, 4096, 500
RUNNING_PROGRAM_BYTES = 6 * 1024
BOUNDED = {
    "Saving": ("save", "playing: save"),
    "Starting": ("first start", "start", "playing: start"),
    "Exporting": ("export", "playing: export"),
    "Importing": ("import", "import, cut off", "import, erased", "playing: import"),
    "Saving, renaming and playing a preset": ("presets",),
    "Playing playlists": ("costliest step", "steps"),
}
"""What those limits hold for, and its phases of a life."""
UNLOCKED = {
    "Exporting": BOUNDED["Exporting"],
    "Saving, renaming and playing a preset": ("presets",),
    "Steps of effects, on every light at once": ("steps",),
    "A step with a painting and all of a strip's zones": ("costliest step",),
}
"""What may not hold up a frame, nor use the flash under the render lock."""

_FRAME_MS = 10
_C3_INSTRUCTIONS_A_MS = 160_000
_STARTER, _LONG_STRIP = "The C3's starter", "A C3, one RGB strip"


def _live(command: Sequence[str | Path], board: Board, kind: type[Life] = Life) -> Life:
    with Rig(command) as rig:
        life = (JoinedLife if board.name == JOINED_BOARD else kind)(rig, board)
        life.live()
    if life.refused:
        raise BenchError(f"{board.name} refused {life.refused[0].word}: {life.refused[0].lines[0].fields}")
    return life


def _peak(life: Life) -> int:
    return max(step.peak for step in life.rig.steps)


def _locked_ms(phases: Iterable[Phase]) -> float:
    return max(step.locked for phase in phases for step in phase.steps) / _C3_INSTRUCTIONS_A_MS


def _migration(command: Sequence[str | Path]) -> Row:
    with Rig(command) as rig:
        life = Life(rig, boards()["ESP32"])
        size = life.migrate()
        if life.counts() != [ZONES, PRESETS, PALETTES, 0]:
            raise BenchError("the records of 0.1.0 did not open whole")
    measure = f"The exception: bytes over rest to migrate 0.1.0's fullest records, of {size:,}"
    return Row(measure, life.phases["migration"].over_rest, at_most(size + WORK_BYTES))


def _with_shapes(command: Sequence[str | Path]) -> Result:
    life = _live(command, boards()["ESP32"], ShapedLife)
    rows = []
    for name in ("Saving", "Starting", "Exporting", "Importing"):
        over_rest = max(life.phases[phase].over_rest for phase in BOUNDED[name])
        rows.append(Row(f"{name} with every shape and text: bytes over rest", over_rest, at_most(WORK_BYTES)))
    held = {name: life.phases[name].steps for name in ("shapes", "walks", "texts")}
    sizes = [steps[-1].rest - steps[0].before for steps in held.values()]
    return Result(rows, [table(["Not counted by validation", *map(str.title, held)], [["Bytes held", *sizes]])])


def _with_own_effects(command: Sequence[str | Path]) -> Result:
    esp32, starter, long_strip = (boards()[name] for name in ("ESP32", _STARTER, _LONG_STRIP))

    def live(kind: type[ProgrammedLife], board: Board, cap: int) -> tuple[ProgrammedLife, list[object]]:
        with Rig(command) as rig:
            life = kind(rig, board, cap)
            life.live()
            return life, [f"{board.name}, {kind.PROGRAMS}", round(cap / 1024), life.effect_count(), *life.counts()]

    counted = esp32.controller_bytes + esp32.own_effects_bytes
    cases = [(ProgrammedLife, esp32, counted)]
    cases += [(kind, starter, starter.heap_bytes) for kind in (ProgrammedLife, LargestProgrammedLife)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        lives, details = zip(*pool.map(lambda case: live(*case), cases), strict=True)
    with Rig(command) as rig:
        short, long = (LargestProgrammedLife(rig, long_strip).running_bytes(n) for n in (60, long_strip.pixels))
        each = ProgrammedLife(rig, starter).effect_bytes()
    phases = [life.phases[name] for life in lives for own in BOUNDED.values() for name in own]
    phases = [phase for phase in phases if phase.steps]  # A heap that is full of effects has no presets to play.
    steps = [step for life in lives for step in life.rig.steps if step.word in ("save_effect", "draft", "sample")]
    rows = [
        Row("RAM for a running program, the largest with sliders: bytes", short, at_most(RUNNING_PROGRAM_BYTES)),
        Row("RAM for a running program: bytes a pixel", (long - short) / (long_strip.pixels - 60), at_most(0)),
        Row("Bytes an own effect, the mean of the examples", each, at_most(starter.effect_bytes)),
        Row(f"Peak bytes with every own effect, draft and slider: {esp32.name}", _peak(lives[0]), at_most(counted)),
        Row("Refusals in that life", len(lives[0].refused), at_most(0)),
        Row("With own effects: most bytes over rest", max(phase.over_rest for phase in phases), at_most(WORK_BYTES)),
        Row("With own effects: largest block", max(phase.block for phase in phases), at_most(BLOCK_BYTES)),
        Row(
            "Saving, drafting and sampling a program: longest hold of the render lock, in ms",
            _locked_ms([Phase(steps)]),
            under(_FRAME_MS),
        ),
    ]
    heads = ["Own effects first, then all that fits", "KB of heap", "Own effects", *(f"{k.title()}s" for k in KINDS)]
    return Result(rows, [table(heads, details)])


async def measure() -> Result:
    command = rv32_life(tables())
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        lives = list(pool.map(partial(_live, command), boards().values()))

    rows = [Row(f"Peak bytes: {life.board.name}", _peak(life), at_most(life.board.controller_bytes)) for life in lives]
    for name, own in BOUNDED.items():
        phases = [life.phases[phase] for life in lives for phase in own]
        rows.append(Row(f"{name}: bytes over rest", max(phase.over_rest for phase in phases), at_most(WORK_BYTES)))
        rows.append(Row(f"{name}: largest block", max(phase.block for phase in phases), at_most(BLOCK_BYTES)))
    flash_uses = 0
    for name, own in UNLOCKED.items():
        phases = [life.phases[phase] for life in lives for phase in own]
        flash_uses += sum(step.locked_flash for phase in phases for step in phase.steps)
        rows.append(Row(f"{name}: longest hold of the render lock, in ms", _locked_ms(phases), under(_FRAME_MS)))
    rows.append(Row("Uses of the flash under that lock, in those four", flash_uses, at_most(0)))
    starter = boards()[_STARTER]
    with Rig(command) as rig:
        rows.append(Row("Bytes a zone", ItemSizes(rig, starter).zone_bytes(), at_most(ZONE_BYTES)))
        for kind, size in ItemSizes(rig, starter).item_bytes().items():
            rows.append(Row(f"Bytes a {kind}, at its largest", size, at_most(starter.item_bytes[kind])))
    rows.append(_migration(command))
    shaped, programmed = _with_shapes(command), _with_own_effects(command)

    details = table(
        ["Board", "Pixels", "Presets", "KB empty", "KB full", "KB at the peak", "KB counted in all", "KB assumed free"],
        (
            [
                life.board.name,
                life.board.pixels,
                life.limits["presets"],
                *(
                    round(size / 1024)
                    for size in (
                        life.phases["first start"].steps[-1].rest,
                        life.phases["playing: save"].steps[-1].rest,
                        _peak(life),
                        life.board.counted_bytes,
                        life.board.assumed_bytes,
                    )
                ),
            ]
            for life in lives
        ),
    )
    return Result(rows + shaped.rows + programmed.rows, [details, *shaped.details, *programmed.details])
