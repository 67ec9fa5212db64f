"""A device for the board, and one for each strip and zone, so that a light's name doesn't start with the board's."""

from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..runtime import Runtime


def identifier(mac: str, light: str | None = None) -> tuple[str, str]:
    return DOMAIN, f"{mac}-{light}" if light else mac


def is_current(runtime: Runtime, device: dr.DeviceEntry) -> bool:
    """Whether the board still has what the device stands for."""
    return any(identifier(runtime.mac, light) in device.identifiers for light in (None, *runtime.state.lights))


@callback
def async_follow_devices(runtime: Runtime) -> None:
    """Call it before the platforms are set up, so that a new light's device is there before its entities."""

    def select() -> object:
        state = runtime.state
        return state.board, state.strips, state.zones, runtime.client.identity, runtime.expects_zones_back

    _async_update(runtime)
    runtime.entry.async_on_unload(runtime.async_watch(select, lambda: _async_update(runtime)))


@callback
def _async_update(runtime: Runtime) -> None:
    registry = dr.async_get(runtime.hass)
    state, identity, entry_id = runtime.state, runtime.client.identity, runtime.entry.entry_id
    board = registry.async_get_or_create(
        config_entry_id=entry_id,
        identifiers={identifier(runtime.mac)},
        connections={(dr.CONNECTION_NETWORK_MAC, runtime.mac)},
        name=identity.name,
        manufacturer="Pixel Strip",
        model=state.board.model,
        sw_version=f"{state.board.version} (ESPHome {identity.esphome_version})",
        suggested_area=identity.suggested_area or None,
    )
    for light in (*state.strips, *state.zones):
        strip, zone = state.strip_of(light), state.zones.get(light)
        registry.async_get_or_create(
            config_entry_id=entry_id,
            identifiers={identifier(runtime.mac, light)},
            name=state.name_of(light),
            manufacturer="Pixel Strip",
            model=f"{strip.name} {zone.first}-{zone.last}" if zone else state.chips[strip.chip].label,
            suggested_area=identity.suggested_area or None,
            via_device_id=board.id,
        )
    if not runtime.expects_zones_back:
        for device in dr.async_entries_for_config_entry(registry, entry_id):
            if not is_current(runtime, device):
                registry.async_remove_device(device.id)
