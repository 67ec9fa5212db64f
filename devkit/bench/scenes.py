"""The strips and the looks whose frames are counted."""

import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from devkit.control import format_line

from .counting import Machine, Reply, play
from .toolchain import BenchError

FORMATS = {"RGB": "TZ2812", "RGBW": "SK6812-RGBW", "TX1816": "TX1816"}
LENGTHS = (60, 1024)


class Load(NamedTuple):
    limit_ma_a_pixel: float
    brightness: int
    limited: bool


# Each takes another way through the limiter and the packer. The strip's limit and the board's are on in all.
LOADS = {
    "limit idle": Load(100, 255, limited=False),
    "limit acting": Load(1.3, 255, limited=True),
    "dim": Load(100, 100, limited=False),
}


def look(**fields: object) -> str:
    return format_line("set", light="s", **{"transition_ms": 0, **fields})


def frames(count: int, step_ms: int) -> list[str]:
    return [f"frame after_us={step_ms * 1000}"] * count


def cross_fade(first: str, second: str) -> list[str]:
    return [look(effect=first), look(effect=second, transition_ms=10_000), *frames(16, 600)]


RAINBOW = [look(effect="rainbow"), *frames(16, 510)]
COLOR_FADE = [look(color="ff2000"), look(color="0040ff", transition_ms=10_000), *frames(16, 600)]


@dataclass(frozen=True)
class Scene:
    """A board with one strip that is switched on, and then given a script."""

    script: Sequence[str]
    format: str = "RGB"
    pixels: int = 1024
    load: str = "limit idle"
    ddp: bool = False

    def lines(self) -> list[str]:
        load = LOADS[self.load]
        board = format_line(
            "board",
            chip=FORMATS[self.format],
            pixels=self.pixels,
            max_current_ma=ceil(load.limit_ma_a_pixel * self.pixels),
            ddp_port=4048 * self.ddp,
        )
        # The first frame also darkens what a restart may have left, so it is not one to count.
        return [board, look(on=1, brightness=load.brightness), *frames(1, 1), *self.script]

    def __str__(self) -> str:
        return f"{self.format}, {self.pixels:,} pixels, {self.load}"


@dataclass(frozen=True)
class Clip:
    """The frames of a scene's script."""

    scene: Scene
    frames: list[Reply]

    @property
    def costs(self) -> list[float]:
        """Each frame's instructions a pixel."""
        return [frame.counts[0] / self.scene.pixels for frame in self.frames]

    def moving_cost(self) -> float:
        """The mean instructions a pixel a frame, of a scene whose every frame must differ and be loaded as named."""
        if len({frame.fields["checksum"] for frame in self.frames}) < len(self.frames):
            raise BenchError(f"{self.scene}: some frames were the same")
        if any(bool(int(frame.fields["limiting"])) != LOADS[self.scene.load].limited for frame in self.frames):
            raise BenchError(f"{self.scene}: the limiter did otherwise")
        return sum(self.costs) / len(self.costs)


def measure_scenes(machine: Machine, scenes: Sequence[Scene]) -> list[Clip]:
    """Play the scenes, shared out between the processors."""

    def play_some(some: Sequence[Scene]) -> list[Clip]:
        replies = iter(play(machine, [line for scene in some for line in scene.lines()]))
        clips = []
        for scene in some:
            own = [next(replies) for _ in scene.lines()][-len(scene.script) :]
            clips.append(Clip(scene, [reply for reply in own if reply.counts]))
            if any(frame.fields["sent"] != "1" for frame in clips[-1].frames):
                raise BenchError(f"{scene}: no frame was sent")
        return clips

    play(machine, [])  # Builds the rig once.
    size = ceil(len(scenes) / (os.cpu_count() or 1))
    with ThreadPoolExecutor() as pool:
        batches = pool.map(play_some, (scenes[first : first + size] for first in range(0, len(scenes), size)))
        return [clip for batch in batches for clip in batch]
