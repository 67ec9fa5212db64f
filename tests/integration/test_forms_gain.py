"""The settings form, when a change of chip bears on the gain."""

from tests.integration.house import Dialog


async def test_a_change_to_a_chip_without_a_gain_stores_no_gain(hass, entry):
    assert entry.runtime_data.state.strips["shelf"].chip == "TX1816"
    dialog = await (await Dialog.options(hass, entry, "shelf")).choose("settings")
    assert (await dialog.submit(chip="TZ2812")).finished
    shelf = entry.runtime_data.state.strips["shelf"]
    assert shelf.chip == "TZ2812"
    assert "gain" not in shelf.changed
