"""Has CPython itself run an effect's text. Give it only text that you would run as a program."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from types import CodeType, SimpleNamespace
from typing import Any

from . import functions
from .frame import Frame
from .functions import Color

MATH_NAMES = ("floor", "ceil", "sqrt", "sin", "cos", "tan", "atan2", "hypot", "exp", "log", "radians", "degrees")
_OWN_NAMES = ("rgb", "hsv", "mix", "clamp", "smoothstep", "noise", "random")


def plain_names(frame: Frame) -> dict[str, Any]:
    """What a text can use without importing it, beside Python's built-ins."""

    def slider(label: str, least: float, most: float, default: float, step: float | None = None) -> float:
        value = functions.clamp(frame.sliders.get(label, default), least, most)
        is_whole = step is not None and all(number % 1 == 0 for number in (least, most, default, step))
        return round(value) if is_whole else value

    def entity(entity_id: str, default: float = 0, attribute: str = "") -> float:
        return frame.values.get(f"{entity_id}:{attribute}" if attribute else entity_id, default)

    return {
        **{name: getattr(math, name) for name in (*MATH_NAMES, "pi", "tau")},
        **{name: getattr(functions, name) for name in _OWN_NAMES},
        "palette": partial(functions.palette, frame.palette),
        "wheel": partial(functions.wheel, frame.palette),
        "slider": slider,
        "entity": entity,
        "default_palette": lambda key: None,
    }


def plain_pixel(frame: Frame, index: int) -> SimpleNamespace:
    x, y = frame.place(index)
    return SimpleNamespace(
        index=index,
        x=x,
        y=y,
        count=frame.count,
        columns=frame.columns or frame.count,
        rows=frame.rows,
        time=frame.time_ms / 1000,
        intensity=frame.intensity / 100,
        seed=frame.seed,
        color=functions.from_bytes(frame.color),
    )


def pixel_function(text: str | CodeType, names: Mapping[str, Any]) -> Callable[[SimpleNamespace], Any]:
    scope = dict(names)
    exec(text, scope)
    function: Callable[[SimpleNamespace], Any] = scope["pixel"]
    return function


def picture(text: str, frame: Frame, indexes: Iterable[int] | None = None) -> list[Color]:
    """The colours of these pixels, or of all. It raises where Python does, as on a division by zero."""
    pixel = pixel_function(text, plain_names(frame))
    return [pixel(plain_pixel(frame, index)) for index in (range(frame.count) if indexes is None else indexes)]
