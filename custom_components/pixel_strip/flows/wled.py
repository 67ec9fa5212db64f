"""Imports WLED's files: takes them, shows what would happen, and only then does it."""

from typing import Any

import voluptuous as vol
from homeassistant.exceptions import HomeAssistantError

from ..errors import refusal
from ..importing import Files, Report, async_carry_out, async_plan, async_read_files, async_report
from ..importing.plan import Plan
from ..light import PixelStripLight
from ..targets.lights import async_loaded_lights, is_strip
from ..wled.files import LEDMAP, PALETTE, PRESETS
from .base import BoardSteps, Input, Result
from .joining import pick_lights
from .markdown import escape
from .uploads import JSON_FILE, Upload, async_take_upload

_KINDS = {"presets": PRESETS, "palette": PALETTE, "ledmap": LEDMAP}


class WledSteps(BoardSteps):
    _choices: dict[str, Any]
    # By kind, and each palette by its file's name too. Only files that can be read are kept.
    _uploads: dict[tuple[str, str], Upload]
    _previewed: Report

    async def async_step_wled(self, user_input: Input = None) -> Result:
        lights = async_loaded_lights(self.hass).values()
        own = sorted(light.entity_id for light in lights if light.runtime is self.runtime and is_strip(light))
        self._choices, self._uploads = {"light": own[0]} if len(own) == 1 else {}, {}
        return await self.async_step_wled_files()

    async def async_step_wled_files(self, user_input: Input = None) -> Result:
        if user_input is not None:
            self._choices = {key: user_input[key] for key in ("light", "replace")}
            if await self.attempt(self._async_take(user_input)):
                return await self.async_step_wled_preview()
        fields = {
            vol.Required("light"): pick_lights(multiple=False),
            **{vol.Optional(field): JSON_FILE for field in _KINDS},
            vol.Optional("replace", default=False): bool,
        }
        names = ", ".join(escape(upload.name) for upload in self._uploads.values())
        kept = await self.paragraph("wled_files_kept", files=names) if names else ""
        return self.form("wled_files", fields, self._choices, kept=kept)

    async def async_step_wled_preview(self, user_input: Input = None) -> Result:
        light = escape(self._light.runtime.state.name_of(self._light.light_id))
        return self.menu("wled_preview", ["wled_import", "wled_files"], light=light, report=self._previewed.markdown)

    async def async_step_wled_import(self, user_input: Input = None) -> Result:
        shown = self._previewed
        try:
            plan = await self._async_plan()
            # Something has changed since, and nothing is done that wasn't shown.
            if self._previewed != shown:
                return await self.async_step_wled_preview()
            await async_carry_out(self.hass, self._light, plan)
        except HomeAssistantError as error:
            self._error = error
            return await self.async_step_wled_files()
        report = await async_report(self.hass, plan)
        return self.async_abort(reason="wled_imported", description_placeholders={"report": report.markdown})

    @property
    def _light(self) -> PixelStripLight:
        entity_id = self._choices["light"]
        if (light := async_loaded_lights(self.hass).get(entity_id)) is None or not light.available:
            raise refusal("lights_unavailable", lights=entity_id)
        return light

    async def _async_take(self, user_input: dict[str, Any]) -> None:
        """A bad file doesn't lose the good ones beside it."""
        errors = []
        for field in (field for field in _KINDS if field in user_input):
            try:
                upload = await async_take_upload(self.hass, user_input[field], _KINDS[field])
                uploads = {**self._uploads, (field, upload.name if field == "palette" else ""): upload}
                await self._async_read(uploads)
                self._uploads = uploads
            except HomeAssistantError as error:
                errors.append(error)
        if errors or not self._uploads:
            raise errors[0] if errors else refusal("wled_no_files")
        await self._async_plan()

    async def _async_read(self, uploads: dict[tuple[str, str], Upload]) -> Files:
        texts = {field: upload.text for (field, _), upload in uploads.items()}
        palettes = [upload for (field, _), upload in uploads.items() if field == "palette"]
        return await async_read_files(self.hass, texts.get("presets"), palettes, texts.get("ledmap"))

    async def _async_plan(self) -> Plan:
        files = await self._async_read(self._uploads)
        plan = await async_plan(self.hass, self._light, files, replace=self._choices["replace"])
        self._previewed = await async_report(self.hass, plan)
        return plan
