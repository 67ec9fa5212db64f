"""Finds the lengths of steps: a lit pixel is moved to the end of each in turn."""

import voluptuous as vol

from ...client import Shape
from ...client.protocol.limits import MAX_SHAPE_STEPS
from ..base import Input, Result, number_box, number_errors
from .asking import AskingSteps
from .show import Film

# For the first guess: the steps of a usual flight of stairs, and the fewest pixels that one is likely to have.
USUAL_STEPS = 13
SHORT_STEP = 10
STRIDE = 5


class MarkingSteps(AskingSteps):
    _marked: list[int]  # The lengths so far.
    _trial: int  # That of the step that is being marked.
    _to_mark: int  # The light's length when the marking began.

    @property
    def _unmarked(self) -> int:
        return self._to_mark - sum(self._marked)

    async def async_step_mark_steps(self, user_input: Input = None) -> Result:
        self._marked, self._to_mark = [], self.light_length
        return await self._async_guess()

    async def _async_guess(self) -> Result:
        """As the light's present steps while the marks agree with them, and else as the step before."""
        present, done = self.present("steps").lengths, len(self._marked)
        if len(present) > done and list(present[:done]) == self._marked:
            return await self._async_try(present[done])
        return await self._async_try(self._marked[-1] if done else max(self._to_mark // USUAL_STEPS, SHORT_STEP))

    async def _async_try(self, length: int) -> Result:
        self._trial = max(min(length, self._unmarked), 1)
        return await self.async_step_mark()

    async def async_step_mark(self, user_input: Input = None) -> Result:
        pixel = sum(self._marked) + self._trial - 1
        note = await self.light_up(Film([range(pixel, pixel + 1)]))
        if not note and not any(self.leds[pixel : pixel + 1]):
            note = await self.paragraph("mark_hidden")
        so_far = ", ".join(map(str, self._marked))
        # The buttons keep their places, so that one can be pressed again without looking.
        options = ["mark_here", "mark_on", "mark_back", "mark_far_on", "mark_far_back", "mark_type", "mark_rest"]
        figures = {"number": len(self._marked) + 1, "pixels": self._trial, "left": self._unmarked, "marked": so_far}
        options.append("mark_undo" if self._marked else "shape")
        return self.menu("mark", options, note=note, **figures, **self.about_light)

    async def async_step_mark_on(self, user_input: Input = None) -> Result:
        return await self._async_try(self._trial + 1)

    async def async_step_mark_back(self, user_input: Input = None) -> Result:
        return await self._async_try(self._trial - 1)

    async def async_step_mark_far_on(self, user_input: Input = None) -> Result:
        return await self._async_try(self._trial + STRIDE)

    async def async_step_mark_far_back(self, user_input: Input = None) -> Result:
        return await self._async_try(self._trial - STRIDE)

    async def async_step_mark_type(self, user_input: Input = None) -> Result:
        errors = number_errors(user_input, "pixels") if user_input else {}
        if user_input and not errors:
            return await self._async_try(int(user_input["pixels"]))
        fields = {vol.Required("pixels"): number_box(1, self._unmarked)}
        return self.form("mark_type", fields, {"pixels": self._trial}, errors, number=len(self._marked) + 1)

    async def async_step_mark_here(self, user_input: Input = None) -> Result:
        if not await self.pixels_lasted():
            return await self.async_step_mark()
        if self._trial == self._unmarked:
            return await self.async_step_mark_rest()
        if len(self._marked) + 1 == MAX_SHAPE_STEPS:
            return await self.async_step_mark_full()
        self._marked.append(self._trial)
        return await self._async_guess()

    async def async_step_mark_full(self, user_input: Input = None) -> Result:
        return self.menu("mark_full", ["mark_rest", "mark"], most=MAX_SHAPE_STEPS, left=self._unmarked)

    async def async_step_mark_undo(self, user_input: Input = None) -> Result:
        return await self._async_try(self._marked.pop())

    async def async_step_mark_rest(self, user_input: Input = None) -> Result:
        return await self.ask_about(Shape.of("steps", lengths=(*self._marked, self._unmarked)), self.async_step_mark)
