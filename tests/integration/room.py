"""The desk with two zones, its saved looks, and many states to restore a scene from. All its effects are still."""

from functools import partial

from homeassistant.setup import async_setup_component

from tests.integration.acting import BLUE, GREEN, RED, act, add_zone
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.looking import fresh_picture, tuning_entities

ZONES = {"left": (0, 19), "right": (40, 59)}
NAMES = ("desk", *ZONES)
LIGHTS = [f"light.{name}" for name in NAMES]
_COLOR_ENTITIES = ("text.{}_effect_colours", "text.{}_effect_background", "select.{}_effect_direction")
_ATTRIBUTES = ("brightness", "color_mode", "rgb_color", "effect")
# So long that only `effect_step` gets to the next.
STEP_S = 3600


def color_entities(name="desk"):
    return [entity_id.format(name) for entity_id in _COLOR_ENTITIES]


def own_colors(hass, name="desk"):
    """The colours, the background and the direction."""
    return tuple(hass.states.get(entity_id).state for entity_id in color_entities(name))


def entities_of(*names):
    return [key for name in names for key in (f"light.{name}", *tuning_entities(name), *color_entities(name))]


async def apply(hass, entities):
    await hass.services.async_call("scene", "apply", {"entities": entities}, blocking=True)


async def save_playlist(hass, name, *entries, light="light.desk"):
    await act(hass, "save_playlist", light, name=name, steps=[{"effect": e, "duration": STEP_S} for e in entries])


class Room:
    def __init__(self, hass, entry, control, desk):
        self.hass, self.entry, self.control, self.desk = hass, entry, control, desk

    @classmethod
    async def make(cls, hass, entry, control, desk):
        assert await async_setup_component(hass, "scene", {})
        await control.configure("desk", dither=0, transition_ms=0)
        for zone, (first, last) in ZONES.items():
            await add_zone(hass, entry, zone.title(), first, last)
            await until_state(hass, color_entities(zone)[2], "forward")
        await hass.async_block_till_done()
        return cls(hass, entry, control, desk)

    async def show(self, name="desk", **data):
        await act(self.hass, "set_effect", f"light.{name}", **data)

    async def picture(self):
        return await fresh_picture(self.control, self.desk)

    def reported(self, names=NAMES):
        """Of the lit lights."""
        states = {name: [*map(self.hass.states.get, entities_of(name))] for name in names}
        return {
            name: ([light.attributes.get(key) for key in _ATTRIBUTES], [state.state for state in tuning])
            for name, (light, *tuning) in states.items()
            if light.state == "on"
        }

    async def seen(self):
        return self.reported(), await self.picture()

    async def save_library(self):
        """The presets Dim, Painted and Evening, and the playlists Advent and Rooms. Leaves the desk off."""
        hass = self.hass
        await self.show(effect="stripes", colors="cyan, magenta", background="navy", reverse=True, brightness=60)
        await act(hass, "save_preset", name="Dim", with_brightness=True)
        await self.paint(RED, 10)
        await act(hass, "save_preset", name="Painted")
        await self.show(effect="gradient", palette="ocean", brightness=120)
        await self.show("left", effect="stripes", colors="red, white", brightness=200)
        await self.show("right", effect="off", rgb_color=GREEN, brightness=90)
        await act(hass, "save_preset", name="Evening", with_zones=True, with_brightness=True)
        await save_playlist(hass, "Advent", "gradient", "Dim", "spotlights")
        await save_playlist(hass, "Rooms", "fairy_lights", "Evening")
        await turn_off(hass, "light.desk")

    async def paint(self, color, last):
        await act(self.hass, "set_pixels", background="black", pixels=[{"from": 0, "to": last, "color": color}])

    def other_looks(self):
        """Ways to leave any state, by name."""
        hass, show = self.hass, self.show

        async def only_zones():
            await turn_off(hass, "light.desk")
            await show("left", effect="spotlights", colors="yellow", background="purple", reverse=True, brightness=33)

        async def retuned():
            for name in NAMES:
                await show(name, colors="orange, teal", background="maroon", reverse=True, intensity=15)

        async def remembered():
            for effect in ("stripes", "spotlights", "gradient"):
                await show(effect=effect, colors="pink, olive", background="green", reverse=True)
            await turn_on(hass, "light.desk", effect="fire")

        return {
            "unchanged": hass.async_block_till_done,
            "off": partial(turn_off, hass, "light.desk"),
            "plain": partial(turn_on, hass, LIGHTS, rgb_color=BLUE, brightness=10),
            "dimmed": partial(turn_on, hass, "light.desk", brightness=25),
            "a palette": partial(show, effect="stripes", palette="lava", background="none", reverse=False),
            "only the direction": partial(show, reverse=True),
            "only the background": partial(show, background="white"),
            "only the colours": partial(show, colors="gold"),
            "retuned": retuned,
            "remembered": remembered,
            "only zones": only_zones,
        }

    def other_saved_looks(self):
        """As `other_looks`, after `save_library`."""

        async def play(name, steps=0):
            await turn_on(self.hass, "light.desk", effect=name)
            for _ in range(steps):
                await self.show(effect_step="next")

        return {
            **{name: partial(play, name) for name in ("Dim", "Painted", "Evening", "Advent")},
            "Advent, later": partial(play, "Advent", 1),
            "Rooms, later": partial(play, "Rooms", 1),
            "repainted": partial(self.paint, BLUE, 45),
        }

    async def check_from(self, others, restore, expected):
        for name, leave in others.items():
            await leave()
            await restore()
            await self.hass.async_block_till_done()
            reported, picture = await self.seen()
            assert reported == expected[0], f"from {name}"
            assert picture == expected[1], f"from {name}"
