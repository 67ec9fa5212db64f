"""Keeps a board's drafts there for as long as they are wanted, and no longer."""

import asyncio
from collections.abc import Awaitable
from contextlib import suppress
from typing import NamedTuple

from ..client import Client, PixelStripError, RefusedError
from ..const import LOGGER

# If Home Assistant dies, a trial ends by itself after this long.
KEEP_MS = 30_000
RENEW_S = 10.0
# The least time between two repairs. Editors that push each other's drafts off a full board must not flood it.
REST_S = 1.0
STOP_WAIT_S = 2.0


class Upload(NamedTuple):
    program: bytes
    label: str


class DraftKeeper:
    def __init__(self, client: Client) -> None:
        self._client = client
        self._wanted: dict[str, Upload] = {}
        self._unsure: set[str] = set()  # The board may have an earlier program.
        self._ended: set[str] = set()  # The board may still have them.
        self._due = asyncio.Event()
        self._lock = asyncio.Lock()  # A draft that is on its way, or on its way out, needs no repair.

    def has(self, key: str, upload: Upload) -> bool:
        """Whether it is on the board, as far as is known."""
        return self._wanted.get(key) == upload and key not in self._lacking()

    async def put(self, key: str, upload: Upload) -> None:
        """After a refusal the earlier program stays. After any other error this one is sent when the board is back."""
        async with self._lock:
            before, self._wanted[key] = self._wanted.get(key), upload
            self._due.set()
            try:
                await self._send(key)
            except RefusedError:
                del self._wanted[key]
                self._wanted |= {key: before} if before else {}
                raise

    async def remove(self, key: str) -> None:
        """The lights that show it go back to what they were. A board that is away is told when it is back."""
        async with self._lock:
            self._wanted.pop(key, None)
            self._unsure.discard(key)
            self._ended.add(key)
            await _quietly(self._remove(key))

    def board_changed(self) -> None:
        if self._client.connected and (self._ended or self._lacking()):
            self._due.set()

    async def run(self) -> None:
        """Until it is cancelled."""
        loop = asyncio.get_running_loop()
        renewed = loop.time()
        while True:
            if not self._wanted:
                await self._due.wait()
                renewed = loop.time()
            with suppress(TimeoutError):
                async with asyncio.timeout_at(renewed + RENEW_S):
                    await self._due.wait()
            self._due.clear()
            if is_time := loop.time() >= renewed + RENEW_S:
                renewed = loop.time()
            async with self._lock:
                has_repaired = await self._repair(renew=is_time)
            if has_repaired:
                await asyncio.sleep(REST_S)

    async def stop(self) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(STOP_WAIT_S):
                await asyncio.gather(*map(self.remove, tuple(self._wanted)))

    def _lacking(self) -> set[str]:
        if not self._wanted:
            return set()
        there = self._client.state.effects.keys() - self._unsure - self._ended
        return self._wanted.keys() - there

    async def _repair(self, *, renew: bool) -> bool:
        """Returns whether the board lacked a draft."""
        for key in tuple(self._ended):
            await _quietly(self._remove(key))
        lacking = self._lacking()
        for key in self._wanted if renew else lacking:
            await _quietly(self._send(key) if key in lacking else self._client.draft(key, keep_ms=KEEP_MS))
        return bool(lacking)

    async def _send(self, key: str) -> None:
        program, label = self._wanted[key]
        self._unsure.discard(key)
        try:
            if key in self._ended:
                await self._remove(key)  # Its trial ended while the board was away.
            await self._client.draft(key, program, label=label or None, keep_ms=KEEP_MS)
        except RefusedError:
            raise
        except PixelStripError:
            self._unsure.add(key)
            raise

    async def _remove(self, key: str) -> None:
        with suppress(RefusedError):  # It has run out, or the board has restarted.
            await self._client.remove_effect(key)
        self._ended.discard(key)


async def _quietly(command: Awaitable[None]) -> None:
    try:
        await command
    except PixelStripError as error:
        LOGGER.debug("A draft will have to wait: %s", error)
