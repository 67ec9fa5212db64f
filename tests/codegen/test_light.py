"""`light: - platform: pixel_strip`."""

import pytest

from tests.codegen.blocks import OWN_CHIP, one, several


def lights(*entries):
    return "light:\n" + "".join(
        f"  - {{platform: pixel_strip, id: l{number}, {entry}}}\n" for number, entry in enumerate(entries)
    )


def own(keys):
    return lights(f"pin: GPIO16, num_leds: 30, {keys}")


def refusal(esphome, block, extra, board="esp32"):
    error = esphome.load(block, board, extra).errors[0]
    return f"{'.'.join(map(str, error.path))}: {error.msg}"


def test_a_light_needs_no_block_and_no_api(esphome):
    code = esphome.generate(None, "esp32", own("chip: TZ2812, max_current: 1A, name: Küche"), api=False)
    assert '.id = "gpio16", .name = "K\\303\\274che", .pin = 16, .max_pixels = 30' in code
    assert ".max_current_ma = 1000" in code
    assert ".stock_light = true" in code


def test_a_block_needs_the_api(esphome):
    assert "add 'api:'" in esphome.refuse(one(), api=False)


def test_lights_and_the_block_share_the_board(esphome):
    extra = lights("pin: 16, num_leds: 9, chip: mychip", "strip: S1")
    code = esphome.generate(several(2) | {"chips": [OWN_CHIP]}, "esp32", extra + "e131:")
    assert [".stock_light = true" in line for line in code.splitlines() if ".stock_light" in line] == [
        False,
        True,
        True,
    ]
    assert [line[-3] for line in code.splitlines() if "StockLight(" in line] == ["2", "1"]


@pytest.mark.parametrize(
    ("keys", "chip", "order"),
    [
        ("chipset: ws2812, rgb_order: grb, rmt_channel: 0, max_refresh_rate: 15ms", "WS2812B", "GRB"),
        ("chipset: SK6812, rgb_order: GRB, is_rgbw: true, use_psram: false", "SK6812-RGBW", "GRBW"),
        ("chipset: SK6812, rgb_order: RGB, is_rgbw: false", "SK6812", "RGB"),
        ("chipset: WS2811, chip: WS2814, rgb_order: RGB, is_wrgb: true", "WS2814", "WRGB"),
        ("chip: ws2815, channel_colors: GWRB, bit0_high: 300ns, rmt_symbols: 96, use_dma: true", "ws2815", "GWRB"),
        ("variant: 800KBPS, type: BRG, method: {type: esp32_i2s}, invert: false", "WS2812B", "BRG"),
    ],
)
def test_the_keys_of_esphomes_own_platforms(esphome, caplog, keys, chip, order):
    result = esphome.load(None, "esp32", own(keys))
    assert not result.errors
    assert (result["light"][0]["chip"], result["light"][0]["channel_colors"]) == (chip, order)
    assert (f"for 'chip: {chip}'" in caplog.text) == ("chip:" not in keys)


