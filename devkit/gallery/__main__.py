"""Draws docs/images/effects and writes the tables of docs/reference/effects.md, from the firmware's effect code."""

import argparse
import sys
from pathlib import Path

from PIL import Image

from devkit.paths import ROOT

from .pictures import effect_picture, palette_picture
from .studio import Studio, Trait
from .tables import with_tables

PAGE = ROOT / "docs" / "reference" / "effects.md"
IMAGES = ROOT / "docs" / "images" / "effects"


def _pictures(studio: Studio) -> dict[Path, Image.Image]:
    return {
        IMAGES / f"{key}.png": effect_picture(studio, effect)
        for key, effect in studio.effects.items()
        if Trait.UNLISTED not in effect.traits
    } | {IMAGES / "palettes" / f"{key}.png": palette_picture(studio, key) for key in studio.palette_labels}


def _shows(path: Path, picture: Image.Image) -> bool:
    """Compares pixels, since the same picture may be compressed differently on another machine."""
    if not path.exists():
        return False
    with Image.open(path) as stored:
        return stored.convert("RGB").tobytes() == picture.convert("RGB").tobytes()


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/gallery", description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if anything is out of date")
    check = parser.parse_args().check

    studio = Studio()
    pictures = _pictures(studio)
    page = PAGE.read_text()
    new_page = with_tables(page, studio)
    stale = [path for path, picture in pictures.items() if not _shows(path, picture)]
    left_over = sorted(set(IMAGES.rglob("*.png")) - set(pictures))
    changes = stale + left_over + ([PAGE] if new_page != page else [])

    if check:
        for path in changes:
            print(f"gallery: {path.relative_to(ROOT)} is out of date; run scripts/gallery", file=sys.stderr)
        return 1 if changes else 0
    for path in stale:
        path.parent.mkdir(parents=True, exist_ok=True)
        pictures[path].save(path, optimize=True)
    for path in left_over:
        path.unlink()
    PAGE.write_text(new_page)
    print(f"gallery: {len(changes)} files changed")
    return 0


if __name__ == "__main__":
    sys.exit(main())
