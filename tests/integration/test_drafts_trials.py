"""A draft on trial on a light: it follows the editor, and ends with the light as it was."""

from dataclasses import replace

import pytest

from custom_components.pixel_strip.drafts import keeper
from devkit.proxy import Proxy
from devkit.waiting import wait_for
from tests.client.tampering import overhear, tamper
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, add_zone, light, lit, shows_rainbow
from tests.integration.editing import Writer, plain
from tests.integration.house import add_board, turn_off, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS
from tests.integration.test_card_editor import BAR, drafts_on

YELLOW = (255, 255, 0)


@pytest.fixture(autouse=True)
def _quick_repairs(monkeypatch):
    monkeypatch.setattr(keeper, "REST_S", 0.05)


async def start(editor, source=None, **fields):
    await editor.update(trying=True, **fields, **({"source": source} if source else {}))
    await editor.event(trying=True)


async def test_a_trial_follows_the_editor_and_leaves_the_light_as_it_was(hass, hass_ws_client, entry, desk):
    writer = await Writer.connect(hass, hass_ws_client)
    editor = await writer.edit()
    before = light(entry)
    await start(editor, BAR, name="  My\ttank " + "é" * 99)
    await desk.until(lambda pixels: pixels == [RED] * 30 + [BLACK] * 30)
    await until_state(hass, "light.desk", "on", effect="My tank " + "é" * 28)
    await editor.update(sliders={"Füll level": 1})
    await desk.until_all(RED)
    await editor.update(source="def pixel(p): return", sliders={"Füll level": 0})
    await desk.until_dark()
    await act(hass, "save_palette", name="Team", colors="lime")
    await editor.update(source="def pixel(p): return palette(0) * p.intensity", palette="Team", intensity=100)
    await desk.until_all(GREEN)
    # A program that the board refuses leaves the one before.
    with tamper(lambda request, reply: "error code=no_memory" if request.startswith("draft ") else reply):
        assert "memory" in await writer.error("update_draft", draft=editor.id, source=BAR)
    assert (await editor.update(trying=False))["sliders"] == []
    await editor.event(trying=False)
    await desk.until_dark()
    assert light(entry) == before
    # A start that seems to have failed is undone, whatever the board made of it.
    with tamper(lambda request, reply: "error code=no_memory" if request.startswith("set ") else reply):
        assert "memory" in await writer.error("update_draft", draft=editor.id, trying=True)
    await desk.until_dark()
    assert light(entry) == before

    await turn_on(hass, "light.desk", effect="rainbow")
    await act(hass, "set_effect", speed=20, reverse=True)
    before = light(entry)
    await start(editor, plain(0, 0, 1))
    await desk.until_all(BLUE)
    await turn_off(hass, "light.desk")
    await editor.event(trying=False)
    assert light(entry) == replace(before, on=False)

    await start(editor)
    await turn_on(hass, "light.desk", effect="off", rgb_color=YELLOW)
    await editor.event(trying=False)
    await editor.update(source=plain(1, 0, 0), speed=99)
    await editor.until_preview(RED)
    await desk.until_all(YELLOW)
    assert (light(entry).on, light(entry).effect) == (True, "off")

    # A strip whose zones hide all of it, and then one of those zones.
    left, right = await add_zone(hass, entry, "Left", 0, 29), await add_zone(hass, entry, "Right", 30, 59)
    await turn_on(hass, [left, right], rgb_color=GREEN)
    before = entry.runtime_data.state.lights
    await start(editor)
    await desk.until_all(RED)
    await editor.close()
    await desk.until_all(GREEN)
    await wait_for(lambda: entry.runtime_data.state.lights == before, lambda: f"{before}")
    await start(await writer.edit(right), BAR)
    await desk.until(lambda pixels: pixels == [GREEN] * 30 + [RED] * 15 + [BLACK] * 15)
    await writer.socket.close()
    await desk.until_all(GREEN)
    await wait_for(lambda: not drafts_on(entry), "the draft to go")


