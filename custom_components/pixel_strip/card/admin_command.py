"""Makes a websocket command for administrators that is about no light."""

from collections.abc import Awaitable, Callable
from typing import Any

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ..const import DOMAIN
from ..errors import translate_errors
from .target import Message, send_failure

type Answer = Callable[[HomeAssistant, websocket_api.ActiveConnection, Message], Awaitable[Message]]


def admin_command(
    name: str, fields: dict[Any, Any] | None = None
) -> Callable[[Answer], websocket_api.WebSocketCommandHandler]:
    """The function returns the result."""

    def decorate(function: Answer) -> websocket_api.WebSocketCommandHandler:
        async def handle(hass: HomeAssistant, connection: websocket_api.ActiveConnection, message: Message) -> None:
            try:
                connection.send_result(message["id"], await translate_errors(function)(hass, connection, message))
            except HomeAssistantError as error:
                send_failure(connection, message, error)

        schema = {vol.Required("type"): f"{DOMAIN}/{name}", **(fields or {})}
        return websocket_api.websocket_command(schema)(
            websocket_api.require_admin(websocket_api.async_response(handle))
        )

    return decorate
