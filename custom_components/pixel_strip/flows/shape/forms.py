"""A form for each type of shape, which opens on the light's present values and keeps what was typed."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.data_entry_flow import section
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import selector

from ... import shapes
from ...client import Shape
from ...client.protocol.limits import MAX_PIXELS, MAX_TURNS
from ...client.protocol.shape_input import ShapeError, read_shape
from ...client.protocol.shapes import BLOB_POINT, CORNERS, DEFAULTS, LAST_COORDINATE
from ...const import DOMAIN
from ..base import Input, Result, number_box, number_errors
from .base import ShapeBase
from .films import start_of_wire
from .questions import likely_sizes

PANELS = "panels"
_SIDE = number_box(1, MAX_PIXELS)
_CORNER = selector.SelectSelector(
    selector.SelectSelectorConfig(
        options=list(CORNERS), translation_key="wire_corner", mode=selector.SelectSelectorMode.DROPDOWN
    )
)
_END = selector.SelectSelector(selector.SelectSelectorConfig(options=["bottom", "top"], translation_key="wire_end"))
_FIELDS: dict[str, dict[Any, Any]] = {
    "matrix": {
        vol.Required("width"): _SIDE,
        vol.Required("height"): _SIDE,
        vol.Required("start"): _CORNER,
        vol.Required("vertical"): bool,
        vol.Required("serpentine"): bool,
    },
    "steps": {vol.Required("lengths"): str, vol.Required("start"): _CORNER, vol.Required("serpentine"): bool},
    "ring": {vol.Required("rotation"): number_box(0, 359, unit="°"), vol.Required("counterclockwise"): bool},
    "spiral": {vol.Required("turns"): number_box(1, MAX_TURNS), vol.Required("start"): _END},
    "map": {vol.Required("points"): selector.TextSelector(selector.TextSelectorConfig(multiline=True))},
}
PANEL_SIZE = {vol.Optional("tile_width"): _SIDE, vol.Optional("tile_height"): _SIDE}
_PANEL_ORDER = {
    vol.Optional("tile_start"): _CORNER,
    vol.Optional("tile_vertical"): bool,
    vol.Optional("tile_serpentine"): bool,
}
_NUMBERS = ("width", "height", "tile_width", "tile_height", "rotation", "turns")
# Their forms ask where the wire starts, which is easier to say while it shows.
_SHOW_START = ("steps", "ring", "spiral")


def _points_text(shape: Shape) -> str:
    """In columns and rows, since a board doesn't keep the unit that they were given in."""
    across, down = (shape.width - 1) / LAST_COORDINATE, (shape.height - 1) / LAST_COORDINATE
    points = BLOB_POINT.iter_unpack(shape.points)
    return "\n".join(f"{round(x * across, 2):g}, {round(y * down, 2):g}" for x, y in points)


def values_of(shape: Shape) -> dict[str, Any]:
    """As its form has them, without the sizes that aren't known."""
    if shape.type == "map":
        return {"points": _points_text(shape)}
    if shape.type == "spiral":
        return {"start": shape.start.partition("_")[0]} | ({"turns": shape.turns} if shape.turns else {})
    if (shape.tile_width, shape.tile_height) == (shape.width, shape.height):
        unknown: tuple[str, ...] = ("tile_width", "tile_height", *(() if shape.width else ("width", "height")))
    else:
        unknown = ()
    values = {key: getattr(shape, key) for key in DEFAULTS[shape.type] if key not in unknown}
    return values | ({"lengths": ", ".join(map(str, shape.lengths))} if shape.type == "steps" else {})


class ShapeForms(ShapeBase):
    folds_panels = True

    def present(self, kind: str) -> Shape:
        """The light's shape if it is of this type, and else the likeliest that is. A map has no points."""
        if (shape := shapes.shape_of(*self.light)).type == kind:
            return shape
        sizes = likely_sizes(self.light_length) if kind == "matrix" else []
        return Shape.of(kind, width=sizes[0][0], height=sizes[0][1]) if sizes else Shape.of(kind)

    async def read_typed(self, kind: str, values: dict[str, Any]) -> tuple[Shape | None, dict[str, str]]:
        """The shape, or None and the next form's errors. It drops from `values` what can't be shown again."""
        if errors := number_errors(values, *(key for key in _NUMBERS if key in values)):
            # "nan" can't be sent back to the browser.
            for key in (key for key, error in errors.items() if error == "not_a_number"):
                del values[key]
            return None, {"base": next(iter(errors.values()))}
        try:
            return await self.hass.async_add_executor_job(read_shape, {"type": kind, **values}), {}
        except ShapeError as error:
            if error.code == "uneven_tiles":
                return None, {"base": "uneven_panels"}
            self._error = ServiceValidationError(
                translation_domain=DOMAIN, translation_key=f"shape_{error.code}", translation_placeholders=error.figures
            )
            return None, {}

    def form_with_panels(
        self,
        step_id: str,
        fields: Mapping[Any, Any],
        folded: Mapping[Any, Any],
        values: Mapping[str, Any],
        errors: Mapping[str, str],
    ) -> Result:
        if not self.folds_panels:
            return self.form(step_id, {**fields, **folded}, values, errors, **self.about_light)
        is_tiled = any(key in values for key in ("tile_width", "tile_height"))
        fields = {**fields, vol.Optional(PANELS): section(vol.Schema(dict(folded)), {"collapsed": not is_tiled})}
        return self.form(step_id, fields, {**values, PANELS: values}, errors, **self.about_light)

    async def shape_form(self, kind: str, values: Mapping[str, Any], errors: Mapping[str, str] | None = None) -> Result:
        if kind in _SHOW_START:
            note = await self.light_up(start_of_wire(self.light_length))
        else:
            note = ""
            await self.end_pixels()
        if kind == "matrix":
            return self.form_with_panels("shape_matrix", _FIELDS[kind], PANEL_SIZE | _PANEL_ORDER, values, errors or {})
        return self.form(f"shape_{kind}", _FIELDS[kind], values, errors, note=note, **self.about_light)

    async def _async_type_in(self, kind: str, user_input: Input) -> Result:
        if user_input is None:
            return await self.shape_form(kind, values_of(self.present(kind)))
        values = flattened(user_input)
        shape, errors = await self.read_typed(kind, values)
        if shape and await self.save_shape(shape):
            return await self.async_step_shape_saved()
        return await self.shape_form(kind, values, errors)

    async def async_step_shape_matrix(self, user_input: Input = None) -> Result:
        return await self._async_type_in("matrix", user_input)

    async def async_step_shape_steps(self, user_input: Input = None) -> Result:
        return await self._async_type_in("steps", user_input)

    async def async_step_shape_ring(self, user_input: Input = None) -> Result:
        return await self._async_type_in("ring", user_input)

    async def async_step_shape_spiral(self, user_input: Input = None) -> Result:
        return await self._async_type_in("spiral", user_input)

    async def async_step_shape_map(self, user_input: Input = None) -> Result:
        present = self.present("map")

        async def read_points() -> None:
            nonlocal present
            present = replace(present, points=(await shapes.async_full_shape(*self.light)).points)

        await self.attempt(read_points())
        if user_input is None:
            return await self.shape_form("map", values_of(present))
        self._error = None
        # The form shows rounded points, which would move the real ones a little.
        if present.points and user_input == values_of(present) and await self.save_shape(present):
            return await self.async_step_shape_saved()
        return await self._async_type_in("map", user_input)


def flattened(user_input: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in user_input.items() if key != PANELS} | dict(user_input.get(PANELS, {}))
