"""Calls that reach joined lights together with their parts, with each other, and with other lights."""

import pytest

from custom_components.pixel_strip.client import Client
from custom_components.pixel_strip.clock import async_shared_us
from tests.integration.acting import BLUE, RED, act, put_in_area
from tests.integration.house import call, turn_off, turn_on
from tests.integration.joined_floor import NAMES, NOOK, PART_LENGTHS, Floor, ids
from tests.integration.joining import DESK, JOINED, PARTS, STAIRS, WHOLE
from tests.integration.light_groups import add_group
from tests.integration.looking import run_script, step
from tests.integration.room import save_playlist

LOUNGE_PARTS = "desk", "stairs_2", "nook"


@pytest.fixture
async def floor(lounge):
    return await Floor.make(lounge)


@pytest.fixture
def sent(monkeypatch):
    """The light, `Change` and fields of each `set`."""
    requests, set_light = [], Client.set_light

    async def noting(self, light, *, change=None, **fields):
        requests.append((light, change, fields))
        await set_light(self, light, change=change, **fields)

    monkeypatch.setattr(Client, "set_light", noting)
    return requests


def timing(lounge, *entity_ids):
    """The `beat` and `start_us` that they share."""
    ((beat, start_us),) = {(light.beat, light.start_us) for light in map(lounge.light, entity_ids)}
    assert beat
    assert start_us
    return beat, start_us


async def test_lights_of_one_call_stay_in_step_on_any_boards(hass, lounge, sent):
    pair = [DESK, STAIRS]
    await turn_on(hass, pair, effect="comet")
    started = timing(lounge, *pair)
    await turn_off(hass, DESK)
    await turn_on(hass, pair, effect="comet")
    assert timing(lounge, *pair) == started

    await act(hass, "set_effect", pair, speed=80)
    assert timing(lounge, *pair) != started
    await act(hass, "set_effect", pair, effect_step="next")
    timing(lounge, *pair)

    # With a third light, the desk keeps its beat and no longer has the same start.
    await turn_on(hass, pair, effect="comet")
    await act(hass, "set_effect", [DESK, WHOLE], speed=10)
    await act(hass, "set_effect", pair, speed=50)
    assert lounge.light(DESK).beat == lounge.light(STAIRS).beat
    assert lounge.light(DESK).start_us != lounge.light(STAIRS).start_us
    await turn_on(hass, pair, effect="comet")
    timing(lounge, *pair)

    sent.clear()
    await turn_on(hass, DESK, effect="fire")
    ((_, change, _),) = sent
    assert (change.at_us, change.beat, change.membership) == (None, "", None)


async def test_the_moment_of_a_change_is_after_its_hand_over(hass, joined_lounge, sent, monkeypatch):
    lounge, handed_over, save_on_board = joined_lounge, [], Client.save_playlist
    await save_playlist(hass, "Advent", "comet", "fire")

    async def noting(self, *args, **fields):
        await save_on_board(self, *args, **fields)
        handed_over.append(async_shared_us(hass))

    monkeypatch.setattr(Client, "save_playlist", noting)
    await turn_on(hass, [JOINED, WHOLE], effect="Advent")
    (at_us,) = {change.at_us for _, change, fields in sent if fields.get("playlist")}
    assert at_us >= handed_over[-1]
    timing(lounge, *PARTS, WHOLE)

    await act(hass, "set_effect", [JOINED, WHOLE], effect_step="next")
    timing(lounge, *PARTS, WHOLE)
    assert {lounge.light(each).effect for each in (*PARTS, WHOLE)} == {"fire"}


async def test_a_joined_light_and_its_parts_in_one_call_show_one_picture(hass, floor, sent):
    await floor.show("lounge", effect="gradient", palette="ocean")
    alone = await floor.wires()
    area = put_in_area(hass, "Downstairs", *ids("lounge", *LOUNGE_PARTS))
    group = await add_group(hass, "Room", *ids("desk", "lounge", "nook"))
    for target in ({"area_id": area.id}, {"entity_id": group}, {"entity_id": ids(*LOUNGE_PARTS, "lounge")}):
        await turn_on(hass, ids("lounge"), effect="fire")
        sent.clear()
        await hass.services.async_call("light", "turn_on", {**target, "effect": "gradient"}, blocking=True)
        assert sorted(light for light, _, _ in sent) == ["desk", "nook", "stairs"]
        await floor.settle()
        assert await floor.wires() == alone, target


