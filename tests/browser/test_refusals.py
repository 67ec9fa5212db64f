"""What the card says when the board refuses."""

from playwright.async_api import expect

from tests.browser.rig import ON_THE_RIG

pytestmark = ON_THE_RIG

# No other language is shipped yet, so one text is changed on its way to the page.
ENGLISH, TRANSLATED = "The board already has {most} zones", "Schon {most} Zonen"


async def test_a_refusal_is_shown_in_the_pages_language(rig):
    await rig.show()
    page = await rig.page()

    def translate(socket):
        socket.connect_to_server().on_message(lambda message: socket.send(message.replace(ENGLISH, TRANSLATED)))

    await page.route_web_socket("**/api/websocket", translate)
    await rig.show({"type": "custom:pixel-strip-card", "entity": "light.desk"})
    await page.reload()
    card = page.locator("pixel-strip-card")
    await card.get_by_role("button", name="Zones").click()
    await card.get_by_role("button", name="Add zone").click()
    try:
        for number in range(32):
            await rig.control.send("save_zone", zone=f"z{number}", strip="shelf", name=f"Z{number}", from_=0, to=1)
        await card.get_by_role("button", name="Save").click()
        await expect(card.get_by_role("alert").filter(has_text="Schon 32 Zonen")).to_be_visible()
    finally:
        await rig.control.send("reset_zones", strip="shelf")
