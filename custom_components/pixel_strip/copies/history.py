"""One board's copies, and which of them undoes a restore or is offered after a loss."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from .models import Copy, KeepReason
from .retention import retained

# A painting that has stood for less than this is replaced by the next, and not kept beside it.
PAINTING_SETTLES = timedelta(hours=1)


class History:
    """`changed` is called with True when the list has changed, and with False when only the newest was updated."""

    def __init__(self, changed: Callable[[bool], None]) -> None:
        self.copies: list[Copy] = []  # Oldest first.
        self.offered_id: str | None = None
        self.undo_id: str | None = None
        self._changed = changed

    def find(self, copy_id: str | None) -> Copy | None:
        return next((copy for copy in self.copies if copy.id == copy_id), None)

    @property
    def newest(self) -> Copy | None:
        return self.copies[-1] if self.copies else None

    @property
    def offered(self) -> Copy | None:
        """The copy that has what the board has lost."""
        return self.find(self.offered_id)

    @property
    def undo(self) -> Copy | None:
        """The board as it was before the last restore."""
        return self.find(self.undo_id)

    def add(self, copy: Copy, *, is_restored: bool = False) -> Copy:
        """Returns the copy as it is kept, which is under the newest's id if it only updates that."""
        newest = self.newest
        if newest and self._only_updates(newest, copy):
            since = newest.since if newest.contents.parts == copy.contents.parts else copy.since
            fresh = replace(copy, id=newest.id, since=since)
            if replace(fresh, taken=newest.taken) != newest:
                self.copies[-1] = fresh
                self._changed((newest.started, newest.unsaved) != (copy.started, copy.unsaved))
        elif is_restored:
            self._keep([*self.copies, copy])  # The copy that it came from keeps its date.
        else:
            # A set-up that comes back, as when an automation switches a setting to and fro, moves to the top.
            self._keep([*(old for old in self.copies if not self._replaces(old, copy)), copy])
        return self.copies[-1]

    def offer(self, copy: Copy | None) -> None:
        if (copy.id if copy else None) != self.offered_id:
            self.offered_id = copy.id if copy else None
            self._changed(True)
        if copy:
            self.set_keep_reason(copy, KeepReason.BEFORE_LOSS)

    def set_undo(self, copy: Copy | None) -> None:
        self.undo_id = copy.id if copy else None
        self._changed(True)

    def set_keep_reason(self, copy: Copy, keep_reason: KeepReason | None) -> None:
        """A copy with a reason is no longer updated, and is kept longer than the others."""
        if (kept := self.find(copy.id)) and kept.keep_reason is not keep_reason:
            self.copies[self.copies.index(kept)] = replace(kept, keep_reason=keep_reason)
            self._changed(True)

    def inherit(self, other: "History") -> None:
        """Takes on the copies of the board that this one replaces, as the newer ones."""
        if other.copies:
            self.offered_id, self.undo_id = other.offered_id, other.undo_id
            self._keep([*(copy for copy in self.copies if not other.find(copy.id)), *other.copies])

    def _is_pinned(self, copy: Copy) -> bool:
        return copy.keep_reason is not None or copy.id in (self.offered_id, self.undo_id)

    def _is_replaceable(self, old: Copy, copy: Copy) -> bool:
        # An older firmware can be restored only from a copy in its own format.
        return not self._is_pinned(old) and old.contents.format == copy.contents.format

    def _replaces(self, old: Copy, copy: Copy) -> bool:
        return self._is_replaceable(old, copy) and old.contents.parts == copy.contents.parts

    def _only_updates(self, newest: Copy, copy: Copy) -> bool:
        if not self._is_replaceable(newest, copy) or newest.contents.structure != copy.contents.structure:
            return False
        if newest.contents.parts == copy.contents.parts:
            return True
        # Only a painting differs, or what was handed over. The copy from before the repainting began stays.
        is_repainting = len(self.copies) > 1 and self.copies[-2].contents.structure == copy.contents.structure
        return is_repainting and copy.taken - newest.since < PAINTING_SETTLES

    def _keep(self, copies: list[Copy]) -> None:
        self.copies = retained(copies, (self.offered_id, self.undo_id))
        self._changed(True)
