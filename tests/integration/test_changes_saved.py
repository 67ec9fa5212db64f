"""One call that gives several lights a preset or playlist: a strip with its zones, and lights on two boards."""

import asyncio

import pytest

from custom_components.pixel_strip.const import DOMAIN
from devkit.waiting import PATIENCE_S
from tests.integration.acting import add_second_board, light, put_in_area
from tests.integration.house import turn_off, turn_on
from tests.integration.light_groups import add_group
from tests.integration.room import LIGHTS, Room, apply, save_playlist


@pytest.fixture
async def room(hass, entry, control, desk):
    room = await Room.make(hass, entry, control, desk)
    await room.save_library()
    return room


@pytest.mark.parametrize("name", ["Half", "Rooms"])
async def test_a_strip_and_its_zones_get_what_the_strip_alone_would(hass, room, name):
    await turn_on(hass, "light.desk", effect="Evening")
    await turn_off(hass, "light.right")
    await hass.services.async_call(
        DOMAIN, "save_preset", {"entity_id": "light.desk", "name": "Half", "with_zones": True}, blocking=True
    )
    area, group = put_in_area(hass, "Study", *LIGHTS), await add_group(hass, "Study", *LIGHTS)
    data = {"effect": name, "brightness": 100}

    async def after(start, request):
        await turn_off(hass, "light.desk")
        await start()
        await request()
        return await room.seen()

    def calling(domain, action, **target):
        return lambda: hass.services.async_call(domain, action, target | data, blocking=True)

    requests = {
        "area": calling("light", "turn_on", area_id=area.id),
        "all": calling("light", "turn_on", entity_id="all"),
        "group": calling("light", "turn_on", entity_id=group),
        "set_effect": calling(DOMAIN, "set_effect", entity_id=LIGHTS),
        "a scene's group": lambda: apply(hass, {group: {"state": "on", **data}}),
    }

    async def strip_alone():
        # A playlist for the strip leaves zones lit that weren't asked for it.
        await turn_off(hass, ["light.left", "light.right"])
        await calling("light", "turn_on", entity_id="light.desk")()

    for start in (room.other_looks()[key] for key in ("off", "plain")):
        alone = await after(start, strip_alone)
        for way, request in requests.items():
            assert await after(start, request) == alone, way


async def test_a_playlist_for_an_area_shows_where_a_zone_had_a_look_of_its_own(hass, entry, room):
    area = put_in_area(hass, "Study", *LIGHTS)
    await turn_on(hass, "light.desk", rgb_color=(0, 0, 255))
    await turn_on(hass, "light.left", rgb_color=(255, 0, 0))
    await hass.services.async_call("light", "turn_on", {"area_id": area.id, "effect": "Advent"}, blocking=True)
    assert (light(entry).shown_entry, light(entry, "left").on) == ("Advent", False)


async def test_zones_without_their_strip_each_play_the_playlist(hass, entry, room):
    await turn_on(hass, ["light.left", "light.right"], effect="Advent")
    left, right = light(entry, "left"), light(entry, "right")
    assert (left.playlist, right.playlist, light(entry).playlist) == ("Advent", "Advent", "")
    assert left.beat == right.beat != 0


@pytest.mark.parametrize("name", ["Dim", "Advent"])
@pytest.mark.parametrize("by_scene", [False, True])
async def test_what_one_board_lacks_still_starts_in_step(hass, entry, room, start_firmware, name, by_scene):
    _, second = await add_second_board(hass, start_firmware)
    both = ["light.desk", "light.desk_2"]
    if by_scene:
        await apply(hass, {key: {"state": "on", "effect": name} for key in both})
    else:
        await turn_on(hass, both, effect=name)
    assert light(entry).shown_entry == light(second).shown_entry == name
    assert light(entry).beat == light(second).beat != 0


async def test_an_off_doesnt_overtake_a_playlist_that_is_being_handed_over(hass, room, start_firmware):
    _, second = await add_second_board(hass, start_firmware)
    await save_playlist(hass, "Long", "Dim", "Painted", "Evening")
    runtime, begun = second.runtime_data, asyncio.Event()
    second.async_on_unload(runtime.async_watch(lambda: runtime.state.presets, begun.set))
    starting = asyncio.create_task(turn_on(hass, "light.desk_2", effect="Long"))
    await asyncio.wait_for(begun.wait(), PATIENCE_S)
    assert "Long" not in runtime.state.playlists
    await turn_off(hass, "light.desk_2")
    await starting
    assert "Long" in runtime.state.playlists
    assert not light(second).on
