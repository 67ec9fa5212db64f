"""The one entity of a board's own device. The editor offers a device as a target only if it has an entity."""

from homeassistant.components.binary_sensor import BinarySensorDeviceClass, BinarySensorEntity
from homeassistant.const import EntityCategory
from homeassistant.helpers.device_registry import DeviceInfo

from ..runtime import Runtime
from .devices import identifier


class Connectivity(BinarySensorEntity):
    _attr_has_entity_name = True
    _attr_should_poll = False
    _attr_device_class = BinarySensorDeviceClass.CONNECTIVITY
    _attr_entity_category = EntityCategory.DIAGNOSTIC

    def __init__(self, runtime: Runtime) -> None:
        self.runtime = runtime
        self._attr_unique_id = f"{runtime.mac}-connectivity"
        self._attr_device_info = DeviceInfo(identifiers={identifier(runtime.mac)})

    @property
    def is_on(self) -> bool:
        return self.runtime.available

    async def async_added_to_hass(self) -> None:
        self.async_on_remove(self.runtime.async_watch(lambda: self.is_on, self.async_write_ha_state))
