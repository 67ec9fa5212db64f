"""Instructions a pixel a frame on this PC, ours beside stock's, and how they grow with the length."""

import tempfile
from itertools import product
from pathlib import Path
from statistics import median

from .counting import callgrind, native, read_counts
from .report import Result, Row, at_most, table
from .scenes import COLOR_FADE, FORMATS, LENGTHS, LOADS, RAINBOW, Scene, cross_fade, measure_scenes
from .stock import Stock, running_stock
from .toolchain import BenchError

_LOOKS = {"Rainbow": RAINBOW, "Colour fade": COLOR_FADE}
_STOCK_FORMATS = ("RGB", "RGBW")
_SHORT, _TEN_TIMES = 100, 1000
_STOCK_FRAMES = 24


async def _stock_frames(stock: Stock, look: str, light: str) -> range:
    await stock.frames_after(light, state=True, brightness=1, rgb=(1, 32 / 255, 0), white=0, effect="None")
    if look == "Rainbow":
        frames = await stock.frames_after(light, _STOCK_FRAMES, effect="Rainbow", transition_length=None)
    else:
        frames = await stock.frames_after(light, _STOCK_FRAMES, rgb=(0, 64 / 255, 1), transition_length=3)
    stock.set(light, state=False)
    await stock.until_quiet()
    shown = [stock.frames[i].data for i in frames]
    if len(set(map(len, shown))) > 1 or len(set(shown)) == 1:
        raise BenchError(f"stock's frames were not those of a {look.lower()} on {light}")
    return frames


async def _stock_costs() -> dict[tuple[str, str, int], float]:
    """By look, format and length. The median leaves out the first frames, which hold the start of the look."""
    cases = [*product(_LOOKS, _STOCK_FORMATS, LENGTHS), ("Rainbow", "RGB", _SHORT), ("Rainbow", "RGB", _TEN_TIMES)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "counts"
        async with running_stock([*callgrind(path), "--toggle-collect=esphome::light::LightState::loop()"]) as stock:
            frames = [await _stock_frames(stock, look, f"{form} {pixels}") for look, form, pixels in cases]
        counts = read_counts(path)
    return {case: median(counts[i] for i in own) / case[2] for case, own in zip(cases, frames, strict=True)}


async def measure() -> Result:
    stock = await _stock_costs()
    scripts = {**_LOOKS, "Rainbow into plasma": cross_fade("rainbow", "plasma")}
    cases = [*product(scripts, FORMATS, LENGTHS, LOADS), *product(["Rainbow"], ["RGB"], (_SHORT, _TEN_TIMES), LOADS)]
    clips = measure_scenes(native, [Scene(scripts[look], form, pixels, load) for look, form, pixels, load in cases])
    ours = {case: clip.moving_cost() for case, clip in zip(cases, clips, strict=True)}

    rows = []
    for look, form, pixels in product(_LOOKS, _STOCK_FORMATS, LENGTHS):
        theirs = stock[look, form, pixels]
        dearest = max(ours[look, form, pixels, load] for load in LOADS)
        times = 3 if (look, pixels) == ("Rainbow", LENGTHS[-1]) else 2
        rows.append(Row(f"{look}, {form}, {pixels:,} pixels", dearest, at_most(theirs / times), theirs))
    rows.append(
        Row(
            f"A frame of {_TEN_TIMES:,} pixels over one of {_SHORT}",
            max(10 * ours["Rainbow", "RGB", _TEN_TIMES, load] / ours["Rainbow", "RGB", _SHORT, load] for load in LOADS),
            at_most(11),
            10 * stock["Rainbow", "RGB", _TEN_TIMES] / stock["Rainbow", "RGB", _SHORT],
        )
    )
    columns = list(product(LENGTHS, LOADS))
    details = table(
        ["Pixel Strip", *(f"{pixels:,}, {load}" for pixels, load in columns)],
        (
            [f"{look}, {form}", *(ours[look, form, pixels, load] for pixels, load in columns)]
            for look, form in product(scripts, FORMATS)
        ),
    )
    return Result(rows, [details])
