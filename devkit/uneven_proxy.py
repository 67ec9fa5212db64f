"""A link to the firmware whose delay changes from one piece of data to the next, as a busy Wi-Fi's does."""

import asyncio
import random
import time
from asyncio import StreamReader, StreamWriter
from typing import NamedTuple

from .proxy import Proxy

_CHUNK_BYTES = 1 << 16


class Piece(NamedTuple):
    at_ns: int  # on the clock of time.monotonic_ns()
    data: bytes


class UnevenProxy(Proxy):
    """Holds each piece for up to `most_s`, each way by itself, and keeps their order. `pieces` has them all."""

    def __init__(self, target_port: int, most_s: float, seed: int) -> None:
        super().__init__(target_port)
        self.pieces: list[Piece] = []
        self.reached_ns = 0  # When the firmware last took a connection.
        self._most_s = most_s
        self._chance = random.Random(seed)

    async def _relay(
        self, from_client: StreamReader, to_client: StreamWriter, from_board: StreamReader, to_board: StreamWriter
    ) -> None:
        self.reached_ns = time.monotonic_ns()
        await super()._relay(from_client, to_client, from_board, to_board)

    async def _copy(self, source: StreamReader, sink: StreamWriter) -> None:
        held: asyncio.Queue[tuple[float, bytes]] = asyncio.Queue()

        async def take() -> None:
            while data := await source.read(_CHUNK_BYTES):
                self.pieces.append(Piece(time.monotonic_ns(), data))
                held.put_nowait((time.monotonic() + self._chance.uniform(0, self._most_s), data))
            await held.join()

        async def pass_on() -> None:
            while True:
                due, data = await held.get()
                await asyncio.sleep(due - time.monotonic())
                await self._send(sink, data)
                held.task_done()

        await self._until_either_ends(take(), pass_on())
