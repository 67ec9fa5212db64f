import logging
import math
import re

import pytest
from esphome.core import CORE

from tests.codegen.blocks import one, several, strip


def max_pixels(block):
    return [strip["max_pixels"] for strip in block["strips"]]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [({}, 300), ({"pixels": 400, "skip": 10}, 820), ({"max_pixels": 60}, 60), ({"pixels": 3000}, 4096)],
)
def test_the_default_leaves_room(esphome, keys, expected):
    assert max_pixels(esphome.accept(one(**keys))) == [expected]


def test_the_room_shrinks_to_what_fits(esphome):
    chosen = max_pixels(esphome.accept(several(5, pixels=1024)))
    assert all(1024 < pixels < 2048 for pixels in chosen)
    assert max_pixels(esphome.accept(several(5, pixels=1024, max_pixels=chosen[0]))) == chosen


def test_five_long_strips_fit_an_esp32_with_a_stream_on_one(esphome):
    block = several(5, pixels=1024, max_pixels=1024)
    block["strips"][0]["ddp"] = {}
    assert max_pixels(esphome.accept(block)) == [1024] * 5


def capacity(esphome, **keys):
    error = esphome.refuse(several(2, pixels=4096, **keys), "esp32c3")
    return int(re.match(r"strips.0.pixels: The ESP32-C3's memory holds about (\d+) pixels in all", error)[1])


def test_the_number_in_the_refusal_is_the_most_that_passes(esphome):
    most = capacity(esphome)
    block = {"strips": [strip(0, pixels=4000), strip(1, pixels=most - 4000)]}
    assert max_pixels(esphome.accept(block, "esp32c3")) == [4000, most - 4000]
    block["strips"][0]["max_pixels"] = 4001
    assert esphome.refuse(block, "esp32c3").startswith("strips.0.max_pixels: The ESP32-C3's memory")


def test_streaming_counts(esphome):
    esphome.accept(one(pixels=1700) | {"host_board": "ESP32-S2"})
    assert "memory holds" in esphome.refuse(one(pixels=1700, ddp={}) | {"host_board": "ESP32-S2"})


def test_only_a_board_with_a_port_gets_the_listener(esphome):
    assert "pixel_strip_ddp" not in esphome.load(one(), "esp32")
    assert "add_hook(new pixel_strip_ddp::Listener(0, " in esphome.generate(one(ddp={}), "esp32")


# As 0.1.0 itself answered: the most pixels in all, and the `max_pixels` that it gave strips of two thirds of that.
RELEASED = [
    ("ESP32", 8, {}, 5003, 520),
    ("ESP32-S2", 4, {}, 1263, 262),
    ("ESP32-S3", 4, {}, 6427, 1338),
    ("ESP32-P4", 4, {}, 12215, 2544),
    ("ESP32-C3", 2, {}, 4290, 1787),
    ("ESP32-C5", 2, {}, 2955, 1230),
    ("ESP32-C6", 2, {}, 6962, 2900),
    ("ESP32-H2", 2, {}, 2955, 1230),
    ("ESP32-C3", 2, {"chip": "SK6812-RGBW"}, 4290, 1787),
    ("ESP32-C3", 2, {"color_order": "GRBW"}, 3655, 1522),
    ("ESP32-S2", 1, {"ddp": {}}, 1333, 1110),
]


