"""A life in which every light is tied to others, and each joined light of the YAML holds its canvas's painting."""

from devkit.control import Fields

from .life_cycle import Life
from .life_rig import Rig
from .toolchain import BenchError

JOINED_BOARD = "An ESP32, eight joined lights"

_SHARED_US = 1_798_223_717_000_000
_LOOKS = {"effect", "playlist", "colors", "palette"}


class JoinedLife(Life):
    """Without joined lights in the YAML, it only ties the lights."""

    def _command(self, word: str, /, **fields: object) -> bool:
        if word == "set" and _LOOKS & fields.keys():
            number = len(self.rig.steps)
            place = {"joined": 2**32 - number, "canvas": 4096, "offset": 1000, "backwards": 1}
            fields |= place | {"stamp": _SHARED_US // 1000 + number, "at_us": _SHARED_US}
        return super()._command(word, **fields)

    def _paint_canvases(self) -> None:
        """A painting stays for some seconds after its use, so a board can hold them all beside whatever else shows."""
        for joined in joined_lights(self.rig):
            fields = {"joined": joined["key"], "canvas": self._canvas(joined), "fresh": 1}
            self._command("paint_canvas", **fields)

    def use(self) -> None:
        self._paint_canvases()
        super().use()

    def all_at_once(self, record: bytes) -> None:
        self._paint_canvases()
        super().all_at_once(record)

    def _canvas(self, joined: Fields) -> int:
        lengths = {strip["id"]: int(strip["fitted_pixels"]) for strip in self._strips}
        spaces = sum(map(int, joined["spaces"].split(","))) + int(joined["space_after"])
        return sum(lengths[part] for part in joined["parts"].split(",")) + spaces

    def painting_bytes(self) -> float:
        """Scroll each joined light's painting in turn on an empty board, and return what one holds."""
        for strip in self._strips:
            self._command("configure", strip=strip["id"], pixels=strip["fitted_pixels"])
        lights = joined_lights(self.rig)
        for joined in lights:
            self.rig.ask("set", light=joined["id"], on=1, effect="fire")
        before = self.rig.steps[-1].rest
        for joined in lights:
            self.rig.ask("set", light=joined["id"], effect="scrolling_picture")
            if not any(light.get("has_canvas_painting") == "1" for light in self.rig.items()["light"]):
                raise BenchError(f"{joined['id']} got no painting")
        return (self.rig.steps[-1].rest - before) / len(lights)


def joined_lights(rig: Rig) -> list[Fields]:
    return rig.items().get("joined", [])
