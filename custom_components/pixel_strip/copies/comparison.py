"""Compares what a copy holds with what a board reports, and with what it could hold."""

from collections.abc import Iterator
from dataclasses import fields
from enum import StrEnum

from ..client import (
    BLOBS,
    COLORS,
    LIBRARY,
    LINE,
    PLAYLISTS,
    PROGRAMS,
    SHAPES,
    Color,
    Effect,
    LightShape,
    Palette,
    Playlist,
    Preset,
    State,
    Strip,
    own_effects,
)
from ..client.names import OWN_PREFIX
from ..client.shape_lines import joined_key_in
from ..settings.table import AUTO, SETTINGS
from .contents import Contents, Kind, SetUpPart, Value, fields_of, fields_set, value_of, value_of_shape

_SETTINGS = {setting.field: setting for setting in SETTINGS}
# The feature that a board needs for each of the later fields of a palette, preset, playlist or own effect.
_FEATURES = {
    Kind.PALETTE: {"positions": COLORS, "hard": COLORS},
    Kind.PRESET: {"colors": COLORS, "backdrop": COLORS, "reverse": COLORS, "brightness": LIBRARY, "blob": LIBRARY},
    Kind.PLAYLIST: {"blob": PLAYLISTS},
    Kind.EFFECT: {"blob": PROGRAMS},
}


class SkipReason(StrEnum):
    """Why a restore skips a part."""

    NO_STRIP = "no_strip"
    NOT_ALLOWED = "not_allowed"
    NO_ROOM = "no_room"


def _reported(strip: Strip, field: str) -> str | None:
    value = getattr(strip, field) if field in _SETTINGS else None
    return None if value is None else str(int(value) if isinstance(value, bool) else value)


def is_set_to(state: State, strip: Strip, field: str, value: str) -> bool:
    if value == AUTO and field == "color_order":
        return strip.color_order == state.chips[strip.chip].color_order
    # A board doesn't tell which gain is the chip's own.
    return (value, field) == (AUTO, "gain") or _reported(strip, field) == value


def _written(value: object) -> str:
    if isinstance(value, Color):
        return bytes(value).hex()
    if isinstance(value, tuple):
        return ",".join(map(_written, value))
    return "" if value is None else str(int(value) if isinstance(value, bool) else value)


def _value_of_item(kind: Kind, item: Palette | Preset | Playlist | Effect) -> Value:
    return value_of(kind, {field.name: _written(getattr(item, field.name)) for field in fields(item)})


def reported_parts(state: State) -> dict[SetUpPart, Value]:
    """The set-up as the board reports it, in the form of a record's parts. Includes the YAML's zones."""
    parts: dict[SetUpPart, Value] = {}
    for strip in state.strips.values():
        parts |= {SetUpPart(Kind.SETTING, field, strip.id): (_reported(strip, field) or "",) for field in strip.changed}
    for zone in state.zones.values():
        parts[SetUpPart(Kind.ZONE, zone.id, zone.strip)] = (zone.name, str(zone.first), str(zone.last), zone.layout)
    for item in state.shapes.values():
        if (item.changed or not item.yaml) and joined_key_in(item.id) is None:
            parts[SetUpPart(Kind.SHAPE, item.id)] = value_of_shape(item)
    for palette in state.palettes.values():
        if palette.custom:
            parts[SetUpPart(Kind.PALETTE, palette.key)] = _value_of_item(Kind.PALETTE, palette)
    for preset in state.presets.values():
        parts[SetUpPart(Kind.PRESET, preset.name)] = _value_of_item(Kind.PRESET, preset)
    for playlist in state.playlists.values():
        parts[SetUpPart(Kind.PLAYLIST, playlist.name)] = _value_of_item(Kind.PLAYLIST, playlist)
    for effect in own_effects(state):
        parts[SetUpPart(Kind.EFFECT, effect.key)] = _value_of_item(Kind.EFFECT, effect)
    for strip_id, _, blob in (painting.partition(":") for painting in state.storage.pictures):
        parts[SetUpPart(Kind.PAINTING, "", strip_id)] = (blob,)
    return parts


def missing_parts(contents: Contents, state: State, exported: Contents | None) -> Iterator[SetUpPart]:
    """What a copy holds and the board doesn't use, or not with that value.

    `exported` is the board's own record. Without it, parts that the state doesn't report count as present.
    """
    reported = reported_parts(state)
    for part, value in contents.parts.items():
        if part.strip and part.strip not in state.strips:
            there = False
        elif part.kind is Kind.SETTING:
            there = is_set_to(state, state.strips[part.strip], part.name, value[0])
        elif part.kind is Kind.REMOVED_ZONE:
            there = part.name not in state.zones
        elif part.kind is Kind.SHAPE:
            there = value == value_of_shape(state.shapes.get(part.name) or LightShape(part.name, LINE))
        elif part.kind in (Kind.PAINTING, Kind.UNKNOWN):
            # Not by value: a painting is stored anew for another length, or in another format.
            there = exported is None or part in exported.parts
        else:
            there = reported.get(part) == value
        if not there:
            yield part


def _is_allowed(contents: Contents, state: State, part: SetUpPart) -> bool:
    """Judged from the reported state. The board may still refuse it."""
    strip, setting = state.strips[part.strip], _SETTINGS.get(part.name)
    value = contents.parts[part][0]
    if setting is None or setting.field in strip.unreported:
        return False
    if part.name == "chip":
        return value in state.chips
    if not (value.isascii() and value.isdigit() and len(value) < 10):
        return True
    if part.name == "max_current_ma":
        return not strip.ceiling_ma or 0 < int(value) <= strip.ceiling_ma
    if part.name == "skip":
        pixels = contents.parts.get(part._replace(name="pixels"), ("",))[0]
        return int(value) + (int(pixels) if pixels.isdecimal() and len(pixels) < 10 else 1) <= strip.max_pixels
    return part.name != "pixels" or int(value) <= strip.max_pixels


