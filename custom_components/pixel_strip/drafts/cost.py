"""What an effect would cost the slowest board that Pixel Strip runs on."""

from collections import Counter
from typing import NamedTuple

from ..changes.request import Target
from ..compiler import Compiled
from ..runtime import Runtime

# An ESP32-C3 at 160 MHz, at one cycle an instruction.
INSTRUCTIONS_A_MS = 160_000
# A board makes at most 100 pictures a second.
LEAST_FRAME_MS = 10.0


class Cost(NamedTuple):
    ms: float  # The program's share of a frame, on the board with the most of the light's pixels.
    frame_ms: float


def cost_on(light: Target, compiled: Compiled) -> Cost:
    instructions: Counter[Runtime] = Counter()
    frame_ms = LEAST_FRAME_MS
    for part in light.parts if light.is_joined else [light]:
        state = part.board.state
        if part.light_id in state.lights:
            instructions[part.board] += compiled.frame_cost + compiled.pixel_cost * state.own_length_of(part.light_id)
            frame_ms = max(frame_ms, state.strip_of(part.light_id).frame_us / 1000)
    return Cost(max(instructions.values(), default=0) / INSTRUCTIONS_A_MS, frame_ms)
