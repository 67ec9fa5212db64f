"""What the card is told of own colours, fuller presets and playlists, and of those of other boards."""

import pytest
from homeassistant.auth.const import GROUP_ID_READ_ONLY

from devkit.control import Control
from devkit.five_strips import FIVE_STRIPS
from tests.integration.house import add_board, call, until_state
from tests.integration.viewing import Viewer, colors

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)


@pytest.fixture
async def viewer(hass, hass_ws_client, entry):
    return await Viewer.connect(hass, hass_ws_client, GROUP_ID_READ_ONLY)


async def act(hass, action, light="light.desk", **data):
    await call(hass, f"pixel_strip.{action}", light, **data)


async def frames_of(viewer, name, light="light.desk"):
    clip = await viewer.ask("thumbnail", light, effect=name)
    pixels = colors(clip["frames"])
    return [pixels[at : at + clip["pixels"]] for at in range(0, len(pixels), clip["pixels"])]


async def colors_in(viewer, name, light="light.desk"):
    return {pixel for frame in await frames_of(viewer, name, light) for pixel in frame}


async def test_the_running_effects_thumbnail_and_a_presets_have_their_colours_and_direction(hass, viewer):
    plain = await frames_of(viewer, "theater_chase")
    await act(hass, "set_effect", effect="theater_chase", colors=[RED, GREEN], background=BLUE)
    forwards = await frames_of(viewer, "theater_chase")
    assert await colors_in(viewer, "theater_chase") == {RED, GREEN, BLUE}
    await act(hass, "set_effect", reverse=True)
    await act(hass, "save_preset", name="Back")
    await act(hass, "set_effect", effect="fire")
    assert await frames_of(viewer, "Back") == [frame[::-1] for frame in forwards]
    assert await frames_of(viewer, "theater_chase") == plain


async def test_a_presets_thumbnail_shows_its_painting_and_its_zones(hass, viewer, control):
    await act(hass, "set_pixels", background="black", pixels={"1": "red"})
    await act(hass, "save_preset", name="Dot")
    await act(hass, "set_effect", effect="scrolling_picture")
    await act(hass, "save_preset", name="Moving dot")
    assert await frames_of(viewer, "Dot") == [[RED] + [BLACK] * 19]
    for name in ("Moving dot", "scrolling_picture"):
        assert list(dict.fromkeys(frame.index(RED) for frame in await frames_of(viewer, name))) == list(range(20))

    await control.set("desk", color="0000ff", effect="off")
    await control.send("save_zone", zone="left", strip="desk", name="Left", from_=0, to=29, layout="reversed")
    await control.send("save_zone", zone="end", strip="desk", name="End", from_=54, to=59)
    await control.set("end", on=1, effect="blink", colors="00ff00,00ff00", backdrop="00ff00")
    await until_state(hass, "light.left", "off")
    await act(hass, "set_pixels", "light.left", background="black", pixels={"0-2": "red"})
    await act(hass, "save_preset", name="Room", with_zones=True)
    assert (await frames_of(viewer, "Room"))[0] == [BLACK] * 9 + [RED] + [BLUE] * 8 + [GREEN] * 2


async def test_a_playlist_is_described_with_its_steps_and_the_one_that_plays(hass, viewer):
    await act(hass, "set_effect", effect="off", rgb_color=BLUE)
    await act(hass, "save_preset", name="Sky")
    steps = [{"effect": "Sky", "duration": 600}, {"effect": "fire", "duration": 300}]
    await act(hass, "save_playlist", name="Advent", steps=steps, end="hold")
    light = await viewer.subscribe("light")
    (listed,) = (await viewer.event(light))["playlists"]
    assert (listed["name"], listed["steps"], listed["duration_ms"], listed["end"]) == ("Advent", 2, 900_000, "hold")
    assert (await viewer.ask("steps", name="advent"))["steps"] == [
        {"name": "Sky", "preset": True, "duration_ms": 600_000},
        {"name": "fire", "preset": False, "duration_ms": 300_000},
    ]
    assert await viewer.ask("find_playlist", name=" ADVENT ") == {"playlist": "Advent"}
    assert await viewer.ask("find_playlist", name="Sky") == {"playlist": None}
    assert "Advent" in (await viewer.refusal("steps", name="Easter"))["message"]
    assert await colors_in(viewer, "Advent") == {BLUE}

    await act(hass, "set_effect", effect="Advent")
    await act(hass, "set_effect", effect_step="next")
    look = (await viewer.event(light, lambda event: event.get("look", {}).get("step")))["look"]
    assert (look["playlist"], look["step"], look["effect"], look["preset"]) == ("Advent", 1, "fire", "")


async def test_what_another_board_has_is_listed_and_shown_without_being_copied(hass, viewer, control, start_firmware):
    light = await viewer.subscribe("light")
    other = await start_firmware(FIVE_STRIPS, mac="02:00:00:00:00:02")
    async with Control(other.port) as far:
        await far.send("save_palette", key="my_flag", label="Flag", colors="ff0000,0000ff", positions="0,50", hard=1)
        await far.set("desk", on=1, effect="plasma", palette="my_flag")
        await far.send("save_preset", light="desk", name="Far")
    # The same key, for another palette.
    await control.send("save_palette", key="my_flag", label="Grass", colors="00ff00,00ff00")
    await add_board(hass, other)
    offer = await viewer.event(light, lambda event: event.get("presets"))
    assert [preset["name"] for preset in offer["presets"]] == ["Far"]
    whole = await viewer.event(await viewer.subscribe("light"))
    (flag,) = (palette for palette in whole["palettes"] if palette["label"] == "Flag")
    assert (flag["positions"], flag["hard"]) == ([0, 25], True)
    assert await viewer.ask("find_preset", name="far") == {"preset": "Far"}

    seen = await colors_in(viewer, "Far")
    assert any(red for red, _, _ in seen)
    assert not any(green or (red and blue) for red, green, blue in seen)
    assert await control.items("preset") == []
    assert [palette["label"] for palette in await control.items("palette") if palette["custom"] == "1"] == ["Grass"]
