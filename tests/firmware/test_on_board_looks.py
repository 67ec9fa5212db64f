"""Own colours, own effects, playlists and saving a preset from the board's actions, down to the wire."""

import math

import pytest

from custom_components.pixel_strip.compiler import compile_effect
from devkit.blobs import put, steps_blob
from tests.esphome_board import BLOCK, EXTRA, run, watch

BLACK, RED, LIME, BLUE, WHITE = (0, 0, 0), (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)
PLAYLIST = 'Fêtes "100%"'
MIXER = """
red = slider("Röd", 0, 1, 0)
green = slider('Green "%"', 0, 100, 100)

def pixel(p):
    return rgb(red, green / 100, 0)
"""


@pytest.fixture
async def board(start_board):
    return await start_board(BLOCK, EXTRA)


async def desk_after(board, action, **variables):
    await run(board.control, action, **variables)
    return await board.control.item("light", "desk")


async def save_playlist(control):
    """An hour each of red, lime and blue."""
    names = {"Red": "ff0000", "Lime": "00ff00", "Blue": "0000ff"}
    for name, color in names.items():
        await control.send("put_preset", name=name, color=color)
    blob = await put(control, steps_blob({"preset": name, "duration_ms": 3_600_000} for name in names))
    await control.send("save_playlist", name=PLAYLIST, blob=blob)


async def test_a_chase_shows_only_its_colours_and_background(board):
    light = await desk_after(board, "chase", blue=255)
    assert light.items() >= {"colors": "ff0000,ffffff,0000ff", "backdrop": "00ff00", "reverse": "1"}.items()
    await watch(board.firmware, "desk").until(lambda pixels: set(pixels) == {RED, WHITE, BLUE, LIME})
    light = await desk_after(board, "untune")
    assert light.items() >= {"effect": "theater_chase", "colors": "", "backdrop": "", "reverse": "0"}.items()


async def test_lambdas_give_and_drop_the_tuning(board):
    light = await desk_after(board, "tune", reds=[1, 255], backdrop=True)
    assert light.items() >= {"colors": "010000,ff0000", "backdrop": "000009", "reverse": "1"}.items()
    assert await desk_after(board, "tune", reds=[5] * 9, backdrop=False) == light
    await board.firmware.until_logged("pixel_strip.turn_on did nothing: colors has more than 8 colours")
    light = await desk_after(board, "tune", reds=[], backdrop=False)
    assert light.items() >= {"colors": "", "backdrop": "", "reverse": "0"}.items()


async def test_a_playlist_is_started_by_a_loose_name_and_stepped_through(board):
    desk = watch(board.firmware, "desk")
    assert (await desk_after(board, "advent"))["on"] == "0"
    await board.firmware.until_logged("""did nothing: this board has no playlist 'fetes "100%"'""")
    await save_playlist(board.control)
    for action, color in (("advent", RED), ("next", LIME), ("next", BLUE), ("previous", LIME)):
        assert (await desk_after(board, action))["playlist"] == PLAYLIST
        await desk.until_all(color)


async def test_an_effect_lambda_takes_the_closest_of_presets_and_playlists(board):
    await save_playlist(board.control)
    await board.control.send("put_preset", name="Fetes 1.00", color="ffffff")
    for typed, entry in (("FETES 100", PLAYLIST), ("fetes 1,00", "Fetes 1.00")):
        assert (await desk_after(board, "look", target="desk", effect=typed, palette="default"))["entry"] == entry


async def test_an_own_effect_is_started_by_a_loose_name_with_its_sliders(board):
    desk = watch(board.firmware, "desk")
    assert (await desk_after(board, "mixer"))["on"] == "0"
    await board.firmware.until_logged("did nothing: this board has no own effect 'MY-MIXER'")
    blob = await put(board.control, compile_effect(MIXER).blob)
    await board.control.send("save_effect", key="my_m", label="My mixer", blob=blob)
    assert (await desk_after(board, "slide", target="desk", x=1.0))["on"] == "0"
    await board.firmware.until_logged("did nothing: the effect has no slider 'green'")

    assert (await desk_after(board, "mixer"))["sliders"] == "1000,0"
    await desk.until_all(RED)
    for x, sliders in ((12.5, "1000,12500"), (math.nan, "1000,12500"), (1e30, "1000,100000")):
        assert (await desk_after(board, "slide", target="desk", x=x))["sliders"] == sliders
    await desk.until_all((255, 255, 0))

    assert not (await desk_after(board, "next"))["effect"].startswith("my_")
    assert (await desk_after(board, "previous")).items() >= {"effect": "my_m", "sliders": "1000,100000"}.items()
    await run(board.control, "look", target="kitchen", effect="my mixer", palette="default")
    await run(board.control, "slide", target="kitchen", x=5.0)
    assert [(await board.control.item("light", part))["sliders"] for part in ("hob", "sink")] == [",5000"] * 2


async def test_a_saved_room_comes_back(board):
    desk, room = watch(board.firmware, "desk"), [BLUE] * 10 + [RED] * 10
    await board.control.set("desk", on=1, color="ff0000")
    await board.control.set("left", on=1, color="0000ff")
    await desk.until(lambda pixels: pixels == room)
    await run(board.control, "keep", name="Soirée", whole=False)
    (preset,) = await board.control.items("preset")
    assert preset.items() >= {"name": "Soirée", "brightness": "0", "zones": "0"}.items()
    await run(board.control, "keep", name=" SOIREE ", whole=True)
    (preset,) = await board.control.items("preset")
    assert preset.items() >= {"name": "Soirée", "brightness": "255", "zones": "1"}.items()

    await run(board.control, "orange")
    await run(board.control, "switch_off")
    await desk.until_dark()
    await run(board.control, "recall", preset="soiree")
    await desk.until(lambda pixels: pixels == room)


async def test_a_name_that_is_taken_or_blank_saves_nothing(board):
    await save_playlist(board.control)
    before = await board.control.items("preset")
    for name in ("fetes 100", "color-wipe", " ", "two\nlines"):
        await run(board.control, "keep", name=name, whole=False)
    assert await board.control.items("preset") == before
    await board.firmware.until_logged("pixel_strip.save_preset did nothing: name must be some text")