def _will_have_light(contents: Contents, state: State, light: str) -> bool:
    """Whether the board has that strip, zone or joined light after a restore."""
    if zone := next((part for part in contents.of_kind(Kind.ZONE) if part.name == light), None):
        return not skip_reason(contents, state, zone)
    return light in state.lights or light in state.joined


def skip_reason(contents: Contents, state: State, part: SetUpPart) -> SkipReason | None:
    """Why a part can't be restored even if the board has room."""
    if part.strip and part.strip not in state.strips:
        return SkipReason.NO_STRIP
    if part.kind is Kind.SETTING and not _is_allowed(contents, state, part):
        return SkipReason.NOT_ALLOWED
    if part.kind is Kind.ZONE:
        other = state.zones.get(part.name)
        if part.name in state.strips or (other and other.yaml and other.strip != part.strip):
            return SkipReason.NOT_ALLOWED
    if part.kind is Kind.SHAPE and not (state.has(SHAPES) and _will_have_light(contents, state, part.name)):
        return SkipReason.NOT_ALLOWED
    effect = fields_of(part.kind, contents.parts[part])["effect"] if part.kind is Kind.PRESET else ""
    if effect.startswith(OWN_PREFIX) and not state.has(PROGRAMS):
        return SkipReason.NOT_ALLOWED
    if features := _FEATURES.get(part.kind):
        used = fields_set(part.kind, contents.parts[part])
        if any(field in used and not state.has(feature) for field, feature in features.items()):
            return SkipReason.NOT_ALLOWED
    return None


def expected_skips(contents: Contents, state: State) -> dict[SetUpPart, SkipReason]:
    """The parts that a restore will skip."""
    found = {part: why for part in contents.parts if (why := skip_reason(contents, state, part))}
    removed = {part.name for part in contents.of_kind(Kind.REMOVED_ZONE)}
    yaml_zones = {zone.id for zone in state.zones.values() if zone.yaml} - removed
    presets = (part for part in contents.of_kind(Kind.PRESET) if part not in found)
    with_bodies = [part for part in presets if "blob" in fields_set(part.kind, contents.parts[part])]
    found |= dict.fromkeys(with_bodies[state.board.max_bodies :], SkipReason.NO_ROOM)
    rooms = {
        Kind.ZONE: state.board.max_zones - len(yaml_zones),
        Kind.PRESET: state.board.max_presets,
        Kind.PALETTE: state.board.max_palettes,
        Kind.PLAYLIST: state.board.max_playlists,
        Kind.EFFECT: state.board.max_effects,
    }
    for kind, room in rooms.items():
        parts = [part for part in contents.of_kind(kind) if part not in found]
        added = [part for part in parts if kind is not Kind.ZONE or part.name not in yaml_zones]
        found |= dict.fromkeys(added[max(room, 0) :], SkipReason.NO_ROOM)
    return found


def skipped_parts(contents: Contents, state: State, exported: Contents | None) -> dict[SetUpPart, SkipReason]:
    """The parts that a restore skipped, judged by what the board has afterwards."""
    reported, found = reported_parts(state), {}
    for part in missing_parts(contents, state, exported):
        lacks_room = part.kind not in (Kind.SETTING, Kind.REMOVED_ZONE, Kind.UNKNOWN) and part not in reported
        found[part] = skip_reason(contents, state, part) or (
            SkipReason.NO_ROOM if lacks_room else SkipReason.NOT_ALLOWED
        )
    for part in contents.of_kind(Kind.PAINTING):
        if part.strip in state.storage.unsaved_pictures:
            found[part] = SkipReason.NO_ROOM
    return found


def differences(new: Contents, old: Contents, state: State) -> tuple[list[SetUpPart], list[SetUpPart], list[SetUpPart]]:
    """What restoring `new` over `old` adds, replaces and removes, as the user sees it.

    A record holds only what differs from the YAML. So what goes back to the YAML's value is replaced, not removed,
    and adding a `removed_zone` line counts as removing that zone.
    """
    yaml_zones = {zone.id: zone.strip for zone in state.zones.values() if zone.yaml}
    yaml_shapes = {item.id for item in state.shapes.values() if item.yaml}
    gone_now, gone_then = ({part.name for part in each.of_kind(Kind.REMOVED_ZONE)} for each in (old, new))
    adds = [
        SetUpPart(Kind.ZONE, zone) for zone in sorted(gone_now - gone_then - {t.name for t in new.of_kind(Kind.ZONE)})
    ]
    removes = [SetUpPart(Kind.ZONE, zone, strip) for zone, strip in yaml_zones.items() if zone in gone_then]
    replaces = []
    for part in {**new.parts, **old.parts}:
        if part.kind is Kind.REMOVED_ZONE or part in removes or new.parts.get(part) == old.parts.get(part):
            continue
        is_of_yaml = part.kind is Kind.SETTING or (part.kind is Kind.ZONE and part.name in yaml_zones)
        if part.kind is Kind.SHAPE and part.name in yaml_shapes:
            replaces.append(part)
        elif part not in old.parts and not (is_of_yaml and part.kind is Kind.ZONE):
            adds.append(part)
        elif part in new.parts or (is_of_yaml and part.strip in state.strips):
            replaces.append(part)
        else:
            removes.append(part)
    return adds, replaces, removes


def is_too_new(contents: Contents, state: State) -> bool:
    """Firmware 0.1.0 reads only format 1."""
    return contents.format > 1 and not state.has(BLOBS)
