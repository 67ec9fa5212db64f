"""What is visible of a light: its own look, or a stream or zones that cover it."""

from collections.abc import Iterable

from ..client import EFFECT_STREAM, EFFECT_ZONES, RULES, Effect, Zone
from ..light import PixelStripLight


def zones_over(entity: PixelStripLight) -> list[Zone]:
    """The lit zones that together hide all of a light. Empty if any of its pixels is visible."""
    board = entity.board
    own = board.zones.get(entity.light_id)
    first = own.first if own else 0
    end = first + board.length_of(entity.light_id)
    over = [
        zone
        for zone in board.zones_of(entity.strip.id)
        if board.lights[zone.id].on and zone.first < end and zone.last >= first and (not own or zone.order > own.order)
    ]
    for zone in sorted(over, key=lambda zone: zone.first):
        if zone.first <= first:
            first = max(first, zone.last + 1)
    return over if first >= end else []


def cover_of(entity: PixelStripLight) -> str:
    """`stream` or `zones` if that hides the light's own look, and otherwise empty."""
    board, light = entity.board, entity.light
    if light.cover:
        return light.cover
    # Firmware 0.1.0 reports only that a stream plays somewhere on the strip.
    if not board.has(RULES) and (meter := board.meters.get(entity.strip.id)) and meter.streaming:
        return EFFECT_STREAM
    return EFFECT_ZONES if light.on and (light.effect == EFFECT_ZONES or zones_over(entity)) else ""


def visible_effect(entity: PixelStripLight) -> Effect | None:
    """The light's effect, unless the light is off or covered."""
    return entity.board.effects.get(entity.light.effect) if entity.is_on and not cover_of(entity) else None


def shows_saved_entry(entity: PixelStripLight) -> bool:
    """Whether its preset or playlist is what is seen. That of a strip may be made of the zones that cover it."""
    light = entity.light
    return light.on and bool(light.entry) and light.entry in (light.playlist, light.preset)


def is_running(entity: PixelStripLight) -> bool:
    """Whether it shows an effect, or a playlist, whose present step may be a plain colour or zones."""
    return bool(visible_effect(entity) or (entity.light.playlist and shows_saved_entry(entity)))


def is_led_by(entity: PixelStripLight, others: Iterable[PixelStripLight]) -> bool:
    """Whether it is a zone that a playlist on one of `others`, its strip, has lit."""
    return any(
        other.runtime is entity.runtime
        and other.light_id == entity.strip.id != entity.light_id
        and other.light.playlist
        and other.light.preset
        and other.light.preset == entity.light.preset
        for other in others
    )


def without_led_zones(entities: list[PixelStripLight]) -> list[PixelStripLight]:
    return [entity for entity in entities if not is_led_by(entity, entities)]


def hides_color(entity: PixelStripLight) -> bool:
    """Whether its effect takes its colours from a palette, and not from the light's colour."""
    effect, palette = entity.board.effects.get(entity.light.effect), entity.light.palette
    return effect is not None and palette != "color" and (palette != "default" or bool(effect.palette))
