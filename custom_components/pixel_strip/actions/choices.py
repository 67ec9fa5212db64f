"""Fills the editor's drop-downs with the effects, palettes, presets and playlists that the boards have."""

from collections.abc import Callable, Iterable
from copy import deepcopy
from pathlib import Path
from typing import Any, NamedTuple

from homeassistant.components.light import EFFECT_OFF
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.service import async_set_service_schema
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.yaml import load_yaml_dict

from ..client import RULES, State, effect_name, own_effects
from ..const import DOMAIN
from ..entities.other_names import async_translated_effects, async_translated_palettes
from ..runtime import Runtime
from . import async_register_action

type Options = Iterable[tuple[str, str]]  # Each value with its label.

_DESCRIPTIONS = Path(__file__).parent.parent / "services.yaml"
_CHOICES: HassKey["_Choices"] = HassKey(f"{DOMAIN}_choices")


def _effects(board: State) -> Options:
    return [(EFFECT_OFF, "Off"), *((effect_name(each), each.label) for each in board.effects.values() if each.listed)]


def _own_effects(board: State) -> Options:
    return [(effect.label, effect.label) for effect in own_effects(board)]


def _presets(board: State) -> Options:
    return [(name, name) for name in board.presets]


def _playlists(board: State) -> Options:
    return [(name, name) for name in board.playlists]


def _effects_and_playlists(board: State) -> Options:
    return [*_effects(board), *_playlists(board)]


def _effects_and_presets(board: State) -> Options:
    return [*_effects(board), *_presets(board)]


def _own_palettes(board: State) -> Options:
    # By label, since one palette may have different keys on two boards.
    return [(palette.label, palette.label) for palette in board.palettes.values() if palette.custom]


def _palettes(board: State) -> Options:
    return [*_own_palettes(board), *((p.key, p.label) for p in board.palettes.values() if not p.custom)]


def _field_at(description: dict[str, Any], path: str) -> dict[str, Any]:
    """In the path "steps.effect", the second is a field of the first's entries."""
    outer, _, inner = path.partition(".")
    field: dict[str, Any] = description["fields"][outer]
    return _field_at(field["selector"]["object"], inner) if inner else field


_FIELDS: dict[str, dict[str, Callable[[State], Options]]] = {
    "set_effect": {"effect": _effects_and_playlists, "palette": _palettes, "preset": _presets},
    "delete_preset": {"name": _presets},
    "rename_preset": {"name": _presets},
    "save_playlist": {"steps.effect": _effects_and_presets, "old_name": _playlists},
    "delete_playlist": {"name": _playlists},
    "delete_palette": {"name": _own_palettes},
    "delete_effect": {"name": _own_effects},
}
# The firmware feature that a field's default needs. The editor fills defaults into a new action, so one that a board
# would refuse is left out.
_DEFAULT_NEEDS = {"set_effect": {"tuning": RULES}}


def _translated(names: dict[str, str], value: str, label: str) -> str:
    """What the user has named has its name as its value."""
    return label if value == label else names.get(value, label)


class _Supply(NamedTuple):
    """What a board adds to the drop-downs. Most boards of a house have the same."""

    features: frozenset[str]  # Of those that defaults need.
    options: tuple[tuple[Callable[[State], Options], str, str], ...]

    @classmethod
    def of(cls, board: State) -> "_Supply":
        sources = dict.fromkeys(source for fields in _FIELDS.values() for source in fields.values())
        return cls(
            frozenset(feature for needs in _DEFAULT_NEEDS.values() for feature in needs.values() if board.has(feature)),
            tuple((source, value, label) for source in sources for value, label in source(board)),
        )


class _Choices:
    def __init__(self, hass: HomeAssistant, descriptions: dict[str, Any]) -> None:
        self._hass = hass
        self._from_file = descriptions
        self._offered = dict(descriptions)
        self._boards: dict[_Supply, set[Runtime]] = {}

    @callback
    def async_update(self, runtime: Runtime, supply: _Supply | None) -> None:
        """A board like another changes nothing, or loading a house would take the square of its size."""
        before = set(self._boards)
        for boards in self._boards.values():
            boards.discard(runtime)
        if supply:
            self._boards.setdefault(supply, set()).add(runtime)
        self._boards = {each: boards for each, boards in self._boards.items() if boards}
        if self._boards.keys() != before:
            self._async_describe()

    @callback
    def _async_describe(self) -> None:
        supplied = [option for supply in self._boards for option in supply.options]
        effects, palettes = async_translated_effects(self._hass), async_translated_palettes(self._hass)
        for action, fields in _FIELDS.items():
            description = deepcopy(self._from_file[action])
            for field, options_of in fields.items():
                if labels := {value: label for source, value, label in supplied if source is options_of}:
                    options = [
                        {
                            "value": value,
                            "label": _translated(palettes if field == "palette" else effects, value, label),
                        }
                        for value, label in sorted(labels.items())
                    ]
                    select = {"options": options, "custom_value": True, "sort": True, "mode": "dropdown"}
                    _field_at(description, field)["selector"] = {"select": select}
            for field, feature in _DEFAULT_NEEDS.get(action, {}).items():
                if not all(feature in supply.features for supply in self._boards):
                    del description["fields"][field]["default"]
            if description != self._offered[action]:
                self._offered[action] = description
                async_set_service_schema(self._hass, DOMAIN, action, description)
                # Open pages fetch the descriptions again only when an action is registered.
                async_register_action(self._hass, action)


async def async_load_choices(hass: HomeAssistant) -> None:
    hass.data[_CHOICES] = _Choices(hass, await hass.async_add_executor_job(load_yaml_dict, _DESCRIPTIONS))


@callback
def async_follow_choices(runtime: Runtime) -> None:
    """Offers what this board has, for as long as its entry is loaded."""
    choices = runtime.hass.data[_CHOICES]

    def select() -> object:
        state = runtime.state
        return state.board, state.effects, state.palettes, state.presets, state.playlists

    @callback
    def update() -> None:
        choices.async_update(runtime, _Supply.of(runtime.state))

    update()
    runtime.entry.async_on_unload(runtime.async_watch(select, update))
    runtime.entry.async_on_unload(lambda: choices.async_update(runtime, None))
