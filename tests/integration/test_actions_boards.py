"""The actions across two boards, and on a board with the first firmware."""

import asyncio
from contextlib import nullcontext

import pytest
from homeassistant.exceptions import ServiceValidationError

from devkit.chips import CHIPS
from devkit.five_strips import PINS, PIXELS
from tests.integration.acting import BLUE, RED, act, add_second_board, light, lit
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import Dialog, add_board, turn_off

BOTH = ["light.desk", "light.desk_2"]


def saved(*entries):
    """Each board's presets, playlists and own palettes."""
    states = [entry.runtime_data.state for entry in entries]
    return [{*s.presets, *s.playlists, *(p.label for p in s.palettes.values() if p.custom)} for s in states]


async def test_what_one_board_has_plays_on_another_and_is_renamed_and_deleted_on_both(hass, entry, start_firmware):
    board, second = await add_second_board(hass, start_firmware)
    far = board.watch(PINS["TZ2812"], CHIPS["TZ2812"], PIXELS)
    await act(hass, "set_effect", rgb_color="red", brightness=255)
    await act(hass, "save_preset", name="Stop", with_brightness=True)
    await act(hass, "save_palette", name="Team", colors="blue 20%, blue", hard_edges=True)
    await act(hass, "save_playlist", name="Advent", steps=[{"preset": "Stop", "duration": 600}])

    await act(hass, "set_effect", BOTH, preset="stop")
    await far.until_all(RED)
    await act(hass, "set_effect", "light.desk_2", effect="gradient", palette="team")
    await far.until_all(BLUE)
    await act(hass, "set_effect", BOTH, effect="advent")
    await far.until_all(RED)
    assert [light(each).playlist for each in (entry, second)] == ["Advent"] * 2

    await act(hass, "rename_preset", BOTH, name="stop", new_name="Halt")
    await act(hass, "save_playlist", BOTH, name="Yule", old_name="advent", steps=[{"effect": "halt", "duration": 9}])
    assert saved(entry, second) == [{"Halt", "Team", "Yule"}] * 2
    await act(hass, "delete_playlist", BOTH, name="yule")
    await act(hass, "delete_preset", "light.desk_2", name="halt")
    await act(hass, "delete_palette", BOTH, name="team")
    assert saved(entry, second) == [set(), set()]


@pytest.mark.parametrize("firmware", [nullcontext, as_first_firmware])
async def test_a_board_that_cannot_take_a_copy_keeps_every_light_as_it_is(hass, board, start_firmware, firmware):
    with firmware():
        entry = await add_board(hass, board)
        _, second = await add_second_board(hass, start_firmware)
        await act(hass, "save_palette", name="Team", colors="red")
        for number in range(16):
            await act(hass, "save_palette", "light.desk_2", name=number, colors="blue")
        with pytest.raises(ServiceValidationError, match='"Team" doesn\'t fit'):
            await act(hass, "set_effect", BOTH, effect="gradient", palette="Team")
        assert not lit(entry) | lit(second)


async def test_an_off_does_not_overtake_an_effect_that_waits_for_its_copy(hass, entry, start_firmware):
    _, second = await add_second_board(hass, start_firmware)
    await act(hass, "set_effect", effect="fire")
    await act(hass, "save_preset", name="Room", with_zones=True)
    starting = hass.async_create_task(act(hass, "set_effect", BOTH, effect="Room"))
    for _ in range(20):  # Enough to ask, and too few to hand over.
        await asyncio.sleep(0)
    assert not starting.done()
    await turn_off(hass, BOTH)
    await starting
    assert saved(second) == [{"Room"}]
    assert not lit(entry) | lit(second)


async def test_the_dialog_lists_a_boards_own_palettes_and_removes_their_copies(hass, entry, start_firmware):
    _, second = await add_second_board(hass, start_firmware)
    await act(hass, "save_palette", name="Team", colors="red, blue")
    await act(hass, "save_palette", "light.desk_2", name="Far", colors="red, blue")
    for palette in ("Far", "Team"):
        await act(hass, "set_effect", BOTH, palette=palette)
    dialog = await (await Dialog.options(hass, entry)).choose("palettes", "palette_remove")
    assert dialog.choices("palette") == {"my_team": "Team"}
    await dialog.submit(palette="my_team")
    assert saved(entry, second) == [{"Far"}] * 2

    await act(hass, "save_palette", name="Brief", colors="red")
    await dialog.choose("done")
    dialog = await (await Dialog.options(hass, entry)).choose("palettes", "palette_remove")
    await act(hass, "delete_palette", name="Brief")
    assert (await dialog.submit(palette="my_brief")).errors == {"base": "refused"}
    assert dialog.placeholders["message"].startswith("There is no palette called")


async def test_an_old_board_advises_an_update_for_each_new_thing_and_takes_the_rest(hass, board):
    with as_first_firmware():
        entry = await add_board(hass, board)
        await act(hass, "save_preset", name="Mine", with_brightness=False, with_zones=False)
        await act(hass, "save_palette", name="Team", colors="red", hard_edges=False)
        await act(hass, "set_pixels", "light.shelf", background="red")
        for action, data in [
            ("set_effect", {"effect": "fire", "colors": "red"}),
            ("set_effect", {"effect": "fire", "background": "black"}),
            ("set_effect", {"effect": "fire", "reverse": True}),
            ("set_effect", {"effect": "fire", "palette": "own_colors"}),
            ("save_preset", {"name": "New", "with_brightness": True}),
            ("save_preset", {"name": "New", "with_zones": True}),
            ("save_preset", {"name": "New", "entity_id": "light.shelf"}),
            ("rename_preset", {"name": "Mine", "new_name": "New"}),
            ("save_palette", {"name": "New", "colors": "red 30%"}),
            ("save_palette", {"name": "New", "colors": "red", "hard_edges": True}),
            ("save_playlist", {"name": "New", "steps": [{"effect": "fire", "duration": 5}]}),
            ("delete_playlist", {"name": "New"}),
        ]:
            with pytest.raises(ServiceValidationError, match=r"too old .* Update the firmware"):
                await act(hass, action, **data)
        assert (saved(entry), lit(entry)) == ([{"Mine", "Team"}], {"shelf"})
        await act(hass, "delete_preset", name="mine")
        await act(hass, "delete_palette", name="team")
        assert saved(entry) == [set()]
