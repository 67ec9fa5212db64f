"""Tells whether a board has come back with less than it had, and which copy has what is gone."""

from collections.abc import Collection, Iterator

from ..client import State
from .comparison import absent, is_set_to, obstacle
from .contents import Contents, Kind, Thing
from .history import History
from .models import Copy


def _went_by_design(copy: Copy, state: State, thing: Thing, exported: Contents | None) -> bool:
    """An edit to the YAML overrides what is stored, and that is no loss."""
    yaml = copy.contents.yaml.get(thing)
    match thing.kind:
        case Kind.SETTING:
            strip = state.strips[thing.strip]
            return thing.name not in strip.changed and not is_set_to(state, strip, thing.name, yaml or "")
        case Kind.ZONE | Kind.REMOVED_ZONE:
            # Whether the YAML's zone was edited can't be told from here.
            zone = state.zones.get(thing.name)
            return not copy.unsaved and (yaml is not None or bool(zone and zone.yaml))
        case Kind.PAINTING:
            # Format 1 has a picture only while it shows.
            return not copy.unsaved and min(copy.contents.format, exported.format if exported else 0) < 2
        case Kind.UNKNOWN:
            # Only another firmware drops lines that it doesn't know. Else they may be states that have passed.
            return copy.firmware == state.board.version and bool(exported and exported.format >= copy.contents.format)
    return False


def lost_things(copy: Copy, state: State, exported: Contents | None) -> set[Thing]:
    """Not what the board holds back in its flash, nor what a restore couldn't bring back either."""
    return {
        thing
        for thing in absent(copy.contents, state, exported)
        if not (exported and exported.things.get(thing) == copy.contents.things[thing])
        and not obstacle(copy.contents, state, thing)
        and not _went_by_design(copy, state, thing, exported)
    }


def was_wiped(copy: Copy, state: State) -> bool:
    """Whether the board was erased or damaged since the copy, or is another."""
    is_damaged = state.storage.state == "damaged" and not copy.contents.damaged
    return copy.used and (is_damaged or state.storage.lineage != copy.lineage)


def _knows(copy: Copy, strip: str) -> bool:
    return strip in copy.strips or any(thing.strip == strip for thing in copy.contents.things)


def _candidates(
    history: History, state: State, exported: Contents | None, edited: Collection[Thing]
) -> Iterator[tuple[Copy, int]]:
    """Copies that are worth offering, each with how many things it would bring back."""
    if (newest := history.newest) is None:
        return
    wiped = was_wiped(newest, state)
    # The first firmware doesn't tell a restart from a lost connection.
    if not wiped and state.storage.started and state.storage.started == newest.started:
        return
    if (lost := lost_things(newest, state, exported).difference(edited)) or wiped:
        yield newest, len(lost)
    for strip in state.strips.keys() - newest.strips.keys():
        # It is back in the YAML.
        last = next((copy for copy in reversed(history.copies) if _knows(copy, strip)), None)
        if last and (lost := {thing for thing in lost_things(last, state, exported) if thing.strip == strip}):
            yield last, len(lost)


def copy_to_offer(history: History, state: State, exported: Contents | None, edited: Collection[Thing]) -> Copy | None:
    """For a board that has just come back. `edited` is what was seen to change since the newest copy."""
    best = history.offered
    most = len(lost_things(best, state, exported)) if best else 0
    for copy, count in _candidates(history, state, exported, edited):
        if best is None or count >= max(most, 1):
            best, most = copy, count
    return best
