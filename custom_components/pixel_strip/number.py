"""The speed and intensity of each light's effect, and a strip's numeric settings."""

from collections.abc import Iterator
from typing import cast

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberEntityDescription, NumberMode
from homeassistant.const import PERCENTAGE, UnitOfElectricCurrent, UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .changes import LookEntity, SceneState
from .client import LightFields
from .entity import PixelStripEntity, async_follow_entities
from .errors import checked_number, translate_errors
from .joined.runtime import AnyConfigEntry, AnyRuntime
from .runtime import Runtime
from .settings.entity import SettingEntity, each_setting
from .settings.table import Quantity

PARALLEL_UPDATES = 0

# Kelvin has no device class: as a temperature it would be shown in °C or °F.
DEVICE_CLASSES: dict[str | None, NumberDeviceClass] = {
    UnitOfElectricCurrent.MILLIAMPERE: NumberDeviceClass.CURRENT,
    UnitOfTime.SECONDS: NumberDeviceClass.DURATION,
}
EFFECT_NUMBERS = tuple(
    NumberEntityDescription(key=key, translation_key=key, native_unit_of_measurement=PERCENTAGE, mode=NumberMode.SLIDER)
    for key in ("speed", "intensity")
)


async def async_setup_entry(
    hass: HomeAssistant, entry: AnyConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    def make(runtime: AnyRuntime) -> Iterator[PixelStripEntity]:
        for light in runtime.state.lights:
            yield from (EffectNumber(runtime, light, description) for description in EFFECT_NUMBERS)
        if isinstance(runtime, Runtime):
            yield from (SettingNumber(runtime, *found) for found in each_setting(runtime, Quantity))

    async_follow_entities(entry.runtime_data, async_add_entities, make)


class EffectNumber(LookEntity, NumberEntity):
    def shown(self) -> object:
        return self.native_value

    @property
    def native_value(self) -> int:
        return int(getattr(self.light, self.entity_description.key))

    @translate_errors
    async def async_set_native_value(self, value: float) -> None:
        checked_number(str(self.name), value)
        fields = cast("LightFields", {self.entity_description.key: round(value)})
        await self.async_request(as_state=SceneState(str(round(value)), {}), **fields)


class SettingNumber(SettingEntity[Quantity], NumberEntity):
    described_by = NumberEntityDescription
    _attr_mode = NumberMode.BOX

    @property
    def native_value(self) -> float:
        return self.setting.read(self.strip, self.chip)

    @property
    def native_min_value(self) -> float:
        return self.setting.bounds(self.strip, self.chip)[0]

    @property
    def native_max_value(self) -> float:
        return self.setting.bounds(self.strip, self.chip)[1]

    @property
    def native_step(self) -> float:
        return self.setting.step

    @property
    def native_unit_of_measurement(self) -> str | None:
        return self.setting.unit

    @property
    def device_class(self) -> NumberDeviceClass | None:
        return DEVICE_CLASSES.get(self.setting.unit)

    async def async_set_native_value(self, value: float) -> None:
        checked_number(str(self.name), value, whole=self.setting.step == self.setting.scale == 1)
        await self.async_configure(self.setting.write(value, self.chip))
