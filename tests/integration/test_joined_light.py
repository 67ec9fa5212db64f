"""A joined light, from Home Assistant's actions to the wires of its boards."""

import time

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.joined.definition import ALIKE
from devkit.waiting import wait_for
from tests.client.tampering import overhear
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone
from tests.integration.house import call, turn_off, turn_on, until_state
from tests.integration.joining import DESK, JOINED, KITCHEN, PARTS, STAIRS, WHOLE, commands_in
from tests.integration.looking import attribute, tuning


async def test_it_has_a_device_with_the_entities_of_a_zone(hass, joined_lounge):
    entry_id = joined_lounge.entry.entry_id
    assert {entity.entity_id for entity in er.async_entries_for_config_entry(er.async_get(hass), entry_id)} == {
        JOINED,
        "select.lounge_effect_palette",
        "select.lounge_effect_direction",
        "number.lounge_effect_speed",
        "number.lounge_effect_intensity",
        "text.lounge_effect_colours",
        "text.lounge_effect_background",
    }
    (device,) = dr.async_entries_for_config_entry(dr.async_get(hass), entry_id)
    assert (device.name, device.model) == ("Lounge", "Joined light")
    await until_state(hass, JOINED, "off", parts=list(PARTS), effect_list=attribute(hass, "effect_list"))
    assert not {"entity_id", "group_entities"} & hass.states.get(JOINED).attributes.keys()

    er.async_get(hass).async_update_entity(STAIRS, new_entity_id="light.steps")
    await until_state(hass, JOINED, "off", parts=[DESK, "light.steps", KITCHEN])


async def test_switch_colour_and_brightness_reach_every_part(hass, joined_lounge):
    lounge = joined_lounge
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await lounge.until(RED)
    for entity_id in (JOINED, *PARTS):
        await until_state(hass, entity_id, "on", rgb_color=RED, brightness=255)

    await turn_on(hass, [JOINED, WHOLE], color_temp_kelvin=2700, brightness=180)
    await lounge.until(lambda pixels: pixels == lounge.pixels(WHOLE) and 0 < pixels[0][2] < pixels[0][0] < 255)
    await until_state(hass, JOINED, "on", color_temp_kelvin=2700, brightness=180)

    await call(hass, "light.toggle", JOINED)
    await lounge.until(BLACK)
    await until_state(hass, JOINED, "off")

    await turn_on(hass, JOINED, flash="long", rgb_color=GREEN)
    for part in PARTS:
        await lounge.wire(part).until(lambda pixels: pixels[0] == GREEN)
    assert hass.states.get(JOINED).state == "off"


@pytest.mark.parametrize("effect", ["comet", "fire", "twinkle"])
async def test_three_unequal_parts_show_the_pixels_of_one_strip(hass, joined_lounge, effect):
    await turn_on(hass, [JOINED, WHOLE], effect=effect, brightness=255)
    await joined_lounge.until_same_film()
    await act(hass, "set_effect", [JOINED, WHOLE], speed=80, palette="ocean")
    await joined_lounge.until_same_film()
    assert tuning(hass, "lounge")[:2] == ("ocean", 80)


async def test_spaces_reversed_and_nested_parts(hass, lounge):
    await lounge.configure(WHOLE, pixels=50)
    await lounge.join(DESK, (STAIRS, True, 3), name="Corner")
    await lounge.join(KITCHEN, ("light.corner", True, 5))
    await turn_on(hass, [JOINED, WHOLE], effect="rainbow", brightness=255)
    await lounge.until_same_film({KITCHEN: slice(0, 22), STAIRS: slice(27, 34), DESK: slice(49, 36, -1)})
    assert attribute(hass, "parts", "lounge") == [KITCHEN, STAIRS, DESK]
    await until_state(hass, "light.corner", "on", effect="parts")


async def test_parts_that_are_alike_each_show_the_whole_picture(hass, lounge):
    await lounge.configure(WHOLE, pixels=20)
    await lounge.configure(KITCHEN, pixels=20)
    await lounge.join(DESK, STAIRS, name="Corner")
    await lounge.join("light.corner", (KITCHEN, True), mode=ALIKE)
    await turn_on(hass, [JOINED, WHOLE], effect="fire", brightness=255)
    await lounge.until_same_film({DESK: slice(0, 13), STAIRS: slice(13, 20), KITCHEN: slice(19, None, -1)})


