"""The form for a strip's settings, and the one that resets them to the YAML's."""

from typing import Any

import voluptuous as vol
from homeassistant.data_entry_flow import section
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import selector

from ..client import Chip
from ..errors import async_text_of, message_of
from ..settings.table import AnySetting, Gain, Gaps, Quantity, Toggle, settings_of
from .base import Input, Result, number_box, number_errors
from .zones import ZoneSteps

FINE = "fine"


def _depends_on_chip(setting: AnySetting, shown: object, chip: Chip) -> bool:
    """Whether changing to this chip could change the setting's value, so that the form's must be sent too."""
    if isinstance(setting, Gain):
        return bool(chip.gains_ua)
    return setting.key == "color_order" and shown != chip.color_order


class SettingsSteps(ZoneSteps):
    _shown: dict[str, Any]  # What the form holds, by each setting's key.

    def _selector(self, setting: AnySetting) -> object:
        if isinstance(setting, Toggle):
            return selector.BooleanSelector()
        if isinstance(setting, Gaps):
            return selector.TextSelector()
        if isinstance(setting, Quantity):
            lowest, highest = setting.bounds(self.strip, self.state.chips[self.strip.chip])
            return number_box(lowest, highest, setting.step, setting.unit)
        labels = {key: chip.label for key, chip in self.state.chips.items()} if setting.key == "chip" else {}
        options = [
            selector.SelectOptionDict(value=option, label=labels.get(option, option))
            for option in setting.options(self.state)
        ]
        return selector.SelectSelector(
            selector.SelectSelectorConfig(
                options=options, translation_key=setting.key, mode=selector.SelectSelectorMode.DROPDOWN
            )
        )

    def _settings(self) -> list[AnySetting]:
        return [setting for setting in settings_of(self.state, self.strip) if setting.key in self._shown]

    def _marker(self, setting: AnySetting) -> vol.Marker:
        if isinstance(setting, Gaps):
            # The browser leaves out a text that is emptied, and a default would then bring it back.
            return vol.Optional(setting.key, description={"suggested_value": self._shown[setting.key]})
        return vol.Required(setting.key, default=self._shown[setting.key])

    def _settings_form(self, errors: dict[str, str] | None = None, **placeholders: str) -> Result:
        def fields(fine: bool) -> dict[Any, Any]:
            return {
                self._marker(setting): self._selector(setting) for setting in self._settings() if setting.fine == fine
            }

        plain = fields(False)
        folded = {vol.Optional(FINE): section(vol.Schema(fields(True)), {"collapsed": True})}
        # An error at a folded field wouldn't be seen.
        errors = {key if key in plain else "base": error for key, error in (errors or {}).items()}
        return self.form("settings", plain | folded, None, errors, max_pixels=self.strip.max_pixels, **placeholders)

    async def async_step_settings(self, user_input: Input = None) -> Result:
        strip = self.strip
        if user_input is None:
            chip = self.state.chips[strip.chip]
            self._shown = {setting.key: setting.read(strip, chip) for setting in settings_of(self.state, strip)}
            return self._settings_form()
        typed = user_input | user_input.get(FINE, {})
        errors: dict[str, str] = {}
        placeholders = {}
        for setting in self._settings():
            if isinstance(setting, Quantity) and setting.key in typed:
                errors |= number_errors(typed, setting.key, whole=setting.step == setting.scale == 1)
            elif isinstance(setting, Gaps):
                try:
                    setting.write(typed.setdefault(setting.key, ""), self.state.chips[strip.chip])
                except ServiceValidationError as error:
                    message = message_of(error)
                    errors[setting.key], placeholders["message"] = "refused_value", async_text_of(self.hass, message)
        # "nan" can't be sent back to the browser.
        self._shown |= {key: value for key, value in typed.items() if errors.get(key) != "not_a_number"}
        if errors:
            return self._settings_form(errors, **placeholders)
        if self._shown["pixels"] < strip.pixels and self.zones_past(int(self._shown["pixels"])):
            return await self.async_step_shorten()
        return await self.async_step_settings_save()

    async def async_step_shorten(self, user_input: Input = None) -> Result:
        pixels = int(self._shown["pixels"])
        return self.menu("shorten", ["settings_save", "settings_back"], pixels=pixels, zones=self.zones_past(pixels))

    async def async_step_settings_back(self, user_input: Input = None) -> Result:
        return self._settings_form()

    async def async_step_settings_save(self, user_input: Input = None) -> Result:
        strip, shown = self.strip, self._shown
        before = self.state.chips[strip.chip]
        chip = self.state.chips.get(shown["chip"], before)
        # Only what changes is sent, so that the other settings keep following the YAML.
        edited = {
            setting.field: setting.write(shown[setting.key], chip)
            for setting in self._settings()
            if shown[setting.key] != setting.read(strip, before)
            or (chip != before and _depends_on_chip(setting, shown[setting.key], chip))
        }
        if not edited or await self.attempt(self.client.configure(strip.id, edited)):
            return self.async_create_entry(data={})
        return self._settings_form()

    async def async_step_reset(self, user_input: Input = None) -> Result:
        pixels = self.strip.pixels
        if user_input is not None and await self.attempt(self._async_reset(**user_input)):
            # The board doesn't tell the YAML's length beforehand.
            if self.strip.pixels < pixels and self.zones_past(self.strip.pixels):
                return await self.async_step_shortened()
            return self.async_create_entry(data={})
        fields = {vol.Required("settings", default=True): bool, vol.Required("zones", default=False): bool}
        return self.form("reset", fields, user_input)

    async def async_step_shortened(self, user_input: Input = None) -> Result:
        return self.menu("shortened", ["zones", "done"], pixels=self.strip.pixels, cut=await self.cut_zones())

    async def _async_reset(self, settings: bool, zones: bool) -> None:
        if settings:
            await self.client.reset_settings(self.strip.id)
        if zones:
            await self.client.reset_zones(self.strip.id)
