"""Saves what a plan holds. What a board refuses is noted in the plan, and the rest goes on."""

from collections.abc import Awaitable
from contextlib import suppress

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError

from .. import shapes
from ..client import Palette, RefusedError, Shape
from ..errors import async_text_of, message_of, translate_errors
from ..library import Kind, async_hand_over, async_make_room, async_save_playlist, async_share
from ..library.bodies import palettes_in
from ..light import PixelStripLight
from ..runtime import Runtime
from ..targets.lights import boards_of
from ..wled.notes import Note
from .plan import Entry, Plan, PlaylistToSave, PresetToSave


@translate_errors
async def _async_save_palette(keeper: Runtime, boards: list[Runtime], palette: Palette) -> None:
    await async_make_room(keeper, Kind.PALETTE, palette.label)
    await keeper.client.save_palette(palette.key, palette.label, palette.colors, positions=palette.positions)
    await async_share(keeper, boards, Kind.PALETTE, palette.label)


@translate_errors
async def _async_save_preset(keeper: Runtime, boards: list[Runtime], to_save: PresetToSave) -> None:
    preset, body = to_save
    await async_hand_over(keeper, palettes={preset.palette, *palettes_in(body)})
    await async_make_room(keeper, Kind.PRESET, preset.name, with_body=bool(body))
    await keeper.client.put_preset(preset, body)
    await async_share(keeper, boards, Kind.PRESET, preset.name)


async def _async_save_playlist(keeper: Runtime, entry: Entry, to_save: PlaylistToSave) -> None:
    """Without the steps whose presets the board has refused."""
    playlist, presets = to_save.playlist, keeper.offered.presets
    steps = [step for step in to_save.steps if step.entry.preset is None or step.entry.preset in presets]
    if missing := len(to_save.steps) - len(steps):
        entry.differences.append(Note("wled_steps_missing", {"count": missing}))
    await async_save_playlist(
        keeper, playlist.name, steps, shuffle=playlist.shuffle, end=playlist.end, transition_ms=playlist.transition_ms
    )


async def _async_try(hass: HomeAssistant, entry: Entry, saving: Awaitable[None]) -> None:
    try:
        await saving
    except ServiceValidationError as error:
        entry.give_up(Note("wled_refused", {"message": async_text_of(hass, message_of(error))}))


@translate_errors
async def async_carry_out(hass: HomeAssistant, light: PixelStripLight, plan: Plan) -> None:
    """Raises if a board goes away. Another import then saves the rest."""
    keeper, boards = plan.keeper, boards_of(light)
    for entry in plan.entries:
        if isinstance(entry.to_save, Palette):
            await _async_try(hass, entry, _async_save_palette(keeper, boards, entry.to_save))
        elif isinstance(entry.to_save, Shape):
            await _async_try(hass, entry, shapes.async_set_shape(light.runtime, light.light_id, entry.to_save))
    for board, zone in plan.zones:
        # A preset makes the zones that it lacks when it is played, or says why it can't.
        with suppress(RefusedError):
            await board.client.save_zone(
                zone.id, strip=zone.strip, name=zone.name, first=zone.first, last=zone.last, layout=zone.layout
            )
    plan.zones = [each for each in plan.zones if each.zone.id in each.board.state.zones]
    for entry in plan.presets:
        if isinstance(entry.to_save, PresetToSave):
            await _async_try(hass, entry, _async_save_preset(keeper, boards, entry.to_save))
    for entry in plan.presets:
        if isinstance(entry.to_save, PlaylistToSave):
            await _async_try(hass, entry, _async_save_playlist(keeper, entry, entry.to_save))
