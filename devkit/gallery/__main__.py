"""Writes what follows from the entries of effects and palettes: the gallery, the labels, the icons and the counts."""

import argparse
import sys
from pathlib import Path

from PIL import Image

from devkit.paths import INTEGRATION, ROOT

from . import GalleryError
from .catalogue import Catalogue
from .checks import faults
from .images import draw_images
from .integration import with_icons, with_labels
from .pages import with_counts, with_tables

IMAGES = ROOT / "docs" / "images" / "effects"
# Files that are partly written by hand, each with the function that brings the other part up to date.
TEXTS = {
    ROOT / "docs" / "reference" / "effects.md": with_tables,
    ROOT / "README.md": with_counts,
    INTEGRATION / "translations" / "en.json": with_labels,
    INTEGRATION / "icons.json": with_icons,
}


def _changed_texts(catalogue: Catalogue) -> dict[Path, str]:
    changed = {}
    for path, update in TEXTS.items():
        old = path.read_text("utf-8")
        try:
            new = update(old, catalogue)
        except GalleryError as error:
            raise GalleryError(f"{path.relative_to(ROOT)}: {error}") from None
        if new != old:
            changed[path] = new
    return changed


def _has_pixels_of(path: Path, image: Image.Image) -> bool:
    """Compares pixels, since the same image may be compressed differently on another machine."""
    try:
        with Image.open(path) as stored:
            return stored.convert("RGB").tobytes() == image.convert("RGB").tobytes()
    except OSError:
        return False


def _run(check: bool) -> int:
    catalogue = Catalogue()
    if found := faults(catalogue):
        raise GalleryError(*found)
    texts = _changed_texts(catalogue)
    images = {IMAGES / name: image for name, image in draw_images(catalogue).items()}
    stale = [path for path, image in images.items() if not _has_pixels_of(path, image)]
    left_over = sorted(set(IMAGES.rglob("*.png")) - set(images))
    changes = [path.relative_to(ROOT) for path in (*texts, *stale, *left_over)]

    if check:
        for path in changes:
            print(f"gallery: {path} is out of date; run scripts/gallery", file=sys.stderr)
        return 1 if changes else 0
    for path, text in texts.items():
        path.write_text(text, "utf-8")
    for path in stale:
        path.parent.mkdir(parents=True, exist_ok=True)
        images[path].save(path, optimize=True)
    for path in left_over:
        path.unlink()
    print("\n".join(f"gallery: changed {path}" for path in changes) or "gallery: all is up to date")
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/gallery", description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if anything is out of date")
    try:
        return _run(parser.parse_args().check)
    except GalleryError as error:
        for line in error.args:
            print(f"gallery: {line}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
