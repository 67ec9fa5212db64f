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


def _plain(number: Number, what: str) -> float:
    if number.constant is None:
        raise Refusal(f"{what} must be a plain number, which never changes")
    return number.value


def _clean(text: str, what: str) -> str:
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in text):
        raise Refusal(f"{what} can't hold a line break or another control character")
    return unicodedata.normalize("NFC", text.strip())


def _slider_number(number: Number, what: str) -> float:
    value = _plain(number, f"a slider's {what}")
    if abs(value) * 1000 > MAX_SLIDER_THOUSANDTHS:
        raise Refusal(f"a slider's {what} is out of range: it must be within ±{MAX_SLIDER_THOUSANDTHS // 1000:,}")
    if value and not round(value, 3):
        raise Refusal(f"a slider's {what} is too fine: sliders have three decimals. Divide its value afterwards")
    return round(value, 3)


class Declarations:
    def __init__(self, graph: Graph, palettes: Collection[str] | None) -> None:
        self.graph = graph
        self.sliders: list[Slider] = []
        self.entities: list[EntityValue] = []
        self.palette = ""
        self._palettes = palettes

    def slider(self, label: str, least: Number, most: Number, default: Number, step: Number | None = None) -> Number:
        label = _clean(label, "a slider's label")
        if not 0 < len(label.encode()) <= _MOST_LABEL_BYTES:
            raise Refusal(f"a slider needs a label, of at most {_MOST_LABEL_BYTES} letters")
        low, high = _slider_number(least, "least"), _slider_number(most, "most")
        start = _slider_number(default, "default")
        if low >= high:
            raise Refusal("a slider's least must be below its most: slider(label, least, most, default)")
        if not low <= start <= high:
            raise Refusal(f"a slider's default must be from {low:g} to {high:g}: slider(label, least, most, default)")
        usual_step = max(10.0 ** math.floor(math.log10(high - low) - 2), 0.001)
        slider = Slider(label, low, high, start, usual_step if step is None else _slider_number(step, "step"))
        if not 0 < slider.step <= high - low:
            raise Refusal("a slider's step must be above 0, and no more than its range")
        if slider not in self.sliders:
            if any(other.label.casefold() == label.casefold() for other in self.sliders):
                raise Refusal(f'there is another slider called "{label}"')
            if len(self.sliders) == MAX_SLIDERS:
                raise Refusal(f"an effect can have at most {MAX_SLIDERS} sliders")
            self.sliders.append(slider)
        value = self.graph.leaf("slider", Range(low, high), value=self.sliders.index(slider))
        return nearest(value) if step is not None and all(n.is_integer() for n in slider[1:]) else value

    def entity(self, entity_id: str, default: Number | None = None, attribute: str | None = None) -> Number:
        entity_id = entity_id.strip().lower()
        if not _ENTITY_ID.fullmatch(entity_id):
            raise Refusal('an entity is named by its id, such as "sensor.battery". For an attribute, add attribute="…"')
        start = 0 if default is None else _plain(default, "an entity's default")
        if abs(start) > _MOST_DEFAULT:
            raise Refusal(f"an entity's default is out of range: it must be within ±{_MOST_DEFAULT:g}")
        entity = EntityValue(entity_id, _clean(attribute or "", "an attribute's name"), start)
        if "," in entity.attribute:
            raise Refusal("an attribute's name can't hold a comma")
        if len(entity.reference.encode()) > _MOST_REFERENCE_BYTES:
            raise Refusal(f"an entity's id and attribute together can have at most {_MOST_REFERENCE_BYTES} letters")
        if entity not in self.entities:
            if len(self.entities) == MAX_LIVE_VALUES:
                raise Refusal(f"an effect can read at most {MAX_LIVE_VALUES} entities")
            self.entities.append(entity)
        return self.graph.leaf("live_value", ANY, value=self.entities.index(entity))

    def default_palette(self, name: str) -> None:
        key = re.sub(r"[^a-z0-9]+", "_", name.lower().replace("colour", "color")).strip("_")[:_MOST_LABEL_BYTES]
        if not key or (self._palettes is not None and key not in self._palettes):
            meant = closest(key, self._palettes or ())
            raise Refusal(f'"{name[:40]}" is not a built-in palette' + (f': did you mean "{meant}"?' if meant else ""))
        if self.palette not in ("", key):
            raise Refusal("an effect has only one default palette")
        self.palette = key
