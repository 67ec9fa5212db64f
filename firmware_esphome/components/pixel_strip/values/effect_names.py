"""The names of effects and palettes, read from the C++ tables that the firmware itself is built from."""

import re
from functools import cache
from pathlib import Path

from . import spelling

_TABLES = Path(__file__).parents[2] / "pixel_strip_effects"
# An entry starts a line, with its key and its label. Validation has no compiler, so it reads them as text.
_KEY_AND_LABEL = r'\s*"([a-z0-9_]+)",\s*"([^"]+)",'
# Home Assistant starts the key of each palette that it saves with this.
_CUSTOM_PALETTE = "my_"


@cache
def _labels(file: str, opening: str) -> dict[str, str]:
    return dict(re.findall(rf"(?m)^ *{re.escape(opening)}{_KEY_AND_LABEL}", (_TABLES / file).read_text("utf-8")))


def effects() -> dict[str, str]:
    """Return each effect's label by its key."""
    return _labels("catalogue.cpp", "{{")


def palettes() -> dict[str, str]:
    """Return each built-in palette's label by its key."""
    return _labels("palettes.cpp", "{")


def _names(labels: dict[str, str]) -> dict[str, str]:
    return {name: key for key, label in labels.items() for name in (key, label)}


def effect(value: object) -> str:
    """Validate an effect by key or label, and return its key."""
    # YAML reads a bare off as false. The other two are what ESPHome and WLED call a plain colour.
    name = "off" if value is False else spelling.text(value)
    plain = dict.fromkeys(("off", "none", "solid"), "off")
    advice = "For your own, use 'preset:' or 'playlist:', or 'own_effect:' for one that you wrote in Python"
    return spelling.look_up("effect", name, _names(effects()) | plain, advice)


def palette(value: object) -> str:
    """Validate a palette by key or label, and return its key."""
    name = spelling.text(value)
    if name.lower().startswith(_CUSTOM_PALETTE):
        return spelling.slug(name)
    names = _names(palettes()) | {"default": "default", "color": "color"}
    return spelling.look_up("palette", name, names, f"For one of your own, put '{_CUSTOM_PALETTE}' before its name")
