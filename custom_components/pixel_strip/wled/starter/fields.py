"""Reads numbers and switches from a file in which anything may be missing or of the wrong type."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self

_MOST_ITEMS = 64  # No list of WLED's is longer.


@dataclass(frozen=True)
class Field:
    """A place in the file. It gives no text."""

    value: object
    path: str = ""
    unreadable: dict[str, None] = field(default_factory=dict)
    """The paths of the whole file that held something else than was asked for."""

    def __getitem__(self, key: str | int) -> Self:
        found = None
        if isinstance(key, str) and isinstance(self.value, Mapping):
            found = self.value.get(key)
        elif isinstance(key, int) and isinstance(self.value, list):
            found = self.value[key] if key < len(self.value) else None
        else:
            self._refuse()
        return type(self)(found, f"{self.path}.{key}".lstrip("."), self.unreadable)

    @property
    def given(self) -> bool:
        """Whether the file has it."""
        return self.value is not None

    def _refuse(self) -> None:
        if self.given:
            self.unreadable[self.path] = None

    def items(self) -> list[Self]:
        """Return the entries of a list."""
        if isinstance(self.value, list):
            return [self[index] for index in range(min(len(self.value), _MOST_ITEMS))]
        self._refuse()
        return []

    def number(self, default: int, most: int = 255, least: int = 0) -> int:
        """Return a whole number. Old versions wrote some as switches."""
        if isinstance(self.value, int | float) and least <= self.value <= most and self.value % 1 == 0:
            return int(self.value)
        self._refuse()
        return default

    def switch(self, default: bool = False) -> bool:
        """Return whether it is on."""
        return bool(self.number(default))

    def pin(self) -> int | None:
        """Return a GPIO's number. WLED writes -1 or 255 for none."""
        number = self.number(-1, least=-1)
        return None if number in (-1, 255) else number
