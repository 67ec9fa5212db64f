"""The tuning of a draft, which Home Assistant holds, since a board remembers none for it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from ..client import AUTO_DIRECTION, SLIDER_SCALE, LightFields, State, find_palette, fold
from ..compiler import Slider
from ..joined.look import key_for, label_of

DEFAULT_PALETTE = "default"
_USUAL = 50


@dataclass(frozen=True, slots=True)
class Tuning:
    palette: str = DEFAULT_PALETTE
    palette_label: str = ""  # Of a user's palette, whose key differs from board to board.
    speed: int = _USUAL
    intensity: int = _USUAL
    # The sliders that were moved, by their folded labels: an edit may change their order.
    sliders: Mapping[str, float] = field(default_factory=dict)

    def with_palette(self, offered: State, name: str) -> Self:
        key = find_palette(offered, name)
        return replace(self, palette=key, palette_label=label_of(offered, key))

    def with_sliders(self, moved: Mapping[str, float | None], sliders: Sequence[Slider]) -> Self:
        """None is the default. A label that isn't among `sliders` is passed over, as an edit may have just taken it."""
        merged = {**self.sliders, **{fold(label): value for label, value in moved.items()}}
        labels = {fold(slider.label) for slider in sliders}
        return replace(
            self, sliders={key: value for key, value in merged.items() if key in labels and value is not None}
        )

    def after_edit(self, before: Sequence[Slider], after: Sequence[Slider]) -> Self:
        """Whoever types another default wants to see it."""
        defaults = {fold(slider.label): slider.default for slider in before}
        return self.with_sliders(
            {each.label: None for each in after if defaults.get(fold(each.label)) != each.default}, after
        )

    def value_of(self, slider: Slider) -> float:
        return min(max(self.sliders.get(fold(slider.label), slider.default), slider.least), slider.most)

    def thousandths(self, sliders: Sequence[Slider]) -> list[int | None]:
        return [
            round(self.value_of(each) * SLIDER_SCALE) if fold(each.label) in self.sliders else None for each in sliders
        ]

    def palette_on(self, offered: State) -> str:
        """One that has been deleted is the default."""
        key = key_for(offered, self.palette_label) if self.palette_label else self.palette
        return key if key and key in offered.palettes else DEFAULT_PALETTE

    def fields_for(self, offered: State, sliders: Sequence[Slider]) -> LightFields:
        """All of the tuning, so that nothing is left of the look before."""
        return {
            "palette": self.palette_on(offered),
            "colors": (),
            "speed": self.speed,
            "intensity": self.intensity,
            "backdrop": (),
            "reverse": False,
            "direction": AUTO_DIRECTION,
            "sliders": self.thousandths(sliders),
        }
