"""Adds, changes and removes the user's own palettes."""

from typing import Any

import voluptuous as vol
from homeassistant.const import CONF_NAME
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector

from ..client import fold, is_too_long, new_palette_key
from ..values import Rgb, color, split_colors
from .base import BoardSteps, Input, Result, pick_one
from .markdown import escape

MAX_TYPED = 2000


def read_colors(text: str) -> list[Rgb]:
    """Raises ValueError with the part that is no colour, for the form to show."""
    colors = []
    for part in split_colors(text[:MAX_TYPED]):
        try:
            colors.append(color(part))
        except vol.Invalid:
            raise ValueError(part) from None
    return colors


class PaletteSteps(BoardSteps):
    _palette_key: str | None = None  # Of the palette in the form; None for a new one.

    def _palettes(self) -> dict[str, str]:
        return {key: palette.label for key, palette in self.state.palettes.items() if palette.custom}

    async def async_step_palettes(self, user_input: Input = None) -> Result:
        palettes = self._palettes()
        options = ["palette_add", *(["palette_pick", "palette_remove"] if palettes else []), "done"]
        return self.menu("palettes", options, palettes="".join(f"\n- {escape(name)}" for name in palettes.values()))

    async def async_step_palette_add(self, user_input: Input = None) -> Result:
        self._palette_key = None
        return await self.async_step_palette()

    async def async_step_palette_pick(self, user_input: Input = None) -> Result:
        if user_input is None:
            return self.form("palette_pick", {vol.Required("palette"): pick_one(self._palettes())})
        self._palette_key = user_input["palette"]
        return await self.async_step_palette()

    async def async_step_palette(self, user_input: Input = None) -> Result:
        board, errors, unread = self.state.board, {}, ""
        if self._palette_key and self._palette_key not in self.state.palettes:
            raise AbortFlow("gone")
        if not self._palette_key and len(self._palettes()) >= board.max_palettes:
            errors = {"base": "palettes_full"}
        elif user_input is not None:
            label = user_input[CONF_NAME].strip()
            try:
                colors = read_colors(user_input["colors"])
            except ValueError as error:
                errors, unread = {"colors": "not_a_color"}, str(error)[:40]
            else:
                errors = self._palette_errors(label, colors)
                key = self._palette_key or new_palette_key(self.state, label)
                if not errors and await self.attempt(self.client.save_palette(key, label, colors)):
                    return await self.async_step_palettes()
        fields = {
            vol.Required(CONF_NAME): str,
            vol.Required("colors"): selector.TextSelector(selector.TextSelectorConfig(multiline=True)),
        }
        values = user_input or self._palette_values()
        limits = {"max_colors": board.max_colors, "max_name": board.max_name, "most": board.max_palettes}
        return self.form("palette", fields, values, errors, unread=unread, **limits)

    def _palette_values(self) -> dict[str, Any]:
        if not self._palette_key:
            return {}
        palette = self.state.palettes[self._palette_key]
        return {CONF_NAME: palette.label, "colors": ", ".join(f"#{bytes(each.rgb).hex()}" for each in palette.colors)}

    def _palette_errors(self, label: str, colors: list[Rgb]) -> dict[str, str]:
        others = [palette for key, palette in self.state.palettes.items() if key != self._palette_key]
        faults = {
            (CONF_NAME, "no_name"): not label,
            (CONF_NAME, "long_name"): is_too_long(self.state, label),
            (CONF_NAME, "name_taken"): any(fold(label) in (fold(other.key), fold(other.label)) for other in others),
            ("colors", "color_count"): not 2 <= len(colors) <= self.state.board.max_colors,
        }
        return dict(error for error, found in faults.items() if found)

    async def async_step_palette_remove(self, user_input: Input = None) -> Result:
        if user_input is not None and await self.attempt(self.client.remove_palette(user_input["palette"])):
            return await self.async_step_palettes()
        return self.form("palette_remove", {vol.Required("palette"): pick_one(self._palettes())}, user_input)
