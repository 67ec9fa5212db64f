"""A scene's snapshot restores the same light, from any other state and in any order of calls."""

import random

import pytest
from homeassistant.components.light.reproduce_state import async_reproduce_states
from homeassistant.setup import async_setup_component

from devkit.waiting import wait_for
from tests.integration.house import call, turn_off, turn_on, until_state
from tests.integration.looking import fresh_picture, snapshot

ZONES = {"left": (0, 24), "middle": (15, 39), "right": (45, 59)}
LIGHTS = [f"light.{name}" for name in ("desk", *ZONES)]
RESTORED = ("brightness", "color_mode", "rgb_color", "color_temp_kelvin", "effect")
# Still, so that two pictures can be compared.
EFFECTS = ("off", "off", "gradient", "stripes")
COLORS = ((255, 0, 0), (0, 255, 0), (30, 60, 255), (255, 128, 0))


@pytest.fixture(autouse=True)
async def _scenes(hass, entry):
    assert await async_setup_component(hass, "scene", {})


async def test_a_scene_brings_an_effect_and_its_colour_back_and_the_reverse_stops_it(hass, desk):
    def is_blue_and_uneven(pixels):
        return len(set(pixels)) > 1 and all(red == green == 0 for red, green, _ in pixels)

    await turn_on(hass, "light.desk", effect="flicker", rgb_color=(0, 0, 255), brightness=255)
    await snapshot(hass, "moving", ["light.desk"])
    await turn_on(hass, "light.desk", effect="off", rgb_color=(255, 0, 0))
    await snapshot(hass, "plain", ["light.desk"])
    await desk.until_all((255, 0, 0))

    await call(hass, "scene.turn_on", "scene.moving")
    await until_state(hass, "light.desk", "on", effect="flicker", rgb_color=(0, 0, 255))
    await desk.until(is_blue_and_uneven)

    await call(hass, "scene.turn_on", "scene.plain")
    await until_state(hass, "light.desk", "on", effect="off", rgb_color=(255, 0, 0))
    await desk.until_all((255, 0, 0))


@pytest.mark.parametrize("effect", ["progress", "picture"])
async def test_a_scene_restores_an_unlisted_effect(hass, entry, desk, effect):
    client = entry.runtime_data.client
    await turn_on(hass, "light.desk", rgb_color=(255, 0, 0), brightness=255)
    if effect == "progress":
        await client.set_light("desk", progress=5000)
    else:
        await client.paint("desk", dict.fromkeys(range(30), (255, 0, 0)), background=(0, 0, 0))
    await snapshot(hass, "half", ["light.desk"])
    await turn_on(hass, "light.desk", effect="off", rgb_color=(0, 255, 0))
    await desk.until_all((0, 255, 0))
    await call(hass, "scene.turn_on", "scene.half")
    assert hass.states.get("light.desk").attributes["effect"] == effect
    await desk.until(lambda pixels: pixels[:25] == [(255, 0, 0)] * 25 and pixels[35:] == [(0, 0, 0)] * 25)


async def stir(hass, chance):
    for _ in range(chance.randint(1, 6)):
        light = chance.choice(LIGHTS)
        if chance.random() < 0.3:
            await turn_off(hass, light)
            continue
        fields = [
            {"brightness": chance.choice((90, 170, 255))},
            chance.choice(({"rgb_color": chance.choice(COLORS)}, {"color_temp_kelvin": chance.choice((2700, 5000))})),
            {"effect": chance.choice(EFFECTS)},
        ]
        await turn_on(hass, light, **{k: v for field in fields if chance.random() < 0.6 for k, v in field.items()})


def looks(states):
    return {state.entity_id: (state.state, *map(state.attributes.get, RESTORED)) for state in states}


@pytest.mark.parametrize("seed", range(3))
async def test_any_snapshot_of_a_strip_and_its_zones_is_restored(hass, control, desk, seed):
    chance = random.Random(seed)
    await control.configure("desk", dither=0, transition_ms=0)
    for zone, (first, last) in ZONES.items():
        await control.send("save_zone", zone=zone, strip="desk", name=zone, from_=first, to=last)
    await wait_for(lambda: all(map(hass.states.get, LIGHTS)))

    for _ in range(40):
        await stir(hass, chance)
        saved = [hass.states.get(light) for light in LIGHTS]
        picture = await fresh_picture(control, desk)
        await stir(hass, chance)
        before = looks(map(hass.states.get, LIGHTS))

        chance.shuffle(saved)
        # As a scene does it, all at once; or one by one, each seeing what the last did.
        batches = [saved] if chance.random() < 0.5 else [[state] for state in saved]
        for batch in batches:
            await async_reproduce_states(hass, batch)

        story = f"from {before} to {looks(saved)} in {len(batches)} batches"
        assert looks(map(hass.states.get, LIGHTS)) == looks(saved), story
        assert await fresh_picture(control, desk) == picture, story