@pytest.mark.parametrize(("board", "count", "keys", "most", "room"), RELEASED)
def test_what_the_first_release_accepted_passes_with_as_much_room(esphome, board, count, keys, most, room):
    block = several(count, pixels=most // count, **keys) | {"host_board": board}
    block["strips"][0]["pixels"] += most % count
    assert sum(max_pixels(esphome.accept(block))) == most
    block = several(count, pixels=most // count * 2 // 3, **keys) | {"host_board": board}
    assert min(max_pixels(esphome.accept(block))) >= room


def figures(esphome, *args):
    """The numbers in the generated table of the board. tests/memory checks them against the firmware's allocations."""
    table = re.search(r"BoardConfig BOARD = .*", esphome.generate(*args))[0]
    return {name: int(value) for name, value in re.findall(r"\.(\w+) = (\d+)", table)}


def test_a_board_that_may_run_short_is_accepted_with_a_warning(esphome, caplog):
    board = figures(esphome, several(2, pixels=2145), "esp32c3")
    needed_kb = math.ceil(board["counted_bytes"] / 1024)
    assert f"need {needed_kb} KB, and the ESP32-C3 is assumed to have 160 KB free" in caplog.text
    assert board["max_presets"] == 32


def test_the_presets_take_the_room_that_there_is(esphome, caplog):
    boards = [
        figures(esphome, one(pixels=pixels, max_pixels=pixels), "esp32c3") for pixels in (60, 2000, 2600, 3000, 3300)
    ]
    presets = [board["max_presets"] for board in boards]
    assert presets == sorted(presets, reverse=True)
    assert presets[0] == 128
    assert any(32 < count < 128 for count in presets)
    assert all(board["counted_bytes"] <= 160 * 1024 for board in boards if board["max_presets"] > 32)
    assert caplog.text.count("Memory may run short") == sum(board["counted_bytes"] > 160 * 1024 for board in boards)


@pytest.mark.parametrize(("pixels", "told"), [(60, False), (2000, True)])
def test_a_board_whose_presets_leave_no_room_for_own_effects_is_told_so(esphome, caplog, pixels, told):
    caplog.set_level(logging.INFO)
    assert (figures(esphome, one(pixels=pixels, max_pixels=pixels), "esp32c3")["max_presets"] < 128) == told
    assert ("with all of those in use, none fits" in caplog.text) == told
    assert "Memory may run short" not in caplog.text


@pytest.mark.parametrize(("streams", "packets"), [(1, 16), (2, 32), (3, 32)])
def test_queued_ddp_packets_are_counted_up_to_the_buffers_that_wifi_has(esphome, streams, packets):
    block = several(3, max_pixels=60)
    quiet = figures(esphome, block, "esp32")
    for index in range(streams):
        block["strips"][index]["ddp"] = {"port": 4048 + index}
    streaming = figures(esphome, block, "esp32")
    assert CORE.data["esp32"]["sdkconfig_options"]["CONFIG_LWIP_UDP_RECVMBOX_SIZE"] == 16
    for figure in ("counted_bytes", "network_bytes"):
        assert packets * 1514 <= streaming[figure] - quiet[figure] < packets * 1800


@pytest.mark.parametrize(
    ("keys", "mode", "pixel_bytes"),
    [({}, "end_to_end", 3), ({"color_order": "GRBW"}, "end_to_end", 4), ({}, "alike", 0)],
)
def test_a_joined_lights_painting_is_counted_at_its_longest_and_takes_no_pixels(esphome, keys, mode, pixel_bytes):
    block = several(2, **keys)
    joined = block | {"joined": [{"id": "j", "name": "J", "parts": ["s0", "s1"], "mode": mode}]}
    more = figures(esphome, joined)["counted_bytes"] - figures(esphome, block)["counted_bytes"]
    assert 600 * pixel_bytes <= more <= 600 * pixel_bytes * 1.1
    assert max_pixels(esphome.accept(joined)) == [300, 300]


def test_the_start_leaves_room_for_the_radios(esphome):
    host, wifi, both = (
        figures(esphome, one(), *args)["set_up_bytes"] for args in (["host"], ["esp32"], ["esp32", "esp32_ble:"])
    )
    assert host + 10 * 1600 < wifi < both  # Wi-Fi's static buffers alone are ten of 1,600 bytes.


@pytest.mark.parametrize(
    ("board", "extra", "expected"),
    [
        ("host", "", 60_000),
        ("esp32", "safe_mode:", 60_000),
        ("esp32", "safe_mode: {boot_is_good_after: 5min}", 300_000),
    ],
)
def test_the_board_knows_when_an_update_has_proved_good(esphome, board, extra, expected):
    assert figures(esphome, one(), board, extra)["good_after_ms"] == expected
