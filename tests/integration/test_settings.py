"""A strip's settings and sensors, as entities and in the options menu."""

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.client.protocol.settings import ON_EVERY_BOARD
from custom_components.pixel_strip.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_strip.flows.palettes import read_colors
from custom_components.pixel_strip.settings.table import SETTINGS
from devkit.chips import CHIPS
from devkit.five_strips import PINS, PIXELS
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.house import Dialog, add_board, call, enable_all_entities, turn_on, until_state

RED, DARK = (255, 0, 0), (0, 0, 0)


async def test_a_fresh_device_page_is_calm(hass, entry):
    registry = er.async_get(hass)
    shown = er.async_entries_for_device(registry, registry.async_get("light.desk").device_id)
    assert {entity.entity_id: entity.entity_category for entity in shown} == {
        "light.desk": None,
        "number.desk_effect_speed": None,
        "number.desk_effect_intensity": None,
        "select.desk_effect_palette": None,
        "select.desk_effect_direction": None,
        "text.desk_effect_colours": None,
        "text.desk_effect_background": None,
        "sensor.desk_estimated_power": None,
        "sensor.desk_estimated_energy": None,
        "number.desk_default_transition": "config",
        "select.desk_at_power_on": "config",
        "binary_sensor.desk_current_limit": "diagnostic",
    }


async def test_every_setting_entity_reaches_the_board(hass, board, control):
    await control.configure("desk", color_order="GRBW")
    entry = await add_board(hass, board)
    await enable_all_entities(hass, entry)
    registry = er.async_get(hass)
    changes = [
        ("desk", "pixels", 50, "50"),
        ("desk", "skip", 2, "2"),
        ("desk", "max_current", 1500, "1500"),
        ("desk", "transition", 1.25, "1250"),
        ("desk", "gamma", 2.3, "230"),
        *(("desk", f"{color}_balance", 80, "80") for color in ("red", "green", "blue", "white")),
        ("desk", "white_temperature", 3000, "3000"),
        ("desk", "reverse", True, "1"),
        ("desk", "dither", False, "0"),
        ("desk", "power_on", "off", "off"),
        ("desk", "color_order", "BRG", "BRG"),
        ("desk", "chip", "BZ1815", "BZ1815"),
        ("shelf", "framing", "header", "header"),
        ("shelf", "gain", 6.24, "15"),
    ]
    fields = {setting.key: setting.field for setting in SETTINGS}
    assert {key for _, key, _, _ in changes} == {row.key for row in ON_EVERY_BOARD if row.key != "ddp"}
    for strip, key, value, reported in changes:
        domain = {bool: "switch", str: "select"}.get(type(value), "number")
        entity = registry.async_get_entity_id(domain, "pixel_strip", f"{board.mac}-{strip}-{key}")
        if domain == "switch":
            value = "on" if value else "off"
            await call(hass, f"switch.turn_{value}", entity)
        elif domain == "select":
            await call(hass, "select.select_option", entity, option=value)
        else:
            await call(hass, "number.set_value", entity, value=value)
        assert (await control.item("strip", strip))[fields[key]] == reported
        assert hass.states.get(entity).state == str(value)


async def test_the_gain_is_set_in_milliamperes(hass, board, entry):
    shelf = board.watch(PINS["TX1816"], CHIPS["TX1816"], PIXELS)
    assert hass.states.get("number.shelf_gain").state == "3.63"
    await turn_on(hass, "light.shelf")
    await call(hass, "number.set_value", "number.shelf_gain", value=10)
    assert hass.states.get("number.shelf_gain").state == "10.15"
    await shelf.until_frame(lambda frame: frame.channel_ma == [10.15] * 3)


async def test_the_gain_entity_comes_and_goes_with_the_chip(hass, entry, control):
    await control.configure("desk", chip="TX1816")
    await until_state(hass, "number.desk_gain", "3.63")
    await control.configure("desk", reset="all")
    await wait_for(lambda: hass.states.get("number.desk_gain") is None)


async def test_a_strip_with_a_ddp_port_has_a_switch_and_a_sensor(hass, board):
    # The board says it has a port and a stream, so that this test needs no firmware of its own.
    with tamper(lambda _, reply: reply.replace("ddp_port=0", "ddp_port=4048").replace("streaming=0", "streaming=1")):
        await add_board(hass, board)
        assert hass.states.get("binary_sensor.desk_streaming").state == "on"
        await call(hass, "switch.turn_off", "switch.desk_allow_streaming")
        assert hass.states.get("switch.desk_allow_streaming").state == "off"


async def test_the_sensors_follow_the_wire(hass, entry, control, desk):
    await control.configure("desk", max_current_ma=1000)
    await turn_on(hass, "light.desk", rgb_color=(255, 255, 255), brightness=255)
    await until_state(hass, "binary_sensor.desk_current_limit", "on")
    watts = 5 * (await desk.until_frame(lambda frame: frame.current_ma > 900)).current_ma / 1000
    await wait_for(lambda: float(hass.states.get("sensor.desk_estimated_power").state) == pytest.approx(watts, rel=0.1))
    energy = hass.states.get("sensor.desk_estimated_energy").attributes
    assert (energy["device_class"], energy["state_class"]) == ("energy", "total_increasing")
    assert energy["unit_of_measurement"] == "kWh"


