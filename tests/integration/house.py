"""What a person does in Home Assistant, in a line each."""

import html
import json
import re

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.config_entries import SOURCE_USER
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.const import DOMAIN
from devkit.paths import INTEGRATION
from devkit.waiting import wait_for

TEXTS = json.loads((INTEGRATION / "translations" / "en.json").read_text(encoding="utf-8"))


def strings(node):
    return [node] if isinstance(node, str) else [text for child in node.values() for text in strings(child)]


def check_texts(texts, result):
    """Fails if the browser would show a bare key, or an error in place of a text."""
    if result["type"] is FlowResultType.ABORT:
        shown = [texts["abort"][result["reason"]]]
    elif step := result.get("step_id") and texts["step"][result["step_id"]]:
        assert "{" not in step["title"], "the title of a menu gets no placeholders"
        assert set(result.get("menu_options", ())) <= step.get("menu_options", {}).keys()
        if result["type"] is FlowResultType.FORM and result.get("data_schema"):
            assert set(map(str, result["data_schema"].schema)) <= {*step.get("data", ()), *step.get("sections", ())}
        shown = strings(step) + [texts["error"][error] for error in (result.get("errors") or {}).values()]
    else:
        return
    assert set(re.findall(r"{(\w+)}", "".join(shown))) <= set(result.get("description_placeholders") or ())


class Dialog:
    """A flow as its user meets it. Each step is checked against the translations."""

    def __init__(self, hass, manager, result, texts=TEXTS["config"]):
        self.hass = hass
        self.manager = manager
        self.result = result
        self._texts = texts
        check_texts(texts, result)

    @classmethod
    async def config(cls, hass, source=SOURCE_USER, data=None, **context):
        manager = hass.config_entries.flow
        return cls(hass, manager, await manager.async_init(DOMAIN, context={"source": source, **context}, data=data))

    @classmethod
    async def options(cls, hass, entry, strip=None):
        """With `strip`, goes on to that strip's menu."""
        manager = hass.config_entries.options
        dialog = cls(hass, manager, await manager.async_init(entry.entry_id), TEXTS["options"])
        if strip:
            await dialog.choose("strip")
            if dialog.step == "strip":
                await dialog.submit(strip=strip)
        return dialog

    @classmethod
    async def repair(cls, hass, kind):
        assert await async_setup_component(hass, "repairs", {})
        issue = await wait_for(lambda: repairs(hass).get(kind), f"the repair {kind}")
        manager = repairs_flow_manager(hass)
        result = await manager.async_init(DOMAIN, context={"issue_id": issue.issue_id})
        return cls(hass, manager, result, TEXTS["issues"][kind]["fix_flow"])

    @property
    def step(self):
        return self.result.get("step_id")

    @property
    def errors(self):
        return self.result.get("errors")

    @property
    def reason(self):
        return self.result.get("reason")

    @property
    def placeholders(self):
        return self.result["description_placeholders"]

    @property
    def text(self):
        """What the page says, without its title and fields."""
        texts = self._texts
        text = texts["abort"][self.reason] if self.reason else texts["step"][self.step]["description"]
        return html.unescape(text.format_map(self.placeholders or {}))

    def choices(self, field):
        """A list's labels, by their values."""
        options = self.result["data_schema"].schema[field].config["options"]
        return {option["value"]: option["label"] for option in options}

    @property
    def finished(self):
        return self.result["type"] is FlowResultType.CREATE_ENTRY

    async def submit(self, **fields):
        self.result = await self.manager.async_configure(self.result["flow_id"], fields)
        check_texts(self._texts, self.result)
        await self.hass.async_block_till_done()
        return self

    async def choose(self, *options):
        for option in options:
            await self.submit(next_step_id=option)
        return self

    def close(self):
        self.manager.async_abort(self.result["flow_id"])


async def add_board(hass, board, **fields):
    """`board` is anything with a host and a port."""
    dialog = await (await Dialog.config(hass)).submit(host=board.host, port=board.port, **fields)
    assert dialog.finished, dialog.result
    return dialog.result["result"]


async def call(hass, action, entity_id, **data):
    await hass.services.async_call(*action.split("."), {"entity_id": entity_id, **data}, blocking=True)


async def turn_on(hass, entity_id, **data):
    """At once, unless a transition is given."""
    await call(hass, "light.turn_on", entity_id, **{"transition": 0, **data})


async def turn_off(hass, entity_id, **data):
    await call(hass, "light.turn_off", entity_id, **{"transition": 0, **data})


async def until_state(hass, entity_id, state, **attributes):
    def matches():
        now = hass.states.get(entity_id)
        return now and now.state == state and all(now.attributes.get(key) == attributes[key] for key in attributes)

    await wait_for(matches, lambda: f"{entity_id} to be {state} {attributes}; it is {hass.states.get(entity_id)}")


async def enable_all_entities(hass, entry):
    registry = er.async_get(hass)
    for entity in er.async_entries_for_config_entry(registry, entry.entry_id):
        registry.async_update_entity(entity.entity_id, disabled_by=None)
    await hass.config_entries.async_reload(entry.entry_id)
    await hass.async_block_till_done()


def repairs(hass):
    """The integration's open repairs, by kind."""
    return {issue.translation_key: issue for issue in ir.async_get(hass).issues.values() if issue.domain == DOMAIN}
