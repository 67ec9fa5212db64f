"""One dated copy of a board."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from .contents import Contents


class KeepReason(StrEnum):
    """Why a copy is kept longer than others: what happened to the board right after it was taken."""

    BEFORE_LOSS = "before_loss"
    BEFORE_RESTORE = "before_restore"


@dataclass(frozen=True, kw_only=True)
class Copy:
    id: str
    name: str  # The board's.
    strips: Mapping[str, str]  # Names by id.
    since: datetime  # When the board was first seen with this set-up.
    taken: datetime  # When the record was read, with the lights' states of that moment.
    lineage: str
    used: bool  # False while the board has had nothing to store.
    packed: bytes  # The record, compressed.
    contents: Contents
    firmware: str = ""
    started: str = ""  # Identifies the board's boot. Empty on firmware 0.1.0.
    unsaved: bool = False  # Whether the board's own writes were failing.
    keep_reason: KeepReason | None = None

    @property
    def record(self) -> bytes:
        return zlib.decompress(self.packed)
