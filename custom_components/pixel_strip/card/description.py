"""What the card needs to know of a light, beyond its entity's state. The types are in frontend/types.d.ts."""

from collections.abc import Iterator

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ

from .target import Message, Target, entity_id_of


def sources(target: Target) -> object:
    """All that `describe` reads from the board. Comparing this is far cheaper than describing."""
    state = target.runtime.state
    light = state.lights.get(target.light)
    return state.board, state.effects, state.palettes, state.presets, state.strips, state.zones, light


def describe(target: Target) -> Message:
    state = target.runtime.state
    light, zone = state.lights[target.light], state.zones.get(target.light)
    pixels = state.strip_of(target.light).pixels
    return {
        "shape": {
            "zone": zone is not None,
            # A strip that was shortened may have cut a zone off.
            "length": max(0, min(zone.last + 1, pixels) - zone.first) if zone else pixels,
            "layout": zone.layout if zone else "plain",
        },
        "features": state.board.features,
        "look": {
            "effect": light.shown_effect,
            "beneath": light.effect,
            "preset": "" if light.cover else light.preset,
            "palette": light.palette,
            "speed": light.speed,
            "intensity": light.intensity,
            "colored": light.colored,
            "color": [min(255, channel + light.color.white) for channel in light.color.rgb],
            "channels": light.color,
        },
        "rights": {"control": target.may(POLICY_CONTROL), "zones": target.connection.user.is_admin},
        "zones": list(_zones(target)),
        "effects": [
            {
                "key": effect.key,
                "label": effect.label,
                "group": effect.group,
                "palette": effect.palette,
                "uses": effect.uses,
                "listed": effect.listed,
            }
            for effect in state.effects.values()
        ],
        "palettes": [
            {"key": p.key, "label": p.label, "custom": p.custom, "colors": [color.rgb for color in p.colors]}
            for p in state.palettes.values()
        ],
        "presets": [
            {"name": preset.name, "effect": preset.effect, "palette": preset.palette, "color": preset.color}
            for preset in sorted(state.presets.values(), key=lambda preset: preset.name.casefold())
        ],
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
