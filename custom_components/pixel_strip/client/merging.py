"""Which `set` may replace which in the outbox.

Each board merges a burst at its own pace. Lights that are in step stay so only if the outcome is the same whichever
requests were dropped.
"""

from collections.abc import Hashable

from .change import KEEP_SLIDER, OWN_COLORS, RELATIVE, Change
from .lines import Fields, given
from .models import State
from .outbox import Command

# Speeds within one such stretch of the shared clock all apply from the moment of the first.
SPEED_STRETCH_US = 250_000

_TIMING = frozenset({"effect", "preset", "playlist", "speed", "speed_step", "effect_step", "start_us"})
_PLACE = ("joined", "canvas", "offset", "backwards")


class Merging:
    def __init__(self) -> None:
        self._speeds_from: dict[str, int] = {}

    def command(self, state: State, fields: Fields, change: Change | None) -> Command:
        request = {**fields, **(change.fields(state) if change else {})}
        light, keys = str(fields["light"]), given(request)
        catches_up = change is not None and change.follows is not None
        slot = None if catches_up or _builds(state, request) else _slot(request)
        at_us = request.get("at_us")
        if not (isinstance(at_us, int) and keys & _TIMING):
            return Command("set", request, slot, light)
        if keys & _TIMING == {"speed"}:
            # Where an effect is depends on each speed that it has had, except for one that lasted no time.
            first = self._speeds_from.get(light)
            if first is None or first // SPEED_STRETCH_US != at_us // SPEED_STRETCH_US:
                first = self._speeds_from[light] = at_us
            request["at_us"] = first
            slot = slot and (slot, first)
        else:
            self._speeds_from.pop(light, None)
            if "beat" not in keys:
                slot = None  # Whether it starts anew depends on what ran before.
        return Command("set", request, slot, light, ordered=True)


def _builds(state: State, request: Fields) -> bool:
    """Whether the request depends on those before it, or leaves something that a later one would not."""
    # Own colours may be taken from the palette before, and a preset may hold what the next one leaves alone.
    preset = state.presets.get(str(request.get("preset") or ""))
    return bool(
        given(request) & RELATIVE
        or request.get("on") == "toggle"
        or request.get("palette") == OWN_COLORS
        or (preset and (preset.brightness or preset.zones))
    )


def _slot(request: Fields) -> Hashable:
    # Whether it fades is part of the slot: a jump to dim and then a long fade up are both wanted.
    exact = ("light", "on", "transition_ms", "tuning", "with_on", "with_off", *_PLACE)
    kept = tuple(at for at, value in enumerate(str(request.get("sliders")).split(",")) if value == KEEP_SLIDER)
    return (*map(request.get, exact), request.get("brightness") == 0, kept, given(request))
