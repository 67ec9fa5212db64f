"""Hears boards announce themselves by mDNS, as they do when they start or rejoin the network.

Home Assistant's discovery can't serve: it reports only records that have changed, and a board that comes back repeats
those that are still cached.
"""

from homeassistant.components import zeroconf
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from zeroconf import DNSText, RecordUpdate, RecordUpdateListener, ServiceInfo, Zeroconf

from ..const import DOMAIN

_SERVICE = "_esphomelib._tcp.local."


def _signal(mac: str) -> str:
    return f"{DOMAIN}_announced_{mac.replace(':', '').lower()}"


class _Listener(RecordUpdateListener):
    def __init__(self, hass: HomeAssistant) -> None:
        super().__init__()
        self._hass = hass

    def async_update_records(self, zc: Zeroconf, now: float, records: list[RecordUpdate]) -> None:
        for update in records:
            record = update.new
            # An expired record is a goodbye, or the cache dropping it.
            if isinstance(record, DNSText) and record.key.endswith(f".{_SERVICE}") and not record.is_expired(now):
                # By the MAC, which is known also of a board that was never reached, and outlasts a new name.
                info = ServiceInfo(_SERVICE, f"board.{_SERVICE}", properties=record.text)
                if mac := info.decoded_properties.get("mac"):
                    async_dispatcher_send(self._hass, _signal(mac))


async def async_setup_announcements(hass: HomeAssistant) -> None:
    """One listener serves all boards. A Home Assistant that runs without zeroconf hears none."""
    if zeroconf.DOMAIN in hass.config.components:
        (await zeroconf.async_get_async_instance(hass)).zeroconf.async_add_listener(_Listener(hass), None)


@callback
def async_on_announcement(hass: HomeAssistant, mac: str, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
    """Calls `listener` in the event loop whenever that board is heard. Returns what ends that."""
    return async_dispatcher_connect(hass, _signal(mac), callback(lambda: listener()))
