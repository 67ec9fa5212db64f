"""A strip's gaps, in the Settings form and their entity."""

import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.pixel_strip.backup import async_pre_backup
from custom_components.pixel_strip.settings.gaps import typed_field
from devkit.waiting import wait_for
from tests.integration.house import Dialog, add_board, call, enable_all_entities, until_state

ENTITY = "text.desk_gaps"


@pytest.mark.parametrize(
    "typed",
    [
        "20-29, 40",
        " 40;20 - 29, ",
        "20 TO 29 and 40",
        "from 20 to 29, and pixel 40",
        "20\N{EN DASH}29 40",
        "20..25\n26...29\n40-40",
        "020-029\N{FULLWIDTH COMMA}\N{FULLWIDTH DIGIT FOUR}0",
    ],
)
def test_gaps_are_read_as_people_type_them(typed):
    assert typed_field(typed) == "20-29,40-40"


async def settings(hass, entry):
    return await (await Dialog.options(hass, entry, "desk")).choose("settings")


def suggested(dialog):
    return next(key for key in dialog.result["data_schema"].schema if key == "gaps").description["suggested_value"]


async def test_the_form_sets_shows_and_clears_them(hass, board, control):
    entry = await add_board(hass, board)
    assert (await (await settings(hass, entry)).submit(gaps="40, 20 to 29")).finished
    assert (await control.item("strip", "desk"))["gaps"] == "20-29,40-40"
    dialog = await settings(hass, entry)
    assert suggested(dialog) == "20-29, 40"
    # The browser leaves an emptied text out.
    assert (await dialog.submit()).finished
    assert (await control.item("strip", "desk"))["gaps"] == ""


async def test_the_form_says_what_is_wrong_and_keeps_what_was_typed(hass, board, control):
    dialog = await settings(hass, await add_board(hass, board))
    for typed, said in {
        "20-29, hob": '"hob" is not a gap',
        "1.5": '"1.5" is not a gap',
        "-4": '"-4" is not a gap',
        "1," * 100_000: "is not a gap",
        "29-20": "from 29 to 20 ends before it starts",
        "1 3 5 7 9 11 13 15 17": "at most 8 gaps",
        "50-60": "pixels are 0 to 59",
        "99999": "pixels are 0 to 59",
    }.items():
        await dialog.submit(gaps=typed, reverse=True)
        assert dialog.errors == {"gaps": "refused_value"}
        assert said in dialog.result["description_placeholders"]["message"]
        assert suggested(dialog) == typed
    dialog.close()
    assert (await control.item("strip", "desk"))["changed"] == ""


async def test_the_entity_sets_them_and_a_copy_brings_them_back(hass, board):
    entry = await add_board(hass, board)
    await enable_all_entities(hass, entry)
    await call(hass, "text.set_value", ENTITY, value="None")
    await call(hass, "text.set_value", ENTITY, value="5 to 9, 1")
    with pytest.raises(ServiceValidationError, match="0 to 59"):
        await call(hass, "text.set_value", ENTITY, value="60")
    assert hass.states.get(ENTITY).state == "1, 5-9"

    await async_pre_backup(hass)
    await board.stop()
    await until_state(hass, ENTITY, "unavailable")
    for record in list(board.records.iterdir()):
        record.unlink()
    await board.start()
    assert (await (await Dialog.repair(hass, "restore")).choose("restore")).finished
    await wait_for(lambda: entry.runtime_data.available)
    await until_state(hass, ENTITY, "1, 5-9")
