"""Own colours, playlists and saving a preset from the board's actions, down to the wire."""

import pytest

from devkit.blobs import put, steps_blob
from tests.esphome_board import BLOCK, EXTRA, run, watch

BLACK, RED, LIME, BLUE, WHITE = (0, 0, 0), (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)
PLAYLIST = 'Fêtes "100%"'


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
