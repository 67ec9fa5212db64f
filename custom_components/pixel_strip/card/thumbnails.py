"""Short clips of effects and presets, made by a board's own engine and then cached."""

import asyncio
from base64 import b64encode
from collections.abc import Hashable
from dataclasses import dataclass

import voluptuous as vol
from homeassistant.util.hass_dict import HassKey
from lru import LRU

from ..client import Client, Color, State, find_menu_entry
from ..const import DOMAIN
from .target import Message, Target, light_command

PIXELS = 20
# One reply holds 900 pixels, so a clip takes two.
FRAMES_A_REQUEST = 45
REQUESTS = 2
FRAME_MS = 70
# An effect that hardly moves in a clip's six seconds, such as a sunrise, is sped up by the first of these that helps.
SPEEDS = (1, 8, 120)
# The mean over all channels of the difference between their highest and lowest value, of 255.
LEAST_MOTION = 8
CACHED_CLIPS = 512


@dataclass(frozen=True, slots=True)
class ClipSpec:
    effect: str
    palette: str
    color: Color | None  # None where it makes no difference, so that all lights share the clip.


class ThumbnailCache:
    def __init__(self) -> None:
        self._clips: LRU[Hashable, bytes] = LRU(CACHED_CLIPS)
        self._board_locks: dict[str, asyncio.Lock] = {}

    async def get(self, client: Client, spec: ClipSpec) -> bytes:
        state = client.state
        key = (state.board.version, spec, state.palettes.get(spec.palette))
        if key not in self._clips:
            # One clip at a time, so that a live picture never waits behind more than one request.
            async with self._board_locks.setdefault(client.identity.mac, asyncio.Lock()):
                if key not in self._clips:
                    self._clips[key] = await _render(client, spec)
        return self._clips[key]


THUMBNAILS: HassKey[ThumbnailCache] = HassKey(f"{DOMAIN}_thumbnails")


async def _render(client: Client, spec: ClipSpec) -> bytes:
    async def sample(frames: int, start_ms: int, step_ms: int) -> list[bytes]:
        return await client.sample(
            spec.effect,
            palette=spec.palette,
            color=spec.color,
            pixels=PIXELS,
            frames=frames,
            start_ms=start_ms,
            step_ms=step_ms,
        )

    effect = client.state.effects.get(spec.effect)
    if effect is None or "speed" not in effect.uses:
        return (await sample(1, 0, 0))[0]
    for speed in SPEEDS:
        frames: list[bytes] = []
        for _ in range(REQUESTS):
            frames += await sample(FRAMES_A_REQUEST, len(frames) * FRAME_MS * speed, FRAME_MS * speed)
        if _motion(frames) >= LEAST_MOTION:
            break
    return b"".join(frames)


def _motion(frames: list[bytes]) -> float:
    return sum(max(values) - min(values) for values in zip(*frames, strict=True)) / len(frames[0])


def _clip_spec(state: State, light: str, name: str) -> ClipSpec:
    entry = find_menu_entry(state, name)
    if entry.preset is not None:
        preset = state.presets[entry.preset]
        key, palette, color = preset.effect, preset.palette, preset.color
    else:
        key, palette, color = str(entry.effect), "default", state.lights[light].color
    effect = state.effects.get(key)
    if effect and (effect.palette if palette == "default" else palette) not in ("", "color"):
        return ClipSpec(key, palette, None)
    # Effects have no white channel.
    return ClipSpec(key, palette, Color(*(min(255, channel + color.white) for channel in color.rgb)))


@light_command("thumbnail", {vol.Required("effect"): str})
async def thumbnail(target: Target, message: Message) -> None:
    """`effect` is an entry of the light's effect list, so it may be a preset."""
    runtime = target.runtime
    cache = runtime.hass.data.setdefault(THUMBNAILS, ThumbnailCache())
    clip = await cache.get(runtime.client, _clip_spec(runtime.state, target.light, message["effect"]))
    result = {"pixels": PIXELS, "frame_ms": FRAME_MS, "frames": b64encode(clip).decode()}
    target.connection.send_result(message["id"], result)
