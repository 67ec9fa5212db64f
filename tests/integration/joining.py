"""Two boards with three unequal strips to join, and a strip as long as all three. `conftest` has the fixtures."""

import asyncio
import bisect
import itertools
import time
from operator import attrgetter

from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_strip.client import Change
from custom_components.pixel_strip.const import DOMAIN
from custom_components.pixel_strip.joined import house as joined_house
from custom_components.pixel_strip.joined.definition import END_TO_END, Definition, Part
from custom_components.pixel_strip.joined.look import SharedLook
from devkit.chips import CHIPS
from devkit.five_strips import IDS, PINS, PIXELS
from devkit.waiting import wait_for
from tests.integration.neighbours import add_neighbours, start_home_assistant, stop_home_assistant

JOINED = "light.lounge"
# On the first board, the second, and the first again. Each has another chip, all with 8 bits.
PARTS = DESK, STAIRS, KITCHEN = "light.desk", "light.stairs_2", "light.kitchen"
WHOLE = "light.window_2"
LENGTHS = {DESK: 13, STAIRS: 7, KITCHEN: 22, WHOLE: 42}
# Wide enough for a busy machine. The benchmark measures how close they are.
SAME_TIME_NS = 50e6
_CHIP_OF = {strip: chip for chip, strip in IDS.items()}


class Lounge:
    """`first` and `second` are the boards, as `Neighbour`s. Those in `LENGTHS` neither dither nor fade."""

    def __init__(self, hass, first, second):
        self.hass, self.first, self.second = hass, first, second
        self._wires = {}

    @classmethod
    async def make(cls, hass, start_firmware):
        lounge = cls(hass, *await add_neighbours(hass, start_firmware, 2))
        for entity_id, pixels in LENGTHS.items():
            await lounge.configure(entity_id, pixels=pixels, dither=False, transition_ms=0)
            lounge.wire(entity_id)
        return lounge

    @property
    def house(self):
        return joined_house.joined_house(self.hass)

    def runtime(self, entity_id=JOINED):
        return self.house.runtime_of(self.house.ref_of(entity_id))

    def board_of(self, entity_id):
        return self.first if self.house.ref_of(entity_id).owner == self.first.board.mac else self.second

    def light(self, entity_id):
        """As its board reports it."""
        return self.runtime(entity_id).state.lights[self.house.ref_of(entity_id).light]

    async def configure(self, entity_id, **settings):
        await self.runtime(entity_id).client.configure(self.house.ref_of(entity_id).light, settings)

    def definition(self, *parts, name="Lounge", mode=END_TO_END):
        """A part is an entity id, or one with whether it is reversed and the space before it."""
        rows = [(part,) if isinstance(part, str) else part for part in parts or PARTS]
        return Definition(name, mode, tuple(Part(self.house.ref_of(light), *rest) for light, *rest in rows))

    async def join(self, *parts, name="Lounge", mode=END_TO_END):
        """Without the dialog's checks. Returns the entry."""
        entry = MockConfigEntry(domain=DOMAIN, title=name, data=self.definition(*parts, mode=mode).as_data())
        entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(entry.entry_id)
        await self.hass.async_block_till_done()
        return entry

    def wire(self, entity_id, order=None):
        """The chips on a strip's pin. Ask for them before what they are to show."""
        if order or entity_id not in self._wires:
            key = _CHIP_OF[self.house.ref_of(entity_id).light]
            chip = CHIPS[key].with_order(order) if order else CHIPS[key]
            self._wires[entity_id] = self.board_of(entity_id).board.watch(PINS[key], chip, PIXELS)
        return self._wires[entity_id]

    def pixels(self, *strips):
        """What these strips show now, one after another. By default, the three parts."""
        return [pixel for strip in strips or PARTS for pixel in self.wire(strip).pixels[: self._length(strip)]]

    def _length(self, strip):
        return self.runtime(strip).state.length_of(self.house.ref_of(strip).light)

    async def until(self, test, *strips):
        """`test` is a function of `pixels`, a list of them, or a colour for all."""

        def passes():
            pixels = self.pixels(*strips)
            if callable(test):
                return test(pixels)
            return pixels == (test if isinstance(test, list) else [test] * len(pixels))

        await wait_for(passes, lambda: f"{test}; there are {_runs(self.pixels(*strips))}")

    async def until_same_film(self, slices=None, pictures=10):
        """Until each part has shown its slice of `WHOLE`, at the same time, for this many different pictures.

        By default the three parts lie end to end.
        """
        if slices is None:
            ends = [0, *itertools.accumulate(map(self._length, PARTS))]
            slices = {part: slice(*pair) for part, pair in zip(PARTS, itertools.pairwise(ends), strict=True)}
        began, matched = time.monotonic_ns(), set()

        def has_shown(part, frame):
            wanted = frame.pixels[slices[part]]
            frames = self.wire(part).frames
            first, last = (
                bisect.bisect(frames, frame.start_ns + side * SAME_TIME_NS, key=attrgetter("start_ns"))
                for side in (-1, 1)
            )
            return any(each.pixels[: len(wanted)] == wanted for each in frames[max(first - 1, 0) : last])

        def has_enough():
            nonlocal began
            for frame in self.wire(WHOLE).since(began):
                if frame.start_ns > time.monotonic_ns() - 2 * SAME_TIME_NS:
                    break
                began = frame.start_ns + 1
                if all(has_shown(part, frame) for part in slices):
                    matched.add(frame.values.tobytes())
            return len(matched) >= pictures

        await wait_for(has_enough, lambda: f"{pictures} equal pictures; there were {len(matched)}", every_s=0.05)

    async def follow_with_whole(self):
        """Gives `WHOLE` the look and the start that the first part has."""
        look, board = SharedLook.of(self.runtime().parts[0]), self.second.runtime
        change = Change(follows=(look.light.beat, look.light.start_us))
        fields = {**look.fields_for(board.state), "on": True, "brightness": look.light.brightness}
        await board.client.set_light("window", change=change, **fields)

    async def restart_home_assistant(self):
        """What is known of the joined lights afterwards was read from the storage."""
        await stop_home_assistant(self.hass)
        menders = self.house.menders
        del self.hass.data[joined_house._HOUSE]
        (await joined_house.async_get_joined_house(self.hass)).menders = menders
        await start_home_assistant(self.hass)

    async def until_caught_up(self):
        """Until no joined light has anything left to send."""
        await asyncio.sleep(0)
        await wait_for(lambda: all(each.catching_up.is_idle for each in self.house.lights.values()), "catching up")


def commands_in(requests):
    """Those of the requests that change a light."""
    return [request for request in requests if request.startswith(("set ", "paint"))]


def _runs(pixels):
    return [f"{len(list(run))} x {pixel}" for pixel, run in itertools.groupby(pixels)]
