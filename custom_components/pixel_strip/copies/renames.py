"""Recognises a preset or playlist that has only changed its name. Boards don't record that."""

from collections import defaultdict
from collections.abc import Mapping

from .contents import Kind, SetUpPart, Value, fields_of

type Parts = Mapping[SetUpPart, Value]


def _without_blob(value: Value) -> Value:
    return tuple(text for key, text in fields_of(Kind.PLAYLIST, value).items() if key != "blob")


def _pairs(kind: Kind, old: Parts, new: Parts, *, any_steps: bool = False) -> dict[SetUpPart, SetUpPart]:
    key = _without_blob if any_steps else tuple
    added: dict[Value, list[SetUpPart]] = defaultdict(list)
    for part, value in new.items():
        if part.kind is kind and part not in old:
            added[key(value)].append(part)
    gone = (part for part in old if part.kind is kind and part not in new)
    return {part: alike.pop(0) for part in gone if (alike := added[key(old[part])])}


def renames(old: Parts, new: Parts) -> dict[SetUpPart, SetUpPart]:
    """For each part of `old` that `new` has only under another name, that part of `new`."""
    presets = _pairs(Kind.PRESET, old, new)
    # A playlist's steps name their presets, so its blob changes with their names.
    return presets | _pairs(Kind.PLAYLIST, old, new, any_steps=bool(presets))


def changed_by_renames(old: Parts, new: Parts, renamed: Mapping[SetUpPart, SetUpPart]) -> set[SetUpPart]:
    """The parts of `old` that are renamed, and the playlists that differ as they would if one of their presets is."""
    found = set(renamed)
    if any(part.kind is Kind.PRESET for part in renamed):
        playlists = (part for part in old if part.kind is Kind.PLAYLIST and part in new)
        found.update(part for part in playlists if _without_blob(old[part]) == _without_blob(new[part]))
    return found
