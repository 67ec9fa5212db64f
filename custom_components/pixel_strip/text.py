"""The own colours and the background of each light's effect."""

from collections.abc import Iterator

import voluptuous as vol
from homeassistant.components.text import TextEntity, TextEntityDescription
from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .changes import LookEntity, SceneState
from .client.protocol.limits import MAX_LOOK_COLORS
from .entities.tuning import color_states, fields_for
from .entity import async_follow_entities, has_colors
from .errors import refusal, translate_errors
from .joined.runtime import AnyConfigEntry, AnyRuntime
from .runtime import Runtime
from .settings.entity import each_setting
from .settings.gaps_text import GapsText
from .settings.table import Gaps

PARALLEL_UPDATES = 0

# Each entity's key, and that of its refusal.
REFUSALS = {"colors": "not_effect_colors", "background": "not_a_background"}
EFFECT_TEXTS = tuple(TextEntityDescription(key=key, translation_key=key) for key in REFUSALS)


async def async_setup_entry(
    hass: HomeAssistant, entry: AnyConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    def make(runtime: AnyRuntime) -> Iterator[EffectText | GapsText]:
        if isinstance(runtime, Runtime):
            yield from (GapsText(runtime, *found) for found in each_setting(runtime, Gaps))
        for light in runtime.state.lights if has_colors(runtime) else ():
            yield from (EffectText(runtime, light, description) for description in EFFECT_TEXTS)

    async_follow_entities(entry.runtime_data, async_add_entities, make)


class EffectText(LookEntity, TextEntity):
    def shown(self) -> object:
        return self.light.colors, self.light.backdrop

    @property
    def native_value(self) -> str:
        return color_states(self.light)[self.entity_description.key]

    @translate_errors
    async def async_set_value(self, value: str) -> None:
        # A scene that was saved while the board was away. Home Assistant skips these states for all but texts.
        if value in (STATE_UNAVAILABLE, STATE_UNKNOWN) and self.context_calls.scene:
            return
        key = self.entity_description.key
        try:
            fields = fields_for(self.board, key, value)
        except vol.Invalid as error:
            raise refusal(REFUSALS[key], value=value, most=MAX_LOOK_COLORS) from error
        await self.async_request(as_state=SceneState(value, {}), **fields)
