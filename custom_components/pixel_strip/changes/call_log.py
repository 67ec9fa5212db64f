"""Remembers each context's latest action calls. They hold data that Home Assistant doesn't pass on to entities."""

from collections import OrderedDict, deque
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS_STEP, ATTR_BRIGHTNESS_STEP_PCT, ATTR_EFFECT
from homeassistant.const import ATTR_DOMAIN, ATTR_SERVICE, ATTR_SERVICE_DATA, EVENT_CALL_SERVICE, SERVICE_TOGGLE
from homeassistant.core import Context, Event, HomeAssistant, callback

from ..targets.groups import async_referenced, async_with_members
from .collector import MANY_LIGHTS, CollectorHold
from .scene import Entities, SceneCall

# Far more than are under way at once.
MAX_CONTEXTS = 256
MAX_LIGHT_CALLS = 64
_SCENE_ACTIONS = {("scene", "turn_on"), ("scene", "apply")}
_LOGGED_FIELDS = {ATTR_BRIGHTNESS_STEP, ATTR_BRIGHTNESS_STEP_PCT, ATTR_EFFECT}


@dataclass
class LightCall:
    """A `light.toggle`, or a `light.turn_on` with a step or an effect."""

    hass: HomeAssistant
    data: Mapping[str, Any]
    toggles: bool
    stepped: set[str] = field(default_factory=set)
    requested: set[str] = field(default_factory=set)

    @cached_property
    def targets(self) -> set[str]:
        return async_referenced(self.hass, self.data)

    @cached_property
    def reached(self) -> set[str]:
        """The targets, and the members of those that are groups."""
        return async_with_members(self.hass, self.targets)

    @property
    def step(self) -> int | None:
        if self.toggles:
            return None
        if ATTR_BRIGHTNESS_STEP_PCT in self.data:
            return round(max(-100, min(float(self.data[ATTR_BRIGHTNESS_STEP_PCT]), 100)) * 255 / 100)
        if ATTR_BRIGHTNESS_STEP in self.data:
            return max(-255, min(int(self.data[ATTR_BRIGHTNESS_STEP]), 255))
        return None


@dataclass
class ContextCalls:
    """The latest scene and the latest light calls of one context."""

    scene: SceneCall | None = None
    light_calls: deque[LightCall] = field(default_factory=lambda: deque(maxlen=MAX_LIGHT_CALLS))

    def take_step(self, entity_id: str) -> LightCall | None:
        """The call whose step Home Assistant has just turned into a brightness for this light."""
        for call in reversed(self.light_calls):
            if call.step is not None and entity_id not in call.stepped and entity_id in call.reached:
                call.stepped.add(entity_id)
                return call
        return None

    def take_relative(self, entity_id: str) -> LightCall | None:
        """The toggle or step that this light's request comes from. It means something else for each light."""
        for call in reversed(self.light_calls):
            is_relative = call.toggles or call.step is not None
            if is_relative and entity_id not in call.requested and entity_id in call.reached:
                call.requested.add(entity_id)
                return call
        return None


class CallLog:
    def __init__(self, hass: HomeAssistant, entities: Entities, collector: CollectorHold) -> None:
        self._hass = hass
        self._entities = entities
        self._collector = collector
        self._by_context: OrderedDict[str, ContextCalls] = OrderedDict()
        hass.bus.async_listen(EVENT_CALL_SERVICE, self._async_log, _is_worth_logging)

    def of(self, context: Context) -> ContextCalls:
        return self._by_context.get(context.id) or ContextCalls()

    @callback
    def _async_log(self, event: Event) -> None:
        calls = self._by_context[event.context.id] = self.of(event.context)
        self._by_context.move_to_end(event.context.id)
        if len(self._by_context) > MAX_CONTEXTS:
            self._by_context.popitem(last=False)
        data = event.data[ATTR_SERVICE_DATA]
        if event.data[ATTR_DOMAIN] == "scene":
            calls.scene = SceneCall(self._hass, data)
            if calls.scene.count_lights(self._entities) >= MANY_LIGHTS:
                self._collector.async_hold()
            for domain, action, left_out in calls.scene.calls_left_out(self._entities):
                call = self._hass.services.async_call(domain, action, left_out, context=event.context)
                self._hass.async_create_task(call)
        else:
            calls.light_calls.append(LightCall(self._hass, data, event.data[ATTR_SERVICE] == SERVICE_TOGGLE))


@callback
def _is_worth_logging(data: Mapping[str, Any]) -> bool:
    action = data[ATTR_DOMAIN], data[ATTR_SERVICE]
    if action == ("light", "turn_on"):
        return not _LOGGED_FIELDS.isdisjoint(data[ATTR_SERVICE_DATA])
    return action in _SCENE_ACTIONS or action == ("light", SERVICE_TOGGLE)
