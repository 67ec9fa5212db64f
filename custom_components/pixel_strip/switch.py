"""A strip's settings that are on or off."""

from collections.abc import Iterator
from typing import Any

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import PixelStripEntity, async_follow_entities
from .joined.runtime import AnyConfigEntry, AnyRuntime
from .runtime import Runtime
from .settings.entity import SettingEntity, each_setting
from .settings.table import Toggle

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: AnyConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    def make(runtime: AnyRuntime) -> Iterator[PixelStripEntity]:
        if isinstance(runtime, Runtime):
            yield from (SettingSwitch(runtime, *found) for found in each_setting(runtime, Toggle))

    async_follow_entities(entry.runtime_data, async_add_entities, make)


class SettingSwitch(SettingEntity[Toggle], SwitchEntity):
    described_by = SwitchEntityDescription

    @property
    def is_on(self) -> bool:
        return self.setting.read(self.strip, self.chip)

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_configure(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_configure(False)
