"""Fuzzes the checker and the machine of own effects, under sanitizers."""

import asyncio
import re
from random import Random

from devkit.bench.report import at_least
from devkit.programs.mixture import KINDS, Maker, compiled_programs

from .figures import NONE, Figure
from .fuzzing import build, found_inputs, guide, replay
from .trial import Trial

_TARGET = "programs"
_BATCH = 10_000
_LONGEST_GUIDED_INPUT = 512
# A batch takes seconds.
_HANG_S = 600


def _inputs(make: Maker, compiled: list[bytes], count: int, chance: Random) -> list[bytes]:
    return [chance.randbytes(8) + make(compiled, chance) for _ in range(count)]


async def _play(trial: Trial, inputs: list[bytes]) -> tuple[int, int]:
    """Returns how many were survived, and how many of those passed the checker and were drawn."""
    async with asyncio.timeout(_HANG_S):
        done, report = await replay(trial, _TARGET, inputs)
    return done, sum(map(int, re.findall(r"^Ran (\d+)$", report, re.MULTILINE)))


async def _one_kind(trial: Trial, kind: str, compiled: list[bytes]) -> list[Figure]:
    chance, (make, tenths) = trial.chance(kind), KINDS[kind]
    wanted, done, drawn = trial.size(100_000, 100) * tenths, 0, 0
    for start in range(0, wanted, _BATCH):
        inputs = await asyncio.to_thread(_inputs, make, compiled, min(_BATCH, wanted - start), chance)
        survived, ran = await _play(trial, inputs)
        done, drawn = done + survived, drawn + ran
    print(f"programs: {done:,} {kind}, of which {drawn:,} were drawn", flush=True)
    return [
        Figure(f"Programs {kind}", done, at_least(wanted)),
        # Random bytes seldom pass. The others must, or they would test only the checker.
        Figure("… that passed the checker and were drawn", drawn, at_least(wanted // 5) if tenths > 1 else None),
    ]


async def run(trial: Trial) -> list[Figure]:
    await build("blind", _TARGET)
    compiled = await asyncio.to_thread(compiled_programs, trial.chance(), trial.size(1000, 10))
    if found := found_inputs(_TARGET):
        await _play(trial, found)
    kinds = await asyncio.gather(*(_one_kind(trial, kind, compiled) for kind in KINDS))
    figures = [figure for own in kinds for figure in own]
    if not trial.short:
        await build("guided", _TARGET)
        first = [data for make, _ in KINDS.values() for data in _inputs(make, compiled, 100, trial.chance("guided"))]
        figures.append(await guide(trial, _TARGET, first, _LONGEST_GUIDED_INPUT, []))
    faults = Figure("Crashes, hangs, allocations, and pictures that depend on memory", len(trial.faults), NONE)
    return [*figures, faults]
