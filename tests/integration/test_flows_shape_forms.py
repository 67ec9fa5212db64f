"""Shapes that are typed or pasted, and the choice of a light."""

import re

from custom_components.pixel_strip import shapes
from custom_components.pixel_strip.client import LINE, Shape
from custom_components.pixel_strip.client.protocol.shape_input import read_shape
from tests.client.tampering import tamper
from tests.esphome_board import BANNER, BLOCK, EXTRA
from tests.integration.acting import add_zone
from tests.integration.first_firmware import as_first_firmware
from tests.integration.house import TEXTS, Dialog, add_board, strings
from tests.integration.shape_finding import pace_films, shape_menu, suggested, until_film

WIRING = {"start": "bottom_right", "vertical": True, "serpentine": False}


def numbers_in(dialog):
    assert dialog.errors == {"base": "refused"}
    return set(map(int, re.findall(r"\d+", dialog.placeholders["message"])))


def test_the_repair_has_the_words_of_the_options():
    theirs, ours = TEXTS["issues"]["shape"]["fix_flow"]["step"], TEXTS["options"]["step"]
    shared = {step for step in ours if step.startswith(("shape", "mark"))} - {"shape_light"}
    for step in shared:
        # A repair has no sections.
        names = {section["name"] for section in ours[step].get("sections", {}).values()}
        assert set(strings(theirs[step])) == set(strings(ours[step])) - names, step


async def test_each_shape_can_be_typed_and_opens_on_its_values(hass, entry, desk, control, monkeypatch):
    pace_films(monkeypatch, 0.03)
    runtime = entry.runtime_data
    await add_zone(hass, entry, "Halo", 20, 31)
    dialog = await shape_menu(hass, entry, "halo")
    assert "is a line of 12 pixels" in dialog.text
    assert "shape_yaml" not in dialog.result["menu_options"]

    await dialog.choose("shape_matrix")
    assert suggested(dialog).items() >= {"width": 4, "height": 3, "serpentine": True}.items()
    assert numbers_in(await dialog.submit(width=4, height=4, **WIRING)) == {16, 12}
    assert suggested(dialog) == {"width": 4, "height": 4, **WIRING}
    await dialog.submit(width="nan", height=2, **WIRING)
    assert (dialog.errors, suggested(dialog)) == ({"base": "not_a_number"}, {"height": 2, **WIRING})
    panels = {
        "tile_width": 3,
        "tile_height": 2,
        "tile_start": "top_right",
        "tile_vertical": False,
        "tile_serpentine": False,
    }
    await dialog.submit(width=6, height=2, **WIRING, panels=panels)
    assert runtime.state.shape_of("halo") == Shape.of("matrix", width=6, height=2, **WIRING, **panels)
    assert suggested(await dialog.choose("shape", "shape_matrix")) == {"width": 6, "height": 2, **WIRING, **panels}
    dialog.close()

    dialog = await (await shape_menu(hass, entry, "halo")).choose("shape_steps")
    steps = {"start": "top_left", "serpentine": True}
    assert numbers_in(await dialog.submit(lengths="5, 5, 5", **steps)) == {15, 12}
    assert "four" in (await dialog.submit(lengths="5, four", **steps)).placeholders["message"]
    assert "steps of 5, 4, 3 pixels" in (await dialog.submit(lengths="5 4; 3", **steps)).text
    assert suggested(await dialog.choose("shape", "shape_steps")) == {"lengths": "5, 4, 3", **steps}
    await dialog.submit(**suggested(dialog))

    await (await dialog.choose("shape", "shape_spiral")).submit(turns=7, start="top")
    assert (await control.item("shape", "halo")).items() >= {
        "type": "spiral",
        "turns": "7",
        "start": "top_left",
    }.items()
    await desk.until_dark()
    assert suggested(await dialog.choose("shape", "shape_spiral")) == {"turns": 7, "start": "top"}
    await dialog.submit(**suggested(dialog))

    # Its first pixel is at three o'clock, so the fourth is at the top.
    await (await dialog.choose("shape", "shape_ring")).submit(rotation=90, counterclockwise=True)
    await desk.until_frame(lambda frame: list(frame.lit) == [22])
    await until_film(desk, [[pixel] for pixel in (23, 22, 21, 20, 31, 30, 29)])

    await dialog.choose("shape", "shape_map")
    rows = [f"{pixel * 1.5};{pixel**2 / 7:.2f}".replace(".", ",") for pixel in range(12)]
    for text, numbers in (("\r\n".join([*rows[:4], "6;oops", *rows[5:]]), {5}), ("[[0, 0], [1, 2]]", {2, 12})):
        assert numbers_in(await dialog.submit(points=text)) >= numbers
        assert suggested(dialog) == {"points": text}
    await dialog.submit(points="\r\n".join(["X;Y", *rows]))
    mapped = read_shape({"type": "map", "points": [[pixel * 1.5, round(pixel**2 / 7, 2)] for pixel in range(12)]})
    assert await shapes.async_full_shape(runtime, "halo") == mapped
    shown = suggested(await dialog.choose("shape", "shape_map"))
    assert shown["points"].splitlines()[::11] == ["0, 0", f"{mapped.width - 1}, {mapped.height - 1}"]
    await dialog.submit(**shown)
    assert await shapes.async_full_shape(runtime, "halo") == mapped

    await dialog.choose("shape", "shape_line")
    assert runtime.state.shape_of("halo") == LINE
    assert "a map of 12 points" in (await dialog.choose("shape_undo")).text
    assert await shapes.async_full_shape(runtime, "halo") == mapped

    def refuse(command):
        return tamper(lambda request, reply: "error code=no_memory field=x" if request.startswith(command) else reply)

    with refuse("check"):
        assert "free memory" in (await dialog.choose("mark_steps")).text
    await dialog.choose("mark_on")
    with refuse("check"):
        assert "step 1" in (await dialog.choose("mark_here")).text
    with refuse("set_shape"):
        assert "free memory" in (await dialog.choose("shape", "shape_line")).text

    await runtime.client.configure("desk", {"pixels": 20})
    assert (await shape_menu(hass, entry, "halo")).reason == "no_pixels"
    await runtime.client.remove_zone("halo")
    assert (await dialog.choose("shape_ring")).reason == "gone"


