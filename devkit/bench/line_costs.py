"""What each effect costs on a line, now and before there were shapes.

`python -m devkit.bench.line_costs > FILE` measures the checkout that it runs in, to make the reference.
"""

import json
from collections.abc import Sequence
from pathlib import Path

from .counting import play, rv32
from .scenes import LENGTHS, Scene, look, measure_scenes

REFERENCE_COMMIT = "fa6d157"
_REFERENCE = Path(__file__).with_name("line_reference.json")

type Counts = dict[str, list[int]]
"""By effect, the instructions of the costliest frame on each of `LENGTHS`."""


def survey(effect: str, **tuning: object) -> list[str]:
    """Six frames, at three intensities. Still effects are made to paint again."""
    frames = ["frame touch=1 after_us=331000"] * 2
    return [line for level in (0, 50, 100) for line in (look(effect=effect, intensity=level, **tuning), *frames)]


def line_counts(effects: Sequence[str]) -> Counts:
    scenes = [Scene(survey(effect), pixels=pixels) for effect in effects for pixels in LENGTHS]
    clips = iter(measure_scenes(rv32, scenes))
    return {effect: [max(frame.counts[0] for frame in next(clips).frames) for _ in LENGTHS] for effect in effects}


def reference_counts() -> Counts:
    counts: Counts = json.loads(_REFERENCE.read_text(encoding="utf-8"))
    return counts


if __name__ == "__main__":
    found = line_counts(play(rv32, ["effects"])[0].fields["keys"].split(","))
    print("{\n" + ",\n".join(f'  "{effect}": {counts}' for effect, counts in found.items()) + "\n}")
