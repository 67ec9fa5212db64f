"""Dialogs whose board, strip, palette or copy changes or goes while they are open."""

from unittest.mock import patch

from tests.client.tampering import tamper
from tests.integration.house import Dialog, repairs
from tests.integration.mishaps import OTHER_YAML, history, preview, reflash, restart, wipe
from tests.integration.test_copies_restore import rewritten


async def test_the_options_of_an_entry_that_is_not_loaded_say_so(hass, entry):
    await hass.config_entries.async_unload(entry.entry_id)
    assert (await Dialog.options(hass, entry)).reason == "not_loaded"


async def test_a_strips_dialog_ends_if_the_strip_leaves_the_yaml(hass, board, entry):
    dialog = await Dialog.options(hass, entry, "window")
    await reflash(entry, board, OTHER_YAML)
    assert (await dialog.choose("settings")).reason == "gone"


async def test_a_palette_that_is_removed_while_it_is_edited_is_not_made_again(hass, entry):
    client = entry.runtime_data.client
    await client.save_palette("mine", "Mine", [(1, 2, 3), (4, 5, 6)])
    dialog = await (await Dialog.options(hass, entry)).choose("palettes", "palette_pick")
    await dialog.submit(palette="mine")
    await client.remove_palette("mine")
    assert (await dialog.submit(name="Mine", colors="red, blue")).reason == "gone"
    assert "mine" not in client.state.palettes


async def test_a_colour_order_that_is_refused_is_still_told_and_can_be_saved_again(hass, entry):
    def refuse(request, reply):
        return "error code=flash_failed message=no" if request.startswith("configure") else reply

    dialog = await (await Dialog.options(hass, entry, "desk")).choose("order", "saw_blue", "saw_red")
    with tamper(refuse):
        await dialog.choose("saw_blue")
    assert (dialog.step, dialog.placeholders["order"]) == ("order_unsaved", "BRG")
    await entry.runtime_data.client.reset_settings("desk")  # Only the reply was a refusal.
    assert (await dialog.choose("order_save")).step == "order_found"
    assert entry.runtime_data.state.strips["desk"].color_order == "BRG"


async def test_the_undo_of_a_restore_that_was_then_refused_is_gone(hass, entry, lived_in):
    client, menus = entry.runtime_data.client, []
    import_record = client.import_record

    async def open_the_options_meanwhile(record):
        menus.append(await Dialog.options(hass, entry))
        await import_record(record)

    dialog = await preview(hass, entry, rewritten(entry, lived_in, b"format=2", b"format=99"))
    with patch.object(client, "import_record", open_the_options_meanwhile):
        assert (await dialog.submit()).errors == {"base": "too_new"}
    assert (await menus[0].choose("undo")).reason == "gone"


async def test_a_repair_that_was_done_in_another_tab_ends_when_its_page_is_reloaded(hass, board, entry, lived_in):
    await restart(entry, board, wipe)
    first, second = await Dialog.repair(hass, "restore"), await Dialog.repair(hass, "restore")
    assert (await second.choose("afresh")).finished
    first.result = await first.manager.async_configure(first.result["flow_id"])
    assert first.finished
    assert (history(entry).offered, entry.runtime_data.state.zones) == (None, {})
    assert "restore" not in repairs(hass)
