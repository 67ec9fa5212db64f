"""Playlists and other boards' names, by Assist, by an LLM's tools and by Google Assistant."""

import pytest
from homeassistant.components.google_assistant import GOOGLE_ASSISTANT_SCHEMA
from homeassistant.components.google_assistant.http import GoogleConfig
from homeassistant.components.google_assistant.smart_home import async_handle_message
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.setup import async_setup_component

from tests.integration.acting import BLUE, RED, act, add_second_board, add_zone, light, lit, put_in_area, say
from tests.integration.house import turn_off
from tests.integration.playing import ROOM, save_plain, save_playlist, save_room
from tests.integration.test_voice_llm import assist_api, use
from tests.integration.test_voice_names import is_taken


@pytest.fixture(autouse=True)
async def _advent(hass, entry):
    assert await async_setup_component(hass, "conversation", {})
    await save_plain(hass, "Cherry", RED)
    await save_plain(hass, "Sky", BLUE)
    await save_playlist(hass, "Advent", "Cherry", "Sky", "snow")


async def test_a_playlist_is_started_stepped_through_named_and_stopped(hass, entry, desk):
    assert await say(hass, "play advent on the desk") == "Set Desk to Advent."
    await desk.until_all(RED)
    assert await say(hass, "what is playing on the desk") == "Desk shows Cherry, from the playlist Advent."
    assert await say(hass, "reverse the effect") == "No effect is running on Desk."
    assert await say(hass, "next effect on the desk") == "Set Desk to Sky, from the playlist Advent."
    await desk.until_all(BLUE)
    assert await say(hass, "skip to the next step on the desk") == "Set Desk to Snow, from the playlist Advent."
    assert await say(hass, "make the desk faster") == "Sped up Desk. That is only for this step of the playlist."
    assert await say(hass, "which playlist is on the desk") == "Desk shows Snow, from the playlist Advent."
    assert await say(hass, "previous on the desk") == "Set Desk to Sky, from the playlist Advent."
    await desk.until_all(BLUE)
    assert await say(hass, "stop advent on the shelf") == "Advent isn't playing on Shelf."
    assert await say(hass, "stop the playlist on the desk") == "Stopped the playlist on Desk."
    assert (light(entry).playlist, lit(entry)) == ("", {"desk"})


async def test_each_wording_starts_it(hass, entry):
    await save_playlist(hass, "Red", "fire")
    for sentence, name in {
        "Play the Advent playlist on the desk, please.": "Advent",
        "start my advent playlist on the desk light": "Advent",
        "play playlist advent on the desk": "Advent",
        "turn on advent on the desk": "Advent",
        "set the desk to advent": "Advent",
        "switch the desk to the advent playlist": "Advent",
        "set the desk playlist to advent": "Advent",
        "set the playlist on the desk to the advent playlist": "Advent",
        "set the desk effect to advent": "Advent",
        "play the red playlist on the desk": "Red",
    }.items():
        await turn_off(hass, "light.desk")
        assert (await say(hass, sentence), light(entry).playlist) == (f"Set Desk to {name}.", name), sentence
    answer = await say(hass, "set the desk playlist to adven")
    assert answer == 'There is no playlist called "adven". The nearest is "Advent".'


async def test_music_is_left_to_the_speakers(hass):
    put_in_area(hass, "Bedroom", "light.window")
    hass.states.async_set("media_player.shelf", "idle", {"friendly_name": "Shelf"})
    hass.states.async_set("switch.list", "off", {"friendly_name": "Stairs playlist"})
    for sentence in [
        "play advent",
        "play the advent playlist",
        "play advent in the bedroom",
        "play the advent playlist in the kitchen",
        "play the advent playlist on the bedroom",
        "play the jazz playlist on the desk",
        "play advent on the shelf",
        "play the advent playlist on the shelf",
        "stop the playlist",
        "stop the playlist on the shelf",
        "next on the shelf",
        "next track on the desk",
        "next step",
        "what is playing on the shelf",
        "what is playing in the kitchen",
        "set the stairs playlist to jazz",
        "turn on the stairs playlist",
    ]:
        assert not await is_taken(hass, sentence), sentence
    for sentence in ("play advent on the bedroom lights", "play the advent playlist on the shelf light"):
        assert await is_taken(hass, sentence), sentence


async def test_a_step_with_zones_is_the_strips(hass, entry, desk):
    await save_room(hass, entry)
    assert await say(hass, "set the desk to room") == "Set Desk to Room."
    await save_playlist(hass, "Tour", "Room", "Cherry")
    assert await say(hass, "play tour on the desk") == "Set Desk to Tour."
    await desk.until(ROOM.__eq__)
    assert await say(hass, "what is showing on the desk") == "Desk shows Room, from the playlist Tour."
    assert await say(hass, "next effect on the desk") == "Set Desk to Cherry, from the playlist Tour."
    await say(hass, "previous effect on the desk")
    await desk.until(ROOM.__eq__)
    assert await say(hass, "stop tour on the desk") == "Stopped the playlist on Desk."
    assert (light(entry).playlist, light(entry, "right").effect) == ("", "off")


