"""Tells whether a board has come back with less than it had, and which copy has what is gone."""

from collections.abc import Collection, Iterator

from ..client import State
from .comparison import is_set_to, missing_parts, reported_parts, skip_reason
from .contents import Contents, Kind, SetUpPart
from .history import History
from .models import Copy
from .renames import changed_by_renames, renames


def _is_gone_on_purpose(copy: Copy, state: State, part: SetUpPart, exported: Contents | None) -> bool:
    """An edit to the YAML overrides what is stored, and that is no loss."""
    yaml = copy.contents.yaml.get(part)
    match part.kind:
        case Kind.SETTING:
            strip = state.strips[part.strip]
            return part.name not in strip.changed and not is_set_to(state, strip, part.name, yaml or "")
        case Kind.ZONE | Kind.REMOVED_ZONE:
            # Whether the YAML's zone was edited can't be told from here.
            zone = state.zones.get(part.name)
            return not copy.unsaved and (yaml is not None or bool(zone and zone.yaml))
        case Kind.SHAPE:
            # It goes with its light. As with a zone, an edit of the YAML's can't be told from here.
            item, has_light = state.shapes.get(part.name), part.name in state.lights or part.name in state.joined
            return not copy.unsaved and (yaml is not None or bool(item and item.yaml) or not has_light)
        case Kind.PAINTING:
            # Format 1 has a painting only while it shows.
            return not copy.unsaved and min(copy.contents.format, exported.format if exported else 0) < 2
        case Kind.UNKNOWN:
            # Only another firmware drops lines that it doesn't know. On the same one they may be temporary states.
            return copy.firmware == state.board.version and bool(exported and exported.format >= copy.contents.format)
    return False


def lost_parts(copy: Copy, state: State, exported: Contents | None) -> set[SetUpPart]:
    """Leaves out what the board stores without using it, what it was handed, and what a restore couldn't bring back."""
    return {
        part
        for part in missing_parts(copy.contents, state, exported)
        if part not in copy.contents.handed_over
        and not (exported and exported.parts.get(part) == copy.contents.parts[part])
        and not skip_reason(copy.contents, state, part)
        and not _is_gone_on_purpose(copy, state, part, exported)
    }


def was_wiped(copy: Copy, state: State) -> bool:
    """Whether the board was erased or damaged since the copy, or is another board."""
    is_damaged = state.storage.state == "damaged" and not copy.contents.damaged
    return copy.used and (is_damaged or state.storage.lineage != copy.lineage)


def _renamed_since(copy: Copy, history: History, state: State) -> set[SetUpPart]:
    """A name that an earlier copy has is no new name: the board has gone back to before a rename."""
    old, new = copy.contents.parts, reported_parts(state)
    renamed = {
        was: now
        for was, now in renames(old, new).items()
        if not any(earlier.contents.parts.get(now) == new[now] for earlier in history.copies)
    }
    return changed_by_renames(old, new, renamed)


def _knows(copy: Copy, strip: str) -> bool:
    return strip in copy.strips or any(part.strip == strip for part in copy.contents.parts)


def _candidates(
    history: History, state: State, exported: Contents | None, edited: Collection[SetUpPart]
) -> Iterator[tuple[Copy, int]]:
    """Copies that are worth offering, each with how many parts it would bring back."""
    if (newest := history.newest) is None:
        return
    wiped = was_wiped(newest, state)
    # Firmware 0.1.0 can't tell a restart from a lost connection.
    if not wiped and state.storage.started and state.storage.started == newest.started:
        return
    lost = lost_parts(newest, state, exported).difference(edited, _renamed_since(newest, history, state))
    if lost or wiped:
        yield newest, len(lost)
    for strip in state.strips.keys() - newest.strips.keys():
        # It is back in the YAML.
        last = next((copy for copy in reversed(history.copies) if _knows(copy, strip)), None)
        if last and (lost := {part for part in lost_parts(last, state, exported) if part.strip == strip}):
            yield last, len(lost)


def copy_to_offer(
    history: History, state: State, exported: Contents | None, edited: Collection[SetUpPart]
) -> Copy | None:
    """For a board that has just come back. `edited` is what was seen to change since the newest copy."""
    best = history.offered
    most = len(lost_parts(best, state, exported)) if best else 0
    for copy, count in _candidates(history, state, exported, edited):
        if best is None or count >= max(most, 1):
            best, most = copy, count
    return best
