"""Reads the entity states in a scene that has been called."""

import secrets
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_COLOR_MODE, ATTR_EFFECT, ATTR_TRANSITION, ColorMode
from homeassistant.components.light.reproduce_state import COLOR_MODE_TO_ATTRIBUTE
from homeassistant.const import ATTR_ENTITY_ID, ATTR_STATE, CONF_ENTITIES, STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant

from ..targets.groups import async_referenced, async_with_members
from .request import SceneContents, Target

# For each of our entities: its light, and the field of the tuning if it isn't the light's own entity.
type Entities = Mapping[str, tuple[Target, str | None]]


class SceneState(NamedTuple):
    """The state that a scene gives one entity."""

    state: str
    attributes: Mapping[str, Any]


def _read_state(value: object) -> SceneState:
    """From an entry of `scene.apply`."""
    attributes = value if isinstance(value, Mapping) else {ATTR_STATE: value}
    state = attributes.get(ATTR_STATE)
    return SceneState((STATE_ON if state else STATE_OFF) if isinstance(state, bool) else str(state), attributes)


class SceneCall:
    """A `scene.turn_on` or `scene.apply`."""

    def __init__(self, hass: HomeAssistant, data: Mapping[str, Any]) -> None:
        self._hass = hass
        self._data = data
        self._contents: SceneContents | None = None
        self.called: dict[str, object] = {}  # Each entity that it has called, with the batch that took the call.

    @cached_property
    def _listed_states(self) -> dict[str, SceneState]:
        states = {str(key).lower(): _read_state(value) for key, value in self._data.get(CONF_ENTITIES, {}).items()}
        for entity_id in async_referenced(self._hass, self._data):
            # Home Assistant offers only the ids of a scene's entities. Other integrations' scenes have neither.
            config = getattr(self._hass.data["scene"].get_entity(entity_id), "scene_config", None)
            for key, state in getattr(config, "states", {}).items():
                states[key] = SceneState(state.state, state.attributes)
        return states

    @cached_property
    def states(self) -> dict[str, SceneState]:
        """The listed states, with each group's state also given to its members."""
        states = dict(self._listed_states)
        for entity_id, wanted in self._listed_states.items():
            for member in async_with_members(self._hass, {entity_id}):
                states.setdefault(member, wanted)
        return states

    def calls_for_groups(self, entities: Entities) -> Iterator[dict[str, Any]]:
        """The data of each `light.turn_on` that Home Assistant leaves out.

        A group whose lights all run an effect in its own colours has a colour mode but no colour, and a scene skips
        such a state.
        """
        for entity_id, (state, attributes) in self._listed_states.items():
            mode = COLOR_MODE_TO_ATTRIBUTE.get(attributes.get(ATTR_COLOR_MODE, ColorMode.UNKNOWN))
            if state != STATE_ON or mode is None or attributes.get(mode.state_attr) is not None:
                continue
            if members := (async_with_members(self._hass, {entity_id}) & entities.keys()) - self._listed_states.keys():
                data = {key: attributes.get(key) for key in (ATTR_BRIGHTNESS, ATTR_EFFECT)}
                data |= {ATTR_ENTITY_ID: sorted(members), ATTR_TRANSITION: self._data.get(ATTR_TRANSITION)}
                yield {key: value for key, value in data.items() if value is not None}

    def contents(self, entities: Entities) -> SceneContents:
        if self._contents is None:
            on: dict[Target, bool] = {}
            effects: dict[Target, str] = {}
            tuning: dict[Target, frozenset[str]] = defaultdict(frozenset)
            for entity_id in self.states.keys() & entities.keys():
                (target, field), wanted = entities[entity_id], self.states[entity_id]
                if field:
                    tuning[target] |= {field}
                elif wanted.state in (STATE_ON, STATE_OFF):
                    on[target] = wanted.state == STATE_ON
                    if on[target] and isinstance(effect := wanted.attributes.get(ATTR_EFFECT), str):
                        effects[target] = effect
            self._contents = SceneContents(secrets.token_hex(4), on, effects, dict(tuning))
        return self._contents
