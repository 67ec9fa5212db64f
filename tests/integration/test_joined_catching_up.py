"""A part that has fallen behind gets the joined light's look again, and nothing else is disturbed."""

import asyncio
import os
import re
import signal
from contextlib import asynccontextmanager

import pytest

from custom_components.pixel_strip.backup import async_pre_backup
from custom_components.pixel_strip.client import UnreachableError
from custom_components.pixel_strip.clock import async_shared_us
from custom_components.pixel_strip.joined import catching_up
from custom_components.pixel_strip.joined.fan_out import catch_up
from devkit.control import Control
from devkit.waiting import wait_for
from tests.client.tampering import overhear, tamper
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS, WHOLE, commands_in
from tests.integration.mishaps import copy_now, preview, restart
from tests.integration.neighbours import refused

SETTLE_S = 0.05


@pytest.fixture(autouse=True)
def _quick_to_settle(monkeypatch):
    """Catching up that would fight anything then has every chance to."""
    monkeypatch.setattr(catching_up, "SETTLE_S", SETTLE_S)


@pytest.fixture
async def lounge(lounge):
    lounge.entry = await lounge.join()
    return lounge


@asynccontextmanager
async def stalled(neighbour):
    """The board stops for the block, and for long enough after it that catching up would have begun."""
    os.kill(neighbour.board.process.pid, signal.SIGSTOP)
    try:
        yield
        await asyncio.sleep(4 * SETTLE_S)
    finally:
        os.kill(neighbour.board.process.pid, signal.SIGCONT)


async def test_a_part_that_is_away_is_skipped_and_takes_its_place_again(hass, lounge):
    await turn_on(hass, JOINED, rgb_color=GREEN, brightness=255)
    await lounge.second.leave()
    await lounge.first.act("save_palette", name="Team", colors=["red", "blue"])
    await act(hass, "set_effect", JOINED, effect="gradient", palette="Team")
    await lounge.until(lambda pixels: (pixels[0], pixels[-1]) == (RED, BLUE), DESK, KITCHEN)
    await act(hass, "set_effect", JOINED, effect="twinkle", palette="Team", speed=70)
    await act(hass, "save_preset", DESK, name="Match")
    await turn_on(hass, JOINED, effect="Match", brightness=200)

    await lounge.second.come_back()
    await until_state(hass, STAIRS, "on", effect="Match", brightness=200)
    await lounge.follow_with_whole()
    await lounge.until_same_film()

    await lounge.second.leave()
    await turn_off(hass, JOINED)
    await lounge.second.come_back()
    await until_state(hass, STAIRS, "off")
    await until_state(hass, JOINED, "off")


async def test_a_part_joins_a_playlist_where_the_others_are(hass, lounge):
    await lounge.first.save_color("Red", RED)
    await lounge.first.save_playlist("Show", "Red", "comet", "fire")
    await lounge.second.leave()
    await turn_on(hass, JOINED, effect="Show", rgb_color=BLUE)
    await act(hass, "set_effect", JOINED, effect_step="next")
    await act(hass, "set_effect", JOINED, intensity=90)
    await lounge.second.come_back()
    await wait_for(lambda: lounge.light(STAIRS).intensity == 90, "the step's tuning")
    stairs = lounge.light(STAIRS)
    assert (stairs.playlist, stairs.effect, stairs.color.rgb) == ("Show", "comet", BLUE)
    assert stairs.start_us == lounge.light(DESK).start_us


async def test_a_board_that_turns_out_to_be_away_gives_no_error(hass, lounge):
    lounge.second.board.kill()
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await lounge.until(RED, DESK, KITCHEN)
    await lounge.first.leave()
    await until_state(hass, JOINED, "unavailable")


async def test_after_a_power_cut_the_part_is_in_step_again(hass, lounge):
    await lounge.second.leave()  # So that its settings are saved.
    await lounge.second.come_back()
    await turn_on(hass, JOINED, effect="fire", brightness=255)
    await restart(lounge.second.entry, lounge.second.board, power_cut=True)
    await lounge.follow_with_whole()
    await lounge.until_same_film()


