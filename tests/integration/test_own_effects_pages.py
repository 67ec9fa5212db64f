"""What the tutorial and the reference of own effects say about Home Assistant."""

import yaml
from homeassistant.core import State
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.live.numbers import number_of
from tests.firmware.test_language_pages import REFERENCE, code_in, table
from tests.integration.house import until_state
from tests.manual import code_blocks


async def test_the_tutorials_automation_saves_an_effect_and_shows_it(hass, entry, desk):
    sequence = yaml.safe_load(code_blocks("yaml")["own-effects.md-1"])
    assert await async_setup_component(hass, "script", {"script": {"land": {"sequence": sequence}}})
    await hass.services.async_call("script", "land", blocking=True)
    await until_state(hass, "light.desk", "on", effect="Landing lights", sliders={"Lights": 4})

    def has_four_green_lights(frame):
        red, green, blue = frame.values.astype(int).T[:3]
        return not red.any() and not blue.any() and (green[:-1] - green[1:] > green.max() / 2).sum() == 4

    await desk.until_frame(has_four_green_lights)


def test_the_words_that_count_as_numbers():
    stated = {word: int(number) for words, number in table(REFERENCE, "A state") for word in code_in(words)}
    assert stated["on"] == 1
    assert {word: number_of(State("sensor.any", word)) for word in stated} == stated
