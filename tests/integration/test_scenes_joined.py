"""Scenes that hold joined lights, with and without their parts."""

from functools import partial

import pytest

from tests.integration.acting import BLUE, GREEN, RED, act
from tests.integration.house import turn_off, turn_on
from tests.integration.joined_floor import NAMES, NOOK, PART_LENGTHS, Floor, ids
from tests.integration.light_groups import add_group
from tests.integration.looking import restore, run_script, step
from tests.integration.room import apply, entities_of, save_playlist

PARTS = "desk", "stairs_2", "nook"


@pytest.fixture
async def floor(lounge):
    return await Floor.make(lounge)


async def seen(floor, names):
    """What the lights report, and their LEDs show."""
    await floor.hass.async_block_till_done()
    wires = await floor.wires()
    wires["nook"] = wires["kitchen"][NOOK.start : NOOK.stop]
    parts = [part for part in names if part in PART_LENGTHS and floor.is_on(part)]
    return floor.reported(names), {name: wires.get(name) for name in names}, [*map(floor.picture_of, parts)]


async def check_restores(floor, entity_ids, names, *, others=slice(None), settles=True):
    expected = await seen(floor, names)
    await floor.save("forward", entity_ids)
    await floor.save("backward", entity_ids[::-1])
    for index, (other, leave) in enumerate([*floor.other_looks().items()][others]):
        await leave()
        await restore(floor.hass, ("forward", "backward")[index % 2])
        try:
            if settles:
                await floor.settle()
            assert await seen(floor, names) == expected
        except AssertionError as error:
            error.add_note(f"from {other}, with {entity_ids}")
            raise


async def test_a_scene_brings_back_the_whole_picture_whichever_entities_it_holds(hass, floor):
    group = await add_group(hass, "Room", *ids("lounge", "desk"))
    await floor.show("lounge", effect="stripes", colors="red, white, blue", intensity=70, brightness=120)
    names = "lounge", *PARTS
    await check_restores(floor, entities_of("lounge"), names)
    scenes = (
        entities_of(*names),
        [*ids("lounge"), *entities_of("stairs_2")],
        [*entities_of("lounge"), *ids(*PARTS), group],
        [*entities_of("lounge")[1:], group],
    )
    for index, held in enumerate(scenes):
        await check_restores(floor, held, names, others=slice(index % 3, None, 3))


async def test_a_joined_light_alone_brings_back_the_parts_that_were_off_or_dimmer(hass, floor):
    await floor.show("lounge", effect="gradient", palette="ocean", brightness=200)
    await turn_off(hass, "light.stairs_2")
    await turn_on(hass, "light.nook", brightness=50)
    await check_restores(floor, entities_of("lounge"), ("lounge", *PARTS))


async def test_two_joined_lights_alone_each_get_back_their_share(hass, floor):
    await floor.show("lounge", effect="gradient", palette="ocean")
    await floor.show("dining", effect="stripes", palette="lava")
    await check_restores(floor, entities_of("lounge", "dining", "floor"), NAMES[:-1])


@pytest.mark.parametrize("state", ["left", "left with the same look", "all left", "on its strip", "nested", "off"])
async def test_a_scene_of_everything_restores_any_state(hass, floor, state):
    await floor.show("floor" if state == "nested" else "lounge", effect="gradient", palette="ocean", brightness=200)
    if state == "left":
        await turn_on(hass, "light.desk", rgb_color=RED, brightness=255)
        await turn_on(hass, "light.nook", brightness=50)
    elif state == "left with the same look":
        await floor.show("desk", effect="stripes")
        await floor.show("desk", effect="gradient")
        assert floor.reported()["desk"][1] == floor.reported()["lounge"][1]
    elif state == "all left":
        await floor.show(*PARTS, effect="stripes", palette="forest")
    elif state == "on its strip":
        await turn_on(hass, "light.kitchen", rgb_color=GREEN)
        await turn_off(hass, "light.desk")
    elif state == "nested":
        await floor.show("dining", effect="spotlights", rgb_color=BLUE)
    else:
        await turn_on(hass, "light.kitchen", rgb_color=GREEN)
        await turn_off(hass, "light.lounge")
    await check_restores(floor, entities_of(*NAMES), NAMES)


async def test_a_scene_of_parts_alone_puts_them_in_the_picture_or_out_of_it(hass, floor):
    await floor.show("lounge", effect="gradient", palette="ocean")
    # A scene doesn't hold a colour that isn't seen, which is mended later.
    await check_restores(floor, entities_of(*PARTS), ("lounge", *PARTS), settles=False)
    await floor.show("stairs_2", effect="stripes")
    await check_restores(floor, entities_of(*PARTS), PARTS, settles=False)


