"""The clip for an entry of a light's effect list."""

from base64 import b64encode
from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import voluptuous as vol
from homeassistant.util.hass_dict import HassKey

from ..client import Client, Color, Light, MenuEntry, Preset, find_menu_entry, find_preset
from ..const import DOMAIN
from ..library import Kind, async_steps_of
from ..library.delivery import reachable
from ..library.edits import find_holding
from .clips import FRAME_MS, PIXELS, Clip, ClipCache, ClipSpec, on_screen
from .composing import PAINTED, SCROLLING, painted_clip, read_parts, stacked
from .lookups import async_painting_of
from .target import Message, Target, light_command

THUMBNAILS: HassKey[ClipCache] = HassKey(f"{DOMAIN}_thumbnails")


def _spec_of(look: Light | Preset) -> ClipSpec:
    return ClipSpec(look.effect, look.palette, look.color, look.colors, look.backdrop, look.reverse)


async def _look_clip(target: Target, client: Client, spec: ClipSpec, painting: Sequence[Color] = ()) -> Clip:
    if spec.effect in PAINTED and any(map(any, painting)):
        return painted_clip(painting, spec)
    state = client.state
    # A preset's body may name a palette that has since been deleted.
    palette = spec.palette if spec.palette in state.palettes else "default"
    effect = state.effects.get(spec.effect)
    colorless = effect and (spec.colors or (effect.palette if palette == "default" else palette) not in ("", "color"))
    color = None if colorless or spec.color is None else on_screen(spec.color)
    cache = target.runtime.hass.data.setdefault(THUMBNAILS, ClipCache())
    return await cache.get(client, replace(spec, palette=palette, color=color))


async def _effect_clip(target: Target, effect: str) -> Clip:
    """The light's own effect has its tuning."""
    client = target.runtime.home.client
    light = target.runtime.state.lights[target.light]
    if effect != light.effect:
        return await _look_clip(target, client, ClipSpec(effect, "default", light.color))
    painting = [Color(*pixel) for pixel in await async_painting_of(target)] if effect == SCROLLING else []
    return await _look_clip(target, client, _spec_of(light), painting)


async def _preset_clip(target: Target, name: str) -> Clip:
    runtime = target.runtime.home
    preset = runtime.offered.presets[name]
    if not preset.blob and preset.palette in runtime.state.palettes:
        return await _look_clip(target, runtime.client, _spec_of(preset))
    # A board that has the preset has its palettes too, so nothing is handed over just to be looked at.
    holding = find_holding(runtime, Kind.PRESET, name)
    if holding.shelf is not runtime.shelf:
        holding = reachable(runtime.library, holding)
    client, preset = holding.shelf.client, cast("Preset", holding.item)
    parts = read_parts(await runtime.library.bodies.async_get(holding.shelf, preset.blob))
    if not parts:
        return await _look_clip(target, client, _spec_of(preset))
    layers = [(part, await _look_clip(target, client, part.spec, part.painting)) for part in parts if part.on]
    return stacked(layers, parts[0].length)


async def _entry_clip(target: Target, entry: MenuEntry) -> Clip:
    if entry.playlist is not None:
        entry = (await async_steps_of(target.runtime.home, entry.playlist))[0].entry
    if entry.preset is not None:
        return await _preset_clip(target, find_preset(target.runtime.offered, entry.preset))
    return await _effect_clip(target, str(entry.effect))


@light_command("thumbnail", {vol.Required("effect"): str})
async def thumbnail(target: Target, message: Message) -> None:
    """`effect` is an entry of the light's effect list. A playlist is shown by its first step."""
    clip = await _entry_clip(target, find_menu_entry(target.runtime.offered, message["effect"]))
    result = {"pixels": PIXELS, "frame_ms": FRAME_MS, "frames": b64encode(b"".join(clip)).decode()}
    target.connection.send_result(message["id"], result)
