"""Our nearest for each of WLED's effects and palettes. The two TOML files explain their fields."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True, kw_only=True)
class EffectRow:
    names: Sequence[str]
    effect: str
    fallback: str | None = None
    same: bool = False
    sound: bool = False
    colors: Sequence[int] = ()
    palette: str | None = None
    own_colors: bool = False
    with_palette: Sequence[int] = ()
    background: int | None = None
    speed: Sequence[int] = (20, 50, 80)
    intensity: Sequence[int] = (0, 100)
    speed_from: str = "sx"
    intensity_from: str = "ix"
    reverse: bool = False
    direction: str = "auto"


@dataclass(frozen=True, kw_only=True)
class PaletteRow:
    names: Sequence[str]
    palette: str | None = None
    fallback: str | None = None
    colors: Sequence[int] = ()
    skips_black: bool = False
    same: bool = False


def _rows(name: str) -> dict[int, Any]:
    rows = tomllib.loads(Path(__file__).with_name(name).read_text(encoding="utf-8"))
    return {int(number): row for number, row in rows.items()}


# Home Assistant imports an integration in a thread, so these aren't read in its event loop.
EFFECTS = {number: EffectRow(**row) for number, row in _rows("effects.toml").items()}
PALETTES = {number: PaletteRow(**row) for number, row in _rows("palettes.toml").items()}
