"""Each control changes the real strip."""

import re

from playwright.async_api import expect

from devkit.five_strips import PIXELS
from tests.browser.rig import BLACK, BLUE, CARD, ON_THE_RIG, RED, answer, swipe, until_leds

pytestmark = ON_THE_RIG

ODD_NAME = '<img src=x> "é" \N{CHRISTMAS TREE} {name} $&'


async def along(slider, share):
    box = await slider.bounding_box()
    return box["x"] + share * box["width"], box["y"] + box["height"] / 2


async def test_a_click_on_an_effect_changes_the_wire(rig):
    await rig.control.set("desk", on=0)
    card = await rig.card()
    await card.get_by_role("button", name="Effects").click()
    effects = card.get_by_role("listbox", name="Effects").get_by_role("option")
    listed = [effect for effect in await rig.control.items("effect") if effect["listed"] == "1"]
    await expect(effects).to_have_count(1 + len(listed))
    await card.get_by_role("combobox").select_option(label="Holiday")
    await expect(effects).to_have_count(sum(effect["group"] == "holiday" for effect in listed))
    await card.get_by_role("searchbox").fill("COLOUR-wipé")
    await expect(effects).to_have_count(1)
    await card.get_by_role("searchbox").fill("zzz")
    await expect(card.get_by_text("No effect is called that.")).to_be_visible()

    await card.get_by_role("searchbox").fill("rainbow")
    rainbow = effects.first
    await expect(rainbow.locator(".loaded")).to_be_visible()
    await rainbow.click()
    await rig.desk.until(lambda pixels: len(set(pixels)) > 30 and all(map(any, zip(*pixels, strict=True))))
    await expect(rainbow).to_have_attribute("aria-selected", "true")

    for knob in ("Speed", "Intensity"):
        await card.page.mouse.click(*await along(card.get_by_role("slider", name=knob), 0.8))
    await rig.until_light(effect="rainbow", speed="80", intensity="80")
    await card.get_by_role("button", name="Palettes").click()
    await card.get_by_role("option", name="Light's colour").click()
    await rig.desk.until(lambda pixels: any(map(any, pixels)) and not any(g or b for _, g, b in pixels))

    await card.get_by_role("button", name="Effects").click()
    await card.get_by_role("switch").click()
    await rig.desk.until_dark()
    await card.get_by_role("option", name="Plain colour").click()
    await rig.desk.until_all(RED)


async def test_an_effect_keeps_its_tuning_when_it_is_tapped_again_and_passes_it_to_no_other(rig):
    await rig.control.set("desk", effect="aurora")
    card = await rig.card({"open": "palettes"})
    await card.get_by_role("option", name="Ocean").click()
    await rig.until_light(effect="aurora", palette="ocean")
    await card.get_by_role("button", name="Effects").click()
    aurora, fire = (card.get_by_role("option", name=name, exact=True) for name in ("Aurora", "Fire"))
    await aurora.click()
    await card.get_by_role("slider", name="Speed").press("Home")
    await rig.until_light(effect="aurora", palette="ocean", speed="0")
    await fire.click()
    await rig.until_light(effect="fire", palette="default", speed="50")
    await rig.desk.until(lambda pixels: max(red for red, _, _ in pixels) > 200 and all(r >= b for r, _, b in pixels))
    await aurora.click()
    await rig.until_light(effect="aurora", palette="ocean", speed="0")

    search = card.get_by_role("searchbox")
    for typed, found in {
        "relax": "Breathe",
        "Relaxing ": "Aurora",
        "xmas": "Christmas",
        "X-mas": "Candy cane",
        "christmas lights": "Christmas",
        "flame": "Fire",
        "flames": "Candle",
        "solid": "Plain colour",
        "solid color": "Plain colour",
        "police": "Siren",
        "Fire 2012": "Fire",
    }.items():
        await search.fill(typed)
        await expect(card.get_by_role("option", name=found, exact=True)).to_be_visible()
        await expect(card.get_by_role("option", name="Traffic")).to_have_count(0)


async def test_the_card_says_when_zones_show_in_the_effects_place(rig):
    await rig.control.set("desk", effect="fire")
    card = await rig.card({"open": "effects"})
    chosen = card.get_by_role("listbox").get_by_role("option", selected=True)
    await expect(chosen).to_have_text("Fire")
    await rig.add_zone("All", 0, 59)
    await rig.control.set("zone", on=1, color="0000ff")
    await expect(card.get_by_role("button", name="Desk Zones")).to_be_visible()
    await expect(chosen).to_have_count(0)
    await card.get_by_role("option", name="Fire", exact=True).click()
    await rig.desk.until(lambda pixels: any(red for red, _, _ in pixels))
    await expect(card.get_by_role("button", name="Desk Fire")).to_be_visible()


