"""The benchmark's own arithmetic."""

import numpy as np
import pytest

from devkit.bench.frame_rate import pictures_a_second
from devkit.bench.latency import Call, delays_to_frames_ms
from devkit.bench.report import Result, Row, at_least, at_most, percentile, under, with_section
from devkit.bench.shapes import largest_rise
from devkit.bench.stream import delays_ms
from devkit.bench.toolchain import BenchError

MS = 1_000_000


@pytest.mark.parametrize(("share", "expected"), [(0, 1), (50, 150), (99, 297), (100, 300)])
def test_a_percentile_is_one_of_the_samples(share, expected):
    assert percentile(range(300, 0, -1), share) == expected


def test_a_target_is_judged_before_rounding():
    rows = [
        Row("a", 600, at_most(600)),
        Row("b", 600.02, at_most(600)),
        Row("c", 1, under(1)),
        Row("d", 59, at_least(60)),
    ]
    assert [row.met for row in rows] == [True, False, False, False]
    assert "| b | 600 |  | ≤ 600 | **no** |" in Result(rows).markdown()


def test_only_the_named_section_of_the_page_is_rewritten():
    page = "<!-- bench: a -->\nold\n<!-- /bench -->\nprose\n<!-- bench: b -->\nold\n<!-- /bench -->\n"
    assert with_section(page, "a", r"new \1") == page.replace("old", r"new \1", 1)
    with pytest.raises(ValueError, match="no mark for c"):
        with_section(page, "c", "new")


def test_dither_frames_and_frames_outside_the_stretch_are_not_new_pictures():
    values = [0, 9, 10, 9, 20, 21, 0, 40]
    frames = [(250 * MS * index, np.array([value], np.uint8)) for index, value in enumerate(values)]
    assert pictures_a_second(frames, 500 * MS, 1.25) == 2 / 1.25


def test_a_call_waits_for_a_frame_of_its_own_colour():
    calls = [Call(10 * MS, 0, channel=0), Call(50 * MS, 0, channel=1)]
    frames = [
        (5 * MS, (9, 0, 0)),
        (12 * MS, (0, 0, 9)),
        (14 * MS, (9, 0, 0)),
        (51 * MS, (9, 0, 0)),
        (58 * MS, (0, 9, 0)),
    ]
    assert delays_to_frames_ms(calls, frames) == [4, 8]
    with pytest.raises(BenchError):
        delays_to_frames_ms(calls, frames[:-1])


def test_a_streamed_frame_counts_once_and_only_if_it_showed_whole():
    shown = [(1, 3 * MS), (1, 9 * MS), (None, 20 * MS), (3, 37 * MS)]
    assert delays_ms({1: 0, 2: 16 * MS, 3: 32 * MS}, shown) == [3, 5]


def test_each_effect_is_compared_with_itself_and_none_may_be_left_out():
    before = {"fire": 400, "blink": 60}
    assert largest_rise(before, {"fire": 390, "blink": 105, "new": 500}) == ("blink", 45)
    with pytest.raises(BenchError, match="blink"):
        largest_rise(before, {"fire": 390})
