"""How often a board that is away is tried, on a simulated clock."""

from itertools import pairwise

from custom_components.pixel_strip.client.backoff import Backoff


class Outage:
    def __init__(self):
        self.now = 1000.0
        self.backoff = Backoff(lambda: self.now)

    def pauses(self, seconds):
        end, pauses = self.now + seconds, []
        while self.now < end:
            pauses.append(self.backoff.next_pause_s())
            self.now += pauses[-1]
        return pauses


def test_the_first_minute_is_quick_and_then_the_pauses_grow_to_a_minute():
    outage = Outage()
    first_minute = outage.pauses(60)
    assert first_minute[:4] == [0.1, 0.5, 1, 2]
    assert set(first_minute[4:]) == {2}
    growing = outage.pauses(200)
    assert all(shorter < longer for shorter, longer in pairwise(growing))
    outage.pauses(60)
    assert outage.pauses(86_400) == [60] * 1440


def test_a_board_that_is_heard_from_gets_another_quick_minute():
    outage = Outage()
    outage.pauses(3600)
    outage.backoff.wake()
    assert set(outage.pauses(60)) == {2}


def test_only_a_steady_connection_earns_the_shortest_pauses_again():
    outage = Outage()
    outage.pauses(3600)
    outage.backoff.lost(was_steady=False)
    assert set(outage.pauses(60)) == {2}
    outage.backoff.lost(was_steady=True)
    assert outage.pauses(1) == [0.1, 0.5, 1]
