"""What a joined light is made of, and how its config entry holds that."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from homeassistant.config_entries import ConfigEntry

from ..client import Joined

END_TO_END, ALIKE = MODES = "end_to_end", "alike"
# What a joined light reports as its effect while its lit parts all have looks of their own.
EFFECT_PARTS = "parts"
# The id of a joined entry's one light.
LIGHT_ID = "joined"


class Ref(NamedTuple):
    """A strip, a zone or a joined light."""

    owner: str  # A board's MAC address, or a joined entry's id.
    light: str

    @classmethod
    def of_entry(cls, entry: ConfigEntry) -> Self:
        return cls(entry.entry_id, LIGHT_ID)

    @property
    def unique_id(self) -> str:
        """Of its light entity."""
        return f"{self.owner}-{self.light}-light"


@dataclass(frozen=True, slots=True)
class Part:
    ref: Ref
    reverse: bool = False
    space_before: int = 0  # In pixels.


@dataclass(frozen=True, slots=True)
class Definition:
    name: str
    mode: str
    parts: tuple[Part, ...]
    space_after: int = 0  # Only the YAML gives one.

    @classmethod
    def of_entry(cls, entry: ConfigEntry) -> Self:
        return cls.of_data(entry.title, entry.data)

    @classmethod
    def of_data(cls, name: str, data: Mapping[str, Any]) -> Self:
        parts = (
            Part(Ref(part["owner"], part["light"]), part["reverse"], part["space_before"]) for part in data["parts"]
        )
        return cls(name, data["mode"], tuple(parts), data.get("space_after", 0))

    @classmethod
    def of_yaml(cls, mac: str, joined: Joined) -> Self:
        rows = zip(joined.parts, joined.backwards, joined.spaces, strict=True)
        parts = (Part(Ref(mac, light), reverse, space) for light, reverse, space in rows)
        return cls(joined.name, joined.mode, tuple(parts), joined.space_after)

    def as_data(self) -> dict[str, Any]:
        """An entry's data. The name is its title."""
        parts = [
            {**part.ref._asdict(), "reverse": part.reverse, "space_before": part.space_before} for part in self.parts
        ]
        return {"mode": self.mode, "parts": parts} | ({"space_after": self.space_after} if self.space_after else {})

    def with_owner_replaced(self, old: str, new: str) -> Self:
        parts = (replace(part, ref=Ref(new, part.ref.light)) if part.ref.owner == old else part for part in self.parts)
        return replace(self, parts=tuple(parts))


def is_joined(entry: ConfigEntry) -> bool:
    """Whether the entry is a joined light's, and not a board's."""
    return "parts" in entry.data


def key_of(entry: ConfigEntry) -> int:
    """The number that stands for a joined entry's light on the boards."""
    return zlib.crc32(entry.entry_id.encode()) or 1
