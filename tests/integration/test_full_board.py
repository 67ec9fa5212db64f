"""A board that is short of memory or flash, or holds as many presets as it can."""

import re

import pytest
from homeassistant.components.recorder.db_schema import MAX_STATE_ATTRS_BYTES, StateAttributes
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.pixel_strip.client import RefusedError
from custom_components.pixel_strip.copies import Kind
from devkit.waiting import wait_for
from tests.client.tampering import overhear, tamper
from tests.integration.acting import act, say
from tests.integration.house import TEXTS, Dialog, add_board, call, enable_all_entities, repairs, turn_on, until_state
from tests.integration.mishaps import OTHER_YAML, copy_now, history, names, preview, reflash, restart
from tests.integration.viewing import Viewer


def description(issue):
    return TEXTS["issues"][issue.translation_key]["description"].format_map(issue.translation_placeholders)


async def with_environment(hass, board, **environment):
    board.environment |= environment
    await board.restart()
    return await add_board(hass, board)


async def test_zones_that_do_not_fit_are_announced_and_come_back_or_are_forgotten(hass, board, entry):
    client = entry.runtime_data.client
    for number in range(32):
        await client.save_zone(f"z{number}", strip="desk", name=f"Z{number}", first=0, last=9)
    await copy_now(hass, entry)
    await reflash(entry, board, OTHER_YAML)
    dialog = await Dialog.repair(hass, "held")
    assert "had no room for 3 zones" in dialog.text
    assert (await dialog.choose("wait")).reason == "kept"
    assert "restore" not in repairs(hass)
    assert hass.states.get("light.z31").state == "unavailable"

    await client.remove_zone("z0")
    await restart(entry, board)
    await until_state(hass, "light.z29", "off")
    dialog = await Dialog.repair(hass, "held")
    assert "had no room for 2 zones" in dialog.text
    assert (await dialog.choose("forget")).finished
    await restart(entry, board)
    assert not {"held", "restore"} & repairs(hass).keys()
    assert hass.states.get("light.z31") is None
    assert any("z31" in names(copy, Kind.ZONE) for copy in history(entry).copies)


async def test_a_small_flash_is_announced_and_says_when_it_is_full(hass, board, hass_ws_client):
    entry = await with_environment(hass, board, PIXEL_STRIP_FLASH_KB="20")
    assert "has only 20 KB" in description(repairs(hass)["small_flash"])
    with pytest.raises(ServiceValidationError, match="storage is too full"):  # noqa: PT012
        for number in range(32):
            await act(hass, "save_preset", name=f"{number:02}{'я' * 31}")
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("zones", "zone_add")
    assert (await dialog.submit(name="я" * 32, to=9, **{"from": 0})).errors == {"base": "no_flash"}
    viewer = await Viewer.connect(hass, hass_ws_client)
    assert "storage is too full" in (await viewer.refusal("save_zone", name="я" * 32, first=0, last=9))["message"]

    await restart(entry, board, lambda board: board.environment.clear())
    assert "small_flash" not in repairs(hass)


async def test_a_copy_that_is_too_large_for_the_flash_is_refused_plainly(hass, board, entry):
    for number in range(32):
        await entry.runtime_data.client.save_preset("desk", f"{number:02}{'я' * 31}")
        await entry.runtime_data.client.save_zone(f"z{number}", strip="desk", name="я" * 32, first=0, last=9)
    await copy_now(hass, entry)

    def shrink(board):
        board.environment["PIXEL_STRIP_FLASH_KB"] = "20"
        for key in board.records.iterdir():
            key.unlink()

    await restart(entry, board, shrink)
    assert (await (await Dialog.repair(hass, "restore")).choose("restore")).reason == "no_flash"
    assert "restore" in repairs(hass)


async def test_a_painting_without_room_is_announced_until_there_is_some(hass, board):
    entry = await with_environment(hass, board, PIXEL_STRIP_FLASH_KB="20")
    client = entry.runtime_data.client
    with pytest.raises(RefusedError):  # noqa: PT012
        for number in range(32):
            await client.save_preset("desk", f"{number:02}{'я' * 31}")
    for number, strip in enumerate(client.state.strips):
        await client.paint(strip, {}, background=(1, 2, number))
    issue = await wait_for(lambda: repairs(hass).get("painting_unsaved"))
    assert "will be gone after a restart" in description(issue)
    assert "An undo may not bring back the painting" in (await preview(hass, entry, await copy_now(hass, entry))).text
    for name in list(client.state.presets):
        await client.remove_preset(name)
    await wait_for(lambda: "painting_unsaved" not in repairs(hass))


