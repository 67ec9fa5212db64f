"""The action that paints pixels."""

from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from functools import partial
from itertools import chain

import voluptuous as vol

from .. import values
from ..client import Change, LightFields
from ..client.painting import WHITE_PAINT, has_white
from ..errors import refusal
from ..joined.canvas import PICTURE
from ..joined.parts import PlacedPart
from ..joined.runtime import JoinedRuntime
from ..light import PixelStripLight
from ..runtime import Runtime
from ..targets.lights import Targets
from ..values.painted import Paint, White, kelvins_in, mixed, read_paint
from .action import Action, Command, Data
from .fields import BRIGHTNESS, TRANSITION, brightness_of
from .strokes import Stroke, paint, strokes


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


def _prepare(light: PixelStripLight, data: Data) -> Command:
    given: list[Stroke] = data.get("pixels", [])
    background: Paint | None = data.get("background")
    if not given and background is None:
        raise refusal("nothing_to_paint")
    length = _own_length(light, given)
    # The strokes of one entry share one list of colours, which may be long, so each list is read once.
    lists = {id(stroke.colors): stroke.colors for stroke in given}
    paints = {background, *chain.from_iterable(lists.values())}
    kelvins = kelvins_in(paints)
    if kelvins or has_white(each for each in paints if not isinstance(each, White)):
        asked = f"painting with {min(kelvins)} K" if kelvins else "a white channel"
        light.runtime.home.client.require(WHITE_PAINT, asked)
    if isinstance(light.runtime, JoinedRuntime):
        return partial(_async_paint_joined, light, light.runtime, data)
    board, light_id = light.runtime, light.light_id

    async def send(change: Change) -> None:
        whites = await board.client.whites(light_id, kelvins)
        pixels = {index: mixed(pixel, whites) for index, pixel in paint(given, length).items()}
        async with _at_brightness(board, light_id, data):
            await board.client.paint(
                light_id,
                pixels,
                background=None if background is None else mixed(background, whites),
                transition_ms=data.get("transition"),
                change=change,
            )

    return partial(light.async_request, sender=send, on=True)


async def _async_paint_joined(light: PixelStripLight, joined: JoinedRuntime, data: Data) -> None:
    with joined.painter.stroke(paint(data.get("pixels", []), joined.length), data.get("background")) as stroke:

        async def send(part: PlacedPart, change: Change) -> None:
            async with _at_brightness(part.board, part.light_id, data, change):
                await stroke.async_send(part, change, data.get("transition"))

        await light.async_request(part_sender=send, on=True)


@asynccontextmanager
async def _at_brightness(
    board: Runtime, light_id: str, data: Data, change: Change | None = None
) -> AsyncIterator[None]:
    """Around the painting of a strip or zone. `change` keeps a part in its joined light's picture."""
    level, light = brightness_of(data), board.state.lights.get(light_id)
    if level is not None and light and not light.on:
        # So that it doesn't come on at the brightness it had.
        await board.client.set_light(light_id, brightness=level)
    yield
    if level is not None:
        # Without the effect, the board would apply a strip's brightness to its zones.
        fields: LightFields = {"effect": PICTURE, "brightness": level, "transition_ms": data.get("transition")}
        await board.client.set_light(light_id, change=change, **fields)


async def _async_get_ready(lights: list[PixelStripLight], data: Data) -> None:
    for light in lights:
        if isinstance(light.runtime, JoinedRuntime) and data.get("background") is None:
            await light.runtime.painter.async_get_ready()


SET_PIXELS = Action(
    {vol.Optional("pixels"): strokes, vol.Optional("background"): _background, **BRIGHTNESS, **TRANSITION},
    Targets.without_implied_zones,
    _prepare,
    _async_get_ready,
)
