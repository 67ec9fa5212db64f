"""Saves presets and playlists whose pictures are easy to tell apart."""

from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone
from tests.integration.house import turn_off, turn_on

# What the desk shows for the preset of `save_room`.
ROOM = [*[RED] * 10, *[BLUE] * 40, *[GREEN] * 10]


async def save_plain(hass, name, color, light="light.desk"):
    await turn_on(hass, light, rgb_color=color, brightness=255, effect="off")
    await act(hass, "save_preset", light, name=name)
    await turn_off(hass, light)


async def save_playlist(hass, name, *entries, light="light.desk", seconds=600, **fields):
    steps = [{"effect": entry, "duration": seconds} for entry in entries]
    await act(hass, "save_playlist", light, name=name, steps=steps, transition=0, **fields)


async def save_room(hass, entry):
    """The preset Room, with the desk's zones Left and Right. Leaves all three off."""
    left, right = await add_zone(hass, entry, "Left", 0, 9), await add_zone(hass, entry, "Right", 50, 59)
    await turn_on(hass, "light.desk", rgb_color=BLUE, brightness=255, effect="off")
    await turn_on(hass, left, rgb_color=RED, brightness=255)
    await act(hass, "set_effect", right, effect="gradient", colors="lime, lime", brightness=255, transition=0)
    await act(hass, "save_preset", name="Room", with_zones=True, with_brightness=True)
    await turn_off(hass, [left, right, "light.desk"])


def shows_only(*colors, background=BLACK):
    return lambda pixels: set(pixels) == {*colors, background}
