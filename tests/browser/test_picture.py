"""The live picture: what it shows, when it is streamed, and what it survives."""

import asyncio
import base64

from playwright.async_api import expect

from devkit.five_strips import PIXELS
from devkit.waiting import poll
from tests.browser.rig import BLUE, CARD, GREEN, ON_THE_RIG, RED, TILE, leds, until_leds

pytestmark = ON_THE_RIG

SET_HIDDEN = """hidden => {
    Object.defineProperty(document, "hidden", {value: hidden, configurable: true});
    document.dispatchEvent(new Event("visibilitychange"));
}"""


def on_screen(value):
    """The screen value for a byte on the wire, by the default brightness curve."""
    return min(range(256), key=lambda x: abs(255 * (x / 255 / 8 + 7 / 8 * (x / 255) ** 2.8) - value))


async def test_the_pictures_colours_match_the_wire(rig):
    card = await rig.card()
    colors = [(255, 0, 0), (255, 128, 0), (0, 255, 90), (60, 0, 255), (255, 255, 255), (255, 0, 200)] * 10
    await rig.control.send("paint", light="desk", runs=f"0:{base64.b64encode(bytes(sum(colors, ()))).decode()}")
    await rig.add_zone("Zone", 40, 49)
    await rig.control.set("zone", on=1, color="00ffff")
    frame = await rig.desk.until(lambda pixels: pixels[45] == (0, 255, 255) and pixels[4] == (255, 255, 255))
    await until_leds(card, [tuple(map(on_screen, pixel)) for pixel in frame.pixels])
    await expect(card.get_by_role("button", name="Zone, pixels 40 to 49")).to_be_visible()

    await rig.control.send("notify", light="desk", color="0000ff", duration_ms=600_000)
    await rig.desk.until_all(BLUE)
    await until_leds(card, [BLUE] * PIXELS)
    await rig.control.send("notify", light="desk", duration_ms=0)


async def test_a_dim_light_keeps_its_colour_and_is_told_from_a_bright_and_a_dark_one(rig):
    card = await rig.card()
    await until_leds(card, [RED] * PIXELS)

    async def until_first(test):
        async def passes():
            return test(*(await leds(card))[0])

        await poll(passes)

    await rig.control.set("desk", brightness=3)
    await until_first(lambda red, green, blue: 110 < red < 200 and green == blue < 30)
    await rig.control.set("desk", on=0)
    await until_first(lambda red, green, blue: red == green == blue < 60)


async def test_the_stream_runs_only_while_someone_is_looking(rig):
    await rig.show(CARD, TILE, {"type": "markdown", "content": "Far below\n\n" * 100})
    first, second = await rig.page(), await rig.page()
    for page in (first, second):
        await until_leds(page.locator("pixel-strip-picture"), [RED] * PIXELS)
    assert await rig.link.until_pictures() == [["desk"]] * 5
    await second.close()
    await rig.link.until_pictures()

    for leave, come_back in [
        (
            lambda: first.get_by_text("Far below").last.scroll_into_view_if_needed(),
            lambda: first.evaluate("scroll(0,0)"),
        ),
        (lambda: first.evaluate(SET_HIDDEN, True), lambda: first.evaluate(SET_HIDDEN, False)),
    ]:
        await leave()
        await rig.link.until_no_pictures()
        await come_back()
        await rig.link.until_pictures()

    navigate = """path => { history.pushState(null, "", path); dispatchEvent(new Event("location-changed")); }"""
    await first.evaluate(navigate, "/profile/general")
    await rig.link.until_no_pictures()
    await first.go_back()
    await rig.link.until_pictures()
    await first.close()
    await rig.link.until_no_pictures()


async def test_reduced_motion_stills_the_thumbnails_and_still_shows_changes(rig):
    async def pictures_of(card):
        clip = card.get_by_role("option", name="Candle").locator(".loaded .dots")
        seen = set()
        for _ in range(8):
            seen.add(await clip.evaluate("canvas => new Promise(requestAnimationFrame).then(() => canvas.toDataURL())"))
            await asyncio.sleep(0.1)
        return len(seen)

    card = await rig.card({"open": "effects"}, reduced_motion="reduce")
    await until_leds(card, [RED] * PIXELS)
    assert await pictures_of(card) == 1
    await rig.control.set("desk", color="00ff00")
    await until_leds(card, [GREEN] * PIXELS)
    await card.page.emulate_media(reduced_motion="no-preference")
    await card.get_by_role("option", name="Candle").hover()
    assert await pictures_of(card) > 1


async def test_the_card_says_when_the_board_is_away_and_carries_on_after_a_reload_and_a_restart(rig):
    card = await rig.card()
    await rig.link.stop()
    try:
        await expect(card.get_by_role("status")).to_have_text("Can't reach the strip")
        await expect(card.get_by_role("switch")).to_be_disabled()
        await rig.control.set("desk", color="00ff00")
    finally:
        await rig.link.start()
    await until_leds(card, [GREEN] * PIXELS)
    await expect(card.get_by_text("Can't reach")).to_have_count(0)

    await rig.api.call("homeassistant.reload_config_entry", entity_id="light.desk")
    await rig.control.set("desk", color="0000ff")
    await until_leds(card, [BLUE] * PIXELS)
    assert rig.errors == []

    await rig.home.stop()
    try:
        await expect(card.get_by_text("Can't reach")).to_be_visible()
    finally:
        await rig.home.start()
    await rig.control.set("desk", color="ff0000")
    await until_leds(card, [RED] * PIXELS)
    await rig.control.set("desk", effect="fire")
    await expect(card.get_by_role("button", name="Desk Fire")).to_be_visible()
    # The browser and the frontend report each failed try to connect.
    rig.errors[:] = [error for error in rig.errors if "pixel_strip" in error]
