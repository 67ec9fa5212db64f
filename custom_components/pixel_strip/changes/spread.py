"""Turns the requests to joined lights into requests to their parts."""

import asyncio
from collections import defaultdict
from collections.abc import Mapping
from functools import partial
from typing import cast

from ..client import LightFields, Membership
from ..joined.fan_out import PartRequest
from .claims import settle_claims
from .request import Claim, Request, SceneContents, Target
from .wishes import AMOUNT_FIELDS, wish_of


class Spread:
    """The joined lights of one change, and what becomes of their parts."""

    def __init__(self, requests: list[Request], scene: SceneContents | None) -> None:
        self._scene = scene
        self._claims: dict[Target, Claim] = {}
        self._fanned_out: dict[Request, list[PartRequest]] = {}
        # The parts' requests that a joined light's makes needless, each with that one.
        self.repeats: dict[Request, Request] = {}
        if not any(request.target.is_joined for request in requests):
            return
        by_target: dict[Target, list[Request]] = defaultdict(list)
        for request in requests:
            by_target[request.target].append(request)
        self._claims = settle_claims({target: wish_of(own) for target, own in by_target.items()})
        # A scene also has a say about the lights that Home Assistant skips.
        for part, claim in scene.claims.items() if scene else ():
            if part in self._claims and (claim.joined is None or claim.joined in by_target):
                self._claims[part] = claim
        for part, claim in self._claims.items():
            for request in by_target.get(part, ()):
                if claim.joined and not (claim.retuned and request.on is None and request.scene is None):
                    self.repeats[request] = by_target[claim.joined][-1]

    def to_boards(self, requests: list[Request], now_us: int) -> list[Request]:
        """The same change, in requests to strips and zones. Each joined light takes a new stamp."""
        self._fanned_out = {
            request: request.target.joined.fan_out(request.fields, now_us)
            for request in requests
            if request.target.is_joined
        }
        # One stamp for all, or a joined light would take a part that another has won for one that missed a command.
        stamp = max((each.membership.stamp for fanned in self._fanned_out.values() for each in fanned), default=0)
        own = [request for request in requests if not request.target.is_joined]
        first: list[Request] = []
        reached: set[Target] = set()
        for request, fanned in self._fanned_out.items():
            for each in fanned:
                part = Target.of_part(each.part)
                claim = self._claims[part]
                if claim.joined == request.target:
                    first.append(_for_part(request, each, claim, stamp, catches_up=part not in reached))
                if claim.joined in (request.target, None):
                    reached.add(part)
        for part in reached:
            own += self._own_requests(part, [request for request in own if request.target == part], stamp)
        return first + own

    def _own_requests(self, part: Target, called: list[Request], stamp: int) -> list[Request]:
        """Takes a part that keeps a look of its own out of the picture. Returns the requests that this adds."""
        claim = self._claims[part]
        if claim.joined is None:
            added = [] if called else [Request(part, {})]
            for request in called + added:
                request.membership = Membership(0, stamp=stamp)
            return added
        if claim.retuned and not called:
            (request := Request(part, {}, self._scene)).add_scene_tuning()
            return [request]
        return []

    def track(self, tasks: Mapping[Target, list[asyncio.Task[None]]]) -> None:
        """A joined light's request is done when its parts have all that the change sends them."""
        for request, fanned in self._fanned_out.items():
            pairs = [(each, task) for each in fanned for task in tasks.get(Target.of_part(each.part), ())]
            request.sent = request.target.joined.async_track(pairs)


def _for_part(request: Request, each: PartRequest, claim: Claim, stamp: int, *, catches_up: bool) -> Request:
    fields, catch_up = _at_level(each.fields, claim.level), each.catch_up if catches_up else None
    if claim.level and catch_up:
        if claim.level.get("on") is False and catch_up.fields.get("playlist"):
            catch_up = None  # It would switch the part on.
        elif claim.level.get("on") is False:
            catch_up.fields["on"] = False
        elif brightness := claim.level.get("brightness"):
            catch_up.fields["brightness"] = brightness
    # Were one board unable to take what is named, the others would show a part of a picture.
    effect = request.target.runtime.offered.effects.get(fields.get("effect") or "")
    names_saved = any(map(fields.get, ("preset", "playlist", "palette"))) or bool(effect and effect.is_own)
    hands_over = request.scene is None and names_saved
    return Request(
        Target.of_part(each.part),
        fields,
        request.scene,
        sender=partial(request.part_sender, each.part) if request.part_sender else None,
        all_or_none=request.all_or_none or hands_over,
        restores=request.restores,
        origin=request,
        membership=each.membership._replace(stamp=stamp),
        catch_up=catch_up,
    )


def _at_level(fields: LightFields, level: LightFields | None) -> LightFields:
    if not level:
        return fields
    is_off = level.get("on") is False
    dropped = {*(AMOUNT_FIELDS if is_off or AMOUNT_FIELDS & level.keys() else ()), *(["playlist"] if is_off else [])}
    return cast("LightFields", {key: value for key, value in fields.items() if key not in dropped}) | level
