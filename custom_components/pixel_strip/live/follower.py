"""Hears of changes to a set of entities, and merges their bursts."""

import asyncio
from collections.abc import Iterable

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event

# The first change is passed on at once, and those that follow within this time together at its end.
QUIET_S = 0.05


class Follower:
    def __init__(self, hass: HomeAssistant, listener: CALLBACK_TYPE) -> None:
        self._hass = hass
        self._listener = listener
        self._entity_ids: frozenset[str] = frozenset()
        self._stop_tracking: CALLBACK_TYPE | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._quiet_until = 0.0

    @callback
    def async_follow(self, entity_ids: Iterable[str]) -> None:
        """In place of those before. With none, it holds nothing that must be stopped."""
        if (wanted := frozenset(entity_ids)) == self._entity_ids:
            return
        if self._stop_tracking:
            self._stop_tracking()
        self._entity_ids = wanted
        self._stop_tracking = async_track_state_change_event(self._hass, wanted, self._async_changed)
        if self._timer and not wanted:
            self._timer.cancel()
            self._timer = None

    @callback
    def _async_changed(self, _event: object) -> None:
        # Even the first waits a turn of the loop, so that entities which change together arrive together.
        self._timer = self._timer or self._hass.loop.call_at(self._quiet_until, self._async_tell)

    @callback
    def _async_tell(self) -> None:
        self._timer, self._quiet_until = None, self._hass.loop.time() + QUIET_S
        self._listener()
