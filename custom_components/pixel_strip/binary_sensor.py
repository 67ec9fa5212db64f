"""Whether a board is connected, whether a strip's current limit is acting, and whether it shows streamed pixels."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .client import Meter, Strip
from .entities.connectivity import Connectivity
from .entity import PixelStripEntity, async_follow_entities
from .runtime import PixelStripConfigEntry

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class MeterDescription(BinarySensorEntityDescription):
    read: Callable[[Meter], bool]
    applies: Callable[[Strip], object] = lambda strip: True


SENSORS = (
    MeterDescription(
        key="limiting",
        translation_key="limiting",
        entity_category=EntityCategory.DIAGNOSTIC,
        read=lambda meter: meter.limiting,
    ),
    MeterDescription(
        key="streaming",
        translation_key="streaming",
        device_class=BinarySensorDeviceClass.RUNNING,
        read=lambda meter: meter.streaming,
        applies=lambda strip: strip.ddp_port,
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelStripConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    runtime = entry.runtime_data

    def make() -> Iterator[Entity]:
        yield Connectivity(runtime)
        for strip in runtime.state.strips.values():
            yield from (MeterSensor(runtime, strip.id, sensor) for sensor in SENSORS if sensor.applies(strip))

    async_follow_entities(runtime, async_add_entities, make)


class MeterSensor(PixelStripEntity, BinarySensorEntity):
    entity_description: MeterDescription

    def shown(self) -> object:
        return self.is_on

    @property
    def is_on(self) -> bool | None:
        meter = self.board.meters.get(self.light_id)
        return self.entity_description.read(meter) if meter else None
