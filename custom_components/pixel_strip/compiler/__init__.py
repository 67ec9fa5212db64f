"""Compiles an effect written in Python to a program for the board's machine. It knows nothing of Home Assistant.

text -> tree (`text`, `syntax`) -> graph (`reader`) -> steps (`lowering`) -> bytes (`scheduling`, `assembly`)
"""

import ast
from collections.abc import Collection
from dataclasses import dataclass
from itertools import islice

from ..client.protocol.limits import MAX_EFFECT_BYTES
from .assembly import LARGE_NUMBERS, assemble
from .declarations import EntityValue, Slider
from .errors import CompileError, Refusal
from .layout import MAX_SOURCE_CHARS, blob_of, source_of
from .lowering import lower
from .names import NAMES, Name
from .reader import Reader
from .syntax import TOO_DEEP, check_syntax
from .text import Text
from .words import Texts, Words, load_texts

__all__ = [
    "MAX_SOURCE_CHARS",
    "NAMES",
    "CompileError",
    "Compiled",
    "EntityValue",
    "Name",
    "Slider",
    "Texts",
    "compile_effect",
    "load_texts",
    "source_of",
]

_MOST_HINTS = 3


@dataclass(frozen=True, slots=True)
class Compiled:
    source: str
    description: str
    """The first paragraph of its docstring."""
    program: bytes
    blob: bytes
    """What a board stores: the program, and the source."""
    sliders: tuple[Slider, ...]
    entities: tuple[EntityValue, ...]
    palette: str
    pixel_cost: int
    """The most rv32imc instructions that it takes for each pixel,"""
    frame_cost: int
    """and once for each frame."""
    ram_bytes: int
    hints: tuple[CompileError, ...]
    """What is probably not as it was meant."""


def compile_effect(source: str, palettes: Collection[str] | None = None) -> Compiled:
    """Raises CompileError. It blocks, for under a second. `palettes` are the keys that `default_palette` may name."""
    text = Text(source)
    tree = text.parse()
    try:
        check_syntax(tree)
        reader = Reader(tree, palettes)
        made = assemble(lower(reader.read()), reader.declared)
    except Refusal as refusal:
        raise text.error(refusal) from None
    except RecursionError:
        raise CompileError(TOO_DEEP) from None
    blob = blob_of(made.program, source)
    if len(blob) > MAX_EFFECT_BYTES:
        raise CompileError(Words("blob_too_long"))
    declared = reader.declared
    slips = reader.slips | ({made.slow_at: Words("slow", reason=LARGE_NUMBERS)} if made.slow_at else {})
    return Compiled(
        source=source,
        description=" ".join((ast.get_docstring(tree) or "").partition("\n\n")[0].split()),
        program=made.program,
        blob=blob,
        sliders=tuple(declared.sliders),
        entities=tuple(declared.entities),
        palette=declared.palette,
        pixel_cost=made.pixel_cost,
        frame_cost=made.frame_cost,
        ram_bytes=made.ram_bytes,
        hints=tuple(text.error(Refusal(words, at)) for at, words in islice(slips.items(), _MOST_HINTS)),
    )
