"""What the number, select and switch entities of a strip's settings have in common."""

from collections.abc import Iterator

from homeassistant.const import EntityCategory
from homeassistant.helpers.entity import EntityDescription

from ..client import Chip
from ..entity import PixelStripEntity
from ..errors import translate_errors
from ..runtime import Runtime
from .table import Setting, settings_of

# A new entity's id is made from its name. These were released under other names, and keep the ids of those.
_RELEASED_NAMES = {
    "gain": "Gain",
    "framing": "Gain framing",
    "dither": "Dithering",
    "ddp_untyped": "Untyped stream data",
}


def each_setting[S: Setting](runtime: Runtime, kind: type[S]) -> Iterator[tuple[str, S]]:
    """The settings of one kind, each with its strip's id."""
    for strip in runtime.state.strips.values():
        for setting in settings_of(runtime.state, strip):
            if isinstance(setting, kind):
                yield strip.id, setting


class SettingEntity[S: Setting](PixelStripEntity):
    described_by: type[EntityDescription]

    runtime: Runtime

    def __init__(self, runtime: Runtime, strip: str, setting: S) -> None:
        description = self.described_by(
            key=setting.key,
            translation_key=setting.key,
            entity_category=EntityCategory.CONFIG,
            entity_registry_enabled_default=setting.enabled,
        )
        super().__init__(runtime, strip, description)
        self.setting = setting

    @property
    def suggested_object_id(self) -> str | None:
        return _RELEASED_NAMES.get(self.setting.key) or super().suggested_object_id

    @property
    def chip(self) -> Chip:
        return self.board.chips[self.strip.chip]

    @property
    def available(self) -> bool:
        return super().available and self.setting.exists_on(self.board, self.strip)

    def shown(self) -> object:
        return self.strip, self.board.chips

    @translate_errors
    async def async_configure(self, value: str | int) -> None:
        await self.runtime.client.configure(self.light_id, {self.setting.field: value})
