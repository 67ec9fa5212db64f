"""Reads the entity states in a scene that has been called."""

import secrets
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property, partial
from typing import Any

from homeassistant.components.light import ATTR_BRIGHTNESS, ATTR_COLOR_MODE, ATTR_EFFECT, ATTR_TRANSITION, ColorMode
from homeassistant.components.light.reproduce_state import ATTR_GROUP, COLOR_GROUP, COLOR_MODE_TO_ATTRIBUTE
from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_OPTION,
    ATTR_STATE,
    CONF_ENTITIES,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
)
from homeassistant.core import HomeAssistant
from homeassistant.core import State as EntityState

from ..client import saved_names
from ..entities.tuning import fields_for_all, saved_states
from ..joined.definition import EFFECT_PARTS
from ..joined.house import joined_house
from ..targets.groups import async_referenced, async_with_members
from .rejoining import find_rejoining
from .request import SceneContents, SceneState, Target
from .scene_effects import entry_in_requests, has_effect_as_saved
from .scene_parts import ATTR_PART_BRIGHTNESS, SceneParts, is_whole
from .scene_shows import ATTR_WALKING, after_walk, text_to_restore, was_walking
from .scene_tuning import all_tuning
from .scene_zones import leave_zones_to_strips
from .wishes import given

# For each of our entities: its light, and its key if it is for the tuning.
type Entities = Mapping[str, tuple[Target, str | None]]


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
        return {entity_id: after_walk(saved) for entity_id, saved in states.items()}

    @cached_property
    def states(self) -> dict[str, SceneState]:
        """The listed states, with each group's state also given to its members."""
        states = dict(self._listed_states)
        for entity_id, wanted in self._listed_states.items():
            for member in async_with_members(self._hass, {entity_id}):
                states.setdefault(member, wanted)
        return states

    def count_lights(self, entities: Entities) -> int:
        return sum(entities[entity_id][1] is None for entity_id in self.states.keys() & entities.keys())

    def calls_left_out(self, entities: Entities) -> Iterator[tuple[str, str, dict[str, Any]]]:
        """The domain, action and data of each call that the scene needs, and Home Assistant doesn't make."""
        yield from (("light", "turn_on", data) for data in self._calls_for_groups(entities))
        calls = [
            *self._calls_for_joined(entities),
            *((SERVICE_TURN_ON, data) for data in self._calls_for_parts(entities)),
            *self._calls_for_shows(entities),
        ]
        # A light may need a call for several reasons.
        yield from {data[ATTR_ENTITY_ID]: ("light", action, data) for action, data in calls}.values()
        yield from (("select", "select_option", data) for data in self._calls_for_tuning(entities))

    def _calls_for_groups(self, entities: Entities) -> Iterator[dict[str, Any]]:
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

    def _calls_for_tuning(self, entities: Entities) -> Iterator[dict[str, Any]]:
        """The data of a `select.select_option` for each light that differs only in tuning with no entity in the scene.

        Any call of the scene brings a light all of its tuning, but Home Assistant may see no need for one.
        """
        contents = self.contents(entities)
        held = {entities[entity_id]: entity_id for entity_id in self.states.keys() & entities.keys()}
        for (target, key), entity_id in held.items():
            light, now, wanted = target.light, self._hass.states.get(entity_id), self.states[entity_id]
            if key != "palette" or not (light and now and target.runtime.available and now.state == wanted.state):
                continue
            if light.on != contents.on.get(target, light.on):
                continue
            if light.shown_entry != contents.effects.get(target, light.shown_entry):
                continue
            saved = saved_states(target.runtime.state, light)
            unheld = {key: state for key, state in saved.items() if (target, key) not in held}
            present = fields_for_all(target.runtime.offered, unheld)
            tuning = contents.tuning.get(target, {})
            if any(tuning.get(field) not in (None, value) for field, value in present.items()):
                yield {ATTR_ENTITY_ID: entity_id, ATTR_OPTION: wanted.state}

    def _calls_for_joined(self, entities: Entities) -> Iterator[tuple[str, dict[str, Any]]]:
        """The action and data for each joined light that Home Assistant skips, though its parts may not be as saved."""
        contents = self.contents(entities)
        if not any(target.is_joined for target in contents.on):
            return
        lights_on = Counter(strip for target in {*contents.on, *contents.tuning} for strip in _strips_of(target))
        for listed, wanted in self._listed_states.items():
            if not _is_skipped(self._hass.states.get(listed), wanted):
                continue
            for entity_id in async_with_members(self._hass, {listed}) & entities.keys():
                target, key = entities[entity_id]
                if key or not target.is_joined or target not in contents.on or self.states[entity_id] is not wanted:
                    continue
                is_alone = all(lights_on[strip] == 1 for strip in _strips_of(target))
                is_as_saved = is_whole(target) and not wanted.attributes.get(ATTR_PART_BRIGHTNESS)
                if is_alone and (is_as_saved or not contents.on[target]):
                    continue
                data = {ATTR_ENTITY_ID: entity_id, ATTR_TRANSITION: self._data.get(ATTR_TRANSITION)}
                if contents.on[target]:
                    yield SERVICE_TURN_ON, given(data | _as_passed_on(wanted))
                else:
                    yield SERVICE_TURN_OFF, given(data)

    def _calls_for_parts(self, entities: Entities) -> Iterator[dict[str, Any]]:
        """The data of a `light.turn_on` for each part that Home Assistant skips, though it is in the wrong picture."""
        rejoining = self.contents(entities).rejoining
        for entity_id in self._listed_states.keys() & entities.keys():
            (target, key), wanted = entities[entity_id], self._listed_states[entity_id]
            if key or target not in rejoining or not _is_skipped(self._hass.states.get(entity_id), wanted):
                continue
            joined, light = rejoining[target].joined, target.light
            if light and light.joined != (joined.key if joined else 0):
                data = {ATTR_ENTITY_ID: entity_id, ATTR_TRANSITION: self._data.get(ATTR_TRANSITION)}
                yield given(data | _as_passed_on(wanted))

    def _calls_for_shows(self, entities: Entities) -> Iterator[tuple[str, dict[str, Any]]]:
        """The action and data for each light that Home Assistant skips, though its walk, text or sliders differ."""
        for entity_id in self._listed_states.keys() & entities.keys():
            (target, key), wanted = entities[entity_id], self._listed_states[entity_id]
            now = self._hass.states.get(entity_id)
            if key or now is None or not (was_walking(wanted) or wanted.state == STATE_ON):
                continue
            is_as_saved = was_walking(wanted) == (ATTR_WALKING in now.attributes)
            is_as_saved &= has_effect_as_saved(target, wanted, SceneState(now.state, now.attributes))
            contents = self.contents(entities)
            if (is_as_saved and target not in contents.texts) or target not in contents.on:
                continue
            if _is_skipped(now, wanted._replace(state=STATE_ON)):
                data = {ATTR_ENTITY_ID: entity_id, ATTR_TRANSITION: self._data.get(ATTR_TRANSITION)}
                if was_walking(wanted):
                    yield SERVICE_TURN_OFF, given(data)
                else:
                    yield SERVICE_TURN_ON, given(data | _as_passed_on(wanted))

    def contents(self, entities: Entities) -> SceneContents:
        if self._contents is None:
            self._contents = self._read_contents(entities)
        return self._contents

    def _read_contents(self, entities: Entities) -> SceneContents:
        lights: dict[Target, SceneState] = {}
        grouped: set[Target] = set()
        held: dict[Target, dict[str, SceneState]] = defaultdict(dict)
        for entity_id in sorted(self.states.keys() & entities.keys()):
            (target, key), wanted = entities[entity_id], self.states[entity_id]
            if key:
                held[target][key] = wanted
            elif wanted.state in (STATE_ON, STATE_OFF):
                lights[target] = wanted
                if entity_id not in self._listed_states:
                    grouped.add(target)
        effects = {
            target: entry_in_requests(target, effect)
            for target, wanted in lights.items()
            if wanted.state == STATE_ON and isinstance(effect := wanted.attributes.get(ATTR_EFFECT), str)
        }
        left_to_parts = frozenset(each for each, effect in effects.items() if _means_parts(each, effect))
        for target in left_to_parts:
            del lights[target], effects[target]
            held.pop(target, None)
        on = {target: wanted.state == STATE_ON for target, wanted in lights.items()}

        parts = SceneParts(lights, {entity_id: target for entity_id, (target, key) in entities.items() if not key})
        parts.share_tuning(held)
        claims = parts.claims(all_tuning(held, lights, on, effects))
        in_pictures = {part for part, claim in claims.items() if claim.joined}
        left = frozenset(leave_zones_to_strips(on, effects, grouped, in_pictures))
        tuning = {target: own for target, own in all_tuning(held, lights, on, effects).items() if target not in left}
        saved = {
            target: {None: wanted} | (held[target] if tuning.get(target) else {})
            for target, wanted in lights.items()
            if target not in grouped and target not in left
        }
        rejoining = find_rejoining(joined_house(self._hass), saved, claims, partial(self._present_states, entities))
        # A group's state says nothing of its members' texts, and a part in a picture has its joined light's.
        own = (target for target in lights if target not in grouped and target not in in_pictures)
        texts = {target: text for target in own if (text := text_to_restore(target, lights[target]))}
        return SceneContents(secrets.token_hex(4), on, effects, tuning, left, left_to_parts, claims, rejoining, texts)

    def _present_states(self, entities: Entities, light: Target) -> dict[str | None, SceneState]:
        return {
            key: SceneState(state.state, state.attributes)
            for entity_id, (target, key) in entities.items()
            if target == light and (state := self._hass.states.get(entity_id))
        }


