"""Long random sequences of requests to joined lights and their parts: what is reported shows, and scenes restore."""

import random

import pytest

from tests.integration.acting import act, put_in_area
from tests.integration.house import call, turn_off, turn_on
from tests.integration.joined_floor import CANVASES, NAMES, NOOK, PART_LENGTHS, STRIPS, Floor, ids
from tests.integration.joining import WHOLE
from tests.integration.light_groups import add_group
from tests.integration.looking import restore, tuning, tuning_entities
from tests.integration.room import entities_of, own_colors, save_playlist

EFFECTS = "gradient", "stripes", "spotlights"
STEPS = "gradient", "Sea", "spotlights"  # Of the playlist Advent. Sea is a preset with stripes.
COLORS = (255, 0, 0), (0, 255, 0), (30, 60, 255)
GROUP = "lounge", "desk", "window"
AREA = "floor", "lounge", "kitchen", "nook", "stairs_2"
REQUESTS = 120
SEEDS = range(2)


def parts_of(names):
    return {part for name in names for part in (CANVASES[name][1] if name in CANVASES else ())}


class Household:
    def __init__(self, floor, seed):
        self.floor, self.hass, self.get = floor, floor.hass, floor.get
        self.chance = random.Random(seed)
        self.scenes = {}
        self.story = []
        self.twins = {}

    async def call(self, action, **data):
        """For some lights, a group or an area. Returns their names."""
        names = self.chance.sample(NAMES, self.chance.choice((1, 1, 1, 1, 2, 3, len(NAMES))))
        own = names, {"entity_id": ids(*names)}
        names, target = self.chance.choice(
            (*[own] * 6, (GROUP, {"entity_id": "light.room"}), (AREA, {"area_id": "downstairs"}))
        )
        self.story.append((action, target, data))
        await self.hass.services.async_call(*action.split("."), target | data, blocking=True)
        return names

    def check_reached(self, names, **attributes):
        """Each part is lit as asked, in the picture of one of the joined lights."""
        for part in parts_of(names):
            assert self.floor.picture_of(part) in names
        for name in {*names, *parts_of(names)} - CANVASES.keys():
            assert {key: self.get(name, key) for key in attributes} == attributes, name

    async def color(self):
        key, value = self.chance.choice((("rgb_color", self.chance.choice(COLORS)), ("color_temp_kelvin", 2700)))
        self.check_reached(await self.call("light.turn_on", **{key: value}), **{key: value})

    async def effect(self):
        data = {"effect": self.chance.choice((*EFFECTS, *EFFECTS, "Sea", "off"))}
        if self.chance.random() < 0.3:
            data["brightness"] = self.chance.randint(1, 255)
        self.check_reached(await self.call("light.turn_on", **data), **data)

    async def playlist(self):
        name = self.chance.choice(NAMES[:-1])
        self.story.append((name, "Advent"))
        await turn_on(self.hass, f"light.{name}", effect="Advent")
        for _ in range(self.chance.randrange(len(STEPS))):
            await self.floor.show(name, effect_step="next")
        self.check_reached([name], effect="Advent")

    async def tune(self):
        name, which = self.chance.choice(NAMES), self.chance.randrange(3)
        value = self.chance.choice((10, 50, 90) if which else ("ocean", "fire", "default"))
        self.story.append((tuning_entities(name)[which], value))
        action, key = ("number.set_value", "value") if which else ("select.select_option", "option")
        await call(self.hass, action, tuning_entities(name)[which], **{key: value})
        assert all(tuning(self.hass, each)[which] == value for each in {name, *parts_of([name])})

    async def recolor(self):
        data = self.chance.choice(({"colors": "lime, white"}, {"reverse": True}, {"reverse": False}))
        self.check_reached(await self.call("pixel_strip.set_effect", **data))

    async def dim(self):
        brightness = self.chance.choice((13, 128, 255))
        names = await self.call("light.turn_on", brightness=brightness)
        self.check_reached([name for name in names if name != "kitchen"], brightness=brightness)

    async def step(self):
        name, step = self.chance.choice(list(CANVASES)), self.chance.choice((-5, 25))
        if self.get(name, "effect") in (None, "parts"):
            return
        names = [name, *self.chance.sample(sorted(parts_of([name])), 2)]
        expected = min(max(self.get(name, "brightness") + step, 0), 255)
        self.story.append((names, "step", step))
        await turn_on(self.hass, ids(*names), brightness_step=step)
        self.check_reached(names, brightness=expected or None)

    async def toggle(self):
        name = self.chance.choice(list(CANVASES))
        names, was_on = [name, self.chance.choice(sorted(parts_of([name])))], self.floor.is_on(name)
        self.story.append((names, "toggle"))
        await call(self.hass, "light.toggle", ids(*names))
        assert {self.floor.is_on(part) for part in parts_of([name])} == {not was_on}

    async def off(self):
        names = await self.call("light.turn_off")
        assert not any(map(self.floor.is_on, {*names, *parts_of(names)}))

    async def on(self):
        names = await self.call("light.turn_on")
        assert all(map(self.floor.is_on, {*names, *parts_of(names)}))

    async def save_scene(self):
        name, entity_ids = f"scene_{self.chance.randrange(3)}", entities_of(*NAMES)
        self.story.append(("save", name))
        await self.floor.save(name, self.chance.sample(entity_ids, len(entity_ids)))
        self.scenes[name] = self.floor.reported(), await self.floor.wires()

    async def restore_scene(self):
        name = self.chance.choice(sorted(self.scenes))
        self.story.append(("restore", name))
        await restore(self.hass, name)
        await self.floor.settle()
        (reported, wires), now = self.scenes[name], self.floor.reported()
        if any(attributes["effect"] == "Advent" for attributes, _ in reported.values()):
            # A playlist is restored at whichever step.
            reported, now = (
                {name: [attributes[key] for key in ("effect", "brightness")] for name, (attributes, _) in each.items()}
                for each in (reported, now)
            )
        else:
            assert await self.floor.wires() == wires, reported
        assert now == reported

    async def twin(self, name, length, brightness):
        """What a plain strip shows when it is given only what Home Assistant reports of a light."""
        hass, effect = self.hass, self.get(name, "effect")
        effect = STEPS[self.floor.light(name).step] if effect == "Advent" else effect
        palette, speed, intensity = tuning(hass, name)
        colors, background, direction = own_colors(hass, name)
        data = {"effect": "stripes" if effect == "Sea" else effect, "speed": speed, "intensity": intensity}
        data |= {"colors": colors} if colors else {"palette": palette}
        data |= {"background": background or "none", "reverse": direction == "reverse", "brightness": brightness}
        # Magenta would give away a colour that shows without being reported.
        color = {"color": self.get(name, "rgb_color") or (255, 0, 255)}
        color = {"kelvin": kelvin} if (kelvin := self.get(name, "color_temp_kelvin")) else color
        if (key := repr((length, data, color))) not in self.twins:
            await self.floor.lounge.configure(WHOLE, pixels=length)
            await self.floor.lounge.second.runtime.client.set_light("window", **color)
            await act(hass, "set_effect", WHOLE, **data)
            self.twins[key] = await self.floor.fresh("window_2", length)
        return self.twins[key]

    async def expected(self, name, length):
        if self.get(name, "effect") in (None, "zones"):
            return [(0, 0, 0)] * length
        brightness = self.get(name, "brightness")
        if name == "kitchen" or not (joined := self.floor.picture_of(name)):
            return list(await self.twin(name, length, brightness))
        assert brightness == self.get(joined, "part_brightness").get(f"light.{name}", self.get(joined, "brightness"))
        whole = await self.twin(joined, CANVASES[joined][0], brightness)
        return [whole[index] for index in CANVASES[joined][1][name]]

    async def check_the_wire(self):
        # Each part recalls an effect's tuning by itself, and one that has another is mended.
        await self.floor.lounge.until_caught_up()
        expected = {name: await self.expected(name, length) for name, length in STRIPS.items()}
        if self.floor.is_on("nook"):
            expected["kitchen"][NOOK.start : NOOK.stop] = await self.expected("nook", PART_LENGTHS["nook"])
        assert await self.floor.wires() == expected
        for joined in CANVASES:
            assert self.floor.is_on(joined) == any(map(self.floor.is_on, parts_of([joined])))


@pytest.mark.parametrize("seed", SEEDS)
async def test_joined_lights_do_what_they_are_asked_and_say_what_they_do(hass, lounge, seed):
    floor = await Floor.make(lounge)
    await add_group(hass, "Room", *ids(*GROUP))
    put_in_area(hass, "Downstairs", *ids(*AREA))
    await act(hass, "set_effect", WHOLE, effect="stripes", palette="ocean", intensity=90)
    await act(hass, "save_preset", WHOLE, name="Sea")
    await save_playlist(hass, "Advent", *STEPS)
    await turn_off(hass, WHOLE)

    home = Household(floor, seed)
    await home.save_scene()
    requests = [home.color, home.effect, home.effect, home.tune, home.restore_scene] * 2
    requests += [home.dim, home.step, home.toggle, home.off, home.on, home.save_scene, home.recolor, home.playlist]
    for _ in range(REQUESTS):
        try:
            await home.chance.choice(requests)()
            await home.check_the_wire()
        except AssertionError as error:
            error.add_note(f"after {home.story[-8:]}, with {floor.reported()}")
            raise
