"""Reads the blobs of presets and own effects, and the names inside a preset's body."""

import re
from collections import OrderedDict
from collections.abc import Mapping

from .shelf import Shelf

# A body is up to some 25 KB. One that goes to many boards is read once.
MAX_CACHED = 64
_PALETTE = re.compile(rb"(?<= palette=)\w+")
_EFFECT = re.compile(rb"(?<= effect=)\w+")


def palettes_in(body: bytes) -> set[str]:
    return {key.decode() for key in _PALETTE.findall(body)}


def effects_in(body: bytes) -> set[str]:
    return {key.decode() for key in _EFFECT.findall(body)}


def with_palettes(body: bytes, keys: Mapping[str, str]) -> bytes:
    """Gives each palette the key that it has on another board."""
    return _PALETTE.sub(lambda found: keys[found[0].decode()].encode(), body)


def with_effects(body: bytes, keys: Mapping[str, str]) -> bytes:
    return _EFFECT.sub(lambda found: keys[found[0].decode()].encode(), body)


class Bodies:
    """By the name of their blob, which is a hash of what they hold."""

    def __init__(self) -> None:
        self._cached: OrderedDict[str, bytes] = OrderedDict()

    async def async_get(self, shelf: Shelf, blob: str) -> bytes:
        """Empty for a preset that has none."""
        if not blob:
            return b""
        async with shelf.reading:
            if blob not in self._cached:
                self._cached[blob] = await shelf.client.get_blob(blob)
            self._cached.move_to_end(blob)
            if len(self._cached) > MAX_CACHED:
                self._cached.popitem(last=False)
            return self._cached[blob]
