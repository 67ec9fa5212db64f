"""Takes images of the dialogs behind Configure, at a phone's width."""

import io
import json
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from PIL import Image, ImageOps
from playwright.async_api import Browser, Locator, Page, expect

from ..browser import logged_in_page, visit
from ..waiting import poll
from .camera import sheet
from .demo import Demo

_BOARD = "Pixel Strip"
_WIDTH = 400
_GROUND = "lightgray"


async def configure_board(page: Page) -> Locator:
    """On the integration's page, which also lists other boards and joined lights. Returns the dialog."""
    board = page.locator("ha-config-entry-row", has=page.get_by_text(_BOARD, exact=True))
    await board.get_by_role("button", name="Configure").first.click()
    return page.locator("dialog-data-entry-flow")


@asynccontextmanager
async def _dialog(browser: Browser, demo: Demo, height: int) -> AsyncIterator[Locator]:
    viewport = {"width": _WIDTH, "height": height}
    async with logged_in_page(browser, demo.api, viewport=viewport, reduced_motion="reduce") as page:
        await visit(page, "/config/integrations/integration/pixel_strip")
        yield await configure_board(page)


async def _choose(dialog: Locator, *labels: str) -> None:
    for label in labels:
        await dialog.get_by_text(label, exact=True).last.click()


async def pick_entity(dialog: Locator, name: str) -> None:
    """Adds the first of that name to a form's list of entities."""
    pickers = dialog.locator("ha-entity-picker")
    await expect(pickers.last).to_be_visible()
    count = await pickers.count()
    await pickers.last.locator("ha-picker-field, ha-button").first.click()
    choices = dialog.page.locator("ha-picker-combo-box")
    await choices.get_by_text(name, exact=True).first.click()
    await expect(choices).to_have_count(0)
    await expect(pickers).to_have_count(count + 1)


async def _screenshot(dialog: Locator, showing: str) -> Image.Image:
    await expect(dialog.get_by_text(showing).first).to_be_visible()
    await dialog.page.mouse.move(0, 0)
    image = Image.open(io.BytesIO(await dialog.page.screenshot(animations="disabled")))
    return ImageOps.expand(image, 8, _GROUND)


async def checks(browser: Browser, demo: Demo) -> Image.Image:
    async with _dialog(browser, demo, 600) as dialog:
        await _choose(dialog, "Set up a strip", "Next")
        menu = await _screenshot(dialog, "Find the length")
        await _choose(dialog, "Find the colour order")
        return sheet([menu, await _screenshot(dialog, "Question 1 of 3")], 2, _GROUND)


async def zone(browser: Browser, demo: Demo) -> Image.Image:
    async with _dialog(browser, demo, 800) as dialog:
        await _choose(dialog, "Set up a strip", "Next", "Zones", "Add a zone")
        await dialog.locator("input[type=text]").first.fill("Reading nook")
        return sheet([await _screenshot(dialog, "First pixel")], 1, _GROUND)


async def join(browser: Browser, demo: Demo) -> Image.Image:
    """It saves nothing."""
    async with _dialog(browser, demo, 800) as dialog:
        await _choose(dialog, "Join lights")
        await dialog.locator("input[type=text]").first.fill("Study")
        for name in ("Desk", "Shelf", "Window"):
            await pick_entity(dialog, name)
        form = await _screenshot(dialog, "Two or more lights")
        await _choose(dialog, "Next", "Turn parts round", "2. Green: Shelf", "Next")
        return sheet([form, await _screenshot(dialog, "turned round")], 2, _GROUND)


async def shape(browser: Browser, demo: Demo) -> Image.Image:
    """It saves nothing."""
    async with _dialog(browser, demo, 800) as dialog:
        await _choose(dialog, "Give a light a shape", "Next")
        menu = await _screenshot(dialog, "Stairs or shelves")
        await _choose(dialog, "Matrix", "Next")
        question = await _screenshot(dialog, "Question 2 of 4")
        await _choose(dialog, "I see nothing", "Choose another shape", "Steps", "It is the last pixel of this step")
        return sheet([menu, question, await _screenshot(dialog, "Marked so far")], 3, _GROUND)


async def upload(dialog: Locator, field: int, name: str, text: str) -> None:
    picker = dialog.locator("ha-selector-file").nth(field)
    async with dialog.page.expect_response("**/api/file_upload"):
        await picker.locator("input[type=file]").set_input_files(
            {"name": name, "mimeType": "application/json", "buffer": text.encode()}
        )
    await expect(picker.get_by_text(name)).to_be_visible()


async def wled(browser: Browser, demo: Demo) -> Image.Image:
    """It imports nothing."""
    red, white = [255, 0, 0], [255, 255, 255]
    presets = [
        {"n": "Candy canes", "bri": 200, "seg": {"fx": 37, "col": [red, white]}},
        {"n": "Rainbow", "bri": 128, "seg": {"fx": 9}},
        {"n": "Party", "bri": 90, "seg": {"fx": 64}},
        {"n": "Porch", "seg": [{"n": "Door", "stop": 20, "fx": 88}, {"n": "Rail", "start": 20, "stop": 60, "fx": 1}]},
        {"n": "Brighter", "win": "A=~20"},
        {"n": "December", "playlist": {"ps": [1, 2], "dur": 600}},
    ]
    async with _dialog(browser, demo, 900) as dialog:
        await _choose(dialog, "Import from WLED")
        await dialog.locator("ha-entity-picker").locator("ha-picker-field, ha-button").first.click()
        await dialog.page.locator("ha-picker-combo-box").get_by_text("Desk", exact=True).first.click()
        await upload(dialog, 0, "wled_presets.json", json.dumps(dict(enumerate(presets, 1))))
        form = await _screenshot(dialog, "You will see what happens")
        await dialog.get_by_role("button", name="Submit").or_(dialog.get_by_role("button", name="Next")).click()
        return sheet([form, await _screenshot(dialog, "Nothing has changed yet")], 2, _GROUND)


async def restore(browser: Browser, demo: Demo) -> Image.Image:
    """For a board that has been furnished. It then loses two presets, so that there is something to bring back."""
    entries = await demo.api.command("config_entries/get", domain="pixel_strip")
    (entry,) = (entry for entry in entries if entry["title"] == _BOARD)

    async def until_copied(presets: int) -> None:
        async def is_copied() -> bool:
            report = await demo.api.get(f"/api/diagnostics/config_entry/{entry['entry_id']}")
            return any(copy["holds"]["preset"] == presets for copy in report["data"]["copies"][:1])

        await poll(is_copied, f"a copy with {presets} presets")

    await until_copied(5)
    for name in ("Party", "Reading"):
        await demo.api.call("pixel_strip.delete_preset", entity_id="light.shelf", name=name)
    await until_copied(3)
    async with _dialog(browser, demo, 560) as dialog:
        await _choose(dialog, "Restore a copy")
        await dialog.get_by_text("5 presets").first.click()
        listed = await _screenshot(dialog, "newest first")
        await _choose(dialog, "Next")
        return sheet([listed, await _screenshot(dialog, "Party")], 2, _GROUND)
