"""An effect that is typed in the editor shows on the wire, and no way of leaving loses its text."""

import re

from playwright.async_api import expect

from devkit.five_strips import PIXELS
from devkit.waiting import poll
from tests.browser.rig import BLACK, BLUE, CARD, GREEN, ON_THE_RIG, PHONE, RED, answer, leds, near, until_leds
from tests.browser.test_phone import FAULTS

pytestmark = ON_THE_RIG

DESKTOP = {"viewport": {"width": 1200, "height": 800}}
UNLIT = (44, 44, 44)
CLIP_PIXELS = 20
ODD_NAME = "<b>Bär</b> & co"
BAR = """\
lit = slider("Lit", 0, 60, 10, step=1)
def pixel(p):
    if p.index < lit:
        return rgb(0, 1, 0)
    return rgb(0, 0, 0)"""
TANK = """\
level = entity("weather.nowhere", default=5, attribute="rain")
def pixel(p):
    return rgb(0, 0, p.index < level)  # 🌧 "weather.nowhere"
"""


def plain(color):
    return f"def pixel(p):\n    return rgb{tuple(channel // 255 for channel in color)}\n"


def bar(color, length):
    return [color] * length + [BLACK] * (PIXELS - length)


async def until_thumbnail(holder, color):
    async def matches():
        # Its LEDs are so small that their white middles tint them.
        return all(near(led, color, 80) for led in await leds(holder, CLIP_PIXELS))

    await poll(matches, f"a thumbnail in {color}")


class Editor:
    def __init__(self, rig, card):
        self.rig, self.card, self.page = rig, card, card.page
        self.dialog = self.page.get_by_role("dialog", name="Effect editor")
        self.code = self.dialog.get_by_role("textbox", name="Code")
        self.name = self.dialog.get_by_role("textbox", name="Name")
        self.trying = self.dialog.get_by_role("checkbox", name="Try on the strip")
        self.preview = self.dialog.locator(".preview")

    async def open(self):
        await self.card.get_by_role("button", name="Write an effect").click()

    async def press(self, *names):
        for name in names:
            await self.dialog.get_by_role("button", name=name, exact=True).click()

    async def until_wire(self, wanted):
        await self.rig.desk.until(lambda pixels: pixels == wanted)

    async def until_preview(self, wanted):
        await until_leds(self.preview, [UNLIT if color == BLACK else color for color in wanted])

    async def until_both(self, wanted):
        await self.until_wire(wanted)
        await self.until_preview(wanted)


