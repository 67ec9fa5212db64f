"""Compares what a copy holds with what a board reports, and with what it could hold."""

from collections.abc import Iterator
from enum import StrEnum

from ..client import BLOBS, State, Strip
from ..settings.table import AUTO, SETTINGS
from .contents import Contents, Kind, Thing, Value

_SETTINGS = {setting.field: setting for setting in SETTINGS}


class Obstacle(StrEnum):
    """Why a thing can't be on a board."""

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


def shown_things(state: State) -> dict[Thing, Value]:
    """The set-up as the board's items show it, in a record's terms. The YAML's zones are among it."""
    things: dict[Thing, Value] = {}
    for strip in state.strips.values():
        things |= {Thing(Kind.SETTING, field, strip.id): (_reported(strip, field) or "",) for field in strip.changed}
    for zone in state.zones.values():
        things[Thing(Kind.ZONE, zone.id, zone.strip)] = (zone.name, str(zone.first), str(zone.last), zone.layout)
    for palette in state.palettes.values():
        if palette.custom:
            colors = ",".join(bytes(color.rgb).hex() for color in palette.colors)
            things[Thing(Kind.PALETTE, palette.key)] = (palette.label, colors)
    for preset in state.presets.values():
        look = (bytes(preset.color).hex(), preset.kelvin, preset.effect, preset.palette, preset.speed, preset.intensity)
        things[Thing(Kind.PRESET, preset.name)] = tuple(map(str, look))
    for strip_id, _, blob in (picture.partition(":") for picture in state.storage.pictures):
        things[Thing(Kind.PAINTING, "", strip_id)] = (blob,)
    return things


def absent(contents: Contents, state: State, exported: Contents | None) -> Iterator[Thing]:
    """What a copy holds and the board doesn't use, or not with that value.

    `exported` is the board's own record. Without it, what the items don't show gets the benefit of the doubt.
    """
    shown = shown_things(state)
    for thing, value in contents.things.items():
        if thing.strip and thing.strip not in state.strips:
            there = False
        elif thing.kind is Kind.SETTING:
            there = is_set_to(state, state.strips[thing.strip], thing.name, value[0])
        elif thing.kind is Kind.REMOVED_ZONE:
            there = thing.name not in state.zones
        elif thing.kind in (Kind.PAINTING, Kind.UNKNOWN):
            # Not by value: a picture is stored anew for another length, or in another format.
            there = exported is None or thing in exported.things
        else:
            there = shown.get(thing) == value
        if not there:
            yield thing


def _is_allowed(contents: Contents, state: State, thing: Thing) -> bool:
    """As far as the items tell. The board has the last word."""
    strip, setting = state.strips[thing.strip], _SETTINGS.get(thing.name)
    value = contents.things[thing][0]
    if setting is None or (setting.feature and not state.has(setting.feature)):
        return False
    if thing.name == "chip":
        return value in state.chips
    if not (value.isascii() and value.isdigit() and len(value) < 10):
        return True
    if thing.name == "max_current_ma":
        return not strip.ceiling_ma or 0 < int(value) <= strip.ceiling_ma
    if thing.name == "skip":
        pixels = contents.things.get(thing._replace(name="pixels"), ("",))[0]
        return int(value) + (int(pixels) if pixels.isdecimal() and len(pixels) < 10 else 1) <= strip.max_pixels
    return thing.name != "pixels" or int(value) <= strip.max_pixels


def obstacle(contents: Contents, state: State, thing: Thing) -> Obstacle | None:
    """What rules a thing out, however empty the board is."""
    if thing.strip and thing.strip not in state.strips:
        return Obstacle.NO_STRIP
    if thing.kind is Kind.SETTING and not _is_allowed(contents, state, thing):
        return Obstacle.NOT_ALLOWED
    if thing.kind is Kind.ZONE:
        other = state.zones.get(thing.name)
        if thing.name in state.strips or (other and other.yaml and other.strip != thing.strip):
            return Obstacle.NOT_ALLOWED
    return None


def foreseen(contents: Contents, state: State) -> dict[Thing, Obstacle]:
    """What a restore won't be able to place."""
    found = {thing: why for thing in contents.things if (why := obstacle(contents, state, thing))}
    removed = {thing.name for thing in contents.of_kind(Kind.REMOVED_ZONE)}
    yaml_zones = {zone.id for zone in state.zones.values() if zone.yaml} - removed
    rooms = {
        Kind.ZONE: state.board.max_zones - len(yaml_zones),
        Kind.PRESET: state.board.max_presets,
        Kind.PALETTE: state.board.max_palettes,
    }
    for kind, room in rooms.items():
        things = [thing for thing in contents.of_kind(kind) if thing not in found]
        added = [thing for thing in things if kind is not Kind.ZONE or thing.name not in yaml_zones]
        found |= dict.fromkeys(added[max(room, 0) :], Obstacle.NO_ROOM)
    return found


def unplaced(contents: Contents, state: State, exported: Contents | None) -> dict[Thing, Obstacle]:
    """What a restore didn't place, by what the board has after it."""
    shown, found = shown_things(state), {}
    for thing in absent(contents, state, exported):
        lacks_room = thing.kind not in (Kind.SETTING, Kind.REMOVED_ZONE, Kind.UNKNOWN) and thing not in shown
        found[thing] = obstacle(contents, state, thing) or (Obstacle.NO_ROOM if lacks_room else Obstacle.NOT_ALLOWED)
    for thing in contents.of_kind(Kind.PAINTING):
        if thing.strip in state.storage.unsaved_pictures:
            found[thing] = Obstacle.NO_ROOM
    return found


def differences(new: Contents, old: Contents, state: State) -> tuple[list[Thing], list[Thing], list[Thing]]:
    """What restoring `new` over `old` adds, replaces and removes, as the user sees it.

    A record holds only what differs from the YAML. So what goes back to the YAML's value is replaced, not removed,
    and a zone of the YAML goes when its removal comes.
    """
    yaml_zones = {zone.id: zone.strip for zone in state.zones.values() if zone.yaml}
    gone_now, gone_then = ({thing.name for thing in each.of_kind(Kind.REMOVED_ZONE)} for each in (old, new))
    adds = [Thing(Kind.ZONE, zone) for zone in sorted(gone_now - gone_then - {t.name for t in new.of_kind(Kind.ZONE)})]
    removes = [Thing(Kind.ZONE, zone, strip) for zone, strip in yaml_zones.items() if zone in gone_then]
    replaces = []
    for thing in {**new.things, **old.things}:
        if thing.kind is Kind.REMOVED_ZONE or thing in removes or new.things.get(thing) == old.things.get(thing):
            continue
        is_of_yaml = thing.kind is Kind.SETTING or (thing.kind is Kind.ZONE and thing.name in yaml_zones)
        if thing not in old.things and not (is_of_yaml and thing.kind is Kind.ZONE):
            adds.append(thing)
        elif thing in new.things or (is_of_yaml and thing.strip in state.strips):
            replaces.append(thing)
        else:
            removes.append(thing)
    return adds, replaces, removes


def is_too_new(contents: Contents, state: State) -> bool:
    """The first firmware reads only the first format."""
    return contents.format > 1 and not state.has(BLOBS)
