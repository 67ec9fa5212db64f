"""An effect's source, compiled and drawn by the board's machine without being shown."""

import base64

import numpy as np

from custom_components.pixel_strip.compiler import compile_effect

_KEY = "draft_test"
_MOST_PIXELS, _MOST_FRAMES = 900, 60  # Of one `sample`.


class Draft:
    """The board holds one at a time."""

    def __init__(self, control, compiled):
        self.control = control
        self.compiled = compiled

    @classmethod
    async def of(cls, control, source):
        compiled = compile_effect(source)
        await control.send("draft", key=_KEY, program=base64.b64encode(compiled.program).decode())
        draft = cls(control, compiled)
        if compiled.entities:
            await draft.live(*(None for _ in compiled.entities))
        return draft

    async def live(self, *values):
        """None is the default."""
        millionths = ["" if value is None else round(value * 1e6) for value in values]
        await self.control.send("live", effect=_KEY, values=millionths)

    async def clip(self, pixels=60, frames=1, start_s=0, step_s=0.1, sliders=None, **fields):
        """By frame, pixel and channel, from 0 to 1."""
        if sliders:
            fields["sliders"] = ["" if value is None else round(value * 1000) for value in sliders]
        fields |= {"effect": _KEY, "pixels": pixels, "step_ms": round(step_s * 1000)}
        at_once, data = min(_MOST_FRAMES, _MOST_PIXELS // pixels), b""
        for first in range(0, frames, at_once):
            start_ms = round(start_s * 1000) + first * fields["step_ms"]
            _, line = await self.control.send(
                "sample", frames=min(at_once, frames - first), start_ms=start_ms, **fields
            )
            data += base64.b64decode(line.fields["pixels"])
        return np.frombuffer(data, np.uint8).reshape(frames, pixels, 3) / 255

    async def matrix_clip(self, side, frames=1, **fields):
        """By frame, row, column and channel."""
        clip = await self.clip(side**2, frames, type="matrix", width=side, height=side, serpentine=False, **fields)
        return clip.reshape(frames, side, side, 3)
