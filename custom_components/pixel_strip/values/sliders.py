"""The validator for the sliders of an own effect."""

from collections.abc import Mapping

from ..client import SLIDER_SCALE
from ..client.protocol.limits import MAX_SLIDER_THOUSANDTHS, MAX_SLIDERS
from .numbers import number
from .text import expected, is_blank, is_unset, name

type SliderNumbers = dict[str, float | None]

_slider_number = number(-MAX_SLIDER_THOUSANDTHS // SLIDER_SCALE, MAX_SLIDER_THOUSANDTHS // SLIDER_SCALE)


def slider(value: object) -> float | None:
    """None is the effect's default."""
    return None if is_unset(value) else _slider_number(value)


def sliders(value: object) -> SliderNumbers | None:
    """By label. None sets all of them back to their defaults."""
    if is_blank(value):
        return {}
    if is_unset(value):
        return None
    if not isinstance(value, Mapping) or len(value) > MAX_SLIDERS:
        raise expected(f"up to {MAX_SLIDERS} labels with a number each, such as Width: 2", value)
    return {name(label): slider(each) for label, each in value.items()}