@pytest.mark.parametrize(
    ("fitted", "kind", "severity", "words"),
    [
        (60, "low_memory", ir.IssueSeverity.WARNING, "All 60 pixels in use work"),
        (0, "out_of_memory", ir.IssueSeverity.ERROR, "only 0 of the 60 pixels"),
        (59, "out_of_memory", ir.IssueSeverity.ERROR, "only 59 of the 60 pixels"),
    ],
)
async def test_too_little_memory_is_worse_once_pixels_stay_dark(hass, board, fitted, kind, severity, words):
    def shorten(request, reply):
        return re.sub(
            r"fitted_pixels=\d+", f"fitted_pixels={fitted}", reply.replace("fault=0", f"fault={not fitted:d}")
        )

    with tamper(shorten):
        await add_board(hass, board)
    assert repairs(hass).keys() - {"framing"} == {kind}
    assert repairs(hass)[kind].severity is severity
    assert words in description(repairs(hass)[kind])


async def test_a_board_that_starts_short_of_memory_says_so_and_refuses_plainly(hass, board):
    entry = await with_environment(hass, board, PIXEL_STRIP_HEAP_KB="72")
    strip = entry.runtime_data.state.strips["desk"]
    assert strip.pixels <= strip.usable_pixels < strip.max_pixels
    assert repairs(hass).keys() - {"framing"} == {"low_memory"}
    await enable_all_entities(hass, entry)
    with pytest.raises(ServiceValidationError, match="hasn't enough free memory"):
        await call(hass, "number.set_value", "number.desk_pixels", value=strip.max_pixels)

    for answer, length in (("lit", strip.pixels), (None, 45)):
        dialog = await (await Dialog.options(hass, entry, "desk")).choose("length")
        with overhear() as requests:
            await dialog.choose("length_question")
            while dialog.step == "length_question":
                index = int(re.findall(r" index=(\d+)", " ".join(requests))[-1])
                await dialog.choose(answer or ("lit" if index < length else "not_lit"))
        assert dialog.reason == ("no_memory" if answer else None)
        assert entry.runtime_data.state.strips["desk"].pixels == length


async def test_a_want_of_memory_is_spoken_plainly(hass, entry):
    assert await async_setup_component(hass, "conversation", {})
    refusal = "error code=no_memory message=needs%20512%20bytes"
    with tamper(lambda request, reply: refusal if request.startswith("set ") else reply):
        assert await say(hass, "set the desk effect to rainbow") == TEXTS["exceptions"]["no_memory"]["message"]


async def test_128_presets_are_listed_recorded_and_understood(hass, entry, hass_ws_client):
    assert await async_setup_component(hass, "conversation", {})
    presets = [f"{'я' * 30} {number:03}" for number in range(127)] + ["Last one"]
    await turn_on(hass, "light.desk", effect="comet")
    for name in presets:
        await entry.runtime_data.client.save_preset("desk", name)
    with pytest.raises(ServiceValidationError, match="128"):
        await act(hass, "save_preset", name="One more")
    assert set(presets) <= set(hass.states.get("light.shelf").attributes["effect_list"])

    changes = async_capture_events(hass, EVENT_STATE_CHANGED)
    assert await say(hass, "set the shelf effect to last one") == "Set Shelf to Last one."
    await until_state(hass, "light.shelf", "on", effect="Last one")
    recorded = [StateAttributes.shared_attrs_bytes_from_event(event, None) for event in changes]
    # The recorder stores "{}" in place of attributes that are too long.
    assert 2 < min(map(len, recorded)) <= max(map(len, recorded)) < MAX_STATE_ATTRS_BYTES / 8
    viewer = await Viewer.connect(hass, hass_ws_client)
    assert len((await viewer.event(await viewer.subscribe("light")))["presets"]) == 128
