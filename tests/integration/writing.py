"""Own effects whose pictures are easy to tell, and the actions for them."""

from custom_components.pixel_strip.const import DOMAIN
from tests.integration.acting import BLACK, BLUE, GREEN, RED

BAR = """\
length = slider("Bar length", 0, 60, 10, step=1)
blue = slider("Blue", -1, 1, 0)

def pixel(p):
    return rgb(1, 0, blue) if p.index < length else rgb(0, 0, 0)
"""
MAGENTA = (255, 0, 255)


def plain(color):
    return f"def pixel(p):\n    return rgb{tuple(channel // 255 for channel in color)}\n"


ALL_RED, ALL_GREEN, ALL_BLUE = map(plain, (RED, GREEN, BLUE))


def bar(length, color=RED, pixels=60):
    return [color] * length + [BLACK] * (pixels - length)


async def save_effect(hass, name, source, *, context=None, **target):
    data = {"name": name, "source": source, **target}
    await hass.services.async_call(DOMAIN, "save_effect", data, blocking=True, context=context)


async def delete_effect(hass, name, *, context=None):
    await hass.services.async_call(DOMAIN, "delete_effect", {"name": name}, blocking=True, context=context)


def own(state):
    """The names of the own effects that a board holds."""
    return sorted(effect.label for effect in state.effects.values() if effect.is_own)
