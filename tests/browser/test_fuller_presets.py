"""Presets that hold a brightness, zones or a painting; renaming one; and one that a playlist needs."""

from playwright.async_api import expect

from tests.browser.rig import BLUE, GREEN, ON_THE_RIG, PHONE, RED, answer
from tests.browser.test_painting import draw, press, until_painted
from tests.browser.test_phone import FAULTS

pytestmark = ON_THE_RIG


async def save(card, name):
    await card.get_by_role("textbox").fill(name)
    await press(card, "Save")
    preset = card.get_by_role("option", name=name, exact=True)
    await expect(preset.locator(".loaded")).to_be_visible()
    return preset


async def test_a_preset_brings_back_its_brightness_and_zones_and_says_that_it_holds_them(rig):
    await rig.add_zone("Left", 0, 9)
    await rig.control.set("zone", on=1, color="00ff00", brightness=255)
    card = await rig.card({"open": "presets"}, **PHONE)
    plain = await save(card, "Plain")
    for held in ("Brightness", "Zones"):
        await card.get_by_role("checkbox", name=held).tap()
    room = await save(card, "Room")
    await expect(room).to_have_accessible_description("Brightness 100%, Zones")
    await expect(plain.locator(".notes")).to_have_count(0)
    assert await card.evaluate(FAULTS) == []

    await rig.control.set("zone", on=0)
    await rig.control.set("desk", color="0000ff", brightness=20)
    await rig.desk.until(lambda pixels: not any(red or green for red, green, _ in pixels))
    await room.tap()
    await until_painted(rig, RED, dict.fromkeys(range(10), GREEN))
    await expect(card.get_by_role("option", selected=True)).to_have_accessible_name("Room")


async def test_a_strip_that_shows_only_zones_is_saved_with_them(rig):
    await rig.add_zone("All", 0, 59)
    await rig.control.set("zone", on=1, color="0000ff")
    card = await rig.card({"open": "presets"}, **PHONE)
    await expect(card.get_by_role("checkbox", name="Zones")).to_be_checked()
    preset = await save(card, "Blue room")
    await card.get_by_role("switch").tap()
    await rig.desk.until_dark()
    await preset.tap()
    await rig.desk.until(lambda pixels: all(blue and not red for red, _, blue in pixels))
    await expect(card.get_by_role("button", name="Desk Blue room")).to_be_visible()


async def test_a_painting_scrolls_and_is_kept_as_a_preset(rig):
    marks = {3: BLUE, 4: BLUE}
    card = await rig.card({"open": "paint"}, **PHONE)
    scroll = card.get_by_role("checkbox", name="Scroll the painting")
    await expect(scroll).to_have_count(0)
    await rig.act("set_pixels", pixels={"3": "blue", "4": "blue"}, transition=0)
    await scroll.tap()
    await expect(scroll).to_be_checked()
    await rig.desk.until(lambda pixels: BLUE in pixels[6:] and BLUE not in pixels[:6] and RED in pixels)
    await draw(card, "White", 20)
    await until_painted(rig, RED, marks | {20: (255, 255, 255)})
    await press(card, "Undo")
    await expect(scroll).to_be_checked()
    await scroll.tap()
    await rig.until_light(effect="picture")
    await until_painted(rig, RED, marks)

    await press(card, "Presets")
    await expect(card.get_by_role("textbox")).to_have_accessible_name("Save this painting as…")
    preset = await save(card, "Dots")
    await expect(preset).to_have_accessible_description("Painting")
    await rig.act("set_pixels", background="lime", transition=0)
    await rig.desk.until_all(GREEN)
    await preset.tap()
    await until_painted(rig, RED, marks)


async def test_a_preset_is_renamed_and_one_that_a_playlist_uses_is_not_deleted(rig):
    for name in ("Evening", "Night"):
        await rig.act("save_preset", name=name)
    await rig.add_playlist("Advent", "Evening")
    card = await rig.card({"open": "presets"}, **PHONE)
    await press(card, "Rename a preset")
    await card.get_by_role("option", name="Evening").tap()
    name = card.get_by_role("textbox", name='New name for "Evening"')
    await name.fill("night")
    await press(card, "Rename")
    await rig.until_refused(card, "ight")
    await expect(name).to_have_value("night")
    assert await card.evaluate(FAULTS) == []
    await name.fill("Dusk")
    await name.press("Enter")
    await expect(card.get_by_role("option")).to_have_text(["Dusk", "Night"])

    await press(card, "Delete a preset")
    await card.get_by_role("option", name="Dusk").tap()
    await answer(card, 'Delete the preset "Dusk"?', "Delete")
    await rig.until_refused(card, "Advent")
    assert {preset["name"] for preset in await rig.control.items("preset")} == {"Dusk", "Night"}
