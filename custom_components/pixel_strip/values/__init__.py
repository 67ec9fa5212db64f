"""Validators for colours, numbers, times and words, as people type them and as templates give them."""

from .color_lists import colors, list_of, paints, split_colors
from .numbers import brightness, milliseconds, percent, percent_as_brightness, rounded, whole
from .one_color import Rgb, Rgbw, color, paint
from .text import MAX_TEXT, expected, is_blank, name, word_of

__all__ = [
    "MAX_TEXT",
    "Rgb",
    "Rgbw",
    "brightness",
    "color",
    "colors",
    "expected",
    "is_blank",
    "list_of",
    "milliseconds",
    "name",
    "paint",
    "paints",
    "percent",
    "percent_as_brightness",
    "rounded",
    "split_colors",
    "whole",
    "word_of",
]
