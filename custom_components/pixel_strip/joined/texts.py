"""Gives a part the joined light's lasting text, in step with the others, or ends one that it should not have."""

from dataclasses import replace
from typing import TYPE_CHECKING

from ..client import TEXT, Change, Light, LightFields, Membership
from ..client.texts import text_of
from ..clock import async_shared_us
from .look import START_TOLERANCE_US, without_white
from .parts import PlacedPart

if TYPE_CHECKING:
    from .runtime import JoinedRuntime


def _compared(light: Light) -> LightFields:
    """Strips with and without a white channel may report one colour differently."""
    return text_of(replace(light, text_color=light.text_color and without_white(light.text_color)))


def _wanted(joined: "JoinedRuntime") -> Light:
    return joined.waiting_text or joined.look_to_share().light


class Retexting:
    """A `Mender`. It waits until the part is lit, since a text switches a light on."""

    def is_due(self, joined: "JoinedRuntime", part: PlacedPart) -> bool:
        ours, theirs = _wanted(joined), part.reported
        if not ((ours.text or theirs.text) and part.shows_picture and part.board.state.has(TEXT)):
            return False
        if ours.text and not joined.shape_fits:
            return False
        is_timed = ours.text_start_us and theirs.text_start_us
        is_out_of_step = is_timed and abs(ours.text_start_us - theirs.text_start_us) > START_TOLERANCE_US
        return _compared(ours) != _compared(theirs) or bool(is_out_of_step)

    async def async_mend(self, joined: "JoinedRuntime", part: PlacedPart) -> None:
        stamp = joined.stamp
        await joined.house.shapes.async_settle(part.board)
        if joined.stamp != stamp or joined.catching_up.awaits(part):
            return
        light = _wanted(joined)
        fields: LightFields = {"text": ""}
        if light.text:
            fields = text_of(light) | {"text_start_us": light.text_start_us or None}
        change = Change(at_us=async_shared_us(joined.hass), membership=Membership(joined.key, part.slice, stamp))
        await part.board.client.set_light(part.light_id, change=change, **fields)
