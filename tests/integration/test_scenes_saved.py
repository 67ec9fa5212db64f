"""A scene restores presets with a brightness, a painting or zones, and playlists, from any other state."""

import asyncio
from functools import partial

import pytest
from homeassistant.components.light import reproduce_state

from tests.integration.acting import BLUE, act, light
from tests.integration.house import call, turn_off, turn_on
from tests.integration.looking import attribute, restore, snapshot, tuning
from tests.integration.room import LIGHTS, NAMES, Room, apply, entities_of


@pytest.fixture
async def room(hass, entry, control, desk):
    room = await Room.make(hass, entry, control, desk)
    await room.save_library()
    return room


def others(room):
    return room.other_looks() | room.other_saved_looks()


@pytest.mark.parametrize("held", [LIGHTS, entities_of(*NAMES)], ids=["lights", "all entities"])
@pytest.mark.parametrize(
    ("preset", "brightness"), [("Dim", None), ("Dim", 222), ("Painted", None), ("Evening", None), ("Evening", 40)]
)
async def test_a_snapshot_of_a_preset_is_restored(hass, room, preset, brightness, held):
    await turn_on(hass, "light.desk", effect=preset)
    if brightness:
        await turn_on(hass, "light.desk", brightness=brightness)
    assert attribute(hass, "effect") == preset
    await snapshot(hass, "saved", held)
    await room.check_from(others(room), partial(restore, hass, "saved"), await room.seen())


@pytest.mark.parametrize("held", [["light.desk"], entities_of(*NAMES)], ids=["strip", "all entities"])
async def test_a_preset_of_only_zones_with_a_painted_one_is_restored(hass, room, held):
    await act(hass, "set_pixels", "light.left", background="red", pixels=[{"index": 3, "color": "blue"}], brightness=70)
    await room.show("right", effect="stripes", colors="white, blue", brightness=180)
    await act(hass, "save_preset", name="Lamps", with_zones=True)
    await turn_on(hass, "light.desk", effect="Lamps")
    assert {attribute(hass, "effect", name) for name in NAMES} == {"Lamps"}
    await snapshot(hass, "saved", held)
    await room.check_from(others(room), partial(restore, hass, "saved"), await room.seen())


@pytest.mark.parametrize("scene", [{"effect": "Evening"}, {"effect": "Evening", "brightness": 40}])
async def test_a_scene_with_only_the_strip_restores_a_preset_with_zones(hass, room, scene):
    await turn_on(hass, "light.desk", **scene)
    await room.check_from(
        others(room), partial(apply, hass, {"light.desk": {"state": "on", **scene}}), await room.seen()
    )


@pytest.mark.parametrize("change", [{"effect": "spotlights", "colors": "gold"}, {"brightness": 7}, {"brightness": 0}])
async def test_a_preset_with_zones_is_restored_with_what_was_changed_in_one_of_them(hass, room, change):
    await turn_on(hass, "light.desk", effect="Evening")
    await room.show("left", **change)
    await snapshot(hass, "saved", entities_of(*NAMES))
    await room.check_from(others(room), partial(restore, hass, "saved"), await room.seen())


async def test_a_light_that_a_scene_skips_keeps_its_brightness_when_it_joins_another(hass, entry, room):
    await turn_on(hass, ["light.desk", "light.shelf"], effect="Dim", brightness=222)
    await snapshot(hass, "saved", ["light.desk", "light.shelf"])
    await turn_on(hass, "light.shelf", effect="fire")
    await restore(hass, "saved")
    desk, shelf = light(entry), light(entry, "shelf")
    assert (desk.brightness, shelf.brightness) == (222, 222)
    assert desk.beat == shelf.beat != 0


@pytest.mark.parametrize("playlist", ["Advent", "Rooms"])
@pytest.mark.parametrize("saved_at", [0, 1])
async def test_a_snapshot_of_a_playlist_plays_it_with_each_steps_own_look(hass, entry, room, playlist, saved_at):
    """It goes on if it is playing, and otherwise starts."""
    await turn_on(hass, "light.desk", effect=playlist, rgb_color=BLUE)
    steps = []
    for index in range(entry.runtime_data.state.playlists[playlist].steps):
        steps.append(tuning(hass))
        if index == saved_at:
            await snapshot(hass, "saved", entities_of(*NAMES))
        await room.show(effect_step="next")

    def lit_zones():
        return {name for name in ("left", "right") if light(entry, name).on}

    saved = room.other_saved_looks()
    leaving = {name: room.other_looks()[name] for name in ("off", "plain", "only zones")}
    leaving |= {name: saved[name] for name in ("Dim", "Evening", "Advent, later", "Rooms, later")}
    leaving["the same step"] = hass.async_block_till_done
    leaving["the next step"] = partial(room.show, effect_step="next")
    for name, leave in leaving.items():
        await leave()
        step = light(entry).step if light(entry).playlist == playlist else 0
        await restore(hass, "saved")
        for _ in steps:
            assert (attribute(hass, "effect"), light(entry).step, tuning(hass)) == (playlist, step, steps[step]), name
            assert lit_zones() == ({"left", "right"} if (playlist, step) == ("Rooms", 1) else set()), name
            await room.show(effect_step="next")
            step = (step + 1) % len(steps)


async def test_a_scene_doesnt_start_again_a_playlist_that_its_lights_play_in_step(hass, entry, room):
    both = ["light.desk", "light.shelf"]
    await turn_on(hass, both, effect="Advent")
    await snapshot(hass, "saved", entities_of("desk", "shelf"))
    await call(hass, "pixel_strip.set_effect", both, effect_step="next")
    await restore(hass, "saved")
    assert [(light(entry, name).playlist, light(entry, name).step) for name in ("desk", "shelf")] == [("Advent", 1)] * 2

    await turn_off(hass, "light.shelf")
    await restore(hass, "saved")
    desk, shelf = light(entry), light(entry, "shelf")
    assert (desk.playlist, desk.step, desk.beat) == ("Advent", shelf.step, shelf.beat)
    assert desk.beat


async def test_a_scenes_tuning_that_comes_first_isnt_lost_to_a_playlist(hass, room, monkeypatch):
    """Home Assistant calls a domain late while it loads the code that restores its states."""
    await room.show(effect="stripes", palette="ocean", intensity=11, brightness=200)
    await snapshot(hass, "saved", entities_of("desk"))
    expected = await room.seen()
    await turn_on(hass, "light.desk", effect="Advent")
    reproduce, tuned = reproduce_state.async_reproduce_states, asyncio.Event()

    async def late(*args, **kwargs):
        await tuned.wait()
        await reproduce(*args, **kwargs)

    monkeypatch.setattr(reproduce_state, "async_reproduce_states", late)
    restoring = asyncio.create_task(restore(hass, "saved"))
    await room.picture()
    tuned.set()
    await restoring
    assert await room.seen() == expected
