"""Validators for colours, numbers, times and words, as people type them and as templates give them."""

from .color_lists import colors, list_of, paints, split_colors
from .numbers import brightness, milliseconds, percent, percent_as_brightness, rounded, whole
from .one_color import Rgb, Rgbw, color, paint
from .sliders import SliderNumbers, slider, sliders
from .stops import PositionError, Stop, positions_of, split_stops, stop, stops
from .text import MAX_TEXT, entity_id, expected, is_blank, is_unset, name, short_text, word_of

__all__ = [
    "MAX_TEXT",
    "PositionError",
    "Rgb",
    "Rgbw",
    "SliderNumbers",
    "Stop",
    "brightness",
    "color",
    "colors",
    "entity_id",
    "expected",
    "is_blank",
    "is_unset",
    "list_of",
    "milliseconds",
    "name",
    "paint",
    "paints",
    "percent",
    "percent_as_brightness",
    "positions_of",
    "rounded",
    "short_text",
    "slider",
    "sliders",
    "split_colors",
    "split_stops",
    "stop",
    "stops",
    "whole",
    "word_of",
]
