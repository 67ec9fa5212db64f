"""Pulses and resets. A watched strip checks every frame against the datasheet as it decodes it."""

import subprocess
from itertools import pairwise
from math import inf

import numpy as np
import pytest

from devkit.chips import BZ1815, CHIPS, TX1812, ChipModel, Window
from devkit.five_strips import FIVE_STRIPS, IDS, PINS, PIXELS
from tests.firmware.pictures import paint

# The best that whole ticks of 80 MHz allow.
MARGINS_NS = {"TZ2812": 75, "TX1816": 37.5, "ZH1809": 50, "BZ1815": 100, "TX1812": 32.5}


@pytest.mark.parametrize("key", CHIPS)
async def test_each_chip_gets_its_colours_with_the_widest_margin(board, key):
    light, strip = board.watch(key)
    full = CHIPS[key].full
    for color, values in (("ff0000", (full, 0, 0)), ("00ff00", (0, full, 0)), ("0000ff", (0, 0, full))):
        await board.control.set(light, on=True, brightness=255, color=color)
        frame = await strip.until_all(values, tolerance=full >> 15)
        assert frame.margin_ns == MARGINS_NS[key]


def datasheet(key, windows, *figures):
    return ChipModel(key, *(Window(*window) for window in windows), *figures)


# T0H, T0L, T1H, T1L and the period; then the reset, the order, and the currents. The first SK6812 sheet gives none.
FIRST_WS2811 = datasheet("WS2811", [(175, 325), (925, 1075), (525, 675), (575, 725), (0, inf)], 50, "RGB", 18.5, 0.3)
LATER_WS2811 = datasheet("WS2811", [(220, 380), *[(580, 1000)] * 3, (1250, inf)], 280, "RGB", 16.5, 0.3)
FIRST_SK6812 = datasheet("SK6812", [(150, 450), (750, 1050), (450, 750), (450, 750), (1100, 1400)], 80, "GRB", 12, 0.65)
LATER_SK6812 = datasheet(
    "SK6812", [(200, 400), (800, 20_000), (600, 1000), (200, 20_000), (1200, inf)], 200, "GRB", 12, 0.65
)


@pytest.mark.parametrize(
    ("key", "revisions"),
    [
        ("WS2811", (FIRST_WS2811, LATER_WS2811)),
        ("WS2811-5V", (FIRST_WS2811, LATER_WS2811)),
        ("SK6812", (FIRST_SK6812, LATER_SK6812)),
    ],
)
async def test_a_plain_name_suits_every_revision_and_limits_the_hungriest(board, key, revisions):
    await board.control.configure(IDS["TZ2812"], chip=key, max_current_ma=2000)
    # So that no frame with the timing of the chip before reaches these strips.
    await board.firmware.stop()
    await board.power_on()
    await board.control.set(IDS["TZ2812"], on=True, brightness=255, color="ffffff")
    for strip in [board.watch("TZ2812", revision)[1] for revision in revisions]:
        await strip.until_frame(lambda frame: frame.current_ma > 1500)
        assert max(frame.current_ma for frame in await strip.record(0.1)) <= 2000


async def test_timing_follows_the_clock_of_the_board(start_board):
    strips = [strip for strip in FIVE_STRIPS["strips"] if strip["chip"] == "TX1812"]
    board = await start_board({"host_board": "ESP32-H2", "strips": [{**strips[0], "pin": "GPIO4"}]})
    strip = board.firmware.watch(4, TX1812, PIXELS)
    await board.control.set(strips[0]["id"], on=True, brightness=255, color="ff00ff")
    frame = await strip.until_all((255, 0, 255))
    assert board.firmware.tap.latest(4).resolution_hz == 32_000_000
    assert frame.margin_ns == 20


async def test_frames_sent_back_to_back_keep_the_long_reset_of_the_bz1815(board):
    light, strip = board.watch("BZ1815", length=300)
    # At this length dithering needs all of the wire's time, so each frame is queued behind the last.
    await board.control.configure(light, pixels=250)
    await board.control.set(light, on=True, brightness=20, effect="rainbow")

    def lows_us():
        return [(after.start_ns - before.end_ns) / 1000 for before, after in pairwise(strip.frames)]

    await strip.until_frame(lambda _: sum(low < BZ1815.reset_us * 1.5 for low in lows_us()) >= 50)
    assert min(lows_us()) >= 200


async def test_strips_of_different_chips_send_at_the_same_time(board):
    strips = dict(board.watch(key, length=300) for key in CHIPS)
    for light in strips:
        await board.control.configure(light, pixels=300)
        await board.control.set(light, on=True, effect="rainbow")

    def all_are_sending(frame):
        return frame.lit and all(
            any(other.start_ns <= frame.start_ns < other.end_ns for other in strip.frames) for strip in strips.values()
        )

    await next(iter(strips.values())).until_frame(all_are_sending)


async def test_sigrok_reads_the_painted_colours_from_the_waveform(board, tmp_path):
    light, strip = board.watch("TZ2812")
    colors = [(4 * index + 3, 255 - 3 * index, 37 * index % 256) for index in range(PIXELS)]
    await board.control.configure(light, gamma_percent=100, dither=False)
    await paint(board.control, light, colors)
    await strip.until(lambda pixels: pixels == colors)

    recording = tmp_path / "wire.vcd"
    recording.write_text(as_vcd(board.firmware.tap.latest(PINS["TZ2812"])))
    assert read_with_sigrok(recording)[:PIXELS] == [f"#{bytes(color).hex()}" for color in colors]


def as_vcd(transmission):
    """The frame twice, from an idle line: the decoder ends a bit only at the start of the next."""
    halves = np.frombuffer(transmission.symbols * 2, "<u2").tolist()
    lines = ["$timescale 1 ns $end", "$var wire 1 ! data $end", "$enddefinitions $end", "#0 0!"]
    ticks = 100
    for half in halves:
        lines.append(f"#{ticks * 10**9 // transmission.resolution_hz} {half >> 15}!")
        ticks += half & 0x7FFF
    return "\n".join([*lines, f"#{ticks * 10**9 // transmission.resolution_hz}\n"])


def read_with_sigrok(recording):
    decoder = ["-P", "rgb_led_ws281x:din=data", "-A", "rgb_led_ws281x=rgb"]
    output = subprocess.check_output(["sigrok-cli", "-I", "vcd:downsample=20", "-i", recording, *decoder], text=True)
    return [line.split()[-1] for line in output.splitlines()]
