"""RAM during a cross-fade, from the allocations of a 32-bit build."""

from itertools import product

from .counting import rv32
from .report import Result, Row, at_most, table
from .scenes import FORMATS, LENGTHS, Clip, Scene, cross_fade, measure_scenes

_TARGETS = {"RGB": 24, "RGBW": 32, "TX1816": 32}


def _line(short: Clip, long: Clip) -> tuple[float, float]:
    """The bytes for each pixel, and those that don't depend on the length."""
    low, high = (int(clip.frames[-1].fields["peak_bytes"]) for clip in (short, long))
    each = (high - low) / (long.scene.pixels - short.scene.pixels)
    return each, low - each * short.scene.pixels


async def measure() -> Result:
    cases = list(product((False, True), FORMATS))
    script = cross_fade("rainbow", "plasma")
    clips = measure_scenes(rv32, [Scene(script, form, pixels, ddp=ddp) for ddp, form in cases for pixels in LENGTHS])
    lines = {case: _line(short, long) for case, short, long in zip(cases, clips[::2], clips[1::2], strict=True)}
    rows = [Row(f"Bytes a pixel, {form}", lines[False, form][0], at_most(target)) for form, target in _TARGETS.items()]
    allocations = sum(int(frame.fields["allocations"]) for clip in clips for frame in clip.frames)
    rows.append(Row("Allocations while frames are made", allocations, at_most(0)))
    details = table(
        ["A board with one RGB strip", "Bytes a pixel", "Bytes besides"],
        (["Without `ddp:`", *lines[False, "RGB"]], ["With `ddp:`", *lines[True, "RGB"]]),
    )
    return Result(rows, [details])
