"""The board's machine gives what CPython gives for the same text. `scripts/soak language` does this at length."""

import importlib
import warnings
from random import Random

import pytest

from custom_components.pixel_strip.compiler import compile_effect
from custom_components.pixel_strip.compiler import text as compiler_text
from custom_components.pixel_strip.examples import load_examples
from devkit.programs.agreement import Tally, compare, compare_pixels, drawing_for, random_frame, survey
from devkit.programs.faults import FAULTS, texts_until_caught
from devkit.programs.frame import Frame
from devkit.programs.reference import picture
from devkit.programs.rig import FULL, Rig, on_this_pc
from devkit.programs.spoilt_texts import spoilt_text, try_texts

DAY_MS = 86_400_000


@pytest.fixture(scope="module")
def rig():
    with Rig(on_this_pc()) as rig:
        yield rig


def drawn(rig, text, frame):
    compiled = compile_effect(text)
    return rig.draw(compiled.program, frame, drawing_for(compiled, frame)).picture


def compared(rig, text, frames, pixels=slice(None)):
    tally = Tally()
    for frame in frames:
        compare_pixels(text, frame, dict(list(enumerate(drawn(rig, text, frame)))[pixels]), tally)
    return tally


def showing(expression):
    """An effect whose channels are a number's high byte, low byte and fraction."""
    return (
        f'import math\nlive = entity("sensor.a")\ndef pixel(p):\n    i = p.index - 2000\n    n = {expression}\n'
        "    return rgb(n % 65536 // 256 / 255, n % 256 // 1 / 255, n % 1)"
    )


def test_generated_texts(rig):
    tally = survey(rig, range(150))
    assert tally.faults == []
    assert tally.compared > 3000
    assert tally.share_left_out < 0.06


def test_the_examples(rig):
    tally, chance = Tally(), Random(1)
    for example in load_examples():
        compiled = compile_effect(example.source)
        compare(rig, example.source, compiled, random_frame(compiled, chance), chance, tally)
    assert tally.faults == []
    assert tally.compared > 100


@pytest.mark.parametrize("name", ["a clock of 32 bits", "break as continue", "at_most as less", "wrap as hold"])
def test_a_seeded_fault_is_caught(rig, name):
    assert texts_until_caught(rig, FAULTS[name], range(150))


@pytest.mark.parametrize(
    "expression",
    [
        "i // 7 + i % -7 * 300",
        "i * i * 31 % 1009",
        "(i * 7919 + p.seed) % 13",
        "(i * 48271) // 3",
        "i // 100000 + i // -1000000 * 2",
        "i * 40000 // 200000",
        "i // int(live * 100000)",
        "i * live % 3",
        "(i * live % 60 == 2) + (i < 5) * 2 + (i <= 5) * 4 + (i != 0) * 8",
        "round(i / 2) + int(i / 3) + ceil(i / 5)",
        "[1, 2, 3][round(p.count, -1) % 3] + [10, 20][round(p.seed, 1) % 2] + round(i, -2)",
        "int(sqrt(p.index)) + 3 ** (p.index % 9)",
    ],
)
def test_whole_numbers_are_exact_at_every_pixel(rig, expression):
    text, frame = showing(expression), Frame(count=4096, seed=65535, values={"sensor.a": 2})
    ours = [[round(channel / FULL * 255) for channel in color[:2]] + [color[2]] for color in drawn(rig, text, frame)]
    assert ours == [[round(color.r * 255), round(color.g * 255), color.b] for color in picture(text, frame)]


@pytest.mark.parametrize("expression", ["live / (1 + p.x) % 1000", "(i - p.time) % 86400", "i * live % 360.1"])
def test_a_large_divisor_leaves_a_fine_remainder(rig, expression):
    text = showing(expression).replace("n % 65536 // 256 / 255, n % 256 // 1 / 255", "0, 0")
    tally = compared(rig, text, [Frame(time_ms=30 * DAY_MS + 1, values={"sensor.a": 0.287298})])
    assert tally.faults == []
    assert tally.compared > 50


