"""The editor's examples, as the board's machine draws them."""

import numpy as np
import pytest

from custom_components.pixel_strip.client.folding import fold
from custom_components.pixel_strip.compiler import compile_effect
from custom_components.pixel_strip.examples import load_examples
from devkit.programs.agreement import drawing_for
from devkit.programs.frame import Frame
from devkit.programs.reference import picture
from devkit.programs.rig import FULL, Rig, on_this_pc
from tests.firmware.drafting import Draft

EXAMPLES = {example.key: example for example in load_examples()}
RED, GREEN, BLUE = range(3)
DAY_MS = 86_400_000


def change(a, b):
    return np.abs(a - b).max()


def most_flashes_in_a_second(clip, step_s):
    """As docs/reference/effects.md counts them. The second axis of `clip` is the light's quarters."""
    output = (clip**2.8).reshape(len(clip), 4, -1, 3).mean(axis=2).reshape(len(clip), -1)
    low, high, rising = output[0], output[0], np.zeros(output.shape[1])
    turns = []
    for now in output:
        low, high = np.minimum(low, now), np.maximum(high, now)
        turn = np.select([(rising <= 0) & (now - low >= 0.1), (rising >= 0) & (high - now >= 0.1)], [1, -1])
        low, high, rising = np.where(turn, now, low), np.where(turn, now, high), np.where(turn, turn, rising)
        turns.append(turn != 0)
    seconds = np.lib.stride_tricks.sliding_window_view(turns, round(1 / step_s), axis=0)
    return (seconds.sum(axis=2).max() + 1) // 2


async def test_each_compiles_without_a_hint_and_can_be_saved_under_its_name(board):
    items = await board.control.all_items()
    taken = {fold(effect[field]) for effect in items["effect"] for field in ("key", "label")}
    palettes = [palette["key"] for palette in items["palette"]]
    assert len(EXAMPLES) == len(load_examples()) >= 24
    for example in EXAMPLES.values():
        compiled = compile_effect(example.source, palettes)
        assert compiled.hints == (), example.key
        assert compiled.description == example.description != ""
        assert fold(example.name) not in taken


async def test_each_is_lit_and_moves_on_any_light_and_heeds_its_settings(board):
    for key, example in EXAMPLES.items():
        draft = await Draft.of(board.control, example.source)
        clips = [await draft.clip(pixels, frames=4, step_s=3.7) for pixels in (5, 60, 900)]
        for clip in (*clips, await draft.matrix_clip(8, frames=4, step_s=3.7)):
            brightest = clip.reshape(4, -1).max(axis=1)
            assert brightest.min() > 0.2, (key, clip.shape)
            assert brightest.max() > 0.6, (key, clip.shape)
            assert change(clip, clip[0]) > 0.05, (key, clip.shape)

        settings = [
            {"sliders": [*[None] * place, slider.most if place == 0 else slider.least]}
            for place, slider in enumerate(draft.compiled.sliders)
        ]
        settings += [{"intensity": 100}] * ("p.intensity" in example.source)
        settings += [{"palette": "mint"}] * ("palette(" in example.source or "wheel(" in example.source)
        for setting in settings:
            clip = await draft.clip(frames=4, step_s=3.7, **setting)
            assert change(clip, clips[1]) > 0.1, (key, setting)


async def test_none_flashes(board):
    async def flashes(source):
        draft = await Draft.of(board.control, source)
        line = await draft.clip(28, frames=256, step_s=0.05)
        matrix = await draft.matrix_clip(8, frames=126, step_s=0.05)
        corners = matrix.reshape(-1, 2, 4, 2, 4, 3).transpose(0, 1, 3, 2, 4, 5)
        return max(most_flashes_in_a_second(clip, 0.05) for clip in (line, corners))

    assert await flashes("def pixel(p): return rgb(1, 1, 1) * (p.time * 4 % 1 < 0.5)") == 4
    found = {key: await flashes(example.source) for key, example in EXAMPLES.items()}
    assert {key: count for key, count in found.items() if count > 3} == {}


def test_each_shows_on_1000_pixels_after_months_what_python_gives():
    indexes = range(0, 1000, 37)
    with Rig(on_this_pc()) as rig:
        for key, example in EXAMPLES.items():
            compiled = compile_effect(example.source)
            for columns, days in ((0, 100), (40, 400)):
                frame = Frame(count=1000, columns=columns, time_ms=days * DAY_MS + 1234)
                drawn = np.array(rig.draw(compiled.program, frame, drawing_for(compiled, frame)).picture) / FULL
                exact = [(color.r, color.g, color.b) for color in picture(example.source, frame, indexes)]
                assert change(drawn[indexes], exact) < 0.02, (key, days)


async def test_those_that_read_entities_show_them(board):
    unchecked = {key for key, example in EXAMPLES.items() if "entity(" in example.source}

    async def clip(key, *values):
        unchecked.discard(key)
        draft = await Draft.of(board.control, EXAMPLES[key].source)
        await draft.live(*values)
        return await draft.clip(frames=15, step_s=0.2)

    def lit_share(clip):
        return (clip.max(axis=2) > 0.4).mean()

    def main_channel(clip):
        return clip.mean(axis=(0, 1)).argmax()

    def drift(clip):
        """By how many pixels the second frame has moved on from the first."""
        return min(range(-4, 5), key=lambda shift: np.abs(np.roll(clip[0], shift, axis=0) - clip[1]).mean())

    low, high = await clip("battery", 20, 0), await clip("battery", 90, 0)
    assert (lit_share(low), lit_share(high)) == pytest.approx((0.2, 0.9), abs=0.02)
    assert (main_channel(low), main_channel(high)) == (RED, GREEN)
    assert change(high, high[0]) == 0 < change(await clip("battery", 90, 1), high)

    for percent in (20, 80):
        assert lit_share(await clip("rain_tank", percent)) == pytest.approx(percent / 100, abs=0.05)

    buying, selling = await clip("energy_flow", 3000), await clip("energy_flow", -3000)
    assert (main_channel(buying), main_channel(selling)) == (RED, GREEN)
    assert drift(buying) < 0 < drift(selling)
    assert (await clip("energy_flow", 200)).mean() < 0.9 * buying.mean()

    for key, value, channel in (
        ("front_door", 0, BLUE),
        ("front_door", 1, RED),
        ("power_price", 0.05, GREEN),
        ("power_price", 0.5, RED),
        ("thermometer", -5, BLUE),
        ("thermometer", 12, GREEN),
        ("thermometer", 35, RED),
        ("skylight", 0, RED),
        ("skylight", 40, BLUE),
    ):
        assert main_channel(await clip(key, value)) == channel, (key, value)
    assert (await clip("skylight", -30)).mean() < (await clip("skylight", 40)).mean() / 2

    calm, gale = await clip("barley_field", 0), await clip("barley_field", 60)
    assert gale.std(axis=0).mean() > 3 * calm.std(axis=0).mean()
    assert unchecked == set()
