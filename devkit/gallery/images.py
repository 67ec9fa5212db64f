"""The gallery's images."""

import numpy as np
from PIL import Image

from .catalogue import Catalogue, Clip, Effect, Trait

WIDTH = 240
DEFAULT_STEP_MS = 40
# For effects that take the light's colour: white would hide which those are.
LIGHT_COLOR = (255, 170, 70)


def _time_plot(clip: Clip) -> Image.Image:
    """Time runs to the right and the first pixel is at the bottom. Light is encoded as sRGB."""
    light = clip.transpose(1, 0, 2)[::-1] / 0xFFFF
    encoded = np.where(light <= 0.0031308, light * 12.92, 1.055 * light ** (1 / 2.4) - 0.055)
    return Image.fromarray(np.round(encoded * 255).astype(np.uint8))


def _bar(clip: Clip, height: int) -> Image.Image:
    """A clip of one picture, with the first pixel at the left."""
    return _time_plot(clip.transpose(1, 0, 2)).resize((WIDTH, height), Image.Resampling.NEAREST)


def _effect_image(catalogue: Catalogue, effect: Effect) -> Image.Image:
    if Trait.STILL in effect.traits:
        return _bar(catalogue.clip(effect, pictures=1, step_ms=0, color=LIGHT_COLOR), 24)
    step_ms = effect.image_step_ms or DEFAULT_STEP_MS
    image = _time_plot(catalogue.clip(effect, pictures=WIDTH, step_ms=step_ms, color=LIGHT_COLOR))
    # Indexed colour keeps the files small.
    return image.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)


def draw_images(catalogue: Catalogue) -> dict[str, Image.Image]:
    """Each image, by its path under docs/images/effects."""
    (gradient,) = (effect for effect in catalogue.effects if effect.key == "gradient")
    return {f"{effect.key}.png": _effect_image(catalogue, effect) for effect in catalogue.listed_effects} | {
        f"palettes/{key}.png": _bar(catalogue.clip(gradient, pictures=1, step_ms=0, length=WIDTH, palette=key), 16)
        for key, _ in catalogue.palettes
    }
