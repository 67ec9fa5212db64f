"""An administrator makes and changes zones on the picture."""

from playwright.async_api import expect

from devkit.five_strips import PIXELS
from tests.browser.rig import BLUE, ON_THE_RIG, PHONE, RED, answer, double_tap, point_at

pytestmark = ON_THE_RIG


def shows_range(first, last):
    return lambda pixels: [all(pixel) for pixel in pixels] == [first <= index <= last for index in range(PIXELS)]


async def shapes(rig):
    return [
        (zone["name"], int(zone["from"]), int(zone["to"]), zone["layout"]) for zone in await rig.control.items("zone")
    ]


async def test_dragging_makes_a_zone_while_the_real_strip_shows_it(rig):
    card = await rig.card()
    mouse = card.page.mouse
    await card.get_by_role("button", name="Zones").click()
    await mouse.move(*await point_at(card, 30))
    await mouse.down()
    for pixel, shown in ((45, (30, 45)), (12, (12, 30))):
        await mouse.move(*await point_at(card, pixel), steps=3)
        await rig.desk.until(shows_range(*shown))
    await mouse.up()
    await rig.desk.until_all(RED)
    assert await shapes(rig) == []
    await card.get_by_label("Name").fill("Middle")
    await card.get_by_role("button", name="Save").click()
    bracket = card.get_by_role("button", name="Middle, pixels 12 to 30")
    await expect(bracket).to_be_visible()
    assert await shapes(rig) == [("Middle", 12, 30, "plain")]
    await rig.until_state("light.middle", state="off")

    await bracket.click()
    box = await card.get_by_role("slider", name="Last pixel").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    await mouse.move(x, y)
    await mouse.down()
    await mouse.move(x + (await point_at(card, 40))[0] - (await point_at(card, 30))[0], y, steps=3)
    await rig.desk.until(shows_range(12, 40))
    await mouse.up()
    await card.get_by_role("slider", name="First pixel").press("ArrowLeft")
    await card.get_by_role("option", name="Mirrored").click()
    await card.get_by_role("button", name="Save").click()
    await card.get_by_role("button", name="Middle, pixels 11 to 40").click()
    assert await shapes(rig) == [("Middle", 11, 40, "mirrored")]

    await card.get_by_role("button", name="Delete").click()
    await answer(card, 'Delete the zone "Middle"?', "Delete")
    await expect(card.locator(".zone")).to_have_count(0)
    assert await shapes(rig) == []


async def test_a_refused_zone_says_why_and_keeps_what_was_typed(rig):
    await rig.add_zone("Start", 0, 19, zone="start")
    card = await rig.card({"open": "zones"})
    await expect(card.locator(".zone")).to_have_count(1)
    await card.get_by_role("button", name="Add zone").click()
    first, last = (card.get_by_role("spinbutton", name=name) for name in ("First pixel", "Last pixel"))
    await expect(first).to_have_value("20")
    await last.fill("33")
    await card.get_by_label("Name").fill("shelf")
    await card.get_by_label("Name").press("Enter")
    await expect(card.get_by_role("alert")).to_contain_text('already called "shelf"')
    await expect(last).to_have_value("33")
    await card.get_by_role("button", name="Cancel").click()
    await rig.desk.until_all(RED)
    assert await shapes(rig) == [("Start", 0, 19, "plain")]

    await card.get_by_role("button", name="Zones").click()
    await card.get_by_role("button", name="Start, pixels").click()
    await expect(card.page.locator("ha-more-info-dialog").get_by_text("Start", exact=True).first).to_be_visible()


async def test_the_form_outlasts_a_board_that_is_away_a_tap_elsewhere_and_a_double_tap(rig):
    await rig.add_zone("Start", 0, 19, zone="start")
    await rig.add_zone("End", 40, 59, zone="end")
    card = await rig.card({"open": "zones"}, **PHONE)
    name, save = card.get_by_label("Name"), card.get_by_role("button", name="Save")
    await card.get_by_role("button", name="Start 0").tap()
    await name.fill("Reading corner")
    await double_tap(card.get_by_role("button", name="Delete"))
    await answer(card, 'Delete the zone "Start"?', "Keep")
    await card.get_by_role("button", name="End, pixels").tap()
    await answer(card, "Discard what you have changed", "Keep")
    for tab in ("Colour", "Zones"):
        await card.get_by_role("button", name=tab, exact=True).tap()

    async with rig.board_away():
        await expect(card.get_by_text("Can't reach the strip")).to_be_visible()
        await save.tap()
        await expect(card.get_by_role("alert")).to_contain_text("The board doesn't answer")
        await expect(name).to_have_value("Reading corner")
    await expect(card.get_by_role("switch")).to_be_enabled()
    await save.tap()
    await expect(card.locator(".item .wrapped")).to_have_text(["Reading corner", "End"])
    assert sorted(await shapes(rig)) == [("End", 40, 59, "plain"), ("Reading corner", 0, 19, "plain")]


async def test_a_new_zone_gets_a_look_from_the_list(rig):
    card = await rig.card({"open": "zones"}, **PHONE)
    await card.get_by_role("button", name="Add zone").tap()
    await card.get_by_label("Name").fill("Nook")
    await card.get_by_role("spinbutton", name="Last pixel").fill("9")
    await card.get_by_role("button", name="Save").tap()
    await card.get_by_role("button", name="Choose a look for Nook").tap()
    await card.get_by_role("button", name="Colour", exact=True).tap()
    await card.get_by_role("slider", name="Hue").press("Home")
    await expect(card.get_by_role("switch", name="Nook")).to_be_checked()
    await rig.api.call("light.turn_on", entity_id="light.nook", rgb_color=BLUE)
    await rig.desk.until(lambda pixels: pixels == [BLUE] * 10 + [RED] * 50)
    await card.get_by_role("button", name="Back to the strip").tap()

    await card.get_by_role("button", name="Choose a look for Nook").tap()
    await expect(card.get_by_role("listbox", name="Effects")).to_be_visible()
    await rig.control.send("reset_zones", strip="desk")
    await expect(card.get_by_role("switch", name="Desk")).to_be_visible()
