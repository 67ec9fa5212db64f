"""What a board's own presets and playlists put on the wire."""

import random
import time
from itertools import groupby

from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.looking import fresh_picture
from tests.integration.neighbours import add_neighbours, start_home_assistant, stop_home_assistant

STEP_S = 0.5


async def test_a_playlist_keeps_time_through_a_stop_of_home_assistant(hass, start_firmware):
    (only,) = await add_neighbours(hass, start_firmware, 1)
    colors = [RED, GREEN, BLUE]
    for number, color in enumerate(colors):
        await only.save_color(f"Look {number}", color)
    await only.save_playlist("Advent", "Look 0", "Look 1", "Look 2", seconds=STEP_S)
    await only.wire.until_all(BLUE)
    await only.play("Advent")
    began = (await only.wire.until_all(RED)).start_ns
    await only.wire.until_all(GREEN)

    await stop_home_assistant(hass)
    stopped = time.monotonic_ns()
    await only.wire.record(4 * STEP_S)
    started = time.monotonic_ns()
    await start_home_assistant(hass)
    await until_state(hass, only.light, "on", effect="Advent")
    await only.wire.record(2 * STEP_S)

    changes = [next(run) for _, run in groupby(only.wire.since(began), lambda frame: frame.pixels[0])]
    assert sum(stopped < frame.start_ns < started for frame in changes) >= 2
    assert changes[-1].start_ns > started
    # A busy machine can send a frame late, so one change may be off the beat.
    late_s = [(frame.start_ns - began) / 1e9 - colors.index(frame.pixels[0]) * STEP_S for frame in changes]
    off_beat_s = sorted(abs((late + STEP_S) % (3 * STEP_S) - STEP_S) for late in late_s)
    assert off_beat_s[-2] < STEP_S / 2


async def test_a_preset_with_zones_gives_the_same_picture_from_any_state(hass, entry, control, desk):
    left, right, middle = [
        await add_zone(hass, entry, *zone) for zone in (("Left", 0, 9), ("Right", 50, 59), ("Middle", 5, 54))
    ]
    await turn_on(hass, left, rgb_color=RED, brightness=255)
    await act(hass, "set_pixels", right, background=BLUE, transition=0)
    await act(hass, "save_preset", name="Room", with_zones=True, with_brightness=True)
    await act(hass, "save_playlist", name="Advent", steps=[{"effect": "fire", "duration": 600}])
    room = [RED] * 10 + [BLACK] * 40 + [BLUE] * 10
    await desk.until(lambda pixels: pixels == room)

    chance = random.Random(1)
    changes = [
        lambda light: turn_off(hass, light),
        lambda light: turn_off(hass, light, transition=60),
        lambda light: turn_on(hass, light, rgb_color=GREEN, brightness=chance.randint(1, 255)),
        lambda light: turn_on(hass, light, color_temp_kelvin=2700, brightness=40, transition=60),
        lambda light: turn_on(hass, light, effect=chance.choice(["rainbow", "sunrise", "Advent", "Room"])),
        lambda light: act(hass, "set_effect", light, effect="theater_chase", colors=[GREEN], reverse=True),
        lambda light: act(hass, "set_pixels", light, background=GREEN),
        lambda light: act(hass, "show_progress", light, percent=50),
    ]
    for _ in range(24):
        for _ in range(3):
            await chance.choice(changes)(chance.choice(["light.desk", left, right, middle]))
        await turn_on(hass, "light.desk", effect="Room")
        assert await fresh_picture(control, desk) == room
        await until_state(hass, "light.desk", "on", effect="Room")
