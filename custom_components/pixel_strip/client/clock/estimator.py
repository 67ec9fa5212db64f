"""Decides what to tell one board about the shared clock, and when to ask it next. Time is passed in."""

from collections import deque
from dataclasses import dataclass
from statistics import median
from typing import NamedTuple

from ..protocol.limits import MAX_RATE_PPB
from .bounds import Bounds, Point

# How far a crystal is taken to be from the rate last known, until the exchanges prove otherwise.
CRYSTAL_PPM = 60.0
# The same for the rate of a board that has run for long enough to have been taught it.
TAUGHT_PPM = 15.0
# That long. Bounds that fail sooner had too narrow a range of rates.
PROVEN_S = 600
# What a restart may change of a rate that was learnt, as the board cools.
RESTART_PPM = 5.0

# A burst ends at this error, or after more exchanges the more uneven the delay is.
GOOD_US = 600
FEWEST_IN_BURST = 8
MOST_IN_BURST = 96
JITTER_US_AN_EXCHANGE = 300
TRIPS_FOR_JITTER = 15
# After it, the unknown part of the rate may add this much in the time of one exchange for each such jitter.
DRIFT_US = 1000
# The shorter keeps the traffic under 100 bytes a second.
SHORTEST_PAUSE_S = 2.5
LONGEST_PAUSE_S = 30.0

# Smaller differences aren't told, nor one of the rate that is a small share of the estimate's own error.
CLOSE_US = 250
CLOSE_PPM = 1.0
CLOSE_SHARE = 0.15
# A larger one is told at once.
FAR_US = 2000
# A board takes at most this long to make up a difference.
SLEW_US = 2_000_000
# For this long, a clock that the board already had is taken to be better than a new estimate.
TRUSTED_S = 300


