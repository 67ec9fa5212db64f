"""What a board keeps through a power cut, and what it does with records that it can't read."""

import asyncio

import numpy as np
import pytest

from devkit.control import RefusedError
from devkit.five_strips import IDS
from devkit.soak.records import export
from devkit.waiting import poll
from tests.firmware.pictures import timed

DAMAGE = {
    "emptied": lambda data: b"",
    "cut short": lambda data: data[: len(data) // 2],
    "one bit flipped": lambda data: data[:-6] + bytes([data[-6] ^ 0x10]) + data[-5:],
    "erased": lambda data: b"\xff" * len(data),
}


async def test_a_colour_survives_a_power_cut_three_seconds_later(board):
    light, strip = board.watch("TZ2812")
    await board.control.set(light, on=True, brightness=230, color="20c0ff")
    shown = await strip.until_frame(lambda frame: frame.lit)
    before = await board.control.item("light", light)
    await asyncio.sleep(3)  # The promise is about this time, not about a condition.
    board.firmware.kill()

    await board.power_on()
    await strip.until(lambda pixels: pixels == shown.pixels)
    assert await board.control.item("light", light) | {"rev": ""} == before | {"rev": ""}


async def test_a_change_of_speed_makes_no_jump_and_is_kept_over_a_restart(board):
    light, strip = board.watch("TX1816")
    await board.control.set(light, on=True, brightness=255, effect="rainbow", speed=20)
    await strip.until_frame(lambda frame: frame.lit)
    # An effect that multiplied its age by its speed would jump by all of this time.
    slow = await strip.record(2)
    _, answered_ns = await timed(board.control.set(light, speed=60))
    await strip.record(0.2)
    fast = await strip.record(1)

    def distance(before, after):
        return np.abs(after.values.astype(int) - before.values).mean()

    def paces(frames):
        # Over five frames, so that one sent late is no jump.
        return [distance(a, b) / (b.start_ns - a.start_ns) for a, b in zip(frames, frames[5:], strict=False)]

    across = [frame for frame in strip.since(slow[-6].start_ns) if frame.start_ns < answered_ns + 0.2e9]
    assert np.median(paces(fast)) > 1.5 * np.median(paces(slow))
    assert max(paces(across)) < 3 * np.median(paces(fast))

    await board.firmware.stop()
    await board.power_on()
    assert (await board.control.item("light", light))["speed"] == "60"
    await strip.until_frame(lambda frame: frame.values.max() > 0xF000)
    assert np.median(paces(await strip.record(1))) == pytest.approx(np.median(paces(fast)), rel=0.25)


async def test_settings_and_zones_are_kept_over_a_restart(board):
    light, strip = board.watch("TZ2812")
    await board.control.configure(light, skip=5, pixels=30)
    await board.control.send("save_zone", zone="end", strip=light, name="End", from_=20, to=29)
    await board.control.set("end", on=True, brightness=255, color="00ff00")
    await board.firmware.stop()

    await board.power_on()
    await strip.until(lambda pixels: pixels == [(0, 0, 0)] * 25 + [(0, 255, 0)] * 10 + [(0, 0, 0)] * 25)


@pytest.mark.parametrize("damage", DAMAGE)
async def test_damaged_records_fall_back_to_the_yaml_and_are_reported(board, damage):
    light, strip = board.watch("TZ2812")
    await board.control.configure(light, pixels=10)
    await board.control.set(light, on=True, color="ff0000")
    await board.firmware.stop()
    records = list(board.firmware.records.iterdir())
    assert records
    for record in records:
        record.write_bytes(DAMAGE[damage](record.read_bytes()))

    await board.power_on()
    assert (await board.control.item("storage"))["state"] == "damaged"
    assert (await board.control.item("light", light))["on"] == "0"
    await board.control.set(light, on=True, brightness=255, color="0000ff")
    await strip.until_all((0, 0, 255))

    await board.control.send("dismiss")
    await board.firmware.stop()
    await board.power_on()
    assert (await board.control.item("storage"))["state"] == "ok"
    await strip.until_all((0, 0, 255))


async def test_a_board_that_cannot_save_says_so_and_keeps_its_light(board):
    light, strip = board.watch("TZ2812")
    board.firmware.records.rename(board.firmware.records.with_name("elsewhere"))
    board.firmware.records.touch()
    await board.control.set(light, on=True, brightness=255, color="00ff00")

    async def is_failing():
        return (await board.control.item("storage"))["state"] == "failing"

    await poll(is_failing, "the board to report that it can't save")
    await strip.until_all((0, 255, 0))


async def test_a_damaged_picture_is_reported_and_the_rest_is_kept(board):
    light, strip = board.watch("TZ2812")
    await board.control.configure(light, pixels=10)
    await board.control.set(light, on=True, brightness=255, color="00ff00")
    await board.control.send("paint", light=light, background="ff0000")
    await board.firmware.stop()
    [picture] = [path for path in board.firmware.records.iterdir() if path.read_bytes() == b"\xff\0\0" * 10]
    picture.write_bytes(DAMAGE["one bit flipped"](picture.read_bytes()))

    await board.power_on()
    assert (await board.control.item("storage"))["state"] == "damaged"
    await strip.until(lambda pixels: pixels == [(0, 255, 0)] * 10 + [(0, 0, 0)] * 50)


async def test_a_board_with_20_kb_refuses_what_has_no_room_and_keeps_all_that_it_took(board):
    light, strip = board.watch("TZ2812")
    control, other = board.control, IDS["TX1816"]
    assert (await control.item("storage"))["flash_bytes"] == str(448 * 1024)
    board.firmware.kill()
    board.firmware.environment["PIXEL_STRIP_FLASH_KB"] = "20"
    await board.power_on()
    assert (await control.item("storage"))["flash_bytes"] == str(20 * 1024)
    assert (await control.item("board"))["max_presets"] == "32"

    await control.set(light, on=True, brightness=255)
    await control.send("paint", light=light, background="0000ff")
    names = [f"{number:02} {'я' * 30}" for number in range(32)]
    taken = []
    with pytest.raises(RefusedError) as refusal:  # noqa: PT012
        for name in names:
            full = await export(control)
            await control.send("save_preset", light=other, name=name)
            taken.append(name)
    assert refusal.value.code == "no_flash"
    assert len(taken) >= 10
    with pytest.raises(RefusedError, match="no_flash"):
        await control.send("save_zone", zone="end", strip=light, name=names[0], from_=0, to=9)
    assert await export(control) == full

    await asyncio.sleep(3)  # The promise is about this time, not about a condition.
    board.firmware.kill()
    await board.power_on()
    assert await export(control) == full
    assert sorted(preset["name"] for preset in await control.items("preset")) == taken
    storage = await control.item("storage")
    assert storage["state"] == "ok"
    assert 0 <= int(storage["flash_room"]) - int(storage["flash_used"]) < 1200
    await strip.until_all((0, 0, 255))

    await control.send("remove_preset", name=taken[0])
    await control.send("save_preset", light=other, name=names[-1])
