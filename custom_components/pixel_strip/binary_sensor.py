"""Whether a board is connected, whether a strip's current limit is acting, and whether it shows streamed pixels."""

from collections.abc import Iterator

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.meters import MeterEntity, Reading
from .entity import BoardEntity, async_follow_entities
from .joined.runtime import AnyConfigEntry, AnyRuntime
from .runtime import Runtime

PARALLEL_UPDATES = 0

CONNECTIVITY = BinarySensorEntityDescription(
    key="connectivity", device_class=BinarySensorDeviceClass.CONNECTIVITY, entity_category=EntityCategory.DIAGNOSTIC
)
READINGS: tuple[Reading[bool], ...] = (
    Reading(
        BinarySensorEntityDescription(
            key="limiting",
            translation_key="limiting",
            entity_category=EntityCategory.DIAGNOSTIC,
        ),
        value=lambda meter: meter.limiting,
    ),
    Reading(
        BinarySensorEntityDescription(
            key="streaming",
            translation_key="streaming",
            device_class=BinarySensorDeviceClass.RUNNING,
        ),
        value=lambda meter: meter.streaming,
        exists_on=lambda strip: strip.ddp_port,
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: AnyConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    def make(runtime: AnyRuntime) -> Iterator[BoardEntity]:
        if isinstance(runtime, Runtime):
            yield Connectivity(runtime, CONNECTIVITY)
        yield from MeterBinarySensor.for_each_strip(runtime, READINGS)

    async_follow_entities(entry.runtime_data, async_add_entities, make)


class Connectivity(BoardEntity, BinarySensorEntity):
    """The one entity of a board's own device. The editor offers a device as a target only if it has an entity."""

    def shown(self) -> bool:
        return self.runtime.available

    @property
    def is_on(self) -> bool:
        return self.shown()


class MeterBinarySensor(MeterEntity[bool], BinarySensorEntity):
    @property
    def is_on(self) -> bool | None:
        return self.shown()