def _means_parts(target: Target, effect: str) -> bool:
    """A user's preset, playlist or effect may have that name."""
    return target.is_joined and effect == EFFECT_PARTS and effect not in saved_names(target.runtime.offered)


def _strips_of(target: Target) -> set[Target]:
    return {light.strip for light in (target.parts if target.is_joined else [target])}


def _is_skipped(now: EntityState | None, wanted: SceneState) -> bool:
    """Whether Home Assistant finds a light to match already."""
    if now is None or now.state != wanted.state:
        return False
    mode = wanted.attributes.get(ATTR_COLOR_MODE, ColorMode.UNKNOWN)
    return mode in (ColorMode.UNKNOWN, now.attributes.get(ATTR_COLOR_MODE, ColorMode.UNKNOWN)) and all(
        now.attributes.get(key) == wanted.attributes.get(key) for key, _ in ATTR_GROUP + COLOR_GROUP
    )


def _as_passed_on(wanted: SceneState) -> dict[str, Any]:
    """The data that a scene's `light.turn_on` has for a state."""
    data = {key: wanted.attributes.get(key) for key in (ATTR_BRIGHTNESS, ATTR_EFFECT)}
    if mode := COLOR_MODE_TO_ATTRIBUTE.get(wanted.attributes.get(ATTR_COLOR_MODE, ColorMode.UNKNOWN)):
        data[mode.parameter] = wanted.attributes.get(mode.state_attr)
    return data
