"""Instructions a pixel a frame on the ESP32-C3's instruction set, for every effect."""

from itertools import product

from .counting import play, rv32
from .report import Result, Row, at_most, table
from .scenes import COLOR_FADE, FORMATS, LENGTHS, LOADS, RAINBOW, Clip, Scene, cross_fade, look, measure_scenes

_INTENSITIES = (0, 50, 100)
# On a short strip, each pixel bears more of what a frame takes whatever its length.
_MOST_INSTRUCTIONS = {60: 600, 1024: 400}
_SHOWN = 5
_C3_HZ = 160e6
# Long strips cost more to emulate, and with more pixels their cost swings less from frame to frame.
_FRAMES = {60: 8, 1024: 1}


def changing_survey(effect: str, frames: int, turn: int) -> list[str]:
    """Each `turn` sees other moments of the effect. Still effects are made to paint again."""
    frame = f"frame touch=1 after_us={(331 + 173 * turn) * 1000}"
    return [line for level in _INTENSITIES for line in (look(effect=effect, intensity=level), *[frame] * frames)]


def _dearest(clips: list[Clip]) -> Clip:
    return max(clips, key=lambda clip: max(clip.costs))


async def measure() -> Result:
    effects = play(rv32, ["effects"])[0].fields["keys"].split(",")
    strips = list(product(FORMATS, LENGTHS, LOADS))
    scenes = [
        Scene(changing_survey(effect, _FRAMES[strip[1]], turn), *strip)
        for effect in effects
        for turn, strip in enumerate(strips)
    ]
    clips = measure_scenes(rv32, scenes)
    by_effect = {effect: clips[i * len(strips) : (i + 1) * len(strips)] for i, effect in enumerate(effects)}
    peak = {
        (effect, pixels): max(max(clip.costs) for clip in own if clip.scene.pixels == pixels)
        for (effect, own), pixels in product(by_effect.items(), LENGTHS)
    }

    rows = []
    for pixels in LENGTHS:
        effect = max(effects, key=lambda key: peak[key, pixels])
        scene = _dearest([clip for clip in by_effect[effect] if clip.scene.pixels == pixels]).scene
        words = f"The heaviest of {len(effects)} effects: `{effect}`, {scene}"
        rows.append(Row(words, peak[effect, pixels], at_most(_MOST_INSTRUCTIONS[pixels])))

    ranked = sorted(effects, key=lambda key: -max(peak[key, pixels] for pixels in LENGTHS))
    lines = {f"`{effect}`": [peak[effect, pixels] for pixels in LENGTHS] for effect in ranked[:_SHOWN]}
    lines["The median effect"] = [sorted(peak[key, pixels] for key in effects)[len(effects) // 2] for pixels in LENGTHS]
    others = {
        "`rainbow`": RAINBOW,
        "A colour fade": COLOR_FADE,
        "The first two in a cross-fade": cross_fade(*ranked[:2]),
    }
    for name, script in others.items():
        own = measure_scenes(rv32, [Scene(script, *strip) for strip in strips])
        lines[name] = [max(max(clip.costs) for clip in own if clip.scene.pixels == pixels) for pixels in LENGTHS]
    details = table(
        [
            "Dearest frame of",
            *(f"{pixels:,} pixels" for pixels in LENGTHS),
            f"Estimated ms for {LENGTHS[-1]:,} on a C3",
        ],
        ([name, *costs, costs[-1] * LENGTHS[-1] * 1000 / _C3_HZ] for name, costs in lines.items()),
    )
    return Result(rows, [details])
