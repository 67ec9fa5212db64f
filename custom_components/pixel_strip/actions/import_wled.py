"""The action that brings WLED's files to a light. It changes a board's set-up, so it is for administrators."""

import json
from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.components import persistent_notification
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv

from .. import values
from ..errors import refusal
from ..importing import async_carry_out, async_plan, async_read_files, async_report, async_starter
from ..importing.report import async_words
from ..importing.starters import as_markdown
from ..targets.lights import async_find_targets
from ..wled.notes import Note
from ..wled.starter import BOARDS
from .action import AdminAction

_FOR_A_LIGHT = ("presets", "palettes", "ledmap")


def _text(value: object) -> str | None:
    """JSON that is pasted into YAML, or comes from a template, has been parsed already."""
    if isinstance(value, Mapping):
        return json.dumps(value, default=str)
    if value is not None and not isinstance(value, str):
        raise values.expected("a file's text", value)
    return value if value and value.strip() else None


def _palettes(value: object) -> list[tuple[str, str]]:
    """One file, a list of them from palette0.json on, or each by its name."""
    is_named = isinstance(value, Mapping) and "palette" not in value
    files = value.items() if isinstance(value, Mapping) and is_named else [("", each) for each in cv.ensure_list(value)]
    return [(str(name), text) for name, each in files if (text := _text(each))]


async def _async_import(call: ServiceCall) -> ServiceResponse:
    hass, data = call.hass, call.data
    for_a_light = any(data[field] for field in _FOR_A_LIGHT)
    if not (for_a_light or data["config"]):
        raise refusal("wled_no_files")
    files = await async_read_files(hass, data["presets"], data["palettes"], data["ledmap"])
    response: dict[str, Any] = {}
    texts = []
    if data["config"]:
        starter = await async_starter(hass, data["config"], data.get("board"))
        response["starter"] = starter._asdict()
        texts.append(as_markdown(starter))
    if for_a_light:
        lights = (await async_find_targets(call)).without_implied_zones()
        if len(lights) != 1:
            raise refusal("wled_one_light", count=len(lights))
        plan = await async_plan(hass, lights[0], files, replace=data["replace"])
        if not data["preview"]:
            await async_carry_out(hass, lights[0], plan)
        report = await async_report(hass, plan)
        response |= report.data
        texts.insert(0, report.markdown)
    if call.return_response:
        return response
    title = (await async_words(hass))(Note("wled_title_preview" if data["preview"] else "wled_title"))
    persistent_notification.async_create(hass, "\n\n".join(texts), title)
    return None


IMPORT_WLED = AdminAction(
    vol.Schema(
        {
            **cv.ENTITY_SERVICE_FIELDS,
            vol.Remove("metadata"): dict,
            **{vol.Optional(field, default=None): _text for field in ("presets", "ledmap", "config")},
            vol.Optional("palettes", default=None): _palettes,
            vol.Optional("board"): values.word_of(*BOARDS),
            vol.Optional("replace", default=False): cv.boolean,
            vol.Optional("preview", default=False): cv.boolean,
        }
    ),
    _async_import,
    SupportsResponse.OPTIONAL,
)
