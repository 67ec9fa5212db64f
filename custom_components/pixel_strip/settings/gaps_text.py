"""The entity of a strip's gaps."""

from homeassistant.components.text import TextEntity, TextEntityDescription

from .entity import SettingEntity
from .table import Gaps


class GapsText(SettingEntity[Gaps], TextEntity):
    described_by = TextEntityDescription

    @property
    def native_value(self) -> str:
        return self.setting.read(self.strip, self.chip)

    async def async_set_value(self, value: str) -> None:
        await self.async_configure(self.setting.write(value, self.chip))
