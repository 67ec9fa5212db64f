"""Gives a part its pixels back, and its board all of a painting that scrolls."""

from typing import TYPE_CHECKING

from ..client import Change, Membership
from ..clock import async_shared_us
from ..values import Rgbw
from .canvas import PAINTED, SCROLLING, stretch
from .fan_out import async_outcome
from .painting import async_mixed_by
from .parts import PlacedPart

if TYPE_CHECKING:
    from .runtime import JoinedRuntime


async def async_give_canvas(joined: "JoinedRuntime", part: PlacedPart) -> None:
    """For a part that shares its canvas with others."""
    pixels = await async_mixed_by(part, joined.painter.canvas.at(stretch(joined.length, part.slice.canvas)))
    lit = {index: pixel for index, pixel in enumerate(pixels) if any(pixel)}
    await part.board.client.paint_canvas(joined.key, part.slice.canvas, lit)


async def async_get_ready_to_scroll(joined: "JoinedRuntime") -> None:
    """So that a board's refusal comes before anything changes. Those that have it, or can gather it, are left out."""
    if joined.painter.is_known and not joined.is_yaml:
        parts = (part for part in joined.reachable if part.slice.canvas and not part.reported.has_canvas_painting)
        one_each = {(part.board, part.slice.canvas): part for part in parts}
        await async_outcome([joined.hass.async_create_task(async_give_canvas(joined, p)) for p in one_each.values()])


def _lacks_canvas(part: PlacedPart) -> bool:
    light = part.reported
    return light.effect == SCROLLING and bool(part.slice.canvas) and not light.has_canvas_painting


def _lacks_pixels(joined: "JoinedRuntime", part: PlacedPart) -> bool:
    """A preset brings its own, and painting would end a playlist."""
    return not (part.reported.preset or part.reported.playlist or joined.painter.holds_share(part))


class Repainting:
    """A `Mender`. It waits until the part is lit, since painting switches a light on."""

    def is_due(self, joined: "JoinedRuntime", part: PlacedPart) -> bool:
        light = part.reported
        if not part.shows_picture or light.effect not in PAINTED:
            return False
        return _lacks_canvas(part) or _lacks_pixels(joined, part) or not (joined.painter.is_known or light.playlist)

    async def async_mend(self, joined: "JoinedRuntime", part: PlacedPart) -> None:
        painter = joined.painter
        await painter.async_gather()
        if lacks_pixels := _lacks_pixels(joined, part):
            pixels = await async_mixed_by(part, painter.canvas.at(painter.shown_by(part)))
            differs = pixels != await part.board.client.painting(part.light_id)
            # Meanwhile it may have been given a look of its own.
            if _is_overtaken(joined, part) or part.board.state.lights.get(part.light_id) != part.reported:
                return
            if differs:
                await _async_paint(joined, part, pixels)
        if _is_overtaken(joined, part):
            return
        if lacks_pixels:
            painter.async_note_share(part)
        # A board that was away may still scroll an older painting.
        if _lacks_canvas(part) or (lacks_pixels and part.reported.effect == SCROLLING and part.slice.canvas):
            await async_give_canvas(joined, part)


def _is_overtaken(joined: "JoinedRuntime", part: PlacedPart) -> bool:
    """Whether the joined light has had a command since the part reported. It is asked again after that."""
    return joined.stamp != part.reported.stamp or joined.catching_up.awaits(part)


async def _async_paint(joined: "JoinedRuntime", part: PlacedPart, pixels: list[Rgbw]) -> None:
    client, light = part.board.client, part.reported
    place = Membership(joined.key, part.slice, light.stamp)
    scrolls = light.effect == SCROLLING
    # Painting stops the scrolling. Until that is set again, the part has a lower stamp, and so isn't the lead.
    meanwhile = Change(membership=place._replace(stamp=light.stamp - scrolls))
    await client.paint(part.light_id, dict(enumerate(pixels)), change=meanwhile)
    if scrolls and not _is_overtaken(joined, part):
        again = Change(at_us=async_shared_us(joined.hass), membership=place, follows=(light.beat, light.start_us))
        await client.set_light(part.light_id, effect=SCROLLING, change=again)
