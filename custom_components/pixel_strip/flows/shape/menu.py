"""The choice of a light, and of its shape."""

from collections import Counter

import voluptuous as vol
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.exceptions import HomeAssistantError

from ... import shapes
from ...client import LINE, SHAPES, Shape
from ...joined.definition import ALIKE, Ref
from ...joined.part_names import label_of, name_of
from ...joined.runtime import AnyRuntime
from ..base import Input, Result, pick_one, text_of_refusal
from ..markdown import escape
from .marking import MarkingSteps


class ShapeSteps(MarkingSteps):
    async def async_step_shape(self, user_input: Input = None) -> Result:
        await self.end_pixels()
        self._sized = None
        if not self.light_length:
            raise AbortFlow("no_pixels")
        options = ["shape_size", "shape_matrix", "mark_steps", "shape_steps", "shape_ring", "shape_spiral", "shape_map"]
        options += ["shape_line", *(["shape_yaml"] if shapes.has_yaml_shape(*self.light) else [])]
        return self.menu("shape", options, note=self.refusal_note(), shape=await self.described())

    async def async_step_shape_line(self, user_input: Input = None) -> Result:
        return await self._async_choose(LINE)

    async def async_step_shape_yaml(self, user_input: Input = None) -> Result:
        return await self._async_choose(None)

    async def _async_choose(self, shape: Shape | None) -> Result:
        return await (self.async_step_shape_saved() if await self.save_shape(shape) else self.async_step_shape())


class LightShapeSteps(ShapeSteps):
    """For the options, where the light is yet to be chosen."""

    def require_shapes(self, runtime: AnyRuntime) -> None:
        try:
            shapes.require_feature(runtime, SHAPES)
        except HomeAssistantError as error:
            raise AbortFlow("refused", {"message": escape(text_of_refusal(self.hass, error))}) from error

    async def async_step_shape_light(self, user_input: Input = None) -> Result:
        self.require_shapes(self.runtime)
        joined = (light.id for light in self.state.joined.values() if light.mode != ALIKE)
        refs = [Ref(self.runtime.mac, light) for light in (*self.state.strips, *self.state.zones, *joined)]
        if user_input is None and len(refs) != 1:
            counts = Counter(name_of(self.hass, ref) for ref in refs)
            names = {
                ref.light: (label_of if counts[name_of(self.hass, ref)] > 1 else name_of)(self.hass, ref)
                for ref in refs
            }
            by_name = dict(sorted(names.items(), key=lambda item: item[1].casefold()))
            return self.form("shape_light", {vol.Required("light"): pick_one(by_name)})
        self.shaped = Ref(self.runtime.mac, user_input["light"]) if user_input else refs[0]
        return await self.async_step_shape()