async def test_a_mirrored_zone_takes_half_its_length(hass, lounge):
    zone = await add_zone(hass, lounge.first.entry, "Middle", 0, 12, layout="mirrored")
    await lounge.configure(WHOLE, pixels=14)
    await lounge.join(zone, STAIRS)
    await act(hass, "set_effect", [JOINED, WHOLE], effect="gradient", palette="ocean", brightness=255)

    def is_mirrored(pixels):
        whole = lounge.pixels(WHOLE)
        return len(set(whole)) > 7 and pixels[6:] in (whole, whole[6::-1] + whole[7:]) and pixels[:7] == pixels[12:5:-1]

    await lounge.until(is_mirrored, DESK, STAIRS)


async def test_its_tuning_entities_tune_all_parts_and_each_effect_keeps_its_own(hass, joined_lounge):
    await turn_on(hass, JOINED, effect="stripes", brightness=255)
    await call(hass, "text.set_value", "text.lounge_effect_colours", value="red, blue")
    await call(hass, "number.set_value", "number.lounge_effect_speed", value=17)
    await call(hass, "select.select_option", "select.lounge_effect_direction", option="reverse")
    await turn_on(hass, JOINED, effect="fire")
    await turn_on(hass, JOINED, effect="stripes")
    lights = [joined_lounge.light(part) for part in PARTS]
    assert {(light.speed, light.reverse, tuple(color.rgb for color in light.colors)) for light in lights} == {
        (17, True, (RED, BLUE))
    }
    assert hass.states.get("text.lounge_effect_colours").state == "red, blue"
    await joined_lounge.until(lambda pixels: {RED, BLUE} <= set(pixels))


async def test_a_palette_preset_and_playlist_of_one_board_play_on_all(hass, joined_lounge):
    lounge, first = joined_lounge, joined_lounge.first
    await first.act("save_palette", name="Team", colors=["red", "blue"])
    await call(hass, "select.select_option", "select.lounge_effect_palette", option="Team")
    await turn_on(hass, JOINED, effect="gradient", brightness=255)
    await lounge.until(lambda pixels: (pixels[0], pixels[-1]) == (RED, BLUE) and all(pixels[16][::2]))

    await first.act("set_effect", effect="twinkle", palette="Team")
    await first.act("save_preset", name="Match")
    await first.save_playlist("Show", "Match", "fire")
    await turn_on(hass, [JOINED, WHOLE], effect="Match", brightness=255)
    await lounge.until_same_film()
    await until_state(hass, JOINED, "on", effect="Match")

    await turn_on(hass, [JOINED, WHOLE], effect="Show")
    await act(hass, "set_effect", [JOINED, WHOLE], effect_step="next")
    assert {lounge.light(part).effect for part in PARTS} == {"fire"}
    await lounge.until_same_film()
    await until_state(hass, JOINED, "on", effect="Show")


async def test_nothing_is_sent_while_a_playlist_runs(hass, joined_lounge):
    lounge, steps = joined_lounge, []
    await lounge.first.save_color("Red", RED)
    await lounge.first.save_playlist("Quick", "comet", "Red", "fire", seconds=0.5)
    await turn_on(hass, JOINED, effect="Quick", rgb_color=BLUE)
    runtime = lounge.runtime()
    runtime.async_watch(lambda: runtime.light.step, lambda: steps.append(runtime.light.step))
    with overhear() as requests:
        await wait_for(lambda: len(steps) >= 4, "four steps")
    assert not commands_in(requests)


async def test_steps_start_from_the_joined_lights_brightness(hass, joined_lounge):
    await turn_on(hass, JOINED, rgb_color=RED, brightness=100)
    await turn_on(hass, DESK, brightness=30)
    await turn_off(hass, STAIRS)
    await until_state(hass, JOINED, "on", brightness=100, effect="off")
    await turn_on(hass, JOINED, brightness_step=40)
    assert [(joined_lounge.light(part).on, joined_lounge.light(part).brightness) for part in PARTS] == [(True, 140)] * 3


async def test_a_hold_takes_all_parts_the_same_way(hass, joined_lounge):
    await turn_on(hass, JOINED, rgb_color=RED, brightness=100)
    await act(hass, "start_dimming", DESK, direction="up", rate=1)
    await act(hass, "stop_dimming", DESK)
    for end in (255, 1):
        await act(hass, "start_dimming", JOINED, rate=1)
        assert {joined_lounge.light(part).brightness for part in PARTS} == {end}
        await act(hass, "stop_dimming", JOINED)


