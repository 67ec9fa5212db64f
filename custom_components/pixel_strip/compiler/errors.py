"""Why a source is refused."""

import ast
import difflib
from collections.abc import Iterable

from .words import ENGLISH, Filling, Words


class CompileError(Exception):
    """Lines and columns count from 1, in characters of the text as it was typed. `message` is `words` in English."""

    def __init__(self, words: Words, line: int = 1, column: int = 1, end_line: int = 0, end_column: int = 0) -> None:
        self.words = words
        self.message = words.written(ENGLISH)
        super().__init__(f"Line {line}, column {column}: {self.message}")
        self.line, self.column = line, column
        self.end_line, self.end_column = max((end_line, end_column), (line, column + 1))


class Refusal(Exception):
    """A mistake as the compiler's parts raise it. Without a place, it takes that of the code that was being read."""

    def __init__(self, words: Words | str, at: ast.AST | None = None, **values: Filling) -> None:
        """A string is the key of a text, which takes the `values`."""
        self.words = Words(words, **values) if isinstance(words, str) else words
        super().__init__(self.words.key)
        self.at = at


class TooMuch(Refusal):
    """The effect as a whole is past a limit, so no one expression is to blame."""


def closest(typed: str, known: Iterable[str]) -> str | None:
    """Return the name that was most likely meant."""
    names = {name.lower(): name for name in sorted(known)}
    typed = typed.lower()[:64]
    swapped = [name for name in names if sorted(name) == sorted(typed)]
    found = difflib.get_close_matches(typed, swapped, 1, 0) or difflib.get_close_matches(typed, names, 1, 0.65)
    return names[found[0]] if found else None
