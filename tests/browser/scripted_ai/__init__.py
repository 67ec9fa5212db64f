"""An AI Task entity that gives the answer which a test has set with `scripted_ai.answer`. Without one, it is away."""

from homeassistant.components.ai_task import AITaskEntity, AITaskEntityFeature, GenDataTaskResult
from homeassistant.components.ai_task.const import DATA_COMPONENT


class ScriptedTask(AITaskEntity):
    _attr_name = "Scripted"
    _attr_supported_features = AITaskEntityFeature.GENERATE_DATA
    _attr_available = False

    async def async_take_script(self, call):
        self._script = call.data
        self._attr_available = bool(call.data)
        self.async_write_ha_state()

    async def _async_generate_data(self, task, chat_log):
        assert self._script["if_asked"] in task.instructions
        return GenDataTaskResult(chat_log.conversation_id, self._script["answer"])


async def async_setup(hass, _config):
    task = ScriptedTask()
    await hass.data[DATA_COMPONENT].async_add_entities([task])
    hass.services.async_register("scripted_ai", "answer", task.async_take_script)
    return True
