"""What a record holds, read from its text. docs/reference/storage.md describes both formats."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from hashlib import sha256
from typing import NamedTuple

from ..client import AUTO_DIRECTION, BadReplyError, LightShape
from ..client.lines import Line, read_line
from ..client.shape_lines import joined_key_in, read_shape_line


class Kind(StrEnum):
    SETTING = "setting"
    ZONE = "zone"
    REMOVED_ZONE = "removed_zone"
    SHAPE = "shape"
    PRESET = "preset"
    PALETTE = "palette"
    PLAYLIST = "playlist"
    EFFECT = "effect"
    PAINTING = "picture"
    UNKNOWN = "unknown"  # A line or field of a newer firmware.


class SetUpPart(NamedTuple):
    """Identifies one setting, zone, shape, preset, palette, playlist, own effect or painting of a set-up."""

    kind: Kind
    name: str  # An id, a key, a name or a setting's field. Empty for a painting.
    strip: str = ""  # Of a setting, zone or painting.


type Value = tuple[str, ...]

# For each kind of line: the field that holds its name, and the fields of its value with their defaults.
_NAMED_LINES: dict[str, tuple[str, dict[str, str]]] = {
    Kind.ZONE: ("id", {"name": "", "from": "", "to": "", "layout": "plain"}),
    Kind.REMOVED_ZONE: ("id", {}),
    Kind.PALETTE: ("key", {"label": "", "colors": "", "positions": "", "hard": "0"}),
    Kind.PRESET: (
        "name",
        {"color": "ffffff", "kelvin": "0", "effect": "off", "palette": "default", "speed": "50", "intensity": "50"}
        | {"colors": "", "backdrop": "", "reverse": "0", "brightness": "0", "zones": "0", "blob": ""}
        | {"direction": AUTO_DIRECTION, "sliders": ""},
    ),
    Kind.PLAYLIST: (
        "name",
        {"blob": "", "steps": "0", "duration_ms": "0", "shuffle": "0", "end": "loop", "transition_ms": ""},
    ),
    Kind.EFFECT: ("key", {"label": "", "blob": ""}),
}
_COLOR_FIELDS = ("color", "colors", "backdrop")
# The lights' states, and the lines that only structure the record.
_NOT_SET_UP = ("earlier", "memory", "tuning", "joined_tuning", "playing", "tie", "text", "piece", "end", "")
# These can change often, without anyone editing the set-up.
_VOLATILE = (Kind.PAINTING, Kind.UNKNOWN)


def _without_dark_whites(colors: str) -> str:
    return ",".join(color[:6] if color[6:] == "00" else color for color in colors.split(","))


def value_of(kind: Kind, fields: Mapping[str, str]) -> Value:
    """A line's or an item's fields, in a form that is equal if they mean the same."""
    texts = ((key, fields.get(key, default)) for key, default in _NAMED_LINES[kind][1].items())
    return tuple(_without_dark_whites(text) if key in _COLOR_FIELDS else text for key, text in texts)


def value_of_shape(item: LightShape) -> Value:
    """Its type comes first."""
    return (*item.shape.fields().values(), item.blob)


def fields_of(kind: Kind, value: Value) -> dict[str, str]:
    return dict(zip(_NAMED_LINES[kind][1], value, strict=True))


def fields_set(kind: Kind, value: Value) -> set[str]:
    """Those that aren't at their defaults."""
    return {key for key, _ in fields_of(kind, value).items() - _NAMED_LINES[kind][1].items()}


@dataclass(frozen=True)
class Contents:
    format: int = 0
    damaged: bool = False
    parts: Mapping[SetUpPart, Value] = field(default_factory=dict)
    # What the YAML had, for the settings, zones and shapes that were changed from it.
    yaml: Mapping[SetUpPart, str] = field(default_factory=dict)
    # The parts that came from another board. They are handed over again when a light needs them.
    handed_over: frozenset[SetUpPart] = frozenset()

    @cached_property
    def own_parts(self) -> Mapping[SetUpPart, Value]:
        return {part: value for part, value in self.parts.items() if part not in self.handed_over}

    @cached_property
    def structure(self) -> frozenset[tuple[SetUpPart, Value]]:
        """The board's own set-up without its paintings, and without the values of lines that aren't understood."""
        parts = ((part, value) for part, value in self.own_parts.items() if part.kind is not Kind.PAINTING)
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
        self.origins: dict[SetUpPart, str] = {}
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
        elif line.word == Kind.SHAPE:
            # That of one of Home Assistant's joined lights is kept in its entry, and given to the board again.
            if joined_key_in((item := read_shape_line(line)).id) is None:
                self._put(SetUpPart(Kind.SHAPE, item.id), value_of_shape(item), line)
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
        self._put(part, value_of(kind, {each: line.text(each) for each in defaults if each in line.fields}), line)
        self.origins[part] = line.text("origin", "0")
        for other in line.fields.keys() - {key, "strip", "yaml", "origin", *defaults}:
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
    handed_over = frozenset(part for part, origin in reader.origins.items() if origin != "0")
    return Contents(reader.format, reader.damaged, reader.parts, reader.yaml, handed_over)
