"""Reads the files in languages/, and words answers from them. The format is described in languages/en.yaml."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from homeassistant.core import HomeAssistant
from homeassistant.util import language as language_util

from ..const import LOGGER

ENGLISH = "en"
FOLDER = Path(__file__).parent / "languages"
_TRANSLATIONS = Path(__file__).parents[1] / "translations"
# What a file may leave gaps in, for English to fill.
_FILLED = ("answers", "lists", "colors", "ways")
# It reads every value as text, so that "no" and "on" stay words.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    data: Mapping[str, Any]
    # From translations/, by key. They are empty for English, which has the boards' labels and each error's own text.
    effects: Mapping[str, str]
    palettes: Mapping[str, str]
    errors: Mapping[str, str]

    def say(self, key: str, count: int = 1, /, **placeholders: object) -> str:
        forms = self.data["answers"][key]
        text: str = forms if isinstance(forms, str) else forms["one" if count == 1 else "other"]
        return text.format(**placeholders)

    def listed(self, kind: str, items: Iterable[str]) -> str:
        between, before_last = self.data["lists"][kind]
        *most, last = list(items) or [""]
        return f"{between.join(most)}{before_last}{last}" if most else last

    def join(self, *sentences: str) -> str:
        return self.listed("sentences", filter(None, sentences))


def read_file(path: Path) -> dict[str, Any]:
    return dict(yaml.load(path.read_text(encoding="utf-8"), _LOADER))


def _under(tree: Any, path: str) -> Any:
    for key in path.split("."):
        tree = tree.get(key, {})
    return tree


def read_language(path: Path, english: Language) -> Language:
    data = read_file(path)
    data |= {key: english.data[key] | data.get(key, {}) for key in _FILLED}
    translation = _TRANSLATIONS / f"{path.stem}.json"
    texts = json.loads(translation.read_bytes()) if translation.exists() else {}
    return Language(
        path.stem,
        data,
        effects=_under(texts, "entity.light.light.state_attributes.effect.state"),
        palettes=_under(texts, "entity.select.palette.state"),
        errors={key: error["message"] for key, error in _under(texts, "exceptions").items()},
    )


@cache
def load_english() -> Language:
    return Language(ENGLISH, read_file(FOLDER / f"{ENGLISH}.yaml"), {}, {}, {})


def load_languages(folder: Path = FOLDER) -> list[Language]:
    """English first. It reads files, so call it outside the event loop."""
    languages = [load_english()]
    for path in sorted(folder.glob("*.yaml")):
        if path.stem != ENGLISH:
            try:
                languages.append(read_language(path, languages[0]))
            except (yaml.YAMLError, ValueError, TypeError, LookupError) as error:
                LOGGER.error("Assist can't use the language %s, as its files can't be read: %s", path.stem, error)
    return languages


async def async_english(hass: HomeAssistant) -> Language:
    return await hass.async_add_executor_job(load_english)


def best_code(asked: str | None, codes: Iterable[str]) -> str:
    """The file for one of Assist's codes, such as zh-Hans for zh-CN. English if there is none."""
    return next(iter(language_util.matches(asked or ENGLISH, codes)), ENGLISH)
