"""The colours that a sentence can give an effect. The list is short, as Assist parses it many times over."""

from typing import NamedTuple

from homeassistant.util.color import color_name_to_rgb, color_rgb_to_hex

# The eleven that Assist knows, and those that people ask of a string of lights.
_NAMES = (
    *("white", "black", "red", "orange", "yellow", "green", "blue", "purple", "brown", "pink", "turquoise"),
    *("gold", "silver", "cyan", "magenta", "violet", "lime"),
)


class SpokenColor(NamedTuple):
    name: str
    code: str


_CODES = {name: color_rgb_to_hex(*color_name_to_rgb(name)) for name in _NAMES} | {
    "green": "00ff00",  # The web's green is half as bright as its red and blue, and looks dim beside them.
    "warm white": "ffa757",  # 2700 K.
}
SPOKEN_COLORS = {name: SpokenColor(name, f"#{code}") for name, code in _CODES.items()}
