"""Makes pictures, and a configuration folder to keep them in."""

from io import BytesIO

import numpy as np
from PIL import Image


def encoded(image, kind="PNG", **options):
    image.save(buffer := BytesIO(), kind, **options)
    return buffer.getvalue()


def png(rows):
    """From rows of colours, with or without a fourth channel for opacity."""
    return encoded(Image.fromarray(np.array(rows, np.uint8)))


def use_folder(hass, folder):
    """With the allowed folders that Home Assistant starts with. Returns `www`."""
    hass.config.config_dir = str(folder)
    hass.config.media_dirs = {"local": str(folder / "media")}
    hass.config.allowlist_external_dirs = {str(folder / "www"), str(folder / "media")}
    for name in ("www", "media"):
        (folder / name).mkdir(parents=True)
    return folder / "www"
