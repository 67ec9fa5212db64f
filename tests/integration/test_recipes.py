"""The guide's recipes, pasted into Home Assistant. Their boards' YAML is checked with the manual's other examples."""

import re

import yaml
from homeassistant.components import automation
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from tests.integration.house import call, turn_off, turn_on, until_state
from tests.manual import ROOT

PAGE = (ROOT / "docs" / "guide" / "recipes.md").read_text("utf-8")
TEMPERATURE = "sensor.outside_temperature"


async def paste(hass, *headings):
    """Performs the actions of those recipes, and adds their automations."""
    sections = [PAGE.split(f"\n## {heading}")[1].partition("\n## ")[0] for heading in headings]
    blocks = [yaml.safe_load(text) for text in re.findall(r"```yaml\n(.*?)```", "".join(sections), re.DOTALL)]
    for block in blocks:
        if "action" in block:
            data = block.get("target", {}) | block["data"]
            await hass.services.async_call(*block["action"].split("."), data, blocking=True)
    assert await async_setup_component(hass, "automation", {"automation": [b for b in blocks if "alias" in b]})
    await hass.async_block_till_done()


async def rename(hass, **names):
    for old, new in names.items():
        er.async_get(hass).async_update_entity(f"light.{old}", new_entity_id=f"light.{new}")
        await until_state(hass, f"light.{new}", "off")


async def change(hass, entity_id, state):
    hass.states.async_set(entity_id, state)
    await hass.async_block_till_done()


async def test_the_stairs_the_roof_and_the_panel_follow_their_automations(hass, entry, desk):
    await entry.runtime_data.client.configure("window", {"pixels": 256})
    await rename(hass, stairs="spare", desk="stairs", kitchen="roof", window="panel")
    await change(hass, "binary_sensor.stairs_top_motion", "off")
    await paste(hass, "Stairs", "A roof", "A matrix")

    await change(hass, "binary_sensor.stairs_top_motion", "on")
    await desk.until_frame(lambda frame: frame.lit and min(frame.lit) > 30)

    roof = hass.data[automation.DATA_COMPONENT].get_entity("automation.roof_in_the_evening")
    sunset, eleven = ({"id": "1"} | trigger for trigger in roof.raw_config["triggers"])
    await roof.async_trigger({"trigger": sunset})
    await until_state(hass, "light.roof", "on", effect="December")
    await roof.async_trigger({"trigger": eleven})
    await until_state(hass, "light.roof", "off")

    for reading, text in (("21.46", "21°"), ("-0.3", "0°"), ("unavailable", "--°")):
        await change(hass, TEMPERATURE, reading)
        await until_state(hass, "light.panel", "on", text=text)
    await turn_off(hass, "light.panel")
    await change(hass, TEMPERATURE, "7")
    assert hass.states.get("light.panel").state == "off"
    await turn_on(hass, "light.panel")
    await until_state(hass, "light.panel", "on", text="7°")
    await call(hass, "automation.turn_off", "all")


async def test_the_room_is_joined_and_follows_the_weather(hass, entry, desk):
    await rename(hass, desk="sofa")
    await change(hass, TEMPERATURE, "-5")
    await paste(hass, "One light round a room", "An effect of your own")
    await until_state(hass, "light.cove", "on", effect="Outside", sliders={"Waves": 5})
    await desk.until(lambda pixels: all(blue > green >= red for red, green, blue in pixels))
    await change(hass, TEMPERATURE, "30")
    await desk.until(lambda pixels: all(red > green >= blue for red, green, blue in pixels))
