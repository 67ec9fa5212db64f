"""Finds where a chip expects its gain word, in at most two questions. Users know it as the "brightness signal"."""

from abc import abstractmethod
from collections.abc import Awaitable, Callable

from .base import Input, Result, step
from .checks import CheckSteps


class FramingSteps(CheckSteps):
    @abstractmethod
    async def async_framing_found(self, framing: str) -> Result:
        """The step that follows the check, once its result is saved."""

    @step
    async def async_step_framing(self, user_input: Input = None) -> Result:
        note = await self.show("header")
        return self.menu("framing", ["framing_red", "framing_green", "framing_dark", "framing"], note=note)

    async def async_step_framing_red(self, user_input: Input = None) -> Result:
        return await self._async_confirm("header", self.async_step_framing)

    @step
    async def async_step_framing_dark(self, user_input: Input = None) -> Result:
        # A strip without power is dark too, and a wrong framing can draw six times the estimate.
        # This pattern has no header, so it lights something on any strip that works.
        return await self._async_ask_second("framing_dark", ["framing_alive", "framing_dead"])

    async def async_step_framing_alive(self, user_input: Input = None) -> Result:
        return await self._async_confirm("header16", self.async_step_framing_dark)

    @step
    async def async_step_framing_dead(self, user_input: Input = None) -> Result:
        if not await self.answer_counts():
            return await self.async_step_framing_dark()
        return self.async_abort(reason="stays_dark")

    @step
    async def async_step_framing_green(self, user_input: Input = None) -> Result:
        return await self._async_ask_second("framing_green", ["framing_blinks", "framing_steady"])

    async def async_step_framing_blinks(self, user_input: Input = None) -> Result:
        return await self._async_confirm("trailer", self.async_step_framing_green)

    async def async_step_framing_steady(self, user_input: Input = None) -> Result:
        return await self._async_confirm("none", self.async_step_framing_green)

    async def _async_ask_second(self, question: str, answers: list[str]) -> Result:
        # Its step is also the answer to the first question.
        if self.cur_step and self.cur_step["step_id"] == "framing" and not await self.answer_counts():
            return await self.async_step_framing()
        return self.menu(question, [*answers, question], note=await self.show("trailer"))

    @step
    async def _async_confirm(self, framing: str, ask_again: Callable[[], Awaitable[Result]]) -> Result:
        if not await self.answer_counts():
            return await ask_again()
        await self.client.configure(self.strip.id, {"framing": framing})
        await self.end_show()
        return await self.async_framing_found(framing)