async def test_a_part_with_a_look_of_its_own_is_left_alone_until_the_next_command(hass, joined_lounge):
    lounge = joined_lounge
    await turn_on(hass, [JOINED, WHOLE], effect="comet", rgb_color=RED, brightness=255)
    await turn_on(hass, STAIRS, effect="off", rgb_color=GREEN, brightness=255)
    await lounge.until_caught_up()
    await lounge.until(GREEN, STAIRS)
    await until_state(hass, JOINED, "on", effect="comet", rgb_color=RED)

    await turn_off(hass, [DESK, KITCHEN])
    await until_state(hass, JOINED, "on", effect="parts", color_mode="brightness")
    with overhear() as requests:
        await turn_on(hass, JOINED, effect="parts", brightness=5)
    assert not commands_in(requests)

    await turn_on(hass, JOINED)
    await lounge.until_same_film()


async def test_a_command_uncovers_a_strip_that_shows_only_its_zones(hass, joined_lounge):
    zone = await add_zone(hass, joined_lounge.first.entry, "All", 0, 12)
    await turn_on(hass, JOINED, rgb_color=RED, brightness=255)
    await turn_off(hass, JOINED)
    await turn_on(hass, zone, rgb_color=GREEN, brightness=255)
    await joined_lounge.until_caught_up()
    await until_state(hass, JOINED, "on", effect="parts")
    await joined_lounge.until([GREEN] * 13 + [BLACK] * 29)
    await turn_on(hass, JOINED)
    await joined_lounge.until(RED)

    await turn_on(hass, zone)
    await joined_lounge.until([GREEN] * 13 + [RED] * 29)
    await act(hass, "set_effect", JOINED, speed=20)
    await joined_lounge.until(RED)


async def test_its_look_comes_back_when_the_only_part_left_shows_its_zones(hass, lounge):
    zone = await add_zone(hass, lounge.first.entry, "All", 0, 12)
    await lounge.join(DESK, STAIRS)
    await turn_on(hass, zone, rgb_color=GREEN, brightness=20)
    await turn_on(hass, JOINED, effect="fire", brightness=200)
    await turn_off(hass, JOINED)
    await turn_on(hass, STAIRS, effect="comet")
    await turn_on(hass, zone)
    await turn_on(hass, JOINED)
    assert {(lounge.light(part).shown_entry, lounge.light(part).brightness) for part in (DESK, STAIRS)} == {
        ("fire", 200)
    }


async def test_it_has_a_white_channel_only_if_all_parts_have_one(hass, lounge):
    for part in (DESK, STAIRS):
        await lounge.configure(part, color_order="GRBW")
        lounge.wire(part, "GRBW")
    await lounge.join(DESK, STAIRS, name="Corner")
    await lounge.join(DESK, STAIRS, KITCHEN, "light.shelf")
    sixteen_bits = lounge.wire("light.shelf")
    await until_state(hass, "light.corner", "off", supported_color_modes=["color_temp", "rgbw"])
    await until_state(hass, JOINED, "off", supported_color_modes=["color_temp", "rgb"])

    await turn_on(hass, "light.corner", rgbw_color=(0, 0, 0, 255), brightness=255)
    await lounge.until((0, 0, 0, 255), DESK, STAIRS)
    await act(hass, "save_preset", DESK, name="Clean")
    for data in ({"effect": "Clean"}, {"color_temp_kelvin": 3000}, {"rgb_color": BLUE}):
        await turn_on(hass, JOINED, **data)
        with overhear() as requests:
            await lounge.until_caught_up()
        assert not commands_in(requests), data
    await lounge.until([(*BLUE, 0)] * 20 + [BLUE] * 22)
    await sixteen_bits.until(lambda pixels: pixels[0][:2] == (0, 0) and pixels[0][2] > 255)


async def test_each_strip_keeps_to_its_current_limit_under_full_white(hass, joined_lounge):
    lounge, limits = joined_lounge, {DESK: 200, STAIRS: 120, KITCHEN: 300}
    for part, limit in limits.items():
        await lounge.configure(part, max_current_ma=limit)
    began = time.monotonic_ns()
    await turn_on(hass, JOINED, rgb_color=(255, 255, 255), brightness=255, transition=0.2)
    for part, limit in limits.items():
        await lounge.wire(part).until_frame(lambda frame, limit=limit: frame.current_ma > 0.95 * limit)
        assert max(frame.current_ma for frame in lounge.wire(part).since(began)) <= limit
