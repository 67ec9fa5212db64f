"""Finds a strip's length by halving: one pixel is lit, and it shows only if the strip reaches that far."""

from .base import Input, Result, step
from .color_order import ColorOrderSteps
from .zones import ZoneSteps


class LengthSteps(ColorOrderSteps, ZoneSteps):
    # The strip has at least and at most this many pixels.
    _least: int
    _most: int
    _asked: int

    @property
    def _guess(self) -> int:
        return (self._least + self._most + 1) // 2

    @step
    async def async_step_length(self, user_input: Input = None) -> Result:
        self._least, self._most, self._asked = 0, self.strip.usable_pixels - self.strip.skip, 0
        return await self.async_step_length_question()

    @step
    async def async_step_length_question(self, user_input: Input = None) -> Result:
        if self._least < self._most:
            note = await self.show("marker", index=self._guess - 1)
            left = (self._most - self._least).bit_length()
            return self.menu(
                "length_question",
                ["lit", "not_lit", "length_question"],
                number=self._asked + 1,
                total=self._asked + left,
                note=note,
            )
        if self.strip.skip + self._least >= self.strip.usable_pixels < self.strip.max_pixels:
            # The strip may go on beyond the pixels that the board has memory for.
            return self.async_abort(reason="no_memory")
        if not self._least:
            return await self.async_step_unclear()
        return await self.async_step_length_save()

    @step
    async def async_step_lit(self, user_input: Input = None) -> Result:
        if await self.answer_counts():
            self._least, self._asked = self._guess, self._asked + 1
        return await self.async_step_length_question()

    @step
    async def async_step_not_lit(self, user_input: Input = None) -> Result:
        if await self.answer_counts():
            self._most, self._asked = self._guess - 1, self._asked + 1
        return await self.async_step_length_question()

    async def async_step_length_save(self, user_input: Input = None) -> Result:
        if not await self.save_found(pixels=self._least):
            return await self.async_step_length_unsaved()
        if self._least == self.strip.max_pixels - self.strip.skip:
            return await self.async_step_length_at_limit()
        return await self.async_step_length_found()

    async def async_step_length_unsaved(self, user_input: Input = None) -> Result:
        options = ["length_save", "settings", "strip_menu"]
        return self.menu("length_unsaved", options, pixels=self._least, message=self._unsaved)

    async def async_step_length_found(self, user_input: Input = None) -> Result:
        return await self._async_tell_length("length_found")

    async def async_step_length_at_limit(self, user_input: Input = None) -> Result:
        return await self._async_tell_length("length_at_limit")

    async def _async_tell_length(self, step_id: str) -> Result:
        cut = await self.cut_zones()
        return self.menu(
            step_id, [*(["zones"] if cut else []), "strip_menu", "done"], pixels=self.strip.pixels, cut=cut
        )