class Reading(NamedTuple):
    """The three fields of `clock`, in a request or a reply."""

    uptime_us: int
    shared_us: int
    rate_ppb: int

    def at(self, uptime_us: int) -> "Reading":
        elapsed_us = uptime_us - self.uptime_us
        return Reading(uptime_us, self.shared_us + elapsed_us + elapsed_us * self.rate_ppb // 10**9, self.rate_ppb)


@dataclass(frozen=True, slots=True)
class ClockReport:
    """As of the last exchange."""

    error_bound_us: int  # The most that the board's clock was off.
    rate_ppb: int
    rate_bound_ppb: int
    quickest_round_trip_us: int
    jitter_us: int  # How much longer the median of the last ones took.
    exchanges: int
    fresh_starts: int  # Times that an exchange didn't fit those before it: a clock had jumped, or changed its rate.


class Estimator:
    """`sent_us` and `received_us` are of a steady clock, and `base_us` is what the shared clock is ahead of that."""

    def __init__(self) -> None:
        self._bounds: Bounds | None = None
        self._best = Point(0, 0)
        self._reach = Point(0, CRYSTAL_PPM)
        self._range_ppm = CRYSTAL_PPM
        self._began_us = 0
        self._reply = self._aim = Reading(0, 0, 0)  # What the board's clock read, and what it is heading for.
        self._told: Reading | None = None
        self._trusted = False
        self._in_burst: int | None = 0  # Its exchanges so far. None after it.
        self._burst_just_ended = False
        self._trips_us: deque[int] = deque(maxlen=TRIPS_FOR_JITTER)
        self._quickest_us = self._jitter_us = 0.0
        self._exchanges = self._fresh_starts = 0

    def connected(self, *, restarted: bool) -> None:
        """Call before the first exchange of each connection."""
        self._in_burst = 0
        self._told = None
        self._trips_us.clear()
        if restarted and self._bounds:
            self._bounds = None
            self._range_ppm = min(self._reach.rate_ppm + RESTART_PPM, max(self._range_ppm, CRYSTAL_PPM))

    def take(self, sent_us: int, told: Reading | None, reply: Reading, received_us: int) -> None:
        """Takes an exchange. `told` is the `correction` that it carried."""
        self._told = told.at(reply.uptime_us) if told else self._told
        self._reply = self._aim = reply
        if self._told and 0 <= reply.uptime_us - self._told.uptime_us <= SLEW_US:
            self._aim = self._told.at(reply.uptime_us)
        self._count(received_us - sent_us)
        # Both clocks are rounded down.
        bounds = self._fit(reply, sent_us - reply.uptime_us - 1, received_us - reply.uptime_us + 1)
        self._best = bounds.centre()
        self._reach = bounds.reach(self._best)
        self._burst_just_ended = False
        if self._in_burst is not None:
            self._in_burst += 1
            enough = min(FEWEST_IN_BURST + self._jitter_us / JITTER_US_AN_EXCHANGE, MOST_IN_BURST)
            if self._reach.offset_us <= GOOD_US or self._in_burst >= enough:
                self._in_burst, self._burst_just_ended = None, True
        self._trusted &= self._age_s < TRUSTED_S

    def correction(self, base_us: int) -> Reading | None:
        """What the next question should tell the board, if anything."""
        if self._bounds is None:
            return None
        off = self._off(self._aim, base_us)
        if self._trusted:
            # Beyond twice its own error, the estimate is sure to be the better one.
            sure_us = max(2 * self._reach.offset_us, CLOSE_US)
            if off.offset_us <= (min(sure_us, FAR_US) if self._in_burst is None else sure_us):
                return None
            self._trusted = False
        if off.offset_us <= CLOSE_US and off.rate_ppm <= max(CLOSE_SHARE * self._reach.rate_ppm, CLOSE_PPM):
            return None
        uptime_us = self._bounds.uptime_us
        return Reading(uptime_us, base_us + uptime_us + round(self._best.offset_us), self._rate_ppb)

    def pause_s(self, base_us: int) -> float:
        """How long after the last exchange the next is due."""
        if self._in_burst is not None:
            return 0
        if self.correction(base_us):
            at_once = self._burst_just_ended or self._off(self._aim, base_us).offset_us > FAR_US
            return 0 if at_once else SHORTEST_PAUSE_S
        needed_s = DRIFT_US / max(self._reach.rate_ppm, CLOSE_PPM) / max(self._jitter_us / DRIFT_US, 1)
        return max(min(needed_s, self._age_s, LONGEST_PAUSE_S), SHORTEST_PAUSE_S)

    def report(self, base_us: int) -> ClockReport | None:
        """None until the board has been told the clock since its start."""
        if self._bounds is None or not self._reply.shared_us:
            return None
        return ClockReport(
            round(self._reach.offset_us + self._off(self._reply, base_us).offset_us),
            self._rate_ppb,
            round(self._reach.rate_ppm * 1000),
            round(self._quickest_us),
            round(self._jitter_us),
            self._exchanges,
            self._fresh_starts,
        )

    @property
    def _age_s(self) -> float:
        return (self._reply.uptime_us - self._began_us) / 1e6

    @property
    def _rate_ppb(self) -> int:
        return max(-MAX_RATE_PPB, min(round(self._best.rate_ppm * 1000), MAX_RATE_PPB))

    def _off(self, reading: Reading, base_us: int) -> Point:
        """How far a reading of the last exchange's moment is from the estimate."""
        offset_us = reading.shared_us - base_us - reading.uptime_us
        return Point(abs(offset_us - self._best.offset_us), abs(reading.rate_ppb - self._rate_ppb) / 1000)

    def _count(self, trip_us: int) -> None:
        self._exchanges += 1
        self._quickest_us = min(self._quickest_us, trip_us) if self._trips_us else trip_us
        self._trips_us.append(trip_us)
        self._jitter_us = median(self._trips_us) - self._quickest_us

    def _fit(self, reply: Reading, least_us: int, most_us: int) -> Bounds:
        rate_ppm = self._best.rate_ppm
        if self._bounds is None:
            self._trusted = bool(reply.shared_us)
            if self._trusted:
                rate_ppm = reply.rate_ppb / 1000
                self._range_ppm = TAUGHT_PPM if reply.uptime_us > PROVEN_S * 1e6 else CRYSTAL_PPM
        else:
            lasted_s = (self._bounds.uptime_us - self._began_us) / 1e6
            if reply.uptime_us >= self._bounds.uptime_us:
                self._bounds.advance(reply.uptime_us)
                if self._bounds.narrow(least_us, most_us):
                    return self._bounds
            self._fresh_starts += 1
            self._in_burst, self._trusted = 0, False
            wider_ppm = min(max(4 * self._range_ppm, CRYSTAL_PPM), 2 * MAX_RATE_PPB / 1000)
            rate_ppm, self._range_ppm = self._rate_ppb / 1000, CRYSTAL_PPM if lasted_s > PROVEN_S else wider_ppm
        self._began_us = reply.uptime_us
        least, most = Point(least_us, rate_ppm - self._range_ppm), Point(most_us, rate_ppm + self._range_ppm)
        self._bounds = Bounds(reply.uptime_us, least, most)
        return self._bounds
