"""Puts a part back in the picture, or takes it out, for a scene that holds it without its joined light.

A part in a picture has the attribute `joined`, which a scene saves with its state.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping

from homeassistant.components.light import ATTR_SUPPORTED_COLOR_MODES
from homeassistant.const import STATE_ON

from ..client import Membership
from ..joined.house import JoinedHouse
from ..joined.runtime import JoinedRuntime
from .request import Claim, Rejoining, Request, SceneState, Target
from .scene_effects import ATTR_SLIDERS
from .scene_parts import wish_in

ATTR_JOINED = "joined"

# The states of a light's entities, by their keys. The light's own has None.
type LookStates = Mapping[str | None, SceneState]


def find_rejoining(
    house: JoinedHouse,
    saved: Mapping[Target, LookStates],
    claims: Mapping[Target, Claim],
    present: Callable[[Target], LookStates],
) -> dict[Target, Rejoining]:
    """For each lit light of the scene that it gives to none of its joined lights, and that was or is in a picture."""
    found: dict[Target, Rejoining] = {}
    by_key: dict[object, list[Target]] = defaultdict(list)
    for target, states in saved.items():
        wanted, claim = states[None], claims.get(target)
        # A state that was written by hand says nothing of pictures.
        is_saved = wanted.state == STATE_ON and ATTR_SUPPORTED_COLOR_MODES in wanted.attributes
        if is_saved and not target.is_joined and not (claim and claim.joined):
            by_key[str(wanted.attributes.get(ATTR_JOINED))].append(target)
            if (light := target.light) and light.joined:
                found[target] = Rejoining(None)
    for runtime in house.lights.values():
        joined = Target(runtime, runtime.light_id)
        if not (parts := [part for part in by_key.get(str(runtime.key), ()) if part in joined.parts]):
            continue
        now = present(joined)
        showing = {Target.of_part(part): part.reported for part in runtime.reachable if part.shows_picture}
        goes_on = bool(showing.keys() - saved.keys() - claims.keys())
        same = [part for part in parts if showing and _repeats(saved[part], now)]
        if same and (goes_on or same == parts):
            light = next(iter(showing.values()))
            found |= dict.fromkeys(same, Rejoining(runtime, (light.beat, light.start_us)))
        elif not goes_on:
            # No part goes on with the present picture, so the saved one takes its place.
            found |= {part: Rejoining(runtime) for part in parts if _repeats(saved[part], saved[parts[0]])}
    return found


def _repeats(states: LookStates, other: LookStates) -> bool:
    if None not in other or not wish_in(states[None]).repeats_look(wish_in(other[None])):
        return False
    if states[None].attributes.get(ATTR_SLIDERS) != other[None].attributes.get(ATTR_SLIDERS):
        return False
    return all(states[key].state == other[key].state for key in states.keys() & other.keys() - {None})


def rejoin(requests: list[Request]) -> list[Request]:
    """Gives a scene's requests their memberships. Returns the requests that this adds."""
    by_joined: dict[JoinedRuntime, list[Request]] = defaultdict(list)
    for request in requests:
        if request.scene and (rejoining := request.scene.rejoining.get(request.target)):
            request.membership = request.membership or Membership(0)
            request.follows = rejoining.follows
            if rejoining.joined:
                by_joined[rejoining.joined].append(request)
    return [added for joined, own in by_joined.items() for added in _into_picture(joined, own, requests)]


def _into_picture(joined: JoinedRuntime, own: list[Request], requests: list[Request]) -> Iterator[Request]:
    """A part keeps a later stamp of another joined light, which would otherwise take it back. So all parts need it."""
    parts = {Target.of_part(part): part for part in joined.reachable}
    own = [request for request in own if request.target in parts]
    stamps = (max(parts[each.target].reported.stamp, each.membership.stamp if each.membership else 0) for each in own)
    stamp = max((joined.stamp, *stamps))
    for request in own:
        part = parts[request.target]
        request.membership = Membership(joined.key, part.slice, stamp)
        if not part.is_in_place:
            joined.unpainted.add(part.ref)
    for target, part in parts.items():
        light = part.reported
        if placed := [request for request in requests if request.target == target and request.membership]:
            for request in placed:
                if request.membership and not request.membership.joined:
                    request.membership = Membership(0, stamp=max(stamp, request.membership.stamp))
        elif joined.stamp <= light.stamp < stamp and light.joined in (0, joined.key):
            yield Request(target, {}, membership=Membership(light.joined, part.slice, stamp))
