"""Finds a strip's colour order in three questions."""

from ..client import PixelStripError
from .base import Input, Result, step
from .checks import CheckSteps

ANSWERS = {"R": "saw_red", "G": "saw_green", "B": "saw_blue", "W": "saw_white"}
# The channels along the wire that are lit in turn. The last is a pixel's fourth, or the next pixel's first.
CHANNELS = (0, 1, 3)
NOTHING = ""


def possible_answers(seen: list[str]) -> list[str]:
    answers = [color for color in ANSWERS if color not in seen]
    if len(seen) == 2 and "W" not in seen:
        # With three channels the first colour comes again, or nothing does if there is no second pixel.
        answers += [seen[0], NOTHING]
    return answers


def order_from(seen: list[str]) -> str:
    first, second, last = seen
    fourth = NOTHING if last == first else last
    third = next(color for color in ANSWERS if color not in (first, second, fourth))
    return first + second + third + fourth


class ColorOrderSteps(CheckSteps):
    _seen: list[str]
    _unsaved = ""  # Why a check's result couldn't be saved.

    async def save_found(self, **settings: str | int) -> bool:
        """A refusal doesn't end the dialog, which has yet to tell what was found."""
        try:
            await self.client.configure(self.strip.id, settings)
        except PixelStripError as error:
            self._unsaved = self.explained(error)
            return False
        finally:
            await self.end_show()
        return True

    @step
    async def async_step_order(self, user_input: Input = None) -> Result:
        self._seen = []
        return await self.async_step_order_question()

    @step
    async def async_step_order_question(self, user_input: Input = None) -> Result:
        note = await self.show("channel", index=CHANNELS[len(self._seen)])
        possible = possible_answers(self._seen)
        options = [answer for color, answer in ANSWERS.items() if color in possible]
        options += ["saw_nothing", "unclear", "order_question"]
        return self.menu("order_question", options, number=len(self._seen) + 1, note=note)

    @step
    async def _async_saw(self, color: str) -> Result:
        if not await self.answer_counts():
            return await self.async_step_order_question()
        if color not in possible_answers(self._seen):
            return await self.async_step_unclear()
        self._seen.append(color)
        if len(self._seen) < len(CHANNELS):
            return await self.async_step_order_question()
        return await self.async_step_order_save()

    async def async_step_order_save(self, user_input: Input = None) -> Result:
        if await self.save_found(color_order=order_from(self._seen)):
            return await self.async_step_order_found()
        return await self.async_step_order_unsaved()

    async def async_step_order_unsaved(self, user_input: Input = None) -> Result:
        options = ["order_save", "settings", "strip_menu"]
        return self.menu("order_unsaved", options, order=order_from(self._seen), message=self._unsaved)

    async def async_step_saw_red(self, user_input: Input = None) -> Result:
        return await self._async_saw("R")

    async def async_step_saw_green(self, user_input: Input = None) -> Result:
        return await self._async_saw("G")

    async def async_step_saw_blue(self, user_input: Input = None) -> Result:
        return await self._async_saw("B")

    async def async_step_saw_white(self, user_input: Input = None) -> Result:
        return await self._async_saw("W")

    async def async_step_saw_nothing(self, user_input: Input = None) -> Result:
        return await self._async_saw(NOTHING)

    async def async_step_order_found(self, user_input: Input = None) -> Result:
        return self.menu("order_found", ["length", "strip_menu", "done"], order=self.strip.color_order)

    @step
    async def async_step_unclear(self, user_input: Input = None) -> Result:
        # Once the test has ended, the light's own effect is "several colours".
        if self.cur_step and self.cur_step["step_id"] == "order_question" and not await self.answer_counts():
            return await self.async_step_order_question()
        await self.end_show()
        return self.menu("unclear", ["settings", "strip_menu"], chip=self.strip.chip)
