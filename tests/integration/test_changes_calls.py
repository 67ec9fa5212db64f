"""What an entity learns from the calls of its context: steps for all lights, and earlier steps of a script."""

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component

from tests.integration.acting import light, lit
from tests.integration.house import turn_on
from tests.integration.looking import run_script, snapshot, step


async def test_a_step_for_all_lights_starts_each_from_its_own_brightness(hass, entry):
    await turn_on(hass, "light.desk", brightness=100)
    await turn_on(hass, "light.shelf", brightness=50)
    await turn_on(hass, "all", brightness_step=20)
    assert [light(entry, each).brightness for each in ("desk", "shelf", "window")] == [120, 70, 20]


async def test_a_scripts_step_after_a_scene_is_not_taken_for_the_scenes_call(hass, entry):
    assert await async_setup_component(hass, "scene", {})
    await turn_on(hass, "light.desk", effect="fire", brightness=255)
    await snapshot(hass, "same", ["light.desk"])
    # The scene skips the light, which already matches, so the step's call is the first that the light gets.
    scene = step("scene.turn_on", "scene.same")
    await run_script(hass, scene, step("light.turn_on", "light.desk", effect="rainbow", brightness=255))
    assert light(entry).effect == "rainbow"


async def test_an_unknown_effect_is_not_excused_by_an_earlier_call_of_the_same_context(hass, entry):
    with pytest.raises(ServiceValidationError):
        await run_script(
            hass,
            step("light.turn_on", "light.shelf", effect="fire"),
            step("light.turn_on", "light.desk", effect="no such effect"),
        )
    assert lit(entry) == {"shelf"}
