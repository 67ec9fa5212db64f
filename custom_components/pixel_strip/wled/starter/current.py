"""WLED's brightness limiter, as current limits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..notes import Note
from .fields import Field
from .outputs import MOST, Output

_WLED_DEFAULT_MA = 850
_GLOW_MA = 100  # What a limit that had to be raised leaves for light.


@dataclass(frozen=True)
class Limits:
    """In mA, with 0 for none."""

    board: int = 0
    strips: Mapping[str, int] = field(default_factory=dict)


def _above_dark(limit: int, outputs: Sequence[Output], notes: list[Note]) -> int:
    dark = -(-sum((output.pixels + output.skip) * output.chip.idle_ua for output in outputs) // 1000)
    if limit > dark:
        return limit
    notes.append(Note("wled_limit_raised", {"limit": limit, "dark": dark, "raised": dark + _GLOW_MA}))
    return dark + _GLOW_MA


def current_limits(led: Field, outputs: Sequence[Output], notes: list[Note]) -> Limits:
    """WLED has one limit for all outputs, or where that is 0 one for each. It limits no LEDs that draw 0 mA."""
    shared = led["maxpwr"].number(_WLED_DEFAULT_MA, MOST) if any(output.led_ma for output in outputs) else 0
    if shared and len(outputs) > 1 and len({output.chip.volts for output in outputs}) == 1:
        return Limits(board=_above_dark(shared, outputs, notes))
    if shared and len(outputs) > 1:
        notes.append(Note("wled_limit_divided", {"limit": shared}))

    pixels = sum(output.pixels for output in outputs)
    strips = {}
    for output in outputs:
        if shared:
            strips[output.id] = _above_dark(shared * output.pixels // pixels, [output], notes)
        elif output.led_ma and output.limit_ma:
            strips[output.id] = _above_dark(output.limit_ma, [output], notes)
    if unlimited := [str(output.number) for output in outputs if output.id not in strips]:
        notes.append(Note("wled_limit_off", {"outputs": ", ".join(unlimited)}))
    return Limits(strips=strips)
