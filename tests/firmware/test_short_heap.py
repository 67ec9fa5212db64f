"""The compiled firmware on a simulated heap. tests/memory has the exact figures, from a 32-bit build."""

import pytest

from devkit.control import RefusedError
from devkit.five_strips import IDS

LIGHT = IDS["TZ2812"]


async def memory(board):
    return {name: int(value) for name, value in (await board.control.send("memory"))[1].fields.items()}


async def restart(board, heap_kb):
    await board.firmware.stop()
    board.firmware.environment["PIXEL_STRIP_HEAP_KB"] = str(heap_kb)
    await board.power_on()


async def test_a_short_heap_refuses_and_holds_and_a_larger_one_brings_all_back(board):
    assert list(await memory(board)) == ["counted"]
    await restart(board, 1024)
    empty = await memory(board)
    for number in range(64):
        await board.control.send("save_preset", light=LIGHT, name=f"{number:064}")
    assert (await memory(board))["free"] < empty["free"] - 64 * 64

    await restart(board, 1024 - empty["free"] // 1024 - 16)
    held = int((await board.control.item("storage"))["held_presets"])
    assert held == 64 - len(await board.control.items("preset")) > 0
    with pytest.raises(RefusedError) as refusal:
        await board.control.send("save_zone", zone="more", strip=LIGHT, name="More", from_=0, to=9)
    assert refusal.value.code == "no_memory"
    strip = board.watch("TZ2812")[1]
    await board.control.set(LIGHT, on=True, brightness=255, color="ff0000")
    await strip.until_frame(lambda frame: frame.lit)

    await restart(board, "")
    assert len(await board.control.items("preset")) == 64
