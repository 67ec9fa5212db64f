"""A strip's gaps, on the wire."""

import pytest

from devkit.control import RefusedError
from devkit.five_strips import IDS, PIXELS

WHITE = {"on": True, "color": "ffffff", "brightness": 255, "transition_ms": 0}
DESK = IDS["TZ2812"]
DARK = {*range(20, 30), 40}


def outside(dark, length=PIXELS):
    return [pixel for pixel in range(length) if pixel not in dark]


async def until_lit(strip, pixels):
    return await strip.until_frame(lambda frame: list(frame.lit) == pixels)


async def gaps_of(board):
    return (await board.control.item("strip", DESK))["gaps"]


@pytest.mark.parametrize("key", ["TZ2812", "TX1816"])
async def test_no_light_zone_notification_or_range_check_lights_a_gap(board, key):
    light, strip = board.watch(key)
    send = board.control.send
    await board.control.configure(light, gaps="20-29,40-40")
    await board.control.set(light, **WHITE)
    await until_lit(strip, outside(DARK))
    await board.control.set(light, on=False, transition_ms=0)
    await send("save_zone", zone="hob", strip=light, name="Hob", from_=15, to=34)
    await board.control.set("hob", **WHITE)
    await until_lit(strip, [*range(15, 20), *range(30, 35)])
    await send("notify", light=light, color="ff0000", pattern="solid", duration_ms=20_000)
    await until_lit(strip, outside(DARK))
    await send("check", strip=light, show="range", from_=25, to=42)
    await until_lit(strip, [*range(30, 40), 41, 42])


async def test_a_gap_counts_as_a_zone_does_and_outlasts_a_restart(board):
    _, strip = board.watch("TZ2812")
    await board.control.configure(DESK, pixels=50, skip=3, reverse=True, gaps="0-9")
    await board.control.set(DESK, **WHITE)
    await until_lit(strip, list(range(3, 43)))
    await board.firmware.stop()
    await board.power_on()
    assert await gaps_of(board) == "0-9"


async def test_dithering_never_lights_a_gap(board):
    _, strip = board.watch("TZ2812")
    await board.control.configure(DESK, gaps="20-29,40-40")
    await board.control.set(DESK, **WHITE | {"brightness": 1})
    await strip.until_frame(lambda frame: frame.lit)
    seen = set()
    await strip.until_frame(lambda frame: seen.update(frame.lit) or seen >= set(outside(DARK)))
    assert not seen & DARK


async def test_the_current_limit_counts_a_gap_as_dark(board):
    _, strip = board.watch("TZ2812")
    await board.control.configure(DESK, max_current_ma=300, dither=False)
    await board.control.set(DESK, **WHITE)
    whole = await strip.until_frame(lambda frame: len(frame.lit) == PIXELS)
    await board.control.configure(DESK, gaps="0-29")
    half = await until_lit(strip, list(range(30, PIXELS)))
    assert half.values.sum() == pytest.approx(whole.values.sum(), rel=0.01)


async def test_gaps_are_sorted_and_merged_and_a_bad_list_changes_nothing(board):
    await board.control.configure(DESK, gaps="40-45,0-0,10-12,13-14,42-59,11-11")
    assert await gaps_of(board) == "0-0,10-14,40-59"
    refused = dict.fromkeys(("5", "5-", "-5", "9-5", "1-2-3", "a-b", "1-2,", "1-99999999999"), "invalid") | {
        "59-60": "out_of_range",
        "0-65536": "out_of_range",
        ",".join(f"{2 * n}-{2 * n}" for n in range(9)): "full",
    }
    for gaps, code in refused.items():
        with pytest.raises(RefusedError) as refusal:
            await board.control.configure(DESK, gaps=gaps)
        assert refusal.value.code == code, gaps
    assert await gaps_of(board) == "0-0,10-14,40-59"
    await board.control.configure(DESK, gaps="")
    assert await gaps_of(board) == ""


async def test_a_gap_that_a_shorter_strip_cuts_off_is_kept(board):
    _, strip = board.watch("TZ2812")
    await board.control.configure(DESK, gaps="35-44,50-54")
    await board.control.configure(DESK, pixels=40)
    await board.control.configure(DESK, gaps="5-5,35-44,50-54")
    with pytest.raises(RefusedError):
        await board.control.configure(DESK, gaps="35-45")
    await board.firmware.stop()
    await board.power_on()
    await board.control.configure(DESK, pixels=PIXELS)
    await board.control.set(DESK, **WHITE)
    await until_lit(strip, outside({5, *range(35, 45), *range(50, 55)}))
