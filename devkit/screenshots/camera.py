"""Photographs a strip's device page, and one card in each of its states."""

import asyncio
import io
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager

from PIL import Image
from playwright.async_api import Browser, Locator, Page

from ..browser import logged_in_page, visit
from ..demo.dashboard import URL_PATH
from .demo import Demo
from .scenes import Scene

PHONE, DESKTOP = 360, 1200
_SCALE = 2
_GAP = 16 * _SCALE
# For a transition to end and the live picture to show it. Nothing on the page says when that is.
_SETTLE_S = 1.5
_THUMBNAILS_LOADED = """card => [...card.shadowRoot.querySelectorAll(".tile .leds:not(.loaded)")].every(clip => {
    const [own, list] = [clip, clip.closest(".gallery")].map(element => element.getBoundingClientRect());
    return own.top >= Math.min(list.bottom, innerHeight) || own.bottom <= list.top;
})"""


@asynccontextmanager
async def open_page(browser: Browser, demo: Demo, theme: str, width: int, height: int) -> AsyncIterator[Page]:
    viewport = {"width": width, "height": height}
    async with logged_in_page(
        browser, demo.api, viewport=viewport, color_scheme=theme, device_scale_factor=_SCALE
    ) as page:
        await page.add_init_script("""localStorage.dockedSidebar = '"always_hidden"'""")
        yield page


async def settle(card: Locator) -> None:
    await card.page.wait_for_function(_THUMBNAILS_LOADED, arg=await card.element_handle(), polling=200)
    await asyncio.sleep(_SETTLE_S)


async def device_page(browser: Browser, demo: Demo) -> Image.Image:
    devices = await demo.api.command("config/device_registry/list")
    async with open_page(browser, demo, "light", 860, 900) as page:
        await visit(page, f"/config/devices/device/{next(one['id'] for one in devices if one['name'] == 'Shelf')}")
        await page.get_by_text("Effect speed").first.wait_for()
        await asyncio.sleep(_SETTLE_S)
        return Image.open(io.BytesIO(await page.screenshot())).reduce(_SCALE)


async def cards(
    browser: Browser, demo: Demo, theme: str, width: int, scenes: Sequence[Scene], *, away: bool = False
) -> list[Image.Image]:
    """An image for each scene. With `away`, one more: the last scene's light while its board doesn't answer."""
    views = [{"type": "sections", "sections": [{"type": "grid", "cards": [_config(scene)]}]} for scene in scenes]
    await demo.api.command("lovelace/config/save", url_path=URL_PATH, config={"views": views})
    images = []
    async with open_page(browser, demo, theme, width, 1250) as page:
        card = page.locator("pixel-strip-card")
        for number, scene in enumerate(scenes):
            if scene.before:
                await scene.before(demo.api)
            await visit(page, f"/{URL_PATH}/{number}")
            await card.locator(".panel" if scene.panel else "ha-card").wait_for()
            if scene.steps:
                await scene.steps(card)
                await page.mouse.move(0, 0)
                await card.evaluate("card => card.shadowRoot.activeElement?.blur()")
            images.append(await _screenshot(card))
        if away:
            with demo.board_away():
                await card.get_by_text("Can't reach").wait_for()
                images.append(await _screenshot(card))
            await card.get_by_text("Can't reach").wait_for(state="hidden")
    return images


def _config(scene: Scene) -> dict[str, object]:
    return {"type": "custom:pixel-strip-card", "entity": scene.entity, "open": scene.panel}


async def _screenshot(card: Locator) -> Image.Image:
    """With a margin of the page around it."""
    await settle(card)
    box = await card.bounding_box()
    assert box
    image = Image.open(io.BytesIO(await card.page.screenshot()))
    left, top = box["x"] * _SCALE - _GAP / 2, box["y"] * _SCALE - _GAP / 2
    return image.crop((left, top, left + box["width"] * _SCALE + _GAP, top + box["height"] * _SCALE + _GAP))


def sheet(images: Sequence[Image.Image], columns: int, color: str | None = None) -> Image.Image:
    """Side by side on `color` or the page's own, each under the shortest column so far."""
    bottoms, places = [_GAP // 2] * columns, []
    for image in images:
        column = bottoms.index(min(bottoms))
        places.append((_GAP // 2 + column * image.width, bottoms[column]))
        bottoms[column] += image.height
    size = (columns * images[0].width + _GAP, max(bottoms) + _GAP // 2)
    whole = Image.new("RGB", size, color or images[0].convert("RGB").getpixel((1, images[0].height - 2)))
    for image, place in zip(images, places, strict=True):
        whole.paste(image, place)
    return whole
