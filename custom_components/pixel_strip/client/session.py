"""Stays connected to a board, and in step with it."""

import asyncio
import itertools
import secrets
import time
from collections.abc import Awaitable, Callable, Sequence

from .backoff import Backoff
from .board_models import Endpoint, Identity
from .change import CLOCK
from .clock import ClockKeeper, SharedClock
from .errors import BadReplyError, MissingFeatureError, PixelStripError, RefusedError, UnreachableError
from .lines import Fields, Reply, read_reply, write_request
from .link import Link
from .merging import Merging
from .mirror import Mirror
from .models import State
from .outbox import Command, Outbox

# The parked sync is also the heartbeat: silence is noticed after PARK_S and the two waits that follow it.
PARK_S = 5.5
PARK_WAITS_S = (1.0, 3.0)
# How long each try of any other request is given.
WAITS_S = (0.75, 1.5, 4.0)
MAX_PAGES = 200


class Session:
    """`open_link` is called for each connection, so it can follow a new address or key.

    Boards that are to run in step need the same `clock`.
    """

    state: State  # The last that the board reported. There is one once `connect` has returned.
    identity: Identity
    endpoint: Endpoint

    def __init__(self, open_link: Callable[[], Awaitable[Link]], clock: SharedClock | None = None) -> None:
        self.connected = False
        self.error: PixelStripError | None = None  # Why it isn't connected.
        self.backoff = Backoff()  # Times the tries of `follow`.
        self.clock = ClockKeeper(clock or SharedClock(), self._ask_clock)
        self._open_link = open_link
        self._link: Link | None = None
        self._mirror = Mirror()
        self._listeners: list[Callable[[], None]] = []
        self._outbox = Outbox(self._send)
        self._merging = Merging()
        self._paging = asyncio.Lock()
        self._asking = asyncio.Lock()
        self._putting = asyncio.Lock()
        self._ids = map(f"{secrets.token_hex(4)}-{{}}".format, itertools.count())

    def subscribe(self, listener: Callable[[], None]) -> Callable[[], None]:
        """Calls `listener` when `state`, `connected` or `error` changes. Returns what ends that."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def require(self, feature: str, asked: str) -> None:
        """Refuses what an older board would pass over in silence. `asked` is the name by which the user asked."""
        if not self.state.has(feature):
            raise MissingFeatureError(feature, asked, self.state.board.version)

    async def connect(self) -> None:
        """Tries once to connect and read the whole state."""
        self._link = await self._open_link()
        self._mirror = Mirror()
        try:
            await self._catch_up()
        except BaseException:
            self._drop()
            raise
        self.identity, self.endpoint = self._link.identity, self._link.endpoint
        self.connected, self.error = True, None
        self._publish()

    async def follow(self) -> None:
        """Takes the board's changes as they come, and connects again whenever it must. Runs until cancelled."""
        while True:
            began = time.monotonic()
            try:
                if not self.connected:
                    await self.connect()
                await self._follow_connection()
            except PixelStripError as error:
                if self.connected:
                    self.backoff.lost(was_steady=time.monotonic() - began > PARK_S)
                self._drop(error)
                self.error = error
                self._notify()
            await self.backoff.wait()

    async def refresh(self) -> None:
        """Returns once `state` shows all that the board had done by now."""
        async with self._asking:
            self._check_connected()
            await self._update(_tries(write_request("sync", self._mirror.position)))
        await self._catch_up()
        self._publish()

    async def close(self) -> None:
        """Commands that still wait fail. Cancel `follow` first."""
        self._drop()
        await self._outbox.drained()

    def _drop(self, cause: PixelStripError | None = None) -> None:
        self.connected = False
        if self._link:
            self._link.close(cause)
            self._link = None

    def _notify(self) -> None:
        for listener in tuple(self._listeners):
            listener()

    def _publish(self) -> None:
        state = self._mirror.state
        if self.connected and state and state is not getattr(self, "state", None):
            self.state = state
            self._notify()

    def _publish_soon(self) -> None:
        """Listeners take far longer than sending, so each board's next command goes before any of them."""
        asyncio.get_running_loop().call_soon(self._publish)

    async def _exchange(self, tries: Sequence[tuple[str, float]]) -> Reply:
        if self._link is None:
            raise UnreachableError("not connected")
        return read_reply(await self._link.exchange(tries), tries[0][0], self._mirror.state)

    async def _update(self, tries: Sequence[tuple[str, float]]) -> None:
        mirror, link = self._mirror, self._link
        reply = await self._exchange(tries)
        try:
            mirror.take(reply)
        except PixelStripError as error:
            # The mirror may hold half of the reply. A new connection starts with a new one.
            if link:
                link.close(error)
            raise

    async def _follow_connection(self) -> None:
        keeping = asyncio.create_task(self.clock.keep(self.state.storage.started)) if self.state.has(CLOCK) else None
        try:
            while True:
                await self._wait_for_change()
        finally:
            if keeping:
                keeping.cancel()

    async def _wait_for_change(self) -> None:
        position = self._mirror.position
        parked = write_request("sync", {**position, "wait_ms": round(PARK_S * 1000)})
        began = time.monotonic()
        await self._update([(parked, PARK_S + PARK_WAITS_S[0]), (write_request("sync", position), PARK_WAITS_S[1])])
        await self._catch_up()
        self._publish_soon()
        if self._mirror.position == position and time.monotonic() - began < PARK_S / 2:
            # A board that can't park the call answers at once, and must not be asked in a tight loop.
            await asyncio.sleep(0.1)

    async def _catch_up(self) -> None:
        async with self._paging:
            for _ in range(MAX_PAGES):
                if not self._mirror.behind:
                    return
                await self._update(_tries(write_request("sync", self._mirror.position)))
        raise BadReplyError(f"the board's state doesn't end after {MAX_PAGES} pages")

    def _check_connected(self) -> None:
        if not self.connected:
            raise UnreachableError(str(self.error or "not connected"))

    async def _command(self, command: Command) -> None:
        """Returns once `state` shows what the command did."""
        self._check_connected()
        await self._outbox.submit(command)
        self._publish()  # If the answer came with no wait.

    async def _send(self, command: Command) -> None:
        self._check_connected()
        request = write_request(command.word, {"id": next(self._ids), **self._mirror.position, **command.fields})
        await self._update(self._within_limit(request))
        await self._catch_up()
        self._publish_soon()

    async def _ask(self, word: str, fields: Fields) -> Reply:
        """Questions pass the commands by, but go one at a time: a board's send buffer holds one long reply."""
        async with self._asking:
            self._check_connected()
            return await self._exchange(self._within_limit(write_request(word, fields)))

    async def _ask_clock(self, fields: Fields) -> Reply:
        """It waits for no command and no other question, and none waits for it. Its reply is short."""
        return await self._exchange(_tries(write_request("clock", fields)))

    def _within_limit(self, request: str) -> list[tuple[str, float]]:
        # Far past the limit, ESPHome would drop the connection before the board could refuse.
        if len(request) > (limit := self.state.board.max_request):
            raise RefusedError("too_long", f"a request holds at most {limit} bytes")
        return _tries(request)


def _tries(request: str) -> list[tuple[str, float]]:
    return [(request, seconds) for seconds in WAITS_S]
