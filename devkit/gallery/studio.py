"""Compiles the firmware's effects for this PC and runs them."""

import ctypes
import subprocess
from dataclasses import dataclass
from enum import IntFlag
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from devkit.paths import CACHE, COMPONENTS

type Clip = NDArray[np.uint16]
"""Light from 0 to 65,535, by frame, pixel and channel."""


class Trait(IntFlag):
    """`EffectTrait` of the engine's effect.h."""

    SPEED = 1
    INTENSITY = 2
    PALETTE = 4
    FLASHES = 8
    STILL = 16
    UNLISTED = 32


@dataclass(frozen=True)
class Effect:
    index: int
    key: str
    label: str
    group: str
    palette: str
    traits: Trait


def _compile() -> Path:
    library = CACHE / "gallery" / "studio.so"
    library.parent.mkdir(parents=True, exist_ok=True)
    sources = [
        Path(__file__).with_name("studio.cpp"),
        COMPONENTS / "pixel_strip_engine" / "curve.cpp",
        *sorted((COMPONENTS / "pixel_strip_effects").glob("*.cpp")),
    ]
    flags = ["-std=gnu++20", "-Os", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", f"-I{COMPONENTS}"]
    subprocess.run(["g++", *flags, *sources, "-o", library], check=True)
    return library


class Studio:
    """The compiled catalogue."""

    def __init__(self) -> None:
        self._library = ctypes.CDLL(str(_compile()))
        self._library.describe.restype = ctypes.c_char_p
        rows = [line.split("\t") for line in self._library.describe().decode().splitlines()]
        effects = [row[1:] for row in rows if row[0] == "effect"]
        self.effects = {
            key: Effect(index, key, label, group, palette, Trait(int(traits)))
            for index, (key, label, group, palette, traits) in enumerate(effects)
        }
        self.palette_labels: dict[str, str] = {row[1]: row[2] for row in rows if row[0] == "palette"}

    def flashes(self, effect: Effect) -> tuple[int, int]:
        """The most flashes in a second, at the default speed and at the top speed."""
        counts = (ctypes.c_int * 2)()
        self._library.flashes(effect.index, counts)
        return counts[0], counts[1]

    def clip(
        self,
        effect: Effect,
        *,
        frames: int,
        step_ms: int,
        length: int = 60,
        intensity: int = 50,
        color: tuple[int, int, int] = (255, 255, 255),
        palette: str | None = None,
    ) -> Clip:
        """The effect from its start, with its own palette unless another is named."""
        out = np.zeros((frames, length, 3), np.uint16)
        self._library.clip(
            effect.index,
            palette.encode() if palette else None,
            bytes(color),
            intensity,
            length,
            frames,
            step_ms,
            out.ctypes.data_as(ctypes.c_void_p),
        )
        return out
