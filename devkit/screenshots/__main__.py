"""The command line of scripts/screenshots."""

import argparse
import asyncio
from itertools import product
from pathlib import Path

from PIL import Image
from playwright.async_api import Browser

from ..browser import chromium
from ..paths import ROOT
from . import dialogs, editor_scenes
from .camera import DESKTOP, PHONE, cards, device_page, sheet
from .demo import Demo, fresh_demo
from .editor_scenes import editor
from .house import house
from .scenes import SCENES, furnish
from .shaped_scenes import SHAPED_SCENES, bend_strips

IMAGES = ROOT / "docs" / "images"
# For each image of docs/guide/card.md, its theme and its scenes.
MANUAL = {
    "card-looks": ("light", ("effects", "palettes", "presets")),
    "card-playlists": ("light", ("playlists", "add-steps", "editor")),
    "card-tools": ("dark", ("color", "paint", "new-zone")),
    "card-joined": ("light", ("joined", "left", "part")),
}
SHAPES = ("matrix-paint", "tree", "steps")
_DEVICES = (("phone", PHONE), ("desktop", DESKTOP))


def _save(image: Image.Image, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    image.save(path, optimize=True)
    print(path)


async def _editor_for_docs(browser: Browser, demo: Demo) -> None:
    first, second = await editor(browser, demo, "light", DESKTOP, [editor_scenes.gallery, editor_scenes.example])
    _save(first, IMAGES / "card-editor-gallery.png")
    _save(second, IMAGES / "card-editor.png")
    steps = [editor_scenes.panel, editor_scenes.error, editor_scenes.missing_entity]
    _save(
        sheet(await editor(browser, demo, "dark", PHONE, steps), len(steps), "#444"), IMAGES / "card-editor-phone.png"
    )


async def _editor_for_review(browser: Browser, demo: Demo, folder: Path) -> None:
    for (theme, light), (device, width) in product((("light", "light.desk"), ("dark", "light.panel")), _DEVICES):
        images = await editor(browser, demo, theme, width, editor_scenes.STEPS, light)
        _save(sheet(images, 5 if width == PHONE else 2, "#888"), folder / f"editor-{theme}-{device}.png")


async def _for_docs(browser: Browser, demo: Demo) -> None:
    _save(await house(browser, demo), IMAGES / "dashboard.png")
    _save(await device_page(browser, demo), IMAGES / "setup" / "device.png")
    await furnish(demo.api)
    for name, (theme, names) in MANUAL.items():
        scenes = [scene for scene in SCENES if scene.name in names]
        _save(sheet(await cards(browser, demo, theme, PHONE, scenes), len(scenes)), IMAGES / f"{name}.png")
    await _editor_for_docs(browser, demo)
    for take in (dialogs.checks, dialogs.zone, dialogs.join, dialogs.shape, dialogs.wled, dialogs.restore):
        _save(await take(browser, demo), IMAGES / "setup" / f"{take.__name__}.png")
    await bend_strips(demo)
    scenes = [scene for scene in SHAPED_SCENES if scene.name in SHAPES]
    _save(sheet(await cards(browser, demo, "dark", PHONE, scenes), len(scenes)), IMAGES / "card-shapes.png")


async def _for_review(browser: Browser, demo: Demo, folder: Path) -> None:
    await furnish(demo.api)
    await _editor_for_review(browser, demo, folder)
    for prefix, scenes in (("", SCENES), ("shapes-", SHAPED_SCENES)):
        if scenes is SHAPED_SCENES:
            await bend_strips(demo)
        for theme, (device, width) in product(("light", "dark"), _DEVICES):
            images = await cards(browser, demo, theme, width, scenes, away=scenes is SCENES)
            _save(sheet(images, 5 if width == PHONE else 4), folder / f"{prefix}{theme}-{device}.png")


async def _main(review: Path | None) -> None:
    async with fresh_demo() as demo, chromium() as browser:
        await (_for_review(browser, demo, review) if review else _for_docs(browser, demo))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        prog="scripts/screenshots", description="Takes images of the card and the dialogs from the demo."
    )
    parser.add_argument("--review", type=Path, metavar="DIR", help="put every state here, and leave the docs alone")
    asyncio.run(_main(parser.parse_args().review))
