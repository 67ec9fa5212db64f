"""DDP over a real socket. tests/native/stream has the protocol's corners and the timing."""

import asyncio
import json
import socket
import subprocess
import threading
import time
from pathlib import Path

import pytest

from devkit import ddp
from devkit.five_strips import FIVE_STRIPS
from devkit.paths import CACHE
from tests.esphome_board import BLOCK, COVE_PORT, EXTRA, OTA_PORT, WALL_PORT, listening, watch

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


@pytest.fixture
async def board(start_board):
    board = await start_board(BLOCK, EXTRA)
    await listening(board.firmware)
    return board


@pytest.fixture
def sender():
    with ddp.Sender(WALL_PORT) as sender:
        yield sender


@pytest.fixture
async def play(sender):
    """Keeps a stream going, until the task that it returns is cancelled."""
    tasks = []

    async def repeat(packets):
        while True:
            sender.send(*packets)
            await asyncio.sleep(0.03)

    def start(color):
        tasks.append(asyncio.create_task(repeat(ddp.frame([color] * 600))))
        return tasks[-1]

    yield start
    for task in tasks:
        task.cancel()


def udp_ports(firmware):
    """The ports of the firmware's own UDP sockets, but for the one by which ESPHome wakes its loop."""
    process = Path("/proc") / str(firmware.process.pid)
    own = {path.readlink().name for path in (process / "fd").iterdir()}
    rows = [line.split() for line in (process / "net" / "udp").read_text().splitlines()[1:]]
    ports = {int(row[1].split(":")[1], 16) for row in rows if f"socket:[{row[9]}]" in own}
    return {port for port in ports if port < 32768}