@pytest.mark.parametrize(
    "expression",
    [
        "(p.index / 2 - p.time) % (3.19 + p.intensity / 97) / 4",
        "(p.index / 2 - p.time * 1000) % (1.25 + p.intensity) / 2",
        "random(-0.4 / 86400)",
        "noise(p.x, 0.3, 1 - 0.001 / p.time)",
    ],
)
def test_what_is_the_same_for_all_pixels_is_rounded_no_more_than_it_must_be(rig, expression):
    text = f"def pixel(p): return rgb({expression}, 0, 0)"
    tally = compared(rig, text, [Frame(count=4096, time_ms=2_040_017)], slice(-50, None))
    assert tally.faults == []
    assert tally.compared > 40


@pytest.mark.parametrize(
    "expression",
    [
        "sqrt(abs(p.x - live))",
        "min(p.x * live, max(p.index * live, 0.2)) + p.y",
        "abs(p.x * live) + max(p.x * live, 0.1) - 0.2",
        "abs(max(p.x * live, -0.3) + p.y) * 2",
        "round(p.index / p.count - (p.x * 4 + 40000), 1)",
    ],
)
def test_a_number_that_is_cut_off_early_gives_the_same_colour(rig, expression):
    text = f'live = entity("sensor.a")\ndef pixel(p):\n    return rgb({expression}, 0.5, 0)'
    frames = [Frame(count=60, values={"sensor.a": value}) for value in (0.3, -0.4, 7, -90_000, 10**9)]
    tally = compared(rig, text, frames)
    assert tally.faults == []
    assert tally.compared > 150


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("clamp(1 / p.index, 0, 9)", 9),
        ("clamp(-1 / live, -9, 0)", -9),
        ("p.index / p.index + live / live", 0),
        ("5 % p.index + 5 % live", 0),
        ("sqrt(p.index - 1) + sqrt(live - 1)", 0),
        ("log(p.index) + log(live) + log(p.index - 1)", 0),
        ("(p.index - 8) ** 0.3 + (live - 8) ** 0.3", 0),
        ("(live + 1e15) * 1e15 == 1e15", 1),
        ("[1, 2, 3][p.count * 2 - 9] + [10, 20, 30][p.index - 9]", 13),
    ],
)
def test_where_python_has_no_value(rig, expression, expected):
    assert drawn(rig, showing(f"({expression}) == {expected}"), Frame())[0] == (0, 257, 0)


@pytest.mark.parametrize("start_ms", [2**31, 2**32, 2**15 * 1000, 2**16 * 1000, 400 * DAY_MS, 3650 * DAY_MS])
def test_no_jump_over_months(rig, start_ms):
    text = (
        "def pixel(p):\n    wave = 0.5 + sin(p.x * 9 - p.time * 2) / 2\n"
        "    return rgb(wave, noise(p.x * 4, p.time), hsv(p.x + p.time / 10, 1, 1).r)"
    )
    frames = [Frame(count=8, time_ms=start_ms + ms) for ms in range(-3, 4)]
    channels = [[channel for color in drawn(rig, text, frame) for channel in color] for frame in frames]
    steps = [max(abs(a - b) for a, b in zip(*channels[at : at + 2], strict=True)) for at in range(len(frames) - 1)]
    # The wave moves by up to a thousandth in a millisecond, and the noise by half as much again.
    assert all(0.0007 * FULL < step < 0.0017 * FULL for step in steps), steps


def test_spoilt_texts_give_only_errors_with_a_place(rig):
    chance, sound = Random(1), [example.source for example in load_examples()]
    outcomes = try_texts(rig, (spoilt_text(sound, chance) for _ in range(100)))
    assert outcomes.faults == []
    assert min(outcomes.taken, outcomes.refused) > 10


def test_pythons_own_warnings_stay_out_of_the_log():
    with warnings.catch_warnings(record=True) as caught:
        importlib.reload(compiler_text)  # pytest drops the filter that the first import set.
        compile_effect("def pixel(p):\n    return rgb(1if p.index else 0, 0, 0)")
    assert caught == []
