"""A life with every shape, map and text that a board takes, and with walks. Validation counts none of these."""

from devkit.blobs import blob_name, put_fields
from devkit.control import Fields
from devkit.generate.tables import limits

from .life_cycle import Life

# In the widest letters, over the effect so that it stays through other looks.
_LONGEST_TEXT = {"text": "W" * limits.MAX_TEXT_BYTES, "text_over": "effect"}


class ShapedLife(Life):
    """The longest lights have maps, the next are matrices, and the rest have as many steps as they can."""

    def _lengths(self) -> dict[str, int]:
        items = self.rig.items()
        lengths = {strip["id"]: int(strip["pixels"]) for strip in items["strip"]}
        lengths |= {zone["id"]: int(zone["to"]) - int(zone["from"]) + 1 for zone in items.get("zone", ())}
        return dict(sorted(lengths.items(), key=lambda pair: -pair[1])[: limits.MAX_SHAPES])

    def _add_shape(self, light: str, number: int, length: int) -> None:
        if number < limits.MAX_MAPS:
            points = self._random.randbytes(4 * length)
            if all(self._command("put", **piece) for piece in put_fields(points)):
                self._command("set_shape", light=light, type="map", blob=blob_name(points), width=64, height=16)
        elif number < limits.MAX_TEXTS:
            self._command("set_shape", light=light, type="matrix", width=1, height=length)
        else:
            steps = min(length, limits.MAX_SHAPE_STEPS)
            self._command("set_shape", light=light, type="steps", lengths=[length - steps + 1] + [1] * (steps - 1))

    def fill(self) -> None:
        super().fill()
        lengths = self._lengths()
        with self._phase("shapes"):
            for number, (light, length) in enumerate(lengths.items()):
                self._add_shape(light, number, length)
        for light in lengths:
            self._command("set", light=light, on=0, transition_ms=0)
        with self._phase("walks"):
            for light in lengths:
                self._command("set", light=light, walk="start")
            self.rig.ask("wait", ms=1000)
            self.rig.ask("render")
        with self._phase("texts"):
            for light in list(lengths)[: limits.MAX_TEXTS]:
                self._command("set", light=light, **_LONGEST_TEXT)
            self.rig.ask("render")

    def contents(self) -> dict[str, list[Fields]]:
        shapes = ({key: item[key] for key in item if key != "rev"} for item in self.rig.items().get("shape", ()))
        return super().contents() | {"shape": sorted(shapes, key=str)}
