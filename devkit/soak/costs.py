"""Counts instructions and fuzzed programs' frames on rv32imc, and holds them against the checker's costs."""

import asyncio

from custom_components.pixel_strip.compiler.instructions import INSTRUCTIONS, STEP_COST
from devkit.bench.report import at_least, at_most, table
from devkit.programs.costs import share_of_cost, worst_of
from devkit.programs.mixture import KINDS, compiled_programs
from devkit.programs.rig import Rig, on_rv32

from .figures import NONE, Figure
from .trial import Trial


def _instructions(trial: Trial, rig: Rig) -> list[Figure]:
    tries = trial.size(1000, 50)
    worst = {row: worst_of(rig, row, trial.chance(row.name), tries) for row in INSTRUCTIONS}
    print(table(["Instruction", "Cost", "Needs"], ([row.name, row.cost, own.needs()] for row, own in worst.items())))
    dearer = [row.name for row, own in worst.items() if own.needs() > row.cost]
    if dearer:
        trial.fault(f"these take more than the table says: {dearer}")
    return [
        Figure(f"Instructions that took more than their cost, in {tries:,} hostile cases each", len(dearer), NONE),
        Figure("The most that one took to start", max(own.start for own in worst.values()), at_most(STEP_COST)),
    ]


def _frames(trial: Trial, rig: Rig) -> list[Figure]:
    total, chance = trial.size(1_000_000, 2000), trial.chance("frames")
    compiled = compiled_programs(chance, trial.size(1000, 20))
    tried, shares = 0, []
    for make, tenths in KINDS.values():
        for _ in range(total * tenths // 10):
            tried += 1
            if (share := share_of_cost(rig, program := make(compiled, chance), chance)) is not None:
                shares.append(share)
                if share > 1:
                    trial.fault(f"a frame took {share:.3f} times its cost: {program.hex()}")
    shares.sort()
    return [
        Figure("Fuzzed programs", tried, at_least(total)),
        Figure("… that passed the checker, and had a frame counted", len(shares), at_least(total // 5)),
        Figure("… the median frame, as a share of its cost", shares[len(shares) // 2]),
        Figure("… the dearest", shares[-1], at_most(1)),
    ]


def _all(trial: Trial) -> list[Figure]:
    with Rig(on_rv32()) as rig:
        return [*_instructions(trial, rig), *_frames(trial, rig)]


async def run(trial: Trial) -> list[Figure]:
    return await asyncio.to_thread(_all, trial)
