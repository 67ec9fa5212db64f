"""Makes one of our playlists of one of WLED's."""

from collections.abc import Iterator, Mapping
from statistics import mode

from ..client import Playlist, Step
from ..client.protocol.limits import MAX_STEP_MS, MAX_STEPS, MAX_TRANSITION_MS, MIN_STEP_MS
from ..wled import presets as wled
from ..wled.notes import Note
from .looks import NoMatchError
from .plan import Entry, PlaylistToSave, Result

type Sources = Mapping[wled.Number, tuple[wled.Preset | wled.Playlist, Entry]]


def _flattened(source: wled.Playlist, sources: Sources) -> Iterator[wled.Step]:
    """As in WLED, a playlist may hold another, but that one no third."""
    for step in source.steps:
        inner = sources[step.preset][0] if step.preset in sources else None
        yield from inner.steps if isinstance(inner, wled.Playlist) else [step]


def _held(duration_ms: int) -> int:
    return min(max(duration_ms or MAX_STEP_MS, MIN_STEP_MS), MAX_STEP_MS)


def _ended(source: wled.Playlist, steps: list[Step], sources: Sources) -> tuple[list[Step], str, list[Note]]:
    """Ours loops or plays once, so further rounds and the preset that follows them become steps."""
    if not source.rounds:
        return steps, "loop", []
    last, entry = sources.get(source.end, (None, None)) if source.end else (None, None)
    goes_off = isinstance(last, wled.Preset) and not last.on
    final = [Step(entry.step, MIN_STEP_MS)] if entry and entry.step and not goes_off and not source.shuffle else []
    rounds = max(1, min(source.rounds, (MAX_STEPS - len(final)) // len(steps)))
    differences = [Note("wled_rounds", {"theirs": source.rounds, "rounds": rounds})] if rounds < source.rounds else []
    if source.end and not (goes_off or final):
        differences.append(Note("wled_end"))
    return [*steps * rounds, *final], "off" if goes_off else "hold", differences


def convert_playlist(source: wled.Playlist, sources: Sources) -> tuple[PlaylistToSave, list[Note]]:
    """Without its name, and with how it differs."""
    theirs = list(_flattened(source, sources))
    played = [(step, sources[step.preset][1]) for step in theirs if step.preset in sources]
    steps = [Step(entry.step, _held(step.duration_ms)) for step, entry in played if entry.step]
    if not steps:
        raise NoMatchError(Note("wled_no_steps"))
    counts = {
        "wled_steps_missing": len(theirs) - len(steps),
        "wled_steps_rough": sum(entry.result is Result.ROUGHLY for _, entry in played if entry.step),
        "wled_step_times": sum(_held(step.duration_ms) != step.duration_ms for step, entry in played if entry.step),
    }
    differences = [Note(key, {"count": count}) for key, count in counts.items() if count]
    if tuple(theirs) != source.steps:
        differences.append(Note("wled_nested"))
    steps, end, more = _ended(source, steps, sources)
    if len(steps) > MAX_STEPS:
        more.append(Note("wled_steps_cut", {"most": MAX_STEPS, "count": len(steps)}))
    transitions = [step.transition_ms for step in theirs if step.transition_ms is not None]
    if len(set(transitions)) > 1:
        more.append(Note("wled_transitions"))
    transition_ms = min(mode(transitions), MAX_TRANSITION_MS) if transitions else None
    playlist = Playlist("", "", 0, 0, source.shuffle, end, transition_ms)
    return PlaylistToSave(playlist, tuple(steps[:MAX_STEPS])), differences + more
