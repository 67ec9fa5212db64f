"""A bare client of the device protocol. It shares no code with the integration's, so either checks the other."""

from collections import defaultdict
from typing import NamedTuple, Self
from urllib.parse import quote, unquote

from aioesphomeapi.client import APIClient
from aioesphomeapi.model import UserService

from .process import LOOPBACK
from .waiting import PATIENCE_S

type Fields = dict[str, str]

_ACTION = "pixel_strip"
_PLAIN = "".join(chr(code) for code in range(33, 127) if chr(code) != "%")


class Line(NamedTuple):
    word: str
    fields: Fields


class RefusedError(Exception):
    """The board answered `error`."""

    def __init__(self, fields: Fields) -> None:
        super().__init__(fields)
        self.fields = fields
        self.code = fields.get("code")


def format_line(word: str, /, **fields: object) -> str:
    """A trailing underscore is dropped from a name, so that `from_` can be passed."""
    pairs = (f"{name.removesuffix('_')}={quote(_text(value), safe=_PLAIN)}" for name, value in fields.items())
    return " ".join([word, *pairs])


def parse_line(text: str) -> Line:
    word, *pairs = text.split(" ")
    return Line(word, {name: unquote(value) for name, _, value in (pair.partition("=") for pair in pairs)})


def _text(value: object) -> str:
    if isinstance(value, list | tuple):
        return ",".join(map(_text, value))
    return str(int(value) if isinstance(value, bool) else value)


class Control:
    """Use with `async with`, or call `connect` and `close`. It never retries or reconnects."""

    def __init__(self, port: int, *, noise_psk: str | None = None) -> None:
        self.api = APIClient(LOOPBACK, port, noise_psk=noise_psk, client_info="devkit", provide_time=False)
        self._action: UserService | None = None

    async def __aenter__(self) -> Self:
        await self.connect()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.close()

    async def connect(self) -> None:
        await self.close()
        await self.api.connect(login=True)
        _, actions = await self.api.list_entities_services()
        self._action = {action.name: action for action in actions}[_ACTION]

    async def close(self) -> None:
        await self.api.disconnect(force=True)

    async def raw(self, request: str, *, within_s: float = PATIENCE_S) -> str:
        """Send a request exactly as it is, and return the reply's text."""
        if self._action is None:
            raise RuntimeError("not connected")
        reply = await self.api.execute_service(
            self._action, {"request": request}, return_response=False, timeout=within_s
        )
        assert reply
        return reply.error_message

    async def send(self, word: str, /, **fields: object) -> list[Line]:
        """Send a request, and return the reply's lines with `ok` first. Raises RefusedError."""
        lines = [parse_line(text) for text in (await self.raw(format_line(word, **fields))).splitlines()]
        if lines[0].word != "ok":
            raise RefusedError(lines[0].fields)
        return lines

    async def set(self, light: str, **fields: object) -> None:
        """Change a light, at once unless `transition_ms` is given."""
        await self.send("set", light=light, **{"transition_ms": 0, **fields})

    async def configure(self, strip: str, **settings: object) -> None:
        await self.send("configure", strip=strip, **settings)

    async def all_items(self) -> defaultdict[str, list[Fields]]:
        """Every item by its kind, from a fresh sync."""
        found: defaultdict[str, dict[str | None, Fields]] = defaultdict(dict)
        position: Fields = {}
        while True:
            status, *lines = await self.send("sync", **position)
            if status.fields["epoch"] != position.get("epoch"):
                found.clear()
            for line in lines:
                found[line.word][_identity(line.fields)] = line.fields
            if status.fields["more"] == "0":
                return defaultdict(list, {word: list(items.values()) for word, items in found.items()})
            position = {"epoch": status.fields["epoch"], "since": status.fields["rev"]}

    async def items(self, word: str) -> list[Fields]:
        """Every item of one kind, such as `strip` or `effect`, from a fresh sync."""
        return (await self.all_items())[word]

    async def item(self, word: str, key: str | None = None) -> Fields:
        """One item, such as `item("light", "desk")` or `item("storage")`."""
        return {_identity(fields): fields for fields in await self.items(word)}[key]


def _identity(fields: Fields) -> str | None:
    return next((fields[name] for name in ("id", "key", "strip", "name") if name in fields), None)
