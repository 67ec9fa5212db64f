"""A joined light's presets, palettes and playlists."""

import re

import pytest

from custom_components.pixel_strip.card.composing import read_parts
from custom_components.pixel_strip.joined.preset_body import painting_in
from tests.client.tampering import tamper
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone, put_in_area
from tests.integration.house import turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS, WHOLE, Lounge
from tests.integration.neighbours import refused

STRIPES = {"0-9": RED, "10-15": GREEN, "41": BLUE}
STRIPED = [RED] * 10 + [GREEN] * 6 + [BLACK] * 25 + [BLUE]


def origins(lounge, name):
    """Whether each board's preset of that name is a replica."""
    return [bool(board.state.presets[name].origin) for board in (lounge.first, lounge.second)]


async def test_a_saved_look_goes_on_and_is_reported_and_plays_again(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await lounge.second.act("save_palette", name="Team", colors=[RED, BLUE])
    await act(hass, "set_effect", JOINED, effect="color_waves", palette="Team", speed=70, reverse=True, brightness=120)
    start = lounge.light(DESK).start_us
    await act(hass, "save_preset", JOINED, name="Evening", with_brightness=True)
    await until_state(hass, JOINED, "on", effect="Evening")
    assert {(light.preset, light.start_us) for light in map(lounge.light, PARTS)} == {("Evening", start)}
    assert sorted(origins(lounge, "Evening")) == [False, True]

    await turn_on(hass, JOINED, effect="fire", brightness=255)
    await act(hass, "set_effect", [JOINED, WHOLE], preset="evening")
    await lounge.until(lambda pixels: not any(green for _, green, _ in pixels) and any(blue for _, _, blue in pixels))
    await lounge.until_same_film(pictures=3)
    assert {(light.speed, light.reverse, light.brightness) for light in map(lounge.light, PARTS)} == {(70, True, 120)}


@pytest.mark.parametrize("effect", ["picture", "scrolling_picture"])
async def test_a_painting_is_gathered_with_the_pixels_of_a_part_that_is_away(lounge, effect):
    hass = lounge.hass
    await lounge.join(DESK, (STAIRS, True), (KITCHEN, True))
    await act(hass, "set_pixels", JOINED, pixels=STRIPES)
    await turn_on(hass, JOINED, effect=effect)
    await lounge.second.leave()
    await act(hass, "save_preset", JOINED, name="Flag")
    (part,) = read_parts(await lounge.first.runtime.client.get_blob(lounge.first.state.presets["Flag"].blob))
    assert (part.spec.effect, part.length, [color.rgb for color in part.painting]) == (effect, 42, STRIPED)

    await lounge.second.come_back()
    await lounge.until_caught_up()
    await act(hass, "set_pixels", JOINED, background=GREEN)
    await turn_on(hass, [JOINED, WHOLE], effect="Flag")

    def as_one(whole):
        in_order = lounge.pixels(DESK) + lounge.pixels(STAIRS)[::-1] + lounge.pixels(KITCHEN)[::-1]
        return in_order == whole and sorted(whole) == sorted(STRIPED) and (whole == STRIPED) == (effect == "picture")

    await lounge.until(as_one, WHOLE)


async def test_whites_are_kept_in_a_long_painting(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await lounge.configure(DESK, pixels=60)
    await lounge.configure(KITCHEN, color_order="GRBW")
    await act(hass, "set_pixels", JOINED, pixels={"88": [9, 0, 0, 200]})
    await act(hass, "save_preset", JOINED, name="Dot")
    await act(hass, "set_pixels", JOINED, background=RED)
    await turn_on(hass, JOINED, effect="Dot")
    assert await lounge.first.runtime.client.painting("kitchen") == [(0, 0, 0, 0)] * 21 + [(9, 0, 0, 200)]


async def test_of_a_preset_with_zones_the_lowest_painting_is_read(lounge):
    hass, client = lounge.hass, lounge.first.runtime.client
    for name, first, color in (("Low", 0, RED), ("High", 5, BLUE)):
        await act(
            hass, "set_pixels", await add_zone(hass, lounge.first.entry, name, first, first + 2), background=color
        )
    await act(hass, "save_preset", DESK, name="Both", with_zones=True)
    assert painting_in(await client.get_blob(client.state.presets["Both"].blob)) == [(*RED, 0)] * 3


async def test_saving_replaces_each_boards_own_of_that_name(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    for board, color in ((lounge.first, RED), (lounge.second, BLUE)):
        await board.save_color("Mine", color)
        await board.act("save_palette", name="Team", colors=[color, color])
    await turn_on(hass, JOINED, effect="off", rgb_color=GREEN)
    await act(hass, "save_preset", JOINED, name="mine")
    await act(hass, "save_palette", JOINED, name="team", colors=[GREEN, RED])
    for board in (lounge.first, lounge.second):
        assert board.state.presets["Mine"].color.rgb == GREEN
        assert [color.rgb for color in board.palettes["Team"].colors] == [GREEN, RED]
    assert sorted(origins(lounge, "Mine")) == [False, True]


async def test_an_original_stays_on_its_board(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    await lounge.second.save_color("Mine", BLUE)
    await turn_on(hass, JOINED, effect="Mine")
    await turn_on(hass, JOINED, rgb_color=GREEN)
    await act(hass, "save_preset", JOINED, name="Mine")
    assert origins(lounge, "Mine") == [True, False]
    assert lounge.first.state.presets["Mine"].color.rgb == GREEN


async def test_what_is_no_single_look_is_refused(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass

    def save(target=JOINED, **data):
        return refused(act(hass, "save_preset", target, name="Mine", **data))

    await turn_on(hass, STAIRS, rgb_color=RED)
    assert "The parts of light.lounge each have a look of their own" in await save()
    await act(hass, "show_progress", JOINED, percent=5)
    assert "light.lounge shows a progress bar" in await save()
    await turn_on(hass, JOINED, effect="fire")
    assert "light.lounge is a joined light, and only a strip" in await save(with_zones=True)
    assert "light.lounge is a joined light" in await save([JOINED, DESK], with_zones=True)
    assert "look different" in await save([JOINED, WHOLE])
    assert not lounge.first.state.presets | lounge.second.state.presets

    area = put_in_area(hass, "Den", JOINED, DESK)
    await act(hass, "save_preset", area_id=area.id, name="Mine", with_zones=True)
    assert lounge.first.state.presets["Mine"].zones


async def test_a_playlist_is_saved_played_renamed_and_deleted_on_all_boards(joined_lounge):
    lounge, hass = joined_lounge, joined_lounge.hass
    boards = lounge.first, lounge.second
    await lounge.second.save_color("Warm", RED)
    await lounge.first.save_color("Cold", BLUE)
    steps = [{"effect": name, "duration": 600} for name in ("Warm", "Cold")]
    await act(hass, "save_playlist", JOINED, name="Advent", steps=steps, transition=0)
    await act(hass, "save_palette", JOINED, name="Team", colors=[RED, BLUE])
    await act(hass, "set_effect", JOINED, effect="Advent")
    await lounge.until(RED)
    await act(hass, "set_effect", JOINED, effect_step="next")
    await lounge.until(BLUE)
    await act(hass, "save_preset", JOINED, name="Step")
    await until_state(hass, JOINED, "on", effect="Advent")

    assert '"Advent"' in await refused(act(hass, "delete_preset", JOINED, name="Warm"))
    await act(hass, "rename_preset", JOINED, name="Warm", new_name="Hot")
    assert all({"Hot", "Cold"} == board.state.presets.keys() - {"Step"} for board in boards)
    await act(hass, "delete_playlist", [JOINED, WHOLE], name="advent")
    for name in ("Hot", "Cold", "Step"):
        await act(hass, "delete_preset", JOINED, name=name)
    await act(hass, "delete_palette", JOINED, name="Team")
    assert not any(board.state.presets or board.state.playlists or board.palettes for board in boards)


async def test_a_full_board_keeps_what_its_part_plays_and_stops_the_whole_command(hass, start_firmware):
    with tamper(lambda _, reply: re.sub(r"max_presets=\d+", "max_presets=2", reply)):
        lounge = await Lounge.make(hass, start_firmware)
        await lounge.join()
        await lounge.first.save_color("Warm", RED)
        await lounge.first.save_color("Cold", BLUE)
        await lounge.second.save_color("Own", GREEN)
        await turn_on(hass, JOINED, effect="Warm")
        assert "already has 2 presets" in await refused(turn_on(hass, WHOLE, effect="Cold"))
        assert "already has 2 presets" in await refused(turn_on(hass, JOINED, effect="Own"))
        assert "already has 2 presets" in await refused(act(hass, "save_preset", JOINED, name="More"))
        assert {lounge.light(part).preset for part in PARTS} == {"Warm"}

        await turn_on(hass, JOINED, effect="fire")
        await turn_on(hass, JOINED, effect="Cold")
        await lounge.until(BLUE)
        assert sorted(lounge.second.state.presets) == ["Cold", "Own"]
