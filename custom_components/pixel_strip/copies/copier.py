"""Takes copies of one board as it changes, notices its losses, and restores it."""

import asyncio
import zlib
from collections.abc import Callable
from contextlib import suppress

from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util
from homeassistant.util.ulid import ulid_now

from ..client import BLOBS, Client, PixelStripError, RefusedError, State, UnreachableError
from ..const import LOGGER
from .comparison import SkipReason, reported_parts, skipped_parts
from .contents import SetUpPart, Value, read_contents
from .losses import copy_to_offer, lost_parts, was_wiped
from .models import Copy, KeepReason
from .store import CopyStore

# The first is the pause after a copy, so that a burst of edits makes few. The others follow failures; the last repeats.
PAUSES_S = (1.0, 2.0, 5.0, 15.0, 30.0)
LIGHTS_WAIT_S = 10 * 60.0


class NoUndoError(Exception):
    """The board as it is couldn't be copied, so nothing was done to it."""

    def __init__(self, cause: PixelStripError | None) -> None:
        super().__init__(cause or "the copy can't be written")
        self.cause = cause  # None if it was Home Assistant's disk.


def _set_up_of(state: State) -> object:
    """Quick to compare, as most changes of the state are of lights and meters."""
    library = state.presets, state.palettes, state.playlists, state.effects
    return state.strips, state.zones, state.shapes, library, state.storage.pictures


def _edits_of(state: State) -> object:
    """Changes when the board saves a set-up. On firmware 0.1.0 only `saves` shows a painting."""
    storage = state.storage
    return storage.state, storage.edits if state.has(BLOBS) else storage.saves


def _lights_differ(before: State, state: State) -> bool:
    """A playlist's steps change its lights, but nothing that is saved. So while one plays, only a save counts."""
    if all(any(light.playlist for light in each.lights.values()) for each in (before, state)):
        return before.storage.saves != state.storage.saves
    return before.lights is not state.lights


def _boot_of(state: State) -> object:
    return state.storage.started, state.storage.lineage, state.storage.state == "damaged"


