"""Gathers the requests that one context makes at once, and sends them so that none undoes another."""

import asyncio
import secrets
from collections import defaultdict
from functools import cache, partial

from homeassistant.core import HomeAssistant

from ..client import EFFECT_ZONES, Change
from ..client.protocol.limits import TUNING_FIELDS
from ..client.texts import is_passing
from ..clock import async_shared_us
from ..library import Send, async_send_in_turn
from .in_step import skipped_by, to_start_in_step
from .passing import send_passing
from .rejoining import rejoin
from .request import Request, SceneContents, Target
from .spread import Spread

# Turns of the event loop, not time. The calls of a scene reach a light within three, and each group adds one.
GATHERING_TURNS = 6
TUNING = frozenset(TUNING_FIELDS)


class Batch:
    """Open for as long as any of its callers waits. So the steps of a script, which wait for each other, share none."""

    def __init__(self, hass: HomeAssistant, run: str) -> None:
        self.callers = 0
        self._hass = hass
        self._run = run
        self._waiting: list[Request] = []
        self._switched: dict[Target, bool] = {}
        self._with_zones: dict[Target, Request] = {}  # The strips' requests that see to their zones.

    async def async_request(self, request: Request) -> None:
        self._waiting.append(request)
        for _ in range(GATHERING_TURNS):
            if request.sent is None:
                await asyncio.sleep(0)
        tasks = [request.sent] if request.sent else self._send(request)
        # Shielded, since other callers may wait for the same command.
        await asyncio.shield(tasks[0] if len(tasks) == 1 else asyncio.gather(*tasks))

    def _send(self, own: Request) -> list[asyncio.Task[None]]:
        """Sends all that waits. Returns the task for `own`, and those that no caller waits for."""
        passing = [request for request in self._waiting if is_passing(request.fields)]
        waiting, self._waiting = [request for request in self._waiting if request not in passing], []
        changes: dict[bool, list[Request]] = defaultdict(list)
        # A script may make other calls beside a scene. What the scene makes of a part must not apply to those.
        has_parts = any(request.target.is_joined or (request.scene and request.scene.rejoining) for request in waiting)
        for request in waiting:
            changes[has_parts and request.scene is None].append(request)
        uncalled = [request for requests in changes.values() for request in self._send_change(requests)]
        send_passing(self._hass, self._run, passing)
        return [request.sent for request in (own, *uncalled) if request.sent]

    def _send_change(self, waiting: list[Request]) -> list[Request]:
        """Returns the requests that it adds."""
        left = self._left_to_strips(waiting)
        carriers = _merge_tuning([request for request in waiting if request not in left])
        called = list(dict.fromkeys(carriers.values()))
        scene = next((request.scene for request in called if request.scene), None)
        skipped = list(skipped_by(scene, called)) if scene else []
        for request in called + skipped:
            request.add_scene_tuning()
            request.add_scene_text()
        spread = Spread(called + skipped, scene)
        carrying = {spread.repeats[request] for request in called if request in spread.repeats}
        called, skipped = ([r for r in requests if r not in spread.repeats] for requests in (called, skipped))
        in_step = to_start_in_step(called + skipped)
        skipped = [r for r in skipped if r in in_step or r in carrying or r.menu_entry == EFFECT_ZONES]

        clearing = [request.as_off() for request in left if request.would_hide_playlist]
        requests = spread.to_boards(called + skipped, async_shared_us(self._hass))
        requests = rejoin(requests) + requests
        self._switched |= {request.target: request.on for request in requests if request.on is not None}
        spread.track(self._start(clearing + sorted(requests, key=_place), scene, in_step))
        for request, carrier in (*spread.repeats.items(), *carriers.items(), *left.items()):
            request.sent = carrier.sent
        return skipped + clearing

    def _start(
        self, requests: list[Request], scene: SceneContents | None, in_step: set[Request]
    ) -> dict[Target, list[asyncio.Task[None]]]:
        """Sends requests to strips and zones, in their order. Returns the tasks for each light."""
        switched = self._switched_zones(scene)
        beat = secrets.token_hex(4)
        is_lone = len({request.target for request in requests}) == 1 and not any(r.membership for r in requests)
        moment = None if is_lone else cache(partial(async_shared_us, self._hass))
        sends: list[tuple[Request, Send]] = []
        for request in requests:
            starts = (request.origin or request) in in_step
            change = self._change(request, switched[request.target.strip], beat if starts else "")
            sends += [(request, send) for send in (request.catch_up, request.as_send(change, moment)) if send]
        tasks: dict[Target, list[asyncio.Task[None]]] = defaultdict(list)
        for (request, _), task in zip(sends, async_send_in_turn([send for _, send in sends]), strict=True):
            request.sent = task
            tasks[request.target].append(task)
        return tasks

    def _left_to_strips(self, requests: list[Request]) -> dict[Request, Request]:
        """The zones' requests that only repeat their strip's playlist or preset with zones, each with the strip's."""
        parts = {part for request in requests if request.target.is_joined for part in request.target.parts}
        left = {}
        for request in sorted(requests, key=lambda request: request.target.is_zone):
            target = request.target
            if not target.is_zone and target.sees_to_zones(request.menu_entry):
                self._with_zones[target] = request
            elif target.is_zone and (strips := self._with_zones.get(target.strip)) and request.repeats(strips):
                left[request] = strips
        return {request: strips for request, strips in left.items() if request.target not in parts}

    def _switched_zones(self, scene: SceneContents | None) -> dict[Target, dict[str, bool]]:
        """For each strip, the zones that this change switches, and whether on."""
        switched: dict[Target, dict[str, bool]] = defaultdict(dict)
        for target, on in ({**scene.on, **self._switched} if scene else self._switched).items():
            if target.is_zone and not (scene and scene.clears_for_playlist(target)):
                switched[target.strip][target.light_id] = on
        return switched

    def _change(self, request: Request, switched: dict[str, bool], beat: str) -> Change:
        target, scene = (request.origin or request).target, request.scene
        others = {zone: on for zone, on in switched.items() if zone != request.target.light_id}
        tuning = scene.tuning.get(target, {}) if scene else {}
        return Change(
            run=scene.run if scene else self._run,
            beat=beat,
            restores=request.restores or (scene is not None and target in scene.on),
            keep=frozenset(field for field, value in tuning.items() if value is None),
            with_on=frozenset(zone for zone, on in others.items() if on),
            with_off=frozenset(zone for zone, on in others.items() if not on),
            membership=request.membership,
            follows=request.follows,
        )


def _place(request: Request) -> int:
    """Strips go before zones: a zone that is switched on first would take the strip's last look away."""
    if request.scene and request.scene.clears_for_playlist(request.target):
        return 0
    return 2 if request.target.is_zone else 1


def _merge_tuning(requests: list[Request]) -> dict[Request, Request]:
    """Puts a light's tuning into the request that switches it. Returns the request that carries each."""
    switching = {r.target: r for r in requests if r.on is not None and not r.paints}
    # Any one of a scene's requests brings all of the tuning.
    by_scene = {r.target: r for r in requests if r.scene}
    carriers = {}
    for request in requests:
        carrier = switching.get(request.target) if request.fields.keys() <= TUNING else None
        if carrier:
            carrier.fields.update(request.fields)
            carrier.restores = True
        elif request.scene and request.fields.keys() <= TUNING:
            carrier = by_scene[request.target]
        carriers[request] = carrier or request
    return carriers
