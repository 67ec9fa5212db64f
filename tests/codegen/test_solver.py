import random
from dataclasses import replace
from itertools import product

import pytest
from esphome.components.pixel_strip.chip_timings.catalogue import Catalogue
from esphome.components.pixel_strip.chip_timings.solver import Limits, NoTimingError, Window, solve

CLOCKS_MHZ = (80, 40, 32, 10)
MARGINS_NS = {
    "TZ2812": (75, 75, 68.75, 50),
    "TX1816": (37.5, 30, 30, 0),
    "ZH1809": (50, 50, 37.5, 50),
    "BZ1815": (100, 100, 87.5, 100),
    "TX1812": (32.5, 20, 20),
}


def ns(shortest, longest, typical=None):
    return Window(shortest * 1000, longest * 1000, typical and typical * 1000)


def ticks(timing):
    return timing.t0h_ticks, timing.t0l_ticks, timing.t1h_ticks, timing.t1l_ticks


def limits_of(key):
    return Catalogue().find(key).limits


PLAIN = Limits(ns(200, 400), ns(700, 1100), ns(700, 1100), ns(200, 400), reset_ps=80_000_000)


@pytest.mark.parametrize(("key", "margins"), MARGINS_NS.items())
def test_reaches_the_best_margin_at_each_clock(key, margins):
    found = tuple(solve(limits_of(key), mhz * 10**6).margin_ps / 1000 for mhz in CLOCKS_MHZ[: len(margins)])
    assert found == margins


@pytest.mark.parametrize(
    ("key", "frames"), [("TZ2812", 44.4), ("TX1816", 28.5), ("ZH1809", 33.8), ("BZ1815", 33.7), ("TX1812", 44.4)]
)
def test_frames_a_second_for_1024_pixels(key, frames):
    chip = Catalogue().find(key)
    timing = solve(chip.limits, 80_000_000)
    bit = max(timing.t0h_ticks + timing.t0l_ticks, timing.t1h_ticks + timing.t1l_ticks)
    assert round(80e6 / (1024 * 3 * chip.bits * bit + timing.reset_ticks), 1) == frames


def test_ties_go_to_the_typical_values():
    limits = replace(PLAIN, t0l=ns(700, 1100, 950), t1h=ns(700, 1100, 825))
    assert ticks(solve(limits, 40_000_000)) == (12, 38, 33, 12)


def test_other_ties_go_to_the_high_margin_and_then_the_shortest_low():
    assert ticks(solve(PLAIN, 40_000_000)) == (12, 32, 36, 12)


def test_the_reset_is_rounded_up():
    assert solve(replace(PLAIN, reset_ps=80_000_001), 10_000_000).reset_ticks == 801


@pytest.mark.parametrize(
    ("changes", "limit", "words"),
    [
        ({"t1l": ns(310, 390)}, "t1l", "310 ns to 390 ns"),
        ({"t0h": ns(0, 50)}, "t0h", "ticks of 100 ns"),
        ({"period": ns(1600, 2000)}, "period", "at least 1600 ns, but .* at most 1500 ns"),
        ({"period": ns(0, 800)}, "period", "at most 800 ns, but .* at least 900 ns"),
        ({"period": ns(1210, 1290)}, "period", "1210 ns to 1290 ns"),
    ],
)
def test_no_solution_names_the_limit(changes, limit, words):
    with pytest.raises(NoTimingError, match=words) as caught:
        solve(replace(PLAIN, **changes), 10_000_000)
    assert caught.value.limit == limit


def test_the_tx1812_has_no_timing_at_10_mhz():
    with pytest.raises(NoTimingError, match=r"at least 909\.1 ns"):
        solve(limits_of("TX1812"), 10_000_000)


def margin_by_hand(limits, four_ticks, tick_ps):
    """None if a limit is broken."""
    times = [count * tick_ps for count in four_ticks]
    windows = (limits.t0h, limits.t0l, limits.t1h, limits.t1l)
    margin = min(min(time - window.min_ps, window.max_ps - time) for time, window in zip(times, windows, strict=True))
    periods = all(limits.period.min_ps <= sum(bit) <= limits.period.max_ps for bit in (times[:2], times[2:]))
    return margin if margin >= 0 and periods else None


def test_no_other_ticks_do_better():
    generator = random.Random(1)
    outcomes = set()
    for _ in range(60):
        starts = [generator.randrange(50, 400) for _ in range(4)]
        windows = [ns(start, start + generator.randrange(60, 350)) for start in starts]
        limits = Limits(*windows, 80_000_000, ns(generator.randrange(300, 800), generator.randrange(800, 1200)))
        margins = {margin_by_hand(limits, four, 100_000) for four in product(range(1, 8), repeat=4)} - {None}
        outcomes.add(bool(margins))
        if margins:
            timing = solve(limits, 10_000_000)
            assert timing.margin_ps == margin_by_hand(limits, ticks(timing), 100_000) == max(margins)
        else:
            with pytest.raises(NoTimingError):
                solve(limits, 10_000_000)
    assert outcomes == {True, False}


@pytest.mark.parametrize("mhz", [80, 32])
def test_every_built_in_chip_is_kept_inside_its_limits(mhz):
    for chip in Catalogue().chips:
        timing = solve(chip.limits, mhz * 10**6)
        assert margin_by_hand(chip.limits, ticks(timing), 10**6 // mhz) == timing.margin_ps > 0, chip.key
        # Real parts can take a low of 9 us for a reset, whatever their sheet allows.
        assert max(timing.t0l_ticks, timing.t1l_ticks) / mhz < 2, chip.key
