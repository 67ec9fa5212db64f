"""A device for the board, and one for each light, so that a light's name doesn't start with the board's."""

from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..joined.definition import Ref
from ..joined.house import joined_house
from ..joined.runtime import AnyRuntime, JoinedRuntime
from ..loaded_texts import async_loaded_texts
from ..runtime import Runtime


def identifier(mac: str, light: str | None = None) -> tuple[str, str]:
    return DOMAIN, f"{mac}-{light}" if light else mac


def is_current(runtime: AnyRuntime, device: dr.DeviceEntry) -> bool:
    """Whether the board still has what the device stands for."""
    lights = None, *runtime.state.lights, *runtime.state.joined
    return any(identifier(runtime.mac, light) in device.identifiers for light in lights)


@callback
def async_follow_devices(runtime: AnyRuntime) -> None:
    """Call it before the platforms are set up, so that a new light's device is there before its entities."""
    if isinstance(runtime, JoinedRuntime):
        _async_update_joined(runtime)
        runtime.async_on_stop(runtime.async_watch(lambda: runtime.definition, lambda: _async_update_joined(runtime)))
        return

    def select() -> object:
        state = runtime.state
        return state.board, state.strips, state.zones, state.joined, runtime.client.identity, runtime.expects_zones_back

    _async_update(runtime)
    runtime.entry.async_on_unload(runtime.async_watch(select, lambda: _async_update(runtime)))


@callback
def _async_update_joined(joined: JoinedRuntime, area: str | None = None) -> None:
    dr.async_get(joined.hass).async_get_or_create(
        config_entry_id=joined.entry.entry_id,
        identifiers={identifier(*joined.ref)},
        name=joined.definition.name,
        manufacturer="Pixel Strip",
        model=async_loaded_texts(joined.hass, "common").get(f"component.{DOMAIN}.common.joined_light_model"),
        suggested_area=area,
    )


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
    for light in state.joined:
        _async_update_joined(
            joined_house(runtime.hass).lights[Ref(runtime.mac, light)], identity.suggested_area or None
        )
    if not runtime.expects_zones_back:
        for device in dr.async_entries_for_config_entry(registry, entry_id):
            if not is_current(runtime, device):
                registry.async_remove_device(device.id)
