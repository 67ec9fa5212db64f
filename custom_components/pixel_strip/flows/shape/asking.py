"""Finds how a matrix or steps are wired, by lighting pixels and asking where they are."""

from collections.abc import Awaitable, Callable, Coroutine
from dataclasses import replace
from typing import Any

import voluptuous as vol

from ...client import Shape
from ..base import Input, Result, pick_one
from .forms import PANEL_SIZE, ShapeForms, flattened, values_of
from .leds import count_lit
from .questions import likely_sizes, questions_for
from .show import Film


def _answer(answer: str) -> Callable[["AskingSteps", Input], Coroutine[Any, Any, Result]]:
    async def step(self: "AskingSteps", user_input: Input = None) -> Result:
        return await self.async_answered(answer)

    return step


class AskingSteps(ShapeForms):
    # The shape before the first question, and after each answer.
    _drafts: list[Shape]
    _before_questions: Callable[[], Awaitable[Result]]
    _sized: Shape | None = None  # The last answer about a matrix's size.

    async def async_step_shape_size(self, user_input: Input = None) -> Result:
        await self.end_pixels()
        sizes = {f"{width}x{height}": (width, height) for width, height in likely_sizes(self.light_length)}
        if not sizes:
            return await self.async_step_shape_no_size()
        values, errors = flattened(user_input or {}), dict[str, str]()
        if size := sizes.get(values.pop("size", "")):
            values |= {"width": size[0], "height": size[1]}
            self._sized, errors = await self.read_typed("matrix", values)
            if self._sized:
                return await self.ask_about(self._sized, self.async_step_shape_size)
        else:
            values = values_of(self._sized or self.present("matrix"))
        labels = {
            key: (await self.paragraph("matrix_size", width=width, height=height)).strip()
            for key, (width, height) in sizes.items()
        }
        chosen = f"{values.get('width')}x{values.get('height')}"
        values["size"] = chosen if chosen in sizes else next(iter(sizes))
        return self.form_with_panels("shape_size", {vol.Required("size"): pick_one(labels)}, PANEL_SIZE, values, errors)

    async def async_step_shape_no_size(self, user_input: Input = None) -> Result:
        return self.menu("shape_no_size", ["shape", "done"], **self.about_light)

    async def ask_about(self, draft: Shape, back: Callable[[], Awaitable[Result]]) -> Result:
        """`draft` has its sizes, and `back` is the step that asked for them."""
        self._drafts, self._before_questions = [draft], back
        return await self.async_step_shape_question()

    async def async_step_shape_question(self, user_input: Input = None) -> Result:
        draft, answered = self._drafts[-1], len(self._drafts) - 1
        questions, leds = questions_for(draft), self.leds
        question = questions[answered]
        probe = next((probe for probe in question.probes if count_lit(leds, probe) >= question.least), None)
        if probe is None and self.is_reachable:
            return await self.async_step_shape_hidden()
        # A matrix's size was its first question.
        earlier = int(draft.type == "matrix")
        return self.menu(
            "shape_question",
            [*question.answers, "shape_nothing", "shape_back", "shape_question"],
            note=await self.light_up(Film([probe or range(0)])),
            number=earlier + answered + 1,
            total=earlier + len(questions),
            question=await self.paragraph(question.text, **self.about_light),
        )

    async def async_answered(self, answer: str) -> Result:
        if not await self.pixels_lasted():
            return await self.async_step_shape_question()
        questions = questions_for(self._drafts[-1])
        draft = replace(self._drafts[-1], **questions[len(self._drafts) - 1].answers[answer])
        if len(self._drafts) < len(questions):
            self._drafts.append(draft)
            return await self.async_step_shape_question()
        if await self.save_shape(draft):
            return await self.async_step_shape_saved()
        return await self.shape_form(draft.type, values_of(draft))

    async_step_at_top_left = _answer("at_top_left")
    async_step_at_top_right = _answer("at_top_right")
    async_step_at_bottom_left = _answer("at_bottom_left")
    async_step_at_bottom_right = _answer("at_bottom_right")
    async_step_at_left = _answer("at_left")
    async_step_at_right = _answer("at_right")
    async_step_at_top = _answer("at_top")
    async_step_at_bottom = _answer("at_bottom")
    async_step_runs_sideways = _answer("runs_sideways")
    async_step_runs_upright = _answer("runs_upright")

    async def async_step_shape_back(self, user_input: Input = None) -> Result:
        if len(self._drafts) == 1:
            return await self._before_questions()
        self._drafts.pop()
        return await self.async_step_shape_question()

    async def async_step_shape_nothing(self, user_input: Input = None) -> Result:
        # Once the test has ended, there is nothing to see on a light that works.
        if self.cur_step and self.cur_step["step_id"] == "shape_question" and not await self.pixels_lasted():
            return await self.async_step_shape_question()
        await self.end_pixels()
        return self.menu("shape_nothing", ["shape_question", "shape_type_in", "shape"], **self.about_light)

    async def async_step_shape_hidden(self, user_input: Input = None) -> Result:
        await self.end_pixels()
        return self.menu("shape_hidden", ["shape_type_in", "shape_question", "shape"], **self.about_light)

    async def async_step_shape_type_in(self, user_input: Input = None) -> Result:
        return await self.shape_form(self._drafts[-1].type, values_of(self._drafts[-1]))
