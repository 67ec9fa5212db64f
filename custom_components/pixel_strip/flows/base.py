"""What every dialog about a board needs: the board, the chosen strip, and errors that keep what was typed."""

from abc import abstractmethod
from collections.abc import Awaitable, Callable, Coroutine, Mapping, Sequence
from functools import wraps
from math import isfinite
from typing import Any, Concatenate

import voluptuous as vol
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow, FlowHandler
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import selector
from homeassistant.helpers.translation import async_get_translations

from ..client import Client, PixelStripError, RefusedError, State, Strip
from ..const import DOMAIN
from ..errors import async_text_of, message_for, message_of
from ..runtime import Runtime
from ..settings.table import SETTINGS
from .markdown import escape

type Input = dict[str, Any] | None
# Options and repairs each have a type of their own for it.
type Result = Any
# The client's errors, and those that the library has translated already.
type Failure = PixelStripError | HomeAssistantError

_FORM_FIELDS = {setting.field: setting.key for setting in SETTINGS} | {"label": "name"}
# Messages that each dialog has a text for. It quotes any other, as the `message` of its text `refused`.
_OWN_TEXTS = ("cannot_connect", "no_memory", "no_flash", "flash_failed", "too_new")


def _key_and_text(hass: HomeAssistant, error: Failure) -> tuple[str, str]:
    message = message_for(error) if isinstance(error, PixelStripError) else message_of(error)
    return message.key if message.key in _OWN_TEXTS else "refused", async_text_of(hass, message)


def text_of_refusal(hass: HomeAssistant, error: Failure) -> str:
    """Plain text."""
    return _key_and_text(hass, error)[1]


def _form_error(hass: HomeAssistant, error: Failure, fields: Mapping[Any, Any]) -> tuple[dict[str, str], str]:
    key, text = _key_and_text(hass, error)
    if isinstance(error, RefusedError) and (field := _FORM_FIELDS.get(error.field, error.field)) in fields:
        return {field: "refused_value"}, text
    return {"base": key}, text


def step[S: BoardSteps, **P](
    function: Callable[Concatenate[S, P], Awaitable[Result]],
) -> Callable[Concatenate[S, P], Coroutine[Any, Any, Result]]:
    """When the client raises, ends the dialog and says why."""

    @wraps(function)
    async def wrapper(self: S, /, *args: P.args, **kwargs: P.kwargs) -> Result:
        try:
            return await function(self, *args, **kwargs)
        except PixelStripError as error:
            key, text = _key_and_text(self.hass, error)
            raise AbortFlow(key, {"message": escape(text)}) from error

    return wrapper


def pick_one(options: Mapping[str, str]) -> selector.SelectSelector:
    """`options` has the label of each value."""
    listed = [selector.SelectOptionDict(value=value, label=label) for value, label in options.items()]
    return selector.SelectSelector(selector.SelectSelectorConfig(options=listed))


def pick_listed(options: Mapping[str, str], *, multiple: bool = False) -> selector.SelectSelector:
    """As `pick_one`, but never a drop-down, which would cut the labels short on a phone."""
    listed = [selector.SelectOptionDict(value=value, label=label) for value, label in options.items()]
    config = selector.SelectSelectorConfig(options=listed, multiple=multiple, mode=selector.SelectSelectorMode.LIST)
    return selector.SelectSelector(config)


def number_box(lowest: float, highest: float, step: float = 1, unit: str | None = None) -> selector.NumberSelector:
    config = selector.NumberSelectorConfig(min=lowest, max=highest, step=step, mode=selector.NumberSelectorMode.BOX)
    if unit:
        config["unit_of_measurement"] = unit
    return selector.NumberSelector(config)


def number_errors(values: Mapping[str, Any], *keys: str, whole: bool = True) -> dict[str, str]:
    """A number box checks only its range: it takes 40.6 whatever its step, and "nan"."""
    faults = {key: values[key] for key in keys if not isfinite(values[key]) or (whole and values[key] % 1)}
    return {key: "not_whole" if isfinite(value) else "not_a_number" for key, value in faults.items()}


class BoardSteps(FlowHandler[Any, Any, str]):
    strip_id: str | None = None
    _error: Failure | None = None
    _runtime: Runtime | None = None

    @property
    @abstractmethod
    def entry_id(self) -> str:
        """Of the board's config entry."""

    @property
    def runtime(self) -> Runtime:
        """Looked up each time, since the entry can be reloaded while a dialog is open.

        While it isn't loaded, the last one serves: its commands fail, and the form stays to be sent again.
        """
        entry = self.hass.config_entries.async_get_entry(self.entry_id)
        if entry and entry.state is ConfigEntryState.LOADED:
            self._runtime = entry.runtime_data
        if entry is None or self._runtime is None:
            raise AbortFlow("not_loaded")
        return self._runtime

    @property
    def client(self) -> Client:
        return self.runtime.client

    @property
    def state(self) -> State:
        return self.runtime.state

    @property
    def strip(self) -> Strip:
        if (strip := self.state.strips.get(self.strip_id or "")) is None:
            raise AbortFlow("gone")
        return strip

    async def attempt(self, command: Awaitable[object]) -> bool:
        """If the command fails, the next form shows why, and the user's input isn't lost."""
        try:
            await command
        except (PixelStripError, HomeAssistantError) as error:
            self._error = error
            return False
        return True

    def explained(self, error: PixelStripError) -> str:
        """In whole sentences, as Markdown."""
        return escape(async_text_of(self.hass, message_for(error)))

    def _placeholders(self, more: Mapping[str, object]) -> dict[str, str]:
        strip = self.state.strips.get(self.strip_id or "")
        names = {"board": escape(self.runtime.entry.title), "strip": escape(strip.name) if strip else ""}
        return names | {key: str(value) for key, value in more.items()}

    def menu(self, step_id: str, options: Sequence[str], **placeholders: object) -> Result:
        return self.async_show_menu(
            step_id=step_id, menu_options=list(options), description_placeholders=self._placeholders(placeholders)
        )

    def form(
        self,
        step_id: str,
        fields: Mapping[Any, Any] | None = None,
        values: Mapping[str, Any] | None = None,
        errors: Mapping[str, str] | None = None,
        **placeholders: object,
    ) -> Result:
        if self._error:
            # Unlike the rest of a dialog, an error is shown as plain text, so it isn't escaped.
            errors, placeholders["message"] = _form_error(self.hass, self._error, fields or {})
            self._error = None
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(dict(fields or {})), values),
            errors=dict(errors or {}),
            description_placeholders=self._placeholders(placeholders),
        )

    async def paragraph(self, key: str, **placeholders: object) -> str:
        """A text under `common`, for what a dialog says only at times."""
        texts = await async_get_translations(self.hass, self.hass.config.language, "common", [DOMAIN])
        return texts[f"component.{DOMAIN}.common.{key}"].format_map(placeholders) + "\n\n"
