"""Keeps the copies in Home Assistant's storage. They outlive their entries, since a dead board's entry gets deleted.

Each board's history has a file of its own, written when a set-up changes. One more file has a single copy of each
board, with the latest light states. That is in the form that 0.1.0 reads and writes, and it lists the boards.
"""

import base64
import zlib
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime
from functools import partial
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.ulid import ulid_now

from ..const import DOMAIN, LOGGER
from .contents import read_contents
from .history import History
from .models import Copy, KeepReason

type Json = dict[str, Any]

STORAGE_KEY = f"{DOMAIN}.copies"
STORAGE_VERSION = 1
SET_UP_DELAY_S = 10
# Home Assistant also writes when it stops, and before a backup.
LIGHTS_DELAY_S = 15 * 60
# 0.1.0 keeps the copy from before a restore under the MAC with this suffix.
_EARLIER_SUFFIX = "-earlier"
_PLAIN_FIELDS = ("id", "name", "strips", "lineage", "used", "firmware", "started", "unsaved")


def history_key(mac: str) -> str:
    return f"{STORAGE_KEY}.{mac.replace(':', '')}"


def _write_dated(copy: Copy) -> Json:
    return {key: getattr(copy, key) for key in _PLAIN_FIELDS} | {
        "since": copy.since.isoformat(),
        "taken": copy.taken.isoformat(),
        "mark": copy.keep_reason and copy.keep_reason.value,
        "packed": base64.b64encode(copy.packed).decode(),
    }


def _read_dated(stored: Json) -> Copy:
    packed = base64.b64decode(stored["packed"])
    return Copy(
        **{key: stored[key] for key in _PLAIN_FIELDS},
        since=datetime.fromisoformat(stored["since"]),
        taken=datetime.fromisoformat(stored["taken"]),
        keep_reason=KeepReason(stored["mark"]) if stored["mark"] in KeepReason else None,
        packed=packed,
        contents=read_contents(zlib.decompress(packed)),
    )


def _write_single(copy: Copy) -> Json:
    record = base64.b64encode(copy.record).decode()
    known = {key: getattr(copy, key) for key in ("name", "strips", "lineage", "used")}
    return known | {"taken": copy.taken.isoformat(), "record": record}


def _read_single(stored: Json) -> Copy:
    record, taken = base64.b64decode(stored["record"]), datetime.fromisoformat(stored["taken"])
    known = {key: stored[key] for key in ("name", "strips", "lineage", "used")}
    packed, contents = zlib.compress(record), read_contents(record)
    return Copy(**known, id=ulid_now(), since=taken, taken=taken, packed=packed, contents=contents)


def _with_boot_of(copy: Copy, other: Copy) -> Copy:
    """Fills in from `other` the fields that the file of single copies doesn't store."""
    return replace(copy, firmware=other.firmware, started=other.started, unsaved=other.unsaved)


def _read_all(read: Callable[[Json], Copy], mac: str, stored: list[Json | None]) -> list[Copy]:
    copies = []
    for each in filter(None, stored):
        try:
            copies.append(read(each))
        except (KeyError, TypeError, ValueError, zlib.error) as error:
            LOGGER.warning("A stored copy of the board %s can't be read, and is left out: %r", mac, error)
    return copies


class _File:
    """A store whose delayed write can be brought forward, but never put off: frequent changes would starve it."""

    def __init__(self, hass: HomeAssistant, key: str, data: Callable[[], Json]) -> None:
        self.open = partial(Store[Json], hass, STORAGE_VERSION, key, atomic_writes=True)
        self._store = self.open()
        self._clock = hass.loop.time
        self._data = data
        self._due: float | None = None

    @callback
    def async_save_within(self, delay_s: float) -> None:
        if self._due is None or self._clock() + delay_s < self._due:
            self._due = self._clock() + delay_s
            self._store.async_delay_save(self._take_data, delay_s)

    async def async_flush(self) -> None:
        if self._due is not None:
            await self._store.async_save(self._take_data())

    def _take_data(self) -> Json:
        self._due = None
        return self._data()


