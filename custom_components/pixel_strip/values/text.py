"""Validators for words and names, and the error that every validator raises."""

from collections.abc import Callable

import voluptuous as vol
from homeassistant.helpers import config_validation as cv

# Longer text is no colour, number or time, so no pattern is tried on it.
MAX_TEXT = 64


def expected(what: str, value: object) -> vol.Invalid:
    shown = "a list" if isinstance(value, list | tuple) and len(value) > 4 else repr(value)[:MAX_TEXT]
    return vol.Invalid(f"expected {what}, not {shown}")


def short_text(value: object) -> str:
    """The value as lower-case text, or "" if its type or length rules out a number, colour or time."""
    text = str(value).strip().lower() if isinstance(value, str | int | float) else ""
    return text if len(text) <= MAX_TEXT else ""


def is_blank(value: object) -> bool:
    """Whether it is what the editor sends for an empty field, or for a list of empty fields."""
    items = value if isinstance(value, list | tuple) else [value]
    return all(item is None or (isinstance(item, str) and not item.strip()) for item in items)


def is_unset(value: object) -> bool:
    """Whether it asks for none of the user's own, and so for the default."""
    item = value[0] if isinstance(value, list | tuple) and len(value) == 1 else value
    return is_blank(value) or short_text(item) in ("none", "default", "[]")


def word_of(*words: str) -> Callable[[object], str]:
    """A validator for one of `words`, in any letter case."""

    def validate(value: object) -> str:
        # YAML reads a bare `off` as false.
        if (word := "off" if value is False else str(value).strip().lower()) not in words:
            raise expected(f"{', '.join(words[:-1])} or {words[-1]}", value)
        return word

    return validate


def entity_id(value: object) -> str:
    return cv.entity_id(value.strip() if isinstance(value, str) else value)


def name(value: object) -> str:
    # YAML reads a bare `off` as false.
    text = "off" if value is False else cv.string(value).strip()
    if not text:
        raise expected("a name", value)
    return text
