"""The automation editor's forms for own colours and playlists, on a phone."""

from playwright.async_api import expect

from devkit.waiting import poll
from tests.browser.rig import ON_THE_RIG
from tests.browser.test_forms import data_of, new_action

pytestmark = ON_THE_RIG


async def test_black_can_be_chosen_as_an_effects_background(rig):
    editor = await new_action(rig, "Set effect")
    await editor.get_by_text("Background", exact=True).click()
    await editor.locator("ha-settings-row", has_text="The colour between").locator("ha-selector").click()
    await editor.page.locator("ha-picker-combo-box").get_by_text("Black", exact=True).click()

    async def is_saved():
        return (await data_of(editor)).get("background") == "black"

    await poll(is_saved, "the background to be saved")


async def test_a_playlists_step_is_added_in_a_form_and_listed_with_its_time(rig):
    editor = await new_action(rig, "Save playlist")
    steps, form = editor.locator("ha-selector-object"), editor.page.locator("dialog-form")
    await steps.get_by_role("button", name="Add").click()
    await form.locator("ha-selector-select").click()
    await editor.page.locator("ha-picker-combo-box").get_by_text("Bands", exact=True).click()
    await expect(form.locator("ha-picker-field")).to_contain_text("bands", ignore_case=True)
    await form.get_by_role("button", name="Add").click()
    await expect(steps.get_by_text("5 min", exact=True)).to_be_visible()
    assert (await data_of(editor))["steps"] == [{"effect": "bands", "duration": "5 min"}]
