"""The colours that a sentence can give an effect. The list is short, as Assist parses it many times over."""

from typing import NamedTuple

from homeassistant.util.color import color_name_to_rgb, color_rgb_to_hex

# The others are the web's.
_OWN_CODES = {
    "green": "00ff00",  # The web's green is half as bright as its red and blue, and looks dim beside them.
    "warm_white": "ffa757",  # 2700 K.
}


class SpokenColor(NamedTuple):
    name: str
    code: str


def color_code(key: str) -> str:
    """For a key under `colors` in a language's file."""
    return f"#{_OWN_CODES.get(key) or color_rgb_to_hex(*color_name_to_rgb(key))}"
