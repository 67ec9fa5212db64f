"""A person who answers the shape dialogs by looking at the LEDs, and at nothing else."""

import re
import time
from itertools import pairwise

import numpy as np

from custom_components.pixel_strip.flows.shape import films
from devkit.waiting import wait_for
from tests.integration.house import Dialog


async def shape_menu(hass, entry, light):
    return await (await (await Dialog.options(hass, entry)).choose("shape_light")).submit(light=light)


def suggested(dialog):
    """What a form opens with, also in its sections."""

    def values(schema):
        for key, field in schema.items():
            if hasattr(field, "options") and hasattr(field, "schema"):
                yield from values(field.schema.schema)
            elif key.description:
                yield str(key), key.description["suggested_value"]

    return dict(values(dialog.result["data_schema"].schema))


def pace_films(monkeypatch, frame_s):
    for name in ("QUICKEST_S", "SLOWEST_S", "HALF_STEP_S"):
        monkeypatch.setattr(films, name, frame_s)


def _white(wire):
    return [index for index, pixel in enumerate(wire.pixels) if all(pixel)]


class Eyes:
    """`wires` are watched strips by their ids, and `leds` gives a strip and a place on its wire for each LED.

    A person looks after the picture has changed. To know when that is, this one overhears whether each strip's test
    pattern has changed, and takes nothing else from the requests.
    """

    def __init__(self, requests, wires, leds):
        self._requests, self._wires, self.leds = requests, wires, leds
        self._seen = {}

    def _pattern(self, strip):
        checks = (each for each in reversed(self._requests) if re.match(f"check .*strip={strip} ", each))
        return re.findall(r" from=\d+ to=\d+", next(checks, ""))

    def _has_followed(self, strip):
        wire, pattern = self._wires[strip], self._pattern(strip)
        before, lit_before = self._seen.get(strip, ([], []))
        lit = _white(wire)
        shows_nothing_else = sum(map(any, wire.pixels)) == len(lit)
        return shows_nothing_else and bool(lit) == bool(pattern) and (lit == lit_before) == (pattern == before)

    async def look(self):
        """The numbers of the lit LEDs."""
        await wait_for(lambda: all(map(self._has_followed, self._wires)), "the strips to follow")
        self._seen = {strip: (self._pattern(strip), _white(wire)) for strip, wire in self._wires.items()}
        return [number for number, led in enumerate(self.leds) if led and led[1] in self._seen[led[0]][1]]

    async def find_matrix(self, dialog, panel, tile=None):
        """From the choice of shapes. Returns the number of questions, with the one about the size."""
        await self.look()
        await dialog.choose("shape_size")
        (size,) = (
            key
            for key, label in dialog.choices("size").items()
            if label == f"{panel.width} across, {panel.height} down"
        )
        await dialog.submit(size=size, panels=dict(zip(("tile_width", "tile_height"), tile or (), strict=False)))
        asked, last = 1, None
        while dialog.step == "shape_question":
            values = np.zeros((len(self.leds), 3), np.uint16)
            values[await self.look()] = 1
            rows, columns = np.nonzero(panel.lit(values))
            asked += 1
            assert f"Question {asked} of" in dialog.text
            if "of its own panel" in dialog.text:
                answers = _places(columns % tile[0], rows % tile[1], *tile)
            elif "Which way did it go?" in dialog.text:
                answers = ["runs_sideways" if set(rows) == last else "runs_upright"]
            elif "Which way does it run?" in dialog.text:
                answers = ["runs_sideways"] * (len(set(rows)) == 1) + ["runs_upright"] * (len(set(columns)) == 1)
            else:
                answers = _places(columns, rows, panel.width, panel.height)
            last = set(rows)
            (answer,) = set(answers) & set(dialog.result["menu_options"])
            await dialog.choose(answer)
        top_left = panel.cells.index((0, 0))
        assert await self.look() == [top_left] * bool(self.leds[top_left]), "the proof starts at the top left"
        return asked


def _places(columns, rows, width, height):
    """Every true way to say where the lit LEDs are."""
    across = {-1: "left", 0: "middle", 1: "right"}[np.sign(columns.mean() - (width - 1) / 2)]
    down = {-1: "top", 0: "middle", 1: "bottom"}[np.sign(rows.mean() - (height - 1) / 2)]
    return [f"at_{across}", f"at_{down}", f"at_{down}_{across}"]


async def until_film(wire, frames):
    """Until the wire has shown these sets of lit LEDs in a row, but for those that a busy machine has dropped."""
    frames, began = [sorted(frame) for frame in frames], time.monotonic_ns()

    def steps():
        shown = [list(frame.lit) for frame in wire.since(began)]
        numbers = [frames.index(lit) if lit in frames else None for lit in shown]
        # The frames from before the film may still be on their way.
        while numbers and numbers[0] is None:
            del numbers[0]
        assert None not in numbers, shown
        return [(after - before) % len(frames) for before, after in pairwise(numbers)]

    await wait_for(lambda: steps().count(1) >= len(frames), "a lap", every_s=0.05)
    assert max(steps()) < len(frames) / 2
