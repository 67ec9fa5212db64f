"""A form saves what it shows, and keeps what was typed when it can't."""

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from devkit.chips import CHIPS
from devkit.five_strips import PINS, PIXELS
from devkit.waiting import wait_for
from tests.integration.acting import RED, add_zone
from tests.integration.house import Dialog, call, enable_all_entities, turn_on, until_state


def shown(dialog):
    """What the fields hold, without the folded ones."""
    return {
        str(key): (key.description or {}).get("suggested_value", key.default() if callable(key.default) else None)
        for key in dialog.result["data_schema"].schema
    }


async def opened(hass, entry, *options, strip="desk"):
    return await (await Dialog.options(hass, entry, strip)).choose(*options)


async def zone_form(hass, entry, zone):
    return await (await opened(hass, entry, "zones", "zone_pick")).submit(zone=zone)


async def test_another_chip_keeps_the_order_that_the_form_shows(hass, board, entry):
    strip = next(strip.id for strip in entry.runtime_data.state.strips.values() if strip.chip == "ZH1809")
    dialog = await opened(hass, entry, "settings", strip=strip)
    assert shown(dialog)["color_order"] == "RGB"
    assert (await dialog.submit(chip="TZ2812")).finished
    chips = board.watch(PINS["ZH1809"], CHIPS["TZ2812"].with_order("RGB"), PIXELS)
    await turn_on(hass, f"light.{strip}", rgb_color=RED, brightness=255)
    await chips.until_all(RED)

    await (await opened(hass, entry, "settings", strip=strip)).submit(color_order="auto")
    assert entry.runtime_data.state.strips[strip].color_order == "GRB"


async def test_a_chip_with_the_same_order_leaves_the_order_to_the_chip(hass, entry):
    await (await opened(hass, entry, "settings")).submit(chip="WS2812B")
    assert entry.runtime_data.state.strips["desk"].changed == ("chip",)


async def test_the_form_wins_over_what_changed_while_it_was_open(hass, entry, control):
    dialog = await opened(hass, entry, "settings")
    await entry.runtime_data.client.configure("desk", {"reverse": True})
    assert (await dialog.submit()).finished
    assert (await control.item("strip", "desk"))["reverse"] == "0"


async def test_fractions_of_a_pixel_and_nan_are_refused_at_their_field(hass, entry):
    dialog = await opened(hass, entry, "settings")
    await dialog.submit(pixels=40.6, transition="nan", fine={"red_balance": 80.5})
    assert dialog.errors == {"pixels": "not_whole", "transition": "not_a_number", "base": "not_whole"}
    assert shown(dialog)["pixels"] == 40.6
    dialog = await opened(hass, entry, "zones", "zone_add")
    assert (await dialog.submit(name="Left", **{"from": 0.5, "to": "nan"})).errors == {
        "from": "not_whole",
        "to": "not_a_number",
    }
    assert (entry.runtime_data.state.strips["desk"].changed, entry.runtime_data.state.zones) == ((), {})
    assert (await (await Dialog.config(hass)).submit(host="127.0.0.1", port=6053.5)).errors == {"port": "invalid_port"}


async def test_an_entitys_number_is_checked_in_plain_words(hass, entry):
    await enable_all_entities(hass, entry)
    for action, entity_id, data, message in [
        ("number.set_value", "number.desk_pixels", {"value": 40.6}, "Pixels must be a whole number, not 40.6"),
        ("number.set_value", "number.desk_default_transition", {"value": "nan"}, "must be a number"),
        ("number.set_value", "number.desk_effect_speed", {"value": "nan"}, "Effect speed must be a number"),
        ("light.turn_on", "light.desk", {"transition": "nan"}, "The transition must be a number"),
        ("light.turn_off", "light.desk", {"transition": "nan"}, "The transition must be a number"),
    ]:
        with pytest.raises(ServiceValidationError, match=message):
            await call(hass, action, entity_id, **data)
    assert entry.runtime_data.state.strips["desk"].changed == ()


