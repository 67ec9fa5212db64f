"""The dialog that joins lights, its repair, and the action's form, on a phone."""

from playwright.async_api import expect

from devkit.browser import visit
from devkit.screenshots.dialogs import configure_board, pick_entity
from tests.browser.rig import ON_THE_RIG, RED
from tests.browser.test_forms import data_of, new_action, phone

pytestmark = ON_THE_RIG
MARKUP = "<i>*Den*</i> [x](y)"


async def choose(dialog, *labels):
    for label in labels:
        await dialog.get_by_text(label, exact=True).last.click()


async def begin(rig, name, *parts):
    dialog = await configure_board(await phone(rig, "/config/integrations/integration/pixel_strip"))
    await choose(dialog, "Join lights")
    await dialog.locator("input[type=text]").first.fill(name)
    for part in parts:
        await pick_entity(dialog, part)
    await choose(dialog, "Next")
    return dialog


async def test_lights_are_joined_by_their_colours_and_a_lost_part_is_taken_out(rig):
    # An id of its own, since Home Assistant gives a zone that comes back the entity id that it had.
    await rig.add_zone("Nook", 0, 19, zone="nook")
    await rig.until_state("light.nook", state="off")
    dialog = await begin(rig, MARKUP, "Shelf", "Nook")
    await expect(dialog.get_by_text(f"Each part of {MARKUP} shows its colour")).to_be_visible()
    await expect(dialog.locator("ol li")).to_have_text(["Red: Shelf, 60 pixels", "Green: Nook, 20 pixels"])
    await rig.desk.until(lambda pixels: any(green > 200 and not red for red, green, _ in pixels[:20]))

    await choose(dialog, "Add parts")
    await pick_entity(dialog, "Window")
    await choose(dialog, "Next", "Turn parts round", "2. Green: Nook", "Next", "Change the order", "3. Blue: Window")
    await choose(dialog, "Next", "Set a space", "2. Red: Shelf")
    await dialog.locator("input[type=number]").fill("15")
    await choose(dialog, "Next")
    await expect(dialog.locator("ol li")).to_have_text(
        [
            "Blue: Window, 60 pixels",
            "Red: Shelf, 60 pixels, after a space of 15 pixels",
            "Green: Nook, 20 pixels, turned round",
        ]
    )
    await choose(dialog, "Try it and save")
    await expect(dialog.get_by_text("through all 155 pixels")).to_be_visible()
    await rig.desk.until(lambda pixels: any(min(pixel) > 200 for pixel in pixels[:20]))
    await choose(dialog, "Yes, save it")
    joined = "light.i_den_i_x_y"
    try:
        await expect(dialog.get_by_text(f"{MARKUP} is saved, as {joined}")).to_be_visible()
        await rig.desk.until_all(RED)
        await rig.until_state(joined, parts=["light.window", "light.shelf", "light.nook"])

        await rig.control.send("remove_zone", zone="nook")
        # This page shows Home Assistant's own logo, which it has to download.
        await dialog.page.route("**/api/brands/integration/homeassistant/**", lambda route: route.fulfill())
        await visit(dialog.page, "/config/repairs")
        await choose(dialog.page, f"The joined light {MARKUP} has a problem with Nook")
        await expect(dialog.get_by_text(f"The rest of {MARKUP} goes on working")).to_be_visible()
        await choose(dialog, "Take a part out", "Take it out")
        await rig.until_state(joined, parts=["light.window", "light.shelf"])
    finally:
        await rig.api.call("pixel_strip.unjoin", entity_id=joined)


async def test_closing_the_dialog_gives_the_lights_back(rig):
    dialog = await begin(rig, "Den", "Shelf", "Desk")
    await rig.desk.until(lambda pixels: any(green > 200 for _, green, _ in pixels))
    await dialog.get_by_role("button", name="Close").first.click()
    await rig.desk.until_all(RED)


async def test_a_part_is_added_in_the_automation_editor(rig):
    editor = await new_action(rig, "Join lights", showing="Add")
    parts, form = editor.locator("ha-selector-object"), editor.page.locator("dialog-form")
    await parts.get_by_role("button", name="Add").click()
    await form.locator("ha-entity-picker").click()
    await editor.page.locator("ha-picker-combo-box").get_by_text("Shelf", exact=True).first.click()
    await expect(form.locator("ha-entity-picker")).to_contain_text("Shelf")
    await form.get_by_role("button", name="Add").click()
    await expect(parts.get_by_text("Shelf")).to_be_visible()
    data = await data_of(editor)
    assert ([part["light"] for part in data["parts"]], data["mode"]) == (["light.shelf"], "end_to_end")
