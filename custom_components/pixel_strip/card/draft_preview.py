"""A draft's live preview: short clips from the board's own engine, each sent just before the last one ends."""

import asyncio
from base64 import b64encode
from collections.abc import Callable
from contextlib import suppress
from math import ceil

from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError

from ..client import LINE, PixelStripError
from ..client.protocol.limits import MAX_REPLY_PIXELS
from ..const import LOGGER
from ..drafts.draft import Draft
from ..library import async_hand_over
from ..shapes import length_of
from .clips import Clip, on_screen, picked
from .draft_stage import Stage, stage_of
from .geometry import async_drawn, drawn_version
from .target import Message, Target

FRAME_MS = 40
MOST_FRAMES = 10
# So that the card has the next clip in time, whatever the network does.
LEAD_S = 0.25
# A clip is at least this long, which bounds the requests a second. With few frames in a reply, each lasts longer.
LEAST_CLIP_MS = 80
# However quickly a slider moves, the board is left alone for this long after each request.
LEAST_REST_S = 0.03
RETRY_S = 0.5
# The protocol's `start_ms` has 31 bits.
_TIME_WRAP_MS = 2**31


def pace_of(speed: int) -> float:
    """As the engine's `rate_of`."""
    return float(2 ** ((speed - 50) * 3 / 50))


class Preview:
    def __init__(self, target: Target, draft: Draft, send: Callable[[Message], None]) -> None:
        self.version = 0
        self._target = target
        self._draft = draft
        self._send = send
        self._loop = target.runtime.hass.loop
        self._changed = asyncio.Event()
        # The effect's time was `_effect_s` at the loop's time `_since`, and has had this pace since.
        self._effect_s, self._since, self._pace = 0.0, self._loop.time(), 1.0
        self._sent_version = 0
        self._sent_until = 0.0  # When the last clip will have been played.
        self._took_s = 0.0
        self._stage: tuple[object, Stage] | None = None
        self._stop_watching = target.runtime.async_watch(self._setting, self.async_restart)
        self._task = target.runtime.entry.async_create_background_task(target.runtime.hass, self._run(), "preview")

    @callback
    def async_restart(self) -> None:
        """The clips that were sent are out of date. The effect's time runs on."""
        now = self._loop.time()
        self._effect_s, self._since, self._pace = self._time_at(now), now, pace_of(self._draft.tuning.speed)
        self.version += 1
        self._changed.set()

    @callback
    def async_stop(self) -> None:
        self._stop_watching()
        self._task.cancel()

    def _time_at(self, moment: float) -> float:
        return self._effect_s + (moment - self._since) * self._pace

    def _arrangement(self) -> object:
        return drawn_version(self._target), length_of(self._target.runtime, self._target.light)

    def _setting(self) -> object:
        """All that the picture depends on, beside the draft and its live values."""
        runtime = self._target.runtime
        light, palettes = runtime.state.lights.get(self._target.light), runtime.offered.palettes
        return runtime.available, self._arrangement(), light and light.color, palettes

    async def _run(self) -> None:
        wait_s: float | None = None
        while True:
            with suppress(TimeoutError):
                async with asyncio.timeout(wait_s):
                    await self._changed.wait()
            self._changed.clear()
            try:
                is_moving = await self._async_next_clip()
            except (PixelStripError, HomeAssistantError) as error:
                LOGGER.debug("No preview on %s: %s", self._target.entity_id, error)
                wait_s = RETRY_S
                continue
            # As long as the request took, so that a dear program leaves the board half of its time.
            await asyncio.sleep(max(self._took_s, LEAST_REST_S))
            wait_s = self._sent_until - LEAD_S - self._loop.time() if is_moving else None

    async def _async_next_clip(self) -> bool:
        """Returns whether another is to follow."""
        if self._draft.compiled is None or not (stage := await self._async_stage()):
            return False
        board = self._target.runtime.home
        await async_hand_over(board, palettes=[self._draft.tuning.palette_on(board.offered)])
        await board.live.async_deliver(self._draft.key)
        effect = board.state.effects.get(self._draft.key)
        is_moving = effect is None or "speed" in effect.uses
        frames = min(MAX_REPLY_PIXELS // stage.length, MOST_FRAMES) if is_moving else 1
        frame_ms = max(FRAME_MS, ceil(max(LEAST_CLIP_MS, 2000 * min(self._took_s, 1)) / frames))

        version, began = self.version, self._loop.time()
        is_first = version != self._sent_version
        start = began if is_first else max(began, self._sent_until)
        clip = await self._async_sample(stage, frames, start, frame_ms)
        self._took_s = self._loop.time() - began
        self._sent_version, self._sent_until = version, start + frames * frame_ms / 1000
        clip = [picked(frame, stage.picks) for frame in clip] if stage.picks else clip
        event = {"version": version, "frames": b64encode(b"".join(clip)).decode(), "pixels": len(clip[0]) // 3}
        self._send({**event, "frame_ms": frame_ms, **({"geometry": stage.geometry} if is_first else {})})
        return is_moving

    async def _async_stage(self) -> Stage | None:
        """None for a light without pixels."""
        arrangement, length = self._arrangement(), length_of(self._target.runtime, self._target.light)
        if not length:
            return None
        if self._stage is None or self._stage[0] != arrangement:
            drawn = await async_drawn(self._target) or (LINE, length)
            self._stage = arrangement, await self._target.runtime.hass.async_add_executor_job(stage_of, *drawn)
        return self._stage[1]

    async def _async_sample(self, stage: Stage, frames: int, start: float, frame_ms: int) -> Clip:
        runtime, tuning, compiled = self._target.runtime, self._draft.tuning, self._draft.compiled
        light = runtime.state.lights.get(self._target.light)
        return await runtime.home.client.sample(
            self._draft.key,
            palette=tuning.palette_on(runtime.home.state),
            sliders=tuning.thousandths(compiled.sliders if compiled else ()),
            intensity=tuning.intensity,
            color=on_screen(light.color) if light else None,
            shape=stage.shape,
            pixels=stage.length,
            frames=frames,
            start_ms=round(self._time_at(start) * 1000) % _TIME_WRAP_MS,
            step_ms=round(frame_ms * self._pace),
        )