async def test_what_is_typed_shows_on_the_wire_and_is_saved_as_an_effect(rig):
    card = await rig.card({"open": "effects"}, **DESKTOP)
    editor, page = Editor(rig, card), card.page
    dialog, code, keys = editor.dialog, editor.code, page.keyboard
    loaded = "performance.getEntriesByType('resource').some(({name}) => name.includes('/editor/'))"
    await page.evaluate("performance.setResourceTimingBufferSize(1000)")
    await expect(card.get_by_role("button", name="Write an effect")).to_be_visible()
    assert not await page.evaluate(loaded)
    await editor.open()
    await expect(dialog.get_by_role("option").first.locator(".loaded")).to_be_visible()
    assert await page.evaluate(loaded)
    assert await dialog.get_by_role("option").count() >= 20
    await editor.press("Start from blank")
    await expect(dialog.get_by_role("textbox", name="Describe")).to_have_count(0)

    # A colon indents the next line, and Backspace takes a whole level back.
    await code.fill(BAR.splitlines()[0])
    await keys.type("\ndef pixel(p):\nif p.index < lit:\nreturn rgb(0, 1, 0)\n")
    await keys.press("Backspace")
    await keys.insert_text("return rgb(0, 0, 0)")
    await expect(code).to_have_value(BAR)
    await editor.until_preview(bar(GREEN, 10))
    await expect(dialog.get_by_role("meter")).to_have_attribute("aria-valuetext", re.compile(r"About [\d.]+ ms of"))
    assert rig.desk.pixels in ([RED] * PIXELS, [BLACK] * PIXELS)
    await editor.trying.click()
    await editor.until_both(bar(GREEN, 10))
    await dialog.get_by_role("slider", name="Lit").press("PageUp")
    await editor.until_both(bar(GREEN, 16))

    await code.fill(BAR.replace("rgb(0, 1, 0)", "rbg(0, 0, 1)"))
    await dialog.get_by_role("button", name=re.compile("Line 4, column 16: .*did you mean rgb")).click()
    await expect(dialog.locator(".marked")).to_have_text("rbg")
    await editor.until_both(bar(GREEN, 16))
    for key in ("ArrowRight", "Delete", "ArrowRight", "b"):
        await keys.press(key)
    await editor.until_both(bar(BLUE, 16))
    await expect(dialog.locator(".code-note")).to_contain_text("rgb(")

    await keys.press("Shift+Tab")
    await expect(dialog.get_by_role("button", name="Line 4")).to_be_visible()
    await editor.name.fill(ODD_NAME)
    await editor.press("Save")
    await expect(dialog.get_by_role("alert")).to_contain_text("Mend the error first. Line 4")
    for key in ("Home", "Tab", "Escape"):
        await code.press(key)
    await keys.press("Tab")
    await expect(code).not_to_be_focused()
    await keys.press("Control+s")
    await expect(dialog.get_by_text(f'Saved as "{ODD_NAME}".')).to_be_visible()
    await editor.press("Start it")
    await expect(dialog).to_have_count(0)
    await rig.until_state("light.desk", effect=ODD_NAME)
    await editor.until_wire(bar(BLUE, 16))

    tile = card.get_by_role("option", name=ODD_NAME)
    await expect(tile).to_have_attribute("aria-selected", "true")
    await card.get_by_role("slider", name="Lit").press("End")
    await editor.until_wire([BLUE] * PIXELS)

    # An edit renews the thumbnail. Another's edit is not replaced without a question.
    await card.get_by_role("button", name=f"Edit {ODD_NAME}").click()
    await expect(code).to_have_value(BAR.replace("0, 1, 0", "0, 0, 1"))
    await editor.until_both([BLUE] * PIXELS)  # With the light's slider, and not its default.
    await rig.act("save_effect", name=ODD_NAME, source=plain(RED))
    await code.fill(plain(GREEN).replace("1", "255"))
    await expect(dialog.get_by_role("button", name=re.compile("Line 2, .* 0 to 1"))).to_be_visible()
    await code.fill(plain(GREEN))
    await editor.press("Save")
    await answer(dialog, "has been changed elsewhere", "Replace")
    await editor.until_wire([GREEN] * PIXELS)
    await editor.press("Close")
    await until_thumbnail(tile, GREEN)
    await expect(card.get_by_role("slider", name="Lit")).to_have_count(0)

    await editor.open()
    await editor.press("Start from blank")
    await editor.name.fill(f" {ODD_NAME.upper()}")
    await editor.press("Save")
    await answer(dialog, f'There is already an effect "{ODD_NAME}"', "Keep")
    await editor.press("All effects")
    await dialog.get_by_role("option", name=ODD_NAME).click()
    await expect(code).to_have_value(plain(GREEN))
    await editor.press("Delete")
    await answer(dialog, "Delete the effect", "Delete")
    await editor.until_wire([RED] * PIXELS)
    await expect(page.get_by_role("option", name=ODD_NAME)).to_have_count(0)


