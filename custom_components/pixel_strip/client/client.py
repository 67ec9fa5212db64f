"""The protocol's commands and questions, a method each. Keys and names must be exact: see `names` for the rest."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import batched
from typing import Any, Unpack

from .board_models import Memory
from .change import CLOCK, COLORS, FEATURE_OF, JOINED, OWN_COLORS, SHAPES, TEXT, Change, LightFields, Slice
from .errors import BadReplyError
from .lines import Fields, Line, Value, given, write_backdrop, write_color, write_colors, write_sliders
from .models import AUTO_DIRECTION, Picture
from .names import EFFECT_TEXT
from .outbox import Command
from .own_effects import OwnEffects
from .painting import Painting
from .protocol.shapes import LINE, Shape
from .saved import Saved
from .shaping import Shaping

LIGHTS_A_PICTURE = 6
MEMORY = "memory"
_WRITERS: dict[str, Callable[[Any], Value]] = {
    "colors": write_colors,
    "backdrop": write_backdrop,
    "sliders": write_sliders,
}


def _written(key: str, value: Any) -> Value:
    """Anything but a number or a text is a colour, unless it has a writer."""
    return value if isinstance(value, str | int | None) else _WRITERS.get(key, write_color)(value)


def _picture(line: Line) -> Picture:
    picture = Picture(line.text("light"), line.number("length"), line.data("pixels"))
    if len(picture.pixels) % 3:
        raise line.unreadable("pixels")
    return picture


class Client(OwnEffects, Painting, Saved, Shaping):
    """A command returns once `state` shows its result. Arguments that are None are left to the board."""

    async def set_light(self, light: str, *, change: Change | None = None, **asked: Unpack[LightFields]) -> None:
        """Without `change`, the request means what it does on the first firmware."""
        fields = {"light": light} | {key: _written(key, value) for key, value in asked.items()}
        if fields.pop("toggle", None):
            fields["on"] = "toggle"
        self.require_for(fields)
        if not self.state.has(SHAPES):
            for key in ("direction", "progress_direction", "progress_reverse"):
                fields.pop(key, None)
        await self._command(self._merging.command(self.state, fields, change))

    def require_for(self, fields: Mapping[str, object]) -> None:
        """Refuses the fields of `set` that the board is too old for. Every board runs its effects as `auto` does."""
        for key, feature in FEATURE_OF.items():
            if fields.get(key) is not None and (key, fields[key]) != ("direction", AUTO_DIRECTION):
                self.require(feature, key)
        if fields.get("effect") == EFFECT_TEXT:
            self.require(TEXT, f"the effect {EFFECT_TEXT}")
        if fields.get("palette") == OWN_COLORS:
            self.require(COLORS, OWN_COLORS)

    async def notify(
        self,
        light: str,
        *,
        color: Sequence[int] | None = None,
        pattern: str | None = None,
        duration_ms: int | None = None,
        priority: int | None = None,
        brightness: int | None = None,
        flash: bool | None = None,
        slice: Slice | None = None,
        at_us: int | None = None,
    ) -> None:
        fields: Fields = {
            "light": light,
            "flash": flash,
            "color": write_color(color),
            "pattern": pattern,
            "duration_ms": duration_ms,
            "priority": priority,
            "brightness": brightness,
            "at_us": at_us if self.state.has(CLOCK) else None,
            **(slice.fields() if slice and self.state.has(JOINED) else {}),
        }
        await self._command(Command("notify", fields, (light, priority)))

    async def configure(self, strip: str, settings: Mapping[str, Value]) -> None:
        """Changes all of the settings, or none."""
        await self._command(Command("configure", {**settings, "strip": strip}, (strip, given(settings))))

    async def reset_settings(self, strip: str, settings: Sequence[str] = ("all",)) -> None:
        """Goes back to the YAML's values."""
        await self._command(Command("configure", {"strip": strip, "reset": ",".join(settings)}))

    async def save_zone(
        self,
        zone: str,
        *,
        strip: str | None = None,
        name: str | None = None,
        first: int | None = None,
        last: int | None = None,
        layout: str | None = None,
    ) -> None:
        """Adds a zone, or changes one. `names.new_zone_id` gives the id for a new one."""
        fields: Fields = {"zone": zone, "strip": strip, "name": name, "from": first, "to": last, "layout": layout}
        await self._command(Command("save_zone", fields, (zone, given(fields))))

    async def remove_zone(self, zone: str) -> None:
        await self._command(Command("remove_zone", {"zone": zone}))

    async def reset_zones(self, strip: str) -> None:
        await self._command(Command("reset_zones", {"strip": strip}))

    async def check(
        self,
        strip: str,
        show: str,
        *,
        index: int | None = None,
        first: int | None = None,
        last: int | None = None,
        duration_ms: int | None = None,
    ) -> None:
        """Shows a test pattern; `show="none"` ends it."""
        fields: Fields = {
            "strip": strip,
            "show": show,
            "index": index,
            "from": first,
            "to": last,
            "duration_ms": duration_ms,
        }
        await self._command(Command("check", fields, strip))

    async def memory(self) -> Memory:
        self.require(MEMORY, "reading the free memory")
        line = (await self._ask("memory", {})).only("memory")
        free, largest = (line.number(key) if key in line.fields else None for key in ("free", "largest"))
        return Memory(line.number("counted"), free, largest)

    async def pictures(self, lights: Iterable[str], *, pixels: int | None = None) -> dict[str, Picture]:
        """What each light shows now, scaled down to at most `pixels`. Never delays a command."""
        pictures = {}
        for some in batched(lights, LIGHTS_A_PICTURE, strict=False):
            reply = await self._ask("picture", {"lights": ",".join(some), "pixels": pixels})
            for line in reply.lines:
                if line.word == "picture":
                    picture = _picture(line)
                    pictures[picture.light] = picture
            if not pictures.keys() >= set(some):
                raise BadReplyError("the reply lacks a light's picture")
        return pictures

    async def picture_range(self, light: str, first: int, count: int) -> Picture:
        """Up to 900 of the pixels that a light shows now, not scaled down. There are fewer at its end."""
        self.require(SHAPES, "a part of a picture")
        return _picture((await self._ask("picture", {"lights": light, "first": first, "count": count})).only("picture"))

    async def sample(
        self,
        effect: str,
        *,
        palette: str | None = None,
        colors: Sequence[Sequence[int]] | None = None,
        backdrop: Sequence[int] | None = None,
        reverse: bool | None = None,
        direction: str | None = None,
        sliders: Sequence[int | None] | None = None,
        intensity: int | None = None,
        shape: Shape | None = None,
        color: Sequence[int] | None = None,
        pixels: int = 30,
        frames: int = 24,
        start_ms: int | None = None,
        step_ms: int | None = None,
    ) -> list[bytes]:
        """Frames of an effect, three bytes a pixel, made without showing them."""
        fields: Fields = {
            "effect": effect,
            "palette": palette,
            "colors": write_colors(colors or None),
            "backdrop": write_color(backdrop or None),
            "reverse": reverse or None,
            "direction": None if direction == AUTO_DIRECTION else direction,
            "sliders": write_sliders(sliders or None),
            "intensity": intensity,
            "color": write_color(color),
            "pixels": pixels,
            "frames": frames,
            "start_ms": start_ms,
            "step_ms": step_ms,
        }
        self.require_for(fields)
        if shape and shape != LINE:
            self.require(SHAPES, "a shape")
            fields = {**shape.fields(), **fields}
        line = (await self._ask("sample", fields)).only("sample")
        data, size = line.data("pixels"), 3 * pixels
        if len(data) != size * frames:
            raise line.unreadable("pixels")
        return [data[at : at + size] for at in range(0, len(data), size)]
