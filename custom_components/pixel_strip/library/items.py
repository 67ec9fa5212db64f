"""What the library holds, and when two boards' items go by one name."""

import zlib
from enum import StrEnum
from typing import NamedTuple

from ..client import Client, Effect, Palette, Playlist, Preset, fold

type Item = Preset | Palette | Playlist | Effect


class Kind(StrEnum):
    """Each comes after those that it may use."""

    PALETTE = "palette"
    EFFECT = "effect"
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
    def namesakes(self) -> tuple["Key", ...]:
        """Itself, and those that a board can't have beside it, since they share the effect list."""
        return tuple(self._replace(kind=kind) for kind in MENU_KINDS) if self.kind in MENU_KINDS else (self,)


_KINDS = {Palette: Kind.PALETTE, Preset: Kind.PRESET, Playlist: Kind.PLAYLIST, Effect: Kind.EFFECT}
# Where boards have several under one name, the first of these is offered.
MENU_KINDS = (Kind.PRESET, Kind.PLAYLIST, Kind.EFFECT)


def name_of(item: Item) -> str:
    """What people call it."""
    return item.label if isinstance(item, Palette | Effect) else item.name


def id_of(item: Item) -> str:
    """What requests call it."""
    return item.key if isinstance(item, Palette | Effect) else item.name


def origin_of(mac: str) -> int:
    """The number that marks the replicas of a board's items."""
    return zlib.crc32(mac.encode()) or 1


async def async_remove(client: Client, item: Item) -> None:
    remove = {
        Palette: client.remove_palette,
        Preset: client.remove_preset,
        Playlist: client.remove_playlist,
        Effect: client.remove_effect,
    }
    await remove[type(item)](id_of(item))
