"""Presets and the user's palettes."""

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.service import async_get_all_descriptions

from tests.integration.acting import BLUE, RED, act, add_second_board, light, shows_rainbow
from tests.integration.house import turn_on, until_state


async def test_a_preset_is_saved_listed_recalled_replaced_and_deleted(hass, entry, desk):
    name = 'Café "{night}" 100% 🎬'
    await act(hass, "set_effect", "light.shelf", effect="rainbow", speed=20, intensity=60, rgb_color="blue")
    await act(hass, "save_preset", "light.shelf", name=f" {name} ")
    assert name in hass.states.get("light.desk").attributes["effect_list"]

    await turn_on(hass, "light.desk", effect=name.upper())
    await desk.until(shows_rainbow)
    await until_state(hass, "light.desk", "on", effect=name)
    assert (light(entry).speed, light(entry).intensity, light(entry).color.rgb) == (20, 60, BLUE)

    await act(hass, "set_effect", "light.shelf", effect="off", rgb_color="red")
    await act(hass, "save_preset", "light.shelf", name="cafe night 100 🎬")
    assert list(entry.runtime_data.state.presets) == [name]
    await act(hass, "set_effect", preset=name.lower())
    await desk.until_all(RED)

    await act(hass, "delete_preset", ["light.desk", "light.shelf"], name=name.lower())
    assert name not in hass.states.get("light.desk").attributes["effect_list"]


async def test_a_name_that_only_looks_like_another_replaces_and_deletes_nothing(hass, entry, desk):
    firsts, seconds = ["Level 1.5", "パス", "Team"], ["Level 15", "バス", "My team"]
    for names, color in ((firsts, "red"), (seconds, "blue")):
        await act(hass, "set_effect", rgb_color=color)
        for name in names:
            for action in ("delete_preset", "delete_palette"):
                with pytest.raises(ServiceValidationError, match="There is no"):
                    await act(hass, action, name=name)
            await act(hass, "save_preset", name=name)
            await act(hass, "save_palette", name=name, colors=[color, color])
    for first, second in zip(firsts, seconds, strict=True):
        await turn_on(hass, "light.desk", effect=first.lower())
        await desk.until_all(RED)
        await act(hass, "set_effect", effect="gradient", palette=second.lower())
        await desk.until_all(BLUE, tolerance=1)
        await act(hass, "set_effect", effect="gradient", palette=first.lower())
        await desk.until_all(RED, tolerance=1)
        await turn_on(hass, "light.desk", effect=second.lower())
        await desk.until_all(BLUE)


async def test_a_preset_and_a_palette_with_a_built_in_name_are_still_played_and_replaced(hass, entry, desk):
    # The board itself takes these, so they stand for names that later firmware has taken too.
    client = entry.runtime_data.client
    await client.save_preset("desk", "Starry-night")
    await client.save_palette("my_ocean", "Ocean", [BLUE, BLUE])
    await act(hass, "set_effect", "light.shelf", rgb_color="blue")
    await act(hass, "save_preset", "light.shelf", name="Starry night")
    await act(hass, "save_palette", name="ocean", colors="red, red")
    assert list(entry.runtime_data.state.presets) == ["Starry-night"]
    await turn_on(hass, "light.desk", effect="starry night")
    await desk.until_all(BLUE)
    await act(hass, "set_effect", effect="gradient", palette="ocean")
    await desk.until_all(RED, tolerance=1)


async def test_a_preset_that_cannot_be_saved_says_why(hass, entry):
    await act(hass, "show_progress", "light.stairs", percent=5)
    await act(hass, "set_effect", "light.shelf", effect="fire")
    for target, name, message in [
        ("light.desk", "Colour-Wipe", "already means an effect"),
        ("light.desk", "Zones", "already means an effect"),
        ("light.desk", "Stream", "already means an effect"),
        ("light.desk", "é" * 33, "room for 64 plain letters"),
        ("light.desk", "two\nlines", "on one line"),
        ("light.stairs", "Bar", r"light\.stairs shows a progress bar"),
        (["light.desk", "light.shelf"], "Both", "look different"),
    ]:
        with pytest.raises(ServiceValidationError, match=message):
            await act(hass, "save_preset", target, name=name)
    assert not entry.runtime_data.state.presets


async def test_a_full_board_keeps_another_from_saving_and_can_still_replace(hass, entry, start_firmware):
    _, second = await add_second_board(hass, start_firmware)
    for number in range(128):
        await act(hass, "save_preset", "light.desk_2", name=number)
    for number in range(16):
        await act(hass, "save_palette", "light.desk_2", name=number, colors="red")
    both = ["light.desk", "light.desk_2"]
    with pytest.raises(ServiceValidationError, match="already has 128 presets"):
        await act(hass, "save_preset", both, name="One more")
    with pytest.raises(ServiceValidationError, match="already has 16 palettes"):
        await act(hass, "save_palette", both, name="One more", colors="red")
    assert not entry.runtime_data.state.presets
    assert not any(palette.custom for palette in entry.runtime_data.state.palettes.values())
    await act(hass, "save_preset", both, name="7")
    assert (len(entry.runtime_data.state.presets), len(second.runtime_data.state.presets)) == (1, 128)


async def test_a_palette_is_saved_used_changed_and_deleted(hass, entry, desk):
    await act(hass, "save_palette", name="Équipe", colors=["red", "#ff0000"])
    await act(hass, "set_effect", effect="gradient", palette="equipe")
    await desk.until_all(RED, tolerance=1)
    await act(hass, "save_palette", name="EQUIPE", colors="blue, blue")
    await desk.until_all(BLUE, tolerance=1)
    await act(hass, "delete_palette", name="équipe")
    assert light(entry).palette == "default"

    for action, data, message in [
        ("delete_palette", {"name": "équipe"}, 'no palette called "équipe"'),
        ("delete_palette", {"name": "ocean"}, '"Ocean" is a built-in palette'),
        ("save_palette", {"name": "OCEAN", "colors": "red"}, '"Ocean" is a built-in palette'),
        ("save_palette", {"name": "Long", "colors": ["red"] * 17}, "at most 16 colours"),
    ]:
        with pytest.raises(ServiceValidationError, match=message):
            await act(hass, action, **data)


async def test_the_editor_offers_what_the_boards_have(hass, entry):
    async def offered(action, field):
        selector = (await async_get_all_descriptions(hass))["pixel_strip"][action]["fields"][field]["selector"]
        return {option["label"] for option in selector["select"]["options"]} if "select" in selector else None

    assert await offered("delete_preset", "name") is None
    await act(hass, "save_preset", name="Movie")
    await act(hass, "save_palette", name="Team", colors="red")
    assert await offered("delete_preset", "name") == await offered("set_effect", "preset") == {"Movie"}
    assert await offered("delete_palette", "name") == {"Team"}
    assert await offered("set_effect", "palette") > {"Team", "Ocean"}
    assert await offered("set_effect", "effect") & {"None", "Colour wipe", "Picture"} == {"None", "Colour wipe"}
    assert await offered("save_preset", "name") is None
    await hass.config_entries.async_unload(entry.entry_id)
    assert await offered("set_effect", "effect") is None
