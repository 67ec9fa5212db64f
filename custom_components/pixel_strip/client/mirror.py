"""Puts the items of replies together into the board's state."""

import dataclasses
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from .board_models import Board, Chip, Storage
from .effect_models import Effect, LiveValue, Slider
from .errors import BadReplyError, ClientTooOldError, FirmwareTooOldError
from .lines import Fields, Line, Reply
from .models import (
    Color,
    Joined,
    Light,
    LightShape,
    Meter,
    Palette,
    Playlist,
    Preset,
    State,
    Strip,
    Zone,
)
from .shape_lines import read_shape_line

PROTOCOL = 1
OLDEST_PROTOCOL = 1
# Several times what a full board holds. It keeps a broken one from filling memory.
MAX_ITEMS = 2000


class _Kind(NamedTuple):
    model: type[Any]
    attribute: str  # Of State.
    id_field: str | None  # None where a board has only one item of the kind.


_KINDS = {
    "board": _Kind(Board, "board", None),
    "storage": _Kind(Storage, "storage", None),
    "chip": _Kind(Chip, "chips", "key"),
    "effect": _Kind(Effect, "effects", "key"),
    "palette": _Kind(Palette, "palettes", "key"),
    "preset": _Kind(Preset, "presets", "name"),
    "playlist": _Kind(Playlist, "playlists", "name"),
    "strip": _Kind(Strip, "strips", "id"),
    "zone": _Kind(Zone, "zones", "id"),
    "light": _Kind(Light, "lights", "id"),
    "joined": _Kind(Joined, "joined", "id"),
    "shape": _Kind(LightShape, "shapes", "id"),
    "meter": _Kind(Meter, "meters", "strip"),
}
_ALIKE_ON_ALL_BOARDS = ("chip", "effect", "palette")


def _color(text: str) -> Color:
    channels = bytes.fromhex(text)
    if len(channels) not in (3, 4):
        raise ValueError(text)
    return Color(*channels)


def _count(text: str) -> int:
    # Home Assistant can't put a number of over 64 bits into JSON.
    if not (text.isascii() and text.isdigit() and len(text) <= 18):
        raise ValueError(text)
    return int(text)


def _signed(text: str) -> int:
    return -_count(text[1:]) if text.startswith("-") else _count(text)


def _slider(text: str) -> Slider:
    least, most, default, step = map(_signed, text.split(":"))
    return Slider("", least, most, default, step)


def _live_value(text: str) -> LiveValue:
    return LiveValue(*text.split(":", 1))


def _flag(text: str) -> bool:
    return bool(("0", "1").index(text))


def _list_of(read: Callable[[str], object]) -> Callable[[str], object]:
    return lambda text: tuple(map(read, text.split(","))) if text else ()


_READERS: dict[object, Callable[[str], object]] = {
    str: str,
    int: _count,
    bool: _flag,
    Color: _color,
    Color | None: lambda text: _color(text) if text else None,
    int | None: lambda text: _count(text) if text else None,
    tuple[str, ...]: _list_of(str),
    tuple[bool, ...]: _list_of(_flag),
    tuple[int, ...]: _list_of(_count),
    tuple[Color, ...]: _list_of(_color),
    tuple[int | None, ...]: _list_of(lambda text: _signed(text) if text else None),
    tuple[Slider, ...]: _list_of(_slider),
    tuple[LiveValue, ...]: _list_of(_live_value),
}


def _read_item(model: type[Any], line: Line) -> object:
    values: dict[str, Any] = {}
    unreported: list[str] = []
    for field in dataclasses.fields(model):
        if "lists_unreported" in field.metadata:
            values[field.name] = tuple(unreported)
            continue
        key = field.metadata.get("key", field.name)
        if key not in line.fields and field.default is not dataclasses.MISSING:
            unreported.append(field.name)  # The board is older than the field.
            continue
        try:
            values[field.name] = _READERS[field.type](line.text(key))
        except ValueError:
            raise line.unreadable(key) from None
        if "most" in field.metadata and values[field.name] > field.metadata["most"]:
            raise line.unreadable(key)
        if labels := field.metadata.get("labels"):
            numbered = enumerate(values[field.name])
            values[field.name] = tuple(each._replace(label=line.text(labels.format(at), "")) for at, each in numbered)
    return model(**values)