@pytest.mark.parametrize(
    ("extra", "expected"),
    [
        (own("rgb_order: GRB"), "light.0: The timing comes from the chip's datasheet. Write 'chip:'"),
        (own("bit0_high: 400ns"), "light.0.bit0_high: The timing comes from the chip's datasheet. Write 'chip:'"),
        (own("chipset: apa106"), "light.0.chipset: There is no built-in profile for the apa106. Write 'chip: APA106'"),
        (own("chip: TZ2813"), "light.0.chip: Unknown chip 'TZ2813'. Did you mean TZ2812?"),
        (own("chip: SK6812, is_rgbw: true"), "light.0.is_rgbw: Write all four channels in one line instead"),
        (own("chip: SK6812, rgb_order: RGB, channel_colors: GRB"), "light.0.rgb_order: 'channel_colors' already"),
        (own("chip: TZ2812, max_current: 2mA"), "light.0.max_current: A limit of 2 mA can't be kept"),
        (
            lights("pin: {number: 16, inverted: true}, num_leds: 1, chip: TZ2812"),
            "light.0.pin: Pixel Strip can't invert",
        ),
        (
            lights("chipset: WS2801, data_pin: 16, clock_pin: 17, num_leds: 9"),
            "light.0.clock_pin: 'clock_pin' is for a strip with a clock wire. Pixel Strip drives only",
        ),
        (lights("variant: DotStar, data_pin: 16, num_leds: 9"), "light.0.variant: The DotStar needs a clock wire"),
        (lights("num_leds: 9, data_rate: 1MHz"), "light.0.data_rate: 'data_rate' is for a strip with a clock wire"),
        (own("chipset: SK9822"), "light.0.chipset: The SK9822 needs a clock wire"),
        (own("chip: APA102"), "light.0.chip: The APA102 needs a clock wire"),
        (lights("name: Lost"), "light.0: Give the light either 'pin:' or"),
        (lights("strip: s0, num_leds: 9"), "light.0.num_leds: With 'strip:', set this on that strip"),
        (lights("strip: s9"), "light.0.strip: There is no strip 's9'. Did you mean 's0'?"),
        (lights("strip: s0", "strip: s0"), "light.1.strip: The strip 's0' already has a light"),
        (lights("pin: 4, num_leds: 1, chip: TZ2812"), "light.0.pin: GPIO4 is already used by the strip 's0'"),
        (
            lights("strip: s0") + "  - {platform: partition, id: part, segments: [{id: l0, from: 0, to: 60}]}",
            "light.1.segments.0.to: Pixels count from 0, so the last of 'l0' is 59",
        ),
    ],
)
def test_a_mistake_is_refused_at_its_key(esphome, extra, expected):
    assert refusal(esphome, one(), extra).startswith(expected)


def test_a_light_counts_against_channels_and_memory(esphome):
    extra = lights("pin: 6, num_leds: 1, chip: TZ2812")
    assert refusal(esphome, several(2), extra, "esp32c3").startswith("light.0: The ESP32-C3 has 2 channels")
    esphome.accept(one(pixels=4000), "esp32c3")
    assert "memory holds" in refusal(esphome, one(pixels=4000), lights("strip: s0"), "esp32c3")
    error = refusal(esphome, None, lights("pin: 6, num_leds: 4000, chip: TZ2812"), "esp32c3")
    assert error.startswith("light.0.num_leds: ")
    assert "Lower num_leds" in error


def test_a_lights_supply_becomes_its_strips(esphome):
    code = esphome.generate(None, "esp32", own("chip: TZ2812, power_supply: psu") + "power_supply: [{id: psu, pin: 4}]")
    assert "set_power_supply(0, psu)" in code


def test_a_light_from_the_spi_bus_is_told_that_it_needs_a_clock(esphome):
    error = refusal(esphome, None, lights("num_leds: 9") + "spi: {clk_pin: 18, mosi_pin: 23}")
    assert "If it was on the SPI bus, it can't move: Pixel Strip drives only chips with one data wire" in error


def with_lambda(code):
    return own(f"chip: TZ2812, effects: [{{addressable_lambda: {{name: Mine, lambda: '{code}'}}}}]")


@pytest.mark.parametrize(
    ("extra", "names"),
    [
        (with_lambda("CRGB c = CHSV(random8(), 255, 255);"), "CHSV, CRGB, random8"),
        (own("chip: TZ2812") + "interval: [{interval: 1s, then: [{lambda: 'FastLED.show();'}]}]", "FastLED"),
        (with_lambda('it[0] = Color(esp_scale8(sin16_c(1), 2), 0, 0); ESP_LOGD("CRGB", ""); // was CHSV'), None),
    ],
)
def test_a_lambda_that_needs_fastled_is_warned_of(esphome, caplog, extra, names):
    esphome.accept(None, "esp32", extra)
    assert f"A lambda uses {names} of the FastLED library" in caplog.text if names else "FastLED" not in caplog.text


def test_no_warning_while_another_light_brings_fastled(esphome, caplog):
    other = "  - {platform: fastled_spi, id: old, chipset: APA102, data_pin: 18, clock_pin: 19, num_leds: 9}"
    esphome.accept(None, "esp32, framework: {type: arduino}", with_lambda("random8();") + other)
    assert "A lambda uses" not in caplog.text
