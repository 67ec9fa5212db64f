"""What Home Assistant stores for the library, since no board can."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store

from ..client import Palette
from ..client.lines import write_colors
from ..const import DOMAIN
from .items import Key, Kind

STORE_KEY = f"{DOMAIN}.library"
# For one board. Past it, the oldest is dropped, and that board keeps a replica which the user can delete again.
MAX_EDITS = 1024


class Edit(NamedTuple):
    """An original was deleted or renamed, and a board's replica has yet to follow."""

    kind: str
    name: str
    origin: int
    to: str | None = None  # None if it was deleted.

    @property
    def key(self) -> Key:
        return Key.named(Kind(self.kind), self.name)


def _fingerprint(palette: Palette) -> str:
    return f"{palette.key} {write_colors(palette.colors)}"


class Ledger:
    """Boards go by the id of their entry."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._store: Store[dict[str, Any]] = Store(hass, 1, STORE_KEY)
        self._edits: dict[str, list[Edit]] = {}
        # The origins of the palettes that were handed to a firmware which keeps none.
        self._origins: dict[str, dict[str, int]] = {}

    async def async_load(self) -> None:
        if stored := await self._store.async_load():
            self._edits = {board: [Edit(*edit) for edit in edits] for board, edits in stored["edits"].items()}
            self._origins = stored["origins"]

    def edits_for(self, board: str) -> Sequence[Edit]:
        """The oldest first."""
        return tuple(self._edits.get(board, ()))

    def add(self, board: str, edit: Edit) -> None:
        # A call to several boards makes the same edit once for each.
        if edit not in (edits := self.edits_for(board))[-1:]:
            self._edits[board] = [*edits, edit][-MAX_EDITS:]
            self._save()

    def strike(self, board: str, edit: Edit) -> None:
        self._edits[board] = [other for other in self.edits_for(board) if other is not edit]
        self._save()

    def origin_of(self, board: str, palette: Palette) -> int:
        """0 once the user has saved other colours over the replica."""
        return self._origins.get(board, {}).get(_fingerprint(palette), 0)

    def note_origin(self, board: str, palette: Palette) -> None:
        self._origins.setdefault(board, {})[_fingerprint(palette)] = palette.origin
        self._save()

    def keep_origins(self, board: str, palettes: Iterable[Palette]) -> None:
        """Forgets those of all other palettes."""
        if origins := self._origins.get(board):
            for gone in origins.keys() - set(map(_fingerprint, palettes)):
                del origins[gone]
                self._save()

    def forget(self, board: str) -> None:
        if any([self._edits.pop(board, None), self._origins.pop(board, None)]):
            self._save()

    def _save(self) -> None:
        self._store.async_delay_save(self._stored)

    def _stored(self) -> dict[str, Any]:
        return {
            "edits": {board: [list(edit) for edit in edits] for board, edits in self._edits.items() if edits},
            "origins": {board: dict(origins) for board, origins in self._origins.items() if origins},
        }
