"""The examples in the editor's gallery.

Each is a file `NUMBER_KEY.effect`: the number is its place in the gallery, the key gives its name, and the docstring
describes it. They are text for the compiler and can't be imported, so they don't end in `.py`. For translation,
`compiler/languages/en.json` repeats the name and the description.
"""

import ast
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Example:
    key: str
    name: str
    description: str
    source: str


def _read(path: Path) -> Example:
    key = path.stem.partition("_")[2]
    source = path.read_text(encoding="utf-8")
    first_paragraph = (ast.get_docstring(ast.parse(source)) or "").partition("\n\n")[0]
    return Example(key, key.replace("_", " ").capitalize(), " ".join(first_paragraph.split()), source)


@cache
def load_examples() -> tuple[Example, ...]:
    """Return the examples, from the simplest on. It reads files, so call it in the executor."""
    return tuple(_read(path) for path in sorted(Path(__file__).parent.glob("[0-9]*.effect")))