@lru_cache(maxsize=1024)
def _shared(item: object) -> object:
    """One object for equal items. A copy for each board would lengthen every pause of the garbage collector."""
    return item


def _check_version(ok: Line) -> None:
    if (oldest := ok.number("oldest")) > PROTOCOL:
        raise ClientTooOldError(f"the board needs protocol {oldest} or later, and this client speaks {PROTOCOL}")
    if (protocol := ok.number("protocol")) < OLDEST_PROTOCOL:
        raise FirmwareTooOldError(f"the board speaks protocol {protocol}, and this client needs {OLDEST_PROTOCOL}")


def _check_consistent(state: State) -> None:
    if state.lights.keys() != state.strips.keys() | state.zones.keys():
        raise BadReplyError("the board's lights don't match its strips and zones")
    if any(zone.strip not in state.strips for zone in state.zones.values()):
        raise BadReplyError("a zone is on a strip that the board doesn't have")
    if any(strip.chip not in state.chips for strip in state.strips.values()):
        raise BadReplyError("a strip has a chip that the board doesn't have")
    if any(not len(each.parts) == len(each.backwards) == len(each.spaces) for each in state.joined.values()):
        raise BadReplyError("a joined light lacks a direction or a space for one of its parts")


def _is_same(part: object, before: Any) -> bool:
    return part == before and (not isinstance(part, dict) or list(part) == list(before))


class Mirror:
    """The board's items, as one connection has received them.

    A command and the parked sync both bring items, so the same one can come twice, or an older after a newer.
    """

    def __init__(self) -> None:
        self.state: State | None = None  # The last complete one.
        self.behind = True
        self._start(None)

    def _start(self, epoch: int | None) -> None:
        self._epoch = epoch
        self._rev = 0
        self._revs: dict[tuple[str, str], int] = {}
        self._items: dict[str, dict[str, Any]] = {word: {} for word in _KINDS}
        self._changed = set(_KINDS)

    @property
    def position(self) -> Fields:
        """The fields that tell the board what the mirror has."""
        return {"epoch": self._epoch, "since": self._rev}

    def take(self, reply: Reply) -> None:
        _check_version(reply.ok)
        epoch, rev, more = (reply.ok.number(key) for key in ("epoch", "rev", "more"))
        if epoch != self._epoch:
            self._start(epoch)
        for line in reply.lines:
            self._take_item(line)
        if rev >= self._rev:
            self._rev, self.behind = rev, bool(more)
        if self._changed and not self.behind:
            self._publish()

    def _take_item(self, line: Line) -> None:
        if (kind := _KINDS.get(line.word)) is None:
            return
        key = line.text(kind.id_field) if kind.id_field else ""
        if (rev := line.number("rev")) <= self._revs.get((line.word, key), -1):
            return
        if len(self._revs) >= MAX_ITEMS:
            raise BadReplyError(f"the board reports more than {MAX_ITEMS} items")
        item = read_shape_line(line) if kind.model is LightShape else _read_item(kind.model, line)
        self._items[line.word][key] = _shared(item) if line.word in _ALIKE_ON_ALL_BOARDS else item
        self._revs[line.word, key] = rev
        self._changed.add(line.word)

    def _publish(self) -> None:
        parts: dict[str, Any] = {}
        for word in self._changed:
            kind, items = _KINDS[word], self._items[word]
            if not kind.id_field and not items:
                raise BadReplyError(f"the board reports no '{word}' item")
            part = dict(items) if kind.id_field else items[""]
            # A new epoch brings every item again. What is as it was keeps its identity.
            before = getattr(self.state, kind.attribute, None)
            parts[kind.attribute] = before if _is_same(part, before) else part
        state = dataclasses.replace(self.state, **parts) if self.state else State(**parts)
        _check_consistent(state)
        self.state = state
        self._changed.clear()
