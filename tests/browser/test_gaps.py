"""An administrator makes and changes gaps on the picture, and everyone sees them there."""

import pytest
from playwright.async_api import expect

from devkit.five_strips import PIXELS
from tests.browser.rig import BLACK, CARD, ON_THE_RIG, RED, TILE, answer, point_at

pytestmark = ON_THE_RIG


def dark_from(first, last):
    return lambda pixels: pixels == [BLACK if first <= index <= last else RED for index in range(PIXELS)]


async def test_a_gap_is_drawn_moved_with_the_keyboard_and_deleted(rig):
    await rig.show(CARD | {"open": "zones"}, TILE)
    page = await rig.page()
    card, mouse = page.locator("pixel-strip-card"), page.mouse
    await expect(card.get_by_role("button", name="Add gap")).to_be_visible()
    await mouse.move(*await point_at(card, 20))
    await mouse.down()
    await mouse.move(*await point_at(card, 29), steps=3)
    await mouse.up()
    await card.get_by_label("Name").fill("")
    await card.get_by_role("option", name="Gap").click()
    await card.get_by_role("button", name="Save").click()
    await rig.desk.until(dark_from(20, 29))
    await expect(page.locator("pixel-strip-picture .gap")).to_be_visible()
    mark = await card.locator(".gap").bounding_box()
    assert mark["x"] == pytest.approx((await point_at(card, 19.5))[0], abs=1)
    assert mark["x"] + mark["width"] == pytest.approx((await point_at(card, 29.5))[0], abs=1)

    await card.get_by_role("button", name="Gap 20").press("Enter")
    for key in ("ArrowRight", "Tab", "PageUp"):
        await page.keyboard.press(key)
    await card.get_by_role("button", name="Save").press("Enter")
    await rig.desk.until(dark_from(21, 33))

    await card.get_by_role("button", name="Paint").click()
    brush = card.get_by_role("slider", name="Pixel to paint")
    for _ in range(4):
        await brush.press("PageUp")
    await expect(brush).to_have_attribute("aria-valuetext", "Pixel 24, in a gap")

    await card.get_by_role("button", name="Zones").click()
    await card.get_by_role("button", name="Gap 21").click()
    await card.get_by_role("button", name="Delete").click()
    await answer(card, "Delete the gap from pixel 21 to 33?", "Delete")
    await rig.desk.until_all(RED)
    await expect(page.locator(".marks .gap")).to_have_count(0)
