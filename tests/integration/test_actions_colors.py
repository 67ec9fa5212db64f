"""A look's own colours, background and direction, and palettes with positions and hard edges, on the wire."""

from itertools import groupby, pairwise

import pytest
import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError

from devkit.chips import CHIPS
from devkit.five_strips import IDS, PINS, PIXELS
from tests.integration.acting import BLACK, BLUE, GREEN, RED, WHITE, act, light, lit
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import Dialog, add_board
from tests.integration.test_forms import shown

CHASE = {"effect": "theater_chase", "colors": ["red", "lime", "white"], "background": "black", "reverse": True}


def runs(pixels):
    return [(pixel, len(list(run))) for pixel, run in groupby(pixels)]


def own_palette(entry):
    (palette,) = (palette for palette in entry.runtime_data.state.palettes.values() if palette.custom)
    return palette


async def moves(strip, wanted):
    """By how many pixels the chase is seen to move, once it shows only `wanted`. No later frame may show more."""
    first = await strip.until(lambda pixels: set(pixels) == wanted)
    found = []

    def has_moved_often(_):
        pictures = [picture for picture, _ in groupby(frame.pixels for frame in strip.since(first.start_ns))]
        assert all(set(picture) == wanted for picture in pictures)
        found[:] = [
            by
            for before, after in pairwise(pictures)
            for by in (1, -1)
            if after[1:-1] == before[1 - by : len(before) - 1 - by]
        ]
        return len(found) >= 3

    await strip.until(has_moved_often)
    return set(found)


