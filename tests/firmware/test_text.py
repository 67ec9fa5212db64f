"""Text on a matrix, read back from the decoded wire."""

import time
from contextlib import suppress

import numpy as np
import pytest

from devkit.control import RefusedError
from devkit.panel import read_text, stitch
from tests.firmware.panels import BLUE, RED, WHITE, Shaped

BOX = "\N{REPLACEMENT CHARACTER}"


async def test_text_that_fits_stands_in_the_middle_in_the_largest_font(board):
    shaped = Shaped(board)
    for (width, height), fields, read, rows in (
        ((17, 5), {"text": "12:34"}, "12:34", 5),
        ((50, 6), {"text": "Tür été 5%"}, "TÜR ÉTÉ 5%", 5),
        ((16, 8), {"text": "21°"}, "21°", 8),
        ((32, 8), {"text": "12:34"}, "12:34", 8),
        ((32, 9), {"text": "Żółć ß"}, "Żółć ß", 8),
        ((32, 8), {"text": "a😀b語"}, f"a{BOX}b{BOX}", 8),
        ((32, 8), {"text": "Goodbye"}, "GOODBYE", 5),
        ((18, 16), {"text": "Ég"}, "Ég", 16),
        ((18, 16), {"text": "7Ж"}, f"7{BOX}", 16),
        ((18, 16), {"text": "21°"}, "21°", 8),
        ((18, 16), {"text": "42", "text_size": 5}, "42", 5),
    ):
        await shaped.matrix(width, height, vertical=True)
        await shaped.show(**fields)
        reading = await shaped.until_text(read)
        assert reading.rows == rows, read
        assert abs(reading.left - reading.right) <= 1, read
        assert abs(reading.top - (height - rows - reading.top)) <= 1, read

    await shaped.matrix(48, 6)
    with pytest.raises(RefusedError) as refusal:
        await shaped.set(text="1", text_size=8)
    assert (refusal.value.code, refusal.value.fields["rows"]) == ("needs_matrix", "8")
    await shaped.until_text("42")


async def read_a_pass(shaped):
    """Read what passes between two dark frames. If a busy machine drops too many frames, the next pass is read."""
    views, readings = [], []

    def has_passed(picture):
        views.append(picture.any(axis=2))
        if not picture.any():
            with suppress(ValueError):
                readings.append(read_text(stitch(views)))
            del views[:-1]
        return readings and readings[-1].text and readings[-1].left >= shaped.panel.width

    await shaped.until(has_passed)
    return readings[-1]


async def test_longer_text_scrolls_through_from_the_right(board):
    shaped = Shaped(board)
    for size, text, speed, read, rows in (
        ((24, 5), "Größe 3 m²", 85, "GRÖßE 3 M²", 5),
        ((24, 8), "Café à 7€", 80, "Café à 7€", 8),
        ((18, 16), "Průš 4% ☃", 70, f"Průš 4% {BOX}", 16),
    ):
        await shaped.matrix(*size, start="bottom_right")
        await shaped.show(text=text, text_speed=speed)
        assert (await read_a_pass(shaped))[:2] == (read, rows)
        await shaped.set(on=False)
        await shaped.strip.until_dark()


async def test_text_lies_over_an_effect_or_hides_it(board):
    shaped = Shaped(board)
    await shaped.matrix(16, 8)
    await shaped.show(effect="rainbow", speed=80)
    await shaped.set(text="Hi!", text_over="effect")
    await shaped.until_text("Hi!")
    first, *_, last = (shaped.panel.picture(frame) for frame in await shaped.next_frames(8))
    letters = (first == WHITE).all(axis=2)
    assert read_text(letters).text == "Hi!"
    assert (last[letters] == WHITE).all()
    assert last.any(axis=2).all()
    assert (first != last).any(axis=2)[~letters].mean() > 0.5

    await shaped.set(effect="off", color="0000ff")
    await shaped.until(lambda picture: np.array_equal(picture, np.where(letters[..., None], WHITE, BLUE)))
    await shaped.set(text="Hi!", text_color="ff0000")
    await shaped.until(lambda picture: np.array_equal(picture, letters[..., None] * RED))
    await shaped.set(brightness=100)
    await shaped.until(lambda picture: 0 < picture.max() < 150 and np.array_equal(picture.any(axis=2), letters))
    await shaped.show(color="0000ff")
    await shaped.until(lambda picture: (picture == BLUE).all())


async def test_timed_text_passes_and_lasting_text_outlasts_a_restart(board):
    shaped = Shaped(board)
    await shaped.matrix(16, 8)
    await shaped.set(on=False, brightness=255)
    sent_ns = time.monotonic_ns()
    await shaped.set(text="Off", text_color="ff0000", text_ms=600)
    await shaped.until_text("Off", RED)
    assert (await board.control.item("light", shaped.light))["on"] == "0"
    assert (await shaped.strip.until_dark()).start_ns >= sent_ns + 600e6

    await shaped.set(text="21°")
    await shaped.until_text("21°")
    await shaped.set(text="Go", text_color="0000ff", text_ms=600)
    await shaped.until(lambda picture: read_text(picture.any(axis=2)).text == "Go" and not picture[..., 0].any())
    await shaped.until_text("21°")

    await board.firmware.stop()
    await board.power_on()
    await shaped.until_text("21°")
    await shaped.set(on=False)
    await shaped.strip.until_dark()
    await shaped.show(color="ff0000")
    await shaped.until(lambda picture: (picture == RED).all())
