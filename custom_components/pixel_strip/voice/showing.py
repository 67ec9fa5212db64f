"""What someone who looks at a light sees of it."""

from ..client import EFFECT_STREAM, EFFECT_ZONES, RULES, Effect, Zone
from ..light import PixelStripLight


def zones_over(entity: PixelStripLight) -> list[Zone]:
    """The lit zones that hide a light between them; none if any pixel of it is seen."""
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
    """`stream` or `zones` if that is seen in place of the light's own look."""
    board, light = entity.board, entity.light
    if light.cover:
        return light.cover
    # The first firmware tells only that a stream plays somewhere on the strip.
    if not board.has(RULES) and (meter := board.meters.get(entity.strip.id)) and meter.streaming:
        return EFFECT_STREAM
    return EFFECT_ZONES if light.on and (light.effect == EFFECT_ZONES or zones_over(entity)) else ""


def effect_of(entity: PixelStripLight) -> Effect | None:
    """The effect that is seen now."""
    return entity.board.effects.get(entity.light.effect) if entity.is_on and not cover_of(entity) else None


def look_of(entity: PixelStripLight) -> str:
    """The name of the light's own look, seen or not."""
    effect = entity.board.effects.get(entity.light.effect)
    plain = "its zones" if entity.light.effect == EFFECT_ZONES else "a plain colour"
    return entity.light.preset or (effect.label if effect else plain)


def hides_color(entity: PixelStripLight) -> bool:
    """Whether its effect draws from a palette, and not from the light's colour."""
    effect, palette = entity.board.effects.get(entity.light.effect), entity.light.palette
    return effect is not None and palette != "color" and (palette != "default" or bool(effect.palette))
