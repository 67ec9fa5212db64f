import re

import pytest
from esphome.components.pixel_strip.boards import BOARDS
from esphome.components.pixel_strip.rmt_channels.allocation import (
    DMA_SYMBOLS,
    ChannelRequest,
    allocate_channels,
    estimate_refills,
)
from esphome.core import CORE

from tests.codegen.blocks import one, several, strip
from tests.manual import ROOT

INFRARED_OUT = "remote_transmitter: {pin: 1, carrier_duty_percent: 50%}\n"
INFRARED_IN = "remote_receiver: {pin: 3}\n"
ONBOARD_LED = "light: [{platform: esp32_rmt_led_strip, id: led, pin: 2, num_leds: 1, chipset: ws2812, %s}]\n"
DMA = "1024, true"


def onboard_led(keys=""):
    return ONBOARD_LED % f"channel_colors: GRB, {keys}"


def outputs(code):
    return [found.removesuffix(", false") for found in re.findall(r"add_output\(\d+, \d+, (.*)\);", code)]


def sdkconfig():
    return {key for key, value in CORE.data["esp32"]["sdkconfig_options"].items() if value is True}


@pytest.mark.parametrize(
    ("board", "others", "expected"),
    [
        ("esp32", "", ["512"]),
        ("esp32", "", ["256", "256"]),
        ("esp32", "", ["64"] * 8),
        ("esp32", INFRARED_OUT + INFRARED_IN, ["128", "128"]),
        ("esp32s2", INFRARED_OUT, ["192"]),
        ("esp32c3", "", ["192"]),
        ("esp32c3", "", ["144", "48"]),
        ("esp32c3", INFRARED_IN, ["96"]),
        ("esp32c3", INFRARED_IN, ["48", "48"]),
        ("esp32c3", onboard_led(), ["48"]),
        ("esp32s3", "", [DMA]),
        ("esp32s3", "", ["640, true", "144"]),
        ("esp32s3", "", ["128, true", "96", "48"]),
        ("esp32s3", INFRARED_OUT + INFRARED_IN, ["128, true", "96"]),
        # That light's four blocks must run through the DMA channel's.
        ("esp32s3", onboard_led(), ["144"]),
        ("esp32s3", onboard_led("rmt_symbols: 48"), [DMA]),
        ("esp32s3", onboard_led("use_dma: true"), ["144"]),
    ],
)
def test_the_strips_get_all_that_others_leave(esphome, board, others, expected):
    assert outputs(esphome.generate(several(len(expected)), board, others)) == expected


@pytest.mark.parametrize(("chips", "order"), [(("TX1816", "ZH1809"), "{1, 0}"), (("ZH1809", "TX1816"), None)])
def test_the_faster_chip_gets_the_receive_blocks_and_starts_last(esphome, chips, order):
    code = esphome.generate({"strips": [strip(n, chip=chip) for n, chip in enumerate(chips)]}, "esp32c3")
    assert dict(zip(chips, outputs(code), strict=True)) == {"TX1816": "144", "ZH1809": "48"}
    assert re.findall(r"set_start_order\((.*)\)", code) == ([order] if order else [])


@pytest.mark.parametrize("board", BOARDS.values(), ids=BOARDS)
def test_every_board_drives_as_many_strips_as_it_has_channels(board):
    for count in range(1, board.tx_channels + 1):
        allocation = allocate_channels(board, [1250 - 50 * index for index in range(count)])
        channel = 0
        for request in (
            allocation.requests[index] for index in allocation.start_order if not allocation.requests[index].dma
        ):
            assert channel < board.tx_channels
            channel += request.symbols // board.block_symbols
        with_dma = sum(request.dma for request in allocation.requests)
        assert with_dma <= board.has_dma
        assert channel <= (board.tx_channels - 1 if with_dma else board.blocks)


def test_too_little_left_names_the_other_users(esphome):
    error = esphome.refuse(several(2), "esp32c3", INFRARED_OUT)
    assert error.startswith("strips: The ESP32-C3 has 2 channels")
    assert "remote_transmitter (48 symbols)" in error


def test_a_stock_light_must_stay_out_of_psram(esphome):
    assert "use_psram: false" in esphome.refuse(one(), "esp32", "psram:\n" + onboard_led())
    esphome.accept(one(), "esp32", "psram:\n" + onboard_led("use_psram: false"))


def test_the_old_rmt_driver_is_refused(esphome):
    light = "light: [{platform: neopixelbus, id: led, pin: 2, num_leds: 1, variant: ws2812, method: esp32_rmt}]"
    assert "old RMT driver" in esphome.refuse(one(), "esp32, framework: {type: arduino}", light)


