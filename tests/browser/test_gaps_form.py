"""A strip's gaps in the Settings form."""

from playwright.async_api import expect

from tests.browser.rig import ON_THE_RIG
from tests.browser.test_forms import phone

pytestmark = ON_THE_RIG


async def test_gaps_are_typed_shown_and_emptied(rig):
    page = await phone(rig, "/config/integrations/integration/pixel_strip")
    dialog = page.locator("dialog-data-entry-flow")
    for shown, typed, kept in (("", "40, 20 to 29", "20-29,40-40"), ("20-29, 40", "", "")):
        await page.get_by_role("button", name="Configure").first.click()
        for label in ("Set up a strip", "Next", "Settings"):
            await dialog.get_by_text(label, exact=True).last.click()
        box = dialog.locator("ha-selector-text input")
        await expect(box).to_have_value(shown)
        await box.fill(typed)
        await dialog.get_by_role("button", name="Save").click()
        await dialog.get_by_role("button", name="Finish").click()
        assert (await rig.control.item("strip", "desk"))["gaps"] == kept
