"""Long random sequences of ordinary requests: what was asked is seen, what is reported shows, and scenes restore."""

import random

import pytest
from homeassistant.setup import async_setup_component
from homeassistant.util.color import color_name_to_rgb

from devkit.chips import CHIPS
from devkit.five_strips import PINS
from tests.integration.acting import act, add_zone, light
from tests.integration.house import call, turn_off, turn_on
from tests.integration.looking import attribute, fresh_picture, restore, snapshot, tuning, tuning_entities
from tests.integration.room import color_entities, entities_of, own_colors, save_playlist

LAYOUTS = {
    "covering": {"left": (0, 29), "right": (30, 59)},
    "overlapping": {"left": (0, 24), "middle": (15, 39), "right": (45, 59)},
}
# Still, and the same on any light, so that pictures can be compared. The last is made for the light's colour.
EFFECTS = ("gradient", "stripes", "spotlights")
PRESETS = {"Sea": {"effect": "stripes", "palette": "ocean", "intensity": 90}, "Reading": {"effect": "off"}}
PRESETS["Dim"] = {
    "effect": "spotlights",
    "colors": "red, blue",
    "background": "navy",
    "reverse": True,
    "brightness": 40,
}
# The effects that the preset Rooms has for the strip, and for each zone.
ROOMS = {"desk": "gradient", "left": "stripes", "middle": "off", "right": "spotlights"}
STEPS = ("gradient", "Sea", "spotlights", "Dim")  # Of the playlist Advent.
COLORS = ((255, 0, 0), (0, 255, 0), (30, 60, 255), (255, 128, 0))
REQUESTS = 200


def as_hex(names):
    return [bytes(color_name_to_rgb(name)).hex() for name in names.split(", ") if name]


