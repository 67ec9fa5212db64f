"""A source as people type or paste it, and the way back from its tree to what they see."""

import ast
import re
import warnings
from itertools import pairwise

from .errors import CompileError, Refusal
from .layout import MAX_SOURCE_CHARS
from .syntax import TOO_DEEP
from .words import Words

_FENCE = re.compile(r"\s*(```|~~~)")
# Web pages and phones put these in. Each becomes one character, so that columns stay.
_SPACES = str.maketrans("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " " * 7)
_UNUSABLE = re.compile("[\0\ud800-\udfff]")
_TAB_COLUMNS = 4

_FILE_NAME = "pixel_strip_effect"
# Python's parser warns of such things as `1if`, which would reach the log at every key press.
warnings.filterwarnings("ignore", category=SyntaxWarning, module=_FILE_NAME)

# For a line that Python can't read: what is on it, and the advice.
_SLIPS = (
    (r"[\u201c\u201d\u2018\u2019]", Words("curly_quotes")),
    (r"&&|\|\||!(?!=)", Words("c_operators")),
    (r"^\s*(//|/\*)", Words("c_comment")),
    (r"^\s*(Def|Return|If|Elif|Else|For|Import)\b", Words("capital_keyword")),
    (r"^\s*(el)?if\b[^(]*[^=!<>(]=(?!=)", Words("single_equals")),
    (r"\belse\s+if\b", Words("else_if")),
    (r"^\s*(function|var|let|const|export)\s", Words("javascript_words")),
    (r"\{\s*$|^\s*\}", Words("curly_block")),
    (r"(?<![\w.])\d+(\.\d*)?(?![eE][-+]?\d)[A-Za-z]", Words("number_before_name")),
)
# Python's own messages, by their start.
_PLAIN_WORDS = {
    "expected ':'": Words("colon_missing"),
    "expected an indented block": Words("indent_missing"),
    "unexpected indent": Words("indent_too_far"),
    "unindent does not match": Words("indent_unmatched"),
    "invalid syntax. Perhaps you forgot a comma": Words("comma_missing"),
    "invalid syntax. Maybe you meant '=='": Words("single_equals"),
    "invalid syntax": Words("unreadable"),
    "unterminated string": Words("quote_missing"),
    "too many nested": TOO_DEEP,
    "too many levels": TOO_DEEP,
}


def _in_plain_words(message: str) -> Words:
    if found := re.match(r"'(.)' was never closed", message):
        return Words("bracket_unclosed", bracket=found[1])
    if found := re.match(r"(?:unmatched|closing parenthesis) '(.)'", message):
        return Words("bracket_unopened", bracket=found[1])
    plain = (words for own, words in _PLAIN_WORDS.items() if message.startswith(own))
    return next(plain, Words("python_says", message=message))


def _indent(line: str) -> str:
    return line[: len(line) - len(line.lstrip(" \t"))]


def _fenced(lines: list[str]) -> list[str]:
    """Blank all but the Markdown block that has the effect."""
    fences = [number for number, line in enumerate(lines) if _FENCE.match(line)]
    if not fences:
        return lines
    edges = [-1, *fences, len(lines)]
    blocks = [range(start + 1, end) for start, end in pairwise(edges)]
    # Every other one is inside a fence, unless only the closing fence was copied.
    likely = blocks[1::2] + blocks[::2]
    block = next((each for each in likely if any("def pixel" in lines[number] for number in each)), likely[0])
    return [line if number in block else "" for number, line in enumerate(lines)]


def _dedented(lines: list[str]) -> list[str]:
    code = [line for line in lines if line.strip() and not line.lstrip().startswith("#")]
    margin = _indent(code[0]) if code else ""
    if not all(line.startswith(margin) for line in code):
        return lines
    return [line.removeprefix(margin) for line in lines]


def _spaced(lines: list[str]) -> list[str]:
    return [_indent(line).expandtabs(_TAB_COLUMNS) + line.lstrip(" \t") for line in lines]


class Text:
    def __init__(self, source: str) -> None:
        if len(source) > MAX_SOURCE_CHARS:
            raise CompileError(Words("source_too_long", count=len(source), most=MAX_SOURCE_CHARS))
        self._typed = re.split(r"\r\n|\r|\n", source.removeprefix("\ufeff"))
        self._lines = self._typed
        for number, line in enumerate(self._typed, 1):
            if found := _UNUSABLE.search(line):
                raise CompileError(Words("bad_character"), number, found.start() + 1)

    def parse(self) -> ast.Module:
        """Python reads it as it is, if it can. Otherwise it is tidied, more and more."""
        try:
            return self._parsed(self._typed)
        except CompileError:
            tidy = _fenced([line.translate(_SPACES) for line in self._typed])
        try:
            return self._parsed(_dedented(tidy))
        except CompileError:
            return self._parsed(_dedented(_spaced(tidy)))

    def _parsed(self, lines: list[str]) -> ast.Module:
        self._lines = lines
        try:
            return ast.parse("\n".join(lines) + "\n", _FILE_NAME)
        except (RecursionError, MemoryError):
            raise CompileError(TOO_DEEP, max(range(len(lines)), key=lambda number: len(lines[number])) + 1) from None
        except SyntaxError as error:
            start = self._place(error.lineno or 1, (error.offset or 1) - 1)
            end = self._place(error.end_lineno or 1, (error.end_offset or 1) - 1)
            code = re.sub(r"#.*|\"[^\"]*\"|'[^']*'", "", lines[start[0] - 1])
            slips = (advice for pattern, advice in _SLIPS if re.search(pattern, code))
            raise CompileError(next(slips, None) or _in_plain_words(error.msg), *start, *end) from None

    def _place(self, line: int, offset: int) -> tuple[int, int]:
        """From a place in the tidied text to a line and a column as typed."""
        line = min(max(line, 1), len(self._lines))
        tidied, typed = self._lines[line - 1], self._typed[line - 1]
        return line, max(min(offset, len(tidied)) + len(typed) - len(tidied), 0) + 1

    def _place_of_byte(self, line: int, byte: int) -> tuple[int, int]:
        before = self._lines[min(line, len(self._lines)) - 1].encode()[:byte]
        return self._place(line, len(before.decode(errors="ignore")))

    def error(self, refusal: Refusal) -> CompileError:
        at = refusal.at
        if not isinstance(at, ast.stmt | ast.expr | ast.arg | ast.alias | ast.keyword):
            return CompileError(refusal.words)
        start = self._place_of_byte(at.lineno, at.col_offset)
        if hasattr(at, "body") and isinstance(at, ast.stmt):  # Only its first line.
            return CompileError(refusal.words, *start, start[0], len(self._typed[start[0] - 1]) + 1)
        return CompileError(refusal.words, *start, *self._place_of_byte(at.end_lineno or 1, at.end_col_offset or 0))
