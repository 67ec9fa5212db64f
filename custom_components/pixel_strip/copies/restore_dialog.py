"""Restores a copy that Home Assistant keeps, of this board or of another, and undoes that."""

from collections.abc import Awaitable
from operator import attrgetter

import voluptuous as vol
from homeassistant.data_entry_flow import AbortFlow

from ..flows.base import BoardSteps, Input, Result, pick_listed, pick_one
from ..flows.markdown import escape
from . import Copy, NoUndoError
from .texts import CopyTexts, when


async def with_undo[T](dialog: BoardSteps, work: Awaitable[T]) -> T:
    """Ends the dialog if the copy that would undo `work` can't be taken."""
    try:
        return await work
    except NoUndoError as error:
        if error.cause is None:
            raise AbortFlow("undo_not_stored") from error
        raise AbortFlow("undo_not_taken", {"message": dialog.explained(error.cause)}) from error


class RestoringSteps(BoardSteps):
    """What the options and the repair share."""

    _unplaced = ""

    async def describe(self, copy: Copy) -> dict[str, str]:
        """Placeholders that say what restoring a copy to this board would do."""
        now, texts = (
            await with_undo(self, self.runtime.copier.async_take_for_preview()),
            await CopyTexts.load(self.hass, self.state),
        )
        changes = texts.preview(copy, now)
        return {"source": escape(copy.name), "taken": when(copy), "holds": texts.summary(copy), "changes": changes}

    async def restore(self, copy: Copy) -> None:
        """Raises `NoUndoError`, so await it through `with_undo`."""
        unplaced = await self.runtime.copier.async_restore(copy)
        self._unplaced = (await CopyTexts.load(self.hass, self.state)).describe_skipped(unplaced, copy)

    async def async_step_restored(self, user_input: Input = None) -> Result:
        if user_input is None and self._unplaced:
            return self.form("restored", None, None, None, unplaced=self._unplaced)
        return self.async_create_entry(data={})


class RestoreSteps(RestoringSteps):
    _listed: dict[str, Copy]  # As they were shown, since the history moves on while the dialog is open.
    _copy: Copy
    _described: dict[str, str]

    def restore_options(self) -> list[str]:
        """For the menu."""
        return [*(["restore"] if self._restorable() else []), *(["undo"] if self.runtime.copier.history.undo else [])]

    def _restorable(self) -> dict[str, list[Copy]]:
        """Each board's, newest first, and this board before the others."""
        copier, mac = self.runtime.copier, self.runtime.mac
        own = [copy for copy in copier.history.copies if copy.used or copy.keep_reason]
        # A replaced board's copies are this board's by now.
        others = {
            other: [copy for copy in history.copies if copy.used and not copier.history.find(copy.id)]
            for other, history in copier.store.histories.items()
            if other != mac
        }
        boards = {mac: own} | others
        return {key: sorted(some, key=attrgetter("taken"), reverse=True) for key, some in boards.items() if some}

    async def async_step_restore(self, user_input: Input = None) -> Result:
        boards = self._restorable()
        mac = user_input["source"] if user_input else next(iter(boards)) if len(boards) == 1 else None
        if mac in boards:
            self._listed = {copy.id: copy for copy in boards[mac]}
            return await self.async_step_restore_pick()
        texts = await CopyTexts.load(self.hass, self.state)
        labels = {
            key: texts.say("this_board" if key == self.runtime.mac else "other_board", name=copies[0].name, mac=key)
            for key, copies in boards.items()
        }
        return self.form("restore", {vol.Required("source"): pick_one(labels)})

    async def async_step_restore_pick(self, user_input: Input = None) -> Result:
        if user_input is not None:
            self._copy = self._listed[user_input["copy"]]
            self._described = await self.describe(self._copy)
            return await self.async_step_restore_confirm()
        texts = await CopyTexts.load(self.hass, self.state)
        labels = {key: texts.label(copy, is_latest=not place) for place, (key, copy) in enumerate(self._listed.items())}
        source = escape(next(iter(self._listed.values())).name)
        return self.form("restore_pick", {vol.Required("copy"): pick_listed(labels)}, None, None, source=source)

    async def async_step_restore_confirm(self, user_input: Input = None) -> Result:
        return await self._confirm("restore_confirm", user_input)

    async def async_step_undo(self, user_input: Input = None) -> Result:
        if user_input is None:
            if (undo := self.runtime.copier.history.undo) is None:
                raise AbortFlow("gone")
            self._copy, self._described = undo, await self.describe(undo)
        return await self._confirm("undo", user_input)

    async def _confirm(self, step_id: str, user_input: Input) -> Result:
        if user_input is not None and await with_undo(self, self.attempt(self.restore(self._copy))):
            return await self.async_step_restored()
        return self.form(step_id, None, None, None, **self._described)
