"""What the library holds, and when two boards' items go by one name."""

import zlib
from enum import StrEnum
from typing import NamedTuple

from ..client import Client, Palette, Playlist, Preset, fold

type Item = Preset | Palette | Playlist


class Kind(StrEnum):
    PALETTE = "palette"
    PRESET = "preset"
    PLAYLIST = "playlist"


class Key(NamedTuple):
    """The same on every board. A palette goes by its label, since its own key is made up by each."""

    kind: Kind
    folded: str

    @classmethod
    def named(cls, kind: Kind, name: str) -> "Key":
        return cls(kind, fold(name))

    @classmethod
    def of(cls, item: Item) -> "Key":
        return cls.named(_KINDS[type(item)], name_of(item))

    @property
    def rival(self) -> "Key":
        """Presets and playlists share the effect list, so a board can't have both under one name."""
        return self._replace(kind=_RIVALS.get(self.kind, self.kind))


_KINDS = {Palette: Kind.PALETTE, Preset: Kind.PRESET, Playlist: Kind.PLAYLIST}
_RIVALS = {Kind.PRESET: Kind.PLAYLIST, Kind.PLAYLIST: Kind.PRESET}


def name_of(item: Item) -> str:
    """What people call it."""
    return item.label if isinstance(item, Palette) else item.name


def id_of(item: Item) -> str:
    """What requests call it."""
    return item.key if isinstance(item, Palette) else item.name


def origin_of(mac: str) -> int:
    """The number that marks the replicas of a board's items."""
    return zlib.crc32(mac.encode()) or 1


async def async_remove(client: Client, item: Item) -> None:
    remove = {Palette: client.remove_palette, Preset: client.remove_preset, Playlist: client.remove_playlist}
    await remove[type(item)](id_of(item))
