"""Finds each imported item a name: its own, or else that with "(WLED)" after it."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import count, islice
from typing import NamedTuple

from ..client import fold
from ..client.protocol.limits import MAX_NAME_BYTES
from ..wled.notes import Note
from .plan import Entry

_SEARCHED = 20


def plain_name(name: str) -> str:
    """As a board can store it."""
    letters = (" " if unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp") else c for c in name[: 4 * MAX_NAME_BYTES])
    return with_suffix(" ".join("".join(letters).split()), "")


def with_suffix(name: str, suffix: str) -> str:
    return name.encode()[: MAX_NAME_BYTES - len(suffix.encode())].decode(errors="ignore").rstrip() + suffix


def _candidates(name: str) -> Iterator[str]:
    yield name
    yield with_suffix(name, " (WLED)")
    yield from (with_suffix(name, f" (WLED {number})") for number in count(2))


class Choice[T](NamedTuple):
    name: str
    held: T | None  # What has that name now.
    is_there: bool  # Whether that is the same as what is imported.


class Names[T]:
    """For one kind of item. `held` has the house's by name, and `others` the names that mean something else."""

    def __init__(self, held: Mapping[str, T], others: Iterable[str], *, replace: bool) -> None:
        self._held = {fold(name): (name, item) for name, item in held.items()}
        self._taken = set(map(fold, others)) - self._held.keys()
        self._replace = replace

    def choose(self, name: str, is_same: Callable[[T], bool]) -> Choice[T]:
        """What an earlier import has saved is found again, whichever of the names it was given."""
        for candidate in islice(self._free(name), _SEARCHED):
            if (found := self._held.get(fold(candidate))) and is_same(found[1]):
                return Choice(*found, True)
        candidate = next(each for each in self._free(name) if self._replace or fold(each) not in self._held)
        spelling, held = self._held.get(fold(candidate), (candidate, None))
        return Choice(spelling, held, False)

    def _free(self, name: str) -> Iterator[str]:
        return (each for each in _candidates(name) if fold(each) not in self._taken)

    def give(self, entry: Entry, choice: Choice[T]) -> None:
        self._taken.add(fold(choice.name))
        entry.saved_as, entry.replaces = choice.name, choice.held is not None and not choice.is_there
        if fold(choice.name) != fold(entry.name):
            entry.remarks.append(Note("wled_renamed", {"name": choice.name}))
        if choice.held is not None:
            entry.remarks.append(Note("wled_is_there" if choice.is_there else "wled_replaces"))
