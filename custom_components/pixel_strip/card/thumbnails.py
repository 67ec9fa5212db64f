"""Short clips of effects and presets, made by a board's own engine and then kept."""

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
KEPT = 512


@dataclass(frozen=True, slots=True)
class Subject:
    effect: str
    palette: str
    color: Color | None  # None where it makes no difference, so that all lights share the clip.


class ThumbnailCache:
    def __init__(self) -> None:
        self._kept: LRU[Hashable, bytes] = LRU(KEPT)
        self._turns: dict[str, asyncio.Lock] = {}

    async def get(self, client: Client, subject: Subject) -> bytes:
        state = client.state
        key = (state.board.version, subject, state.palettes.get(subject.palette))
        if key not in self._kept:
            # One clip at a time, so that a live picture never waits behind more than one request.
            async with self._turns.setdefault(client.identity.mac, asyncio.Lock()):
                if key not in self._kept:
                    self._kept[key] = await _render(client, subject)
        return self._kept[key]


THUMBNAILS: HassKey[ThumbnailCache] = HassKey(f"{DOMAIN}_thumbnails")


async def _render(client: Client, subject: Subject) -> bytes:
    async def sample(frames: int, start_ms: int, step_ms: int) -> list[bytes]:
        return await client.sample(
            subject.effect,
            palette=subject.palette,
            color=subject.color,
            pixels=PIXELS,
            frames=frames,
            start_ms=start_ms,
            step_ms=step_ms,
        )

    effect = client.state.effects.get(subject.effect)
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


def _subject(state: State, light: str, name: str) -> Subject:
    look = find_menu_entry(state, name)
    if look.preset is not None:
        preset = state.presets[look.preset]
        key, palette, color = preset.effect, preset.palette, preset.color
    else:
        key, palette, color = str(look.effect), "default", state.lights[light].color
    effect = state.effects.get(key)
    if effect and (effect.palette if palette == "default" else palette) not in ("", "color"):
        return Subject(key, palette, None)
    # Effects have no white channel.
    return Subject(key, palette, Color(*(min(255, channel + color.white) for channel in color.rgb)))


@light_command("thumbnail", {vol.Required("effect"): str})
async def thumbnail(target: Target, message: Message) -> None:
    """`effect` is an entry of the light's effect list, so it may be a preset."""
    runtime = target.runtime
    cache = runtime.hass.data.setdefault(THUMBNAILS, ThumbnailCache())
    clip = await cache.get(runtime.client, _subject(runtime.state, target.light, message["effect"]))
    result = {"pixels": PIXELS, "frame_ms": FRAME_MS, "frames": b64encode(clip).decode()}
    target.connection.send_result(message["id"], result)
