"""Keeps one command in flight, and drops those that a later one makes pointless."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable, Hashable
from dataclasses import dataclass

from .errors import BusyError, RefusedError
from .lines import Fields

MAX_WAITING = 256


@dataclass(frozen=True, slots=True)
class Command:
    word: str
    fields: Fields
    # Commands with the same slot set the same things, so only the last needs sending. None: always send.
    slot: Hashable | None = None
    light: str = ""
    # Its place among the light's other commands matters: it replaces only the one just before it.
    ordered: bool = False


@dataclass(slots=True, eq=False)
class _Job:
    command: Command
    done: asyncio.Future[None]
    replaced: "_Job | None" = None

    def finish(self, error: Exception | None) -> None:
        """Gives the outcome to this job's caller, and to those of the jobs that it replaced."""
        job: _Job | None = self
        while job:
            if not job.done.done():
                if error:
                    job.done.set_exception(error)
                else:
                    job.done.set_result(None)
            job = job.replaced


class Outbox:
    def __init__(self, send: Callable[[Command], Awaitable[None]]) -> None:
        self._send = send
        self._waiting: deque[_Job] = deque()
        self._worker: asyncio.Task[None] | None = None

    def submit(self, command: Command) -> asyncio.Future[None]:
        """The future is done when the board has acted on the command, or on one that replaced it."""
        loop = asyncio.get_running_loop()
        job = _Job(command, loop.create_future(), self._take_replaced(command))
        if len(self._waiting) >= MAX_WAITING:
            raise BusyError(f"{MAX_WAITING} commands are waiting already")
        self._waiting.append(job)
        if self._worker is None or self._worker.done():
            self._worker = asyncio.Task(self._work(), loop=loop, eager_start=True)
        return job.done

    async def drained(self) -> None:
        if self._worker:
            await self._worker

    def _take_replaced(self, command: Command) -> _Job | None:
        for job in reversed(self._waiting):
            # Any other command may depend on what came before it, as saving a preset does.
            if command.slot is None or job.command.slot is None or job.command.word != command.word:
                break
            if job.command.slot == command.slot:
                self._waiting.remove(job)
                return job
            if command.ordered and job.command.light == command.light:
                break
        return None

    async def _work(self) -> None:
        while self._waiting:
            job = self._waiting.popleft()
            try:
                await self._send(job.command)
            except RefusedError as error:
                # It changed nothing, so the command that it replaced counts again.
                if job.replaced:
                    self._waiting.appendleft(job.replaced)
                    job.replaced = None
                job.finish(error)
            except Exception as error:
                job.finish(error)
            else:
                job.finish(None)
