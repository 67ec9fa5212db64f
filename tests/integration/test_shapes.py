"""A strip's and a zone's shape: what the light reports, and what scenes and copies keep."""

import json

from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_strip.shapes import async_full_shape, fits
from devkit.panel import Panel, read_text
from tests.integration.acting import BLACK, BLUE, GREEN, RED, act, add_zone, light
from tests.integration.house import Dialog, call, repairs, turn_off, turn_on, until_state
from tests.integration.looking import attribute, restore, snapshot, tuning_entities
from tests.integration.mishaps import copy_now, failing_flash, preview, restart, wipe

DESK, PATH = "light.desk", "select.desk_effect_path"
PANEL = Panel.wired(12, 5)


async def test_scenes_restore_a_direction_and_a_text_and_do_not_keep_a_walk(hass, entry, desk):
    async def until_text(text, color):
        await desk.until_frame(lambda frame: read_text(PANEL.lit(frame, color)).text == text)

    assert await async_setup_component(hass, "scene", {})
    await entry.runtime_data.client.configure("desk", {"dither": False, "transition_ms": 0})
    assert (hass.states.get(PATH), attribute(hass, "shape")) == (None, None)
    await act(hass, "set_shape", type="matrix", width=12, height=5)
    await until_state(hass, PATH, "auto")
    assert attribute(hass, "shape") == "matrix"

    await turn_on(hass, DESK, effect="comet", rgb_color=RED, brightness=255)
    await call(hass, "select.select_option", PATH, option="round")
    await snapshot(hass, "own_entity", [DESK, PATH])
    await snapshot(hass, "attribute", [DESK, *tuning_entities()])
    for scene in ("own_entity", "attribute"):
        await call(hass, "select.select_option", PATH, option="up")
        await restore(hass, scene)
        await until_state(hass, PATH, "round")

    # Home Assistant sees no difference between two texts.
    await act(hass, "show_text", text="21", rgb_color=GREEN)
    await until_state(hass, DESK, "on", effect="text", text="21", color_mode="brightness")
    assert "text" not in attribute(hass, "effect_list")
    await snapshot(hass, "text", [DESK, *tuning_entities()])
    await act(hass, "show_text", text="HI", rgb_color=BLUE)
    await restore(hass, "text")
    await until_text("21", GREEN)
    await turn_on(hass, DESK, effect="off", rgb_color=RED)
    await snapshot(hass, "plain", [DESK])
    await turn_on(hass, DESK, effect="text")
    await until_text("21", GREEN)

    await restore(hass, "plain")
    await act(hass, "show_text", text="OK", rgb_color=BLUE, over="effect")
    await snapshot(hass, "over", [DESK])
    await restore(hass, "plain")
    await desk.until_all([RED] * 60)
    await turn_off(hass, DESK)
    await restore(hass, "over")
    await desk.until_frame(lambda frame: set(frame.pixels) >= {RED, BLUE})
    await until_text("OK", BLUE)
    await hass.services.async_call("scene", "apply", {"entities": {DESK: {"state": "on", "brightness": 255}}}, True)
    assert attribute(hass, "text") == "OK"

    # A scene from during a walk means off, and one from while the light was on outlasts a walk that looks the same.
    await restore(hass, "plain")
    await turn_off(hass, DESK)
    await act(hass, "walk", step_time=0, hold=600)
    await snapshot(hass, "walk", [DESK])
    await restore(hass, "walk")
    await hass.async_block_till_done()
    assert light(entry).walking
    await restore(hass, "plain")
    await until_state(hass, DESK, "on", walking=None)
    await restore(hass, "walk")
    await until_state(hass, DESK, "off")
    await turn_on(hass, DESK, brightness=40)
    await restore(hass, "walk")
    await desk.until_all([BLACK] * 60)
    assert light(entry).brightness == 40

    # Without its matrix, a light still gets the rest of the scene.
    await act(hass, "set_shape", type="line")
    await restore(hass, "over")
    await desk.until_all([RED] * 60)
    assert hass.states.get(PATH) is None


async def test_copies_keep_shapes_and_maps_and_miss_a_lost_one(hass, board, entry):
    runtime = entry.runtime_data
    nook = await add_zone(hass, entry, "Nook", 0, 5, layout="mirrored")
    await act(hass, "set_shape", nook, type="map", points=[[0, 0], [2, 1], [1, 5]])
    await act(hass, "set_shape", type="steps", lengths=[20, 40])
    await act(hass, "set_effect", effect="comet", direction="across")
    await act(hass, "save_preset", name="Across")
    points = (await async_full_shape(runtime, "nook")).points
    copy = await copy_now(hass, entry)
    await restart(entry, board)
    assert "restore" not in repairs(hass)

    await act(hass, "set_shape", type="ring")
    await act(hass, "set_shape", nook, type="line")
    await act(hass, "set_shape", "light.shelf", type="spiral", turns=4)
    dialog = await preview(hass, entry, copy)
    assert dialog.placeholders["changes"].split("\n\n") == [
        "**Restoring brings back**",
        "- Shapes of: Nook",
        "**Restoring replaces**",
        "- Shapes of: Desk",
        "**Restoring removes**",
        "- Shapes of: Shelf",
    ]
    assert (await dialog.submit()).finished

    await restart(entry, board)
    with failing_flash(board):
        await act(hass, "set_shape", "light.shelf", type="ring")
        await runtime.client.refresh()
        await copy_now(hass, entry)
        await restart(entry, board, power_cut=True)
    dialog = await Dialog.repair(hass, "restore")
    assert "Shapes of: Shelf" in dialog.text
    assert (await dialog.choose("restore")).finished, dialog.text

    await restart(entry, board, wipe)
    dialog = await Dialog.repair(hass, "restore")
    assert "3 shapes" in dialog.text
    assert (await dialog.choose("restore")).finished, dialog.text
    await hass.config_entries.async_reload(entry.entry_id)
    runtime = entry.runtime_data
    assert ((await async_full_shape(runtime, "nook")).points, fits(runtime, "nook")) == (points, True)
    assert runtime.state.presets["Across"].direction == "across"

    report = await async_get_config_entry_diagnostics(hass, entry)
    shapes = json.loads(json.dumps(report["state"]["shapes"]))
    assert {key: shape["type"] for key, shape in shapes.items()} == {"desk": "steps", "nook": "map", "shelf": "ring"}
    assert (report["copies"][0]["holds"]["shape"], report["copies"][0]["holds"]["unknown"]) == (3, 0)
