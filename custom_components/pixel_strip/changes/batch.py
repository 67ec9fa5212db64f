"""Gathers the requests that one context makes at once, and sends them so that none undoes another."""

import asyncio
import secrets
from collections import defaultdict
from collections.abc import Iterator

from homeassistant.core import HomeAssistant

from ..client import EFFECT_ZONES, RULES, Change, LightFields
from ..client.protocol.limits import TUNING_FIELDS
from .request import Request, SceneContents, Target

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
        waiting, self._waiting = self._waiting, []
        carriers = _merge_tuning(waiting)
        called = list(dict.fromkeys(carriers.values()))
        self._switched |= {request.target: request.on for request in called if request.on is not None}
        scene = next((request.scene for request in called if request.scene), None)
        skipped = list(_skipped(scene, called)) if scene else []
        in_step = _to_start_in_step(called + skipped)
        beat = secrets.token_hex(4)
        skipped = [r for r in skipped if r in in_step or r.menu_entry == EFFECT_ZONES]

        switched: dict[Target, dict[str, bool]] = defaultdict(dict)
        for target, on in ({**scene.on, **self._switched} if scene else self._switched).items():
            if target != target.strip:
                switched[target.strip][target.light_id] = on
        # Strips first: a zone that is switched on before its strip would take the strip's last look away.
        for request in sorted(called + skipped, key=lambda request: request.target != request.target.strip):
            change = self._change(request, switched[request.target.strip], beat if request in in_step else "")
            request.sent = self._hass.async_create_task(request.send(change), eager_start=True)
        for request, carrier in carriers.items():
            request.sent = carrier.sent
        return [request.sent for request in (own, *skipped) if request.sent]

    def _change(self, request: Request, switched: dict[str, bool], beat: str) -> Change:
        target, scene = request.target, request.scene
        others = {zone: on for zone, on in switched.items() if zone != target.light_id}
        return Change(
            run=scene.run if scene else self._run,
            beat=beat,
            restores=request.restores or (scene is not None and target in scene.on),
            keep=scene.tuning.get(target, frozenset()) if scene else frozenset(),
            with_on=frozenset(zone for zone, on in others.items() if on),
            with_off=frozenset(zone for zone, on in others.items() if not on),
        )


def _merge_tuning(requests: list[Request]) -> dict[Request, Request]:
    """Puts a light's tuning into the request that switches it. Returns the request that carries each."""
    switching = {r.target: r for r in requests if r.on is not None and r.sender is None}
    carriers = {}
    for request in requests:
        carrier = switching.get(request.target) if request.fields.keys() <= TUNING else None
        if carrier:
            carrier.fields.update(request.fields)
            carrier.restores = True
        carriers[request] = carrier or request
    return carriers


def _skipped(scene: SceneContents, called: list[Request]) -> Iterator[Request]:
    """Requests for the lights that a scene skips since they show its effect, but that its other calls could change."""
    targets = {request.target for request in called if request.on is not None}
    strips = {target.strip for target in targets}
    for target, menu_entry in scene.effects.items():
        light, runtime = target.light, target.runtime
        if target in targets or not (light and light.on and light.shown_entry == menu_entry):
            continue
        if not (runtime.available and runtime.state.has(RULES)) or (
            menu_entry == EFFECT_ZONES and target not in strips
        ):
            continue
        # A strip's own light may be on under its zones, and must not show when the scene takes one of them away.
        fields: LightFields = {"preset": menu_entry} if menu_entry in runtime.state.presets else {"effect": menu_entry}
        yield Request(target, {"on": True, **fields}, scene)


def _to_start_in_step(requests: list[Request]) -> set[Request]:
    """Those that share an effect with another, unless all of them run it in step already."""
    by_menu_entry: dict[object, list[Request]] = defaultdict(list)
    for request in requests:
        state = request.target.runtime.state
        effect = state.effects.get(request.menu_entry or "")
        if request.menu_entry in state.presets or (effect and effect.listed) or request.fields.get("effect_step"):
            by_menu_entry[request.menu_entry].append(request)
    starting: set[Request] = set()
    for menu_entry, sharing in by_menu_entry.items():
        lights = [request.target.light for request in sharing]
        beats = {light.beat if light and light.shown_entry == menu_entry else 0 for light in lights}
        if len(sharing) > 1 and (len(beats) > 1 or 0 in beats):
            starting.update(sharing)
    return starting
