"""Photographs the effect editor, which covers the page and not a card."""

import asyncio
import io
from collections.abc import Awaitable, Callable, Sequence

from PIL import Image
from playwright.async_api import Browser, Page

from ..browser import visit
from ..demo.dashboard import URL_PATH
from .camera import PHONE, open_page
from .demo import Demo

_SETTLE_S = 1.5
_THUMBNAILS_LOADED = """() => [...document.querySelector("pixel-strip-editor").shadowRoot.querySelectorAll(
    ".tile .leds:not(.loaded)"
)].every(clip => !clip.checkVisibility() || clip.getBoundingClientRect().top > innerHeight - 30)"""
_WAVES = """\
width = slider("Width", 0.2, 4, 1)
charge = entity("sensor.home_battery", default=70)


def pixel(p):
    # A rainbow that is as long as the battery is full.
    if p.x * 100 > charge:
        return rgb(0, 0, 0)
    return hsv(p.x * width + p.time / 10, 1, 1)
"""

type Step = Callable[[Page], Awaitable[None]]


async def panel(page: Page) -> None:
    await page.get_by_role("option", name="Charge").click()
    await page.get_by_role("slider", name="Width").wait_for()


async def gallery(page: Page) -> None:
    await page.get_by_role("button", name="Write an effect").click()
    await page.get_by_role("button", name="Start from blank").wait_for()
    await page.wait_for_function(_THUMBNAILS_LOADED, polling=200)


async def example(page: Page) -> None:
    await page.get_by_role("dialog").get_by_role("option", name="Silk").click()
    await page.get_by_role("meter").wait_for()
    await page.get_by_role("checkbox", name="Try on the strip").click()
    await page.get_by_text("Reference", exact=True).click()


async def error(page: Page) -> None:
    await page.get_by_role("button", name="All effects").click()
    await page.get_by_role("dialog").get_by_role("option", name="Charge").click()
    await page.get_by_role("meter").wait_for()
    await page.get_by_role("textbox", name="Code").fill(_WAVES.replace("rgb", "rbg"))
    await page.get_by_text("did you mean").wait_for()


async def missing_entity(page: Page) -> None:
    await page.get_by_role("textbox", name="Code").fill(_WAVES.replace("home_battery", "car_battery"))
    await page.get_by_text("This house has no").wait_for()
    await page.get_by_role("button", name="Choose another").click()


STEPS: list[Step] = [panel, gallery, example, error, missing_entity]


async def editor(
    browser: Browser, demo: Demo, theme: str, width: int, wanted: Sequence[Step], entity: str = "light.desk"
) -> list[Image.Image]:
    """Goes through all of STEPS, and gives the page after each that is `wanted`."""
    battery = {"friendly_name": "Home battery", "unit_of_measurement": "%"}
    await demo.api.post("/api/states/sensor.home_battery", {"state": "85", "attributes": battery})
    await demo.api.call("pixel_strip.save_effect", name="Charge", source=_WAVES)
    card = {"type": "custom:pixel-strip-card", "entity": entity, "open": "effects"}
    views = [{"type": "sections", "sections": [{"type": "grid", "cards": [card]}]}]
    await demo.api.command("lovelace/config/save", url_path=URL_PATH, config={"views": views})
    images: list[Image.Image] = []
    async with open_page(browser, demo, theme, width, 780 if width == PHONE else 760) as page:
        await visit(page, f"/{URL_PATH}")
        for step in STEPS:
            await step(page)
            if step in wanted:
                await page.mouse.move(0, 0)
                await asyncio.sleep(_SETTLE_S)
                images.append(Image.open(io.BytesIO(await page.screenshot())))
    await demo.api.call("pixel_strip.delete_effect", name="Charge")
    return images
