"""What the compiler has to say, as keys whose texts are in `languages/`."""

import json
import re
from collections.abc import Iterable, Mapping
from functools import cache, reduce
from pathlib import Path

type Texts = Mapping[str, str]
type Filling = Words | str | int
"""A string is code or a name, and stays as it is."""

_FOLDER = Path(__file__).parent / "languages"


class Words:
    def __init__(self, key: str, /, **values: Filling) -> None:
        self.key = key
        self.values = values

    def written(self, texts: Texts) -> str:
        return re.sub(r"\{(\w+)\}", lambda found: _written(self.values[found[1]], texts), texts[self.key])


def _written(value: Filling, texts: Texts) -> str:
    if isinstance(value, int):
        return f"{value:,}".replace(",", texts["number_with_thousands"].strip("0123456789"))
    return value if isinstance(value, str) else value.written(texts)


def all_of(items: Iterable[Filling]) -> Filling:
    return reduce(lambda first, second: Words("list_and", first=first, second=second), items)


def one_of(items: Iterable[Filling]) -> Filling:
    return reduce(lambda first, second: Words("list_or", first=first, second=second), items)


def advised(mistake: Words, advice: Words | None) -> Words:
    return Words("two_sentences", first=mistake, second=advice) if advice else mistake


@cache
def _read(path: Path) -> dict[str, str]:
    return dict(json.loads(path.read_text(encoding="utf-8")))


_FILES = {path.stem: path for path in _FOLDER.glob("*.json")}
ENGLISH: Texts = _read(_FILES["en"])


def load_texts(language: str) -> Texts:
    """Return a language's texts. `de-CH` falls back on `de`, and all on English. It may read files."""
    codes = ("en", language.partition("-")[0], language)
    return {key: text for code in codes if code in _FILES for key, text in _read(_FILES[code]).items()}
