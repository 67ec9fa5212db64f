"""What a language model is told of the language."""

from collections.abc import Iterable

from ..client.protocol.limits import MAX_LIVE_VALUES, MAX_SLIDERS
from ..compiler import NAMES

RULES = f"""\
An effect is written in a small part of Python. `def pixel(p)` returns the color of one pixel at one moment, and keeps \
no state. p.x and p.y run from 0 to 1 (p.y is 0.5 on a strip), p.time is in seconds, and color channels and hues are \
0 to 1. Allowed: numbers, assignment, if, for over a constant range or list, helper functions, color * number, \
color + color. Not allowed: while, strings, classes, lambdas, comprehensions, recursion, and any import but math. \
Only at the top level: up to {MAX_SLIDERS} slider(...) and {MAX_LIVE_VALUES} entity(...), which is an entity's live \
number (on is 1, off is 0). For chance use random() or noise(), never a hash such as sin(x) * 43758 % 1."""

SAMPLE = """\
def pixel(p):
    wave = 0.5 + 0.5 * sin(p.x * 12 - p.time * 3)
    return hsv(p.x / 3 + p.time / 10, 1, wave)
"""


def brief_lesson() -> str:
    """It is part of every request to an agent, so it has only the signatures."""
    return f"{RULES} There are only these names: {'; '.join(name.signature for name in NAMES)}. Example:\n{SAMPLE}"


def full_lesson(examples: Iterable[str]) -> str:
    names = "\n".join(f"- {name.signature}: {name.summary}" for name in NAMES)
    shown = "\n\n".join(map(fenced, examples))
    return f"{RULES}\n\nThere are only these names:\n{names}\n\nExamples:\n\n{shown}"


def fenced(source: str) -> str:
    return f"```python\n{source.strip()}\n```"
