"""What an import will do, or has done."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from ..client import MenuEntry, Palette, Playlist, Preset, Shape, Step, Zone
from ..runtime import Runtime
from ..wled.notes import Note


class Result(StrEnum):
    EXACTLY = "exactly"
    ROUGHLY = "roughly"
    NOT_AT_ALL = "not_at_all"


class PresetToSave(NamedTuple):
    preset: Preset
    body: bytes


class PlaylistToSave(NamedTuple):
    playlist: Playlist
    steps: tuple[Step, ...]


class ZoneToSave(NamedTuple):
    board: Runtime
    zone: Zone


@dataclass
class Entry:
    """One of WLED's presets, playlists or palettes, or its LED map."""

    kind: str
    number: int  # WLED's.
    name: str  # WLED's.
    saved_as: str | None = None  # None if it doesn't come over.
    differences: list[Note] = field(default_factory=list)  # From how it was in WLED, or why it doesn't come over.
    remarks: list[Note] = field(default_factory=list)
    replaces: bool = False
    follows_sound: bool = False
    to_save: PresetToSave | PlaylistToSave | Palette | Shape | None = None  # None if it is there already.
    step: MenuEntry | None = None  # What a playlist plays for it.

    @property
    def result(self) -> Result:
        if self.saved_as is None:
            return Result.NOT_AT_ALL
        return Result.ROUGHLY if self.differences else Result.EXACTLY

    def give_up(self, why: Note) -> None:
        self.saved_as = self.to_save = self.step = None
        self.differences, self.remarks, self.replaces = [why], [], False


@dataclass
class Plan:
    keeper: Runtime
    presets: list[Entry]  # With the playlists, in the file's order.
    palettes: list[Entry]
    ledmap: Entry | None
    zones: list[ZoneToSave]

    @property
    def entries(self) -> list[Entry]:
        return [*self.presets, *self.palettes, *([self.ledmap] if self.ledmap else [])]