async def test_on_a_phone_no_way_of_leaving_loses_the_text(rig):
    card = await rig.card({"open": "effects"}, **PHONE)
    editor, page = Editor(rig, card), card.page
    dialog, code = editor.dialog, editor.code
    await rig.api.post("/api/states/sensor.rain_butt", {"state": "20", "attributes": {"friendly_name": "Rain butt"}})
    await rig.api.call("scripted_ai.answer", if_asked="index < level", answer={"name": "Lawn", "source": plain(GREEN)})
    await editor.open()
    await editor.press("Start from blank")
    await code.fill(TANK)
    await editor.trying.tap()
    await editor.until_both(bar(BLUE, 5))
    await expect(dialog.get_by_text("This house has no weather.nowhere")).to_be_visible()
    await dialog.get_by_role("button", name="Choose another").tap()
    await dialog.get_by_text("Reference", exact=True).tap()
    assert (
        await page.locator("pixel-strip-editor").evaluate(
            FAULTS.replace(".panel", ".work-page").replace("box(card)", "box(document.body)")
        )
        == []
    )
    await dialog.get_by_role("option", name="Rain butt").tap()
    mine = TANK.replace('"weather.nowhere", default=5, attribute="rain"', '"sensor.rain_butt", default=5')
    await expect(code).to_have_value(mine)
    await editor.until_both(bar(BLUE, 20))

    await dialog.get_by_role("textbox", name="Describe").fill("Make it green")
    await editor.press("Change this")
    await expect(dialog.get_by_text("The answer is in the code box.")).to_be_visible()
    await expect(code).to_have_value(plain(GREEN))
    await editor.until_wire([GREEN] * PIXELS)
    await expect(editor.name).to_have_value("Lawn")
    await rig.api.call("scripted_ai.answer")

    # The dashboard builds a new card, and the editor goes on.
    await rig.show(CARD | {"open": "effects", "name": "Rebuilt"})
    await expect(card.locator(".name")).to_have_text("Rebuilt")
    await editor.press("Earlier text")
    await editor.until_both(bar(BLUE, 20))

    # A lost connection ends the trial, and the preview comes back with the last text that had no error.
    await code.fill(f"{mine}oops(")
    await page.evaluate("document.querySelector('home-assistant').hass.connection.socket.close()")
    await editor.until_wire([RED] * PIXELS)
    await rig.api.post("/api/states/sensor.rain_butt", {"state": "30"})
    await editor.until_preview(bar(BLUE, 30))
    await expect(dialog.get_by_role("button", name="Line 4")).to_be_visible()
    await expect(editor.trying).not_to_be_checked()

    async with rig.board_away():
        await expect(dialog.get_by_text("No preview while the strip can't be reached")).to_be_visible()
        await code.fill(mine.replace("0, 0, p.index < level", "p.index < level, 0, 0"))
    await editor.until_preview(bar(RED, 30))
    await code.fill(f"{mine}oops(")

    await editor.press("All effects")
    await dialog.get_by_role("option").first.tap()
    await code.fill("x" * 200_000)
    await expect(dialog.get_by_role("button", name="and this has 200,000")).to_be_visible()
    await editor.name.fill("Long")
    await page.reload()
    await editor.open()
    await editor.press("Discard the unsaved text of Long")
    await answer(dialog, "Discard the unsaved text", "Discard")
    await expect(dialog.get_by_role("button", name="Continue with")).to_have_count(1)
    await editor.press("Continue with Lawn")
    await expect(code).to_have_value(f"{mine}oops(")
    await expect(dialog.get_by_role("button", name="Line 4")).to_be_visible()
    # Both within the pause after an edit.
    later = await dialog.get_by_role("button", name="Later text").element_handle()
    await editor.trying.evaluate("(trying, later) => [later.click(), trying.click()]", later)
    await editor.until_both([GREEN] * PIXELS)
    await editor.press("Close")
    await editor.until_wire([RED] * PIXELS)
    await rig.api.delete("/api/states/sensor.rain_butt")
    # On the new connection, the frontend ends its subscription to notifications by the id that it had on the old one.
    rig.errors[:] = [error for error in rig.errors if "Subscription not found" not in error]


async def test_an_own_effect_is_like_any_other_for_a_user_who_is_no_administrator(rig):
    await rig.act("save_effect", name="Half", source=BAR.replace("rgb(0, 1, 0)", "p.color"))
    await rig.act("save_effect", name="Lawn", source=plain(GREEN))
    card = await rig.card({"open": "effects"}, api=await rig.user("system-users", "guest"))

    async def press(name, role="button"):
        await card.get_by_role(role, name=name, exact=True).click()

    await card.get_by_role("searchbox").fill("mine")
    await expect(card.get_by_role("listbox", name="Effects").get_by_role("option")).to_have_text(["Half", "Lawn"])
    await press("Half", "option")
    await card.get_by_role("slider", name="Lit").press("ArrowRight")
    await rig.desk.until(lambda pixels: pixels == bar(RED, 11))
    await expect(card.get_by_role("button", name=re.compile("Write|Edit"))).to_have_count(0)
    await press("Colour")
    await press("Blue", "option")
    await rig.desk.until(lambda pixels: pixels[10][2] == 255 and pixels[11] == BLACK)
    await expect(card.get_by_text("Choosing a colour ends")).to_be_hidden()

    await press("Playlists")
    await press("New playlist")
    await press("Lawn", "option")
    await press("Done")
    await press("Save")
    await press("Play Playlist 1")
    await rig.desk.until_all(GREEN)
    await rig.act("save_effect", name="Lawn", source=plain(BLUE))
    await until_thumbnail(card.get_by_role("button", name="Play Playlist 1"), BLUE)
    await press("Palettes")
    await expect(card.get_by_text("Lawn takes no palette")).to_be_visible()
