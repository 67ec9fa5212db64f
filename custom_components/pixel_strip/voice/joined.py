"""Tells which lights lie within a joined light, so that a request and its answer name each LED once."""

from collections.abc import Iterable

from homeassistant.core import HomeAssistant, callback

from ..joined.definition import Ref
from ..joined.parts import PlacedPart
from ..joined.runtime import JoinedRuntime
from ..light import PixelStripLight
from ..targets.lights import async_loaded_lights


def _parts_of(light: PixelStripLight) -> tuple[PlacedPart, ...]:
    return light.runtime.parts if isinstance(light.runtime, JoinedRuntime) else ()


def _refs_of(light: PixelStripLight) -> set[Ref]:
    return {part.ref for part in _parts_of(light)} or {Ref(light.runtime.mac, light.light_id)}


def is_within(light: PixelStripLight, other: PixelStripLight) -> bool:
    """Whether `other` is a joined light, and `light` one of its parts, or joined from some of them."""
    return bool(_parts_of(other)) and _refs_of(light) < _refs_of(other)


def is_in_picture_of(light: PixelStripLight, other: PixelStripLight) -> bool:
    return any(part.in_picture and {part.ref} == _refs_of(light) for part in _parts_of(other))


def outermost(lights: Iterable[PixelStripLight]) -> list[PixelStripLight]:
    """Without those that a command to one of the others reaches anyway."""
    lights = list(lights)
    joined = [light for light in lights if _parts_of(light)]
    return [light for light in lights if not any(is_within(light, other) for other in joined)]


@callback
def async_outermost_ids(hass: HomeAssistant, entity_ids: list[str]) -> list[str]:
    loaded = async_loaded_lights(hass)
    kept = set(outermost(loaded[key] for key in entity_ids if key in loaded))
    return [key for key in entity_ids if key not in loaded or loaded[key] in kept]
