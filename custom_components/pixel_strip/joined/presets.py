"""Saves a joined light's look as one preset, which any light can play."""

from contextlib import suppress
from dataclasses import fields
from typing import TYPE_CHECKING

from homeassistant.exceptions import HomeAssistantError

from ..client import AUTO_DIRECTION, SHAPES, PixelStripError, Preset
from ..client.models import Look
from ..clock import async_shared_us
from ..errors import refusal
from ..library import Kind, async_send_in_turn, async_share, keeper_among
from .canvas import PAINTED
from .fan_out import async_outcome, catch_up
from .look import SharedLook
from .parts import PlacedPart
from .preset_body import write_body

if TYPE_CHECKING:
    from .runtime import JoinedRuntime


def _showing(joined: "JoinedRuntime", look: SharedLook) -> list[PlacedPart]:
    """The parts that have the look, the lead first."""
    parts = (part for part in joined.reachable if part.in_picture and look.agrees_with(SharedLook.of(part)))
    return sorted(parts, key=lambda part: part is not joined.lead)


def _has_zones_of(part: PlacedPart, preset: str) -> bool:
    state = part.board.state
    return any(state.lights[zone.id].preset == preset for zone in state.zones_of(part.light_id))


async def async_save_joined_preset(joined: "JoinedRuntime", name: str, *, with_brightness: bool) -> None:
    """One board keeps the original, and the others get replicas."""
    look, stamp = joined.look_to_share(), joined.stamp
    if not (parts := _showing(joined, look)):
        raise refusal("parts_have_own_looks", light=joined.house.entity_id_of(joined.ref))
    if (shown := look.light.preset) and any(_has_zones_of(part, shown) for part in parts):
        raise refusal("joined_shows_segments", light=joined.house.entity_id_of(joined.ref), preset=shown)
    # Only a board that shows the look is sure to have its palette.
    keeper = keeper_among([part.board for part in parts], Kind.PRESET, name)
    held = {field.name: getattr(look.light, field.name) for field in fields(Look)}
    held["palette"] = look.palette_on(keeper.state)
    if not keeper.state.has(SHAPES):
        held["direction"] = AUTO_DIRECTION
    preset = Preset(**held, name=name, brightness=look.light.brightness if with_brightness else 0)
    body = b""
    if preset.effect in PAINTED:
        body = write_body(joined.light_id, joined.definition.name, preset, await joined.painter.async_read())
    await keeper.client.put_preset(preset, body)
    await async_share(keeper, dict.fromkeys(part.board for part in joined.reachable), Kind.PRESET, name)
    if joined.stamp == stamp and not look.light.playlist:
        await _async_report(joined, look, name)


async def _async_report(joined: "JoinedRuntime", look: SharedLook, name: str) -> None:
    """Has the parts report the preset, as a strip does that has saved one. Nothing that is seen changes."""
    at_us = async_shared_us(joined.hass)
    parts = [part for part in _showing(joined, look) if not (part.reported.cover or joined.catching_up.awaits(part))]
    sends = [
        catch_up(joined, part, look, {"preset": name, "brightness": part.reported.brightness}, at_us) for part in parts
    ]
    tasks = async_send_in_turn(sends)
    joined.catching_up.async_hold(zip(parts, tasks, strict=True))
    # It is saved all the same.
    with suppress(PixelStripError, HomeAssistantError):
        await async_outcome(tasks)
