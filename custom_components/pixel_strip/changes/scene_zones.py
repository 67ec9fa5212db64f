"""Finds the zones in a scene that their strip's playlist or preset sees to."""

from collections.abc import Container

from .request import Target


def leave_zones_to_strips(
    on: dict[Target, bool], effects: dict[Target, str], grouped: Container[Target], parts: Container[Target]
) -> set[Target]:
    """Takes them out of `effects`, and returns them. Those that stay in `on` are to be switched off first.

    `grouped` has the lights that the scene holds only as members of a group, and `parts` those that it gives to a
    joined light.
    """
    left = set()
    for zone in [target for target in on if target.is_zone and target not in parts]:
        strips_entry = effects.get(zone.strip)
        if zone in grouped and effects.get(zone) == strips_entry and zone.sees_to_zones(strips_entry):
            # A look of the zone's own would hide a playlist. A preset with zones replaces it.
            if strips_entry in zone.runtime.offered.playlists and not _is_lit_by(zone, strips_entry):
                on[zone] = False
            else:
                del on[zone]
        elif strips_entry not in zone.runtime.offered.playlists:
            continue
        elif _is_lit_by(zone, strips_entry) and (not on[zone] or _has_zones(zone, effects.get(zone))):
            del on[zone]
        elif _has_zones(zone, effects.get(zone)):
            # A step lit it when the scene was saved. The playlist may now be at any other.
            on[zone] = False
        else:
            continue
        effects.pop(zone, None)
        left.add(zone)
    return left


def _has_zones(target: Target, preset_name: str | None) -> bool:
    preset = target.runtime.offered.presets.get(preset_name or "")
    return preset is not None and preset.zones


def _is_lit_by(zone: Target, playlist: str | None) -> bool:
    """Whether the strip plays it now, at a step that lights the zone."""
    light, strip = zone.light, zone.strip.light
    return bool(light and strip and light.on and strip.playlist == playlist and _has_zones(zone, light.preset))
