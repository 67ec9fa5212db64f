"""The README's picture: one dashboard with a joined light, the effects, and three shapes."""

import io

from PIL import Image
from playwright.async_api import Browser

from ..browser import visit
from ..demo.dashboard import URL_PATH
from .camera import open_page, settle
from .demo import Demo


def _section(*cards: dict[str, object], span: int = 1) -> dict[str, object]:
    full = {"type": "custom:pixel-strip-card", "grid_options": {"columns": "full"}}
    return {"type": "grid", "column_span": span, "cards": [full | card for card in cards]}


async def house(browser: Browser, demo: Demo) -> Image.Image:
    """It replaces the demo's dashboard."""
    bare = {"hide": ["effects", "color", "palettes", "presets", "playlists", "paint", "zones", "text", "walk", "parts"]}
    sections = [
        _section({"entity": "light.desk", "open": "effects"}),
        _section({"entity": "light.ground_floor"}, {"entity": "light.panel", **bare}),
        _section({"entity": "light.staircase", **bare}, {"entity": "light.tree", **bare}),
    ]
    view = {"title": "Pixel Strip", "type": "sections", "max_columns": 3, "sections": sections}
    await demo.api.command("lovelace/config/save", url_path=URL_PATH, config={"views": [view]})
    await demo.api.call("light.turn_on", entity_id="light.staircase", effect="gradient", brightness_pct=80)
    await demo.api.call("light.turn_on", entity_id="light.tree", effect="christmas", brightness_pct=80)
    await demo.api.call("pixel_strip.show_text", entity_id="light.panel", text="21°", rgb_color=[80, 200, 255])
    async with open_page(browser, demo, "dark", 1280, 900) as page:
        await visit(page, f"/{URL_PATH}")
        await page.locator(".leds.loaded").first.wait_for()
        await settle(page.locator("pixel-strip-card", has=page.locator(".gallery")).first)
        return Image.open(io.BytesIO(await page.screenshot()))
