"""The running effect takes exactly the colours of its chips."""

import re
from itertools import groupby

from playwright.async_api import expect

from devkit.waiting import poll
from tests.browser.rig import BLACK, BLUE, GREEN, ON_THE_RIG, PHONE, RED, leds, near
from tests.browser.test_painting import WHITE, press
from tests.browser.test_phone import FAULTS

pytestmark = ON_THE_RIG


def chips(card):
    return card.get_by_role("group", name="The effect's colours").get_by_role("button", name=re.compile("^Colour"))


async def pick(card, chip, color):
    await card.get_by_role("button", name=chip).tap()
    await card.get_by_role("listbox", name="Choose a colour").get_by_role("option", name=color, exact=True).tap()


async def until_only(rig, *colors):
    await rig.desk.until(lambda pixels: set(pixels) == set(colors))


async def test_a_chase_shows_only_its_chips_and_its_background_and_so_does_its_thumbnail(rig):
    await rig.act("set_effect", effect="theater_chase", palette="Light's colour")
    card = await rig.card({"open": "effects"}, **PHONE)
    await expect(chips(card)).to_have_accessible_name("Colour 1: Red")
    for color in ("Green", "White"):
        await pick(card, "Add a colour", color)
    await pick(card, "Background", "Blue")
    await until_only(rig, RED, GREEN, WHITE, BLUE)
    assert await card.evaluate(FAULTS) == []
    thumbnail = card.get_by_role("listbox", name="Effects").get_by_role("option", selected=True)

    async def thumbnail_follows():
        await thumbnail.hover()
        seen = await leds(thumbnail, 20)
        return all(any(near(led, color, 60) for led in seen) for color in (RED, GREEN, BLUE))

    await poll(thumbnail_follows, "the thumbnail to show the chips' colours")

    await card.get_by_role("option", name="Black").tap()
    await until_only(rig, RED, GREEN, WHITE, BLACK)
    await press(card, "Effect's own")
    await rig.until_light(backdrop="")
    await expect(card.get_by_role("button", name="Background: Effect's own")).to_be_focused()
    await pick(card, "Colour 1", "Blue")
    await card.get_by_role("button", name="Colour 2: Green").tap()
    await press(card, "Remove")
    await until_only(rig, BLUE, WHITE, BLACK)
    await expect(card.get_by_role("button", name="Colour 2: White")).to_have_attribute("aria-expanded", "true")
    await card.locator("input[type=color]").fill("#123456", force=True)
    await expect(card.get_by_role("button", name="Colour 2: #123456")).to_be_visible()
    await rig.until_light(colors="0000ff,123456")

    reverse = card.get_by_role("checkbox", name="Reverse")
    await reverse.tap()
    await rig.until_light(reverse="1")
    await expect(reverse).to_be_checked()
    await reverse.tap()
    await card.get_by_role("button", name="Reset to the effect's own colours").tap()
    await rig.until_light(effect="theater_chase", colors="", palette="default", reverse="0")


async def test_chips_start_from_the_palette_stop_at_eight_and_give_way_to_a_palette(rig):
    many = [[index * 20, 0, 255] for index in range(12)]
    await rig.act("save_palette", name="Many", colors=many)
    await rig.act("save_palette", name="Flag", colors=["red", "blue 25%"], hard_edges=True)
    try:
        await rig.act("set_effect", effect="plasma", palette="Many")
        card = await rig.card({"open": "effects"}, **PHONE)
        await expect(chips(card)).to_have_count(8)
        await expect(chips(card).last).to_have_accessible_name("Colour 8: #dc00ff")
        await expect(card.get_by_role("button", name="Add a colour")).to_have_count(0)
        await expect(card.get_by_role("button", name="Background")).to_have_count(0)
        await pick(card, "Colour 8", "Red")
        await rig.until_light(palette="default", colors="0000ff,2800ff,3c00ff,6400ff,7800ff,a000ff,b400ff,ff0000")

        await press(card, "Palettes")
        await expect(card.get_by_role("option", selected=True)).to_have_text("Your colours")
        flag = card.get_by_role("option", name="Flag")
        bands = "rgb(255, 0, 0) 0%, rgb(255, 0, 0) 25%, rgb(0, 0, 255) 25%, rgb(0, 0, 255) 100%"
        await expect(flag.locator("span").first).to_have_css("background-image", f"linear-gradient(to right, {bands})")
        await flag.tap()
        await rig.until_light(palette="my_flag", colors="")
        await expect(card.get_by_role("option", name="Your colours")).to_have_count(0)
    finally:
        for name in ("Many", "Flag"):
            await rig.act("delete_palette", name=name)


async def test_the_width_that_the_card_gives_for_bands_is_the_one_on_the_wire(rig):
    await rig.act("set_effect", effect="bands", colors=["red", "blue"])
    card = await rig.card({"open": "effects"})
    for intensity, width in ((0, 1), (12, 3), (50, 10), (57, 17)):
        await rig.control.set("desk", intensity=intensity)
        await expect(card.get_by_role("slider", name="Intensity")).to_have_attribute("aria-valuetext", f"{width} px")
        await rig.desk.until(lambda pixels, width=width: [len(list(run)) for _, run in groupby(pixels)][1:2] == [width])