async def test_a_scene_of_one_part_changes_no_other(hass, floor):
    await floor.show("lounge", effect="comet")
    await floor.save("in_the_picture", ids("stairs_2"))
    await turn_on(hass, "light.nook", rgb_color=GREEN)
    for other in ("stairs_2", "dining"):
        await floor.show(other, effect="fire")
        await restore(hass, "in_the_picture")
        await floor.settle()
        assert floor.get("lounge", "parts_left") == ["light.nook"]
        assert len({(floor.light(part).beat, floor.light(part).start_us) for part in ("desk", "stairs_2")}) == 1
    assert (floor.get("window", "effect"), floor.get("nook", "rgb_color")) == ("fire", GREEN)

    # The picture that it was in is over.
    await floor.show("lounge", effect="rainbow")
    await restore(hass, "in_the_picture")
    await floor.settle()
    assert [floor.get(part, "effect") for part in PARTS] == ["rainbow", "comet", "rainbow"]


async def test_a_scene_restores_a_playlist_and_a_palette_of_one_board(hass, floor):
    await act(hass, "save_palette", "light.stairs_2", name="Team", colors="red, white")
    await floor.show("lounge", effect="gradient", palette="Team")
    await check_restores(floor, entities_of("lounge", *PARTS), ("lounge", *PARTS))

    await save_playlist(hass, "Advent", "stripes", "gradient")
    await floor.show("lounge", effect="Advent")
    await turn_off(hass, "light.desk")
    await floor.save("playing", entities_of(*NAMES))
    for other, leave in floor.other_looks().items():
        await leave()
        await restore(hass, "playing")
        await floor.settle()
        assert [floor.get(part, "effect") for part in PARTS] == [None, "Advent", "Advent"], other
        assert floor.get("lounge", "parts_left") == [], other
        assert len({(floor.light(part).beat, floor.light(part).start_us) for part in PARTS[1:]}) == 1, other


async def test_in_a_written_scene_a_part_that_differs_wins(hass, floor):
    lounge = {"light.lounge": {"state": "on", "effect": "Spotlights", "rgb_color": BLUE, "brightness": 200}}

    async def check(others, left, levels):
        for scene in (lounge | others, others | lounge):
            for leave in (partial(turn_off, hass, "all"), hass.async_block_till_done):
                await leave()
                await apply(hass, scene)
                await floor.settle()
                assert (floor.get("lounge", "effect"), floor.get("lounge", "rgb_color")) == ("spotlights", BLUE)
                assert floor.get("lounge", "parts_left") == ids(*left), scene
                assert floor.get("lounge", "part_brightness") == levels, scene

    await check({"light.desk": "on", "light.nook": {"state": "on", "effect": "spotlights", "rgb_color": BLUE}}, [], {})
    levels = {"light.desk": 0, "light.nook": 9}
    await check({"light.desk": "off", "light.nook": {"state": "on", "brightness": "9"}}, [], levels)
    await check({"light.desk": {"state": "on", "hs_color": (0, 100)}}, ["desk"], {})
    await check({"light.kitchen": "off"}, [], {})
    await check({"number.desk_effect_intensity": "7"}, ["desk"], {})
    assert (floor.get("desk", "effect"), floor.light("desk").intensity) == ("spotlights", 7)
    await check({"light.dining": "off"}, [], {})
    await check({"light.floor": {"state": "on", "effect": "stripes"}}, [], {})
    assert floor.get("window", "effect") == "stripes"


async def test_a_call_beside_a_scene_reaches_every_part(hass, floor):
    await floor.show("lounge", effect="gradient")
    await turn_on(hass, "light.nook", brightness=9)
    await floor.save("evening", ids("lounge"))
    steps = [step("scene.turn_on", "scene.evening"), step("light.turn_off", "light.lounge")]
    await run_script(hass, {"parallel": steps})
    await floor.lounge.until_caught_up()
    assert not any(map(floor.is_on, PARTS))


async def test_a_scene_restores_the_random_choices_of_a_still_effect(hass, floor):
    await floor.show("lounge", effect="fairy_lights")
    await check_restores(floor, entities_of("lounge"), ("lounge", *PARTS), others=slice(1, None, 3))


async def test_a_scene_restores_a_painting(hass, floor):
    await act(hass, "set_pixels", "light.lounge", background="blue", pixels=[{"from": 10, "to": 25, "color": "red"}])
    await check_restores(floor, entities_of("lounge", *PARTS), ("lounge", *PARTS), settles=False)


async def test_odd_attributes_of_a_written_scene_are_left_out(hass, floor):
    for odd in (
        {"parts_left": "light.desk", "part_brightness": ["light.desk"]},
        {"parts_left": [None, {}, "light.gone"], "part_brightness": {"light.desk": "dim", "light.gone": 3}},
    ):
        await turn_off(hass, "all")
        await apply(hass, {"light.lounge": {"state": "on", "effect": "stripes", "brightness": 80, **odd}})
        assert [(floor.get(part, "effect"), floor.get(part, "brightness")) for part in PARTS] == [("stripes", 80)] * 3


async def test_asking_for_the_effect_parts_changes_nothing(hass, floor):
    await floor.show("lounge", effect="gradient")
    await turn_on(hass, ids(*PARTS), rgb_color=RED)
    before = await seen(floor, NAMES)
    await turn_on(hass, "light.lounge", effect="parts", brightness=3)
    await apply(hass, {"light.lounge": {"state": "on", "effect": "parts"}, "number.lounge_effect_speed": "3"})
    assert await seen(floor, NAMES) == before
