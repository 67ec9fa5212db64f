"""The shapes of a board's strips, zones and joined lights, checked against their lights and the board's limits."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import esphome.config_validation as cv
from esphome.const import CONF_ID

from ..const import CONF_JOINED, CONF_LAYOUT, CONF_SHAPE, CONF_ZONES
from ..protocol.limits import MAX_MAPS, MAX_SHAPES
from ..protocol.shape_input import ShapeError, check_length, read_shape
from ..protocol.shapes import LINE, Shape
from .joined import Part, joined_lights
from .plan import KeyPath, Plan


class ShapedLight(NamedTuple):
    """A light that is not a line."""

    id: str
    shape: Shape
    path: KeyPath
    length: int
    counting: str
    """How that length comes about, if it isn't plain."""
    alike: bool


def _lights(plan: Plan) -> Iterator[tuple[Mapping[str, Any], KeyPath, int, str, bool]]:
    for strip in plan.strips:
        yield strip.config, strip.path(), Part(strip, None).length(), "", False
        for index, zone in enumerate(strip.lights[1:]):
            counting = (
                "A mirrored zone counts half" if zone[CONF_LAYOUT] == "mirrored" else "'from' and 'to' both count"
            )
            yield zone, strip.path(CONF_ZONES, index), Part(strip, zone).length(), counting, False
    for index, joined in enumerate(joined_lights(plan)):
        spaced = joined.space_after or any(part.space_before for part in joined.parts)
        counting = "Its spaces count too" if spaced else ""
        yield plan.config[CONF_JOINED][index], [CONF_JOINED, index], joined.length(), counting, joined.alike


def shaped_lights(plan: Plan) -> list[ShapedLight]:
    """Return them in the YAML's order. The plan must have passed its checks."""
    return [
        ShapedLight(entry[CONF_ID], shape, [*path, CONF_SHAPE], length, counting, alike)
        for entry, path, length, counting, alike in _lights(plan)
        if CONF_SHAPE in entry and (shape := read_shape(entry[CONF_SHAPE])) != LINE
    ]


def shape_errors(plan: Plan) -> Iterator[cv.Invalid]:
    """Yield what is wrong with the shapes of a plan that has passed its other checks."""
    lights = shaped_lights(plan)
    for light in lights:
        if light.alike:
            message = "With 'mode: alike' each part shows the whole picture in its own shape: give the parts theirs"
            yield cv.Invalid(message, light.path)
            continue
        try:
            check_length(light.shape, light.length)
        except ShapeError as error:
            yield cv.Invalid(f"{error} {light.counting}".strip(), light.path)
    maps = [light for light in lights if light.shape.type == "map"]
    for what, held, most in (("shapes", lights, MAX_SHAPES), ("maps", maps, MAX_MAPS)):
        if len(held) > most:
            yield cv.Invalid(f"A board holds {most} {what}, and this one has {len(held)}", held[most].path)
