"""The estimator, against a simulated crystal and network."""

import pytest

from custom_components.pixel_strip.client.clock import Reading, estimator
from devkit.bench.clock_world import World, uneven
from devkit.bench.report import percentile

SEEDS = range(10)


class ObedientClock:
    """Does at once what it is told."""

    def power_on(self):
        self.told = []

    def ask(self, uptime_us, told):
        self.told += [told] if told else []
        return Reading(uptime_us, self.shown_us(uptime_us), self.told[-1].rate_ppb if self.told else 0)

    def shown_us(self, uptime_us):
        if not self.told:
            return 0
        since_us, shared_us, rate_ppb = self.told[-1]
        return shared_us + round((uptime_us - since_us) * (1 + rate_ppb / 1e9))


def quick(chance):
    return chance.uniform(100, 400)


def far(chance):
    return chance.uniform(40_000, 41_000)


def world(seed=0, ppm=40, delay=uneven, seconds=0):
    made = World(ObedientClock(), seed, ppm, delay)
    made.run(seconds)
    return made


def worst_us(running, seconds, every_s=1):
    return max(map(abs, running.errors_us(seconds, every_s)))


def report(running):
    return running.estimator.report(running.base_us)


def test_two_boards_are_within_5_ms_from_the_fourth_second_on():
    apart = []
    for seed in SEEDS:
        fast, slow = (world(2 * seed + (ppm > 0), ppm, seconds=3).errors_us(600) for ppm in (40, -40))
        apart += [abs(one - other) for one, other in zip(fast, slow, strict=True)]
    assert percentile(apart, 99) <= 5000


@pytest.mark.parametrize("seed", range(4))
def test_an_hour_teaches_the_rate_well_enough_for_ten_minutes_alone(seed):
    running = world(seed, seconds=3600)
    assert report(running).rate_ppb == pytest.approx(-40_000, abs=5000)
    running.stop_home_assistant()
    assert worst_us(running, 600, 60) <= 5000


@pytest.mark.parametrize("delay", [quick, uneven, far])
def test_the_reported_bounds_hold(delay):
    running = world(delay=delay, seconds=1)
    for _ in range(50):
        told = report(running)
        assert abs(told.rate_ppb + 40_000) <= told.rate_bound_ppb + 2
        assert abs(running.error_us()) <= told.error_bound_us + 50
        exchanges = running.exchanges
        while running.exchanges == exchanges:
            running.run(0.2)
    assert told.fresh_starts == 0


def test_the_quickest_ways_there_and_back_may_be_of_different_exchanges():
    ways = iter([200, 20_000, 20_000, 200] * 50)
    running = world(delay=lambda _: next(ways), seconds=1)
    assert report(running).quickest_round_trip_us > 20_000
    assert report(running).error_bound_us < 500
    assert abs(running.error_us()) < 100


def test_a_delay_that_every_exchange_has_does_not_hide_the_rate():
    running = world(delay=far, seconds=120)
    assert report(running).rate_ppb == pytest.approx(-40_000, abs=10_000)


@pytest.mark.parametrize(("delay", "in_burst", "an_hour"), [(quick, 4, 140), (far, 14, 360), (uneven, 97, 700)])
def test_a_board_is_asked_only_as_often_as_its_network_needs(delay, in_burst, an_hour):
    running = world(delay=delay, seconds=2.4)
    assert 2 <= running.exchanges <= in_burst
    running.run(3600)
    assert running.exchanges <= an_hour


def test_a_good_clock_is_left_alone_by_a_home_assistant_that_has_just_started():
    for seed in SEEDS:
        running = world(seed, seconds=1200)
        running.stop_home_assistant()
        running.run(30)
        told = len(running.board.told)
        running.connect()
        before_us = abs(running.error_us())
        assert worst_us(running, 10, 0.05) <= before_us + 50
        assert len(running.board.told) == told or abs(running.error_us()) < before_us
        assert worst_us(running, 300) < 2500


@pytest.mark.parametrize("delay", [quick, uneven, far])
@pytest.mark.parametrize("off_us", [8000, -3_600_000_000])
def test_a_bad_clock_is_corrected_by_a_home_assistant_that_has_just_started(delay, off_us):
    running = world(delay=delay, seconds=60)
    running.stop_home_assistant()
    running.base_us += off_us
    running.connect()
    running.run(4)
    assert abs(running.error_us()) < 2000


def test_the_rate_that_was_learnt_outlasts_a_power_cut():
    running = world(seconds=1800)
    running.cut_power()
    running.run(4)
    assert running.board.told[0].rate_ppb == pytest.approx(-40_000, abs=5000)
    assert worst_us(running, 120) < 2000


def test_a_wall_clock_that_is_set_is_followed_and_nothing_is_unlearnt():
    running = world(seconds=1800)
    running.base_us += 7_000_000
    assert running.estimator.pause_s(running.base_us) == 0
    running.run(estimator.LONGEST_PAUSE_S)
    assert abs(running.error_us()) < 2000
    assert report(running).fresh_starts == 0


@pytest.mark.parametrize("delay", [quick, uneven])
@pytest.mark.parametrize(("before", "after"), [(40, 40), (0, 15), (0, 300), (-1500, -1500)])
def test_a_rate_that_is_unusual_or_changes_is_learnt(delay, before, after):
    running = world(ppm=before, delay=delay, seconds=900)
    running.ppm = after
    running.run(600)
    assert worst_us(running, 300) < 2500


def test_a_rate_past_the_protocols_limit_is_never_sent():
    running = world(ppm=3000, delay=quick, seconds=300)
    assert min(told.rate_ppb for told in running.board.told) == -2_000_000


def test_a_restart_that_went_unnoticed_starts_afresh():
    running = world(seconds=600)
    connected, running.estimator.connected = running.estimator.connected, lambda restarted: connected(restarted=False)
    running.cut_power()
    running.run(4)
    assert report(running).fresh_starts == 1
    assert abs(running.error_us()) < 2000
