"""The options menu. What it changes is stored on the board, or in a joined entry's data, so the options stay empty."""

from operator import attrgetter

import voluptuous as vol
from homeassistant.config_entries import OptionsFlow

from ..copies.restore_dialog import RestoreSteps
from ..joined.definition import Ref, is_joined
from .base import Input, Result, pick_one
from .framing import FramingSteps
from .joining import JoiningSteps
from .length import LengthSteps
from .palettes import PaletteSteps
from .settings import SettingsSteps
from .shape.menu import LightShapeSteps
from .wled import WledSteps


class PixelStripOptionsFlow(
    SettingsSteps,
    LengthSteps,
    FramingSteps,
    PaletteSteps,
    RestoreSteps,
    JoiningSteps,
    LightShapeSteps,
    WledSteps,
    OptionsFlow,
):
    @property
    def entry_id(self) -> str:
        return self.handler

    async def async_step_init(self, user_input: Input = None) -> Result:
        if is_joined(self.config_entry):
            return await self.async_change_joined(self.config_entry)
        if not self.runtime.available:
            return self.async_abort(reason="not_loaded")
        return self.menu("init", ["strip", "shape_light", "palettes", "join", "wled", *self.restore_options()])

    async def async_step_strip(self, user_input: Input = None) -> Result:
        strips = {strip.id: strip.name for strip in sorted(self.state.strips.values(), key=attrgetter("name"))}
        if user_input is None and len(strips) != 1:
            return self.form("strip", {vol.Required("strip"): pick_one(strips)})
        self.strip_id = user_input["strip"] if user_input else next(iter(strips))
        return await self.async_step_strip_menu()

    async def async_step_strip_menu(self, user_input: Input = None) -> Result:
        strip = self.strip
        # The framing comes first: with the wrong one, the other checks' patterns are shifted.
        framing = ["framing"] if self.state.chips[strip.chip].gains_ua else []
        options = ["settings", *framing, "order", "length", "zones", "reset"]
        return self.menu("strip_menu", options, chip=strip.chip, pixels=strip.pixels, order=strip.color_order)

    async def async_step_join_shape(self, user_input: Input = None) -> Result:
        await self.end_part_show()
        self.shaped = Ref.of_entry(self.config_entry)
        self.require_shapes(self.light[0])
        return await self.async_step_shape()

    async def async_framing_found(self, framing: str) -> Result:
        return await self.async_step_framing_found()

    async def async_step_framing_found(self, user_input: Input = None) -> Result:
        return self.menu("framing_found", ["order", "strip_menu", "done"], framing=self.strip.framing)

    async def async_step_done(self, user_input: Input = None) -> Result:
        return self.async_create_entry(data={})
