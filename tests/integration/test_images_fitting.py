"""Decoding a picture and laying it over a shape, against plain arithmetic."""

import random
import struct
import zlib

import numpy as np
import pytest
from homeassistant.exceptions import ServiceValidationError
from PIL import Image

from custom_components.pixel_strip.client import LINE, Shape
from custom_components.pixel_strip.client.protocol.shape_input import read_shape
from custom_components.pixel_strip.images.decoding import decode
from custom_components.pixel_strip.images.fitting import fitted
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE
from tests.integration.drawing import encoded, png

QUARTERS = [[RED, GREEN], [BLUE, WHITE]]
HALF_LIGHT = (188, 188, 188)


@pytest.fixture(autouse=True)
def _integration():
    """These need no Home Assistant."""


def on_matrix(content, width, height, fit="stretch"):
    """By rows, from the top left."""
    shape = Shape.of("matrix", width=width, height=height, serpentine=False)
    return fitted(decode(content), shape, width * height, fit)


def enlarged(rows, times):
    return Image.fromarray(np.array(rows, np.uint8).repeat(times, 0).repeat(times, 1))


def test_each_pixel_is_the_mean_light_of_its_area():
    chance = random.Random(16)
    for _ in range(20):
        columns, rows, width, height = (chance.randint(1, 13) for _ in range(4))
        levels = np.array(chance.choices(range(256), k=rows * columns * 4)).reshape(rows, columns, 4) / 255
        light = np.where(levels <= 0.04045, levels / 12.92, ((levels + 0.055) / 1.055) ** 2.4)[..., :3]
        # Cut so fine that each LED covers whole pieces.
        pieces = (light * levels[..., 3:]).repeat(height, 0).repeat(width, 1)
        mean = pieces.reshape(height, rows, width, columns, 3).mean(axis=(1, 3)).reshape(-1, 3)
        wanted = 255 * np.where(mean <= 0.0031308, mean * 12.92, 1.055 * mean ** (1 / 2.4) - 0.055)
        assert abs(on_matrix(png((levels * 255).round()), width, height) - wanted).max() < 0.51


def test_a_picture_of_the_largest_matrix_comes_through_unchanged():
    levels = np.frombuffer(random.Random(1).randbytes(4096 * 3), np.uint8)
    assert np.array_equal(np.ravel(on_matrix(png(levels.reshape(64, 64, 3)), 64, 64, "cover")), levels)
    assert np.array_equal(np.ravel(fitted(decode(png(levels.reshape(1, 4096, 3))), LINE, 4096, "cover")), levels)


def test_a_large_picture_is_shrunk_in_linear_light_to_its_last_column():
    stripes = np.zeros((601, 601), np.uint8)
    stripes[:, ::2] = 255
    assert abs(np.array(on_matrix(encoded(Image.fromarray(stripes)), 2, 2)) - HALF_LIGHT).max() <= 1
    assert set(on_matrix(encoded(Image.new("RGB", (601, 601), (9, 99, 199))), 64, 1)) == {(9, 99, 199)}
    assert on_matrix(encoded(Image.new("RGB", (1, 300_000), RED)), 2, 1) == [RED, RED]


def test_the_three_fits():
    wide = png([[RED, GREEN, BLUE, WHITE]] * 2)
    assert on_matrix(wide, 2, 2, "cover") == [GREEN, BLUE] * 2
    assert on_matrix(wide, 4, 4, "contain") == [BLACK] * 4 + [RED, GREEN, BLUE, WHITE] * 2 + [BLACK] * 4
    assert on_matrix(wide, 4, 4, "stretch") == [RED, GREEN, BLUE, WHITE] * 4
    tall = png([[RED], [GREEN], [BLUE]])
    assert on_matrix(tall, 3, 1, "cover") == [GREEN] * 3
    assert on_matrix(tall, 3, 3, "contain") == [BLACK, RED, BLACK, BLACK, GREEN, BLACK, BLACK, BLUE, BLACK]


def test_every_shape_takes_the_colours_at_its_places():
    picture = decode(png(QUARTERS))

    def on(length, fit="stretch", **keys):
        return fitted(picture, read_shape(keys), length, fit)

    assert on(6, type="steps", lengths=[2, 4]) == [BLUE, WHITE, RED, RED, GREEN, GREEN]
    assert on(24, type="ring")[3::6] == [GREEN, WHITE, BLUE, RED]
    assert [on(80, type="spiral", turns=4)[index] for index in (5, 15, 65, 75)] == [WHITE, BLUE, GREEN, RED]
    assert on(3, type="map", points=[[5, 5], [0, 0], [0, 5]]) == [WHITE, RED, BLUE]
    assert on(2, type="line") == on(2, "contain", type="line") == [(188, 0, 188), (188, 255, 188)]
    assert fitted(decode(png([[RED] * 3, [GREEN] * 3, [BLUE] * 3])), LINE, 30, "cover") == [GREEN] * 30


def test_formats_modes_and_rotation():
    quarters = enlarged(QUARTERS, 32)
    sideways = Image.Exif()
    sideways[0x0112] = 6  # To be turned clockwise.
    for content, wanted, tolerance in [
        *((encoded(quarters, kind, lossless=True), QUARTERS, 0) for kind in ("GIF", "BMP", "WEBP")),
        (encoded(quarters, "GIF", save_all=True, append_images=[quarters.rotate(90)]), QUARTERS, 0),
        (encoded(quarters, "AVIF", subsampling="4:4:4", speed=10), QUARTERS, 6),
        (encoded(quarters.convert("CMYK"), "JPEG"), QUARTERS, 3),
        (encoded(enlarged(QUARTERS, 32), "JPEG", exif=sideways, subsampling=0), [[BLUE, RED], [WHITE, GREEN]], 3),
        (encoded(quarters, transparency=WHITE), [[RED, GREEN], [BLUE, BLACK]], 0),
        (png([[(*WHITE, 128)]]), [[HALF_LIGHT] * 2] * 2, 0),
        (encoded(Image.new("I;16", (2, 2), 100 * 257)), [[(100,) * 3] * 2] * 2, 0),
        (encoded(Image.new("L", (4200, 4200), 77), "JPEG"), [[(77,) * 3] * 2] * 2, 1),
    ]:
        assert abs(np.reshape(on_matrix(content, 2, 2), (2, 2, 3)) - wanted).max() <= tolerance, content[:12]


def claiming(width, height):
    """A small PNG whose header has another size."""
    header = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    return (small := png(QUARTERS))[:12] + header + struct.pack(">I", zlib.crc32(header)) + small[33:]


def test_what_is_no_picture_or_too_large_is_refused_by_its_cause():
    whole = encoded(enlarged(QUARTERS, 32), "JPEG")
    for content, key in [
        (b"", "image_unknown_format"),
        (b"<svg/>", "image_unknown_format"),
        (encoded(Image.new("RGB", (2, 2)), "TIFF"), "image_unknown_format"),
        (whole[:-60], "image_damaged"),
        (claiming(4097, 4096), "image_too_many_pixels"),
        (claiming(100_000, 100_000), "image_too_many_pixels"),
        (whole + bytes(20 * 1024 * 1024), "image_too_large"),
    ]:
        with pytest.raises(ServiceValidationError) as raised:
            decode(content)
        assert raised.value.translation_key == key
