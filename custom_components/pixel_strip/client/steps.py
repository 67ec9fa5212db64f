"""A playlist's steps, and the blob that holds them."""

from collections.abc import Iterable
from typing import NamedTuple

from .lines import read_line, write_request
from .names import MenuEntry


class Step(NamedTuple):
    entry: MenuEntry  # An effect or a preset.
    duration_ms: int


def write_steps(steps: Iterable[Step]) -> bytes:
    lines = (write_request("step", {**entry._asdict(), "duration_ms": duration_ms}) for entry, duration_ms in steps)
    return "".join(f"{line}\n" for line in lines).encode()


def read_steps(blob: bytes) -> tuple[Step, ...]:
    lines = map(read_line, blob.decode(errors="replace").split("\n"))
    return tuple(
        Step(MenuEntry(line.text("effect", "") or None, line.text("preset", "") or None), line.number("duration_ms"))
        for line in lines
        if line.word == "step"
    )
