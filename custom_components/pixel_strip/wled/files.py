"""A file's text as JSON, the way that people keep it: with comments, fences, spare commas and several documents."""

import json
import re
from collections.abc import Iterator, Mapping
from math import isfinite

from .notes import WledFileError

MAX_FILE_BYTES = 1_000_000

# What WLED calls each kind of file.
PRESETS, PALETTE, LEDMAP, CONFIG = "presets.json", "palette0.json", "ledmap.json", "cfg.json"

# The ends of a string and of a comment are optional, so that one which never ends is passed only once.
_STRING = r'("(?:[^"\\]|\\.)*+"?)'
_COMMENT = re.compile(_STRING + r"|//[^\n\r]*|/\*.*?(?:\*/|\Z)|```\w*", re.DOTALL)
_SPARE_COMMA = re.compile(_STRING + r"|,(?=\s*+[}\]])", re.DOTALL)
_BETWEEN = re.compile(r"[\s,\0\ufeff]*")
_MARKS = {"hw": CONFIG, "rev": CONFIG, "map": LEDMAP, "palette": PALETTE, "seg": PRESETS}


class Document(dict[str, object]):
    """Also has the values of a key that stands twice, as a preset's number may after pasting."""

    def __init__(self, pairs: list[tuple[str, object]]) -> None:
        super().__init__(pairs)
        self.pairs = pairs


_DECODER = json.JSONDecoder(object_pairs_hook=Document, strict=False)


def check_size(size: int, kind: str) -> None:
    if size > MAX_FILE_BYTES:
        raise WledFileError("wled_too_large", file=kind, most=MAX_FILE_BYTES // 1000)


def text_of(data: bytes) -> str:
    return data.decode(json.detect_encoding(data), errors="replace")


def _without(pattern: re.Pattern[str], text: str) -> str:
    """The lines keep their numbers."""
    return pattern.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text)


def _values(text: str, kind: str) -> Iterator[object]:
    text, at = _without(_SPARE_COMMA, _without(_COMMENT, text)), 0
    while (at := _BETWEEN.match(text, at).end()) < len(text):  # type: ignore[union-attr]  # It always matches.
        if text[at] != "{":
            raise WledFileError("wled_not_wled", file=kind)
        try:
            value, at = _DECODER.raw_decode(text, at)
        except json.JSONDecodeError as error:
            raise WledFileError("wled_damaged", file=kind, line=error.lineno, column=error.colno) from None
        except (ValueError, RecursionError):
            raise WledFileError("wled_not_wled", file=kind) from None
        yield value


def _kind_of(document: Document) -> str | None:
    if any(key.strip().isdecimal() and isinstance(value, dict) for key, value in document.pairs):
        return PRESETS
    return next((kind for key, kind in _MARKS.items() if key in document), None)


def documents_in(text: str, kind: str) -> list[Document]:
    """At least one, and each is of that kind."""
    check_size(len(text), kind)
    check_size(len(text.encode(errors="replace")), kind)
    documents = [value for value in _values(text, kind) if isinstance(value, Document) and value]
    for found in map(_kind_of, documents) if documents else [None]:
        if found is None:
            raise WledFileError("wled_not_wled", file=kind)
        if found != kind:
            raise WledFileError("wled_other_file", file=kind, other=found)
    return documents


def whole(value: object) -> int | None:
    """None for what is no number, such as WLED's "~" for the next and "r" for any."""
    if isinstance(value, str):
        return int(value) if re.fullmatch(r"\s*-?[0-9]{1,9}\s*", value) else None
    if isinstance(value, float):
        return round(value) if isfinite(value) else None
    return int(value) if isinstance(value, int) else None


def number(fields: Mapping[str, object], key: str, default: int, most: int = 255) -> int:
    found = whole(fields.get(key))
    return default if found is None else min(max(found, 0), most)


def switch(fields: Mapping[str, object], key: str, default: bool = False) -> bool:
    value = fields.get(key)
    found = {"true": 1, "false": 0}.get(value.strip().lower(), whole(value)) if isinstance(value, str) else whole(value)
    return default if found is None else bool(found)


def listed(value: object) -> list[object]:
    """WLED takes one value where it takes a list."""
    return value if isinstance(value, list) else [] if value is None else [value]
