"""A board that goes and comes back, and one that talks nonsense."""

import asyncio
import logging

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from devkit.proxy import Proxy
from devkit.waiting import wait_for
from tests.client.tampering import tamper
from tests.integration.house import Dialog, add_board, repairs, turn_on, until_state

DESK = "light.desk"


def warnings(caplog):
    return [
        record.getMessage()
        for record in caplog.records
        if record.levelno >= logging.WARNING and record.name.startswith(("custom_components", "aioesphomeapi"))
    ]


async def test_a_board_that_is_gone_is_unavailable_with_one_log_line_and_comes_back(hass, board, entry, desk, caplog):
    runtime = entry.runtime_data
    board.kill()
    await until_state(hass, DESK, "unavailable")
    first = runtime.client.error
    await wait_for(lambda: runtime.client.error is not first, "another try to connect")
    with pytest.raises(HomeAssistantError, match="The board can't be reached"):
        await hass.data["light"].get_entity(DESK).async_turn_on()
    assert (await Dialog.options(hass, entry)).reason == "not_loaded"
    assert len(warnings(caplog)) == 1, warnings(caplog)

    await board.start()
    await until_state(hass, DESK, "off")
    await turn_on(hass, DESK, rgb_color=(0, 255, 0), brightness=255)
    await desk.until_all((0, 255, 0))
    assert entry.runtime_data is runtime


async def test_a_silent_link_fails_commands_and_then_catches_up(hass, board, control):
    async with Proxy(board.port) as link:
        await add_board(hass, link)
        link.go_silent()
        with pytest.raises(HomeAssistantError, match="can't be reached"):
            await turn_on(hass, "light.window")
        await until_state(hass, DESK, "unavailable")
        await control.set("desk", on=1, brightness=42)
        link.recover()
        await until_state(hass, DESK, "on", brightness=42)


async def test_a_board_that_was_away_at_the_start_is_set_up_when_it_comes(hass, board, entry):
    board.kill()
    await hass.config_entries.async_reload(entry.entry_id)
    assert entry.state is ConfigEntryState.SETUP_RETRY
    entry.async_cancel_retry_setup()  # Home Assistant's own retry is not what is tested.
    await board.start()
    await until_state(hass, DESK, "off")


async def test_a_colour_survives_a_power_cut(hass, board, entry, desk):
    saves = entry.runtime_data.state.storage.saves
    await turn_on(hass, DESK, rgb_color=(255, 0, 255), brightness=255)
    await wait_for(lambda: entry.runtime_data.state.storage.saves > saves)
    board.kill()
    await until_state(hass, DESK, "unavailable")
    await board.start()
    await desk.until_all((255, 0, 255))
    await until_state(hass, DESK, "on", rgb_color=(255, 0, 255))


async def test_reloading_leaves_no_connection_or_task_behind(hass, board):
    async with Proxy(board.port) as link:
        entry = await add_board(hass, link)
        entities = set(er.async_get(hass).entities)
        await hass.config_entries.async_unload(entry.entry_id)
        await wait_for(lambda: link.connections == 0)
        tasks = len(asyncio.all_tasks())
        for _ in range(3):
            await hass.config_entries.async_reload(entry.entry_id)
        await hass.config_entries.async_unload(entry.entry_id)
        await wait_for(lambda: link.connections == 0 and len(asyncio.all_tasks()) <= tasks)
        assert set(er.async_get(hass).entities) == entities


async def test_nonsense_is_a_clear_error_and_home_assistant_carries_on(hass, entry, caplog):
    caplog.set_level("DEBUG", "custom_components.pixel_strip")
    with (
        tamper(lambda request, reply: "<html>" if request.startswith("set") else reply),
        pytest.raises(HomeAssistantError, match="The board's answer can't be read"),
    ):
        await turn_on(hass, DESK)
    assert "the reply starts with '<html>'" in caplog.text
    await turn_on(hass, DESK, brightness=9)
    assert hass.states.get(DESK).attributes["brightness"] == 9


@pytest.mark.parametrize(
    ("versions", "kind"), [("protocol=3 oldest=2", "integration_too_old"), ("protocol=0 oldest=0", "firmware_too_old")]
)
async def test_a_protocol_mismatch_raises_a_repair_until_it_is_mended(hass, board, entry, versions, kind):
    with tamper(lambda request, reply: reply.replace("protocol=1 oldest=1", versions)):
        await board.restart()
        await wait_for(lambda: kind in repairs(hass))
        dialog = await (await Dialog.config(hass)).submit(host=board.host, port=board.port)
        assert dialog.errors == {"base": kind}
        await hass.config_entries.async_reload(entry.entry_id)
        assert entry.state is ConfigEntryState.SETUP_RETRY
        assert kind in repairs(hass)
    await hass.config_entries.async_reload(entry.entry_id)
    assert kind not in repairs(hass)


@pytest.mark.parametrize(
    ("sound", "broken", "kind"), [("fault=0", "fault=1", "fault"), ("state=ok", "state=failing", "storage_failing")]
)
async def test_a_fault_that_the_board_reports_raises_a_repair(hass, board, sound, broken, kind):
    with tamper(lambda request, reply: reply.replace(sound, broken)):
        entry = await add_board(hass, board)
    assert kind in repairs(hass)
    assert hass.states.get(DESK).state == ("unavailable" if kind == "fault" else "off")
    await hass.config_entries.async_remove(entry.entry_id)
    assert not repairs(hass)
