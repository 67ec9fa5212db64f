"""Compiles the firmware's effects and palettes for this PC, reads their entries and runs them."""

import ctypes
import subprocess
from dataclasses import dataclass
from enum import IntFlag
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from devkit.paths import COMPONENTS

from . import GalleryError

type Clip = NDArray[np.uint16]
"""Light from 0 to 65,535, by moment, pixel and channel."""

GROUP_TITLES = {
    "calm": "Calm",
    "nature": "Nature",
    "colorful": "Colourful",
    "motion": "Motion",
    "sparkle": "Sparkle",
    "party": "Party",
    "holiday": "Holidays",
    "still": "Still",
}
FLASH_LIMIT = 3
"""As in flashes.h."""

_EffectVisitor = ctypes.CFUNCTYPE(None, *[ctypes.c_char_p] * 7, ctypes.c_int, ctypes.c_int, ctypes.c_bool)
_PaletteVisitor = ctypes.CFUNCTYPE(None, ctypes.c_char_p, ctypes.c_char_p)


class Trait(IntFlag):
    """Those of `EffectTrait`, in the engine's effect.h, that matter to the gallery."""

    USES_INTENSITY = 2
    FLASHES = 8
    STILL = 16
    UNLISTED = 32
    USES_BACKDROP = 512


@dataclass(frozen=True)
class Effect:
    """An `EffectEntry`. A text that the entry leaves out is empty."""

    index: int
    key: str
    label: str
    group: str
    palette: str
    icon: str
    shows: str
    more_intensity: str
    traits: Trait
    image_step_ms: int
    has_plane: bool

    @property
    def listed(self) -> bool:
        return Trait.UNLISTED not in self.traits


class Palette(NamedTuple):
    key: str
    label: str


class Flashes(NamedTuple):
    """The most flashes in one second."""

    at_default_speed: int
    at_top_speed: int


def _compile() -> ctypes.CDLL:
    sources = [
        Path(__file__).with_name("bindings.cpp"),
        COMPONENTS / "pixel_strip_engine" / "curve.cpp",
        # bindings.cpp includes catalogue.cpp.
        *sorted(path for path in COMPONENTS.glob("pixel_strip_effects/*.cpp") if path.name != "catalogue.cpp"),
    ]
    flags = ["-std=gnu++20", "-O1", "-Wall", "-Wextra", "-Werror", "-fmax-errors=1", "-shared", "-fPIC"]
    with TemporaryDirectory() as folder:
        library = Path(folder) / "catalogue.so"
        if subprocess.run(["g++", *flags, f"-I{COMPONENTS}", *sources, "-o", library], check=False).returncode:
            raise GalleryError("the effects don't compile. docs/development/writing-effects.md has an entry's form")
        return ctypes.CDLL(str(library))


def _text(raw: bytes | None) -> str:
    return (raw or b"").decode(errors="replace")


class Catalogue:
    """The compiled effects and palettes, in the order of their entries."""

    def __init__(self) -> None:
        self._library = _compile()
        self._flashes: dict[int, Flashes] = {}
        self.effects: list[Effect] = []
        self.palettes: list[Palette] = []
        self._library.visit_effects(_EffectVisitor(self._add_effect))
        self._library.visit_palettes(_PaletteVisitor(self._add_palette))

    def _add_effect(self, *fields: Any) -> None:
        *texts, traits, step_ms, has_plane = fields
        key, label, group, palette, icon, shows, more = map(_text, texts)
        index = len(self.effects)
        self.effects.append(
            Effect(index, key, label, group, palette, icon, shows, more, Trait(traits), step_ms, has_plane)
        )

    def _add_palette(self, key: bytes | None, label: bytes | None) -> None:
        self.palettes.append(Palette(_text(key), _text(label)))

    @property
    def listed_effects(self) -> list[Effect]:
        return [effect for effect in self.effects if effect.listed]

    def flashes(self, effect: Effect) -> Flashes:
        if effect.index not in self._flashes:
            counts = (ctypes.c_int * 2)()
            self._library.flashes(effect.index, counts)
            self._flashes[effect.index] = Flashes(*counts)
        return self._flashes[effect.index]

    def clip(
        self,
        effect: Effect,
        *,
        pictures: int,
        step_ms: int,
        length: int = 60,
        columns: int = 0,
        intensity: int = 50,
        color: tuple[int, int, int] = (255, 255, 255),
        palette: str | None = None,
    ) -> Clip:
        """The effect from its start, with its own palette unless another is named. With `columns`, on a matrix."""
        out = np.zeros((pictures, length, 3), np.uint16)
        self._library.clip(
            effect.index,
            palette.encode() if palette else None,
            bytes(color),
            intensity,
            length,
            columns,
            pictures,
            step_ms,
            out.ctypes.data_as(ctypes.c_void_p),
        )
        return out
