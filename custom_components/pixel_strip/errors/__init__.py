"""Turns the client's errors into translated ones. Their own messages are English, and go only to the log."""

from collections.abc import Awaitable, Callable, Coroutine
from functools import wraps
from math import isfinite
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from .. import client
from ..client.painting import WHITE_PAINT
from ..const import DOMAIN, LOGGER
from ..loaded_texts import async_loaded_texts
from .refusals import Message, refusal_message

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

# The features whose lack has a text of its own: `missing_` and the feature's name.
NAMED_FEATURES = (
    *(client.RULES, client.DIMMING, WHITE_PAINT, client.COLORS, client.LIBRARY, client.PLAYLISTS),
    *(client.SHAPES, client.WALK, client.TEXT, client.PROGRAMS),
)


def error_key(error: client.PixelStripError) -> str:
    """The key for its kind, whatever its details."""
    return KEYS[type(error)]


def message_for(error: client.PixelStripError) -> Message:
    """What the user is told. The technical detail that this leaves out is logged."""
    LOGGER.debug("%s: %s", type(error).__name__, error)
    match error:
        case client.RefusedError():
            return refusal_message(error)
        case client.UnknownNameError(perhaps_on=str(board)):
            key = "perhaps_away_or_misspelt" if error.nearest else "perhaps_away"
            return Message(key, {"name": error.name, "nearest": error.nearest or "", "board": board})
        case client.UnknownNameError():
            key = f"unknown_{error.kind}" if error.nearest else f"no_{error.kind}s"
            return Message(key, {"name": error.name, "nearest": error.nearest or ""})
        case client.MissingFeatureError():
            key = f"missing_{error.feature}" if error.feature in NAMED_FEATURES else error_key(error)
            return Message(key, {"version": error.version})
    return Message(error_key(error), {})


def message_of(error: HomeAssistantError) -> Message:
    """Of one of our errors that has been translated already."""
    return Message(error.translation_key or "", error.translation_placeholders or {})


@callback
def async_text_of(hass: HomeAssistant, message: Message) -> str:
    """Plain text in Home Assistant's language, for a dialog to quote."""
    texts = async_loaded_texts(hass, "exceptions")
    return texts[f"component.{DOMAIN}.exceptions.{message.key}.message"].format_map(message.placeholders)


def translated(error: client.PixelStripError, kind: type[HomeAssistantError] | None = None) -> HomeAssistantError:
    if kind is None:
        callers_fault = isinstance(error, client.RefusedError | client.UnknownNameError | client.MissingFeatureError)
        kind = ServiceValidationError if callers_fault else HomeAssistantError
    key, placeholders = message_for(error)
    return kind(translation_domain=DOMAIN, translation_key=key, translation_placeholders=placeholders)


def translate_errors[**P, T](function: Callable[P, Awaitable[T]]) -> Callable[P, Coroutine[Any, Any, T]]:
    """For any coroutine function that uses the client on a user's behalf."""

    @wraps(function)
    async def wrapper(*args: P.args, **kwargs: P.kwargs) -> T:
        try:
            return await function(*args, **kwargs)
        except client.PixelStripError as error:
            raise translated(error) from error

    return wrapper


def refusal(key: str, /, **placeholders: object) -> ServiceValidationError:
    """The error whose message is under `exceptions` in the translations."""
    texts = {name: str(value) for name, value in placeholders.items()}
    return ServiceValidationError(translation_domain=DOMAIN, translation_key=key, translation_placeholders=texts)


def failure(key: str, /, **placeholders: object) -> HomeAssistantError:
    """As `refusal`, for what isn't the caller's fault."""
    texts = {name: str(value) for name, value in placeholders.items()}
    return HomeAssistantError(translation_domain=DOMAIN, translation_key=key, translation_placeholders=texts)


def checked_number(name: str, value: float, *, whole: bool = False) -> float:
    """Home Assistant's own range checks let "nan" through, and ignore steps. `name` is the entity's, as translated."""
    if isfinite(value) and (not whole or float(value).is_integer()):
        return value
    raise refusal("not_whole" if isfinite(value) else "not_a_number", name=name, value=f"{value:g}")


def checked_transition(seconds: float) -> float:
    if isfinite(seconds):
        return seconds
    raise refusal("transition_not_a_number", value=f"{seconds:g}")
