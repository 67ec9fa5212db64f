"""Sends pixels to a light's painting, at the call's brightness and with its transition."""

from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager

from ..client import Change, LightFields
from ..joined.canvas import PICTURE
from ..joined.definition import Ref
from ..joined.parts import PlacedPart
from ..joined.runtime import JoinedRuntime
from ..light import PixelStripLight
from ..runtime import Runtime
from ..values.painted import Paint, Unmixed, kelvins_in, mixed
from .action import Data
from .fields import brightness_of

type Pixels = Mapping[int, Unmixed]


async def async_paint(
    light: PixelStripLight,
    pixels: Pixels,
    background: Paint | None,
    data: Data,
    own: Mapping[Ref, Pixels] | None = None,
) -> None:
    """`own` is for the parts of an `alike` joined light that take other pixels than their share of `pixels`."""

    async def send(board: Runtime, light_id: str, pixels: Pixels, change: Change) -> None:
        whites = await board.client.whites(light_id, kelvins_in([background, *pixels.values()]))
        await board.client.paint(
            light_id,
            {index: mixed(pixel, whites) for index, pixel in pixels.items()},
            background=None if background is None else mixed(background, whites),
            transition_ms=data.get("transition"),
            change=change,
        )

    if not isinstance(joined := light.runtime, JoinedRuntime):
        board = joined

        async def send_all(change: Change) -> None:
            async with _at_brightness(board, light.light_id, data):
                await send(board, light.light_id, pixels, change)

        await light.async_request(sender=send_all, on=True)
        return

    with joined.painter.stroke(pixels, background) as stroke:

        async def send_part(part: PlacedPart, change: Change) -> None:
            async with _at_brightness(part.board, part.light_id, data, change):
                if own and (others := own.get(part.ref)):
                    await send(part.board, part.light_id, others, change)
                    joined.painter.async_note_share(part)
                else:
                    await stroke.async_send(part, change, data.get("transition"))

        await light.async_request(part_sender=send_part, on=True)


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
