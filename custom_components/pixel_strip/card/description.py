"""What the card needs to know of a light, beyond its entity's state. The types are in frontend/types.d.ts."""

from collections.abc import Iterator

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components.light import EFFECT_OFF

from ..client import Effect, Light, Slider, State, effect_name
from ..client.protocol.limits import LAST_PALETTE_POSITION, MAX_GAPS
from ..entities.sliders import plain_number, shown_sliders
from ..joined.runtime import JoinedRuntime
from ..wled.names import wled_names_of
from .clips import on_screen
from .composing import PAINTED
from .geometry import describe_geometry, drawn_version
from .marks import canvas_of, gaps_along, ranges
from .parts import describe_joined, showing, shown_keys
from .target import Message, Target, entity_id_of


def sources(target: Target) -> object:
    """All that `describe` reads from the board. Comparing this is far cheaper than describing."""
    state = target.runtime.offered
    light = state.lights.get(target.light)
    library = state.effects, state.palettes, state.presets, state.playlists
    parts = (describe_joined(target), _gaps(target)) if isinstance(target.runtime, JoinedRuntime) else None
    return state.board, library, state.strips, state.zones, light, parts, shown_keys(target), drawn_version(target)


def _gaps(target: Target) -> list[Message]:
    runtime = target.runtime
    return ranges(
        canvas_of(runtime).gaps if isinstance(runtime, JoinedRuntime) else gaps_along(runtime.state, target.light)
    )


def describe(target: Target) -> Message:
    state = target.runtime.offered
    light, zone = state.lights[target.light], state.zones.get(target.light)
    pixels = state.strip_of(target.light).pixels
    return {
        "shape": {
            "zone": zone is not None,
            # A strip that was shortened may have cut a zone off.
            "length": max(0, min(zone.last + 1, pixels) - zone.first) if zone else pixels,
            "layout": zone.layout if zone else "plain",
        },
        "geometry": describe_geometry(target),
        "features": state.board.features,
        "limits": {"colors": state.board.max_look_colors, "steps": state.board.max_steps, "gaps": MAX_GAPS},
        "look": _look(light),
        "sliders": [_slider(slider) | {"value": plain_number(value)} for slider, value in shown_sliders(state, light)],
        "rights": {"control": target.may(POLICY_CONTROL), "zones": target.connection.user.is_admin},
        "zones": list(_zones(target)),
        "gaps": _gaps(target),
        "joined": describe_joined(target),
        "showing": showing(target),
        "effects": [_effect(each) for each in state.effects.values() if not each.draft or each.key == light.effect],
        "wled_names": {key: names for key in (EFFECT_OFF, *state.effects) if (names := wled_names_of(key))},
        "palettes": [
            {
                "key": palette.key,
                "label": palette.label,
                "custom": palette.custom,
                "colors": [color.rgb for color in palette.colors],
                "positions": [100 * position / LAST_PALETTE_POSITION for position in palette.positions],
                "hard": palette.hard,
            }
            for palette in state.palettes.values()
        ],
        "presets": list(_presets(state)),
        "playlists": list(_playlists(state)),
    }


def _slider(slider: Slider) -> Message:
    return {key: value if key == "label" else plain_number(value) for key, value in slider._asdict().items()}


def _effect(effect: Effect) -> Message:
    return {
        "key": effect.key,
        "label": effect_name(effect) if effect.custom else effect.label,
        "group": effect.group,
        "palette": effect.palette,
        "uses": effect.uses,
        "listed": effect.listed,
        "custom": effect.custom,
        "sliders": list(map(_slider, effect.sliders)),
        "version": effect.blob,
    }


def _look(light: Light) -> Message:
    # Zones are no cover for the preset or playlist that lit them.
    covered = bool(light.cover) and light.shown_entry == light.cover
    return {
        "effect": light.shown_effect,
        "beneath": light.effect,
        "preset": "" if covered else light.preset,
        "playlist": "" if covered else light.playlist,
        "step": light.step,
        "palette": light.palette,
        "colors": [color.rgb for color in light.colors],
        "background": light.backdrop and light.backdrop.rgb,
        "reverse": light.reverse,
        "direction": light.direction,
        "text": light.text,
        "text_color": light.text_color and on_screen(light.text_color).rgb,
        "text_over": light.text_over,
        "walking": light.walking,
        "speed": light.speed,
        "intensity": light.intensity,
        "colored": light.colored,
        "color": on_screen(light.color).rgb,
        "channels": light.color,
    }


def _presets(state: State) -> Iterator[Message]:
    for name in sorted(state.presets, key=str.casefold):
        preset = state.presets[name]
        yield {
            "name": name,
            "brightness": preset.brightness,
            "zones": preset.zones,
            "painting": bool(preset.blob) and preset.effect in PAINTED,
            "version": f"{hash(preset):x}",
        }


def _playlists(state: State) -> Iterator[Message]:
    for name in sorted(state.playlists, key=str.casefold):
        playlist = state.playlists[name]
        yield {
            "name": name,
            "steps": playlist.steps,
            "duration_ms": playlist.duration_ms,
            "shuffle": playlist.shuffle,
            "end": playlist.end,
            "transition_ms": playlist.transition_ms,
            "version": playlist.blob,
        }


def _zones(target: Target) -> Iterator[Message]:
    for zone in target.runtime.state.zones_of(target.light):
        entity_id = entity_id_of(target.runtime, zone.id)
        if entity_id and target.may(POLICY_READ, entity_id):
            yield {
                "id": zone.id,
                "entity_id": entity_id,
                "name": zone.name,
                "first": zone.first,
                "last": zone.last,
                "layout": zone.layout,
            }
