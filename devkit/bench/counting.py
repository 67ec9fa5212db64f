"""Puts a script to the rig, and pairs its replies with the instructions that were counted."""

import re
import tempfile
from collections.abc import Callable, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from devkit.control import Fields, parse_line

from . import toolchain
from .toolchain import BenchError

type Machine = Callable[[Path], list[str | Path]]
"""Gives the command that runs the rig, and writes its counts to a file."""


class Reply(NamedTuple):
    fields: Fields
    counts: list[int]


def callgrind(counts: Path) -> list[str | Path]:
    """The start of a command that counts only what the program marks."""
    options = ["--collect-atstart=no", "--combine-dumps=yes", "--dump-line=no", f"--callgrind-out-file={counts}"]
    return ["valgrind", "--quiet", "--tool=callgrind", *options]


def native(counts: Path) -> list[str | Path]:
    return [*callgrind(counts), toolchain.native_rig()]


def uncounted(counts: Path) -> list[str | Path]:
    """The same program at full speed. Its replies have no counts."""
    counts.touch()
    return [toolchain.native_rig()]


def rv32(counts: Path) -> list[str | Path]:
    return [toolchain.emulator(), toolchain.rv32_rig(), counts]


def read_counts(path: Path) -> list[int]:
    return [int(count) for count in re.findall(r"^summary: (\d+)$", path.read_text(), re.MULTILINE)]


def play(machine: Machine, script: Sequence[str]) -> list[Reply]:
    """Return a reply for each line."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "counts"
        output = toolchain.run(machine(path), "".join(f"{line}\n" for line in script))
        counts = iter(read_counts(path))
    replies = []
    for line, text in zip(script, output.splitlines(), strict=True):
        word, fields = parse_line(text)
        if word != "ok":
            raise BenchError(f"the rig refused {line!r}: {fields}")
        replies.append(Reply(fields, list(islice(counts, int(fields.get("counts", 0))))))
    return replies
