"""Own effects belong to the house: any board is handed one, and its replica follows."""

import re

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.compiler import compile_effect
from custom_components.pixel_strip.library import async_source_of
from tests.client.tampering import tamper
from tests.integration.acting import BLUE, GREEN, RED, act, add_zone
from tests.integration.house import turn_on, until_state
from tests.integration.joining import JOINED, PARTS, STAIRS
from tests.integration.looking import restore, snapshot
from tests.integration.neighbours import add_neighbours, refused
from tests.integration.test_card_library import colors_in, frames_of
from tests.integration.viewing import Viewer
from tests.integration.writing import ALL_BLUE, ALL_GREEN, ALL_RED, BAR, MAGENTA, bar, delete_effect, own, save_effect


async def test_it_is_handed_over_and_replicas_follow_edits_and_deletions(hass, hass_ws_client, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    viewer = await Viewer.connect(hass, hass_ws_client)
    for name, source in (("Glow", ALL_RED), ("Bar", BAR), ("In zone", ALL_BLUE), ("In step", ALL_GREEN)):
        await save_effect(hass, name, source)
    await first.runtime.client.draft("draft_1", compile_effect(ALL_RED).program, label="Secret")
    await first.act("set_effect", effect="Bar", sliders={"Bar length": 30})
    await first.act("save_preset", name="Half")
    await first.play("off", rgb_color=RED)
    await turn_on(hass, await add_zone(hass, first.entry, "Nook", 0, 9), effect="In zone")
    await first.act("save_preset", name="Room", with_zones=True)
    await first.save_playlist("Round", "In step")
    assert second.menu[:8] == ["off", "Round", "Half", "Room", "Bar", "Glow", "In step", "In zone"]

    async def described():
        event = await viewer.event(await viewer.subscribe("light", second.light))
        return {effect["label"]: effect for effect in event["effects"] if effect["custom"]}, event["sliders"]

    effects, _ = await described()
    assert effects.keys() == {"Glow", "Bar", "In zone", "In step"}
    assert await viewer.ask("find_effect", second.light, name=" glow") == {"effect": "Glow"}
    assert await viewer.ask("find_effect", second.light, name="Half") == {"effect": None}
    assert await colors_in(viewer, "my_glow", second.light) == {RED}
    assert await frames_of(viewer, "Half", second.light) == [[RED] * 20]
    await save_effect(hass, "Glow", ALL_BLUE, entity_id=second.light)
    assert await colors_in(viewer, "my_glow", second.light) == {BLUE}
    assert (await described())[0]["Glow"]["version"] != effects["Glow"]["version"]
    assert own(second.state) == []

    for name, picture in (("glow", BLUE), ("Round", GREEN), ("Half", bar(30))):
        await second.play(name, brightness=255)
        await second.wire.until_all(picture)
    length = {"label": "Bar length", "least": 0, "most": 60, "default": 10, "step": 1, "value": 30}
    assert (await described())[1][0] == length
    await second.play("Room")
    await second.wire.until_all([BLUE] * 10 + [RED] * 50)
    assert own(second.state) == own(first.state)
    assert 'The preset "Room" uses the effect "In zone"' in await refused(delete_effect(hass, "In zone"))

    await second.play("Glow")
    await save_effect(hass, "Glow", ALL_GREEN)
    await second.wire.until(lambda pixels: pixels[-1] == GREEN)
    await second.act("save_preset", name="Theirs")
    assert 'The preset "Theirs" uses' in await refused(delete_effect(hass, "Glow"))
    await second.act("delete_preset", name="Theirs")
    await second.leave()
    await save_effect(hass, "Glow", ALL_RED)
    await first.act("delete_preset", name="Half")
    await delete_effect(hass, "Bar")
    await second.come_back()
    await second.wire.until(lambda pixels: pixels[-1] == RED)
    assert (own(second.state), list(second.state.presets)) == (["Glow", "In step", "In zone"], ["Room"])

    # A replica has the source too, and takes over from a board that is gone for good.
    await first.leave()
    assert await async_source_of(second.runtime.library, "Glow") == ALL_RED
    assert "is kept on Board 1" in await refused(save_effect(hass, "Glow", ALL_BLUE))
    await hass.config_entries.async_set_disabled_by(first.entry.entry_id, ConfigEntryDisabler.USER)
    await save_effect(hass, "Glow", ALL_BLUE)
    await second.wire.until(lambda pixels: pixels[-1] == BLUE)
    assert second.state.effects["my_glow"].origin == 0


async def test_a_joined_light_across_boards_shows_it_as_one(hass, joined_lounge):
    lounge = joined_lounge
    assert await async_setup_component(hass, "scene", {})
    await save_effect(hass, "Bar", BAR)
    await act(hass, "set_effect", JOINED, effect="bar", sliders={"Bar length": 17}, brightness=255)
    await lounge.until(bar(17, pixels=42))
    await until_state(hass, JOINED, "on", effect="Bar", sliders={"Bar length": 17, "Blue": 0}, parts_left=[])
    await snapshot(hass, "all", [JOINED, *PARTS])
    await act(hass, "set_effect", STAIRS, sliders={"Blue": 1})
    await until_state(hass, JOINED, "on", parts_left=[STAIRS])
    await act(hass, "set_effect", JOINED, sliders={"Bar length": 30})
    await lounge.until(bar(30, pixels=42))
    await restore(hass, "all")
    await lounge.until(bar(17, pixels=42))
    await until_state(hass, JOINED, "on", parts_left=[])

    await lounge.second.leave()
    await act(hass, "set_effect", JOINED, sliders={"Blue": 1})
    await lounge.restart_home_assistant()
    await lounge.second.board.start()
    await hass.config_entries.async_reload(lounge.second.entry.entry_id)
    await lounge.until(bar(17, MAGENTA, 42))
    await act(hass, "save_preset", JOINED, name="Pink")
    await turn_on(hass, JOINED, rgb_color=GREEN)
    await turn_on(hass, JOINED, effect="Pink")
    await lounge.until(bar(17, MAGENTA, 42))
    await act(hass, "delete_preset", name="Pink")
    await delete_effect(hass, "Bar")
    await until_state(hass, JOINED, "on", effect="off", parts_left=[])

    # A board with an older firmware is offered none, and neither is a joined light with a part on it.
    await save_effect(hass, "Glow", ALL_RED)
    await lounge.first.play("Glow")
    await lounge.first.act("save_preset", name="Warm")
    await lounge.first.save_playlist("Round", "Glow")
    with tamper(lambda _, reply: re.sub(r",programs\b", "", reply), lounge.second.board.port):
        await hass.config_entries.async_reload(lounge.second.entry.entry_id)
        for light in (lounge.second.light, JOINED):
            assert "Glow" not in hass.states.get(light).attributes["effect_list"]
            for name in ("Glow", "Warm", "Round"):
                assert f'too old for "{name}"' in await refused(turn_on(hass, light, effect=name))
            assert 'too old for "Warm"' in await refused(act(hass, "set_effect", light, preset="Warm"))
        assert lounge.light(JOINED).effect == "off"


async def test_a_full_board_drops_a_replica_and_a_new_effect_goes_where_there_is_room(hass, start_firmware):
    first, second = await add_neighbours(hass, start_firmware, 2)
    blob = compile_effect(ALL_RED).blob
    for number in range(31):
        await first.runtime.client.save_effect(f"my_{number}", str(number), blob)
    await save_effect(hass, "Green", ALL_GREEN, entity_id=second.light)
    await first.play("Green", brightness=255)
    await save_effect(hass, "Blue", ALL_BLUE)
    assert own(second.state) == ["Blue", "Green"]
    assert "already has 32 effects of yours" in await refused(first.play("Blue"))
    assert "already has 32 effects of yours" in await refused(save_effect(hass, "New", BAR, entity_id=first.light))
    await first.play("0")
    await first.play("Blue")
    await first.wire.until_all(BLUE)
    await first.play("0")
    await save_effect(hass, "New", BAR, entity_id=first.light)
    assert own(first.state)[31:] == ["New"]

    # Two boards that were set up apart may each have an original. Saving makes them one.
    await second.runtime.client.save_effect("my_other", "new", blob)
    await second.play("New", brightness=255)
    await save_effect(hass, "New", ALL_GREEN)
    await second.wire.until_all(GREEN)
    await delete_effect(hass, "my_new")
    assert (len(own(first.state)), own(second.state)) == (31, ["Blue", "Green"])

    await second.save_playlist("Count", "1")
    await second.play("Count")
    await second.wire.until_all(RED)
    await first.runtime.client.save_effect("my_2", "2", compile_effect(ALL_RED).program)
    assert 'no readable text for "2"' in await refused(async_source_of(first.runtime.library, "2"))
