"""The zones for segments: those that are there already, and those that have to be made."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, count
from typing import NamedTuple

from ..client import State, Zone, fold, new_zone_id
from ..runtime import Runtime
from .naming import plain_name, with_suffix
from .plan import ZoneToSave
from .target import Part, Target


class Span(NamedTuple):
    """Pixels of the light that show one segment."""

    pixels: range
    name: str
    mirrored: bool


class Placed(NamedTuple):
    zone: Zone
    pixels: range  # Of the light.
    backwards: bool  # Whether the zone runs against the light.


def _on_part(part: Part, pixels: range, length: int) -> tuple[range, range, bool] | None:
    """Those of a light's pixels that a part shows, where they are on its strip, and whether they run backwards."""
    own, offset = part.state.own_length_of(part.light_id), part.slice.offset
    if not part.slice.canvas:
        pixels = range(pixels.start * own // length, pixels.stop * own // length)
    first, stop = max(pixels.start - offset, 0), min(pixels.stop - offset, own)
    if first >= stop:
        return None
    shown, zone = range(first + offset, stop + offset), part.state.zones.get(part.light_id)
    if backwards := part.slice.backwards != (zone is not None and zone.layout == "reversed"):
        first, stop = own - stop, own - first
    start = zone.first if zone else 0
    return shown, range(start + first, start + stop), backwards


class Zones:
    def __init__(self, target: Target) -> None:
        self._target = target
        self._states = {part.board: part.state for part in target.parts}
        self.to_save: list[ZoneToSave] = []

    def copy(self) -> "Zones":
        """To try a preset that may not be kept."""
        other = Zones(self._target)
        other._states, other.to_save = dict(self._states), list(self.to_save)
        return other

    @property
    def fit(self) -> bool:
        return all(len(state.zones) <= state.board.max_zones for state in self._states.values())

    def place(self, span: Span) -> Iterator[Placed]:
        """One zone on each part that the span reaches."""
        for part in self._target.parts:
            if found := _on_part(part, span.pixels, self._target.length):
                shown, on_strip, backwards = found
                yield Placed(self._zone(part, on_strip, span), shown, backwards)

    def _zone(self, part: Part, pixels: range, span: Span) -> Zone:
        state = self._states[part.board]
        strip, layout = state.strip_of(part.light_id), "mirrored" if span.mirrored else "plain"
        for zone in state.zones_of(strip.id):
            if (zone.first, zone.last, zone.layout) == (pixels[0], pixels[-1], layout):
                return zone
        where = f" {pixels[0]}-{pixels[-1]}" if pixels[1:] else f" {pixels[0]}"
        own = plain_name(span.name)
        name = self._free_name([own, with_suffix(own, where)] if own else [with_suffix(strip.name, where)])
        zone = Zone(self._free_id(name), strip.id, name, pixels[0], pixels[-1], layout, len(state.zones), False)
        self._add(part.board, state, zone)
        return zone

    def _add(self, board: Runtime, state: State, zone: Zone) -> None:
        lights = {**state.lights, zone.id: state.lights[zone.strip]}
        self._states[board] = replace(state, zones={**state.zones, zone.id: zone}, lights=lights)
        self.to_save.append(ZoneToSave(board, zone))

    def _free_name(self, names: Sequence[str]) -> str:
        taken = {fold(state.name_of(light)) for state in self._states.values() for light in state.lights}
        numbered = (with_suffix(names[-1], f" ({number})") for number in count(2))
        return next(name for name in chain(names, numbered) if fold(name) not in taken)

    def _free_id(self, name: str) -> str:
        """On all of the light's boards, since one preset names the zones of them all."""
        states = list(self._states.values())
        lights = {key: light for state in states for key, light in state.lights.items()}
        return new_zone_id(
            replace(states[0], lights=lights, joined={k: v for s in states for k, v in s.joined.items()}), name
        )
