"""What all the dialogs about a shape need: the light, lighting its pixels, and saving with a way back."""

from abc import abstractmethod
from typing import Any

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow

from ... import shapes
from ...client import LINE, PixelStripError, Shape, UnreachableError
from ...joined.definition import Ref
from ...joined.house import joined_house
from ...joined.part_names import name_of
from ...joined.runtime import AnyRuntime, JoinedRuntime
from ..base import BoardSteps, Input, Result, text_of_refusal
from ..markdown import escape
from .films import PROOFS
from .leds import Led, leds_of
from .show import Film, PixelShow


class ShapeBase(BoardSteps):
    shaped: Ref
    _pixel_show: PixelShow | None = None
    _before: Shape | None = LINE  # What the last save replaced. None for the YAML's.
    _answer_lapsed = False

    @abstractmethod
    async def async_step_shape(self, user_input: Input = None) -> Result:
        """The choice of shapes."""

    @property
    def light(self) -> tuple[AnyRuntime, str]:
        """As the functions of `shapes` take it."""
        if (runtime := joined_house(self.hass).runtime_of(self.shaped)) is None:
            entry = self.hass.config_entries.async_get_entry(self.entry_id)
            raise AbortFlow("not_loaded" if entry and entry.state is not ConfigEntryState.LOADED else "gone")
        return runtime, self.shaped.light

    @property
    def light_length(self) -> int:
        return shapes.length_of(*self.light)

    @property
    def leds(self) -> list[Led | None]:
        return leds_of(*self.light)

    @property
    def about_light(self) -> dict[str, Any]:
        """The placeholders that all pages have."""
        return {"light": escape(name_of(self.hass, self.shaped)), "length": self.light_length}

    async def described(self) -> str:
        """The light's shape, in sentences."""
        shape = shapes.shape_of(*self.light)
        figures = {key: getattr(shape, key) for key in ("width", "height", "tile_width", "tile_height", "turns")}
        figures |= {"count": len(shape.lengths), "lengths": ", ".join(map(str, shape.lengths)), "needs": shape.pixels}
        is_tiled = shape.type == "matrix" and (shape.tile_width, shape.tile_height) != (shape.width, shape.height)
        text = await self.paragraph(f"is_{'tiled' if is_tiled else shape.type}", **figures, **self.about_light)
        if not shapes.fits(*self.light):
            text += await self.paragraph("shape_misfits", **figures, **self.about_light)
        return text

    def refusal_note(self) -> str:
        """Why the last attempt failed, for a menu, which has no place for an error."""
        error, self._error = self._error, None
        return f"**{escape(text_of_refusal(self.hass, error))}**\n\n" if error else ""

    @property
    def is_reachable(self) -> bool:
        runtime = self.light[0]
        return runtime.available and not (isinstance(runtime, JoinedRuntime) and runtime.reachable != runtime.parts)

    async def light_up(self, film: Film) -> str:
        """Returns what the page starts with. A board that fails doesn't end the dialog, or its answers are lost."""
        self._pixel_show = self._pixel_show or PixelShow(self.hass)
        lapsed, self._answer_lapsed = self._answer_lapsed, False
        try:
            if not self.is_reachable:
                raise UnreachableError("not connected")
            await self._pixel_show.show(self.leds, film)
        except PixelStripError as error:
            await self.end_pixels()
            return f"**{self.explained(error)}**\n\n"
        return await self.paragraph("test_ended") if lapsed else ""

    async def pixels_lasted(self) -> bool:
        """Whether they have been lit ever since the question. If not, the caller asks it again."""
        self._answer_lapsed = not (self._pixel_show and await self._pixel_show.has_lasted())
        return not self._answer_lapsed

    async def end_pixels(self) -> None:
        if self._pixel_show:
            await self._pixel_show.end()

    async def save_shape(self, shape: Shape | None) -> bool:
        """If it fails, the next form or `refusal_note` says why."""
        return await self.attempt(self._async_replace(shape))

    async def _async_replace(self, shape: Shape | None) -> None:
        runtime, light_id = self.light
        before = await shapes.async_shape_to_restore(runtime, light_id)
        await shapes.async_set_shape(runtime, light_id, shape)
        self._before = before

    async def async_step_shape_saved(self, user_input: Input = None) -> Result:
        shape, note, proof = shapes.drawn_shape(*self.light), "", ""
        if film := PROOFS.get(shape.type):
            note = await self.light_up(film(shape, self.light_length))
            proof = await self.paragraph(f"proof_{shape.type}")
        else:
            await self.end_pixels()
        offered = {
            "done": True,
            "shape": True,
            "shape_undo": (self._before or LINE).fits(self.light_length),
            "shape_saved": bool(proof),
        }
        options = [option for option, applies in offered.items() if applies]
        return self.menu("shape_saved", options, note=note, shape=await self.described(), proof=proof)

    async def async_step_shape_undo(self, user_input: Input = None) -> Result:
        await self.save_shape(self._before)
        return await self.async_step_shape()

    @callback
    def async_remove(self) -> None:
        super().async_remove()
        if self._pixel_show:
            self.hass.async_create_task(self._pixel_show.end())
