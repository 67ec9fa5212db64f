"""Effects that a language model writes. A script stands in for the model."""

import asyncio

from homeassistant.components import ai_task
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.compiler import NAMES, compile_effect
from custom_components.pixel_strip.drafts import describing, lesson
from devkit.waiting import wait_for
from tests.integration.acting import BLUE, GREEN, RED, act, light, lit, put_in_area
from tests.integration.editing import Writer, plain
from tests.integration.house import turn_on
from tests.integration.test_card_editor import BAR, drafts_on
from tests.integration.test_voice_llm import assist_api, use


class ScriptedModel(ai_task.AITaskEntity):
    def __init__(self, name, features=ai_task.AITaskEntityFeature.GENERATE_DATA):
        self._attr_name, self._attr_supported_features = name, features
        self.answers, self.prompts = [], []

    async def _async_generate_data(self, task, chat_log):
        self.prompts.append(task.instructions)
        answer = self.answers.pop(0) if self.answers else await asyncio.Future()
        if isinstance(answer, Exception):
            raise answer
        return ai_task.GenDataTaskResult(
            chat_log.conversation_id, task.structure(answer) if isinstance(answer, dict) else answer
        )


async def test_an_ai_task_writes_an_effect_and_mends_its_mistakes(hass, hass_ws_client, entry, monkeypatch):
    assert "ai_task" not in hass.config.components
    assert await async_setup_component(hass, "ai_task", {})
    writer = await Writer.connect(hass, hass_ws_client)
    other, model = ScriptedModel("Another"), ScriptedModel("Model")
    painter = ScriptedModel("Painter", ai_task.AITaskEntityFeature.GENERATE_IMAGE)
    await hass.data[ai_task.DATA_COMPONENT].async_add_entities([other, model, painter])
    hass.data[ai_task.DATA_PREFERENCES].async_set_preferences(gen_data_entity_id=model.entity_id)
    assert [task["name"] for task in (await writer.result("effect_reference"))["ai_tasks"]] == ["Model", "Another"]
    for entity_id, is_exposed in {"sensor.rain_tank": True, "sensor.oil_tank": False, "sensor.wind": True}.items():
        hass.states.async_set(entity_id, 61.75, {"unit_of_measurement": "%"})
        async_expose_entity(hass, "conversation", entity_id, is_exposed)

    good, bad = plain(0, 0, 1), plain(0, 0, 1).replace("rgb", "rbg")
    model.answers = [{"name": " Tank ", "source": bad}, f"Sorry!\n```python\n{good}```\nThat should do."]
    answer = await writer.result("describe_effect", description="Blue, as full as the TANK")
    assert answer == {"source": good, "name": "Tank", "tries": 2, "error": None}
    first, second = model.prompts
    assert all(name.signature in first for name in NAMES)
    assert all(text in first for text in ("as full as the TANK", "sensor.rain_tank", "def pixel(p)"))
    assert not any(text in first for text in ("sensor.oil_tank", '"sensor.wind"', "61.75"))
    assert all(text in second.removeprefix(first) for text in (bad, "Line 2, column 12", "rgb?"))

    other.answers = [None, "I can't.", {"name": "", "source": bad}, "one too many"]
    answer = await writer.result("describe_effect", description="Greener", source=good, ai_task=other.entity_id)
    assert (answer["source"], answer["tries"], answer["error"]["line"], "name" in answer) == (bad, 3, 2, False)
    assert good in other.prompts[0]

    # A likely slip is pointed out once, and a source that compiles is never given up for one that doesn't.
    slip = plain(255, 128, 0)
    for second_try, kept in ((good, good), (slip, slip), (bad, slip)):
        model.answers = [slip, second_try]
        answer = await writer.result("describe_effect", description="Orange")
        assert answer == {"source": kept, "tries": 2, "error": None}
        assert str(compile_effect(slip).hints[0]) in model.prompts[-1]

    model.answers = [HomeAssistantError("Out of credit")]
    for fields, message in [
        ({}, "Out of credit"),
        ({"description": " "}, "Describe the effect"),
        ({"description": "a" * 2001}, "at most 2000"),
        ({"source": "#" * 100_000}, "Shorten it"),
        ({"ai_task": painter.entity_id}, "ai_task.painter is not"),
    ]:
        assert message in await writer.error("describe_effect", **{"description": "Rain", **fields})
    monkeypatch.setattr(describing, "ANSWER_WAIT_S", 0.05)
    assert "gave no answer" in await writer.error("describe_effect", description="Rain")


