"""Finds the requests of one change that start their effect from the same moment."""

from collections import defaultdict
from collections.abc import Iterator

from ..client import EFFECT_ZONES, RULES, Light, LightFields, State
from .request import Request, SceneContents


def skipped_by(scene: SceneContents, called: list[Request]) -> Iterator[Request]:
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
        yield Request(target, {"on": True, **_asking_again(runtime.state, light)}, scene)


def _asking_again(board: State, light: Light) -> LightFields:
    name = light.shown_entry
    if name in board.playlists:
        return {"playlist": name}
    if preset := board.presets.get(name):
        brightness = light.shown_brightness or light.brightness
        return {"preset": name, "brightness": brightness if preset.brightness else None}
    return {"effect": name}


def to_start_in_step(requests: list[Request]) -> set[Request]:
    """Those that share a menu entry with another, unless all of them run it in step already."""
    by_menu_entry: dict[object, list[Request]] = defaultdict(list)
    for request in requests:
        fields = request.fields
        effect = request.target.runtime.offered.effects.get(request.menu_entry or "")
        if fields.get("playlist") or fields.get("preset") or (effect and effect.listed) or fields.get("effect_step"):
            by_menu_entry[request.menu_entry].append(request)
    starting: set[Request] = set()
    for menu_entry, sharing in by_menu_entry.items():
        lights = [request.target.light for request in sharing]
        timings = {
            (light.beat, light.start_us) if light and light.beat and light.shown_entry == menu_entry else None
            for light in lights
        }
        if len(sharing) > 1 and (len(timings) > 1 or None in timings):
            starting.update(sharing)
    return starting
