"""The actions that save and delete own effects. An effect can read any entity, so they are for administrators."""

import voluptuous as vol
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import target

from ..compiler import CompileError
from ..const import DOMAIN
from ..drafts.compiling import async_compile, async_compiler_texts
from ..errors import failure, refusal, translate_errors
from ..library import async_delete_effect, async_get_library, async_save_effect, check_effect_name
from ..runtime import Runtime
from ..targets.lights import async_find_targets, boards_of
from .action import AdminAction
from .names import NAME


async def _async_boards(call: ServiceCall) -> list[Runtime]:
    """Those that may keep a new effect: the target's, or else all that are connected."""
    if target.TargetSelection(call.data).has_any_target:
        boards = [board for light in (await async_find_targets(call)).lights for board in boards_of(light)]
    else:
        runtimes = (entry.runtime_data for entry in call.hass.config_entries.async_loaded_entries(DOMAIN))
        boards = [runtime for runtime in runtimes if isinstance(runtime, Runtime) and runtime.available]
    if not boards:
        raise failure("no_board_for_effect")
    return list(dict.fromkeys(boards))


@translate_errors
async def _async_save(call: ServiceCall) -> None:
    name = call.data["name"]
    boards = check_effect_name(await _async_boards(call), name)
    try:
        compiled = await async_compile(call.hass, call.data["source"])
    except CompileError as error:
        message = error.words.written(await async_compiler_texts(call.hass))
        raise refusal("effect_error", line=error.line, column=error.column, message=message) from None
    await async_save_effect(boards, name, compiled.blob)


async def _async_delete(call: ServiceCall) -> None:
    await async_delete_effect(await async_get_library(call.hass), call.data["name"])


# Deleting takes a target like the other actions, though it acts on every board.
_TARGET = {**cv.ENTITY_SERVICE_FIELDS, vol.Remove("metadata"): dict}
SAVE_EFFECT = AdminAction(vol.Schema({**NAME, vol.Required("source"): cv.string, **_TARGET}), _async_save)
DELETE_EFFECT = AdminAction(vol.Schema({**NAME, **_TARGET}), _async_delete)