async def test_an_agent_tries_a_source_for_a_while(hass, entry, desk, hass_read_only_user, hass_admin_user):
    assert await async_setup_component(hass, "conversation", {})
    tool = next(tool for tool in (await assist_api(hass)).tools if tool.name == "pixel_strip__try_effect")
    assert lesson.SAMPLE in tool.description
    assert len(tool.description) < 2500
    for entity_id, is_exposed in {"sensor.rain_tank": True, "sensor.oil_tank": False}.items():
        hass.states.async_set(entity_id, 1)
        async_expose_entity(hass, "conversation", entity_id, is_exposed)
    async_expose_entity(hass, "conversation", "light.shelf", False)
    hass_admin_user.mock_policy({"entities": {"domains": {"light": True}}})

    def reading(entity_id):
        return f'level = entity("{entity_id}")\n{plain(0, "level", 0)}'

    for arguments, message in [
        ({"source": "def pixel(p):\n    return rbg(1, 0, 0)"}, "Line 2, column 12"),
        ({"source": reading("sensor.oil_tank")}, "id sensor.oil_tank. The nearest are: sensor.rain_tank"),
        ({"source": reading("sensor.no_tank")}, "id sensor.no_tank. The nearest are: sensor.rain_tank"),
        ({"source": reading("sensor.rain_tank"), "context": Context(user_id=hass_admin_user.id)}, "are: light."),
        ({"context": Context(user_id=hass_read_only_user.id)}, "aren't allowed"),
        ({"name": "Shelf"}, "No exposed LED strip"),
        ({"duration": 601}, "duration"),
    ]:
        assert (
            message
            in (await use(hass, "try_effect", **{"name": "Desk", "source": lesson.SAMPLE, **arguments}))["error"]
        )
    assert not lit(entry)
    assert not drafts_on(entry)

    await turn_on(hass, "light.desk", rgb_color=RED)
    before = light(entry)
    (shown,) = (await use(hass, "try_effect", name="Desk", source=lesson.SAMPLE))["lights"]
    assert (shown["state"], shown["effect"]) == ("on", "draft")
    (hint,) = (await use(hass, "try_effect", name="Desk", source=plain(255, 128, 0)))["hints"]
    assert hint.startswith("Line 2")
    await use(hass, "try_effect", name="Desk", source=reading("sensor.rain_tank"), duration=1)
    await desk.until_all(GREEN)
    await desk.until_all(RED)
    await wait_for(lambda: light(entry) == before and not drafts_on(entry), "the light as it was")

    # More lights than a board has room for drafts.
    async_expose_entity(hass, "conversation", "light.shelf", True)
    put_in_area(hass, "Office", *(f"light.{strip}" for strip in entry.runtime_data.state.strips))
    await use(hass, "try_effect", area="Office", source=plain(0, 0, 1))
    await desk.until_all(BLUE)
    assert len(lit(entry)) == 5
    await turn_on(hass, list(hass.states.async_entity_ids("light")), effect="fire")
    await wait_for(lambda: not drafts_on(entry), "the draft to go")
    assert {each.effect for each in entry.runtime_data.state.lights.values() if each.on} == {"fire"}

    await act(hass, "save_effect", name="Tank", source=BAR)
    (shown,) = (
        await use(hass, "set_effect", name="Desk", effect="tank", sliders=[{"label": "full level", "value": 1}])
    )["lights"]
    assert (shown["effect"], shown["sliders"]) == ("Tank", {"Füll level": 1})
    await desk.until_all(RED)
