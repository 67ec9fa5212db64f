"""A light for each strip, zone and joined light."""

from collections.abc import Iterator
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_EFFECT_LIST,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_TRANSITION,
    FLASH_LONG,
    FLASH_SHORT,
    ColorMode,
    LightEntity,
    LightEntityDescription,
    LightEntityFeature,
)
from homeassistant.const import STATE_OFF, STATE_ON, Platform
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util.color import color_temperature_to_rgb

from .changes import (
    ATTR_JOINED,
    SAVED_OF_EFFECT,
    SAVED_PARTS,
    TEXT_STYLE,
    LookEntity,
    SceneState,
    saved_of_effect,
    saved_parts,
    saved_shows,
    was_draft,
)
from .client import (
    EFFECT_STREAM,
    LINE,
    RULES,
    LightFields,
    MenuEntry,
    UnknownNameError,
    find_own_effect,
    saved_names,
    shown_name,
)
from .clock import async_shared_us
from .entities.menu import entry_named, menu_of
from .entity import async_follow_entities
from .errors import checked_transition, translate_errors
from .joined.definition import EFFECT_PARTS
from .joined.runtime import AnyConfigEntry, AnyRuntime, JoinedRuntime
from .library import explaining_withheld
from .runtime import Runtime

# The client queues commands itself, and can only merge a burst if it gets all of it at once.
PARALLEL_UPDATES = 0

ATTR_PARTS = "parts"
ATTR_SHAPE = "shape"
DESCRIPTION = LightEntityDescription(key="light", translation_key="light", name=None)
FLASH_MS = {FLASH_SHORT: 2000, FLASH_LONG: 10000}
WHITE = (255, 255, 255)


