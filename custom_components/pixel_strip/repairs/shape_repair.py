"""Mends a light whose shape doesn't fit: with the length that the shape needs, another shape, or none."""

from typing import Any

import voluptuous as vol
from homeassistant.components.repairs import RepairsFlow
from homeassistant.core import callback

from .. import shapes
from ..client import LINE
from ..flows.base import Input, Result, pick_listed
from ..flows.shape.menu import ShapeSteps
from ..joined.definition import Ref
from ..joined.part_names import name_of
from .resizes import Resize, resizes_for
from .shape_issues import async_follow_shape_issues


class ShapeRepair(ShapeSteps, RepairsFlow):
    # In a repair, the frontend shows a section without its name and its fields' labels.
    folds_panels = False

    def __init__(self, data: dict[str, Any]) -> None:
        self._entry_id = data["entry_id"]
        self.shaped = Ref(data["owner"], data["light"])

    @property
    def entry_id(self) -> str:
        return str(self._entry_id)

    def _resizes(self) -> dict[str, Resize]:
        """By keys that say what each does, so that a form which has become stale changes nothing else."""
        found = resizes_for(*self.light, shapes.pixels_of(*self.light))
        return {f"{each.board.mac} {each.light_id} {each.pixels.start} {each.pixels.stop}": each for each in found}

    async def _label(self, resize: Resize) -> str:
        state, pixels = resize.board.state, resize.pixels
        name = name_of(self.hass, Ref(resize.board.mac, resize.light_id))
        figures = {
            "first": pixels[0],
            "last": pixels[-1],
            "pixels": len(pixels),
            "now": state.length_of(resize.light_id),
        }
        return (await self.paragraph("resize_zone" if resize.is_zone else "resize_strip", name=name, **figures)).strip()

    async def async_step_init(self, user_input: Input = None) -> Result:
        if shapes.fits(*self.light):
            return await self.async_step_done()
        offered = {"resize": self._resizes(), "shape": self.light_length, "no_shape": True}
        options = [option for option, applies in offered.items() if applies]
        return self.menu("init", options, note=self.refusal_note(), shape=await self.described())

    async def async_step_resize(self, user_input: Input = None) -> Result:
        if shapes.fits(*self.light) or not (resizes := self._resizes()):
            return await self.async_step_init()
        if user_input and (chosen := resizes.get(user_input["change"])) and await self.attempt(chosen.apply()):
            return await self.async_step_done()
        labels = {key: await self._label(resize) for key, resize in resizes.items()}
        field = vol.Required("change", default=next(iter(labels)))
        needs = shapes.pixels_of(*self.light)
        return self.form("resize", {field: pick_listed(labels)}, needs=needs, **self.about_light)

    async def async_step_no_shape(self, user_input: Input = None) -> Result:
        return await (self.async_step_done() if await self.save_shape(LINE) else self.async_step_init())

    async def async_step_done(self, user_input: Input = None) -> Result:
        return self.async_create_entry(data={})

    @callback
    def async_remove(self) -> None:
        super().async_remove()
        # Home Assistant deletes a repair whose dialog finishes, also if the shape still doesn't fit.
        async_follow_shape_issues(self.hass).async_update_soon()
