"""Reads a picture's file, within the folders that Home Assistant allows. These block, so run them in the executor."""

from pathlib import Path

from homeassistant.core import HomeAssistant

from ..errors import refusal
from . import limits


def _is_allowed(hass: HomeAssistant, real: Path) -> bool:
    # Home Assistant's check doesn't resolve the allowed folders, so it refuses all of one that is behind a link.
    served = (Path(folder).resolve() for folder in (hass.config.path("www"), *hass.config.media_dirs.values()))
    return hass.config.is_allowed_path(str(real)) or any(map(real.is_relative_to, served))


def read_allowed(hass: HomeAssistant, path: Path, name: str) -> bytes:
    """`name` is what errors call it. They don't tell whether a file outside the allowed folders exists."""
    try:
        real = path.resolve()
        is_allowed = _is_allowed(hass, real)
    except (OSError, ValueError):
        is_allowed = False
    if not is_allowed:
        raise refusal("image_path_not_allowed", name=name)
    return read(real, name)


def read(path: Path, name: str) -> bytes:
    """For a file that Home Assistant itself has chosen."""
    try:
        # Opening a pipe or a device could wait for ever.
        if not path.is_file():
            raise refusal("image_not_found", name=name)
        limits.check_bytes(path.stat().st_size)
        with path.open("rb") as file:
            return file.read(limits.MAX_BYTES + 1)
    except OSError as error:
        raise refusal("image_unreadable", name=name) from error