class CopyStore:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._histories: dict[str, History] = {}
        self._files: dict[str, _File] = {}
        self._singles = _File(hass, STORAGE_KEY, self._write_singles)
        self._stored_singles: Json = {}

    @property
    def histories(self) -> Mapping[str, History]:
        """By MAC."""
        return self._histories

    def history(self, mac: str) -> History:
        if mac not in self._histories:
            self._histories[mac] = History(partial(self._async_changed, mac))
            self._files[mac] = _File(self._hass, history_key(mac), partial(self._write_history, mac))
        return self._histories[mac]

    async def async_load(self) -> None:
        self._stored_singles = await self._singles.open().async_load() or {}
        macs = {key.removesuffix(_EARLIER_SUFFIX) for key in self._stored_singles}
        # Their histories are found even if the file that lists the boards is lost.
        macs |= {entry.unique_id for entry in self._hass.config_entries.async_entries(DOMAIN) if entry.unique_id}
        for mac in sorted(macs):
            await self._async_load_board(mac)

    async def async_save(self) -> None:
        for file in (*self._files.values(), self._singles):
            await file.async_flush()

    async def async_is_on_disk(self, mac: str, copy: Copy) -> bool:
        """Writes the board's history and reads it back, because a store only logs a write that fails."""
        self._files[mac].async_save_within(0)
        await self.async_save()
        stored = await self._files[mac].open().async_load() or {}
        wanted = _write_dated(copy)["packed"]
        return any(each.get("packed") == wanted for each in stored.get("copies", ()))

    async def _async_load_board(self, mac: str) -> None:
        history, read = self.history(mac), self._hass.async_add_executor_job
        stored = await self._files[mac].open().async_load() or {}
        history.copies = await read(_read_all, _read_dated, mac, stored.get("copies", []))
        history.offered_id, history.undo_id = stored.get("offered"), stored.get("undo")
        # What is new in the single copies comes from 0.1.0, or is a later state of the lights.
        newest, earlier = history.newest, self._stored_singles.get(mac + _EARLIER_SUFFIX)
        if self._earlier_date(mac) != stored.get("earlier_taken"):
            for copy in await read(_read_all, _read_single, mac, [earlier]):
                history.add(replace(copy, keep_reason=KeepReason.BEFORE_RESTORE))
        for copy in await read(_read_all, _read_single, mac, [self._stored_singles.get(mac)]):
            if newest is None or history.newest is not newest:
                history.add(copy)
            elif copy.taken > newest.taken:
                is_same_run = copy.contents.structure == newest.contents.structure
                history.add(_with_boot_of(copy, newest) if is_same_run else copy)

    def _earlier_date(self, mac: str) -> object:
        return self._stored_singles.get(mac + _EARLIER_SUFFIX, {}).get("taken")

    @callback
    def _async_changed(self, mac: str, is_set_up: bool) -> None:
        if is_set_up:
            self._files[mac].async_save_within(SET_UP_DELAY_S)
        self._singles.async_save_within(SET_UP_DELAY_S if is_set_up else LIGHTS_DELAY_S)

    def _write_history(self, mac: str) -> Json:
        history = self._histories[mac]
        return {
            "copies": [_write_dated(copy) for copy in history.copies],
            "offered": history.offered_id,
            "undo": history.undo_id,
            "earlier_taken": self._earlier_date(mac),
        }

    def _write_singles(self) -> Json:
        """After a loss it is the good copy, which 0.1.0 would offer too."""
        chosen = {mac: history.offered or history.newest for mac, history in self._histories.items()}
        return self._stored_singles | {mac: _write_single(copy) for mac, copy in chosen.items() if copy}


_STORE: HassKey[CopyStore] = HassKey(STORAGE_KEY)


@singleton(_STORE, async_=True)
async def async_get_copy_store(hass: HomeAssistant) -> CopyStore:
    store = CopyStore(hass)
    await store.async_load()
    return store
