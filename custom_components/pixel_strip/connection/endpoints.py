"""Reaches a board, at our own address and key for it or at those that the ESPHome integration has."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.components import zeroconf
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.network import is_ip_address

from ..client import Client, Endpoint, Link, PixelStripError, UnreachableError
from ..clock import async_shared_clock
from ..const import CONF_NOISE_PSK, DEFAULT_PORT

ESPHOME = "esphome"


def endpoint_from(data: Mapping[str, Any]) -> Endpoint:
    """Reads the data of one of our entries, or of ESPHome's."""
    return Endpoint(data[CONF_HOST], data.get(CONF_PORT, DEFAULT_PORT), data.get(CONF_NOISE_PSK) or None)


def entry_data(endpoint: Endpoint) -> dict[str, Any]:
    return {CONF_HOST: endpoint.host, CONF_PORT: endpoint.port, CONF_NOISE_PSK: endpoint.noise_psk or ""}


@callback
def async_esphome_endpoint(hass: HomeAssistant, mac: str | None) -> Endpoint | None:
    entry = hass.config_entries.async_entry_for_domain_unique_id(ESPHOME, mac) if mac else None
    # An ignored discovery is an entry with no data.
    return endpoint_from(entry.data) if entry and CONF_HOST in entry.data else None


async def async_open(hass: HomeAssistant, endpoint: Endpoint, mac: str | None = None) -> Link:
    resolver = None if is_ip_address(endpoint.host) else await zeroconf.async_get_async_instance(hass)
    return await Link.open(endpoint, mac, resolver)


async def async_open_known(hass: HomeAssistant, own: Endpoint, mac: str | None) -> Link:
    """Tries `own`, and then what ESPHome knows of the board. A key is never given up without the user's word."""
    candidates = [own]
    if other := async_esphome_endpoint(hass, mac):
        key = other.noise_psk or own.noise_psk
        candidates += [replace(own, noise_psk=key), replace(other, noise_psk=key)]
    errors: list[PixelStripError] = []
    silent: set[tuple[str, int]] = set()
    for endpoint in dict.fromkeys(candidates):
        if (endpoint.host, endpoint.port) in silent:
            continue
        try:
            return await async_open(hass, endpoint, mac)
        except PixelStripError as error:
            errors.append(error)
            if isinstance(error, UnreachableError):
                silent.add((endpoint.host, endpoint.port))
    # An answer of any kind says more than silence.
    raise next((error for error in errors if not isinstance(error, UnreachableError)), errors[0])


@callback
def async_create_client(hass: HomeAssistant, entry: ConfigEntry) -> Client:
    return Client(lambda: async_open_known(hass, endpoint_from(entry.data), entry.unique_id), async_shared_clock(hass))