async def test_stepping_through_a_playlist_leaves_the_effects_of_the_strips_zones(hass, entry):
    left = await add_zone(hass, entry, "Left", 0, 9)
    await act(hass, "set_effect", left, effect="comet")
    await act(hass, "save_preset", name="Corner", with_zones=True)
    await save_playlist(hass, "Tour", "Corner", "Corner", "fire", "snow")
    await say(hass, "play tour on the desk")
    for sentence, step in (("next effect", 1), ("previous effect", 0), ("previous effect", 3)):
        answer = await say(hass, f"{sentence} on the desk")
        assert (light(entry).playlist, light(entry).step, light(entry, "left").effect) == ("Tour", step, "comet"), (
            answer
        )
    await act(hass, "set_effect", left, effect="rain")
    assert await say(hass, "previous effect on the desk") == "Set Desk to Fire, from the playlist Tour."
    assert light(entry, "left").effect == "rain"


async def test_a_name_that_a_scene_has_too_is_played_on_a_light(hass):
    for name in ("Advent", "Sky"):
        hass.states.async_set(f"scene.{name.lower()}", "unknown", {"friendly_name": name})
        assert await say(hass, f"play {name} on the desk") == f"Set Desk to {name}."
        for sentence in (f"turn on {name} on the desk", f"activate {name}", f"play {name} in the kitchen"):
            assert not await is_taken(hass, sentence), sentence


async def test_what_another_board_has_is_heard_and_handed_over(hass, entry, desk, start_firmware):
    await add_second_board(hass, start_firmware)
    other = "light.desk_2"
    await save_plain(hass, "Deep", BLUE, other)
    await save_plain(hass, "Ruby", RED, other)
    await save_playlist(hass, "Lent", "Deep", light=other)
    await act(hass, "save_palette", other, name="Team", colors="red, red")
    for entity_id in hass.states.async_entity_ids("light"):
        async_expose_entity(hass, "conversation", entity_id, entity_id == "light.desk")
    prompt = (await assist_api(hass)).api_prompt
    assert all(text in prompt for text in ('Playlists of ["Desk"]: ["Advent", "Lent"]', '"Ruby"', '"Team"'))
    assert await say(hass, "play ruby on the desk") == "Set Desk to Ruby."
    await desk.until_all(RED)
    assert await say(hass, "play lent on the desk") == "Set Desk to Lent."
    await desk.until_all(BLUE)
    await say(hass, "play rainbow on the desk")
    assert await say(hass, "set the desk palette to team") == "Set the palette of Desk to Team."
    await desk.until_all(RED, tolerance=1)


async def test_an_agents_tools_play_one_and_name_it(hass, desk):
    (shown,) = (await use(hass, "set_effect", name="Desk", effect="advent"))["lights"]
    assert (shown["playlist"], shown["preset"]) == ("Advent", "Cherry")
    (shown,) = (await use(hass, "change_effect", name="Desk", change="next"))["lights"]
    assert (shown["playlist"], shown["preset"]) == ("Advent", "Sky")
    await desk.until_all(BLUE)


async def test_google_assistant_lists_starts_and_reports_one_as_a_mode(hass, desk):
    config = GoogleConfig(hass, GOOGLE_ASSISTANT_SCHEMA({"project_id": "test"}))
    await config.async_initialize()

    async def ask(intent, **payload):
        message = {"requestId": "1", "inputs": [{"intent": f"action.devices.{intent}", "payload": payload}]}
        return (await async_handle_message(hass, config, "user", None, message, "cloud"))["payload"]

    devices = [{"id": "light.desk"}]
    listed = next(device for device in (await ask("SYNC"))["devices"] if device["id"] == "light.desk")
    (mode,) = listed["attributes"]["availableModes"]
    assert {"Advent", "Sky", "theater_chase"} <= {setting["setting_name"] for setting in mode["settings"]}
    for name, color in (("Sky", BLUE), ("Advent", RED)):
        command = {"command": "action.devices.commands.SetModes", "params": {"updateModeSettings": {"effect": name}}}
        await ask("EXECUTE", commands=[{"devices": devices, "execution": [command]}])
        await desk.until_all(color)
        assert (await ask("QUERY", devices=devices))["devices"]["light.desk"]["currentModeSettings"] == {"effect": name}
    config.async_deinitialize()


async def test_next_at_the_last_step_of_a_playlist_that_plays_once(hass, entry):
    await save_playlist(hass, "Once", "Cherry", "Sky", end="off")
    await say(hass, "play once on the desk")
    await say(hass, "next step on the desk")
    assert (await say(hass, "next step on the desk"), light(entry).playlist) == ("The playlist on Desk has ended.", "")