async def test_a_finger_dims_the_light_and_a_scroll_across_the_slider_does_not(rig):
    await rig.show(CARD, {"type": "markdown", "content": "Far below\n\n" * 100})
    page = await rig.page(has_touch=True, is_mobile=True)
    slider = page.get_by_role("slider", name="Brightness")
    await expect(page.get_by_role("switch")).to_be_enabled()
    await swipe(page, *[await along(slider, share) for share in (0.9, 0.7, 0.5, 24 / 99)])
    await rig.until_light(brightness="64")
    x, y = await along(slider, 0.8)
    await swipe(page, (x, y), (x, y - 40), (x, y - 80))
    await page.wait_for_function("scrollY > 0")
    await slider.press("ArrowRight")
    await rig.until_light(brightness="66")
    await expect(slider).to_have_attribute("aria-valuetext", "26%")


async def test_a_colour_ends_an_effect_only_if_that_would_hide_it(rig):
    await rig.control.set("desk", effect="comet")
    card = await rig.card({"open": "color"})
    await card.get_by_role("option", name="Orange").click()
    await rig.until_light(effect="comet", color="ff800000")
    await rig.control.set("desk", effect="fire")
    await expect(card.get_by_text("Choosing a colour ends Fire.")).to_be_visible()
    await card.page.mouse.click(*await along(card.get_by_role("slider", name="Hue"), 240 / 360))
    await rig.desk.until_all(BLUE)
    await expect(card.get_by_role("slider", name="Saturation")).to_have_attribute("aria-valuenow", "100")
    await card.get_by_role("slider", name="Saturation").press("Home")
    await rig.desk.until_all((255, 255, 255))
    await card.get_by_role("option", name="Warm white").click()
    await expect(card.get_by_role("slider", name="White")).to_have_attribute("aria-valuetext", "2700 K")


async def test_a_preset_is_saved_started_and_deleted_and_names_stay_text(rig):
    await rig.add_zone(ODD_NAME, 0, 59)
    card = await rig.card({"open": "presets", "name": ODD_NAME})
    await card.get_by_role("textbox").fill(ODD_NAME)
    await card.get_by_role("textbox").press("Enter")
    preset = card.get_by_role("option", name=ODD_NAME, exact=True)
    await expect(preset).to_be_visible()
    await rig.control.set("desk", color="0000ff")
    await rig.desk.until_all(BLUE)
    await preset.click()
    await rig.desk.until_all(RED)
    await expect(card.locator(".name, .status, .zone")).to_have_text([ODD_NAME] * 3)
    await expect(card.get_by_role("button", name=f"{ODD_NAME}, pixels 0 to 59")).to_be_visible()
    await expect(card.locator("img")).to_have_count(0)

    await card.get_by_role("button", name="Delete a preset").click()
    await preset.click()
    await answer(card, f'Delete the preset "{ODD_NAME}"?', "Delete")
    await expect(preset).to_have_count(0)
    assert await rig.control.items("preset") == []


async def test_the_keyboard_reaches_everything(rig):
    card = await rig.card()
    keyboard = card.page.keyboard
    await card.get_by_role("switch").focus()
    for key in ("Tab", "Home", "PageUp", "Tab", "Enter"):
        await keyboard.press(key)
    await rig.until_light(brightness="28")
    await expect(card.get_by_role("button", name="Effects")).to_have_attribute("aria-expanded", "true")

    await card.get_by_role("combobox").focus()
    for key in ("Tab", "ArrowDown", "ArrowRight"):
        await keyboard.press(key)
    # Three to a row, and the first is the plain colour.
    fifth = (await rig.control.items("effect"))[3]
    await expect(card.get_by_role("option", name=fifth["label"], exact=True)).to_be_focused()
    await rig.until_light(effect="off")
    await keyboard.press("Space")
    await rig.until_light(effect=fifth["key"])

    await rig.control.set("desk", brightness=255)
    await card.get_by_role("button", name="Paint").press("Enter")
    await card.get_by_role("option", name="Red").press("Enter")
    await card.get_by_role("slider", name=re.compile("Pixel to paint")).focus()
    for key in ("Space", "End", "Shift+ArrowLeft"):
        await keyboard.press(key)
    await rig.desk.until(lambda pixels: pixels == [RED] + [BLACK] * 57 + [RED] * 2)
    await keyboard.press("Control+z")
    await rig.desk.until(lambda pixels: pixels == [RED] + [BLACK] * 59)


async def test_a_read_only_user_gets_the_picture_and_no_controls(rig):
    await rig.control.set("desk", effect="progress", progress=10000)
    await rig.show(CARD | {"open": "effects"})
    card = (await rig.page(api=await rig.user("system-read-only"))).locator("pixel-strip-card")
    await expect(card.get_by_role("button", name="Desk Progress")).to_be_visible()
    await until_leds(card, [RED] * PIXELS)
    await expect(card.get_by_role("switch")).to_be_disabled()
    await expect(card.get_by_role("slider")).to_have_count(0)
    await expect(card.get_by_role("button")).to_have_count(1)
