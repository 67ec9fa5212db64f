"""The clip for an entry of a light's effect list."""

from base64 import b64encode
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import voluptuous as vol
from homeassistant.util.hass_dict import HassKey

from ..client import AUTO_DIRECTION, SHAPES, Client, Color, Light, MenuEntry, Preset, find_menu_entry, find_preset
from ..client.protocol.shapes import Shape
from ..const import DOMAIN
from ..library import Kind, async_steps_of
from ..library.delivery import reachable
from ..library.edits import find_holding
from .clips import FRAME_MS, PIXELS, SHAPED_FRAME_MS, Clip, ClipCache, ClipSpec, on_screen, picked
from .composing import PAINTED, SCROLLING, Part, painted_clip, read_parts, stacked
from .geometry import async_drawn, geometry_of
from .lookups import async_painting_of
from .miniature import miniature_of
from .shaped_clips import scrolling, still, under_zones
from .target import Message, Target, light_command

THUMBNAILS: HassKey[ClipCache] = HassKey(f"{DOMAIN}_thumbnails")


@dataclass(frozen=True, slots=True)
class Subject:
    """What a clip shows, and the board that samples it. The first part is the light, and the others are its zones."""

    client: Client
    parts: Sequence[Part]


def _subject(client: Client, spec: ClipSpec, painting: Sequence[Color] = ()) -> Subject:
    return Subject(client, [Part(on=True, first=0, length=PIXELS, layout="plain", spec=spec, painting=list(painting))])


def _spec_of(look: Light | Preset) -> ClipSpec:
    spec = ClipSpec(look.effect, look.palette, look.color, look.colors, look.backdrop, look.reverse, look.direction)
    return replace(spec, sliders=look.sliders)


def _is_painted(part: Part) -> bool:
    return part.spec.effect in PAINTED and any(map(any, part.painting))


async def _sampled(target: Target, client: Client, spec: ClipSpec) -> Clip:
    state = client.state
    # A preset's body may name a palette that has since been deleted.
    palette = spec.palette if spec.palette in state.palettes else "default"
    effect = state.effects.get(spec.effect)
    colorless = effect and (spec.colors or (effect.palette if palette == "default" else palette) not in ("", "color"))
    colorless = colorless and effect and "color" not in effect.uses
    color = None if colorless or spec.color is None else on_screen(spec.color)
    cache = target.runtime.hass.data.setdefault(THUMBNAILS, ClipCache())
    return await cache.get(client, replace(spec, palette=palette, color=color))


async def _line_layers(target: Target, client: Client, parts: Sequence[Part]) -> list[tuple[Part, Clip]]:
    async def clip_of(part: Part) -> Clip:
        if _is_painted(part):
            return painted_clip(part.painting, part.spec)
        return await _sampled(target, client, replace(part.spec, direction=AUTO_DIRECTION))

    return [(part, await clip_of(part)) for part in parts if part.on]


async def _shaped_clip(target: Target, subject: Subject, shape: Shape, length: int) -> tuple[Clip, Message]:
    """Returns its geometry too."""
    light, *zones = subject.parts
    if light.on and _is_painted(light) and light.spec.effect != SCROLLING and not zones:
        # One frame that no board has to sample can afford every pixel.
        return [still(light.painting, length)], geometry_of(shape, length)
    miniature = await target.runtime.hass.async_add_executor_job(miniature_of, shape, length)
    base: Clip | None = None
    if light.on and _is_painted(light):
        frame = picked(still(light.painting, length), miniature.sources)
        base = scrolling(frame, miniature, light.spec) if light.spec.effect == SCROLLING else [frame]
    elif light.on:
        spec = replace(light.spec, shape=miniature.shape, pixels=miniature.length)
        base = [picked(frame, miniature.sampled) for frame in await _sampled(target, subject.client, spec)]
    if base and not zones:
        return base, miniature.geometry
    shares = [(source + 0.5) / length for source in miniature.sources]
    layers = await _line_layers(target, subject.client, zones)
    return under_zones(base, layers, shares, light.length), miniature.geometry


async def _effect_subject(target: Target, effect: str) -> Subject:
    """The light's own effect has its tuning."""
    runtime = target.runtime.home
    client = runtime.client
    if effect not in runtime.state.effects and (own := runtime.offered.effects.get(effect)):
        # Nothing is handed over just to be looked at.
        client = reachable(runtime.library, find_holding(runtime, Kind.EFFECT, own.label)).shelf.client
    light = target.runtime.state.lights[target.light]
    if effect != light.effect:
        return _subject(client, ClipSpec(effect, "default", light.color))
    painting = [Color(*pixel) for pixel in await async_painting_of(target)] if effect == SCROLLING else []
    return _subject(client, _spec_of(light), painting)


async def _preset_subject(target: Target, name: str) -> Subject:
    runtime = target.runtime.home
    preset = runtime.offered.presets[name]
    lacks_effect = preset.effect in runtime.offered.effects.keys() - runtime.state.effects.keys()
    if not preset.blob and preset.palette in runtime.state.palettes and not lacks_effect:
        return _subject(runtime.client, _spec_of(preset))
    # A board that has the preset has its palettes and effects too, so nothing is handed over just to be looked at.
    holding = find_holding(runtime, Kind.PRESET, name)
    if holding.shelf is not runtime.shelf:
        holding = reachable(runtime.library, holding)
    client, preset = holding.shelf.client, cast("Preset", holding.item)
    parts = read_parts(await runtime.library.bodies.async_get(holding.shelf, preset.blob))
    return Subject(client, parts) if parts else _subject(client, _spec_of(preset))


async def _entry_subject(target: Target, entry: MenuEntry) -> Subject:
    if entry.playlist is not None:
        entry = (await async_steps_of(target.runtime.home, entry.playlist))[0].entry
    if entry.preset is not None:
        return await _preset_subject(target, find_preset(target.runtime.offered, entry.preset))
    return await _effect_subject(target, str(entry.effect))


@light_command("thumbnail", {vol.Required("effect"): str, vol.Optional("shaped", default=False): bool})
async def thumbnail(target: Target, message: Message) -> None:
    """`effect` is an entry of the light's effect list. A playlist is shown by its first step."""
    subject = await _entry_subject(target, find_menu_entry(target.runtime.offered, message["effect"]))
    # A preset may be on a board whose firmware samples only lines.
    if message["shaped"] and subject.client.state.has(SHAPES) and (drawn := await async_drawn(target)):
        clip, geometry = await _shaped_clip(target, subject, *drawn)
        result = {"frame_ms": SHAPED_FRAME_MS, "geometry": geometry}
    else:
        clip = stacked(await _line_layers(target, subject.client, subject.parts), subject.parts[0].length)
        result = {"frame_ms": FRAME_MS}
    frames = b64encode(b"".join(clip)).decode()
    target.connection.send_result(message["id"], {"pixels": len(clip[0]) // 3, "frames": frames, **result})
