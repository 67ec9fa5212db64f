"""Finds the light that a websocket command is about, if the user may see it."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Any

import voluptuous as vol
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..errors import translate_errors
from ..joined.house import joined_house
from ..joined.runtime import AnyRuntime, JoinedRuntime
from ..runtime import Runtime

type Message = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Target:
    connection: websocket_api.ActiveConnection
    runtime: AnyRuntime
    light: str
    entity_id: str

    @property
    def board(self) -> Runtime:
        """For what only a strip has."""
        if isinstance(self.runtime, JoinedRuntime):
            raise refusal("joined_has_no_ranges", entity_id=self.entity_id)
        return self.runtime

    def may(self, policy: str, entity_id: str | None = None) -> bool:
        return self.connection.user.permissions.check_entity(entity_id or self.entity_id, policy)


def refusal(key: str, **placeholders: str) -> HomeAssistantError:
    return HomeAssistantError(translation_domain=DOMAIN, translation_key=key, translation_placeholders=placeholders)


def entity_id_of(runtime: AnyRuntime, light: str) -> str | None:
    return er.async_get(runtime.hass).async_get_entity_id(Platform.LIGHT, DOMAIN, f"{runtime.mac}-{light}-light")


def _find(hass: HomeAssistant, connection: websocket_api.ActiveConnection, entity_id: str) -> Target:
    if not connection.user.permissions.check_entity(entity_id, POLICY_READ):
        raise Unauthorized(entity_id=entity_id, permission=POLICY_READ)
    entity = er.async_get(hass).async_get(entity_id)
    if entity and (entity.domain, entity.platform) == (Platform.LIGHT, DOMAIN):
        entry = hass.config_entries.async_get_entry(entity.config_entry_id or "")
        if entry is None or entry.state is not ConfigEntryState.LOADED:
            raise refusal("board_not_loaded")
        for runtime in joined_house(hass).runtimes_of(entry.runtime_data):
            for light in runtime.state.lights:
                if entity_id_of(runtime, light) == entity_id:
                    return Target(connection, runtime, light, entity_id)
    raise refusal("not_a_strip", entity_id=entity_id)


def send_failure(connection: websocket_api.ActiveConnection, message: Message, error: HomeAssistantError) -> None:
    """Raising would log it, and a card asks again and again while its board is away."""
    connection.send_error(
        message["id"],
        websocket_api.ERR_HOME_ASSISTANT_ERROR,
        str(error),
        error.translation_key,
        error.translation_domain,
        error.translation_placeholders,
    )


def light_command(
    name: str, fields: dict[Any, Any] | None = None, *, admin: bool = False
) -> Callable[[Callable[[Target, Message], Awaitable[None]]], websocket_api.WebSocketCommandHandler]:
    """Makes a command that takes an `entity_id`. The function sends its own result."""

    def decorate(function: Callable[[Target, Message], Awaitable[None]]) -> websocket_api.WebSocketCommandHandler:
        async def handle(hass: HomeAssistant, connection: websocket_api.ActiveConnection, message: Message) -> None:
            try:
                await translate_errors(function)(_find(hass, connection, message[ATTR_ENTITY_ID]), message)
            except Unauthorized:
                raise
            except HomeAssistantError as error:
                send_failure(connection, message, error)

        handler = websocket_api.async_response(handle)
        schema = {vol.Required("type"): f"{DOMAIN}/{name}", vol.Required(ATTR_ENTITY_ID): cv.entity_id}
        return websocket_api.websocket_command(schema | (fields or {}))(
            websocket_api.require_admin(handler) if admin else handler
        )

    return decorate
