"""Four panels on two boards, as one matrix."""

import re

import numpy as np

from custom_components.pixel_strip.client.shape_lines import joined_shape_id
from devkit.panel import Panel, drawn, read_text
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.acting import act
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS, WHOLE
from tests.integration.test_actions_join import join

# Each board has two that lie diagonally, so that any text crosses from one board to the other.
PANELS = DESK, STAIRS, KITCHEN, WHOLE
PANEL_PIXELS = 40
WALL = {"width": 20, "height": 8, "tile_width": 10, "tile_height": 4, "start": "bottom_left", "tile_serpentine": True}
_MODEL = Panel.wired(**WALL)


async def build_wall(lounge):
    """`JOINED` is the matrix. Returns its entry."""
    for panel in PANELS:
        await lounge.configure(panel, pixels=PANEL_PIXELS)
    await join(lounge.hass, "Lounge", *PANELS)
    await act(lounge.hass, "set_shape", JOINED, type="matrix", **WALL)
    return lounge.runtime().entry


def picture_on_wall(lounge):
    return _MODEL.picture(np.array(lounge.pixels(*PANELS)))


def lit_on_wall(lounge, color=None):
    return _MODEL.lit(np.array(lounge.pixels(*PANELS)), color)


async def until_text(lounge, text, color=None):
    def read():
        return read_text(lit_on_wall(lounge, color)).text

    await wait_for(lambda: read() == text, lambda: f"{text!r}; the wall shows{drawn(lit_on_wall(lounge, color))}")


def given_shapes(lounge, key):
    """The type that each board has for the joined light with this key."""
    return [each.state.shape_of(joined_shape_id(key)).type for each in (lounge.first, lounge.second)]


async def until_given(lounge, key, *types):
    await wait_for(lambda: given_shapes(lounge, key) == list(types), lambda: f"{types}: {given_shapes(lounge, key)}")


def _before_shapes(reply):
    lines = (line for line in reply.split("\n") if not line.startswith("shape "))
    text = re.sub(r" (direction|plane)=\S*", "", "\n".join(lines))
    return re.sub(r"(?<= features=)\S+", lambda found: re.sub(r",(shapes|walk|text)\b", "", found[0]), text)


def as_before_shapes(port):
    """For a `with`, in which that board passes for one of the last firmware without shapes. Yields its requests."""
    return tamper(lambda _, reply: _before_shapes(reply), port)
