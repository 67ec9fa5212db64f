"""Makes one of our presets of one of WLED's: a look alone, a painting, or zones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from itertools import groupby
from typing import NamedTuple

from ..client import Color, Preset
from ..client.lines import Fields, write_request
from ..client.models import Look
from ..client.names import EFFECT_OFF
from ..client.protocol.limits import MAX_BRIGHTNESS
from ..client.saved import look_fields
from ..joined.preset_body import write_body
from ..wled import presets as wled
from ..wled.colors import BLACK, WHITE
from ..wled.notes import Note
from .looks import Looks, NoMatchError, plain_look
from .plan import PresetToSave
from .target import Target
from .zones import Span, Zones

PAINTING = "picture"
# A file often has presets from before its strip was made a little longer or shorter.
_NEARLY_ALL = 0.95
# A segment that a LED map scatters gets a zone for each of so many runs, or else one over them all.
_MOST_RUNS = 6


class _Lit(NamedTuple):
    segment: wled.Segment
    look: Look
    places: Sequence[int]  # The pixel on the wire for each of its own, or -1.

    @property
    def pixels(self) -> list[int]:
        return [pixel for pixel in self.places if pixel >= 0]


class Converted(NamedTuple):
    to_save: PresetToSave  # Without its name.
    differences: list[Note]
    zones: Zones  # With those that it needs.
    has_zones: bool = False
    leaves_pixels: bool = False  # Whether its zones cover only a part of the light.


def _without_black_color(look: Look) -> Look:
    """The light would keep that colour, and later effects would be dark."""
    if look.color != BLACK:
        return look
    look = replace(look, color=WHITE)
    return replace(look, effect="gradient", colors=(BLACK,)) if look.effect == EFFECT_OFF else look


def _preset(look: Look, brightness: int) -> Preset:
    look = _without_black_color(look)
    return Preset(**{field.name: getattr(look, field.name) for field in fields(Look)}, name="", brightness=brightness)


def _dimmed(brightness: int, opacity: int) -> int:
    return max(1, round(brightness * opacity / MAX_BRIGHTNESS))


def _runs(pixels: Sequence[int]) -> list[range]:
    runs = [list(run) for _, run in groupby(enumerate(sorted(set(pixels))), lambda each: each[1] - each[0])]
    return [range(run[0][1], run[-1][1] + 1) for run in runs]


@dataclass(frozen=True)
class Converter:
    target: Target
    looks: Looks
    file_length: int  # Where the file's last segment ends. 0 if none says.
    order: Sequence[int]  # The pixel on the wire for each of WLED's, or -1.
    is_flat: bool  # Whether the light has a shape in two dimensions.
    mirrors: bool  # Whether a whole light that is mirrored may have a zone for that.
    fills_gaps: bool = False  # Whether the pixels between a preset's zones get dark zones.

    def convert(self, source: wled.Preset, zones: Zones) -> Converted:
        if source.on and not source.segments:
            raise NoMatchError(Note("wled_no_look"))
        differences: list[Note] = []
        lit = [self._lit(segment, differences) for segment in source.segments if source.on and segment.on]
        if not (lit := [each for each in lit if each.pixels]):
            return Converted(PresetToSave(_preset(plain_look(BLACK), 0), b""), [Note("wled_off")], zones)
        main = next((each for each in lit if each.segment.is_main), lit[0])
        if any(each.segment.is_rectangle for each in lit) and not self.is_flat:
            differences.append(Note("wled_needs_matrix"))
        if self.file_length > len(self.order) and not self._is_whole(lit):
            differences.append(Note("wled_scaled", {"theirs": self.file_length, "length": len(self.order)}))
        if self._is_painting(lit):
            to_save = self._painting(source, lit)
        elif (lost := self._one_look(lit)) is not None:
            differences += lost
            to_save = self._one(source, main)
        else:
            covered = {pixel for span, _ in self._spans(lit) for pixel in span.pixels}
            gaps = _runs([pixel for pixel in range(self.target.length) if pixel not in covered])
            with_zones = zones.copy()
            to_save, more = self._with_zones(source, lit, main, with_zones, gaps if self.fills_gaps else [])
            if with_zones.fit:
                return Converted(to_save, differences + more, with_zones, True, bool(gaps) and not self.fills_gaps)
            differences.append(Note("wled_zones_full", {"most": self.target.offered.board.max_zones}))
            to_save = self._one(source, main)
        return Converted(to_save, differences, zones)

    @staticmethod
    def ending_zones(to_save: PresetToSave) -> PresetToSave:
        """A look or a painting as a preset with zones, none of which is lit. Playing it switches them all off."""
        # It names no light, so an import to another finds it the same.
        body = to_save.body or write_body("wled", "WLED", to_save.preset, [BLACK])
        return to_save._replace(body=body.replace(b"\n", b" zones=1\n", 1))

    def _lit(self, segment: wled.Segment, differences: list[Note]) -> _Lit:
        look, own = (plain_look(BLACK), []) if segment.pixels else self.looks.of(segment)
        differences += [note for note in own if note not in differences]
        length = len(self.order)
        theirs = max(self.file_length, length)
        places = range(segment.start * length // theirs, -(-(segment.stop or theirs) * length // theirs))
        return _Lit(segment, look, self.order if segment.is_rectangle else self.order[places.start : places.stop])

    def _is_whole(self, lit: Sequence[_Lit]) -> bool:
        """Whether one segment fills WLED's light, however long that is."""
        segment = lit[0].segment
        is_all = segment.start == 0 and (segment.stop is None or segment.stop >= _NEARLY_ALL * self.file_length)
        return len(lit) == 1 and (segment.is_rectangle or is_all)

    def _is_painting(self, lit: Sequence[_Lit]) -> bool:
        """Plain colours are painted where zones would serve badly: on a joined light, or scattered by a LED map."""
        if any(each.look.effect != EFFECT_OFF for each in lit):
            return False
        if any(each.segment.pixels for each in lit):
            return True
        is_scattered = any(len(_runs(each.pixels)) > 1 for each in lit)
        return (self.target.is_joined or is_scattered) and self._one_look(lit) is None

    def _one_look(self, lit: Sequence[_Lit]) -> list[Note] | None:
        """What is lost if one look serves the whole light. None if the segments need zones."""
        is_plain = lit[0].look.effect == EFFECT_OFF
        if self._is_whole(lit):
            if is_plain or not lit[0].segment.mirror:
                return []
            return None if self.mirrors else [Note("wled_mirror")]
        covers_all = len({pixel for each in lit for pixel in each.pixels}) >= _NEARLY_ALL * self.target.length
        are_alike = covers_all and len({(each.look, each.segment.opacity) for each in lit}) == 1
        if are_alike and is_plain:
            return []
        if (are_alike and self.target.is_joined) or any(each.segment.is_rectangle for each in lit):
            return [Note("wled_one_segment")]
        return None

    def _one(self, source: wled.Preset, main: _Lit) -> PresetToSave:
        brightness = _dimmed(source.brightness, main.segment.opacity) if source.brightness else 0
        return PresetToSave(_preset(main.look, brightness), b"")

    def _painting(self, source: wled.Preset, lit: Sequence[_Lit]) -> PresetToSave:
        painting = [BLACK] * self.target.length
        most = max(each.segment.opacity for each in lit)
        for segment, look, places in lit:
            for run, color in ((range(len(places)), look.color), *segment.pixels):
                paint = Color(*(channel * segment.opacity // most for channel in self.looks.shown(color)))
                for pixel in places[run.start : run.stop]:
                    if pixel >= 0:
                        painting[pixel] = paint
        look = plain_look(next((color for color in painting if color != BLACK), BLACK), PAINTING)
        preset = _preset(look, _dimmed(source.brightness, most) if source.brightness else 0)
        return PresetToSave(preset, write_body(self.target.light_id, self.target.name, preset, painting))

    def _spans(self, lit: Sequence[_Lit]) -> Iterator[tuple[Span, _Lit]]:
        """Lowest first."""
        on_top: list[tuple[Span, _Lit]] = []
        for each in lit:
            runs = _runs(each.pixels)
            whole = range(runs[0].start, runs[-1].stop)
            if self._is_whole(lit):
                whole = range(self.target.length)
            mirrored = each.segment.mirror and each.look.effect != EFFECT_OFF
            if len(runs) > _MOST_RUNS or 2 * len(each.pixels) >= len(whole) or self._is_whole(lit):
                yield Span(whole, each.segment.name, mirrored), each
            else:
                on_top += [(Span(run, each.segment.name, False), each) for run in runs]
        yield from on_top

    def _with_zones(
        self, source: wled.Preset, lit: Sequence[_Lit], main: _Lit, zones: Zones, dark: Sequence[range]
    ) -> tuple[PresetToSave, list[Note]]:
        """The light itself is off beneath its zones. A joined light has the main segment's look there."""
        target, brightness = self.target, source.brightness or MAX_BRIGHTNESS
        shown = _dimmed(brightness, max(each.segment.opacity for each in lit))
        first: Fields = {"id": target.light_id, "name": target.name, "pixels": target.length, "on": target.is_joined}
        joined = target.joined_key or None
        parts: list[Fields] = [{**first, "brightness": shown, "zones": True, "shown": shown, "joined": joined}]
        names, is_split = [], False
        darkness = main._replace(look=_without_black_color(plain_look(BLACK)))
        for span, each in (*self._spans(lit), *((Span(gap, "", False), darkness) for gap in dark)):
            placed = list(zones.place(span))
            is_split |= len(placed) > 1 and each is not darkness and each.look.effect != EFFECT_OFF
            for zone, pixels, backwards in placed:
                names.append(zone.name)
                where: Fields = {"pixels": len(pixels), "from": pixels[0], "to": pixels[-1], "layout": zone.layout}
                look = replace(each.look, reverse=each.look.reverse != (backwards and not span.mirrored))
                level = _dimmed(brightness, each.segment.opacity)
                parts.append({"id": zone.id, "name": zone.name, **where, "brightness": level, **look_fields(look)})
        differences = []
        if target.is_joined and not target.joined_key:
            differences.append(Note("wled_joined_zones", {"zones": ", ".join(names)}))
        elif is_split and any(part.slice.canvas for part in target.parts):
            differences.append(Note("wled_split_segment"))
        if any(_runs(each.pixels)[1:] or each.pixels != sorted(each.pixels) for each in lit):
            differences.append(Note("wled_scattered"))
        if any(each.segment.pixels for each in lit):
            differences.append(Note("wled_pixels_dark"))
        body = "".join(f"{write_request('part', part)}\n" for part in parts).encode()
        return PresetToSave(_preset(main.look, shown if source.brightness else 0), body), differences
