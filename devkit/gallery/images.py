"""The gallery's images."""

import numpy as np
from PIL import Image

from .catalogue import Catalogue, Clip, Effect, Trait

WIDTH = 240
DEFAULT_STEP_MS = 40
# For effects that take the light's colour: white would hide which those are.
LIGHT_COLOR = (255, 170, 70)
_MATRIX_SIDE, _MATRIX_ZOOM, _MATRIX_FRAMES, _MATRIX_STEP_MS = 24, 2, 5, 1300
_FRAME_GAP = 2


def _srgb(clip: Clip) -> Image.Image:
    light = clip / 0xFFFF
    encoded = np.where(light <= 0.0031308, light * 12.92, 1.055 * light ** (1 / 2.4) - 0.055)
    return Image.fromarray(np.round(encoded * 255).astype(np.uint8))


def _indexed(image: Image.Image) -> Image.Image:
    """Indexed colour keeps the files small."""
    return image.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)


def _time_plot(clip: Clip) -> Image.Image:
    """Time runs to the right and the first pixel is at the bottom."""
    return _srgb(clip.transpose(1, 0, 2)[::-1])


def _bar(clip: Clip, height: int) -> Image.Image:
    """A clip of one picture, with the first pixel at the left."""
    return _time_plot(clip.transpose(1, 0, 2)).resize((WIDTH, height), Image.Resampling.NEAREST)


def _effect_image(catalogue: Catalogue, effect: Effect) -> Image.Image:
    if Trait.STILL in effect.traits:
        return _bar(catalogue.clip(effect, pictures=1, step_ms=0, color=LIGHT_COLOR), 24)
    step_ms = effect.image_step_ms or DEFAULT_STEP_MS
    return _indexed(_time_plot(catalogue.clip(effect, pictures=WIDTH, step_ms=step_ms, color=LIGHT_COLOR)))


def _matrix_image(catalogue: Catalogue, effect: Effect) -> Image.Image:
    """A row of frames on a matrix."""
    side, size = _MATRIX_SIDE, _MATRIX_SIDE * _MATRIX_ZOOM
    clip = catalogue.clip(
        effect, pictures=_MATRIX_FRAMES + 1, step_ms=_MATRIX_STEP_MS, length=side**2, columns=side, color=LIGHT_COLOR
    )
    row = Image.new("RGB", (_MATRIX_FRAMES * (size + _FRAME_GAP) - _FRAME_GAP, size), "gray")
    # At the very start, little has happened yet.
    for number, picture in enumerate(clip[1:]):
        frame = _srgb(picture.reshape(side, side, 3)).resize((size, size), Image.Resampling.NEAREST)
        row.paste(frame, (number * (size + _FRAME_GAP), 0))
    return _indexed(row)


def draw_images(catalogue: Catalogue) -> dict[str, Image.Image]:
    """Each image, by its path under docs/images/effects."""
    (gradient,) = (effect for effect in catalogue.effects if effect.key == "gradient")
    effects = catalogue.listed_effects
    images = {f"{effect.key}.png": _effect_image(catalogue, effect) for effect in effects}
    images |= {f"matrix/{effect.key}.png": _matrix_image(catalogue, effect) for effect in effects if effect.has_plane}
    return images | {
        f"palettes/{key}.png": _bar(catalogue.clip(gradient, pictures=1, step_ms=0, length=WIDTH, palette=key), 16)
        for key, _ in catalogue.palettes
    }
