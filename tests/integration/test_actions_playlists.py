"""Saving, playing, stepping through and deleting playlists."""

import pytest
import voluptuous as vol
import yaml
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.service import async_get_all_descriptions

from tests.integration.acting import BLUE, RED, act, light, lit
from tests.integration.house import until_state

ADVENT = """
name: Advent
steps: [{effect: snow, duration: 600}, {effect: Evening, duration: 300}]
shuffle: false
transition: 2
"""
FIRE = {"effect": "fire", "duration": 60}


def playlists(entry):
    return entry.runtime_data.state.playlists


async def steps_of(entry, name):
    steps = await entry.runtime_data.client.steps_of(playlists(entry)[name])
    return [(step.entry.effect or step.entry.preset, step.duration_ms) for step in steps]


async def save_colour(hass, name, color):
    await act(hass, "set_effect", "light.shelf", effect="off", rgb_color=color, brightness=255)
    await act(hass, "save_preset", "light.shelf", name=name, with_brightness=True, with_zones=True)


async def test_a_playlist_is_saved_played_stepped_through_and_deleted(hass, entry, desk):
    await save_colour(hass, "Evening", RED)
    await act(hass, "save_playlist", **yaml.safe_load(ADVENT))
    saved = playlists(entry)["Advent"]
    assert (saved.steps, saved.duration_ms, saved.shuffle, saved.end, saved.transition_ms) == (
        2,
        900_000,
        False,
        "loop",
        2000,
    )

    await act(hass, "set_effect", effect="advent")
    await until_state(hass, "light.desk", "on", effect="Advent")
    assert light(entry).effect == "snow"
    await act(hass, "set_effect", effect_step="next", transition=0)
    await desk.until_all(RED)
    await act(hass, "set_effect", effect_step="previous")
    assert (light(entry).playlist, light(entry).effect) == ("Advent", "snow")

    with pytest.raises(ServiceValidationError, match='The playlist "Advent" uses the preset "Evening"'):
        await act(hass, "delete_preset", name="evening")
    await act(hass, "delete_playlist", ["light.desk", "light.shelf"], name="ADVENT")
    assert "Advent" not in hass.states.get("light.desk").attributes["effect_list"]
    await act(hass, "delete_preset", name="evening")
    with pytest.raises(ServiceValidationError, match='no playlist called "Advent"'):
        await act(hass, "delete_playlist", name="Advent")


async def test_a_playlist_that_ends_with_yamls_bare_off_switches_off(hass, entry, desk):
    await save_colour(hass, "Stop", RED)
    await save_colour(hass, "Calm", BLUE)
    data = "{name: Once, end: off, transition: 0, steps: [{preset: stop, duration: 1}, {preset: calm, duration: 1 s}]}"
    await act(hass, "save_playlist", **yaml.safe_load(data))
    await act(hass, "set_effect", effect="Once", transition=0)
    started = await desk.until_all(RED)
    blue = await desk.until_frame(lambda frame: set(frame.pixels) == {BLUE}, after_ns=started.start_ns)
    await desk.until_frame(lambda frame: not frame.lit, after_ns=blue.start_ns)
    await until_state(hass, "light.desk", "off")


async def test_steps_are_read_as_people_type_them(hass, entry):
    await act(hass, "save_preset", name="Café")
    times = [600, 600.0, "600", "10 min", "10m", "00:10:00", {"minutes": 10}, {"hours": 0, "minutes": 9, "seconds": 60}]
    times += ["9m60s", "9 minutes and 60 seconds", "0 hr, 10 Min"]
    await act(hass, "save_playlist", name="Times", steps=[{"effect": "fire", "duration": time} for time in times])
    assert await steps_of(entry, "Times") == [("fire", 600_000)] * len(times)

    steps = [
        {"effect": " Colour-Wipe ", "duration": "500 ms"},
        {"preset": "CAFE", "effect": "", "duration": "1 day"},
        {"effect": False, "duration": 1.5},
    ]
    await act(hass, "save_playlist", name="times", steps=steps, shuffle="on", end="Hold")
    assert await steps_of(entry, "Times") == [("color_wipe", 500), ("Café", 86_400_000), ("off", 1500)]
    saved = playlists(entry)["Times"]
    assert (saved.shuffle, saved.end, saved.transition_ms) == (True, "hold", None)

    await act(hass, "save_playlist", name="One", old_name="times", steps=FIRE)
    assert (list(playlists(entry)), await steps_of(entry, "One")) == (["One"], [("fire", 60_000)])


