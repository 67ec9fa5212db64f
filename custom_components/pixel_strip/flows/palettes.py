"""Adds, changes and removes the user's own palettes."""

from collections.abc import Callable
from itertools import zip_longest
from typing import Any

import voluptuous as vol
from homeassistant.const import CONF_NAME
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import selector

from ..client import COLORS, Palette, fold, is_too_long, new_palette_key
from ..client.protocol.limits import LAST_PALETTE_POSITION
from ..library import Kind, async_delete_palette, async_make_room
from ..values import PositionError, Rgb, Stop, color, percent, positions_of, split_stops
from .base import BoardSteps, Input, Result, pick_one
from .markdown import escape

MAX_TYPED = 2000


def _read[T](validate: Callable[[object], T], part: str) -> T:
    try:
        return validate(part)
    except vol.Invalid:
        raise ValueError(part) from None


def read_colors(text: str) -> list[Rgb]:
    """Raises ValueError with the part that is no colour, for the form to show."""
    return [_read(color, stop["color"]) for stop in split_stops(text[:MAX_TYPED])]


def _read_percents(text: str) -> list[float | None]:
    """As `read_colors`, for the position of each colour."""
    return [_read(percent, stop["position"]) if "position" in stop else None for stop in split_stops(text[:MAX_TYPED])]


def _written(palette: Palette) -> str:
    """The text that is read as the same colours and positions."""
    positions = [f" {position * 100 / LAST_PALETTE_POSITION:g}%" for position in palette.positions]
    colors = [f"#{bytes(each.rgb).hex()}" for each in palette.colors]
    return ", ".join(map("".join, zip_longest(colors, positions, fillvalue="")))


class PaletteSteps(BoardSteps):
    _palette_key: str | None = None  # Of the palette in the form; None for a new one.

    def _palettes(self) -> dict[str, str]:
        """The board's own. A replica is changed where its original is, unless that is gone."""
        catalog = self.runtime.library.catalog
        return {
            held.item.key: held.name
            for held in self.runtime.shelf.holdings.values()
            if isinstance(held.item, Palette) and not (held.is_replica and catalog.original_of(held))
        }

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
        board, errors = self.state.board, {}
        details: dict[str, object] = {"unread": "", "number": ""}
        if self._palette_key and self._palette_key not in self.state.palettes:
            raise AbortFlow("gone")
        if not self._palette_key and len(self._palettes()) >= board.max_palettes:
            errors = {"base": "palettes_full"}
        elif user_input is not None:
            errors = await self._async_save_palette(user_input, details)
            if not errors and not self._error:
                return await self.async_step_palettes()
        fields: dict[Any, Any] = {
            vol.Required(CONF_NAME): str,
            vol.Required("colors"): selector.TextSelector(selector.TextSelectorConfig(multiline=True)),
        }
        if self.state.has(COLORS):
            fields[vol.Required("hard_edges", default=False)] = bool
        values = user_input or self._palette_values()
        limits = {"max_colors": board.max_colors, "max_name": board.max_name, "most": board.max_palettes}
        return self.form("palette", fields, values, errors, **details, **limits)

    async def _async_save_palette(self, typed: dict[str, Any], details: dict[str, object]) -> dict[str, str]:
        """Returns the form's errors, and puts what their texts quote into `details`."""
        label, hard = typed[CONF_NAME].strip(), typed.get("hard_edges", False)
        fault = "not_a_color"
        try:
            colors = read_colors(typed["colors"])
            fault = "not_a_position"
            positions = positions_of(list(map(Stop, colors, _read_percents(typed["colors"]))), hard=hard)
        except PositionError as error:
            details["number"] = error.number
            return {"colors": error.key}
        except ValueError as error:
            details["unread"] = str(error)[:40]
            return {"colors": fault}
        if not (errors := self._palette_errors(label, colors)):
            key = self._palette_key or new_palette_key(self.runtime.offered, label)
            if self._palette_key or await self.attempt(async_make_room(self.runtime, Kind.PALETTE, label)):
                await self.attempt(self.client.save_palette(key, label, colors, positions=positions, hard=hard))
        return errors

    def _palette_values(self) -> dict[str, Any]:
        if not self._palette_key:
            return {}
        palette = self.state.palettes[self._palette_key]
        return {CONF_NAME: palette.label, "colors": _written(palette), "hard_edges": palette.hard}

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
        if user_input is not None and await self.attempt(async_delete_palette(self.runtime, user_input["palette"])):
            return await self.async_step_palettes()
        return self.form("palette_remove", {vol.Required("palette"): pick_one(self._palettes())}, user_input)
