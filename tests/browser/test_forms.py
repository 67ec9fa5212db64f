"""The options and the action editor, on a phone."""

from playwright.async_api import expect

from devkit.browser import visit
from devkit.waiting import poll
from tests.browser.rig import ON_THE_RIG

pytestmark = ON_THE_RIG


async def phone(rig, path):
    await rig.show()
    page = await rig.page(viewport={"width": 390, "height": 844})
    await visit(page, path)
    return page


async def new_action(rig, name, showing="Add target"):
    page = await phone(rig, "/config/automation/edit/new")
    await page.get_by_role("button", name="Add action").click()
    dialog = page.locator("add-automation-element-dialog")
    await dialog.locator("input").first.fill(name)
    await dialog.get_by_text(f"Pixel Strip: {name}").click()
    editor = page.locator("ha-service-control")
    await expect(editor.get_by_role("button", name=showing)).to_be_visible()
    return editor


async def data_of(editor):
    return await editor.evaluate("editor => editor.value.data")


async def until_target(editor, target):
    """The editor takes a choice once its picker has closed."""

    async def matches():
        return await editor.evaluate("editor => editor.value.target") == target

    await poll(matches, f"the target to be {target}")


async def test_a_new_effect_has_its_own_tuning_and_a_ticked_speed_is_the_usual_one(rig):
    editor = await new_action(rig, "Set effect")
    assert await data_of(editor) == {"tuning": "own", "speed": 50, "intensity": 50}
    speed = editor.get_by_text("Speed", exact=True)
    await speed.click()
    assert "speed" not in await data_of(editor)
    await speed.click()
    assert (await data_of(editor))["speed"] == 50


async def test_a_background_that_is_left_black_is_saved(rig):
    assert await data_of(await new_action(rig, "Set pixels")) == {"background": [0, 0, 0]}


async def test_a_light_group_is_offered_as_a_target(rig):
    flows = "/api/config/config_entries/flow"
    flow = f"{flows}/{(await rig.api.post(flows, {'handler': 'group'}))['flow_id']}"
    await rig.api.post(flow, {"next_step_id": "light"})
    await rig.api.post(flow, {"name": "Far pair", "entities": ["light.stairs", "light.window"], "hide_members": False})
    editor = await new_action(rig, "Notify")
    await editor.get_by_role("button", name="Add target").click()
    await editor.page.locator("ha-picker-combo-box").get_by_text("Far pair").click()
    await until_target(editor, {"entity_id": "light.far_pair"})


async def test_the_boards_device_is_offered_as_a_target(rig):
    devices = await rig.api.command("config/device_registry/list")
    (board,) = {device["via_device_id"] for device in devices if device["name"] == "Desk"}
    editor = await new_action(rig, "Notify")
    await editor.get_by_role("button", name="Add target").click()
    picker = editor.page.locator("ha-picker-combo-box")
    await picker.locator("[slot=headline]").get_by_text("Pixel Strip", exact=True).click()
    await until_target(editor, {"device_id": board})


async def test_shortening_a_strip_warns_of_its_zones(rig):
    await rig.add_zone("Far *end*", 40, 46)
    page = await phone(rig, "/config/integrations/integration/pixel_strip")
    await page.get_by_role("button", name="Configure").first.click()
    dialog = page.locator("dialog-data-entry-flow")
    for label in ("Set up a strip", "Next", "Settings"):
        await dialog.get_by_text(label, exact=True).last.click()
    await dialog.locator("input[type=number]").first.fill("30")
    await dialog.get_by_role("button", name="Save").click()
    await expect(dialog.get_by_text("Far *end* (40-46)")).to_be_visible()
    assert (await rig.control.item("strip", "desk"))["pixels"] == "60"
    await dialog.get_by_text("Save anyway").click()

    async def is_shortened():
        return (await rig.control.item("strip", "desk"))["pixels"] == "30"

    await poll(is_shortened, "the strip to be shortened")
