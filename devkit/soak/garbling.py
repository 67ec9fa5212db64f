"""A link that spoils the real firmware's replies, and the ways in which it does."""

import re
from asyncio import StreamReader, StreamWriter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from random import Random

from aioesphomeapi.api_pb2 import ExecuteServiceResponse  # type: ignore[attr-defined]

from devkit.noise_proxy import read_varint, varint
from devkit.proxy import Proxy

_ACTION_RESPONSE = 131

# Gives the bytes to send in place of a response.
type Garble = Callable[[ExecuteServiceResponse, Random], bytes]


def _frame(body: bytes, kind: int = _ACTION_RESPONSE) -> bytes:
    return b"\0" + varint(len(body)) + varint(kind) + body


def _text(change: Callable[[str, Random], str]) -> Garble:
    def garble(response: ExecuteServiceResponse, chance: Random) -> bytes:
        response.error_message = change(response.error_message, chance)
        return _frame(response.SerializeToString())

    return garble


def _value(field: str, *values: str) -> Garble:
    """The reply states its new length, as if the board had written it so."""

    def change(reply: str, chance: Random) -> str:
        rest = re.sub(rf" {field}=\S*", f" {field}={chance.choice(values)}", re.sub(r"^ok bytes=\d+", "", reply))
        return f"ok bytes={len(rest)}{rest}"

    return _text(change)


def _failure(response: ExecuteServiceResponse, chance: Random) -> bytes:
    response.success = False
    return _frame(response.SerializeToString())


def _not_utf8(response: ExecuteServiceResponse, chance: Random) -> bytes:
    return _frame(response.SerializeToString().replace(b"ok ", b"\xff\xfe ", 1))


def _cut_frame(response: ExecuteServiceResponse, chance: Random) -> bytes:
    frame = _frame(response.SerializeToString())
    return frame[: chance.randrange(1, len(frame))]


GARBLES: dict[str, Garble] = {
    "empty": _text(lambda reply, chance: ""),
    "a web page": _text(lambda reply, chance: "<html><h1>{reason} 100% *Bad* Gateway</h1></html>"),
    "random text": _text(lambda reply, chance: chance.randbytes(200).decode("latin-1")),
    "cut anywhere": _text(lambda reply, chance: reply[: chance.randrange(len(reply))]),
    "cut after a line": _text(lambda reply, chance: reply.rpartition("\n")[0]),
    "cut by a byte": _text(lambda reply, chance: reply[:-1]),
    "oversized": _text(lambda reply, chance: reply + "\nx" * chance.choice((2100, 30_000))),
    "a megabyte": _text(lambda reply, chance: reply + "x" * (1 << 20)),
    "no end of pages": _value("more", "1"),
    "a word for a number": _value("brightness", "bright", "1.5", "", "%ff"),
    "a huge number": _value("speed", "9" * 400, "9" * 30),
    "an impossible number": _value("brightness", "-1", "70000"),
    "a bad colour": _value("color", "red", "ff", "ff00ff00ff"),
    "an unknown light": _value("id", "nobody"),
    "a failed action": _failure,
    "not UTF-8": _not_utf8,
    "not a message": lambda response, chance: _frame(b"\xff" * 40),
    "not a frame": lambda response, chance: b"\x07" + chance.randbytes(100),
    "half a frame": _cut_frame,
    "a frame without end": lambda response, chance: b"\0" + varint(1 << 31) + varint(_ACTION_RESPONSE) + bytes(1 << 16),
}


class GarblingProxy(Proxy):
    """Spoils the action's replies when it is told to."""

    def __init__(self, target_port: int, chance: Random) -> None:
        super().__init__(target_port)
        self._garble: Garble | None = None
        self._cue = b""
        self._chance = chance

    @contextmanager
    def spoiling(self, garble: Garble, cue: str = "") -> Iterator[None]:
        """The first reply that holds `cue`, and all after it."""
        self._garble, self._cue = garble, cue.encode()
        try:
            yield
        finally:
            self._garble = None

    async def _relay(
        self, from_client: StreamReader, to_client: StreamWriter, from_board: StreamReader, to_board: StreamWriter
    ) -> None:
        await self._until_either_ends(self._copy(from_client, to_board), self._spoil(from_board, to_client))

    async def _spoil(self, source: StreamReader, sink: StreamWriter) -> None:
        while await source.readexactly(1):
            size, kind = await read_varint(source), await read_varint(source)
            body = await source.readexactly(size)
            if self._garble and kind == _ACTION_RESPONSE and self._cue in body:
                self._cue = b""
                await self._send(sink, self._garble(ExecuteServiceResponse.FromString(body), self._chance))
            else:
                await self._send(sink, _frame(body, kind))
