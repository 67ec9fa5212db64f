"""Examples that every implementation of a rule is tested against. `tests/native/names` reads `names.txt` too."""

from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from urllib.parse import unquote


def rows(file: str) -> Iterator[tuple[str, list[str]]]:
    """Each line's first column, and its other columns."""
    for line in Path(__file__).with_name(file).read_text("utf-8").splitlines():
        if line and not line.startswith("#"):
            first, *others = line.split(" | ")
            yield first, [unquote(text) for text in others]


# Two names and their verdict.
NAME_PAIRS = [
    (*pair, verdict.partition(",")[0]) for verdict, names in rows("names.txt") for pair in combinations(names, 2)
]
# A text and its four channels, or None if it is refused.
COLORS = [
    (text, None if channels == "refused" else tuple(map(int, channels.split())))
    for channels, texts in rows("colors.txt")
    for text in texts
]


def name_verdict(folding, first: str, second: str) -> str:
    """What a `folding` module makes of two names."""
    keys = {"same": folding.fold, "similar": folding.outline, "rough": folding.rough_outline}
    return next((verdict for verdict, key in keys.items() if key(first) == key(second)), "different")
