"""What the editor asks for beside its draft: the reference, a saved source, and an effect from a description."""

import voluptuous as vol
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv

from ..compiler import MAX_SOURCE_CHARS, NAMES
from ..drafts.compiling import async_compiler_texts
from ..drafts.describing import async_ai_tasks, async_write_effect
from ..errors import refusal
from ..library import async_get_library, async_source_of
from .admin_command import admin_command
from .editor import LANGUAGE, describe_error
from .gallery import async_get_gallery, describe_example
from .target import Message

MAX_DESCRIPTION_CHARS = 2000


@admin_command("effect_reference", LANGUAGE)
async def effect_reference(hass: HomeAssistant, _connection: ActiveConnection, message: Message) -> Message:
    gallery = await async_get_gallery(hass)
    texts = await async_compiler_texts(hass, message.get("language"))
    return {
        "names": [{**name._asdict(), "summary": name.summary_in(texts)} for name in NAMES],
        "examples": [describe_example(example, texts) for example in gallery.examples.values()],
        "max_source": MAX_SOURCE_CHARS,
        "ai_tasks": [{"entity_id": state.entity_id, "name": state.name} for state in async_ai_tasks(hass)],
    }


@admin_command("effect_source", {vol.Required("name"): str})
async def effect_source(hass: HomeAssistant, _connection: ActiveConnection, message: Message) -> Message:
    return {"source": await async_source_of(await async_get_library(hass), message["name"])}


@admin_command(
    "describe_effect",
    {
        vol.Required("description"): str,
        vol.Optional("ai_task"): cv.entity_id,
        vol.Optional("source", default=""): str,
        **LANGUAGE,
    },
)
async def describe_effect(hass: HomeAssistant, connection: ActiveConnection, message: Message) -> Message:
    if len(message["description"]) > MAX_DESCRIPTION_CHARS:
        raise refusal("description_too_long", most=MAX_DESCRIPTION_CHARS)
    if len(message["source"]) > MAX_SOURCE_CHARS:
        raise refusal("source_too_long_to_change", most=MAX_SOURCE_CHARS)
    written = await async_write_effect(
        hass,
        connection.context(message),
        message["description"],
        entity_id=message.get("ai_task"),
        source=message["source"],
        examples=(await async_get_gallery(hass)).models(),
    )
    texts = await async_compiler_texts(hass, message.get("language"))
    result = {
        "source": written.source,
        "tries": written.tries,
        "error": written.error and describe_error(written.error, texts),
    }
    return result | ({"name": written.name} if written.name else {})