async def test_a_refused_setting_gives_the_boards_reason(hass, entry):
    await enable_all_entities(hass, entry)
    with pytest.raises(ServiceValidationError, match=r"would draw 18 mA, .* only 1 mA. So nothing was changed"):
        await call(hass, "number.set_value", "number.desk_current_limit", value=1)


async def test_speed_intensity_and_palette_leave_a_light_off(hass, entry, control):
    await call(hass, "number.set_value", "number.desk_effect_speed", value=12)
    await call(hass, "number.set_value", "number.desk_effect_intensity", value=98)
    await call(hass, "select.select_option", "select.desk_effect_palette", option="ocean")
    light = await control.item("light", "desk")
    assert [light[key] for key in ("on", "speed", "intensity", "palette")] == ["0", "12", "98", "ocean"]


async def test_the_form_sends_only_what_was_edited_and_the_yaml_can_be_had_back(hass, entry, desk):
    await turn_on(hass, "light.desk", rgb_color=RED, brightness=255)
    await desk.until_all(RED)
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("settings")
    assert (await dialog.submit(pixels=20, skip=5, fine={"gamma": 2.2})).finished
    assert set(entry.runtime_data.state.strips["desk"].changed) == {"pixels", "skip", "gamma_percent"}
    await desk.until(lambda pixels: pixels == [DARK] * 5 + [RED] * 20 + [DARK] * 35)

    dialog = await (await Dialog.options(hass, entry, "desk")).choose("reset")
    assert (await dialog.submit()).finished
    await desk.until_all(RED)


async def test_a_refused_form_keeps_what_was_typed(hass, entry):
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("settings")
    assert (await dialog.submit(pixels=20, max_current=1)).errors == {"max_current": "refused_value"}
    # The board budgets for the YAML's 60 pixels, at 0.3 mA each, since they may all still be there.
    assert dialog.placeholders["message"].startswith("Even when dark, the strip would draw 18 mA")
    assert entry.runtime_data.state.strips["desk"].changed == ()
    assert (await dialog.submit(max_current=900)).finished
    assert entry.runtime_data.state.strips["desk"].pixels == 20


async def test_a_palette_is_made_used_changed_and_removed(hass, entry, desk):
    dialog = await (await Dialog.options(hass, entry)).choose("palettes", "palette_add")
    assert (await dialog.submit(name="Team", colors="red, blurple")).errors == {"colors": "not_a_color"}
    assert dialog.placeholders["unread"] == "blurple"
    assert (await dialog.submit(name="OCEAN", colors="red")).errors == {"name": "name_taken", "colors": "color_count"}
    await dialog.submit(name="Team ⚽", colors="red, #f00")

    await turn_on(hass, "light.desk", effect="gradient", brightness=255)
    await call(hass, "select.select_option", "select.desk_effect_palette", option="Team ⚽")
    await desk.until(lambda pixels: all(red > 0 == green == blue for red, green, blue in pixels))

    await (await dialog.choose("palette_pick")).submit(palette="my_team")
    await dialog.submit(name="Team", colors="blue blue")
    assert hass.states.get("select.desk_effect_palette").state == "Team"
    await desk.until(lambda pixels: all(blue > 0 == green == red for red, green, blue in pixels))

    await (await dialog.choose("palette_remove")).submit(palette="my_team")
    assert hass.states.get("select.desk_effect_palette").state == "default"
    assert (await dialog.choose("done")).finished


@pytest.mark.parametrize(
    "typed",
    [
        "dark red, #FF8000",
        "Dark-Red\nff8000\n",
        "#8b0000 0xff8000",
        "139 0 0\nrgb(255 128 0)",
        "(139, 0, 0); rgb(255,128,0)",
        "[[139, 0, 0], [255, 128, 0]]",
        "['darkred', '#ff8000']",
    ],
)
def test_colours_are_read_as_people_write_them(typed):
    assert read_colors(typed) == [(139, 0, 0), (255, 128, 0)]


async def test_diagnostics_show_the_timing_that_is_on_the_wire(hass, board, entry, desk):
    await turn_on(hass, "light.desk", effect="rainbow")
    frame = await desk.until_frame(lambda frame: frame.lit)
    timing = (await async_get_config_entry_diagnostics(hass, entry))["timing"]["desk"]
    assert timing["smallest_margin_ns"] == frame.margin_ns == 75
    assert timing["ns"]["t0h"] == timing["ticks"]["t0h"] * 12.5
    assert timing["refill_deadline_us"] > 0
    assert "frames_a_second" in timing

    board.kill()
    await hass.config_entries.async_reload(entry.entry_id)
    assert "can't be reached" in (await async_get_config_entry_diagnostics(hass, entry))["error"]
