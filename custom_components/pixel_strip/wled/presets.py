"""What a presets.json holds. What a preset leaves out has WLED's default."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..client import Color
from ..client.protocol.limits import MAX_PIXELS
from .colors import BLACK, read_color
from .commands import fields_of
from .files import PRESETS, Document, documents_in, listed, number, switch, whole
from .notes import WledFileError

# Twice what one WLED holds, and its own limits.
MAX_ENTRIES = 500
MAX_SEGMENTS = 64
MAX_STEPS = 100
_MAX_INDEX = 0xFFFF
_TENTH_MS = 100
_DEFAULT_COLORS = (Color(255, 160, 0), BLACK, BLACK)
# Candy Cane and Police, whose numbers have gone to other effects: each is now another's, in these colours.
_BEFORE_0_14 = {114: (37, (Color(255, 0, 0), Color(255, 255, 255))), 48: (50, (Color(255, 0, 0), Color(0, 0, 255)))}
_KNOWN_KEYS = frozenset(("n", "seg", "playlist", "win", "on", "bri", "ps"))

# The document that an entry is in, and its number there.
type Number = tuple[int, int]


@dataclass(frozen=True)
class Segment:
    name: str
    start: int
    stop: int | None  # One past its last pixel. None for the light's end.
    on: bool
    opacity: int
    effect: int | None  # None keeps the one that runs.
    speed: int
    intensity: int
    palette: int
    colors: tuple[Color, ...]
    reverse: bool
    mirror: bool
    is_grouped: bool  # It has grouping, spacing or an offset.
    is_rectangle: bool  # Of a matrix, so that `start` and `stop` are columns.
    is_main: bool
    pixels: tuple[tuple[range, Color], ...]  # Those that are set one by one.


@dataclass(frozen=True)
class Preset:
    number: Number
    name: str
    on: bool
    brightness: int | None
    segments: tuple[Segment, ...]  # Those that say how they look.


@dataclass(frozen=True)
class Step:
    preset: Number
    duration_ms: int  # 0 is for ever.
    transition_ms: int | None


@dataclass(frozen=True)
class Playlist:
    number: Number
    name: str
    steps: tuple[Step, ...]
    shuffle: bool
    rounds: int  # 0 is for ever.
    end: Number | None  # The preset that follows the last round.


def _name(fields: Mapping[str, object]) -> str:
    name = fields.get("n")
    return str(name) if isinstance(name, str | int) else ""


def _pixels(values: list[object]) -> Iterator[tuple[range, Color]]:
    """Colours, each for the next pixel unless a pixel or the two ends of a range come before it."""
    first, ends = 0, list[int]()
    for value in values:
        if isinstance(value, int):
            ends.append(min(abs(value), MAX_PIXELS))
            continue
        first = ends[0] if ends else first
        stop = max([first + 1, *ends[1:2]])
        yield range(first, stop), read_color(value) or BLACK
        first, ends = stop, []


def _segment(fields: Mapping[str, object], is_main: bool) -> Segment | None:
    start = number(fields, "start", 0, _MAX_INDEX)
    length = number(fields, "len", 0, _MAX_INDEX)
    stop = number(fields, "stop", start + length if length else -1, _MAX_INDEX)
    colors = [read_color(color) for color in listed(fields.get("col"))[:3]]
    effect, pixels = whole(fields.get("fx")), tuple(_pixels(listed(fields.get("i"))))
    if 0 <= stop <= start or (effect is None and not any(colors) and not pixels):
        return None
    # WLED has saved `c1` with every whole segment since 0.14.
    if effect in _BEFORE_0_14 and "sel" in fields and "c1" not in fields:
        effect, colors[:2] = _BEFORE_0_14[effect]
        fields = {**fields, "pal": 0}
    opacity = number(fields, "bri", 255)
    return Segment(
        name=_name(fields),
        start=start,
        stop=stop if stop > 0 else None,
        on=switch(fields, "on", True) and opacity > 0,
        opacity=opacity,
        effect=None if effect is None else min(max(effect, -1), _MAX_INDEX),
        speed=number(fields, "sx", 128),
        intensity=number(fields, "ix", 128),
        palette=number(fields, "pal", 0),
        colors=tuple(
            own or default for own, default in zip([*colors, None, None, None], _DEFAULT_COLORS, strict=False)
        ),
        reverse=switch(fields, "rev"),
        mirror=switch(fields, "mi"),
        is_grouped=number(fields, "grp", 1) > 1 or bool(number(fields, "spc", 0) or whole(fields.get("of"))),
        is_rectangle=number(fields, "stopY", 1) > 1,
        is_main=is_main,
        pixels=pixels,
    )


def _preset(at: Number, fields: Mapping[str, object]) -> Preset:
    if isinstance(command := fields.get("win"), str):
        fields = {**fields_of(command), **fields}
    main = number(fields, "mainseg", 0)
    given = [each for each in listed(fields.get("seg"))[:MAX_SEGMENTS] if isinstance(each, dict)]
    segments = (_segment(each, number(each, "id", index) == main) for index, each in enumerate(given))
    brightness = None if whole(fields.get("bri")) is None else number(fields, "bri", 0)
    on = switch(fields, "on", True) and brightness != 0
    return Preset(at, _name(fields), on, brightness or None, tuple(filter(None, segments)))


def _time_ms(times: list[object], index: int) -> int | None:
    """The last one serves the steps that have none."""
    tenths = whole(times[min(index, len(times) - 1)]) if times else None
    return None if tenths is None else min(max(tenths, 0), 2**31) * _TENTH_MS


def _playlist(at: Number, name: str, fields: Mapping[str, object]) -> Playlist:
    durations, transitions = listed(fields.get("dur")), listed(fields.get("transition"))
    steps = []
    for index, preset in enumerate(map(whole, listed(fields.get("ps"))[:MAX_STEPS])):
        duration_ms = _time_ms(durations, index)
        duration_ms = 10_000 if duration_ms is None else duration_ms
        steps.append(Step((at[0], -1 if preset is None else preset), duration_ms, _time_ms(transitions, index)))
    shuffle = switch(fields, "r") or (whole(fields.get("repeat")) or 0) < 0
    end = number(fields, "end", 0)
    return Playlist(at, name, tuple(steps), shuffle, number(fields, "repeat", 0), (at[0], end) if end else None)


def _entries(index: int, document: Document) -> Iterator[Preset | Playlist]:
    # One preset alone is what WLED's page shows as its API command.
    for key, fields in [("1", document)] if "seg" in document else document.pairs:
        if (own := whole(key)) is None or not isinstance(fields, dict) or _KNOWN_KEYS.isdisjoint(fields):
            continue
        if isinstance(playlist := fields.get("playlist"), dict):
            yield _playlist((index, own), _name(fields), playlist)
        else:
            yield _preset((index, own), fields)


def read_presets(text: str) -> list[Preset | Playlist]:
    """In the file's order."""
    entries = []
    for index, document in enumerate(documents_in(text, PRESETS)):
        for entry in _entries(index, document):
            entries.append(entry)
            if len(entries) > MAX_ENTRIES:
                raise WledFileError("wled_too_many", most=MAX_ENTRIES)
    if not entries:
        raise WledFileError("wled_no_presets")
    return entries
