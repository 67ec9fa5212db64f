"""What the board estimates and counts for each strip."""

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorEntityDescription, SensorStateClass
from homeassistant.const import EntityCategory, UnitOfEnergy, UnitOfPower
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entities.meters import MeterEntity, Reading
from .entity import async_follow_entities
from .joined.runtime import AnyConfigEntry

PARALLEL_UPDATES = 0

READINGS: tuple[Reading[float], ...] = (
    Reading(
        SensorEntityDescription(
            key="power",
            translation_key="power",
            device_class=SensorDeviceClass.POWER,
            state_class=SensorStateClass.MEASUREMENT,
            native_unit_of_measurement=UnitOfPower.WATT,
            suggested_display_precision=1,
        ),
        value=lambda meter: meter.power_mw / 1000,
    ),
    Reading(
        SensorEntityDescription(
            key="energy",
            translation_key="energy",
            device_class=SensorDeviceClass.ENERGY,
            # The board's count restarts with the board, which this state class treats as a meter reset.
            state_class=SensorStateClass.TOTAL_INCREASING,
            native_unit_of_measurement=UnitOfEnergy.KILO_WATT_HOUR,
            suggested_display_precision=3,
        ),
        value=lambda meter: meter.energy_mwh / 1_000_000,
    ),
    Reading(
        SensorEntityDescription(
            key="frame_rate",
            translation_key="frame_rate",
            state_class=SensorStateClass.MEASUREMENT,
            entity_category=EntityCategory.DIAGNOSTIC,
            entity_registry_enabled_default=False,
        ),
        value=lambda meter: meter.fps,
    ),
    Reading(
        SensorEntityDescription(
            key="dropped_packets",
            translation_key="dropped_packets",
            state_class=SensorStateClass.TOTAL_INCREASING,
            entity_category=EntityCategory.DIAGNOSTIC,
            entity_registry_enabled_default=False,
        ),
        value=lambda meter: meter.dropped,
        exists_on=lambda strip: strip.ddp_port,
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: AnyConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    async_follow_entities(
        entry.runtime_data, async_add_entities, lambda runtime: MeterSensor.for_each_strip(runtime, READINGS)
    )


class MeterSensor(MeterEntity[float], SensorEntity):
    @property
    def native_value(self) -> float | None:
        return self.shown()
