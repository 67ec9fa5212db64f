"""Paint reaches the real strip, and whatever it covered can be had back."""

from playwright.async_api import expect

from devkit.chips import TX1812
from devkit.five_strips import PINS, PIXELS
from tests.browser.rig import BLACK, BLUE, ON_THE_RIG, PHONE, RED, point_at, swipe

pytestmark = ON_THE_RIG

WHITE = (255, 255, 255)


async def draw(card, paint, *pixels):
    if paint:
        await card.get_by_role("option", name=paint, exact=True).tap()
    await swipe(card.page, *[await point_at(card, pixel) for pixel in pixels])


async def press(card, name):
    await card.get_by_role("button", name=name, exact=True).tap()


async def until_painted(rig, ground, marks=None):
    wanted = [(marks or {}).get(index, ground) for index in range(PIXELS)]
    await rig.desk.until(wanted.__eq__)


async def warm_white(rig):
    await rig.control.set("desk", kelvin=2700)
    await rig.until_state("light.desk", color_temp_kelvin=2700)
    return (await rig.desk.until(lambda pixels: len(set(pixels)) == 1 and all(pixels[0]))).pixels[0]


async def test_the_eraser_and_undo_give_back_what_was_there_also_to_one_who_is_no_administrator(rig):
    warm = await warm_white(rig)
    card = await rig.card({"open": "paint"}, api=await rig.user("system-users"), **PHONE)
    await expect(card.get_by_role("button", name="Zones")).to_have_count(0)
    await expect(card.get_by_role("button", name="Undo")).to_be_disabled()
    line = dict.fromkeys(range(10, 30), RED)
    steps = [(warm, {}), (warm, line), (warm, line | {40: RED}), (warm, line), (WHITE, {}), (BLACK, {})]
    await draw(card, "Red", 10, 18, 29)
    await until_painted(rig, *steps[1])
    await draw(card, "Red", 40)
    await until_painted(rig, *steps[2])
    await draw(card, "Eraser", 40)
    await until_painted(rig, *steps[3])
    await card.get_by_role("option", name="White", exact=True).tap()
    await press(card, "Fill")
    await until_painted(rig, *steps[4])
    await press(card, "Clear")
    await until_painted(rig, *steps[5])

    for tab in ("Colour", "Paint"):
        await press(card, tab)
    for step in reversed(steps[:-1]):
        await press(card, "Undo")
        await until_painted(rig, *step)
    await rig.until_light(effect="off", kelvin="2700")
    await expect(card.get_by_role("button", name="Undo")).to_be_disabled()

    await press(card, "Clear")
    await draw(card, "Warm white", 5)
    await until_painted(rig, BLACK, {5: warm})
    await draw(card, "Eraser", 5)
    await until_painted(rig, BLACK)


async def test_a_painting_from_elsewhere_is_picked_from_erased_and_never_wiped(rig):
    warm = await warm_white(rig)
    await rig.api.call("pixel_strip.set_pixels", entity_id="light.desk", pixels={"3-4": BLUE})
    marks = {3: BLUE, 4: BLUE}
    card = await rig.card({"open": "paint"}, **PHONE)
    await card.get_by_role("switch").tap()
    await rig.desk.until_dark()
    await draw(card, "Red", 20)
    await until_painted(rig, warm, marks := marks | {20: RED})
    await draw(card, "Eraser", 4)
    await until_painted(rig, warm, marks := marks | {4: warm})
    await draw(card, "Pick from the strip", 3)
    await expect(card.get_by_role("option", selected=True)).to_have_accessible_name("Another colour")
    await draw(card, None, 50)
    await until_painted(rig, warm, marks := marks | {50: BLUE})

    await rig.control.set("desk", effect="fire")
    await press(card, "Back to the painting")
    await until_painted(rig, warm, marks)
    await rig.control.set("desk", effect="fire")
    await expect(card.get_by_role("button", name="Desk Fire")).to_be_visible()
    await draw(card, "Red", 7)
    await until_painted(rig, BLACK, {7: RED})
    await press(card, "Undo")
    await rig.until_light(effect="fire")
    await press(card, "Undo")
    await until_painted(rig, warm, marks | {50: warm})