async def test_ledfx_lights_the_wire(board):
    wall = watch(board.firmware, "wall")
    frames = [[(number, index % 256, index // 3) for index in range(600)] for number in range(1, 41)]
    command = [CACHE / "ledfx" / "bin" / "python", "-P", Path(__file__).with_name("ledfx_sender.py"), str(WALL_PORT)]
    await asyncio.to_thread(subprocess.run, command, input=json.dumps(frames), text=True, check=True)
    last = await wall.until_frame(lambda frame: frame.pixels == frames[-1], after_ns=0)
    shown = [frame.pixels for frame in wall.frames if frame.lit and frame.start_ns <= last.start_ns]
    assert all(pixels in frames for pixels in shown)
    assert len({pixels[0] for pixels in shown}) > 1


async def test_a_fresh_strip_reports_on_while_it_plays_and_then_goes_dark(board, play):
    wall = watch(board.firmware, "wall")
    stream = play(RED)
    await wall.until_all(RED)
    assert (await board.control.item("light", "wall"))["on"] == "1"
    assert (await board.control.item("meter", "wall"))["streaming"] == "1"
    await board.firmware.until_logged("wall went on")
    stream.cancel()
    await wall.until_dark()
    assert (await board.control.item("light", "wall"))["on"] == "0"
    assert (await board.control.item("meter", "wall"))["streaming"] == "0"


async def test_off_wins_until_on_and_the_earlier_look_comes_back(board, play, sender):
    wall = watch(board.firmware, "wall")
    await board.control.set("wall", on=1, color="00ff00")
    stream = play(RED)
    await wall.until_all(RED)
    await board.control.set("wall", on=0)
    await wall.until_dark()
    assert not any(frame.lit for frame in await wall.record(0.2))
    await board.control.set("wall", on=1)
    await wall.until_all(RED)
    stream.cancel()
    last_ns = time.monotonic_ns()
    sender.send(*ddp.frame([RED] * 600))
    assert (await wall.until_all(GREEN)).start_ns - last_ns > 2.5e9


async def test_the_current_limit_holds(board, play):
    wall = watch(board.firmware, "wall")
    await board.control.configure("wall", max_current_ma=2000)
    play((255, 255, 255))
    await wall.until_frame(lambda frame: frame.current_ma > 1800)
    await wall.record(0.3)
    assert max(frame.current_ma for frame in wall.frames) <= 2000


async def test_rgbw_with_a_timecode_on_a_port_of_its_own(board):
    cove = watch(board.firmware, "cove")
    with ddp.Sender(COVE_PORT) as sender:
        sender.send(ddp.packet(bytes([1, 2, 3, 200] * 10), kind=ddp.RGBW, timecode=0xFFFF0000))
    await cove.until_frame(lambda frame: frame.pixels == [(1, 2, 3, 200)] * 10, after_ns=0)
    assert (await board.control.item("light", "wall"))["on"] == "0"


async def test_bad_packets_are_counted_and_explained(board, sender):
    wall = watch(board.firmware, "wall")
    white = ddp.packet(b"\xff" * 1440)
    sender.send(ddp.packet(b"\xff" * 6, offset=1800), b"", white[:9], white[:-1], white + bytes(9000))
    sender.send(ddp.packet(bytes(BLUE)))
    assert (await wall.until_frame(lambda frame: frame.lit, after_ns=0)).pixels[:2] == [BLUE, (0, 0, 0)]
    assert (await board.control.item("meter", "wall"))["dropped"] == "5"
    await board.firmware.until_logged("'wall' dropped a packet: it starts past the strip's last pixel")
    assert board.firmware.log.count("dropped a packet") == 1


async def test_the_api_answers_during_a_flood(board, sender):
    wall = watch(board.firmware, "wall")
    packets = [*ddp.frame([RED] * 600), b"noise"] * 20
    over = threading.Event()

    def flood():
        while not over.is_set():
            sender.send(*packets)

    flooding = asyncio.create_task(asyncio.to_thread(flood))
    try:
        await wall.until_all(RED)
        for brightness in range(1, 21):
            await board.control.set("desk", on=1, brightness=brightness)
        await board.control.set("wall", on=0)
        await wall.until_dark()
    finally:
        over.set()
        await flooding


async def test_the_setting_closes_the_port_and_ends_the_stream(board, play):
    wall = watch(board.firmware, "wall")
    play(RED)
    await wall.until_all(RED)
    assert udp_ports(board.firmware) == {WALL_PORT, COVE_PORT}
    await board.control.configure("wall", ddp=0)
    await wall.until_dark()
    assert udp_ports(board.firmware) == {COVE_PORT}
    await board.control.configure("wall", ddp=1)
    await wall.until_all(RED)


async def begin_update(size):
    """Take ESPHome's update protocol as far as the image's first byte."""
    reader, writer = await asyncio.open_connection("127.0.0.1", OTA_PORT)
    magic, no_features, wrong_md5 = bytes.fromhex("6c26f75c45"), b"\0", b"0" * 32
    for sent, answer in (
        (magic, "0002"),
        (no_features, "4041"),
        (size.to_bytes(4), "42"),
        (wrong_md5, "43"),
    ):
        writer.write(sent)
        assert (await reader.readexactly(len(answer) // 2)).hex() == answer
    return reader, writer


@pytest.mark.parametrize("ending", ["cut off", "damaged"])
async def test_the_ports_close_for_an_update_and_open_when_it_fails(board, play, ending):
    wall = watch(board.firmware, "wall")
    await board.control.configure("cove", ddp=0)
    stream = play(RED)
    await wall.until_all(RED)
    assert udp_ports(board.firmware) == {WALL_PORT}

    reader, writer = await begin_update(100)
    assert udp_ports(board.firmware) == set()
    stream.cancel()
    play(BLUE)
    if ending == "damaged":
        writer.write(bytes(100))
        assert (await reader.read()).endswith(b"\x8b")  # The checksum differs.
    writer.close()
    await wall.until_all(BLUE)
    assert udp_ports(board.firmware) == {WALL_PORT}


async def test_nothing_listens_without_the_key(start_board):
    board = await start_board(FIVE_STRIPS)
    await board.control.send("sync")
    assert udp_ports(board.firmware) == set()


async def test_a_port_that_is_taken_is_reported_and_tried_again(start_firmware):
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as other:
        other.bind(("127.0.0.1", WALL_PORT))
        firmware = await start_firmware(BLOCK, EXTRA)
        await firmware.until_logged(f"'wall' can't listen on UDP port {WALL_PORT}: Address already in use")
    await listening(firmware)
