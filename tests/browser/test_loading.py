"""The card arrives with the integration, and fits into Home Assistant's dashboards and editors."""

import re

from playwright.async_api import expect

from devkit.five_strips import PIXELS
from devkit.waiting import poll
from tests.browser.rig import CARD, FROM_YAML, ON_THE_RIG, RED, STORED, TILE, until_leds

pytestmark = ON_THE_RIG


async def test_twenty_cold_loads_show_the_card_and_the_tile_feature(rig):
    await rig.show(CARD, TILE)
    for dashboard in (STORED, FROM_YAML) * 10:
        page = await rig.page(dashboard)
        for element in ("pixel-strip-card", "pixel-strip-picture"):
            await until_leds(page.locator(element), [RED] * PIXELS)
        await expect(page.locator("hui-error-card")).to_have_count(0)
        assert rig.errors == []
        await page.context.close()


async def test_the_card_is_added_from_the_picker_and_set_up_in_the_visual_editor(rig):
    await rig.show()
    page = await rig.page(f"{STORED}/0?edit=1", viewport={"width": 1200, "height": 900})
    # The picker's previews of Home Assistant's own cards would fetch pictures from the internet.
    await page.route(re.compile("^https://"), lambda route: route.fulfill(body=""))
    await page.get_by_role("button", name="Add card").click()
    await page.get_by_role("tab", name="By card").click()
    await page.locator("hui-card-picker input").first.fill("Pixel Strip")
    await page.locator("hui-card-picker .card", has=page.locator("pixel-strip-card")).first.click()

    editor = page.locator("hui-dialog-edit-card")
    await editor.get_by_role("textbox", name="Name").fill("My desk")
    await expect(editor.locator("pixel-strip-card").get_by_role("switch", name="My desk")).to_be_visible()
    await editor.locator("hui-form-editor").get_by_text("Paint", exact=True).last.click()
    await expect(editor.locator("pixel-strip-card").get_by_role("button", name="Paint")).to_have_count(0)
    await editor.get_by_role("button", name="Save").click()

    async def saved():
        return (await rig.api.command("lovelace/config", url_path=STORED))["views"][0]["sections"][0]["cards"]

    assert await poll(saved, "the card to be saved") == [CARD | {"name": "My desk", "hide": ["paint"]}]


async def test_options_are_read_kindly_and_a_wrong_one_is_named(rig):
    await rig.show(
        CARD | {"entity": " Light.Desk", "hide": ["Brightness", "PALETTE", "zones"], "open": "colours"},
        CARD | {"entity": "light.attic"},
    )
    page = await rig.page()
    card = page.locator("pixel-strip-card").first
    await expect(card.locator(".tab")).to_have_text(["Effects", "Colour", "Presets", "Playlists", "Paint"])
    await expect(card.get_by_role("slider", name="Hue")).to_be_visible()
    await expect(card.get_by_role("slider", name="Brightness")).to_have_count(0)
    await expect(page.get_by_text("There is no entity light.attic.")).to_be_visible()

    refusal = """config => {
        try { document.createElement("pixel-strip-card").setConfig(config); } catch (error) { return error.message; }
    }"""
    for config, cause in [
        ({}, "entity must be a light"),
        ({"entity": "switch.desk"}, "entity must be a light"),
        (CARD | {"hide": ["sound"]}, 'hide can\'t be "sound"'),
        (CARD | {"open": "brightness"}, 'open can\'t be "brightness"'),
    ]:
        assert cause in await page.evaluate(refusal, config)

    supported = """entity_id => customCardFeatures.find(feature => feature.type === "pixel-strip-picture")
        .isSupported(document.querySelector("home-assistant").hass, {entity_id})"""
    assert [await page.evaluate(supported, entity) for entity in ("light.desk", "light.attic")] == [True, False]