async def test_painting_a_strip_leaves_its_zones_painting_and_undo_lights_zones_again(rig):
    await rig.add_zone("Corner", 20, 39, zone="corner")
    await rig.until_state("light.corner", state="off")
    await rig.api.call("pixel_strip.set_pixels", entity_id="light.corner", background=BLUE, pixels={"0": WHITE})
    corner = dict.fromkeys(range(20, 40), BLUE) | {20: WHITE}
    card = await rig.card({"open": "paint"}, **PHONE)
    await draw(card, "Black", 5)
    await until_painted(rig, RED, corner | {5: BLACK})
    await draw(card, "Eraser", 5)
    await until_painted(rig, RED, corner)
    await press(card, "Clear")
    await until_painted(rig, BLACK, corner)
    await press(card, "Undo")
    await until_painted(rig, RED, corner)

    await rig.control.set("desk", effect="off")
    await rig.add_zone("Corner", 0, 59, zone="corner")
    await rig.control.set("corner", on=1, color="0000ff")
    await expect(card.get_by_role("button", name="Desk Zones")).to_be_visible()
    await draw(card, "White", 9)
    await rig.desk.until(lambda pixels: pixels[9] == WHITE)
    await press(card, "Undo")
    await until_painted(rig, BLUE)


async def test_paint_lands_under_the_finger_in_a_reversed_or_mirrored_zone(rig):
    await rig.add_zone("Corner", 20, 39, zone="corner")
    await rig.control.set("desk", on=0)
    await rig.until_state("light.corner", state="off")
    card = await rig.card({"entity": "light.corner", "open": "paint"})
    await card.get_by_role("option", name="Red").click()
    for layout, lit in (("reversed", {37}), ("mirrored", {22, 37})):
        await rig.control.set("corner", on=0)
        await rig.add_zone("Corner", 20, 39, zone="corner", layout=layout)
        # The card has heard of the layout once it shows what happened after that.
        await rig.control.set("corner", on=1, effect="fire")
        await expect(card.get_by_role("button", name="Corner Fire")).to_be_visible()
        await card.page.mouse.click(*await point_at(card, 17, 20))
        await until_painted(rig, BLACK, dict.fromkeys(lit, RED))
        await card.get_by_role("button", name="Fill").click()
        await until_painted(rig, BLACK, dict.fromkeys(range(20, 40), RED))
        await card.get_by_role("button", name="Undo").click()
        await until_painted(rig, BLACK, dict.fromkeys(lit, RED))


async def test_the_white_channel_is_kept_by_the_dropper_and_the_eraser(rig):
    await rig.control.configure("window", color_order="GRBW", dither=0, transition_ms=0)
    window = rig.firmware.watch(PINS["TX1812"], TX1812.with_order("GRBW"), PIXELS)
    try:
        await rig.control.set("window", on=1, effect="off", brightness=255, color="ff0000ff")
        pink, blue = (255, 0, 0, 255), (0, 0, 255, 0)
        await window.until_all(pink)
        card = await rig.card({"entity": "light.window", "open": "paint"}, **PHONE)
        await draw(card, "Black", 0, 1)
        await draw(card, "Eraser", 1)
        await window.until(lambda pixels: pixels == [(0, 0, 0, 0)] + [pink] * 59)
        await draw(card, "Pick from the strip", 30)
        await expect(card.get_by_role("option", selected=True)).to_have_accessible_name("Another colour")
        await rig.api.call("pixel_strip.set_pixels", entity_id="light.window", background=BLUE)
        await draw(card, None, 59)
        await window.until(lambda pixels: pixels == [blue] * 59 + [pink])
    finally:
        await rig.control.set("window", on=0)
        await rig.control.send("configure", strip="window", reset="all")
