"""An own effect's sliders: how a look's values are reported by label, and how labels become a request's field."""

from collections.abc import Mapping

from ..client import KEEP_SLIDER, SLIDER_SCALE, Effect, Light, LightFields, Slider, State, effect_name
from ..client.folding import closest
from ..errors import refusal
from ..values import MAX_TEXT


def plain_number(thousandths: int) -> float:
    """Whole if it can be, so that it reads as it was typed."""
    return thousandths / SLIDER_SCALE if thousandths % SLIDER_SCALE else thousandths // SLIDER_SCALE


def shown_sliders(board: State, light: Light) -> list[tuple[Slider, int]]:
    """Those of the effect that is seen, each with the value that the effect gets."""
    sliders = effect.sliders if (effect := board.effects.get(light.shown_effect)) else ()
    values = (*light.sliders, *[None] * len(sliders))
    return [(slider, slider.held(value)) for slider, value in zip(sliders, values, strict=False)]


def position_of(effect: Effect, label: str) -> int | None:
    labels = [slider.label for slider in effect.sliders]
    found = [label] if label in labels else closest(label, labels)
    return labels.index(found[0]) if len(found) == 1 else None


def fields_by_position(effect: Effect, numbers: Mapping[int, float | None]) -> LightFields:
    """The other sliders stay as they are. A default is sent as that, so that equal values make equal looks."""

    def item(slider: Slider, number: float | None) -> int | None:
        held = slider.held(None if number is None else round(number * SLIDER_SCALE))
        return None if held == slider.default else held

    sliders = enumerate(effect.sliders)
    return (
        {"sliders": tuple(item(each, numbers[at]) if at in numbers else KEEP_SLIDER for at, each in sliders)}
        if numbers
        else {}
    )


def slider_fields(effect: Effect, numbers: Mapping[str, float | None]) -> LightFields:
    """Refuses a label that the effect doesn't have, and a number outside its slider."""
    by_position = {}
    for label, number in numbers.items():
        if not effect.sliders:
            raise refusal("no_sliders", effect=effect.label or effect_name(effect))
        if (position := position_of(effect, label)) is None:
            labels = ", ".join(slider.label for slider in effect.sliders)
            raise refusal("unknown_slider", effect=effect_name(effect), label=label[:MAX_TEXT], labels=labels)
        slider = effect.sliders[position]
        if number is not None and not slider.least <= round(number * SLIDER_SCALE) <= slider.most:
            ends = {"least": plain_number(slider.least), "most": plain_number(slider.most)}
            raise refusal("slider_out_of_range", label=slider.label, value=f"{number:.10g}", **ends)
        by_position[position] = number
    return fields_by_position(effect, by_position)
