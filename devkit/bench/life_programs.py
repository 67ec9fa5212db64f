"""Lives of a board that has every own effect and draft, with sliders on all its looks."""

from base64 import b64encode
from collections.abc import Sequence
from functools import cache

from custom_components.pixel_strip.compiler import compile_effect
from custom_components.pixel_strip.compiler import instructions as machine
from custom_components.pixel_strip.examples import load_examples
from devkit.blobs import blob_name, put_fields
from devkit.control import Fields
from devkit.generate.tables import limits
from devkit.programs.bytecode import Parts

from .life_cycle import Life
from .longest import long_id, long_name

_FIRST_LABEL = 700  # Apart from the names of presets and playlists.

type Blob = tuple[bytes, bytes]
"""A program, and the same with its source."""


@cache
def example_programs() -> list[Blob]:
    compiled = [compile_effect(example.source) for example in load_examples()]
    return [(each.program, each.blob) for each in compiled]


def largest_program() -> Blob:
    """It takes all the RAM that a program may, and nearly all the time."""

    def code(name: str, *places: int, cost: int = 0) -> bytes:
        """Once, or as often as `cost` pays for."""
        return bytes([machine.CODES[name], *places]) * max(1, cost // machine.BY_NAME[name].cost)

    double, fixed, result = 0, 1, 2
    parts = Parts([1.5], [b"\x01" * 8], machine.MAX_SLOTS - 2, 2, [(0, 1000, 0, 10)] * limits.MAX_SLIDERS)
    parts.frame_code += code("time", result)
    parts.frame_code += code("wide_power", result, double, double, cost=machine.MAX_FRAME_COST // 2)
    parts.pixel_code += code("divide", machine.FIRST_REGISTER, fixed, fixed, cost=machine.MAX_PIXEL_COST * 9 // 10)
    parts.pixel_code += code("wheel", machine.OUTPUT_PLACE, fixed)
    while len(parts.program()) + 8 * parts.results < machine.MAX_PROGRAM_RAM:
        parts.frame_code += code("wide_choose", result, fixed, double, double)
    return parts.program(), parts.program() + b"#"


def _sliders(number: int) -> list[int]:
    """The longest, and those of no other number."""
    return [-limits.MAX_SLIDER_THOUSANDTHS + number] * limits.MAX_SLIDERS


class ProgrammedLife(Life):
    """Its own effects are the editor's examples in turn, under the longest names."""

    PROGRAMS = "the examples"

    def _programs(self) -> Sequence[Blob]:
        return example_programs()

    def _save_effect(self, number: int, blob: bytes) -> bool:
        # Equal blobs would share their room in the flash.
        blob += str(number).encode()
        key, label = long_id("my_effect", number), long_name(_FIRST_LABEL + number)
        is_put = all(self._command("put", **piece) for piece in put_fields(blob))
        return is_put and self._command("save_effect", key=key, label=label, blob=blob_name(blob), origin=1)

    def add_effects(self, count: int = limits.MAX_OWN_EFFECTS) -> list[str]:
        """Return the keys of those that fit."""
        programs = self._programs()
        saved = [number for number in range(count) if self._save_effect(number, programs[number % len(programs)][1])]
        return [long_id("my_effect", number) for number in saved]

    def fill(self) -> None:
        with self._phase("own effects"):
            self._effects = self.add_effects() or self._effects
        super().fill()

    def _show(self, light: str, number: int, *, with_palette: bool = False) -> None:
        super()._show(light, number, with_palette=with_palette)
        self._command("set", light=light, sliders=_sliders(len(self.rig.steps)), transition_ms=5000)

    def use(self) -> None:
        super().use()
        with self._phase("drafts"):
            self.try_drafts()

    def try_drafts(self) -> None:
        """Every draft, edited once, sampled, and tried on a light. They run out at the next save."""
        programs = self._programs()
        for number in range(2 * limits.MAX_DRAFTS):
            key = long_id("draft_", number % limits.MAX_DRAFTS)
            program = b64encode(programs[number % len(programs)][0]).decode()
            if self._command("draft", key=key, label=long_name(_FIRST_LABEL - 1 - number), program=program):
                self.rig.ask("sample", effect=key, pixels=30, frames=30)
                light = self._lights[-1 - number % min(limits.MAX_DRAFTS, len(self._lights))]
                self._command("set", light=light, on=1, rules=1, effect=key, sliders=_sliders(number))
        self.rig.ask("wait", ms=1000)
        self.rig.ask("render")

    def contents(self) -> dict[str, list[Fields]]:
        own = [item for item in self.rig.items()["effect"] if item.get("custom") == "1"]
        effects = ({key: item[key] for key in item if key != "rev"} for item in own)
        return super().contents() | {"effect": sorted(effects, key=str)}

    def effect_count(self) -> int:
        return sum(item.get("custom") == "1" and item["draft"] == "0" for item in self.rig.items()["effect"])

    def effect_bytes(self) -> float:
        """Add every own effect to an empty board, and return what each but the first then holds."""
        self.add_effects(1)
        self.save()
        before = self.rig.steps[-1].rest
        count = len(self.add_effects())
        self.save()
        return (self.rig.steps[-1].rest - before) / (count - 1)


class LargestProgrammedLife(ProgrammedLife):
    """Each of its own effects and drafts is the largest."""

    PROGRAMS = "the largest"

    def _programs(self) -> Sequence[Blob]:
        return [largest_program()]

    def _has_room_for_all(self) -> bool:
        """They fill the heap, so what a restore can't place must be held."""
        return False

    def stored(self) -> list[int]:
        return [*super().stored(), self.effect_count() + int(self.rig.items()["storage"][0]["held_effects"])]

    def running_bytes(self, pixels: int) -> int:
        """Give an empty board its first effect, and return how much more it holds while that shows, with sliders."""
        light = self._lights[0]
        self.rig.ask("configure", strip=light, pixels=pixels)
        self.rig.ask("set", light=light, on=1, effect=self._effects[0])
        self.save()
        before = self.rig.steps[-1].rest
        (key,) = self.add_effects(1)
        self.rig.ask("set", light=light, effect=key, sliders=_sliders(0))
        self.save()
        return self.rig.send("render").peak - before