async def async_setup_entry(
    hass: HomeAssistant, entry: AnyConfigEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    def make(runtime: AnyRuntime) -> Iterator[PixelStripLight]:
        kind = JoinedLight if isinstance(runtime, JoinedRuntime) else PixelStripLight
        return (kind(runtime, light, DESCRIPTION) for light in runtime.state.lights)

    async_follow_entities(entry.runtime_data, async_add_entities, make)


def milliseconds(seconds: float | None) -> int | None:
    return None if seconds is None else round(checked_transition(seconds) * 1000)


class PixelStripLight(LookEntity, LightEntity):
    """Calls go to the board as they are: it owns the rules of docs/reference/behaviour.md."""

    _attr_supported_features = LightEntityFeature.EFFECT | LightEntityFeature.FLASH | LightEntityFeature.TRANSITION
    _unrecorded_attributes = frozenset({ATTR_JOINED, ATTR_SHAPE, *SAVED_OF_EFFECT, *TEXT_STYLE})
    _menu: list[str]
    _menu_made_from: object = None

    def shown(self) -> object:
        board, light = self.board, self.light
        return (
            light,
            board.effects.get(light.effect),
            self.strip,
            board.board,
            self.effect_list,
            board.shape_of(self.light_id).type,
        )

    @property
    def boards(self) -> list[Runtime]:
        """Those that must have what it shows."""
        return [self.runtime.home]

    @property
    def available(self) -> bool:
        return super().available and not self.strip.fault

    @property
    def is_on(self) -> bool:
        return self.light.on

    @property
    def brightness(self) -> int:
        return self.light.shown_brightness or self.light.brightness

    @property
    def _mixed_mode(self) -> ColorMode:
        return ColorMode.RGBW if self.strip.has_white else ColorMode.RGB

    @property
    def supported_color_modes(self) -> set[ColorMode]:
        return {self._mixed_mode, ColorMode.COLOR_TEMP}

    @property
    def color_mode(self) -> ColorMode:
        if not self.light.colored:
            return ColorMode.BRIGHTNESS
        return ColorMode.COLOR_TEMP if self.light.kelvin else self._mixed_mode

    @property
    def rgb_color(self) -> tuple[int, int, int]:
        return self.light.color.rgb

    @property
    def rgbw_color(self) -> tuple[int, int, int, int]:
        return self.light.color

    @property
    def color_temp_kelvin(self) -> int | None:
        return self.light.kelvin or None

    @property
    def min_color_temp_kelvin(self) -> int:
        return self.board.board.min_kelvin

    @property
    def max_color_temp_kelvin(self) -> int:
        return self.board.board.max_kelvin

    @property
    def effect(self) -> str:
        return shown_name(self.board, self.light)

    @property
    def effect_list(self) -> list[str]:
        offered = self.runtime.offered
        made_from = offered.effects, offered.presets, offered.playlists
        if made_from != self._menu_made_from:
            self._menu, self._menu_made_from = menu_of(offered), made_from
        return self._menu

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        return self._own_attributes() | ({ATTR_JOINED: self.light.joined} if self.light.joined else {})

    def _own_attributes(self) -> dict[str, Any]:
        shape = self.board.shape_of(self.light_id)
        return (
            saved_shows(self.light)
            | saved_of_effect(self.board, self.light)
            | ({} if shape == LINE else {ATTR_SHAPE: shape.type})
        )

    @translate_errors
    async def async_turn_on(self, **kwargs: Any) -> None:
        color = kwargs.get(ATTR_RGBW_COLOR) or kwargs.get(ATTR_RGB_COLOR)
        if (kelvin := kwargs.get(ATTR_COLOR_TEMP_KELVIN)) is not None:
            # A group or a voice assistant may ask for more than this light has, and means its warmest or coldest.
            kelvin = min(max(kelvin, self.min_color_temp_kelvin), self.max_color_temp_kelvin)
        if ATTR_FLASH in kwargs:
            if kelvin:
                color = tuple(round(channel) for channel in color_temperature_to_rgb(kelvin))
            await self._async_flash(kwargs[ATTR_FLASH], color, kwargs.get(ATTR_BRIGHTNESS))
            return
        entry = self._entry_unless_for_others(kwargs[ATTR_EFFECT]) if ATTR_EFFECT in kwargs else MenuEntry()
        fields: LightFields = {
            "on": True,
            "brightness": kwargs.get(ATTR_BRIGHTNESS),
            "color": color,
            "kelvin": kelvin,
            "effect": entry.effect,
            "preset": entry.preset,
            "playlist": entry.playlist,
            "tuning": "own" if self.board.has(RULES) else None,
            "transition_ms": milliseconds(kwargs.get(ATTR_TRANSITION)),
        }
        if ATTR_BRIGHTNESS in kwargs:
            fields.update(self._step_for(kwargs[ATTR_BRIGHTNESS]))
        as_state = SceneState(STATE_ON, {key: kwargs.get(key) for key in (ATTR_BRIGHTNESS, ATTR_EFFECT)})
        await self.async_request(as_state=as_state, **fields)

    @translate_errors
    async def async_turn_off(self, **kwargs: Any) -> None:
        fields: LightFields = {"on": False, "transition_ms": milliseconds(kwargs.get(ATTR_TRANSITION))}
        fields.update(self._step_for(0))
        await self.async_request(as_state=SceneState(STATE_OFF, {}), **fields)
        if ATTR_FLASH in kwargs:
            await self._async_flash(kwargs[ATTR_FLASH], None, None)

    def menu_entry_named(self, name: str) -> MenuEntry:
        with explaining_withheld(*self.boards):
            return self._menu_entry(name)

    def _menu_entry(self, name: str) -> MenuEntry:
        entry = entry_named(self.hass, self.runtime.offered, self.light, name)
        if entry.effect == EFFECT_STREAM:
            self.runtime.home.client.require(RULES, f"the effect {EFFECT_STREAM}")
        return entry

    def _entry_unless_for_others(self, name: str) -> MenuEntry:
        """An empty entry, if the name was meant for another light of the same group or call."""
        scene = self.context_calls.scene
        saved = scene.states.get(self.entity_id) if scene else None
        if saved and was_draft(saved) and saved.attributes.get(ATTR_EFFECT) == name:
            effect = find_own_effect(self.runtime.offered, name)  # The draft may have been saved since.
            return MenuEntry(effect=effect.key if effect else None)
        try:
            return self._menu_entry(name)
        except UnknownNameError:
            for call in self.context_calls.light_calls:
                if call.data.get(ATTR_EFFECT) != name or self.entity_id not in call.reached:
                    continue
                # A group offers the effects of all its members, and passes each to all of them.
                others = call.reached if self.entity_id not in call.targets else self.foreign_entities(call.reached)
                states = filter(None, map(self.hass.states.get, others))
                if any(name in (state.attributes.get(ATTR_EFFECT_LIST) or ()) for state in states):
                    return MenuEntry()
            with explaining_withheld(*self.boards):
                raise

    def _step_for(self, brightness: int) -> LightFields:
        """Turns `brightness` back into the step that was asked for, if it came from one.

        Home Assistant adds a step to where a fade will end. The board adds it to what shows now.
        """
        call = self.context_calls.take_step(self.entity_id) if self.board.has(RULES) else None
        if call is None or (step := call.step) is None:
            return {}
        if not self.light.fading:
            # A group steps from its own brightness, and gives all its members the result.
            if self.entity_id not in call.targets or brightness == 0:
                return {}
            if step != 0 and brightness < 255:
                step = brightness - (self.brightness if self.is_on else 0)  # As Home Assistant rounds it.
        return {"on": True, "brightness": None, "brightness_step": step, "step_off": True}

    async def _async_flash(self, length: str, color: tuple[int, ...] | None, brightness: int | None) -> None:
        """Blinks the light, without changing its state."""
        await self._async_notify(
            color=color or (self.light.color if any(self.light.color) else WHITE),
            pattern="blink",
            duration_ms=FLASH_MS[length],
            brightness=brightness,
            flash=True,
        )

    async def _async_notify(self, **fields: Any) -> None:
        await self.runtime.home.client.notify(self.light_id, at_us=async_shared_us(self.hass), **fields)


class JoinedLight(PixelStripLight):
    """Its parts aren't listed as `entity_id`, which would have Home Assistant treat it as a group."""

    runtime: JoinedRuntime
    _unrecorded_attributes = frozenset({ATTR_PARTS, ATTR_SHAPE, *SAVED_OF_EFFECT, *SAVED_PARTS, *TEXT_STYLE})

    def shown(self) -> object:
        return super().shown(), [part.ref for part in self.runtime.parts], saved_parts(self.runtime)

    @property
    def boards(self) -> list[Runtime]:
        return self.runtime.boards

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()

        @callback
        def is_about_a_part(data: er.EventEntityRegistryUpdatedData) -> bool:
            # An entity that was removed is no longer in the registry, and can't be told from any other light.
            return data["entity_id"] != self.entity_id and data["entity_id"].startswith(f"{Platform.LIGHT}.")

        @callback
        def follow(_event: Event[er.EventEntityRegistryUpdatedData]) -> None:
            self._async_changed()

        self.async_on_remove(self.hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, follow, is_about_a_part))

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        entity_ids = (self.runtime.house.entity_id_of(part.ref) for part in self.runtime.parts)
        return {ATTR_PARTS: list(filter(None, entity_ids)), **saved_parts(self.runtime), **self._own_attributes()}

    def _menu_entry(self, name: str) -> MenuEntry:
        if name == EFFECT_PARTS and name not in saved_names(self.runtime.offered):
            return MenuEntry(effect=name)
        return super()._menu_entry(name)

    async def _async_notify(self, **fields: Any) -> None:
        await self.runtime.async_notify(**fields)
