"""Turns one request to a joined light into those to its parts."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

from ..client import EFFECT_STREAM, EFFECT_TEXT, EFFECT_ZONES, Change, LightFields, Membership, UnreachableError
from ..client.protocol.limits import MAX_BRIGHTNESS
from ..library import Send
from .look import SharedLook, key_for, label_of
from .parts import PlacedPart

if TYPE_CHECKING:
    from .runtime import JoinedRuntime


@dataclass(frozen=True, slots=True, eq=False)
class PartRequest:
    part: PlacedPart
    fields: LightFields
    membership: Membership
    catch_up: Send | None  # Goes first.


def send_to(part: PlacedPart, fields: LightFields, change: Change) -> Send:
    async def start() -> None:
        # Not before, since a hand-over may give the palette another key.
        await part.board.client.set_light(part.light_id, change=change, **fields)

    return Send(part.board, fields, start)


def catch_up(joined: "JoinedRuntime", part: PlacedPart, look: SharedLook, fields: LightFields, at_us: int) -> Send:
    """It has the stamp of the last command, so that nothing counts as missed if the next is refused."""
    change = partial(Change, at_us=at_us, membership=Membership(joined.key, part.slice, joined.stamp))
    follows = look.light.beat, look.light.start_us
    # With no start to follow, the parts of this command start anew together.
    beat = "" if all(follows) else str(at_us)
    # As a scene's, so that its tuning doesn't wait for the next effect. A playlist ignores a scene's tuning.
    return send_to(part, fields, change(follows=follows, beat=beat, restores="effect" in fields))


def requests_for(joined: "JoinedRuntime", fields: LightFields, at_us: int, stamp: int) -> list[PartRequest]:
    fields = fields.copy()
    if fields.get("dim") == "alternate":
        # Each board would go by the last hold that it has seen.
        level = joined.light.brightness if joined.light.on else 0
        fields["dim"] = "up" if level <= 1 or (level < MAX_BRIGHTNESS and not joined.dimmed_up) else "down"
    if fields.get("dim") in ("up", "down"):
        joined.dimmed_up = fields["dim"] == "up"
    label = label_of(joined.offered, fields.get("palette"))
    requests = []
    for part in joined.reachable:
        own = fields.copy()
        if label:
            own["palette"] = key_for(part.board.offered, label) or fields["palette"]
        first = None if joined.catching_up.awaits(part) else _catch_up_first(joined, part, fields, at_us)
        requests.append(PartRequest(part, own, Membership(joined.key, part.slice, stamp), first))
    return requests


def passing_requests_for(joined: "JoinedRuntime", fields: LightFields, at_us: int) -> list[PartRequest]:
    """For a walk or a timed text. It takes no new stamp, since a part that is away misses nothing that lasts."""
    if not fields.get("walk"):
        return [PartRequest(part, fields, Membership(joined.key, part.slice), None) for part in joined.reachable]
    # A part keeps a later stamp of another joined light. Then all need it, or they would seem to have missed a command.
    stamp = max(joined.stamp, *(part.reported.stamp for part in joined.reachable))
    requests = []
    for part in joined.reachable:
        light = part.reported
        if part.in_picture or not light.on:
            first = None if light.on or joined.catching_up.awaits(part) else _catch_up_first(joined, part, {}, at_us)
            requests.append(PartRequest(part, fields, Membership(joined.key, part.slice, stamp), first))
        elif joined.stamp <= light.stamp < stamp and not light.joined:
            # It is lit with a look of its own, and stays as it is.
            requests.append(PartRequest(part, {}, Membership(0, stamp=stamp), None))
    return requests


def _catch_up_first(joined: "JoinedRuntime", part: PlacedPart, asked: LightFields, at_us: int) -> Send | None:
    look, light = joined.look_to_share(), part.reported
    has_missed = joined.has_missed(part)
    goes_off = asked.get("on") is False or asked.get("brightness") == 0
    is_covered = light.cover == EFFECT_ZONES
    is_stepped = asked.get("brightness_step") is not None or asked.get("dim") in ("up", "down")
    fields: LightFields = {}
    if has_missed or not part.in_picture or is_covered or not look.agrees_with(SharedLook.of(part)):
        stays_dark = goes_off or not (asked.get("on") or light.on or has_missed or is_stepped)
        entry = asked.get("playlist") or asked.get("preset") or asked.get("effect")
        board = part.board.offered
        if goes_off or entry not in (None, EFFECT_STREAM, EFFECT_TEXT, look.light.shown_entry):
            # What is about to end isn't handed over. It could take the room of what is asked for.
            board = replace(board, presets=part.board.state.presets, playlists=part.board.state.playlists)
            board = board if goes_off else replace(board, effects=part.board.state.effects)
        fields = look.fields_for(board, with_playlist=not stays_dark)
        if has_missed and asked.get("on") is None and not goes_off:
            fields["on"] = look.light.on  # The request brings the latest stamp, so nothing else would switch it.
    if is_stepped and joined.light.on and (is_covered or not light.on):
        fields["on"] = True  # Or it would step up from nothing.
    if is_covered and (look.light.on or asked.get("text")) and not goes_off:
        fields["on"] = True  # Its zones give way only to a light that is switched on.
    if has_missed or not part.is_in_place:
        joined.unpainted.add(part.ref)
    # While a fade or a hold runs, the parts report where it will end, and must go on from where it is.
    is_moving = joined.light.fading or asked.get("dim") == "stop"
    is_dimmed_apart = light.brightness != look.light.brightness and not (is_moving or goes_off)
    if fields or (is_dimmed_apart and asked.get("brightness") is None):
        fields |= {"brightness": asked.get("brightness") or look.light.brightness}
        # A step or a hold starts from what shows, so that must be there at once.
        fields["transition_ms"] = 0 if is_stepped else asked.get("transition_ms")
        return catch_up(joined, part, look, fields, at_us)
    return None


async def async_outcome(tasks: Sequence[asyncio.Task[None]]) -> None:
    """A part whose board turns out to be away is skipped, like one that is known to be."""
    errors = [error for error in await asyncio.gather(*tasks, return_exceptions=True) if error]
    for error in errors:
        if len(errors) == len(tasks) or not isinstance(error, UnreachableError):
            raise error
