"""Makes or changes a joined light, while its parts show which is which. Nothing is stored until it is saved."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODE, CONF_NAME, Platform
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow, FlowHandler
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import selector

from ..client.protocol.limits import MAX_PIXELS
from ..const import DOMAIN
from ..errors import async_text_of
from ..joined import checks
from ..joined.definition import END_TO_END, MODES, Definition, Part, Ref
from ..joined.edits import async_save, check_own_name
from ..joined.house import joined_house
from ..joined.part_names import name_of
from .base import Input, Result, number_box, number_errors, pick_listed, text_of_refusal
from .joined_draft import COLORS, Draft
from .markdown import escape
from .part_show import PartShow

_NAME = {vol.Required(CONF_NAME): str}
_MODE = {
    vol.Required(CONF_MODE, default=END_TO_END): selector.SelectSelector(
        selector.SelectSelectorConfig(options=list(MODES), translation_key="joined_mode")
    )
}


def pick_lights(*, multiple: bool, but: Iterable[str | None] = ()) -> selector.EntitySelector:
    config = selector.EntitySelectorConfig(
        filter={"integration": DOMAIN, "domain": Platform.LIGHT},
        exclude_entities=list(filter(None, but)),
        multiple=multiple,
        reorder=multiple,
    )
    return selector.EntitySelector(config)


class JoiningSteps(FlowHandler[Any, Any, str]):
    _draft: Draft
    _joined: ConfigEntry | None = None  # The one that is being changed.
    _show: PartShow | None = None
    _refusal = ""

    @property
    def _own(self) -> Ref | None:
        return Ref.of_entry(self._joined) if self._joined else None

    @property
    def _is_saved(self) -> bool:
        return self._joined is not None and self._draft.definition == Definition.of_entry(self._joined)

    async def async_change_joined(self, entry: ConfigEntry) -> Result:
        self._joined, self._draft = entry, await Draft.load(self.hass, Definition.of_entry(entry))
        return await self.async_step_join_parts()

    async def async_step_join(self, user_input: Input = None) -> Result:
        self._draft = await Draft.load(self.hass, Definition("", END_TO_END, ()))

        def change(values: dict[str, Any]) -> Definition:
            return replace(self._named(values), parts=self._parts_of(values["lights"]))

        fields = _NAME | {vol.Required("lights"): pick_lights(multiple=True)} | _MODE
        return await self._async_edit("join", fields, user_input, change)

    async def async_step_join_parts(self, user_input: Input = None) -> Result:
        draft = self._draft
        lit = await self._part_show().show(draft.sweeps())
        faults = checks.faults_of(self.hass, draft.definition, self._own)
        end_to_end = draft.definition.mode == END_TO_END
        offered = {
            "join_preview": not faults,
            # It leaves this dialog, so not while there is anything to save.
            "join_shape": end_to_end and not faults and self._is_saved,
            "join_next": draft.takes_turns,
            "join_turn": bool(draft.parts),
            "join_move": len(draft.parts) > 1,
            "join_space": end_to_end and bool(draft.parts),
            "join_add": True,
            "join_remove": bool(draft.parts),
            "join_name": True,
            "join_parts": bool(draft.parts),
        }
        notes = [f"**{escape(async_text_of(self.hass, fault))}**" for fault in faults]
        if draft.takes_turns:
            notes.append(draft.say("parts_take_turns", count=len(COLORS)))
        return self.async_show_menu(
            step_id="join_parts",
            menu_options=[option for option, applies in offered.items() if applies],
            description_placeholders={
                "name": escape(draft.definition.name),
                "parts": draft.listed(lit),
                "advice": draft.say(f"advice_{draft.definition.mode}"),
                "notes": "\n\n".join(notes),
            },
        )

    async def async_step_join_next(self, user_input: Input = None) -> Result:
        self._draft.next_turn()
        return await self.async_step_join_parts()

    async def async_step_join_turn(self, user_input: Input = None) -> Result:
        def change(values: dict[str, Any]) -> Definition:
            return self._with_parts(
                replace(part, reverse=not part.reverse) if str(index) in values.get("parts", ()) else part
                for index, part in enumerate(self._draft.parts)
            )

        fields = {vol.Optional("parts"): pick_listed(self._draft.labels(), multiple=True)}
        return await self._async_edit("join_turn", fields, user_input, change)

    async def async_step_join_move(self, user_input: Input = None) -> Result:
        def change(values: dict[str, Any]) -> Definition:
            parts = list(self._draft.parts)
            if "part" in values:
                parts.insert(int(values["place"]) - 1, parts.pop(int(values["part"])))
            return self._with_parts(parts)

        fields = {
            vol.Optional("part"): pick_listed(self._draft.labels()),
            vol.Required("place", default=1): number_box(1, len(self._draft.parts)),
        }
        return await self._async_edit("join_move", fields, user_input, change, "place")

    async def async_step_join_space(self, user_input: Input = None) -> Result:
        def change(values: dict[str, Any]) -> Definition:
            return self._with_parts(
                replace(part, space_before=int(values["space"])) if str(index) == values.get("part") else part
                for index, part in enumerate(self._draft.parts)
            )

        fields = {
            vol.Optional("part"): pick_listed(self._draft.labels()),
            vol.Required("space", default=0): number_box(0, MAX_PIXELS),
        }
        return await self._async_edit("join_space", fields, user_input, change, "space")

    async def async_step_join_add(self, user_input: Input = None) -> Result:
        def change(values: dict[str, Any]) -> Definition:
            return self._with_parts((*self._draft.parts, *self._parts_of(values.get("lights", ()))))

        taken = filter(None, (self._own, *(part.ref for part in self._draft.parts)))
        fields = {
            vol.Optional("lights"): pick_lights(multiple=True, but=map(joined_house(self.hass).entity_id_of, taken))
        }
        return await self._async_edit("join_add", fields, user_input, change)

    async def async_step_join_remove(self, user_input: Input = None) -> Result:
        def change(values: dict[str, Any]) -> Definition:
            parts = enumerate(self._draft.parts)
            return self._with_parts(part for index, part in parts if str(index) not in values.get("parts", ()))

        fields = {vol.Optional("parts"): pick_listed(self._draft.labels(), multiple=True)}
        return await self._async_edit("join_remove", fields, user_input, change)

    async def async_step_join_name(self, user_input: Input = None) -> Result:
        now = {CONF_NAME: self._draft.definition.name, CONF_MODE: self._draft.definition.mode}
        return await self._async_edit("join_name", _NAME | _MODE, user_input, self._named, values=now)

    async def async_step_join_preview(self, user_input: Input = None) -> Result:
        draft, layout = self._draft, self._draft.layout
        lit = await self._part_show().show((place, COLORS["white"]) for place in layout.places)
        unlit = ", ".join(escape(name_of(self.hass, place.ref)) for place in layout.places if place.ref not in lit)
        refusal, self._refusal = self._refusal, ""
        notes = [f"**{escape(refusal)}**" if refusal else "", draft.say("parts_unlit", names=unlit) if unlit else ""]
        return self.async_show_menu(
            step_id="join_preview",
            menu_options=["join_save", "join_parts"],
            description_placeholders={
                "name": escape(draft.definition.name),
                "seen": draft.say(f"preview_{draft.definition.mode}", pixels=draft.pixels(layout.length)),
                "notes": "\n\n".join(filter(None, notes)),
            },
        )

    async def async_step_join_save(self, user_input: Input = None) -> Result:
        show = self._part_show()
        try:
            entry = await async_save(self.hass, self._draft.definition, self._joined)
        except ServiceValidationError as error:
            # Something else has changed while the dialog was open.
            self._refusal = text_of_refusal(self.hass, error)
            return await self.async_step_join_preview()
        await show.end()
        entity_id = joined_house(self.hass).entity_id_of(Ref.of_entry(entry))
        return self.async_abort(
            reason="joined", description_placeholders={"name": escape(entry.title), "entity_id": str(entity_id)}
        )

    def _part_show(self) -> PartShow:
        """Ends the dialog if the joined light that it changes is gone."""
        if self._joined and not self.hass.config_entries.async_get_entry(self._joined.entry_id):
            raise AbortFlow("unjoined")
        self._show = self._show or PartShow(self.hass)
        return self._show

    async def end_part_show(self) -> None:
        await self._part_show().end()

    def _with_parts(self, parts: Iterable[Part]) -> Definition:
        return replace(self._draft.definition, parts=tuple(parts))

    def _parts_of(self, lights: Iterable[str]) -> tuple[Part, ...]:
        return tuple(Part(checks.find_part(self.hass, light)) for light in lights)

    def _named(self, values: dict[str, Any]) -> Definition:
        check_own_name(self.hass, name := values[CONF_NAME].strip(), self._joined)
        return replace(self._draft.definition, name=name, mode=values[CONF_MODE])

    async def _async_edit(
        self,
        step_id: str,
        fields: Mapping[Any, Any],
        user_input: Input,
        change: Callable[[dict[str, Any]], Definition],
        *numbers: str,
        values: Input = None,
    ) -> Result:
        """A form whose input makes another draft. One that brings a fault is refused, and what was typed stays."""
        errors, message = {}, ""
        if user_input is not None:
            errors = number_errors(user_input, *numbers)
            # "nan" can't be sent back to the browser.
            values = {key: value for key, value in user_input.items() if errors.get(key) != "not_a_number"}
            if not user_input.get(CONF_NAME, "given").strip():
                errors[CONF_NAME] = "no_name"
            # A form that is left as it came goes back. A number that was typed is meant for some part.
            if "part" not in user_input and any(user_input[key] != key.default() for key in fields if key in numbers):
                errors["part"] = "no_part"
        if user_input is not None and not errors:
            try:
                changed = change(user_input)
                checks.raise_first(checks.new_faults(self.hass, self._draft.definition, changed, self._own))
            except ServiceValidationError as error:
                errors, message = {"base": "refused"}, text_of_refusal(self.hass, error)
            else:
                self._draft.definition = changed
                return await self.async_step_join_parts()
        await self._part_show().show(self._draft.sweeps())
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(dict(fields)), values),
            errors=errors,
            description_placeholders={"message": message},
        )

    @callback
    def async_remove(self) -> None:
        super().async_remove()
        if self._show:
            self.hass.async_create_task(self._show.end())
