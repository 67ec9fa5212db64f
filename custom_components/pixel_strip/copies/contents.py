"""What a record holds, read from its text. docs/reference/storage.md describes both formats."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

from ..client import BadReplyError
from ..client.lines import Line, read_line


class Kind(StrEnum):
    SETTING = "setting"
    ZONE = "zone"
    REMOVED_ZONE = "removed_zone"
    PRESET = "preset"
    PALETTE = "palette"
    PAINTING = "picture"
    UNKNOWN = "unknown"  # A line or field of a newer firmware.


class SetUpPart(NamedTuple):
    """Identifies one setting, zone, preset, palette or painting of a set-up."""

    kind: Kind
    name: str  # An id, a key, a preset's name or a setting's field. Empty for a painting.
    strip: str = ""  # Of a setting, zone or painting.


type Value = tuple[str, ...]

# For each kind of line: the field that holds its name, and the fields of its value with their defaults.
_NAMED_LINES: dict[str, tuple[str, dict[str, str]]] = {
    Kind.ZONE: ("id", {"name": "", "from": "", "to": "", "layout": "plain"}),
    Kind.REMOVED_ZONE: ("id", {}),
    Kind.PALETTE: ("key", {"label": "", "colors": ""}),
    Kind.PRESET: (
        "name",
        {"color": "ffffff00", "kelvin": "0", "effect": "off", "palette": "default", "speed": "50", "intensity": "50"},
    ),
}
# The lights' states, and the lines that only structure the record.
_NOT_SET_UP = ("earlier", "memory", "tuning", "piece", "end", "")
# These can change often, without anyone editing the set-up.
_VOLATILE = (Kind.PAINTING, Kind.UNKNOWN)


@dataclass(frozen=True)
class Contents:
    format: int = 0
    damaged: bool = False
    parts: Mapping[SetUpPart, Value] = field(default_factory=dict)
    # What the YAML had, for the settings and zones that were changed from it.
    yaml: Mapping[SetUpPart, str] = field(default_factory=dict)

    @cached_property
    def structure(self) -> frozenset[tuple[SetUpPart, Value]]:
        """The set-up without its paintings, and without the values of lines that aren't understood."""
        parts = ((part, value) for part, value in self.parts.items() if part.kind is not Kind.PAINTING)
        return frozenset((part, () if part.kind in _VOLATILE else value) for part, value in parts)

    def of_kind(self, kind: Kind) -> list[SetUpPart]:
        return [part for part in self.parts if part.kind is kind]


def _digest(line: Line) -> str:
    return sha256(repr(sorted(line.fields.items())).encode()).hexdigest()[:16]


class _Reader:
    def __init__(self) -> None:
        self.format = 0
        self.damaged = False
        self.parts: dict[SetUpPart, Value] = {}
        self.yaml: dict[SetUpPart, str] = {}
        self._strip = ""
        self._strips_of_lights: dict[str, str] = {}

    def read(self, line: Line) -> None:
        if line.word == "record":
            self.format, self.damaged = line.number("format"), line.text("damaged", "0") == "1"
        elif line.word == "light":
            # A zone's line follows its strip's.
            self._strip = line.text("id") if "switched_on" in line.fields else self._strip
            self._strips_of_lights[line.text("id")] = self._strip
        elif line.word == Kind.SETTING:
            for key in line.fields.keys() - {"strip", "yaml"}:
                self._put(SetUpPart(Kind.SETTING, key, line.text("strip")), (line.text(key),), line)
        elif line.word == Kind.PAINTING:
            self._read_painting(line)
        elif line.word in _NAMED_LINES:
            self._read_named(line)
        elif line.word not in _NOT_SET_UP:
            name = f"{line.word} {next(iter(line.fields.values()), '')}"
            self.parts[SetUpPart(Kind.UNKNOWN, name)] = (_digest(line),)

    def _put(self, part: SetUpPart, value: Value, line: Line) -> None:
        self.parts[part] = value
        self.yaml.pop(part, None)
        if "yaml" in line.fields:
            self.yaml[part] = line.text("yaml")

    def _read_named(self, line: Line) -> None:
        key, defaults = _NAMED_LINES[line.word]
        kind, name = Kind(line.word), line.text(key)
        part = SetUpPart(kind, name, line.text("strip") if kind is Kind.ZONE else "")
        self._put(part, tuple(line.text(*each) for each in defaults.items()), line)
        for other in line.fields.keys() - {key, "strip", "yaml", *defaults}:
            self.parts[SetUpPart(Kind.UNKNOWN, f"{kind} {name} {other}")] = (line.fields[other],)

    def _read_painting(self, line: Line) -> None:
        if "pixels" in line.fields:  # Format 1 has a line for each painted light.
            part = SetUpPart(Kind.PAINTING, "", self._strips_of_lights.get(line.text("id"), line.text("id")))
            self.parts[part] = (*self.parts.get(part, ()), _digest(line))
        elif "blob" in line.fields:
            self.parts[SetUpPart(Kind.PAINTING, "", line.text("strip"))] = (line.text("blob"),)
        else:
            self.parts.pop(SetUpPart(Kind.PAINTING, "", line.text("strip")), None)


def read_contents(record: bytes) -> Contents:
    """Skips lines that can't be read, as a board does."""
    reader = _Reader()
    for text in record.decode(errors="replace").split("\n"):
        with suppress(BadReplyError):
            reader.read(read_line(text))
    return Contents(reader.format, reader.damaged, reader.parts, reader.yaml)