class Copier:
    """`offer_changed` is called when `history.offered` has changed other than by a change of the board's state."""

    def __init__(self, client: Client, store: CopyStore, offer_changed: Callable[[], None]) -> None:
        self.store = store
        self.history = store.history(client.identity.mac)
        self._client = client
        self._mac = client.identity.mac
        self._offer_changed = offer_changed
        self._lock = asyncio.Lock()
        self._due = asyncio.Event()
        self._lights_changed = False
        self._seen: State | None = None  # None while the board is away.
        self._reported: dict[SetUpPart, Value] = {}
        self._edited: set[SetUpPart] = set()  # Since the newest copy, while Home Assistant was connected.
        self._loss_check_due = False  # From the board's return until a copy shows whether it lost anything.
        self._restoring = False

    @callback
    def async_board_changed(self) -> None:
        before, state = self._seen, self._client.state
        self._seen = state if self._client.connected else None
        if self._seen is None:
            return
        if before is None or (_boot_of(before) != _boot_of(state) and not self._restoring):
            self._loss_check_due, self._reported = True, reported_parts(state)
            self._due.set()
            # A board may store parts that it has no room to use. Only its record tells those from lost ones.
            if not state.storage.holds_back:
                self.history.offer(copy_to_offer(self.history, state, None, self._edited))
            return
        if _set_up_of(before) != _set_up_of(state):
            was, self._reported = self._reported, reported_parts(state)
            if edited := {part for part, _ in was.items() ^ self._reported.items()}:
                self._edited |= edited
                self._due.set()
        if _edits_of(before) != _edits_of(state):
            self._due.set()
        self._lights_changed |= _lights_differ(before, state)

    async def run(self) -> None:
        """Runs until cancelled."""
        failures = 0
        while True:
            with suppress(TimeoutError):
                async with asyncio.timeout(LIGHTS_WAIT_S):
                    await self._due.wait()
            if not self._client.connected:
                failures = 0
                self._due.clear()  # Its return makes a copy due.
            elif self._due.is_set() or self._lights_changed:
                failures = 0 if await self.async_refresh(quietly=failures > 0) else failures + 1
                await asyncio.sleep(PAUSES_S[min(failures, len(PAUSES_S) - 1)])

    async def async_refresh(self, *, quietly: bool = False) -> bool:
        """Takes a copy if it can, and says whether it could."""
        try:
            async with self._lock:
                await self._async_take()
        except PixelStripError as error:
            log = LOGGER.debug if quietly or isinstance(error, UnreachableError) else LOGGER.warning
            log("Can't copy the set-up of %s, and will try again: %s", self._client.identity.name, error)
            return False
        return True

    async def async_take_for_preview(self) -> Copy:
        """The board as it is now, to compare a copy with. Fails as the restore would."""
        async with self._lock:
            return await self._async_take_for_undo()

    async def async_restore(self, copy: Copy) -> dict[SetUpPart, SkipReason]:
        """Returns the parts that the board skipped."""
        async with self._lock:
            earlier_undo, undo = self.history.undo, await self._async_take_to_disk()
            self.history.set_undo(undo)
            self.history.set_keep_reason(undo, undo.keep_reason or KeepReason.BEFORE_RESTORE)
            await self.store.async_save()
            self._restoring = True
            try:
                await self._client.import_record(copy.record)
            except RefusedError:
                # Nothing has changed, so the last restore is still the one to undo.
                self.history.set_keep_reason(undo, undo.keep_reason)
                self.history.set_undo(earlier_undo)
                raise
            finally:
                self._restoring = False
            self._async_offer(None)
            after = None
            with suppress(PixelStripError):  # The restore is done, and `run` tries again.
                after = (await self._async_take(is_restored=True)).contents
            await self.store.async_save()
            return skipped_parts(copy.contents, self._client.state, after)

    async def async_accept_board(self) -> None:
        """Accepts the board's set-up as it is now. The copy that was offered stays in the history."""
        async with self._lock:
            await self._client.dismiss_damage()
            await self._async_take()
            self._async_offer(None)
            await self.store.async_save()

    async def async_forget_held(self) -> None:
        """Makes the board erase the parts that it stores but can't use, once a copy of them is on disk."""
        async with self._lock:
            before = await self._async_take_to_disk()
            await self._client.forget_held()
            self.history.set_keep_reason(before, KeepReason.BEFORE_LOSS)
            with suppress(PixelStripError):
                await self._async_take()

    async def _async_take_for_undo(self) -> Copy:
        try:
            return await self._async_take()
        except PixelStripError as error:
            raise NoUndoError(error) from error

    async def _async_take_to_disk(self) -> Copy:
        copy = await self._async_take_for_undo()
        try:
            if await self.store.async_is_on_disk(self._mac, copy):
                return copy
        except (OSError, HomeAssistantError) as error:
            LOGGER.error("Can't store the copy of %s: %s", self._client.identity.name, error)
        raise NoUndoError(None)

    async def _async_take(self, *, is_restored: bool = False) -> Copy:
        self._due.clear()
        self._lights_changed = False
        state, edited = self._client.state, set(self._edited)
        try:
            record = await self._client.export_record()
        except PixelStripError:
            self._due.set()
            raise
        copy = self._copy_of(record, state)
        if self._loss_check_due:
            self._async_offer(copy_to_offer(self.history, state, copy.contents, self._edited))
        self._loss_check_due &= _boot_of(state) != _boot_of(self._client.state)
        # What changed while the record was read may not be in it.
        self._edited -= edited if _set_up_of(state) == _set_up_of(self._client.state) else set()
        copy = self.history.add(copy, is_restored=is_restored)
        if (offered := self.history.offered) and not (
            was_wiped(offered, state) or lost_parts(offered, state, copy.contents)
        ):
            self._async_offer(None)  # It all came back, as after an update that follows a rollback.
        return copy

    def _copy_of(self, record: bytes, state: State) -> Copy:
        contents, storage, newest, now = read_contents(record), state.storage, self.history.newest, dt_util.utcnow()
        was_used = bool(newest and newest.used and newest.lineage == storage.lineage)
        return Copy(
            id=ulid_now(),
            name=self._client.identity.name,
            strips={strip.id: strip.name for strip in state.strips.values()},
            since=now,
            taken=now,
            lineage=storage.lineage,
            used=was_used or bool(storage.saves or contents.parts),
            packed=zlib.compress(record),
            contents=contents,
            firmware=state.board.version,
            started=storage.started,
            unsaved=storage.state == "failing",
        )

    @callback
    def _async_offer(self, copy: Copy | None) -> None:
        before = self.history.offered_id
        self.history.offer(copy)
        if self.history.offered_id != before:
            self._offer_changed()
