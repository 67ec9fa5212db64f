"""The palette of each light's effect, and a strip's settings that are a choice."""

from collections.abc import Iterator

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .changes import LookEntity, SceneState
from .entity import PixelStripEntity, async_follow_entities
from .errors import translate_errors
from .runtime import PixelStripConfigEntry
from .settings.entity import SettingEntity, each_setting
from .settings.table import Choice

PARALLEL_UPDATES = 0

PALETTE = SelectEntityDescription(key="palette", translation_key="palette")


async def async_setup_entry(
    hass: HomeAssistant, entry: PixelStripConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    runtime = entry.runtime_data

    def make() -> Iterator[PixelStripEntity]:
        yield from (PaletteSelect(runtime, light, PALETTE) for light in runtime.state.lights)
        yield from (SettingSelect(runtime, *found) for found in each_setting(runtime, Choice))

    async_follow_entities(runtime, async_add_entities, make)


class PaletteSelect(LookEntity, SelectEntity):
    """A built-in palette's option is its key, which has a translation. A custom one's is its label."""

    def shown(self) -> object:
        return self.light.palette, self.board.palettes

    def _keys_by_option(self) -> dict[str, str]:
        palettes = self.board.palettes
        # First the two without colours of their own, then the user's.
        ordered = sorted(palettes.values(), key=lambda p: (bool(p.colors), not p.custom, bool(p.colors) and p.key))
        options: dict[str, str] = {}
        for palette in ordered:
            # The user's palette keeps its name, also where a built-in one has come to have it as its key.
            by_label = palette.custom and palette.label not in options
            option = palette.label if by_label else palette.key
            options[option if option not in options else f"{palette.label} (built in)"] = palette.key
        return options

    @property
    def options(self) -> list[str]:
        return list(self._keys_by_option())

    @property
    def current_option(self) -> str | None:
        return next((option for option, key in self._keys_by_option().items() if key == self.light.palette), None)

    @translate_errors
    async def async_select_option(self, option: str) -> None:
        await self.async_request(as_state=SceneState(option, {}), palette=self._keys_by_option()[option])


class SettingSelect(SettingEntity[Choice], SelectEntity):
    described_by = SelectEntityDescription

    @property
    def options(self) -> list[str]:
        return self.setting.options(self.board)

    @property
    def current_option(self) -> str:
        return self.setting.read(self.strip, self.chip)

    async def async_select_option(self, option: str) -> None:
        await self.async_configure(option)