async def test_a_bad_playlist_is_refused_and_nothing_changes(hass, entry):
    await act(hass, "save_preset", name="Evening")
    for name in ("Advent", "Party"):
        await act(hass, "save_playlist", name=name, steps=[FIRE])
    before = playlists(entry)

    def second(**step):
        return {"steps": [FIRE, step]}

    for data, message in [
        ({"steps": []}, "at least one step"),
        ({"steps": None}, "at least one step"),
        ({"steps": [FIRE] * 65}, "at most 64 steps"),
        ({"steps": [FIRE] * 100_000}, "at most 64 steps"),
        ({"steps": [FIRE, "snow"]}, "Step 2 needs one effect or preset"),
        (second(effect="snow"), "Step 2 needs one effect or preset, and a duration"),
        (second(duration=5), "Step 2 needs one effect"),
        (second(effect=["snow"], duration=5), "Step 2 needs one effect"),
        (second(effect="snow", preset="Evening", duration=5), "Step 2 needs one effect"),
        (second(effect="snow", duration=5, speed=3), 'Step 2 has "speed"'),
        *(
            (second(effect="snow", duration=time), "Step 2 must last from half a second to a day")
            for time in (0, "00:00:00", 0.4, -5, 86_401, "23h 61m", "soon", "nan", True, {"weeks": 1})
        ),
        (
            second(effect="snwo", duration=5),
            'Step 2: there is no effect or preset called "snwo". The nearest is "snow"',
        ),
        (second(effect="advent", duration=5), "can't be inside itself"),
        ({"name": "New", **second(effect="new", duration=5)}, "can't be inside itself"),
        (second(playlist="party", duration=5), 'Step 2 is the playlist "Party"'),
        *((second(effect=key, duration=5), f'Step 2 is "{key}"') for key in ("progress", "picture", "zones", "stream")),
        ({"name": "EVENING"}, 'A preset is already called "Evening"'),
        ({"name": "Fire"}, "already means an effect"),
        ({"name": "é" * 33}, "too long"),
        ({"old_name": "Party"}, 'A playlist is already called "Advent"'),
        ({"old_name": "Parti"}, 'no playlist called "Parti". The nearest is "Party"'),
    ]:
        with pytest.raises(ServiceValidationError, match=message):
            await act(hass, "save_playlist", **{"name": "Advent", "steps": [FIRE] * 2} | data)
    with pytest.raises(vol.Invalid, match="loop, hold or off"):
        await act(hass, "save_playlist", name="Advent", steps=[FIRE], end="never")
    with pytest.raises(ServiceValidationError, match='A playlist is already called "Advent"'):
        await act(hass, "save_preset", name="advent")
    assert (playlists(entry), lit(entry)) == (before, set())


async def test_a_board_holds_16_playlists_of_64_steps_and_can_still_replace_and_rename(hass, entry):
    for number in range(16):
        await act(hass, "save_playlist", name=number, steps=[{"effect": "fire", "duration": number + 1}] * 64)
    with pytest.raises(ServiceValidationError, match="already has 16 playlists"):
        await act(hass, "save_playlist", name="One more", steps=[FIRE])
    await act(hass, "save_playlist", name="7", steps=[FIRE])
    await act(hass, "save_playlist", name="Eight", old_name="8", steps=[FIRE])
    assert [playlists(entry)[name].steps for name in ("6", "7", "Eight")] == [64, 1, 1]


async def test_the_editor_offers_playlists_to_play_but_not_as_steps(hass, entry):
    await act(hass, "save_preset", name="Evening")
    await act(hass, "save_playlist", name="Advent", steps=[FIRE])
    actions = (await async_get_all_descriptions(hass))["pixel_strip"]

    def offered(field):
        return {option["label"] for option in field["selector"]["select"]["options"]} & {"Fire", "Evening", "Advent"}

    saving = actions["save_playlist"]["fields"]
    assert offered(actions["set_effect"]["fields"]["effect"]) == {"Fire", "Advent"}
    assert offered(saving["steps"]["selector"]["object"]["fields"]["effect"]) == {"Fire", "Evening"}
    assert offered(saving["old_name"]) == offered(actions["delete_playlist"]["fields"]["name"]) == {"Advent"}
    assert offered(actions["rename_preset"]["fields"]["name"]) == {"Evening"}
