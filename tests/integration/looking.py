"""Reads what a light shows and reports, and calls scenes and scripts."""

from homeassistant.core import Context
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.integration.house import call

TUNING = ("select.{}_effect_palette", "number.{}_effect_speed", "number.{}_effect_intensity")


async def fresh_picture(control, strip, strip_id="desk"):
    """A check's picture marks the place in the stream, since an unchanged strip sends nothing for a while."""
    await control.send("check", strip=strip_id, show="marker", index=30)
    marked = await strip.until_frame(lambda frame: frame.lit == [30])
    await control.send("check", strip=strip_id, show="none")
    return (await strip.until_frame(lambda frame: frame.lit != [30], after_ns=marked.start_ns)).pixels


def tuning_entities(name="desk"):
    return [entity_id.format(name) for entity_id in TUNING]


def tuning(hass, name="desk"):
    palette, speed, intensity = (hass.states.get(entity_id).state for entity_id in tuning_entities(name))
    return palette, int(speed), int(intensity)


def attribute(hass, key, name="desk"):
    return hass.states.get(f"light.{name}").attributes.get(key)


async def snapshot(hass, name, entity_ids):
    data = {"scene_id": name, "snapshot_entities": entity_ids}
    await hass.services.async_call("scene", "create", data, blocking=True)


async def restore(hass, name):
    await call(hass, "scene.turn_on", f"scene.{name}")


def step(action, entity_id, **data):
    return {"action": action, "target": {"entity_id": entity_id}, "data": data}


async def run_script(hass, *steps):
    await Script(hass, cv.SCRIPT_SCHEMA(list(steps)), "Test", "script").async_run(context=Context())


def is_orange(pixels):
    return max(map(max, pixels)) > 30 and all(red >= green >= blue for red, green, blue in pixels)


def is_blueish(pixels):
    return max(map(max, pixels)) > 30 and all(blue >= red for red, _, blue in pixels)


def is_uneven_in(channel):
    """Lit in that one channel, as an effect in a pure colour is."""
    return lambda pixels: len(set(pixels)) > 2 and all(sum(pixel) == pixel[channel] for pixel in pixels)


async def add_group(hass, *members):
    """As light.room."""
    options = {"group_type": "light", "name": "Room", "entities": list(members), "hide_members": False, "all": False}
    group = MockConfigEntry(domain="group", title="Room", options=options)
    group.add_to_hass(hass)
    assert await hass.config_entries.async_setup(group.entry_id)
    await hass.async_block_till_done()
