"""Turns the client's errors into translated ones."""

import re
from collections.abc import Awaitable, Callable, Coroutine
from functools import wraps
from math import isfinite
from typing import Any

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from . import client
from .const import DOMAIN

# Each is a key under `exceptions`. Those that connecting can raise are also keys under `config.error`.
KEYS: dict[type[client.PixelStripError], str] = {
    client.UnreachableError: "cannot_connect",
    client.KeyRequiredError: "key_required",
    client.WrongKeyError: "wrong_key",
    client.KeyUnwantedError: "key_unwanted",
    client.WrongBoardError: "wrong_board",
    client.NotPixelStripError: "not_pixel_strip",
    client.BadReplyError: "bad_reply",
    client.FirmwareTooOldError: "firmware_too_old",
    client.ClientTooOldError: "integration_too_old",
    client.MissingFeatureError: "missing_feature",
    client.BusyError: "busy",
    client.RefusedError: "refused",
}

# Refusals that have a text of their own, under `exceptions` and in the dialogs, by the board's code.
PLAIN_REFUSALS = ("no_memory", "no_flash", "flash_failed", "too_new")

# The board starts a refusal with the protocol's name for the field, which nobody typed.
_SUBJECTS = {
    "pixels": "the number of pixels",
    "skip": "the number of skipped pixels",
    "max_current_ma": "the current limit",
    "color_order": "the colour order",
    "chip": "the chip",
    "from": "the first pixel",
    "to": "the last pixel",
    "zone": "the zone",
    "light": "the light",
    "effect": "the effect",
    "preset": "the preset",
    "palette": "the palette",
    "key": "the palette",
    "label": "the name",
    "name": "the name",
    "runs": "the painted pixels",
}
_NO_ROOM = {"zone": "zones", "key": "palettes of yours", "name": "presets"}


def reason(error: client.PixelStripError) -> str:
    """The error in everyday words, to follow a colon."""
    text = str(error)
    if not isinstance(error, client.RefusedError) or not text.startswith(f"{error.field} "):
        return text
    if error.code == "full" and error.field in _NO_ROOM and (most := re.search(r"holds (\d+)$", text)):
        return f"it already has {most[1]} {_NO_ROOM[error.field]}, which is all that it holds, so remove one first"
    return _SUBJECTS.get(error.field, error.field) + text.removeprefix(error.field)


def error_key(error: client.PixelStripError) -> str:
    if isinstance(error, client.UnknownNameError):
        return f"unknown_{error.kind}" if error.nearest else f"no_{error.kind}s"
    if isinstance(error, client.RefusedError) and error.code in PLAIN_REFUSALS:
        return error.code
    return KEYS[type(error)]


def translated(error: client.PixelStripError, kind: type[HomeAssistantError] | None = None) -> HomeAssistantError:
    placeholders = {"reason": reason(error)}
    if isinstance(error, client.UnknownNameError):
        placeholders = {"name": error.name, "nearest": error.nearest or ""}
    if isinstance(error, client.MissingFeatureError):
        placeholders = {"asked": error.asked, "version": error.version}
    if kind is None:
        callers_fault = isinstance(error, client.RefusedError | client.UnknownNameError | client.MissingFeatureError)
        kind = ServiceValidationError if callers_fault else HomeAssistantError
    return kind(translation_domain=DOMAIN, translation_key=error_key(error), translation_placeholders=placeholders)


def translate_errors[**P, T](function: Callable[P, Awaitable[T]]) -> Callable[P, Coroutine[Any, Any, T]]:
    """For any coroutine function that uses the client on a user's behalf."""

    @wraps(function)
    async def wrapper(*args: P.args, **kwargs: P.kwargs) -> T:
        try:
            return await function(*args, **kwargs)
        except client.PixelStripError as error:
            raise translated(error) from error

    return wrapper


def checked_number(name: str, value: float, *, whole: bool = False) -> float:
    """For what an entity is given: Home Assistant's own range checks let "nan" through, and know nothing of steps."""
    if isfinite(value) and (not whole or float(value).is_integer()):
        return value
    raise ServiceValidationError(
        translation_domain=DOMAIN,
        translation_key="not_whole" if isfinite(value) else "not_a_number",
        translation_placeholders={"name": name, "value": f"{value:g}"},
    )