class Household:
    def __init__(self, hass, entry, control, desk, twin, zones, seed):
        self.hass, self.control, self.desk, self.twin, self.zones = hass, control, desk, twin, zones
        self.entry = entry
        self.chance = random.Random(seed)
        self.names = ["desk", *zones]
        self.entity_ids = entities_of(*self.names)
        self.scenes = {}
        self.story = []

    def is_on(self, name):
        return self.hass.states.get(f"light.{name}").state == "on"

    def get(self, name, key):
        return attribute(self.hass, key, name)

    def reported(self):
        keys = ("brightness", "color_mode", "rgb_color", "color_temp_kelvin", "effect")
        return {
            name: ([self.get(name, key) for key in keys], tuning(self.hass, name), own_colors(self.hass, name))
            for name in self.names
        }

    def some_lights(self):
        return self.chance.sample(self.names, self.chance.choice((1, 1, 1, 2, len(self.names))))

    async def turn_on(self, names, **data):
        self.story.append((names, data))
        await turn_on(self.hass, [f"light.{name}" for name in names], **data)
        assert all(map(self.is_on, names))
        # Zones that the same call names stay on, so they may be all that is seen of the strip.
        return [name for name in names if len(names) == 1 or self.get(name, "effect") != "zones"]

    async def color(self):
        key, value = self.chance.choice((("rgb_color", self.chance.choice(COLORS)), ("color_temp_kelvin", 2700)))
        for name in await self.turn_on(self.some_lights(), **{key: value}):
            assert self.get(name, key) == value

    async def effect(self):
        data = {"effect": self.chance.choice((*EFFECTS, *EFFECTS, *PRESETS, "off"))}
        if self.chance.random() < 0.3:
            data["brightness"] = self.chance.randint(1, 255)
        if data["effect"] == "spotlights" and self.chance.random() < 0.5:
            data["rgb_color"] = self.chance.choice(COLORS)
        for name in await self.turn_on(self.some_lights(), **data):
            assert {key: self.get(name, key) for key in data} == data

    async def tune(self):
        name, which = self.chance.choice(self.names), self.chance.randrange(3)
        value = self.chance.choice((10, 50, 90) if which else ("ocean", "fire", "default", "color"))
        self.story.append((tuning_entities(name)[which], value))
        action, key = ("number.set_value", "value") if which else ("select.select_option", "option")
        await call(self.hass, action, tuning_entities(name)[which], **{key: value})
        assert tuning(self.hass, name)[which] == value

    async def recolor(self):
        name, which = self.chance.choice(self.names), self.chance.randrange(3)
        values = ("", "red", "lime, white, blue"), ("", "black", "maroon"), ("forward", "reverse")
        entity_id, value = color_entities(name)[which], self.chance.choice(values[which])
        self.story.append((entity_id, value))
        action, key = ("select.select_option", "option") if which == 2 else ("text.set_value", "value")
        await call(self.hass, action, entity_id, **{key: value})
        assert own_colors(self.hass, name)[which] == value

    async def rooms(self):
        names = self.some_lights()
        await self.turn_on(names, effect="Rooms")
        for name in self.names if "desk" in names else names:
            assert light(self.entry, name).effect == ROOMS[name]
        assert "desk" not in names or {self.get(name, "effect") for name in self.names} == {"Rooms"}

    async def painted(self):
        """Only on the strip, since its zones share its painting."""
        await self.turn_on(["desk"], effect="Painted")
        assert self.get("desk", "effect") == "Painted"

    async def playlist(self):
        name = self.chance.choice(self.names)
        await self.turn_on([name], effect="Advent")
        for _ in range(self.chance.randrange(len(STEPS))):
            self.story.append((name, "next"))
            await act(self.hass, "set_effect", f"light.{name}", effect_step="next")
        assert self.get(name, "effect") == "Advent"

    async def dim(self):
        names, brightness = self.some_lights(), self.chance.choice((3, 13, 128, 255))
        before = {name: self.get(name, "brightness") for name in self.names}
        for name in await self.turn_on(names, brightness=brightness):
            assert self.get(name, "brightness") == brightness
        for zone in self.zones if names == ["desk"] else ():
            if before[zone]:
                low, high = ((before[zone] + off) * brightness / before["desk"] for off in (-1, 0.5))
                assert min(low, 255) - 1 <= self.get(zone, "brightness") <= max(high + 1, 1)

    async def step(self):
        name, step = self.chance.choice(self.names), self.chance.choice((-60, -5, 0, 25))
        expected = min(max((self.get(name, "brightness") or 0) + step, 0), 255)
        self.story.append((name, "step", step))
        await turn_on(self.hass, f"light.{name}", brightness_step=step)
        assert (self.get(name, "brightness") or 0) == expected

    async def off(self):
        names = self.some_lights()
        self.story.append((names, "off"))
        await turn_off(self.hass, [f"light.{name}" for name in names])
        assert not any(map(self.is_on, self.names if "desk" in names else names))

    async def on(self):
        await self.turn_on(self.some_lights())

    async def save_scene(self):
        name = f"scene_{self.chance.randrange(4)}"
        self.story.append(("save", name))
        await snapshot(self.hass, name, self.chance.sample(self.entity_ids, len(self.entity_ids)))
        self.scenes[name] = self.reported(), await fresh_picture(self.control, self.desk)

    async def restore_scene(self):
        name = self.chance.choice(sorted(self.scenes))
        self.story.append(("restore", name))
        await restore(self.hass, name)
        reported, picture = self.scenes[name]
        # A playlist is restored at whichever step.
        playing = {name for name, (attributes, *_) in reported.items() if attributes[-1] == "Advent"}
        for name, now in self.reported().items():
            if name in playing:
                assert self.get(name, "effect") == "Advent", reported
            elif "desk" not in playing or reported[name][0][-1] != "Rooms":  # Such a zone is the playlist's.
                assert now == reported[name], reported
        assert playing or await fresh_picture(self.control, self.desk) == picture

    async def check_the_wire(self):
        """A twin strip is given only what Home Assistant reports, by requests that follow no rules."""
        for name in self.names:
            twin, effect = "window" if name == "desk" else f"twin_{name}", self.get(name, "effect")
            if effect in (None, "zones"):
                await self.control.set(twin, **({"on": 1, "effect": "zones"} if name == "desk" else {"on": 0}))
                continue
            fields = dict(zip(("palette", "speed", "intensity"), tuning(self.hass, name), strict=True))
            colors, background, direction = own_colors(self.hass, name)
            fields |= {"colors": as_hex(colors), "backdrop": as_hex(background), "reverse": direction == "reverse"}
            effect = STEPS[light(self.entry, name).step] if effect == "Advent" else effect
            if effect in ("Painted", "picture"):
                fields["preset"] = "Painted"
            else:
                fields["effect"] = (
                    ROOMS[name] if effect == "Rooms" else PRESETS.get(effect, {"effect": effect})["effect"]
                )
            # Magenta would give away a colour that shows without being reported.
            color = bytes(self.get(name, "rgb_color") or (255, 0, 255)).hex()
            fields |= {"kelvin": kelvin} if (kelvin := self.get(name, "color_temp_kelvin")) else {"color": color}
            await self.control.set(twin, on=1, brightness=self.get(name, "brightness"), **fields)
        expected = await fresh_picture(self.control, self.twin, "window")
        assert await fresh_picture(self.control, self.desk) == expected


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("layout", LAYOUTS)
async def test_the_light_does_what_it_is_asked_and_says_what_it_does(hass, board, entry, control, desk, layout, seed):
    assert await async_setup_component(hass, "scene", {})
    for strip in ("desk", "window"):
        await control.configure(strip, chip="TZ2812", dither=0, transition_ms=0)
    for zone, (first, last) in LAYOUTS[layout].items():
        await add_zone(hass, entry, zone.title(), first, last)
        await control.send("save_zone", zone=f"twin_{zone}", strip="window", name=f"Twin {zone}", from_=first, to=last)
    for name, look in PRESETS.items():
        await act(hass, "set_effect", "light.shelf", rgb_color=(200, 255, 100), **look)
        await act(hass, "save_preset", "light.shelf", name=name, with_brightness="brightness" in look)
    await act(hass, "set_pixels", "light.stairs", background="teal", pixels=[{"from": 0, "to": 19, "color": "red"}])
    await act(hass, "save_preset", "light.stairs", name="Painted")
    await save_playlist(hass, "Advent", *STEPS)
    for index, name in enumerate(("desk", *LAYOUTS[layout])):
        await turn_on(hass, f"light.{name}", effect=ROOMS[name], brightness=200 - 40 * index)
    await act(hass, "save_preset", name="Rooms", with_zones=True)

    home = Household(
        hass, entry, control, desk, board.watch(PINS["TX1812"], CHIPS["TZ2812"], 60), LAYOUTS[layout], seed
    )
    await home.save_scene()
    requests = [home.color, home.effect, home.tune, home.restore_scene] * 2
    requests += [home.dim, home.step, home.off, home.on, home.save_scene, home.recolor, home.recolor]
    requests += [home.rooms, home.painted, home.playlist]
    for _ in range(REQUESTS):
        try:
            await home.chance.choice(requests)()
            await home.check_the_wire()
        except AssertionError as error:
            error.add_note(f"after {home.story[-8:]}, with {home.reported()}")
            raise
