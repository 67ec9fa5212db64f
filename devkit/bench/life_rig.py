"""Talks to rig/life.cpp: a board's controller, with a flash of its own and a heap that has a cap."""

import json
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Self

from devkit.control import Fields, Line, format_line, parse_line
from devkit.paths import ESPHOME_PYTHON, ROOT

from .toolchain import BenchError, run

NO_CAP = 2**31 - 1


@dataclass(frozen=True)
class Board:
    """A configuration that passed validation, and what that counted."""

    index: int
    name: str
    pixels: int
    controller_bytes: int
    """The part of `counted_bytes` that the rig can measure."""
    counted_bytes: int
    own_effects_bytes: int
    """What it counts beside that for every own effect, draft and slider."""
    effect_bytes: int
    assumed_bytes: int
    item_bytes: dict[str, int]
    """What it counts for one zone, preset, palette or playlist."""
    tables: str

    @property
    def heap_bytes(self) -> int:
        """What is assumed to be free for the part that the rig can measure."""
        return self.assumed_bytes - (self.counted_bytes - self.controller_bytes)


@cache
def boards() -> dict[str, Board]:
    """By name: the largest of each model, and a few more."""
    found = json.loads(run(["env", f"PYTHONPATH={ROOT}", ESPHOME_PYTHON, "-m", "devkit.bench.validation"]))
    return {fields["name"]: Board(index, **fields) for index, fields in enumerate(found)}


def tables() -> str:
    """The C++ that validation generated for them."""
    spaces = "".join(f"namespace board{board.index} {{\n{board.tables}\n}}\n" for board in boards().values())
    rows = ", ".join(f"&board{board.index}::pixel_strip_tables::BOARD" for board in boards().values())
    listing = f"constexpr const pixels::BoardConfig *LIFE_BOARDS[] = {{{rows}}};"
    return f'#include "pixel_strip_model/config.h"\n{spaces}{listing}\n'


class OutOfMemoryError(BenchError):
    """An allocation passed the cap, which on a board is a crash."""


@dataclass(frozen=True)
class Step:
    """One line's reply, and what it took. Sizes are in bytes."""

    word: str
    lines: list[Line]
    before: int
    rest: int
    peak: int
    block: int
    """The largest that was allocated."""
    locked: int
    """The most instructions between taking the render lock and letting it go."""
    locked_flash: int
    """Uses of the flash under that lock."""
    changed: bool
    """Whether clients have something new to read."""

    @property
    def refusal(self) -> str | None:
        return self.lines[0].fields["code"] if self.lines and self.lines[0].word == "error" else None


@dataclass(frozen=True)
class Phase:
    """The steps of one part of a life."""

    steps: list[Step]

    @property
    def peak(self) -> int:
        return max(step.peak for step in self.steps)

    @property
    def over_rest(self) -> int:
        """Bytes above what is held before it or after it, whichever is more."""
        return self.peak - max(self.steps[0].before, self.steps[-1].rest)

    @property
    def block(self) -> int:
        return max(step.block for step in self.steps)


class Rig:
    """Use it in `with`. `steps` has all that it did."""

    def __init__(self, command: Sequence[str | Path]) -> None:
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
        self._heap = {"rest": 0, "rev": 0}
        self.steps: list[Step] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        self._process.communicate()

    def send(self, word: str, /, **fields: object) -> Step:
        request = format_line(word, **fields)
        assert self._process.stdin
        assert self._process.stdout
        print(request, file=self._process.stdin, flush=True)
        lines: list[Line] = []
        while (line := parse_line(self._process.stdout.readline().rstrip("\n"))).word != "heap":
            if line.word == "out_of_memory":
                raise OutOfMemoryError(f"{request[:200]} ran out of memory: {line.fields}")
            if not line.word:
                raise BenchError(f"the rig ended with status {self._process.wait()} at {request[:200]}")
            lines.append(line)
        before, self._heap = self._heap, {name: int(value) for name, value in line.fields.items()}
        taken = {name: value for name, value in self._heap.items() if name != "rev"}
        # A power cut empties the heap.
        held = 0 if word == "power_on" else before["rest"]
        self.steps.append(Step(word, lines, held, changed=before["rev"] != self._heap["rev"], **taken))
        return self.steps[-1]

    def ask(self, word: str, /, **fields: object) -> list[Line]:
        """Send what must not be refused, and return the reply's lines."""
        step = self.send(word, **fields)
        if step.refusal:
            raise BenchError(f"the rig refused {word}: {step.lines[0].fields}")
        return step.lines

    def items(self) -> dict[str, list[Fields]]:
        """Every item, by its word."""
        found: dict[str, list[Fields]] = {}
        position: Fields = {}
        while True:
            status, *lines = self.ask("sync", **position)
            for word, fields in lines:
                found.setdefault(word, []).append(fields)
            if status.fields["more"] == "0":
                return found
            position = {"epoch": status.fields["epoch"], "since": status.fields["rev"]}
