"""The fields of `set` for a walk and a text."""

from .change import LightFields
from .models import Light

OVER_BLACK = "black"


def is_passing(fields: LightFields) -> bool:
    """Whether it asks for a walk or a timed text, after which the light is as it was."""
    return bool(fields.get("walk") or fields.get("text_ms"))


def text_of(light: Light) -> LightFields:
    """What shows the light's lasting text again. Empty if it has none."""
    if not light.text:
        return {}
    return {
        "text": light.text,
        "text_over": light.text_over or None,
        "text_color": light.text_color,
        "text_speed": light.text_speed,
        "text_size": light.text_size,
    }
