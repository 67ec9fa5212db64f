"""Generated effects on the decoded wire, held against CPython's run of the same text."""

import base64
import time
from contextlib import suppress
from dataclasses import replace
from random import Random

import numpy as np

from custom_components.pixel_strip.compiler import CompileError, compile_effect
from devkit.programs.agreement import Tally, compare_pixels, drawing_for, random_frame
from devkit.programs.texts import random_text
from tests.firmware.panels import Shaped

COLUMNS, PIXELS = 6, 24
KEY = "draft_try"


def still_effects(chance):
    """A live value stands in for the time, since that of a frame on the wire isn't known to a millisecond."""
    while True:
        with suppress(CompileError):
            yield compile_effect('clock = entity("sensor.clock")\n' + random_text(chance).replace("p.time", "clock"))


def listed(numbers):
    return ["" if number is None else number for number in numbers]


async def draft(shaped, compiled):
    await shaped.control.send("draft", key=KEY, program=base64.b64encode(compiled.program).decode())


async def until_it_agrees(shaped, text, frame, after_ns):
    tally = Tally()

    def agrees(on_wire):
        nonlocal tally
        shown = dict(enumerate((on_wire.values[:PIXELS].astype(int) * 257).tolist()))
        compare_pixels(text, frame, shown, tally := Tally(), slack=1 / 255)
        return not tally.faults

    try:
        await shaped.strip.until_frame(agrees, after_ns=after_ns)
    except TimeoutError as error:
        error.add_note("\n".join(tally.faults))
        raise
    return tally.compared


async def test_generated_effects_on_a_line_and_a_matrix(board):
    shaped, chance, compared = Shaped(board), Random(1), 0
    effects = still_effects(chance)
    await shaped.resize(PIXELS)
    for columns in (0, COLUMNS):
        if columns:
            await shaped.matrix(COLUMNS, PIXELS // COLUMNS, serpentine=False)
        for _ in range(8):
            compiled = next(effects)
            frame = replace(random_frame(compiled, chance), count=PIXELS, columns=columns, seed=0)
            drawing = drawing_for(compiled, frame)
            await draft(shaped, compiled)
            await shaped.control.send("live", effect=KEY, values=listed(drawing.millionths))
            colors = [bytes(color).hex() for color in frame.palette]
            await shaped.control.send("save_palette", key="mine", label="Mine", colors=colors)
            now_ns = time.monotonic_ns()
            look = {"color": bytes(frame.color).hex(), "intensity": frame.intensity, "palette": "mine"}
            await shaped.show(effect=KEY, sliders=listed(drawing.thousandths), **look)
            compared += await until_it_agrees(shaped, compiled.source, frame, now_ns)
    assert compared > 0.9 * 16 * PIXELS


async def test_the_time_goes_on_past_32_bits_of_milliseconds(board):
    shaped, shared_us, lead_s = Shaped(board), 1_798_223_717_000_000, 0.8
    await shaped.resize(1)
    # Red rises from 0 to 1 over the second around 2^32 ms. Green shows that the effect is on.
    await draft(shaped, compile_effect(f"def pixel(p):\n    return rgb(p.time - {2**32 / 1000 - 0.5}, 1, 0)"))
    uptime_us = (await shaped.control.send("clock"))[1].fields["uptime_us"]
    await shaped.control.send("clock", uptime_us=uptime_us, shared_us=shared_us, rate_ppb=0)
    start_us = shared_us - 2**32 * 1000 + round(lead_s * 1e6)
    now_ns = time.monotonic_ns()
    await shaped.show(effect=KEY, beat=1, start_us=start_us)
    await shaped.strip.until_frame(lambda frame: frame.pixels[0] == (255, 255, 0))
    rising = [frame for frame in shaped.strip.since(now_ns) if 0 < frame.pixels[0][0] < 255 == frame.pixels[0][1]]
    seconds, reds = np.array([((frame.start_ns - now_ns) / 1e9, frame.pixels[0][0] / 255) for frame in rising]).T
    assert reds[0] < 0.5 < reds[-1]
    assert (np.diff(reds) >= 0).all()
    assert np.median(abs(reds - seconds - np.median(reds - seconds))) < 0.05
