"""The palette and direction of each light's effect, and a strip's settings that are a choice."""

from collections.abc import Iterator

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .changes import LookEntity, SceneState
from .client import LINE, OWN_COLORS
from .client.protocol.shapes import DIRECTIONS as PATHS
from .entities.tuning import DIRECTIONS, PATH, SAVED_KEYS, color_states, fields_for, palette_keys, saved_states
from .entity import PixelStripEntity, async_follow_entities, has_colors
from .errors import translate_errors
from .joined.runtime import AnyConfigEntry, AnyRuntime
from .runtime import Runtime
from .settings.entity import SettingEntity, each_setting
from .settings.table import Choice

PARALLEL_UPDATES = 0

PALETTE = SelectEntityDescription(key="palette", translation_key="palette")
DIRECTION = SelectEntityDescription(key="direction", translation_key="direction")
EFFECT_PATH = SelectEntityDescription(key=PATH, translation_key=PATH)


async def async_setup_entry(
    hass: HomeAssistant, entry: AnyConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    def make(runtime: AnyRuntime) -> Iterator[PixelStripEntity]:
        yield from (PaletteSelect(runtime, light, PALETTE) for light in runtime.state.lights)
        if has_colors(runtime):
            yield from (DirectionSelect(runtime, light, DIRECTION) for light in runtime.state.lights)
        shaped = (light for light in runtime.state.lights if runtime.state.shape_of(light) != LINE)
        yield from (PathSelect(runtime, light, EFFECT_PATH) for light in shaped)
        if isinstance(runtime, Runtime):
            yield from (SettingSelect(runtime, *found) for found in each_setting(runtime, Choice))

    async_follow_entities(entry.runtime_data, async_add_entities, make)


class TuningSelect(LookEntity, SelectEntity):
    @translate_errors
    async def async_select_option(self, option: str) -> None:
        fields = fields_for(self.runtime.offered, self.entity_description.key, option)
        await self.async_request(as_state=SceneState(option, {}), **fields)


class PaletteSelect(TuningSelect):
    """Its attributes let a scene that lacks the entities for colours, background and direction restore those too."""

    _unrecorded_attributes = SAVED_KEYS

    def shown(self) -> object:
        light, offered = self.light, self.runtime.offered
        return (
            light.palette,
            light.colors,
            light.backdrop,
            light.reverse,
            light.direction,
            offered.palettes,
            offered.board,
        )

    @property
    def options(self) -> list[str]:
        return list(palette_keys(self.runtime.offered))

    @property
    def current_option(self) -> str | None:
        shown = OWN_COLORS if self.light.colors else self.light.palette
        return next((option for option, key in palette_keys(self.runtime.offered).items() if key == shown), None)

    @property
    def extra_state_attributes(self) -> dict[str, str] | None:
        return saved_states(self.board, self.light) or None


class DirectionSelect(TuningSelect):
    """Not a switch, which "turn off" for an area or by voice would reach."""

    def shown(self) -> object:
        return self.light.reverse

    @property
    def options(self) -> list[str]:
        return list(DIRECTIONS)

    @property
    def current_option(self) -> str:
        return color_states(self.light)[DIRECTION.key]


class PathSelect(TuningSelect):
    """Which way the effect runs on the light's shape. A line has no such entity, since it has only one way."""

    def shown(self) -> object:
        return self.light.direction

    @property
    def options(self) -> list[str]:
        return list(PATHS)

    @property
    def current_option(self) -> str:
        return self.light.direction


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
