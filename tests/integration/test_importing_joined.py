"""A preset whose segments differ, imported to a joined light of strips, lights its zones on all of them."""

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from devkit.control import Control
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.importing import CHASE_2, SOLID, bring, playlist, preset, segment
from tests.integration.joining import DESK, JOINED, KITCHEN, STAIRS
from tests.integration.looking import restore, snapshot
from tests.integration.mishaps import reflash, restart
from tests.integration.neighbours import refused
from tests.integration.test_joined_yaml import NOOK, WITH_NOOK

# Along the desk, the stairs and the kitchen, of 13, 7 and 22 pixels. The stairs have only the fainter segment.
MIXED = preset(
    "Mixed",
    segment(0, 6, SOLID, RED),
    segment(6, 13, SOLID, WHITE),
    segment(13, 18, SOLID, GREEN, bri=128),
    segment(22, 42, CHASE_2, RED, BLUE),
)
PLAIN = preset("Plain", segment(0, 42, SOLID, BLUE))


def is_mixed(pixels):
    hues = [tuple(255 * bool(channel) for channel in pixel) for pixel in pixels]
    is_fainter = pixels[13][1] < pixels[0][0] / 2
    return (
        is_fainter and hues[:22] == [RED] * 6 + [WHITE] * 7 + [GREEN] * 5 + [BLACK] * 4 and {RED, BLUE} <= {*hues[22:]}
    )


async def until_mixed(hass, lounge, brightness=255):
    await lounge.until(lambda pixels: is_mixed(pixels) and (pixels[0] == RED) == (brightness == 255))
    await until_state(hass, JOINED, "on", effect="Mixed", brightness=brightness, parts_left=[])
    await lounge.until_caught_up()


@pytest.fixture
async def imported(hass, lounge):
    assert await async_setup_component(hass, "scene", {})
    await lounge.join()
    report = await bring(hass, MIXED, PLAIN, playlist("Round", [1, 2], transition=0), entity_id=JOINED)
    assert report["Mixed"]["result"] == "exactly"
    await turn_on(hass, JOINED, effect="Mixed")
    await until_mixed(hass, lounge)
    return lounge


async def test_it_is_dimmed_switched_and_replaced_as_one_look(hass, imported):
    lounge = imported
    await turn_on(hass, JOINED, brightness=150)
    await until_mixed(hass, lounge, 150)
    await turn_off(hass, JOINED)
    await lounge.until(BLACK)
    await turn_on(hass, JOINED, brightness=255)
    await until_mixed(hass, lounge)
    await turn_on(hass, STAIRS, rgb_color=BLUE)
    await lounge.until(BLUE, STAIRS)
    await turn_on(hass, JOINED)
    await until_mixed(hass, lounge)

    assert 'shows "Mixed", whose zones' in await refused(act(hass, "save_preset", JOINED, name="Mixed"))
    await until_mixed(hass, lounge)
    await act(hass, "set_effect", JOINED, speed=90)
    await lounge.until(RED)
    await act(hass, "save_preset", JOINED, name="Red")
    await turn_on(hass, JOINED, effect="Mixed")
    await turn_on(hass, JOINED, rgb_color=RED)  # The main segment's, which lies beneath the zones.
    await lounge.until(RED)
    await until_state(hass, JOINED, "on", effect="off", parts_left=[])
    await turn_on(hass, JOINED, effect="Round")
    await lounge.until(is_mixed)
    await act(hass, "set_effect", JOINED, effect_step="next")
    await lounge.until(BLUE)
    await until_state(hass, JOINED, "on", effect="Round", parts_left=[])

    again = await bring(hass, MIXED, preset("Wide", segment(0, 30, CHASE_2), segment(30, 42)), entity_id=JOINED)
    assert again["Mixed"]["saved_as"] == "Mixed"
    assert "runs on each by itself" in again["Wide"]["why"]


async def test_it_comes_back_from_scenes_a_power_cut_and_a_missed_command(hass, imported):
    lounge = imported
    await snapshot(hass, "alone", [JOINED])
    await snapshot(hass, "house", [key for key in er.async_get(hass).entities if key.startswith("light.")])
    for scene in ("alone", "house"):
        for away in (turn_off(hass, JOINED), turn_on(hass, JOINED, effect="Plain")):
            await away
            await restore(hass, scene)
            await until_mixed(hass, lounge)

    await restart(lounge.second.entry, lounge.second.board)
    await until_mixed(hass, lounge)
    await turn_on(hass, JOINED, effect="Plain")
    await lounge.second.leave()
    await turn_on(hass, JOINED, effect="Mixed")
    await turn_off(hass, JOINED)
    await lounge.second.come_back()
    await lounge.until_caught_up()
    await lounge.until(BLACK)
    await turn_on(hass, JOINED)
    await until_mixed(hass, lounge)


async def test_another_joined_light_takes_its_main_segment_and_reports_its_name(hass, imported):
    await imported.join(DESK, STAIRS, name="Pair")
    await turn_on(hass, "light.pair", effect="Mixed")
    await imported.until(RED, DESK, STAIRS)
    await until_state(hass, "light.pair", "on", effect="Mixed")


async def test_the_board_plays_it_on_a_joined_light_of_its_yaml(hass, lounge):
    await reflash(lounge.first.entry, lounge.first.board, WITH_NOOK)
    await until_state(hass, NOOK, "off")
    await bring(hass, preset("Two", segment(0, 13, CHASE_2, RED, BLUE), segment(20, 42, SOLID, GREEN)), entity_id=NOOK)

    def shows_both(pixels):
        return set(pixels[13:]) == {GREEN} and {RED, BLUE} <= set(pixels[:13])

    async with Control(lounge.first.board.port) as buttons:
        await buttons.send("set", light="nook", preset="Two", on=1, rules=1)
        await lounge.until(shows_both, DESK, KITCHEN)
        await turn_on(hass, KITCHEN, rgb_color=WHITE)
        await lounge.until(WHITE, KITCHEN)
        await buttons.send("set", light="nook", on=1, rules=1)
    await lounge.until(shows_both, DESK, KITCHEN)
    await until_state(hass, NOOK, "on", effect="Two", parts_left=[])
