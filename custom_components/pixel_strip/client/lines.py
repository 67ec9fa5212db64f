"""The protocol's text: a line is a word and then fields."""

import base64
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from urllib.parse import quote, unquote

from .errors import BadReplyError, RefusedError
from .figures import read_figures
from .models import State

MAX_REPLY_BYTES = 4096

type Value = str | int | None
type Fields = Mapping[str, Value]

_UNESCAPED = "".join(chr(code) for code in range(33, 127) if chr(code) != "%")
_BROKEN_ESCAPE = re.compile(r"%(?![0-9a-fA-F]{2})")
# Eighteen digits are more than any field needs, and keep int() quick on nonsense.
_NUMBER = re.compile(r"-?[0-9]{1,18}")


@dataclass(frozen=True, slots=True)
class Line:
    """One line of a reply. Its values are decoded when asked for, so unknown fields can hold anything."""

    word: str
    fields: Mapping[str, str]

    def text(self, key: str, default: str | None = None) -> str:
        raw = self.fields.get(key, default)
        if raw is None:
            raise BadReplyError(f"the line '{self.word}' lacks '{key}'")
        if "%" not in raw:
            return raw
        if _BROKEN_ESCAPE.search(raw):
            raise self.unreadable(key)
        try:
            return unquote(raw, errors="strict")
        except UnicodeDecodeError:
            raise self.unreadable(key) from None

    def number(self, key: str) -> int:
        if not _NUMBER.fullmatch(text := self.text(key)):
            raise self.unreadable(key)
        return int(text)

    def data(self, key: str) -> bytes:
        try:
            return base64.b64decode(self.text(key), validate=True)
        except ValueError:
            raise self.unreadable(key) from None

    def unreadable(self, key: str) -> BadReplyError:
        return BadReplyError(f"'{key}' in the line '{self.word}' can't be read: {self.fields[key][:40]!r}")


@dataclass(frozen=True, slots=True)
class Reply:
    ok: Line
    lines: Sequence[Line]

    def only(self, word: str) -> Line:
        """The line that a question was asked for."""
        for line in self.lines:
            if line.word == word:
                return line
        raise BadReplyError(f"the reply lacks the line '{word}'")


def given(fields: Fields) -> frozenset[str]:
    return frozenset(key for key, value in fields.items() if value is not None)


def write_request(word: str, fields: Fields) -> str:
    """Fields that are None are left out."""
    parts = [word]
    for key, value in fields.items():
        if isinstance(value, str):
            try:
                parts.append(f"{key}={quote(value, safe=_UNESCAPED)}")
            except UnicodeEncodeError:
                raise RefusedError("invalid", f"{key} is not valid text", key) from None
        elif value is not None:
            parts.append(f"{key}={value:d}")
    return " ".join(parts)


def write_color(color: Sequence[int] | None) -> str | None:
    if color is None:
        return None
    if len(color) not in (3, 4) or not all(0 <= channel <= 255 for channel in color):
        raise RefusedError("invalid", "a colour is three or four numbers from 0 to 255", "color")
    return bytes(color).hex()


def write_colors(colors: Iterable[Sequence[int]] | None) -> str | None:
    return None if colors is None else ",".join(write_color(color) or "" for color in colors)


def write_backdrop(color: Sequence[int] | None) -> str | None:
    """An empty one stands for the effect's own."""
    return "" if color is not None and not color else write_color(color)


def write_sliders(values: Iterable[int | str | None] | None) -> str | None:
    return None if values is None else ",".join("" if value is None else str(value) for value in values)


def write_data(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _refusal(line: Line, request: Line, state: State | None) -> RefusedError:
    message, field, value = (line.text(key, "") for key in ("message", "field", "value"))
    error = RefusedError(line.text("code"), message, field, value)
    error.figures = read_figures(line.fields, message)
    error.playlist, error.preset = line.text("playlist", ""), line.text("preset", "")
    error.command, error.request = request.word, {key: request.text(key) for key in request.fields}
    error.state = state
    return error


def read_reply(text: str, request: str = "", state: State | None = None) -> Reply:
    """Raises RefusedError if the board refused. That carries `request` and `state`, from which it can be explained."""
    if len(text) > MAX_REPLY_BYTES:
        raise BadReplyError(f"a reply of {len(text)} bytes is past the limit of {MAX_REPLY_BYTES}")
    first, *rest = map(read_line, text.split("\n"))
    if first.word == "error":
        raise _refusal(first, read_line(request), state)
    if first.word != "ok":
        raise BadReplyError(f"the reply starts with {text[:40]!r}")
    if "bytes" in first.fields:
        # A reply that is cut between two lines, or within a number, would otherwise pass for a whole one.
        stated, counted = first.number("bytes"), len(text) - len(f"ok bytes={first.fields['bytes']}")
        if counted != stated:
            raise BadReplyError(f"the reply is cut off or padded: it has {counted} of {stated} bytes")
    return Reply(first, rest)


def read_line(text: str) -> Line:
    word, *parts = text.split(" ")
    pairs = (part.partition("=") for part in parts)
    return Line(word, {key: value for key, sign, value in pairs if sign})