async def test_shortening_a_strip_names_the_zones_that_it_cuts_and_asks_first(hass, entry):
    for name, first, last in (("Fits", 0, 29), ("Half", 25, 30), ("Far", 40, 46)):
        await add_zone(hass, entry, name, first, last)
    dialog = await (await opened(hass, entry, "settings")).submit(pixels=30, reverse=True)
    assert dialog.step == "shorten"
    assert [line.split()[1] for line in dialog.placeholders["zones"].strip().splitlines()] == ["Half", "Far"]
    assert entry.runtime_data.state.strips["desk"].changed == ()
    assert shown(await dialog.choose("settings_back")).items() >= {"pixels": 30, "reverse": True}.items()
    assert (await (await dialog.submit()).choose("settings_save")).finished
    assert entry.runtime_data.state.strips["desk"].pixels == 30

    assert (await (await opened(hass, entry, "settings")).submit(reverse=False)).finished
    assert "Far" in (await opened(hass, entry, "zones")).placeholders["cut"]
    await (await zone_form(hass, entry, "far")).submit(name="Away", **{"from": 40, "to": 46})
    assert entry.runtime_data.state.zones["far"].name == "Away"


async def test_going_back_to_the_yaml_names_the_zones_that_it_cuts(hass, entry):
    await entry.runtime_data.client.configure("desk", {"pixels": 80})
    await add_zone(hass, entry, "Far", 70, 79)
    dialog = await (await opened(hass, entry, "reset")).submit()
    assert dialog.step == "shortened"
    assert "Far" in dialog.placeholders["cut"]


@pytest.mark.parametrize("reloaded", [False, True])
async def test_a_zone_can_be_saved_again_when_the_board_is_back(hass, board, entry, reloaded):
    typed = {"name": "Sofa", "from": 3, "to": 9, "layout": "mirrored"}
    dialog = await opened(hass, entry, "zones", "zone_add")
    board.kill()
    await until_state(hass, "light.desk", "unavailable")
    if reloaded:
        await hass.config_entries.async_reload(entry.entry_id)
    assert (await dialog.submit(**typed)).errors == {"base": "cannot_connect"}
    assert shown(dialog) == typed
    await board.start()
    if reloaded:
        await hass.config_entries.async_reload(entry.entry_id)
    await until_state(hass, "light.desk", "off")
    assert "Sofa" in (await dialog.submit(**typed)).placeholders["zones"]


async def test_a_zone_has_one_name_wherever_it_was_last_renamed(hass, entry):
    light = await add_zone(hass, entry, "Left", 0, 9)
    dr.async_get(hass).async_update_device(er.async_get(hass).async_get(light).device_id, name_by_user="Sofa")
    dialog = await zone_form(hass, entry, "left")
    assert shown(dialog)["name"] == "Sofa"
    assert "Sofa" in (await dialog.submit(**shown(dialog) | {"to": 12})).placeholders["zones"]

    er.async_get(hass).async_update_entity(light, name="Couch")
    dialog = await zone_form(hass, entry, "left")
    assert shown(dialog)["name"] == "Couch"
    assert "Reading" in (await dialog.submit(**shown(dialog) | {"name": "Reading"})).placeholders["zones"]
    await wait_for(lambda: hass.states.get(light).name == "Reading")


async def test_a_full_board_says_so_before_anything_is_typed(hass, entry):
    client, limits = entry.runtime_data.client, entry.runtime_data.state.board
    for number in range(limits.max_palettes):
        await client.save_palette(f"p{number}", f"P{number}", [RED, RED])
    dialog = await (await Dialog.options(hass, entry)).choose("palettes", "palette_add")
    assert dialog.errors == {"base": "palettes_full"}
    assert (await dialog.submit(name="More", colors="red, blue")).errors == {"base": "palettes_full"}
    await client.remove_palette("p0")
    assert (await dialog.submit(**shown(dialog))).step == "palettes"

    for number in range(limits.max_zones):
        await client.save_zone(f"z{number}", strip="shelf", name=f"Z{number}", first=0, last=0)
    assert (await opened(hass, entry, "zones", "zone_add")).errors == {"base": "zones_full"}


async def test_a_refusal_names_the_setting_in_everyday_words(hass, entry):
    await enable_all_entities(hass, entry)
    with pytest.raises(ServiceValidationError, match="the strip would draw 18 mA, and its current limit would be only"):
        await call(hass, "number.set_value", "number.desk_current_limit", value=1)