@pytest.mark.parametrize(("board", "dma"), [("esp32", False), ("esp32s3", True)])
def test_refills_go_on_while_the_flash_is_written(esphome, board, dma):
    esphome.generate(one(), board)
    assert "CONFIG_RMT_TX_ISR_CACHE_SAFE" in sdkconfig()
    assert ({"CONFIG_GDMA_ISR_HANDLER_IN_IRAM", "CONFIG_GDMA_CTRL_FUNC_IN_IRAM"} <= sdkconfig()) == dma
    assert "esp_driver_rmt" not in CORE.data["esp32"]["exclude_components"]


def test_the_h2_runs_at_its_own_clock(esphome):
    code = esphome.generate(one(), "esp32h2")
    assert "add_output(4, 32000000, 192, false)" in code
    assert "80000000" not in code


@pytest.mark.parametrize(
    ("block", "board", "warning"),
    [
        (several(2, chip="TX1816"), "esp32c3", "'s1' may flicker: it must be refilled within 17.1 us"),
        (several(8), "esp32", "may flicker: it must be refilled within 29.2 us"),
        (several(2), "esp32c3, cpu_frequency: 80MHz", "may flicker"),
        (several(3, chip="TX1816"), "esp32s3", "may flicker: it must be refilled within 17.1 us. By an estimate"),
        (several(3, chip="TX1816"), "esp32s2", "may flicker: it must be refilled within 22.8 us"),
        (several(2, chip="TX1816"), "esp32s3", None),
        (several(3), "esp32s3", None),
        (several(2), "esp32c3", None),
        (one(chip="TX1816"), "esp32c3", None),
        (several(4, chip="TX1816"), "esp32", None),
    ],
)
def test_a_warning_where_refills_may_come_late(esphome, caplog, block, board, warning):
    esphome.accept(block, board)
    assert warning in caplog.text if warning else "flicker" not in caplog.text


TX1816_BIT_NS, TZ2812_BIT_NS, WS2811_BIT_NS = 712.5, 912.5, 1250


def test_a_frames_start_on_the_dma_strip_delays_the_others():
    requests = [ChannelRequest(DMA_SYMBOLS, dma=True), ChannelRequest(96), ChannelRequest(48)]
    *_, tightest = estimate_refills(BOARDS["ESP32-S3"], requests, [TX1816_BIT_NS] * 3)
    without = estimate_refills(BOARDS["ESP32-S3"], requests[1:], [TX1816_BIT_NS] * 2)[-1]
    assert without.worst_ns < tightest.deadline_ns == 17_100 < tightest.worst_ns - without.worst_ns


@pytest.mark.parametrize("model", ["ESP32-S3", "ESP32-P4"])
@pytest.mark.parametrize("bit_ns", [TX1816_BIT_NS, TZ2812_BIT_NS, WS2811_BIT_NS])
@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_the_dma_buffer_is_sized_so_that_every_refill_is_in_time(model, bit_ns, count):
    allocation = allocate_channels(BOARDS[model], [bit_ns] * count)
    hopeless = (model, bit_ns, count) == ("ESP32-S3", TX1816_BIT_NS, 4)
    assert all(refill.worst_ns <= refill.deadline_ns for refill in allocation.refills) != hopeless
    for request in allocation.requests:
        # ESP-IDF rounds each half down to its alignment, which is 64 bytes on a P4.
        assert not request.dma or (request.symbols <= DMA_SYMBOLS and request.symbols // 2 * 4 % 64 == 0)


def test_the_other_users_of_the_rmt_are_counted(esphome, caplog):
    block = several(2, chip="TZ2812")
    esphome.accept(block, "esp32h2")
    alone = float(re.search(r"([\d.]+) us when the others start", caplog.text)[1])
    caplog.clear()
    esphome.accept(block, "esp32h2", INFRARED_IN)
    assert float(re.search(r"([\d.]+) us when the others start", caplog.text)[1]) > alone


def test_xtensa_pays_for_a_barrier_at_every_symbol():
    def symbol_cycles(board):
        short, long = (estimate_refills(board, [ChannelRequest(2 * count)], [1000])[0].usual_ns for count in (24, 124))
        return (long - short) / 100 * board.cpu_mhz / 1000

    # GCC's loop for Xtensa has 39 instructions for 8 symbols.
    dearer = {model for model, board in BOARDS.items() if symbol_cycles(board) > 39 / 8}
    assert dearer == {"ESP32", "ESP32-S2", "ESP32-S3"}


def test_the_estimate_is_what_the_benchmark_counted():
    page = (ROOT / "docs" / "development" / "performance.md").read_text("utf-8")
    counted_ns = float(re.search(r"\| At a frame's end \|.* ([\d.]+) \|", page)[1]) * 1000
    refill, _ = estimate_refills(BOARDS["ESP32-C3"], [ChannelRequest(48), ChannelRequest(144)], [TX1816_BIT_NS] * 2)
    assert counted_ns <= refill.usual_ns <= counted_ns * 1.05
