"""The tuning that a scene gives each light."""

from collections.abc import Container, Mapping

from ..client import AUTO_DIRECTION, COLORS, OWN_COLORS, SHAPES, LightFields, State
from ..entities.tuning import FORWARD, PATH, SAVED_KEYS, TUNING_KEYS, fields_for_all
from .request import SceneState, Target
from .scene_effects import saved_sliders


def all_tuning(
    held: Mapping[Target, Mapping[str, SceneState]],
    lights: Mapping[Target, SceneState],
    on: Container[Target],
    effects: Mapping[Target, str],
) -> dict[Target, LightFields]:
    tuning = {
        target: _tuning(target.runtime.offered, states, target in on, effects.get(target))
        for target, states in held.items()
    }
    for target, wanted in lights.items():
        if sliders := saved_sliders(target, wanted):
            tuning[target] = tuning.get(target, {}) | sliders
    return tuning


def _tuning(board: State, held: Mapping[str, SceneState], holds_light: bool, menu_entry: str | None) -> LightFields:
    """What a scene gives one light, from the states that it has for the entities of its tuning."""
    if menu_entry in board.playlists:
        return {}  # That of the step at which the scene was saved.
    states = {key: wanted.state for key, wanted in held.items()}
    if board.has(COLORS) and (palette := held.get("palette")):
        saved = {key: value for key in SAVED_KEYS if isinstance(value := palette.attributes.get(key), str)}
        colors = saved.pop("colors", None)
        if colors and palette.state == OWN_COLORS:
            states.setdefault("colors", colors)
        # These were once the whole look. A scene from then means the effect's own background, and forward.
        if holds_light and held.keys() >= TUNING_KEYS - SAVED_KEYS:
            plain = (
                {} if menu_entry in board.presets else {"background": "", "direction": FORWARD, PATH: AUTO_DIRECTION}
            )
            states = plain | saved | states
    if not board.has(SHAPES):
        states.pop(PATH, None)
    return fields_for_all(board, states)
