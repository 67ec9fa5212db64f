"""Puts Python's garbage collection off while a change of many lights is under way.

Such a change keeps thousands of objects for a moment. The collector takes them for lasting ones, and answers every few
changes with a full collection, which stops Home Assistant with some of the boards changed and the others not.
"""

import asyncio
import gc

from homeassistant.core import HomeAssistant, callback

MANY_LIGHTS = 16
# The collector serves the whole process, so a board that doesn't answer must not keep it off.
LONGEST_HOLD_S = 1.0


class CollectorHold:
    """Leaves alone a collector that something else has switched off."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._timer: asyncio.TimerHandle | None = None

    @property
    def is_holding(self) -> bool:
        return self._timer is not None

    @callback
    def async_hold(self) -> None:
        if gc.isenabled():
            self._timer = self._hass.loop.call_later(LONGEST_HOLD_S, self.async_release)
            gc.disable()

    @callback
    def async_release(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
            gc.enable()
