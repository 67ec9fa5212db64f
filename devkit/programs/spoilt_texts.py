"""Fuzzes the compiler with texts that are a little wrong, or built to take it long."""

import re
import time
import traceback
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from random import Random

from custom_components.pixel_strip.compiler import MAX_SOURCE_CHARS, NAMES, CompileError, compile_effect, source_of

from .frame import Frame
from .rig import Drawing, Rig

_TOKEN = re.compile(r"\d+\.?\d*|\w+|\s+|.", re.DOTALL)
_NUMBERS = "0 1 -1 2 0.5 1e-9 1e-300 1e15 1e308 1e999 32767 32768 65536 999 1000 1j 9**9**9 0x10 True".split()  # noqa: SIM905
_WORDS = [
    *_NUMBERS,
    *(name.name for name in NAMES),
    *re.split(
        r"\s", "p math pixel def return if elif else for in not and or break continue pass import from as lambda"
    ),
    *re.split(r"\s", 'None ... "" "a.b" b"" f"{p}" () [] [[]] [0]*3 (0,) *p **p p.color[0] range(999) @ := -> ; \\'),
    *"()[]{},.:=+-*/%<>#\"'\n\r\t\f\0 é€💡\u2028\ud800",
    *("**", "//", "==", "+=", "```", '"""', "\n    ", "9" * 5000),
]
_WRAPPERS = (
    "(N)|-N|not N|[N]|(N, N)|[N][0]|[N, N][p.index % 2]|N * N|N + N|N ** N|N % N|N // N|N / N|N < N < N|(N or N)|"
    "(N if N else N)|sin(N)|max(N, N)|round(N, 15)|clamp(N, N, N)|sum(N for _ in range(999))|[N for _ in range(99)]|"
    "[*N, *N]|zip(N, N)|enumerate(N)|mix(N, N, p.x)|N in range(999)|noise(N, N, N)|rgb(N, N, N).g"
)
_GROWING_LINES = (
    "for _ in range(999):|for _ in range(9):|for _ in range(p.index % 9):|if p.x > 0.3:|def pixel(p):|def f(a=p):"
)


def _with_token_changed(text: str, chance: Random) -> str:
    tokens = _TOKEN.findall(text)
    at = chance.randrange(len(tokens))
    tokens[at : at + chance.choice((0, 1, 1, 3))] = chance.choice(
        ([], [chance.choice(_WORDS)], [chance.choice(tokens)])
    )
    return "".join(tokens)


def _with_value_changed(text: str, chance: Random) -> str:
    """Mostly still Python, so that it gets past the parser."""
    values = list(re.finditer(r"\bp\.\w+|(?<![\w.])\d+\.?\d*|\b[a-z_]\w*(?=[,)])", text))
    if not values:
        return text
    found = chance.choice(values)
    new = chance.choice((found[0], found[0], chance.choice(values)[0], chance.choice(_NUMBERS), chance.choice(_WORDS)))
    wrapper = chance.choice(_WRAPPERS.split("|"))
    for _ in range(chance.choice((0, 1, 1, 2, 5, 70, 300))):
        if len(longer := wrapper.replace("N", new)) < MAX_SOURCE_CHARS // 2:
            new = longer
    return text[: found.start()] + new + text[found.end() :]


def _with_line_changed(text: str, chance: Random) -> str:
    lines = text.split("\n")
    at = chance.randrange(len(lines))
    line = lines[at]
    indent = line[: len(line) - len(line.lstrip())]
    match chance.randrange(4):
        case 0:
            lines[at : at + 1] = [line] * chance.choice((0, 2, 40, 200))
        case 1:
            lines.insert(chance.randrange(len(lines)), lines.pop(at))
        case 2:
            head, depth = chance.choice(_GROWING_LINES.split("|")), chance.choice((1, 2, 4, 19, 60))
            lines[at] = "".join(f"{indent}{' ' * level}{head}\n" for level in range(depth)) + " " * depth + line
        case _ if assigned := re.match(r"\s*(\w+) = ", line):
            # Each line is made of the last, so the value may double again and again.
            again = f"{indent}{assigned[1]} = {chance.choice(_WRAPPERS.split('|')).replace('N', assigned[1])}"
            lines[at + 1 : at + 1] = [again] * chance.choice((1, 3, 12, 30, 70))
    return "\n".join(lines)


def spoilt_text(texts: Sequence[str], chance: Random) -> str:
    text = chance.choice(texts)
    for _ in range(chance.choice((1, 1, 2, 3))):
        text = chance.choice((_with_token_changed, _with_value_changed, _with_line_changed))(text or " ", chance)
    return text


@dataclass
class Outcomes:
    taken: int = 0
    refused: int = 0
    longest_s: float = 0
    """Of the processor's time."""
    slowest: str = ""
    faults: list[str] = field(default_factory=list)


def _try_text(rig: Rig, text: str, outcomes: Outcomes) -> None:
    try:
        compiled = compile_effect(text)
    except CompileError as error:
        outcomes.refused += 1
        lines = len(re.split(r"\r\n|\r|\n", text))
        if not (error.message and 1 <= error.line <= error.end_line <= lines and error.column >= 1):
            outcomes.faults.append(f"{error} has no place in {text!r}")
    except Exception:
        outcomes.faults.append(f"{text!r} gave {traceback.format_exc(limit=-4)}")
    else:
        outcomes.taken += 1
        if rig.draw(compiled.program, Frame(count=3), Drawing()) is None or source_of(compiled.blob) != text:
            outcomes.faults.append(f"a board can't keep {text!r}")


def try_texts(rig: Rig, texts: Iterable[str]) -> Outcomes:
    """Each must give a CompileError with a place, or a program that the checker takes."""
    outcomes = Outcomes()
    for text in texts:
        began = time.thread_time()
        _try_text(rig, text, outcomes)
        if (took := time.thread_time() - began) > outcomes.longest_s:
            outcomes.longest_s, outcomes.slowest = took, text
    return outcomes