async def test_a_shape_of_the_yaml_can_be_changed_and_gone_back_to(hass, start_firmware):
    entry = await add_board(hass, await start_firmware(BLOCK, extra=EXTRA))
    dialog = await (await Dialog.options(hass, entry)).choose("shape_light")
    assert dialog.choices("light").items() >= {"wall": "Wall", "sign": "Sign", "banner": "Banner"}.items()

    def banner():
        item = entry.runtime_data.state.shapes["banner"]
        return item.shape, item.changed

    in_the_yaml = Shape.of("matrix", **BANNER), False
    await (await dialog.submit(light="banner")).choose("shape_steps")
    await dialog.submit(lengths="100, 28", start="top_left", serpentine=False)
    assert banner() == (Shape.of("steps", lengths=(100, 28), start="top_left"), True)
    await dialog.choose("shape_undo")
    assert banner() == in_the_yaml
    assert "is a line" in (await dialog.choose("shape_line")).text
    await dialog.choose("shape", "shape_yaml")
    assert banner() == in_the_yaml

    await entry.runtime_data.client.save_zone("tile_2", last=562)
    assert "needs **128** pixels, but the light has **127**" in (await Dialog.repair(hass, "shape")).text

    await dialog.choose("shape")
    await hass.config_entries.async_unload(entry.entry_id)
    assert (await dialog.choose("shape_ring")).reason == "not_loaded"
    with as_first_firmware():
        await hass.config_entries.async_setup(entry.entry_id)
        assert "Update the firmware" in (await (await Dialog.options(hass, entry)).choose("shape_light")).text
