"""Holds generated effects on the board's machine against CPython, and fuzzes the compiler."""

import asyncio

from custom_components.pixel_strip.compiler import compile_effect
from custom_components.pixel_strip.compiler.instructions import INSTRUCTIONS
from custom_components.pixel_strip.examples import load_examples
from devkit.bench.report import at_least, at_most, under
from devkit.programs.agreement import Tally, compare_frames, survey
from devkit.programs.bytecode import code_offsets
from devkit.programs.faults import FAULTS, texts_until_caught
from devkit.programs.rig import Rig, on_rv32, on_this_pc
from devkit.programs.spoilt_texts import spoilt_text, try_texts
from devkit.programs.texts import random_text

from .figures import NONE, Figure
from .trial import Trial

_TEXTS = 6000


def _seeds(trial: Trial, part: str, count: int) -> list[str]:
    return [f"{trial.seed} {part} {number}" for number in range(count)]


def _generated(trial: Trial, rig: Rig) -> list[Figure]:
    texts = trial.size(_TEXTS, 200)
    tame = survey(rig, _seeds(trial, "tame", texts))
    wild = survey(rig, _seeds(trial, "wild", texts // 4), wildness=0.3)
    with Rig(on_rv32()) as emulated:
        rv32 = survey(emulated, _seeds(trial, "rv32", texts // 20))
    examples, chance = Tally(), trial.chance("examples")
    for example in load_examples():
        compiled = compile_effect(example.source)
        for _ in range(trial.size(10, 1)):
            compare_frames(rig, example.source, compiled, chance, examples)
    faults = [fault for tally in (tame, wild, rv32, examples) for fault in tally.faults]
    for fault in faults:
        trial.fault(fault)
    used = {program[at] for tally in (tame, wild) for program in tally.programs for at in code_offsets(program)}
    return [
        Figure("Generated texts that were drawn", len(tame.programs), at_least(texts * 0.9)),
        Figure("… their pixels that were compared with CPython's", tame.compared),
        Figure("… the median difference, in 65,535ths", tame.steps_off(0.5)),
        Figure("… the difference that 99% keep within", tame.steps_off(0.99)),
        Figure("… the largest", tame.steps_off(1)),
        Figure("… pixels left out as ill-conditioned, %", 100 * tame.share_left_out, at_most(6)),
        Figure("… those of them that agree within 1/255 all the same, %", 100 * tame.close_anyway / tame.left_out),
        Figure("Texts with any number in any place", len(wild.programs)),
        Figure("… pixels left out, %", 100 * wild.share_left_out),
        Figure("Texts that were drawn on rv32imc", len(rv32.programs)),
        Figure("Pixels of the editor's examples", examples.compared),
        Figure("… left out, %", 100 * examples.share_left_out),
        Figure("… those of them that agree all the same, %", 100 * examples.close_anyway / examples.left_out),
        Figure("Instructions that no text used", len(INSTRUCTIONS) - len(used), trial.size(NONE, None)),
        Figure("Pixels outside their bound, wrong refusals and costs, and seams between calls", len(faults), NONE),
    ]


def _seeded_faults(trial: Trial, rig: Rig) -> list[Figure]:
    seeds = _seeds(trial, "tame", trial.size(_TEXTS, 200))
    needed = {name: texts_until_caught(rig, fault, seeds) for name, fault in FAULTS.items()}
    print(f"language: texts until each seeded fault was caught: {needed}")
    caught = [texts for texts in needed.values() if texts]
    return [
        Figure("Seeded faults that those texts catch", len(caught), trial.size(at_least(len(FAULTS)), None)),
        Figure("… the most texts that one took", max(caught, default=0)),
    ]


def _spoilt(trial: Trial, rig: Rig) -> list[Figure]:
    chance = trial.chance("spoilt")
    sound = [example.source for example in load_examples()] + [random_text(chance) for _ in range(100)]
    outcomes = try_texts(rig, (spoilt_text(sound, chance) for _ in range(trial.size(10_000, 200))))
    for fault in outcomes.faults:
        trial.fault(fault)
    (trial.stage.folder / "slowest.txt").write_text(outcomes.slowest, encoding="utf-8", errors="replace")
    return [
        Figure("Spoilt texts that the compiler refused", outcomes.refused),
        Figure("… that it took", outcomes.taken),
        Figure("… with another error, or a program that the board refuses", len(outcomes.faults), NONE),
        Figure("… the longest processor time for one, s", outcomes.longest_s, under(1), timed=True),
    ]


def _all(trial: Trial) -> list[Figure]:
    with Rig(on_this_pc()) as rig:
        return [*_generated(trial, rig), *_seeded_faults(trial, rig), *_spoilt(trial, rig)]


async def run(trial: Trial) -> list[Figure]:
    return await asyncio.to_thread(_all, trial)