async def test_a_colour_that_home_assistant_converts_for_one_part_is_still_the_same(hass, joined_lounge):
    await joined_lounge.configure(DESK, color_order="GRBW")
    await hass.async_block_till_done()
    for color in ({"rgb_color": (255, 200, 100)}, {"rgbw_color": (90, 0, 0, 200)}, {"hs_color": (30, 40)}):
        await turn_on(hass, [DESK, JOINED], effect="comet", **color)
        assert hass.states.get(JOINED).attributes["parts_left"] == []


async def test_a_step_or_a_toggle_reaches_each_part_once(hass, floor):
    def levels():
        return [floor.get(part, "brightness") for part in PART_LENGTHS]

    group = await add_group(hass, "Room", *ids("desk", "lounge", "dining"))
    for target in (ids(*NAMES), ids("floor", "desk", "kitchen"), [group, *ids("floor")], "all"):
        await turn_on(hass, ids(*NAMES), effect="gradient", brightness=100)
        await turn_on(hass, target, brightness_step=30)
        assert levels() == [130] * 4, target
        await floor.show(*NAMES, speed=50)
        await act(hass, "set_effect", target, speed_step=10)
        assert {floor.light(part).speed for part in PART_LENGTHS} == {60}, target
        assert set(floor.pictures().values()) == {"floor"}

    # The joined light is on, so all of it goes off.
    await turn_off(hass, "light.desk")
    await call(hass, "light.toggle", ids("desk", "floor", "nook"))
    assert levels() == [None] * 4
    await call(hass, "light.toggle", ids("desk", "floor", "nook"))
    assert levels() == [130] * 4
    await floor.settle()


async def test_of_joined_lights_that_share_a_part_the_outer_or_larger_takes_it(hass, floor):
    for names in (("lounge", "dining"), ("dining", "lounge")):
        await turn_on(hass, ids(*names), effect="stripes")
        assert floor.pictures() == {**dict.fromkeys(LOUNGE_PARTS, "lounge"), "window": "dining"}
        await floor.settle()
    await turn_on(hass, "light.dining", effect="gradient")
    before = floor.pictures()
    assert before["stairs_2"] == "dining"
    # A switch or a brightness moves no part to another picture.
    await turn_on(hass, ids("floor", "lounge", "dining"), brightness=40)
    await turn_off(hass, "all")
    await turn_on(hass, "all")
    await floor.settle()
    assert floor.pictures() == before
    await turn_on(hass, "all", effect="stripes")
    assert set(floor.pictures().values()) == {"floor"}


async def test_a_zone_stays_in_the_picture_when_its_strip_gets_the_same_call(hass, floor):
    await floor.show("lounge", effect="gradient")
    nook = (await floor.wires())["kitchen"][NOOK.start : NOOK.stop]
    await turn_off(hass, "all")
    await turn_on(hass, ids("kitchen", "lounge"), effect="gradient")
    kitchen = (await floor.wires())["kitchen"]
    assert kitchen[NOOK.start : NOOK.stop] == nook
    assert all(map(any, kitchen))

    await save_playlist(hass, "Advent", "stripes", "gradient")
    await turn_on(hass, ids("kitchen", "nook", "lounge"), effect="Advent")
    await floor.settle()
    assert (floor.get("nook", "effect"), floor.picture_of("nook")) == ("Advent", "lounge")


async def test_a_request_that_differs_wins_for_its_part(hass, floor, sent):
    async def together(*steps):
        await floor.show("floor", effect="fire", brightness=255)
        sent.clear()
        await run_script(hass, {"parallel": list(steps)})
        await floor.settle()

    stripes = step("light.turn_on", "light.floor", effect="stripes", brightness=200)
    await together(step("light.turn_on", "light.desk", rgb_color=RED), stripes)
    assert [fields.get("effect") for light, _, fields in sent if light == "desk"] == [None]
    assert floor.get("floor", "parts_left") == ["light.desk"]
    assert set((await floor.wires())["desk"]) == {RED}

    await together(stripes, step("light.turn_off", "light.desk"), step("light.turn_on", "light.nook", brightness=9))
    assert floor.get("floor", "parts_left") == []
    assert floor.get("floor", "part_brightness") == {"light.desk": 0, "light.nook": 9}

    await together(stripes, step("number.set_value", "number.desk_effect_intensity", value=7))
    assert (floor.get("desk", "effect"), floor.light("desk").intensity) == ("stripes", 7)
    assert floor.light("nook").intensity != 7

    await together(stripes, step("light.turn_on", "light.lounge", rgb_color=BLUE))
    assert floor.pictures() == {**dict.fromkeys(LOUNGE_PARTS, "lounge"), "window": "floor"}
    await together(stripes, step("light.turn_off", "light.lounge"))
    assert [part for part in PART_LENGTHS if floor.is_on(part)] == ["window"]
