"""What an effect takes from outside: its sliders, the entities that it follows, and its palette."""

import math
import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from ..client.protocol.limits import MAX_LIVE_VALUES, MAX_SLIDER_THOUSANDTHS, MAX_SLIDERS
from .errors import Refusal, closest
from .graph import Graph, Number
from .ranges import ANY, Range
from .rounding import nearest
from .words import Words

_MOST_LABEL_BYTES = 32
_MOST_REFERENCE_BYTES = 100
_MOST_DEFAULT = 1e12
_ENTITY_ID = re.compile(r"[a-z0-9_]+\.[a-z0-9_]+")


class Slider(NamedTuple):
    label: str
    least: float
    most: float
    default: float
    step: float

    @property
    def thousandths(self) -> tuple[int, ...]:
        return tuple(round(number * 1000) for number in (self.least, self.most, self.default, self.step))


class EntityValue(NamedTuple):
    entity_id: str
    attribute: str
    """Empty for the state."""
    default: float

    @property
    def reference(self) -> str:
        return f"{self.entity_id}:{self.attribute}" if self.attribute else self.entity_id

    @property
    def millionths(self) -> int:
        return round(self.default * 1_000_000)


def _plain(number: Number, what: Words) -> float:
    if number.constant is None:
        raise Refusal("not_constant", subject=what)
    return number.value


def _clean(text: str, what: Words) -> str:
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in text):
        raise Refusal("control_character", subject=what)
    return unicodedata.normalize("NFC", text.strip())


def _slider_number(number: Number, what: Words) -> float:
    value = _plain(number, what)
    if abs(value) * 1000 > MAX_SLIDER_THOUSANDTHS:
        raise Refusal("slider_out_of_range", subject=what, most=MAX_SLIDER_THOUSANDTHS // 1000)
    if value and not round(value, 3):
        raise Refusal("slider_too_fine", subject=what)
    return round(value, 3)


class Declarations:
    def __init__(self, graph: Graph, palettes: Collection[str] | None) -> None:
        self.graph = graph
        self.sliders: list[Slider] = []
        self.entities: list[EntityValue] = []
        self.palette = ""
        self._palettes = palettes

    def slider(self, label: str, least: Number, most: Number, default: Number, step: Number | None = None) -> Number:
        label = _clean(label, Words("subject_slider_label"))
        if not 0 < len(label.encode()) <= _MOST_LABEL_BYTES:
            raise Refusal("slider_label_length", most=_MOST_LABEL_BYTES)
        low, high = (
            _slider_number(least, Words("subject_slider_least")),
            _slider_number(most, Words("subject_slider_most")),
        )
        start = _slider_number(default, Words("subject_slider_default"))
        if low >= high:
            raise Refusal("slider_ends")
        if not low <= start <= high:
            raise Refusal("slider_default_outside", least=f"{low:g}", most=f"{high:g}")
        usual_step = max(10.0 ** math.floor(math.log10(high - low) - 2), 0.001)
        slider = Slider(
            label, low, high, start, usual_step if step is None else _slider_number(step, Words("subject_slider_step"))
        )
        if not 0 < slider.step <= high - low:
            raise Refusal("slider_step_outside")
        if slider not in self.sliders:
            if any(other.label.casefold() == label.casefold() for other in self.sliders):
                raise Refusal("slider_twice", label=label)
            if len(self.sliders) == MAX_SLIDERS:
                raise Refusal("too_many_sliders", most=MAX_SLIDERS)
            self.sliders.append(slider)
        value = self.graph.leaf("slider", Range(low, high), value=self.sliders.index(slider))
        return nearest(value) if step is not None and all(n.is_integer() for n in slider[1:]) else value

    def entity(self, entity_id: str, default: Number | None = None, attribute: str | None = None) -> Number:
        entity_id = entity_id.strip().lower()
        if not _ENTITY_ID.fullmatch(entity_id):
            raise Refusal("not_an_entity_id")
        start = 0 if default is None else _plain(default, Words("subject_entity_default"))
        if abs(start) > _MOST_DEFAULT:
            raise Refusal("entity_default_outside", most=f"{_MOST_DEFAULT:g}")
        entity = EntityValue(entity_id, _clean(attribute or "", Words("subject_attribute")), start)
        if "," in entity.attribute:
            raise Refusal("attribute_comma")
        if len(entity.reference.encode()) > _MOST_REFERENCE_BYTES:
            raise Refusal("entity_too_long", most=_MOST_REFERENCE_BYTES)
        if entity not in self.entities:
            if len(self.entities) == MAX_LIVE_VALUES:
                raise Refusal("too_many_entities", most=MAX_LIVE_VALUES)
            self.entities.append(entity)
        return self.graph.leaf("live_value", ANY, value=self.entities.index(entity))

    def default_palette(self, name: str) -> None:
        key = re.sub(r"[^a-z0-9]+", "_", name.lower().replace("colour", "color")).strip("_")[:_MOST_LABEL_BYTES]
        if not key or (self._palettes is not None and key not in self._palettes):
            if meant := closest(key, self._palettes or ()):
                raise Refusal("misspelt_palette", name=name[:40], meant=meant)
            raise Refusal("unknown_palette", name=name[:40])
        if self.palette not in ("", key):
            raise Refusal("palette_twice")
        self.palette = key