async def test_the_look_outlasts_a_restart_of_home_assistant_with_no_board_that_has_it(hass, lounge):
    await turn_on(hass, JOINED, rgb_color=GREEN, brightness=255)
    await lounge.second.leave()
    await act(hass, "set_effect", JOINED, effect="stripes", colors="red, blue", background="navy", brightness=200)
    look = lounge.light(DESK)
    await lounge.first.leave()
    await async_pre_backup(hass)
    await lounge.restart_home_assistant()
    await until_state(hass, JOINED, "unavailable")
    assert hass.states.get("text.lounge_effect_colours").state == "unavailable"
    joined = lounge.runtime()
    for ask in (lambda: joined.home, lambda: joined.parts[0].board, lambda: joined.parts[0].reported):
        with pytest.raises(UnreachableError):
            ask()

    await lounge.second.board.start()
    await hass.config_entries.async_reload(lounge.second.entry.entry_id)
    await until_state(hass, STAIRS, "on", effect="stripes", brightness=200)
    stairs = lounge.light(STAIRS)
    assert (stairs.canvas, stairs.offset) == (42, 13)
    assert (stairs.colors, stairs.backdrop, stairs.start_us) == (look.colors, look.backdrop, look.start_us)
    await lounge.until(lambda pixels: any(map(any, pixels)) and GREEN not in pixels, STAIRS)


async def test_a_resized_part_moves_those_after_it(hass, lounge):
    await lounge.configure(WHOLE, pixels=47)
    await turn_on(hass, [JOINED, WHOLE], effect="rainbow", brightness=255)
    await turn_on(hass, DESK, brightness=254)
    await lounge.configure(STAIRS, pixels=12)
    await wait_for(lambda: lounge.light(KITCHEN).offset == 25, "the kitchen to move")
    assert lounge.light(DESK).brightness == 254
    await turn_on(hass, DESK, brightness=255)
    await lounge.until_same_film()


async def test_a_restored_board_gets_the_present_look(hass, lounge):
    await turn_on(hass, JOINED, rgb_color=GREEN, brightness=255)
    copy = await copy_now(hass, lounge.second.entry)
    await lounge.configure(STAIRS, pixels=9)
    await turn_on(hass, JOINED, rgb_color=BLUE)
    assert (await (await preview(hass, lounge.second.entry, copy, lounge.second.board.mac)).submit()).finished
    await wait_for(lambda: {lounge.light(part).canvas for part in PARTS} == {42}, "the old length")
    await lounge.until_caught_up()
    await lounge.until([BLUE] * 42)


async def test_tuning_that_only_some_boards_remember_is_shared(hass, lounge):
    await turn_on(hass, JOINED, effect="fire")
    await lounge.second.leave()
    await act(hass, "set_effect", JOINED, effect="comet", speed=90)
    await turn_on(hass, JOINED, effect="fire")
    await lounge.second.come_back()
    await lounge.until_caught_up()
    async with stalled(lounge.first):  # The board that has forgotten answers first.
        call = asyncio.create_task(turn_on(hass, JOINED, effect="comet"))
        await until_state(hass, STAIRS, "on", effect="comet")
    await call
    await lounge.until_caught_up()
    assert {lounge.light(part).speed for part in PARTS} == {90}


async def test_a_part_that_is_switched_on_again_rejoins_the_playlist(hass, lounge):
    await lounge.first.save_playlist("Show", "comet", "fire")
    await turn_on(hass, JOINED, effect="Show")
    await turn_off(hass, DESK)
    await lounge.until_caught_up()
    assert not lounge.light(DESK).on
    await turn_on(hass, DESK)
    await until_state(hass, DESK, "on", effect="Show")
    assert {(lounge.light(part).playlist, lounge.light(part).start_us) for part in PARTS} == {
        ("Show", lounge.light(STAIRS).start_us)
    }


async def test_commands_on_their_way_are_neither_repeated_nor_undone(hass, lounge):
    await turn_on(hass, JOINED, effect="comet", rgb_color=RED, brightness=255)
    calls = []
    with overhear() as requests:
        async with stalled(lounge.second):
            for data in ({"rgb_color": GREEN}, {"effect": "off", "rgb_color": BLUE}, {"brightness": 255}):
                stamp = lounge.light(KITCHEN).stamp
                calls.append(asyncio.create_task(turn_on(hass, JOINED, **data)))
                await wait_for(lambda stamp=stamp: lounge.light(KITCHEN).stamp > stamp, "the first board's answer")
        await asyncio.gather(*calls)
        await lounge.until_caught_up()
    assert len(set(commands_in(requests))) == 9
    await lounge.until(BLUE)


async def test_a_board_that_reports_a_step_late_is_left_alone(hass, lounge):
    await lounge.first.save_playlist("Quick", "comet", "fire", "rainbow", seconds=0.5)
    await turn_on(hass, JOINED, effect="Quick")
    with overhear() as requests:
        async with stalled(lounge.second):
            await wait_for(lambda: lounge.light(DESK).step != lounge.light(STAIRS).step, "the next step")
        await lounge.until_caught_up()
    assert not commands_in(requests)


