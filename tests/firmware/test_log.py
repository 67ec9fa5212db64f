"""What the log says of each strip, at the start and whenever a log viewer connects."""

import re

import pytest
from aioesphomeapi import LogLevel

from devkit.waiting import wait_for


async def restart_with_heap(board, size_kb):
    await board.firmware.stop()
    board.firmware.environment["PIXEL_STRIP_HEAP_KB"] = str(size_kb)
    await board.power_on()


async def viewed_log(board):
    """What `esphome logs` shows of the last strip and all before it, at the starters' level."""
    lines = []
    board.control.api.subscribe_logs(
        lambda line: lines.append(line.message.decode()), LogLevel.LOG_LEVEL_INFO, dump_config=True
    )
    await wait_for(lambda: any("Strip 'window' on" in line for line in lines), lambda: f"the last strip in {lines}")
    return "\n".join(lines)


async def test_a_strip_is_described_at_the_starters_log_level(board):
    log = await viewed_log(board)
    assert "Chip: TZ2812, 60 pixels of at most 300" in log
    assert f"Refill deadline: {(await board.control.item('strip', 'desk'))['refill_ns']} ns" in log
    assert not re.search("dark|room for only", board.firmware.log)


@pytest.mark.parametrize(("heap_kb", "dark"), [(66, False), (0, True)])
async def test_a_lack_of_ram_is_logged_with_the_sizes(board, heap_kb, dark):
    await restart_with_heap(board, heap_kb)
    fitted = int((await board.control.item("strip", "desk"))["fitted_pixels"])
    assert fitted == 0 if dark else 0 < fitted < 300
    fault = "stays dark" if dark else f"has room for only {fitted} of its 300 pixels"
    line = re.compile(rf"Strip 'desk' {fault}: there was too little RAM at the start .* one block of (\d+) bytes")

    at_start = line.search(board.firmware.log.partition("setup() finished")[0])
    assert at_start, board.firmware.log
    # Two frames, for the widest chip.
    assert int(at_start[1]) == pytest.approx(2 * 300 * 6, abs=32)
    assert "300 pixels" in at_start[0]
    assert line.search(await viewed_log(board))