@pytest.mark.parametrize(("key", "order"), [("TZ2812", "GRB"), ("TZ2812", "GRBW"), ("TX1816", "GRB")])
async def test_a_theatre_chase_shows_only_its_colours_and_background_either_way(hass, board, entry, key, order):
    chip, entity_id = CHIPS[key].with_order(order), f"light.{IDS[key]}"
    await entry.runtime_data.client.configure(IDS[key], {"color_order": order, "transition_ms": 0})
    strip = board.watch(PINS[key], chip, PIXELS)
    full = chip.full - bool(chip.gains_ma)

    def on_wire(*colors):
        """The white LED gives white."""
        if len(order) == 4:
            colors = [(0, 0, 0, 255) if color == WHITE else (*color, 0) for color in colors]
        return {tuple(channel * full // 255 for channel in color) for color in colors}

    await act(hass, "set_effect", entity_id, brightness=255)
    await act(hass, "set_effect", entity_id, **CHASE)
    assert await moves(strip, on_wire(RED, GREEN, WHITE, BLACK)) == {-1}
    await act(hass, "set_effect", entity_id, reverse=False, background="blue")
    assert await moves(strip, on_wire(RED, GREEN, WHITE, BLUE)) == {1}


async def test_colours_and_a_background_are_set_as_typed_and_dropped_and_leave_a_light_off(hass, entry):
    def tuning():
        now = light(entry)
        return [color.rgb for color in now.colors], now.backdrop and now.backdrop.rgb, now.palette

    typed = ["Red, #00f", "red blue", [[255, 0, 0], {"color": "blue"}], ["red", "", "0, 0, 255"]]
    for colors, nothing in zip(typed, ["none", [], [" None "], None], strict=True):
        await act(hass, "set_effect", colors=colors, background=[0, 0, 0])
        assert tuning() == ([RED, BLUE], BLACK, "default")
        await act(hass, "set_effect", colors=nothing)
        assert tuning() == ([], BLACK, "default")
        await act(hass, "set_effect", background=nothing)
        assert tuning() == ([], None, "default")
    await act(hass, "set_effect", colors=[255, 0, 0], background="navy")
    await act(hass, "set_effect", palette="own_colors", background="Default")
    assert tuning() == ([RED], None, "default")
    await act(hass, "set_effect", colors=[""], palette="ocean")
    assert tuning() == ([], None, "ocean")
    assert not lit(entry)


async def test_bad_colours_and_positions_are_refused_and_change_nothing(hass, entry):
    before = entry.runtime_data.state
    for action, data, error, message in [
        ("set_effect", {"colors": "red", "palette": "ocean"}, ServiceValidationError, "either colors or palette"),
        ("set_effect", {"colors": ["red"] * 9}, ServiceValidationError, "at most 8 colours"),
        ("set_effect", {"colors": "red 30%, blue"}, ServiceValidationError, "no positions"),
        ("set_effect", {"colors": "red, blurple"}, vol.Invalid, "not 'blurple'"),
        ("set_effect", {"background": "blurple"}, vol.Invalid, "not 'blurple'"),
        ("set_effect", {"reverse": "sideways"}, vol.Invalid, "boolean"),
        ("save_palette", {"colors": "red 50%, lime, blue 40%"}, ServiceValidationError, "colour 3 is lower"),
        ("save_palette", {"colors": "red, blue 100%", "hard_edges": True}, ServiceValidationError, "never show"),
    ]:
        with pytest.raises(error, match=message):
            await act(hass, action, **data, **({"effect": "fire"} if action == "set_effect" else {"name": "Mine"}))
    assert (entry.runtime_data.state.lights, entry.runtime_data.state.palettes) == (before.lights, before.palettes)


async def test_hard_edges_and_positions_show_on_the_wire(hass, entry, desk):
    await act(hass, "save_palette", name="Flag", colors="red, white, blue", hard_edges=True)
    await act(hass, "set_effect", effect="gradient", palette="flag", brightness=255)
    await desk.until(lambda pixels: runs(pixels) == [(RED, 20), (WHITE, 20), (BLUE, 20)])

    stops = ["red", "white at 10%", {"color": "blue", "position": 75}]
    await act(hass, "save_palette", name="Flag", colors=stops, hard_edges=True)
    await desk.until(lambda pixels: runs(pixels) == [(RED, 6), (WHITE, 39), (BLUE, 15)])

    await act(hass, "save_palette", name="Flag", colors="red 50%, blue 75%")
    frame = await desk.until(lambda pixels: pixels[:30] == [RED] * 30 and pixels[45:] == [BLUE] * 15)
    blend = frame.pixels[32:43]
    assert all(red > next_red and blue < next_blue for (red, _, blue), (next_red, _, next_blue) in pairwise(blend))


async def test_the_dialog_takes_positions_and_hard_edges_and_shows_them_again(hass, entry):
    dialog = await (await Dialog.options(hass, entry)).choose("palettes", "palette_add")
    for colors, error in [
        ("red 130%, blue", "not_a_position"),
        ("red 30%, blue 20%", "positions_fall"),
        ("red, blue 100%", "last_band_empty"),
    ]:
        assert (await dialog.submit(name="Flag", colors=colors, hard_edges=True)).errors == {"colors": error}
    await dialog.submit(name="Flag", colors="red, white at 12.5%, blue", hard_edges=True)
    saved = own_palette(entry)
    assert (saved.positions, saved.hard) == ((0, 25, 112), True)

    await (await dialog.choose("palette_pick")).submit(palette=saved.key)
    assert shown(dialog) == {"name": "Flag", "colors": "#ff0000 0%, #ffffff 12.5%, #0000ff 56%", "hard_edges": True}
    assert (await dialog.submit(**shown(dialog))).step == "palettes"
    assert own_palette(entry) == saved

    await (await dialog.choose("palette_pick")).submit(palette=saved.key)
    await dialog.submit(name="Flag", colors="red, blue", hard_edges=False)
    assert (own_palette(entry).positions, own_palette(entry).hard) == ((), False)


async def test_the_dialog_of_an_old_board_advises_an_update_for_positions(hass, board):
    with as_first_firmware():
        entry = await add_board(hass, board)
        dialog = await (await Dialog.options(hass, entry)).choose("palettes", "palette_add")
        assert "hard_edges" not in shown(dialog)
        await dialog.submit(name="Flag", colors="red 30%, blue")
        assert "Update the firmware" in dialog.placeholders["message"]
        assert (await dialog.submit(name="Flag", colors="red, blue")).step == "palettes"
