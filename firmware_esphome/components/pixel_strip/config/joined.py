"""The joined lights of `joined:`, with their parts looked up, flattened and checked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

import esphome.config_validation as cv
from esphome.const import CONF_FROM, CONF_ID, CONF_LIGHT, CONF_MODE, CONF_NAME, CONF_TO

from .. import const
from ..protocol.limits import MAX_PIXELS
from ..values import spelling
from .plan import KeyPath, Plan, Strip


@dataclass(frozen=True)
class Part:
    """A strip or a zone in its place."""

    strip: Strip
    zone: Mapping[str, Any] | None
    reverse: bool = False
    space_before: int = 0
    entry: int = 0
    """The item of `parts:` that it comes from."""

    @property
    def id(self) -> str:
        """The light's."""
        return str(self.zone[CONF_ID]) if self.zone else self.strip.id

    def length(self, strip_key: str = const.CONF_PIXELS) -> int:
        """Return its pixels on the canvas, with a strip as long as that key says."""
        if self.zone is None:
            return int(self.strip.config[strip_key])
        pixels = int(self.zone[CONF_TO] - self.zone[CONF_FROM]) + 1
        return (pixels + 1) // 2 if self.zone[const.CONF_LAYOUT] == "mirrored" else pixels


@dataclass(frozen=True)
class JoinedLight:
    """A joined light whose parts are all strips and zones."""

    id: str
    name: str
    alike: bool
    parts: tuple[Part, ...]
    space_after: int = 0

    def length(self, strip_key: str = const.CONF_PIXELS) -> int:
        """Return the pixels of its canvas, spaces included."""
        if self.alike:
            return max(part.length(strip_key) for part in self.parts)
        return sum(part.space_before + part.length(strip_key) for part in self.parts) + self.space_after

    def turned_round(self) -> "JoinedLight":
        """Return it as it runs from its far end."""
        if self.alike:
            return replace(self, parts=tuple(replace(part, reverse=not part.reverse) for part in self.parts))
        *spaces, last = self.space_after, *(part.space_before for part in reversed(self.parts))
        pairs = zip(reversed(self.parts), spaces, strict=True)
        parts = tuple(replace(part, reverse=not part.reverse, space_before=space) for part, space in pairs)
        return replace(self, parts=parts, space_after=last)


def _clash(first: Part, second: Part) -> str | None:
    """Say why two parts can't be in one joined light."""
    if first.id == second.id:
        return f"'{first.id}' is a part twice"
    if first.strip is not second.strip:
        return None
    if first.zone is None or second.zone is None:
        zone = first if first.zone else second
        return f"'{zone.id}' is a zone of '{zone.strip.id}', so only one of the two can be a part"
    if first.zone[CONF_FROM] <= second.zone[CONF_TO] and second.zone[CONF_FROM] <= first.zone[CONF_TO]:
        return f"The zones '{first.id}' and '{second.id}' overlap, so only one of the two can be a part"
    return None


class _Flattener:
    def __init__(self, plan: Plan) -> None:
        self.entries: dict[str, dict[str, Any]] = {
            entry[CONF_ID]: entry for entry in plan.config.get(const.CONF_JOINED, ())
        }
        self._lights = {part.id: part for part in _lights(plan)}
        self._done: dict[str, JoinedLight] = {}

    def _path(self, joined_id: str, *keys: str | int) -> KeyPath:
        return [const.CONF_JOINED, list(self.entries).index(joined_id), const.CONF_PARTS, *keys]

    def _id_of(self, joined_id: str, index: int) -> str:
        written = self.entries[joined_id][const.CONF_PARTS][index][CONF_LIGHT]
        ids = {light: light for light in (*self._lights, *self.entries) if light != joined_id or light == written}
        advice = "For a light of another board, or a zone that was made in Home Assistant, join them there"
        with cv.prepend_path(self._path(joined_id, index)):
            return spelling.look_up("strip, zone or joined light", written, ids, advice)

    def _piece(self, within: tuple[str, ...], index: int, alike: bool) -> JoinedLight:
        """Return an item of the `parts:` of the last of `within`, as a joined light of its own."""
        light, path = self._id_of(within[-1], index), self._path(within[-1], index)
        if light in self._lights:
            return JoinedLight(light, light, alike, (self._lights[light],))
        if light in within:
            loop = ", which holds ".join(f"'{each}'" for each in (*within[within.index(light) + 1 :], light))
            raise cv.Invalid(f"A joined light can't be a part of itself: '{light}' holds {loop}", path)
        inner = self.flatten(light, within)
        if inner.alike != alike:
            modes = [self.entries[each][CONF_MODE] for each in (light, within[-1])]
            advice = "Join them in Home Assistant instead" if alike else "List its parts instead"
            raise cv.Invalid(
                f"'{light}' is {modes[0]}, so it can't be a part of one that is {modes[1]}. {advice}", path
            )
        return inner

    def _check(self, joined: JoinedLight) -> None:
        for first, second in combinations(joined.parts, 2):
            if clash := _clash(first, second):
                written = dict.fromkeys(self._id_of(joined.id, part.entry) for part in (first, second))
                through = " and ".join(f"'{light}'" for light in written if light not in self._lights)
                raise cv.Invalid(
                    clash + (f" (through {through})" if through else ""), self._path(joined.id, second.entry)
                )

    def flatten(self, joined_id: str, within: tuple[str, ...] = ()) -> JoinedLight:
        """`within` has the joined lights that are waiting for this one, outermost first."""
        if joined_id in self._done:
            return self._done[joined_id]
        entry = self.entries[joined_id]
        joined = JoinedLight(joined_id, entry[CONF_NAME], entry[CONF_MODE] == "alike", ())
        for index, item in enumerate(entry[const.CONF_PARTS]):
            if joined.alike and item[const.CONF_SPACE_BEFORE]:
                message = "With 'mode: alike' each part shows the whole picture, so there are no spaces"
                raise cv.Invalid(message, self._path(joined_id, index, const.CONF_SPACE_BEFORE))
            piece = self._piece((*within, joined_id), index, joined.alike)
            piece = piece.turned_round() if item[const.CONF_REVERSE] else piece
            first, *rest = (replace(part, entry=index) for part in piece.parts)
            first = replace(first, space_before=joined.space_after + item[const.CONF_SPACE_BEFORE] + first.space_before)
            joined = replace(joined, parts=(*joined.parts, first, *rest), space_after=piece.space_after)
            self._check(joined)
        if joined.length() > MAX_PIXELS:
            message = f"'{joined_id}' has {joined.length()} pixels with its spaces, and the limit is {MAX_PIXELS}"
            raise cv.Invalid(message, self._path(joined_id))
        self._done[joined_id] = joined
        return joined


def _lights(plan: Plan) -> Iterator[Part]:
    for strip in plan.strips:
        yield from (Part(strip, zone) for zone in (None, *strip.lights[1:]))


def joined_lights(plan: Plan) -> list[JoinedLight]:
    """Return them in the YAML's order, or refuse the first that is wrong. The plan must have passed its checks."""
    flattener = _Flattener(plan)
    return [flattener.flatten(joined_id) for joined_id in flattener.entries]
