"""Reads the text that a matrix is to show."""

import re
import unicodedata
from datetime import date, time

from ..client.protocol.limits import MAX_TEXT_BYTES
from ..errors import refusal
from .text import expected

# Bounds the work. Tidying leaves no real text of this length within the board's limit.
_MAX_CHARACTERS = 16 * MAX_TEXT_BYTES
# Line breaks and other controls, and spaces of other widths.
_SPACES = re.compile(r"[^\S ]+|[\x00-\x1f\x7f-\x9f]+")
# They only choose how the character before them is drawn, and would each show as a box.
_VARIATION_SELECTORS = re.compile("[\ufe00-\ufe0f]")


def _as_written(value: object) -> str:
    # A template's result that reads as a list, such as "21,5", keeps what was rendered.
    if isinstance(rendered := getattr(value, "render_result", None), str):
        return rendered
    if isinstance(value, bool):
        return "on" if value else "off"  # YAML reads those words as these.
    if value is None:
        return ""
    if isinstance(value, str | int | float | date | time):
        return str(value)
    raise expected("a text or a number", value)


def shown_text(value: object) -> str:
    """On one line, composed (NFC), and without what can't be seen."""
    if len(text := _as_written(value)) <= _MAX_CHARACTERS:
        text = _VARIATION_SELECTORS.sub("", _SPACES.sub(" ", text))
        text = "".join(each for each in text if unicodedata.category(each) != "Cf")
        # Half of a surrogate pair can't be sent.
        text = unicodedata.normalize("NFC", re.sub("[\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", text)).strip()
        if len(text.encode()) <= MAX_TEXT_BYTES:
            return text
    raise refusal("text_too_long", max=MAX_TEXT_BYTES)
