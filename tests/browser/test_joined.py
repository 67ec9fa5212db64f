"""The card on a light that is joined from two boards."""

import pytest_asyncio
from playwright.async_api import expect

from devkit.control import Control
from devkit.firmware import Firmware
from devkit.pairing import add_board
from tests.browser.rig import BLUE, CARD, ON_THE_RIG, PHONE, RED, TILE, point_at, swipe, until_leds
from tests.browser.test_phone import FAULTS

pytestmark = ON_THE_RIG

LOUNGE = {"entity": "light.lounge"}
LENGTH = 30
UNLIT = (44, 44, 44)


@pytest_asyncio.fixture(loop_scope="package")
async def other(rig, tmp_path):
    """The lounge is 12 pixels of the desk, a space of 8, and this board's 10 of the stairs, backwards."""

    async def entries():
        return {entry["entry_id"] for entry in await rig.api.command("config_entries/get", domain="pixel_strip")}

    before = await entries()
    async with Firmware(rig.firmware.program, tmp_path, mac="02:00:00:00:02:01") as other:
        try:
            async with Control(other.port) as control:
                await control.configure("stairs", pixels=10, transition_ms=0)
            await rig.control.configure("desk", pixels=12)
            stairs = (await add_board(rig.api, other))["stairs"]
            parts = ["light.desk", {"light": stairs, "reverse": True, "space_before": 8}]
            await rig.api.call("pixel_strip.join", name="Lounge", parts=parts)
            await rig.api.call("light.turn_on", entity_id="light.lounge", rgb_color=RED, brightness=255)
            yield other
        finally:
            for entry in await entries() - before:
                await rig.api.delete(f"/api/config/config_entries/entry/{entry}")


async def until_parts(card, desk, stairs):
    """Nothing is drawn in the space."""
    await until_leds(card, [*desk, *[(0, 0, 0)] * 8, *stairs])


async def test_a_joined_light_is_painted_and_its_parts_leave_go_away_and_come_back(rig, other):
    await rig.show(CARD | LOUNGE, TILE | LOUNGE, CARD)
    page = await rig.page(**PHONE)
    card, desk = page.locator("pixel-strip-card").first, page.locator("pixel-strip-card").last
    for picture in (card, page.locator("pixel-strip-picture")):
        await until_parts(picture, [RED] * 12, [RED] * 10)
    await expect(desk.get_by_text("Showing Lounge")).to_be_visible()
    await expect(card.get_by_role("button", name="Zones")).to_be_hidden()
    await expect(desk.get_by_role("button", name="Parts")).to_be_hidden()

    await card.get_by_role("button", name="Paint").tap()
    await card.get_by_role("option", name="Black").tap()
    await swipe(page, *[await point_at(card, pixel, LENGTH) for pixel in (10, 16, 22)])
    await rig.desk.until(lambda pixels: pixels[:12] == [RED] * 10 + [(0, 0, 0)] * 2)
    await until_parts(card, [RED] * 10 + [UNLIT] * 2, [UNLIT] * 3 + [RED] * 7)
    await card.get_by_role("button", name="Undo").tap()
    await until_parts(card, [RED] * 12, [RED] * 10)

    await card.get_by_role("button", name="Parts").tap()
    await rig.api.call("light.turn_on", entity_id="light.desk", rgb_color=BLUE)
    await expect(card.get_by_text("Desk has left the picture.")).to_be_visible()
    await expect(desk.get_by_text("Showing Lounge")).to_be_hidden()
    await until_parts(card, [BLUE] * 12, [RED] * 10)
    await other.stop()
    await expect(card.get_by_text("Backwards · Away")).to_be_visible()
    assert await card.evaluate(FAULTS) == []
    await card.get_by_role("button", name="Bring back").tap()
    await until_parts(card, [RED] * 12, [UNLIT] * 10)
    await other.start()
    await until_parts(card, [RED] * 12, [RED] * 10)
    await expect(card.locator(".note")).to_be_hidden()

    await card.get_by_role("link", name="Change").tap()
    await expect(page.locator("ha-config-integration-page").get_by_text("Lounge").first).to_be_visible()
    await page.go_back()
    await expect(card.get_by_role("switch")).to_be_enabled()
    await rig.api.call("pixel_strip.unjoin", entity_id="light.lounge")
    await expect(card.get_by_text("There is no entity light.lounge.")).to_be_visible()
    await expect(desk.get_by_text("Showing Lounge")).to_be_hidden()