async def test_a_sunset_ends_on_each_board_by_itself(hass, lounge):
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await turn_on(hass, JOINED, effect="sunset")
    joined = lounge.runtime()
    nearly_over = async_shared_us(hass) - 599_500_000
    look = joined.look.with_light(beat=7, start_us=nearly_over)
    await asyncio.gather(*(catch_up(joined, part, look, {"effect": "sunset"}, None).task() for part in joined.parts))
    with overhear() as requests:
        async with stalled(lounge.second):
            await until_state(hass, DESK, "off")
        await until_state(hass, JOINED, "off")
        await lounge.until_caught_up()
    assert not commands_in(requests)
    await turn_on(hass, JOINED)
    await lounge.until(RED)


async def test_what_is_done_on_the_board_stays(hass, lounge):
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    async with Control(lounge.first.board.port) as buttons:
        await buttons.send("set", light="desk", color="00ff00", rules=1)
        await buttons.send("set", light="kitchen", on=0, rules=1)
    await until_state(hass, KITCHEN, "off")
    await lounge.until_caught_up()
    await lounge.first.leave()
    await lounge.first.come_back()
    await lounge.until_caught_up()
    await lounge.until([GREEN] * 13 + [RED] * 7 + [BLACK] * 22)


async def test_of_two_joined_lights_that_share_a_part_the_last_command_wins(hass, lounge):
    await lounge.join(STAIRS, "light.window", name="Hall")
    for order in ((JOINED, "light.hall"), ("light.hall", JOINED)):
        await lounge.second.leave()
        await turn_on(hass, order[0], rgb_color=RED, brightness=255)
        await turn_on(hass, order[1], rgb_color=BLUE, brightness=255)
        with overhear() as requests:
            await lounge.second.come_back()
            await lounge.until(BLUE, STAIRS)
            await lounge.until_caught_up()
        assert len(set(commands_in(requests))) == 1
        assert lounge.light(STAIRS).joined == lounge.runtime(order[1]).key


async def test_a_shared_part_is_not_taken_back_while_the_other_lights_command_is_on_its_way(hass, lounge):
    await lounge.join(STAIRS, "light.shelf_2", name="Hall")
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await turn_on(hass, "light.hall", rgb_color=BLUE, brightness=255)

    def lose_the_first_reply(request, reply):
        is_command = "color=00ff00" in request and requests.count(request) == 1
        return None if is_command else reply

    with tamper(lose_the_first_reply) as requests:
        await turn_on(hass, JOINED, rgb_color=GREEN)
        await lounge.until_caught_up()
    assert not [command for command in requests if f"joined={lounge.runtime('light.hall').key}" in command]
    await lounge.until(GREEN)


async def test_a_preset_that_the_command_replaces_is_not_handed_over(hass, lounge):
    await lounge.first.save_color("Blue", BLUE)
    await lounge.first.save_color("Red", RED)
    await turn_on(hass, JOINED, effect="Blue", brightness=255)
    await lounge.until(BLUE)
    assert list(lounge.second.state.presets) == ["Blue"]


async def test_a_progress_bar_reaches_a_part_that_was_away(hass, lounge):
    await lounge.second.leave()
    await act(hass, "show_progress", JOINED, percent=100, rgb_color=GREEN, brightness=255)
    await lounge.second.come_back()
    await lounge.until(lambda pixels: all(green > 250 and red == 0 for red, green, _ in pixels))


async def test_a_board_that_cannot_take_the_preset_gets_its_look(hass, lounge):
    await lounge.second.leave()
    await lounge.first.save_color("Red", RED)
    await turn_on(hass, JOINED, effect="Red", brightness=255)

    def full(_request, reply):
        return re.sub(r"max_presets=\d+", "max_presets=0", reply)

    with tamper(full, lounge.second.board.port):
        await lounge.second.come_back()
        await lounge.until(RED)
        assert not lounge.second.state.presets
        assert "presets" in await refused(turn_on(hass, JOINED, effect="Red"))


async def test_a_part_that_never_takes_the_look_is_given_up_until_the_next_command(hass, lounge, caplog):
    def stuck(_request, reply):
        return re.sub(r"(id=stairs .*?) speed=\d+", r"\1 speed=3", reply)

    await turn_on(hass, JOINED, effect="comet")
    with tamper(stuck, lounge.second.board.port) as requests:
        for rounds in (1, 2):
            requests.clear()
            await act(hass, "set_effect", JOINED, intensity=rounds)
            await lounge.until_caught_up()
            _, tries = "".join(dict.fromkeys(commands_in(requests))).split(f"intensity={rounds} ", 1)
            assert tries.count("light=stairs") == 3
            assert caplog.text.count("Stairs doesn't take the look of Lounge") == rounds
