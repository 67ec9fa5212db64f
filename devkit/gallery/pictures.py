"""Turns clips of effects into pictures."""

import numpy as np
from PIL import Image

from .studio import Clip, Effect, Studio, Trait

FRAMES = 240
STEP_MS = 40
# Effects that show too little of themselves in the usual ten seconds.
SLOW_STEP_MS = {"sunrise": 2500, "sunset": 2500, "color_loop": 100, "hanukkah": 160, "lava": 100, "watercolor": 100}
# For effects that take the light's colour: white would hide which those are.
LIGHT_COLOR = (255, 170, 70)


def on_screen(clip: Clip) -> Image.Image:
    """Time runs to the right and the first pixel is at the bottom. Light is encoded as sRGB."""
    light = clip.transpose(1, 0, 2)[::-1] / 0xFFFF
    encoded = np.where(light <= 0.0031308, light * 12.92, 1.055 * light ** (1 / 2.4) - 0.055)
    return Image.fromarray(np.round(encoded * 255).astype(np.uint8))


def _along_the_light(clip: Clip, height: int) -> Image.Image:
    return on_screen(clip.transpose(1, 0, 2)).resize((FRAMES, height), Image.Resampling.NEAREST)


def effect_picture(studio: Studio, effect: Effect) -> Image.Image:
    if Trait.STILL in effect.traits:
        return _along_the_light(studio.clip(effect, frames=1, step_ms=0, color=LIGHT_COLOR), 24)
    step_ms = SLOW_STEP_MS.get(effect.key, STEP_MS)
    picture = on_screen(studio.clip(effect, frames=FRAMES, step_ms=step_ms, color=LIGHT_COLOR))
    # Indexed colour keeps the files small.
    return picture.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)


def palette_picture(studio: Studio, key: str) -> Image.Image:
    return _along_the_light(
        studio.clip(studio.effects["gradient"], frames=1, step_ms=0, length=FRAMES, palette=key), 16
    )
