"""Decodes a picture into linear light. It takes a while, so call it outside the event loop."""

import math
from array import array
from io import BytesIO

from PIL import Image, ImageMath, ImageOps, UnidentifiedImageError

from ..errors import refusal
from . import limits
from .picture import Picture, to_light

# Pillow knows many more, and hands some to other programs.
FORMATS = ("JPEG", "PNG", "GIF", "WEBP", "BMP", "AVIF")
# A larger picture is averaged down to about this. That leaves 8 by 8 for each pixel of the largest matrix.
KEPT_PIXELS = 512 * 512
KEPT_SIDE = 4096
# A JPEG's own scaling doesn't average in linear light, so it stops well above what is kept.
JPEG_PIXELS = 2_000_000

_LIGHT = [to_light(level) for level in range(256)]
_OPACITY = [level / 255 for level in range(256)]


def _opened(content: bytes) -> Image.Image:
    """Its size is checked before any pixel is decoded."""
    image = Image.open(BytesIO(content), formats=FORMATS)
    is_jpeg = image.format in ("JPEG", "MPO")
    pixels = image.width * image.height
    if pixels > (limits.MAX_JPEG_MEGAPIXELS if is_jpeg else limits.MAX_MEGAPIXELS) * 1024 * 1024:
        raise limits.too_many_pixels()
    if (shrink := math.sqrt(pixels / JPEG_PIXELS)) > 1:
        image.draft(None, (math.ceil(image.width / shrink), math.ceil(image.height / shrink)))
    ImageOps.exif_transpose(image, in_place=True)
    if image.mode.startswith("I"):
        # 16 bits of grey, which `convert` would clip and not scale.
        return image.convert("I").point(lambda level: level / 257 + 0.5).convert("RGB")
    return image.convert("RGBA" if image.has_transparency_data else "RGB")


def _factors(width: int, height: int) -> tuple[int, int]:
    """By how much to shrink each side."""
    even = math.ceil(math.sqrt(width * height / KEPT_PIXELS))
    return max(even, math.ceil(width / KEPT_SIDE)), max(even, math.ceil(height / KEPT_SIDE))


def _channel(image: Image.Image, name: str, factors: tuple[int, int]) -> "array[float]":
    light = image.getchannel(name).point(_LIGHT, "F")
    if image.mode == "RGBA":
        opacity = image.getchannel("A").point(_OPACITY, "F")
        light = ImageMath.lambda_eval(lambda given: given["light"] * given["opacity"], light=light, opacity=opacity)
    return array("f", light.reduce(factors).tobytes())


def decode(content: bytes) -> Picture:
    """Upright, and over black. Of an animation, the first frame."""
    limits.check_bytes(len(content))
    try:
        image = _opened(content)
    except Image.DecompressionBombError:
        raise limits.too_many_pixels() from None
    except UnidentifiedImageError:
        raise refusal("image_unknown_format") from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError, TypeError) as error:
        # Each of Pillow's decoders has its own way to report a damaged file.
        raise refusal("image_damaged") from error
    across, down = factors = _factors(*image.size)
    channels = [_channel(image, name, factors) for name in "RGB"]
    return Picture(image.width / across, image.height / down, image.width / image.height, channels)
