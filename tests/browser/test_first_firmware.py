"""On a board that lists no features, the card makes up for what it can."""

from playwright.async_api import expect

from tests.browser.rig import BLACK, ON_THE_RIG, PHONE, RED
from tests.browser.test_painting import WHITE, draw, press, until_painted

pytestmark = ON_THE_RIG


async def test_effects_colours_and_paint_do_what_they_show(rig):
    async with rig.first_firmware():
        await rig.control.set("desk", effect="aurora", palette="ocean")
        card = await rig.card({"open": "effects"}, **PHONE)
        await card.get_by_role("option", name="Aurora").tap()
        await card.get_by_role("slider", name="Speed").press("Home")
        await rig.until_light(effect="aurora", palette="ocean", speed="0")
        await card.get_by_role("option", name="Fire", exact=True).tap()
        # Today's firmware would also have brought the effect's own speed.
        await rig.until_light(effect="fire", palette="default", speed="0")
        await press(card, "Colour")
        await expect(card.get_by_text("Choosing a colour ends Fire.")).to_be_visible()
        await card.get_by_role("option", name="Red").tap()
        await until_painted(rig, RED)

        await press(card, "Paint")
        await draw(card, "White", 3, 4)
        await until_painted(rig, RED, {3: WHITE, 4: WHITE})
        await card.get_by_role("switch").tap()
        await expect(card.get_by_role("switch")).not_to_be_checked()
        await draw(card, "Eraser", 4)
        await until_painted(rig, RED, {3: WHITE})
        await draw(card, "Warm white", 9)
        await rig.desk.until(lambda pixels: pixels[9][0] > pixels[9][1] > pixels[9][2] > 0)
        await press(card, "Clear")
        await until_painted(rig, BLACK)
        for _ in range(2):
            await press(card, "Undo")
        await until_painted(rig, RED, {3: WHITE})


async def test_what_such_a_board_cannot_do_is_not_offered(rig):
    async with rig.first_firmware():
        await rig.control.set("desk", effect="comet")
        card = await rig.card({"open": "effects"}, **PHONE)
        await expect(card.get_by_role("slider", name="Speed")).to_be_visible()
        await expect(card.get_by_role("button", name="Add a colour")).to_have_count(0)
        await expect(card.get_by_role("button", name="Background")).to_have_count(0)
        await expect(card.get_by_role("checkbox")).to_have_count(0)
        await expect(card.get_by_role("button", name="Playlists")).to_have_count(0)
        await expect(card.get_by_role("button", name="Write an effect")).to_have_count(0)
        await expect(card.get_by_text("To write effects of your own, update the firmware")).to_be_visible()
        await press(card, "Presets")
        await card.get_by_role("textbox").fill("Old")
        await press(card, "Save")
        await expect(card.get_by_role("option", name="Old").locator(".loaded")).to_be_visible()
        await expect(card.get_by_role("button", name="Delete a preset")).to_be_visible()
        await expect(card.get_by_role("button", name="Rename a preset")).to_have_count(0)
        await expect(card.get_by_role("checkbox")).to_have_count(0)
