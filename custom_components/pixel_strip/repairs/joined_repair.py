"""Mends a joined light by taking a part out, putting another in its place, or unjoining it."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.components.repairs import RepairsFlow
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.exceptions import ServiceValidationError

from ..errors import async_text_of
from ..flows.base import Input, Result, pick_listed, text_of_refusal
from ..flows.joining import pick_lights
from ..flows.markdown import escape
from ..joined import checks
from ..joined.definition import Definition, Part
from ..joined.edits import async_store, async_unjoin
from ..joined.house import joined_house
from ..joined.layout import Problem
from ..joined.part_names import label_of, name_of
from ..joined.runtime import JoinedRuntime
from .joined_issues import async_follow_joined_issues


class JoinedRepair(RepairsFlow):
    def __init__(self, data: dict[str, Any]) -> None:
        self._issue_id = data["issue_id"]

    def _problem(self) -> tuple[JoinedRuntime, Problem]:
        if found := async_follow_joined_issues(self.hass).problem_of(self._issue_id):
            return found
        raise AbortFlow("changed")

    def _suspects(self) -> dict[str, Part]:
        """The parts that are, or hold, a light that the problem names; or all, if it names none."""
        (light, problem), house = self._problem(), joined_house(self.hass)

        def is_suspect(part: Part) -> bool:
            places = house.preview(replace(light.definition, parts=(part,))).places
            return not problem.refs or not {part.ref, *(place.ref for place in places)}.isdisjoint(problem.refs)

        return {part.ref.unique_id: part for part in light.definition.parts if is_suspect(part)}

    def _placeholders(self, message: str = "") -> dict[str, str]:
        light, problem = self._problem()
        name = name_of(self.hass, light.ref)
        cause = async_text_of(self.hass, checks.message_of(self.hass, problem, name))
        return {"subject": escape(name), "problem": escape(cause), "message": message}

    async def async_step_init(self, user_input: Input = None) -> Result:
        can_spare = len(self._problem()[0].definition.parts) > 2
        return self.async_show_menu(
            step_id="init",
            menu_options=[*(["take_out"] if can_spare else []), "replace", "unjoin"],
            description_placeholders=self._placeholders(),
        )

    async def async_step_take_out(self, user_input: Input = None) -> Result:
        return self._edit("take_out", {}, user_input, lambda _part, _values: ())

    async def async_step_replace(self, user_input: Input = None) -> Result:
        def other(part: Part, values: dict[str, Any]) -> tuple[Part, ...]:
            return (replace(part, ref=checks.find_part(self.hass, values["light"])),)

        return self._edit("replace", {vol.Required("light"): pick_lights(multiple=False)}, user_input, other)

    async def async_step_unjoin(self, user_input: Input = None) -> Result:
        message = ""
        if user_input is not None:
            try:
                await async_unjoin(self.hass, [self._problem()[0].ref])
            except ServiceValidationError as error:
                message = text_of_refusal(self.hass, error)
            else:
                return self.async_create_entry(data={})
        return self._form("unjoin", {}, None, message)

    def _edit(
        self,
        step_id: str,
        fields: dict[Any, Any],
        user_input: Input,
        in_place_of: Callable[[Part, dict[str, Any]], tuple[Part, ...]],
    ) -> Result:
        """Other problems that the joined light has already don't stand in the way: each has its own repair."""
        light, suspects, message = self._problem()[0], self._suspects(), ""
        if user_input is not None and (chosen := suspects.get(user_input["part"])):
            before = light.definition
            try:
                after = _with_part_replaced(before, chosen, in_place_of(chosen, user_input))
                checks.raise_first(checks.new_faults(self.hass, before, after, light.ref))
            except ServiceValidationError as error:
                message = text_of_refusal(self.hass, error)
            else:
                async_store(self.hass, light.entry, after)
                return self.async_create_entry(data={})
        labels = {key: label_of(self.hass, part.ref) for key, part in suspects.items()}
        part = vol.Required("part", default=next(iter(labels)) if len(labels) == 1 else vol.UNDEFINED)
        return self._form(step_id, {part: pick_listed(labels)} | fields, user_input, message)

    def _form(self, step_id: str, fields: dict[Any, Any], values: Input, message: str) -> Result:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(fields), values),
            errors={"base": "refused"} if message else {},
            description_placeholders=self._placeholders(message),
        )

    @callback
    def async_remove(self) -> None:
        # Home Assistant deletes a repair whose dialog finishes, also if the light is still too long.
        async_follow_joined_issues(self.hass).async_update_soon()


def _with_part_replaced(definition: Definition, old: Part, new: tuple[Part, ...]) -> Definition:
    at = definition.parts.index(old)
    return replace(definition, parts=(*definition.parts[:at], *new, *definition.parts[at + 1 :]))
