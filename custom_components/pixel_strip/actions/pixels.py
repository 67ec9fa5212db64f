"""The action that paints pixels."""

from collections.abc import Sequence
from functools import partial
from itertools import chain

import voluptuous as vol

from .. import values
from ..client import Change
from ..client.painting import WHITE_PAINT, has_white
from ..errors import refusal
from ..light import PixelStripLight
from ..targets.lights import Targets
from .action import Action, Command, Data
from .fields import BRIGHTNESS, TRANSITION, brightness_of
from .paints import Paint, White, read_paint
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
    client, transition_ms = light.runtime.client, data.get("transition")
    level = brightness_of(data)
    # The strokes of one entry share one list of colours, which may be long, so each list is read once.
    lists = {id(stroke.colors): stroke.colors for stroke in given}
    paints = {background, *chain.from_iterable(lists.values())}
    kelvins = {each.kelvin for each in paints if isinstance(each, White)}
    if kelvins or has_white(each for each in paints if not isinstance(each, White)):
        client.require(WHITE_PAINT, f"painting with {min(kelvins)} K" if kelvins else "a white channel")

    async def send(change: Change) -> None:
        whites = await client.whites(light.light_id, kelvins)
        fill = whites[background.kelvin] if isinstance(background, White) else background
        pixels = paint(given, length, whites)
        if level is not None and not light.is_on:
            # So that it doesn't come on at the brightness it had.
            await client.set_light(light.light_id, brightness=level)
        await client.paint(light.light_id, pixels, background=fill, transition_ms=transition_ms, change=change)
        if level is not None:
            # Without the effect, the board would apply a strip's brightness to its zones.
            await client.set_light(light.light_id, effect="picture", brightness=level, transition_ms=transition_ms)

    return partial(light.async_request, sender=send, on=True)


SET_PIXELS = Action(
    {vol.Optional("pixels"): strokes, vol.Optional("background"): _background, **BRIGHTNESS, **TRANSITION},
    Targets.without_implied_zones,
    _prepare,
)
