"""Joined lights that share parts, lie inside each other, and take a zone of a strip. Its effects are all still."""

import asyncio

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from tests.integration.acting import BLUE, act
from tests.integration.house import turn_off, turn_on, until_state
from tests.integration.looking import snapshot
from tests.integration.room import color_entities, entities_of

STRIPS = {"desk": 13, "stairs_2": 7, "kitchen": 22, "window": 9}
NOOK = range(5, 15)  # A zone of the kitchen.
PART_LENGTHS = {"desk": 13, "stairs_2": 7, "nook": len(NOOK), "window": 9}
# The length of each canvas, and the pixels of it that each part shows.
CANVASES = {
    "lounge": (33, {"desk": range(13), "stairs_2": range(19, 12, -1), "nook": range(23, 33)}),
    "dining": (16, {"window": range(9), "stairs_2": range(9, 16)}),
    "floor": (42, {"window": range(9), "desk": range(9, 22), "stairs_2": range(28, 21, -1), "nook": range(32, 42)}),
}
NAMES = (*CANVASES, *PART_LENGTHS, "kitchen")
_ATTRIBUTES = "brightness", "color_mode", "rgb_color", "color_temp_kelvin", "effect", "part_brightness"
_MARK = 3


def ids(*names):
    return [f"light.{name}" for name in names]


class Floor:
    def __init__(self, lounge):
        self.hass, self.lounge = lounge.hass, lounge

    @classmethod
    async def make(cls, lounge):
        hass = lounge.hass
        assert await async_setup_component(hass, "scene", {})
        for first, second in zip(entities_of("stairs")[1:], entities_of("stairs_2")[1:], strict=True):
            er.async_get(hass).async_update_entity(f"{first}_2", new_entity_id=second)
        await lounge.configure("light.window", pixels=STRIPS["window"], dither=False, transition_ms=0)
        lounge.wire("light.window")
        await lounge.first.runtime.client.save_zone("nook", strip="kitchen", name="Nook", first=NOOK[0], last=NOOK[-1])
        await until_state(hass, color_entities("nook")[2], "forward")
        await lounge.join("light.desk", ("light.stairs_2", True), ("light.nook", False, 3))
        await lounge.join("light.window", "light.stairs_2", name="Dining")
        await lounge.join("light.window", "light.lounge", name="Floor")
        return cls(lounge)

    def get(self, name, key):
        return self.hass.states.get(f"light.{name}").attributes.get(key)

    def is_on(self, name):
        return self.hass.states.is_state(f"light.{name}", "on")

    def light(self, name):
        return self.lounge.light(f"light.{name}")

    def picture_of(self, part):
        """The joined light in whose picture Home Assistant says that the part is, or None."""
        holders = [name for name, (_, parts) in CANVASES.items() if part in parts]
        holders = [name for name in holders if f"light.{part}" not in self.get(name, "parts_left")]
        assert len(holders) <= 1
        return holders[0] if holders else None

    def pictures(self):
        return {part: self.picture_of(part) for part in PART_LENGTHS}

    async def show(self, *names, **data):
        await act(self.hass, "set_effect", ids(*names), **data)

    async def settle(self):
        """Nothing may be left for catching up to mend, since it would show half a second late."""
        await self.hass.async_block_till_done()
        await asyncio.sleep(0)
        behind = [each.definition.name for each in self.lounge.house.lights.values() if not each.catching_up.is_idle]
        assert not behind, f"{behind} must catch up, with {[*map(self.light, PART_LENGTHS)]}"

    async def fresh(self, name, length):
        """A check's picture marks the place in the stream, since an unchanged strip sends nothing for a while."""
        entity_id = f"light.{name}"
        client, wire = self.lounge.runtime(entity_id).client, self.lounge.wire(entity_id)
        strip = self.lounge.house.ref_of(entity_id).light

        def is_marked(frame):
            return [index for index in frame.lit if index < length] == [_MARK]

        await client.check(strip, "marker", index=_MARK)
        marked = await wire.until_frame(is_marked)
        await client.check(strip, "none")
        return (await wire.until_frame(lambda frame: not is_marked(frame), after_ns=marked.start_ns)).pixels[:length]

    async def wires(self):
        shown = await asyncio.gather(*(self.fresh(name, length) for name, length in STRIPS.items()))
        return dict(zip(STRIPS, map(list, shown), strict=True))

    def reported(self, names=NAMES):
        """Of the lit lights. A joined light that shows only its parts' looks has no picture to restore."""
        states = {name: [*map(self.hass.states.get, entities_of(name))] for name in names}
        return {
            name: (
                {key: light.attributes.get(key) for key in _ATTRIBUTES} | {"picture": self._picture_in(light)},
                [state.state for state in tuning if light.attributes["effect"] != "parts"],
            )
            for name, (light, *tuning) in states.items()
            if light.state == "on"
        }

    def _picture_in(self, state):
        key = "parts_left" if state.object_id in CANVASES and state.attributes["effect"] != "parts" else "joined"
        return state.attributes.get(key)

    async def save(self, scene, entity_ids):
        await self.lounge.until_caught_up()
        await snapshot(self.hass, scene, entity_ids)

    def other_looks(self):
        """Ways to leave any state, by name."""
        hass, show = self.hass, self.show

        async def each_alone():
            for part in PART_LENGTHS:
                await turn_on(hass, f"light.{part}", effect="stripes", brightness=77)

        return {
            "unchanged": hass.async_block_till_done,
            "a part left": lambda: turn_on(hass, "light.stairs_2", rgb_color=BLUE),
            "a part off": lambda: turn_off(hass, "light.desk"),
            "a part dimmed": lambda: turn_on(hass, "light.nook", brightness=9),
            "a part retuned": lambda: show("stairs_2", intensity=3),
            "off": lambda: turn_off(hass, "all"),
            "the zone's strip off": lambda: turn_off(hass, "light.kitchen"),
            "another look": lambda: show("lounge", effect="spotlights", colors="gold", reverse=True, brightness=20),
            "retuned": lambda: show("lounge", palette="lava", intensity=15),
            "the neighbour": lambda: show("dining", effect="gradient", palette="forest"),
            "the outer one": lambda: show("floor", effect="stripes", palette="fire", brightness=250),
            "each alone": each_alone,
        }