async def test_a_trial_outlives_a_lost_connection_and_ends_with_a_restart_or_its_entry(
    hass, hass_ws_client, board, desk, monkeypatch
):
    monkeypatch.setattr(keeper, "RENEW_S", 0.1)
    async with Proxy(board.port) as proxy:
        entry = await add_board(hass, proxy)
        runtime = entry.runtime_data

        async def lose_connection():
            await proxy.stop()
            await wait_for(lambda: not runtime.available, "the board to go")

        async def connect_again():
            await proxy.start()
            runtime.client.backoff.wake()

        writer = await Writer.connect(hass, hass_ws_client)
        editor = await writer.edit()
        await start(editor, plain(1, 0, 0))
        with overhear() as requests:
            await wait_for(
                lambda: any(each.startswith("draft ") and "program=" not in each for each in requests), "renewal"
            )
        await lose_connection()
        assert await writer.error("update_draft", draft=editor.id, source=plain(0, "p.intensity", 0), intensity=100)
        await connect_again()
        await desk.until_all(GREEN)

        await lose_connection()
        assert await writer.error("update_draft", draft=editor.id, trying=False)
        await editor.event(trying=False)
        assert await writer.error("update_draft", draft=editor.id, trying=True)
        await connect_again()
        await desk.until_dark()
        await editor.until_preview(GREEN)

        await start(editor)
        await board.restart()
        runtime.client.backoff.wake()
        await editor.event(trying=False)
        assert not lit(entry)

        await start(editor)
        await desk.until_all(GREEN)
        assert await hass.config_entries.async_unload(entry.entry_id)
        await editor.event(ended=True)
        await desk.until_dark()


async def test_a_trial_spans_the_boards_of_a_joined_light(hass, hass_ws_client, joined_lounge):
    lounge = joined_lounge

    def lights():
        return [lounge.light(each) for each in (*PARTS, JOINED)]

    async def until_as(before):
        await wait_for(lambda: lights() == before, lambda: f"{before}; they are {lights()}")
        await lounge.until_caught_up()
        assert lights() == before

    writer = await Writer.connect(hass, hass_ws_client)
    editor = await writer.edit(JOINED)
    # It has had no command yet, and a part has a look of its own.
    await turn_on(hass, STAIRS, rgb_color=BLUE)
    before = lights()
    await start(editor, BAR)
    await lounge.until([RED] * 21 + [BLACK] * 21)
    await until_state(hass, JOINED, "on", effect="draft")
    assert len(frames := (await editor.clip())["frames"]) == 42 * 4, frames
    await editor.update(sliders={"Füll level": 1})
    await lounge.until(RED)
    await editor.update(trying=False)
    await lounge.until([BLACK] * 13 + [BLUE] * 7 + [BLACK] * 22)
    await until_as(before)

    await turn_on(hass, JOINED, effect="rainbow")
    await lounge.until_caught_up()
    before = lights()
    await lounge.second.act("save_palette", name="Team", colors="lime")
    hass.states.async_set("input_boolean.lit", "on")
    await start(editor, 'lit = entity("input_boolean.lit")\ndef pixel(p): return wheel(p.time) * lit', palette="Team")
    await lounge.until(GREEN)
    assert len({(each.beat, each.start_us) for each in lights()}) == 1
    await lounge.second.leave()
    await editor.update(source='lit = entity("input_boolean.lit")\n' + plain(0, 0, "lit"))
    await lounge.until(BLUE, DESK, KITCHEN)
    await lounge.second.come_back()
    await lounge.until(BLUE)
    await editor.update(trying=False)
    await lounge.until(shows_rainbow)
    await until_as(before)

    await start(editor)
    await turn_off(hass, JOINED)
    await editor.event(trying=False)
    await lounge.until_caught_up()
    assert {(each.on, each.effect) for each in lights()} == {(False, "rainbow")}

    await start(editor)
    await turn_on(hass, JOINED, effect="off", rgb_color=WHITE)
    await editor.event(trying=False)
    await lounge.until_caught_up()
    await lounge.until(WHITE)

    # With both boards restarted, nothing is left of the trial.
    await start(editor)
    for each in (lounge.first, lounge.second):
        await each.leave()
    assert "be reached" in await writer.error("update_draft", draft=editor.id, speed=10)
    for each in (lounge.first, lounge.second):
        await each.come_back()
    await editor.event(trying=False)
    await lounge.until(WHITE)
    await until_state(hass, JOINED, "on", effect="off")

    await start(editor)
    await lounge.until(BLUE)
    assert await hass.config_entries.async_unload(lounge.entry.entry_id)
    await editor.event(ended=True)
    await lounge.until(WHITE)
