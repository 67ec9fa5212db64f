"""How large a picture may be, and how long it may take to come."""

from homeassistant.exceptions import ServiceValidationError

from ..errors import refusal

MAX_MEGABYTES = 20  # As for an upload to Home Assistant's media.
MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
MAX_MEGAPIXELS = 16
MAX_JPEG_MEGAPIXELS = 64  # A JPEG can be decoded at a fraction of its size.
TIMEOUT_S = 10
MAX_REDIRECTS = 5


def check_bytes(count: int) -> None:
    if count > MAX_BYTES:
        raise refusal("image_too_large", most=MAX_MEGABYTES)


def too_many_pixels() -> ServiceValidationError:
    return refusal("image_too_many_pixels", most=MAX_MEGAPIXELS, most_jpeg=MAX_JPEG_MEGAPIXELS)
