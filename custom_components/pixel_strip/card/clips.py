"""Short clips of effects, made by a board's own engine and then cached."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable, Iterable
from dataclasses import dataclass

from lru import LRU

from ..client import AUTO_DIRECTION, Client, Color
from ..client.protocol.limits import MAX_REPLY_PIXELS
from ..client.protocol.shapes import Shape

PIXELS = 20
# One reply holds 900 pixels, so a clip takes two.
FRAMES_A_REQUEST = 45
REQUESTS = 2
FRAME_MS = 70
# A shape has more pixels, so its clip has fewer and longer frames, and takes at most this many requests.
MOST_SHAPED_REQUESTS = 4
SHAPED_FRAMES = 60
SHAPED_FRAME_MS = 100
# An effect that hardly moves in a clip's six seconds, such as a sunrise, is sped up by the first of these that helps.
SPEEDS = (1, 8, 120)
# The mean over all channels of the difference between their highest and lowest value, of 255.
LEAST_MOTION = 8
CACHED_CLIPS = 512

# Frames of three bytes a pixel.
type Clip = list[bytes]


@dataclass(frozen=True, slots=True)
class ClipSpec:
    effect: str
    palette: str
    color: Color | None  # None where it makes no difference, so that all lights share the clip.
    colors: tuple[Color, ...] = ()
    backdrop: Color | None = None
    reverse: bool = False
    direction: str = AUTO_DIRECTION
    shape: Shape | None = None  # None for a line.
    pixels: int = PIXELS
    sliders: tuple[int | None, ...] = ()


def picked(frame: bytes, pixels: Iterable[int]) -> bytes:
    return b"".join([frame[3 * at : 3 * at + 3] for at in pixels])


def on_screen(color: Color) -> Color:
    """Neither a screen nor an effect has a white channel."""
    return Color(*(min(255, channel + color.white) for channel in color.rgb))


class ClipCache:
    def __init__(self) -> None:
        self._clips: LRU[Hashable, Clip] = LRU(CACHED_CLIPS)
        self._board_locks: dict[str, asyncio.Lock] = {}

    async def get(self, client: Client, spec: ClipSpec) -> Clip:
        state = client.state
        # An edit of an own effect changes its item, but not the firmware's version.
        key = (state.board.version, spec, state.palettes.get(spec.palette), state.effects.get(spec.effect))
        if key not in self._clips:
            # One clip at a time, so that a live picture never waits behind more than one request.
            async with self._board_locks.setdefault(client.identity.mac, asyncio.Lock()):
                if key not in self._clips:
                    self._clips[key] = await render(client, spec)
        return self._clips[key]


async def render(client: Client, spec: ClipSpec) -> Clip:
    async def sample(frames: int, start_ms: int, step_ms: int) -> Clip:
        return await client.sample(
            spec.effect,
            palette=None if spec.colors else spec.palette,
            colors=spec.colors or None,
            backdrop=spec.backdrop,
            reverse=spec.reverse or None,
            color=spec.color,
            sliders=spec.sliders,
            shape=spec.shape,
            direction=None if spec.direction == AUTO_DIRECTION else spec.direction,
            pixels=spec.pixels,
            frames=frames,
            start_ms=start_ms,
            step_ms=step_ms,
        )

    effect = client.state.effects.get(spec.effect)
    if effect is None or "speed" not in effect.uses:
        return await sample(1, 0, 0)
    if spec.shape:
        return await _interleaved(sample, spec.pixels)
    for speed in SPEEDS:
        frames: Clip = []
        for _ in range(REQUESTS):
            frames += await sample(FRAMES_A_REQUEST, len(frames) * FRAME_MS * speed, FRAME_MS * speed)
        if _motion(frames) >= LEAST_MOTION:
            break
    return frames


async def _interleaved(sample: Callable[[int, int, int], Awaitable[Clip]], pixels: int) -> Clip:
    """Each request spans the whole clip, so the first alone tells whether it must be sped up."""
    count = min(MAX_REPLY_PIXELS // pixels, SHAPED_FRAMES)
    requests = min(-(-SHAPED_FRAMES // count), MOST_SHAPED_REQUESTS)
    for speed in SPEEDS:
        step_ms = SHAPED_FRAME_MS * speed
        replies = [await sample(count, 0, requests * step_ms)]
        if _motion(replies[0]) >= LEAST_MOTION:
            break
    replies += [await sample(count, number * step_ms, requests * step_ms) for number in range(1, requests)]
    return [frame for frames in zip(*replies, strict=True) for frame in frames]


def _motion(frames: Clip) -> float:
    return sum(max(values) - min(values) for values in zip(*frames, strict=True)) / len(frames[0])
