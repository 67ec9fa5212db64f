"""The clock that Home Assistant shares with all its boards."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from .client import SharedClock
from .const import DOMAIN

_CLOCK: HassKey[SharedClock] = HassKey(f"{DOMAIN}_clock")


@callback
@singleton(_CLOCK)
def async_shared_clock(hass: HomeAssistant) -> SharedClock:
    return SharedClock()


@callback
def async_shared_us(hass: HomeAssistant) -> int:
    """Microseconds since 1970. It goes back only if the system's clock is set back."""
    return async_shared_clock(hass).now_us()
