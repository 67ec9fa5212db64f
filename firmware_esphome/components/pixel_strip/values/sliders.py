"""The sliders of an own effect, as a mapping from their labels to numbers."""

import math
import unicodedata

import esphome.config_validation as cv

from ..protocol.limits import MAX_SLIDER_THOUSANDTHS, MAX_SLIDERS
from . import spelling
from .folding import fold

_MOST = MAX_SLIDER_THOUSANDTHS // 1000


def _number(value: object) -> float:
    word = unicodedata.normalize("NFKC", str(spelling.as_written(value)))
    try:
        number = float(word.replace("\N{MINUS SIGN}", "-").replace(",", "."))
    except ValueError:
        number = math.nan
    if not -_MOST <= number <= _MOST:
        raise cv.Invalid(f"Expected a number from {-_MOST} to {_MOST}, but got '{value}'")
    return number


def sliders(value: object) -> dict[str, object]:
    """Validate the sliders to move. Each number may be a lambda."""
    if not isinstance(value, dict):
        raise cv.Invalid("Expected each slider's label with its number, such as {Width: 2}")
    if len(value) > MAX_SLIDERS:
        raise cv.Invalid(f"These are {len(value)} sliders, and an effect has up to {MAX_SLIDERS}")
    found: dict[str, object] = {}
    for written, number in value.items():
        with cv.prepend_path(written):
            label = spelling.name(written)
            if fold(label) in map(fold, found):
                raise cv.Invalid(f"The slider '{label}' is given twice")
            found[label] = cv.templatable(_number)(number)
    return found
