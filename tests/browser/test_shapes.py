"""The card draws a light in its shape, and a stroke on it lights the LEDs that it passes."""

import math

from playwright.async_api import expect

from devkit.chips import TZ2812
from devkit.five_strips import PINS
from devkit.panel import Panel, read_text
from devkit.waiting import poll
from tests.browser.rig import BLACK, ON_THE_RIG, PHONE, RED, near, swipe
from tests.browser.test_phone import FAULTS

pytestmark = ON_THE_RIG

WIRING = {"start": "bottom_right", "vertical": True, "serpentine": True}
COLUMNS, ROWS = 24, 8
PANEL = Panel.wired(COLUMNS, ROWS, **WIRING)

_READ_POINTS = """(canvas, points) => {
    const box = canvas.getBoundingClientRect();
    const scale = canvas.width / box.width;
    const read = (x, y) => canvas.getContext("2d").getImageData((x - box.x) * scale, (y - box.y) * scale, 1, 1).data;
    return points.map(([x, y]) => [...read(x, y).subarray(0, 3)]);
}"""


async def spots(card, aspect):
    """Returns a function from shares of the shape's width and height to a point on the page."""
    box = await card.locator(".preview .shaped .dots").bounding_box()
    height = min(box["height"], box["width"] / aspect)
    middle = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    return lambda x, y: (middle[0] + (x - 0.5) * height * aspect, middle[1] + (y - 0.5) * height)


async def until_red(wire, indexes):
    await wire.until(lambda pixels: pixels == [RED if at in indexes else BLACK for at in range(len(pixels))])


async def until_cells(wire, card, cell, wanted):
    """On the wire, and then on the card."""
    await until_red(wire, set(map(PANEL.cells.index, wanted)))
    points = [cell(*one) for one in PANEL.cells]

    async def drawn():
        colors = await card.locator(".preview .shaped .dots").evaluate(_READ_POINTS, points)
        return {one for one, color in zip(PANEL.cells, colors, strict=True) if near(color, RED)} == wanted

    await poll(drawn, f"the card to show {wanted}")


async def test_a_matrix_a_ring_and_steps_are_drawn_painted_and_tuned(rig):
    await rig.control.configure("desk", pixels=COLUMNS * ROWS)
    wire = rig.firmware.watch(PINS["TZ2812"], TZ2812, COLUMNS * ROWS)
    card = await rig.card({"open": "paint"}, **PHONE)
    page, brush = card.page, card.get_by_role("slider", name="Pixel to paint")

    async def press(name, role="button"):
        await card.get_by_role(role, name=name, exact=True).tap()

    await expect(card.get_by_role("button", name="Text")).to_be_hidden()
    await rig.control.send("set_shape", light="desk", type="matrix", width=COLUMNS, height=ROWS, **WIRING)
    await press("Clear")
    await press("Red", "option")
    await until_red(wire, ())
    spot = await spots(card, COLUMNS / ROWS)

    def cell(x, y):
        return spot((x + 0.5) / COLUMNS, (y + 0.5) / ROWS)

    await swipe(page, cell(1, 0), cell(8, 7), cell(20, 7))
    stroke = {(1 + at, at) for at in range(8)} | {(x, 7) for x in range(8, 21)}
    await until_cells(wire, card, cell, stroke)
    await brush.focus()
    for key in ("ArrowUp", "ArrowRight", "Shift+ArrowUp+ArrowLeft"):
        await page.keyboard.press(key)
    await until_cells(wire, card, cell, stroke | {(21, 6), (21, 5), (20, 5)})
    await expect(brush).to_have_attribute("aria-valuetext", f"Pixel {PANEL.cells.index((20, 5))}, column 20, row 5")
    await page.keyboard.press("Control+z")
    await press("Eraser", "option")
    await page.mouse.click(*cell(4, 3))
    await until_cells(wire, card, cell, stroke - {(4, 3)})

    await press("Text")
    await card.get_by_role("textbox", name="Text to show").fill("<b>")
    await press("Red", "option")
    await press("Show")
    await wire.until_frame(lambda frame: read_text(PANEL.lit(frame, RED)).text == "<b>")
    await expect(card.locator(".status")).to_have_text("“<b>”")
    assert await card.evaluate(FAULTS) == []
    for name in ("Paint", "Clear"):
        await press(name)
    await until_red(wire, ())
    for name in ("Undo", "Text", "End the text"):
        await press(name)
    await until_cells(wire, card, cell, stroke - {(4, 3)})

    # Zones are drawn on the wire, which shows as a row under the shape.
    await press("Zones")
    box = await card.locator(".wire .dots").bounding_box()
    await swipe(page, *[(box["x"] + (at + 0.5) / 192 * box["width"], box["y"] + 8) for at in (48, 70, 95)])
    await press("Save")
    await expect(card.get_by_role("button", name="pixels 48 to 95")).to_be_visible()

    await press("Paint")
    await rig.control.configure("desk", pixels=24)
    await expect(card.locator(".shaped")).to_have_count(0)
    await rig.control.send("set_shape", light="desk", type="ring")
    await press("Clear")
    await press("Red", "option")
    spot = await spots(card, 1)
    # Straight from two o'clock to five, which cuts the corner.
    await swipe(page, *[spot(0.5 + 0.45 * math.sin(turn), 0.5 - 0.45 * math.cos(turn)) for turn in (1.05, 2.62)])
    await rig.desk.until(lambda pixels: pixels[:24] == [BLACK] * 4 + [RED] * 7 + [BLACK] * 13)

    await rig.control.send("set_shape", light="desk", type="steps", lengths=[4, 16, 4], serpentine=1)
    await press("Walk")
    await press("From the end")
    await rig.until_light(walking="1")
    await rig.control.set("desk", on=1, effect="rainbow")
    await press("Effects")
    await press("Up", "option")
    await rig.desk.until(
        lambda pixels: [len(set(step)) for step in (pixels[:4], pixels[4:20], pixels[:24])] == [1, 1, 3]
    )
    await expect(card.locator(".tile .shaped.loaded").first).to_be_visible()
    assert await card.evaluate(FAULTS) == []
    await rig.control.send("set_shape", light="desk", type="line")
    await expect(card.get_by_role("listbox", name="Direction")).to_be_hidden()
    await expect(card.locator(".tile[aria-selected=true] .shaped, .preview .shaped, .wire")).to_have_count(0)
