"""The action that paints pixels."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import chain

import voluptuous as vol
from homeassistant.core import ServiceCall

from .. import shapes, values
from ..client.painting import WHITE_PAINT, has_white
from ..errors import refusal
from ..joined.runtime import JoinedRuntime
from ..light import PixelStripLight
from ..targets.lights import Targets
from ..targets.shaped import Layout, Surface, async_layouts, surfaces_of
from ..values.painted import Paint, White, kelvins_in, read_paint
from .action import Action, Command, Data
from .areas import MAX_CELLS, Area, Grid
from .fields import BRIGHTNESS, TRANSITION
from .painting import async_paint
from .strokes import Entry, Stroke, paint, strokes


def _background(value: object) -> Paint | None:
    return None if values.is_blank(value) else read_paint(value)


def _own_length(light: PixelStripLight, given: Sequence[Stroke]) -> int:
    """How many pixels the light has to paint. Refuses strokes that lie past them."""
    length = whole = light.board.length_of(light.light_id)
    if zone := light.board.zones.get(light.light_id):
        whole = zone.last - zone.first + 1
        if zone.layout == "mirrored":
            # It shows each of its pixels twice.
            length, whole = (length + 1) // 2, (whole + 1) // 2
    # A shortened strip may have cut a zone off. What was meant for all of the zone paints the part that is left.
    allowed = whole if any(stroke.first < length for stroke in given) else length
    if given and (farthest := max(stroke.last or stroke.first for stroke in given)) >= allowed:
        raise refusal("pixel_past_end", pixel=farthest, light=light.entity_id, last=length - 1)
    return length


def _grid(light: PixelStripLight, areas: Sequence[Area], layouts: Mapping[Surface, Layout]) -> Grid:
    """Refuses a light that has no columns and rows, and areas that lie outside them."""
    surfaces = surfaces_of(light)
    for each in surfaces:
        if not shapes.fits(*each):
            raise refusal("xy_shape_unfit", light=light.entity_id, needs=shapes.pixels_of(*each), length=each.length)
    found = {layouts[each] for each in surfaces if each in layouts}
    # A part that is away may be longer than those that are left.
    if [each.length for each in found] != [shapes.length_of(light.runtime, light.light_id)]:
        raise refusal("xy_parts_differ", light=light.entity_id)
    shape, length = found.pop()
    if shape.type in ("ring", "spiral"):
        raise refusal("xy_needs_rows", light=light.entity_id)
    grid, cells = Grid(shape, length), 0
    for columns, rows in (area.ranges(grid) for area in areas):
        if columns[-1] >= grid.width or rows[-1] >= grid.height:
            place = f"x: {columns[-1]}" if columns[-1] >= grid.width else f"y: {rows[-1]}"
            key = "xy_outside_line" if shape.type == "line" else "xy_outside"
            raise refusal(key, place=place, light=light.entity_id, width=grid.width, height=grid.height)
        cells += len(columns) * len(rows)
    if cells > MAX_CELLS:
        raise refusal("xy_too_many", count=cells, most=MAX_CELLS)
    return grid


async def _async_load(call: ServiceCall, lights: list[PixelStripLight]) -> Data:
    has_areas = any(isinstance(entry, Area) for entry in call.data.get("pixels", []))
    return {"layouts": await async_layouts(lights)} if has_areas else {}


def _prepare(light: PixelStripLight, data: Data) -> Command:
    given: list[Entry] = data.get("pixels", [])
    background: Paint | None = data.get("background")
    if not given and background is None:
        raise refusal("nothing_to_paint")
    length = _own_length(light, [entry for entry in given if isinstance(entry, Stroke)])
    areas = [entry for entry in given if isinstance(entry, Area)]
    grid = _grid(light, areas, data["layouts"]) if areas else None
    # The strokes of one entry share one list of colours, which may be long, so each list is read once.
    lists = {id(entry.colors): entry.colors for entry in given}
    paints = {background, *chain.from_iterable(lists.values())}
    kelvins = kelvins_in(paints)
    if kelvins or has_white(each for each in paints if not isinstance(each, White)):
        asked = f"painting with {min(kelvins)} K" if kelvins else "a white channel"
        light.runtime.home.client.require(WHITE_PAINT, asked)
    return partial(async_paint, light, paint(given, length, grid), background, data)


async def _async_get_ready(lights: list[PixelStripLight], data: Data) -> None:
    for light in lights:
        if isinstance(light.runtime, JoinedRuntime) and data.get("background") is None:
            await light.runtime.painter.async_get_ready()


SET_PIXELS = Action(
    {vol.Optional("pixels"): strokes, vol.Optional("background"): _background, **BRIGHTNESS, **TRANSITION},
    Targets.without_implied_zones,
    _prepare,
    _async_get_ready,
    load=_async_load,
)
