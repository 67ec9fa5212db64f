"""What Home Assistant stores of the joined lights, for when their boards are away."""

from dataclasses import asdict, dataclass, field, fields
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store

from ..client import Color, Light
from ..const import DOMAIN
from .canvas import Canvas
from .definition import Definition, Ref
from .look import SharedLook

SAVE_DELAY_S = 10
# A board that was away when a joined light was removed still has parts in its picture.
MAX_REMOVED_KEYS = 64


@dataclass(slots=True)
class Remembered:
    look: SharedLook | None = None
    # Each part's length, and whether it has a white channel.
    parts: dict[Ref, tuple[int, bool]] = field(default_factory=dict)
    # Of one of a board's YAML, which may be a part of another while that board is away.
    definition: Definition | None = None
    canvas: Canvas | None = None  # Its painting.


def _read_light(stored: dict[str, Any]) -> Light:
    known = {each.name: stored[each.name] for each in fields(Light) if each.name in stored}
    single = known.keys() & {"color", "background", "backdrop", "text_color"}
    colors: dict[str, Any] = {key: known[key] and Color(*known[key]) for key in single}
    known |= colors | {"colors": tuple(Color(*color) for color in known["colors"])}
    known["sliders"] = tuple(known.get("sliders", ()))
    return Light(**known)


def _read(stored: dict[str, Any]) -> Remembered:
    look, definition = stored["look"], stored["definition"]
    return Remembered(
        look and SharedLook(_read_light(look["light"]), look["palette_label"], look["has_white"]),
        {Ref(owner, light): (length, has_white) for owner, light, length, has_white in stored["parts"]},
        definition and Definition.of_data(definition["name"], definition),
        Canvas.from_stored(stored["canvas"]) if stored.get("canvas") else None,
    )


def _written(remembered: Remembered) -> dict[str, Any]:
    definition = remembered.definition
    return {
        "look": remembered.look and asdict(remembered.look),
        "parts": [[*ref, *known] for ref, known in remembered.parts.items()],
        "definition": definition and {"name": definition.name, **definition.as_data()},
        "canvas": remembered.canvas and remembered.canvas.stored(),
    }


class Memory:
    """A joined light goes by its entry's id and its own, which stay when a board is replaced."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.removed_keys: list[int] = []
        self._store = Store[dict[str, Any]](hass, 1, f"{DOMAIN}.joined")
        self._lights: dict[str, dict[str, Remembered]] = {}
        self._has_changed = False

    async def async_load(self) -> None:
        if stored := await self._store.async_load():
            self.removed_keys = stored["removed_keys"]
            for entry_id, lights in stored["lights"].items():
                self._lights[entry_id] = {light: _read(each) for light, each in lights.items()}

    def of(self, entry_id: str, light: str) -> Remembered:
        return self._lights.setdefault(entry_id, {}).setdefault(light, Remembered())

    def definition_of(self, entry_id: str, light: str) -> Definition | None:
        remembered = self._lights.get(entry_id, {}).get(light)
        return remembered.definition if remembered else None

    @callback
    def async_forget(self, entry_id: str, key: int | None = None) -> None:
        if key:
            self.removed_keys = [*self.removed_keys, key][-MAX_REMOVED_KEYS:]
        if self._lights.pop(entry_id, None) or key:
            self.async_changed()

    @callback
    def async_changed(self) -> None:
        # Asking again would put the save off, for ever if the light keeps changing.
        if not self._has_changed:
            self._has_changed = True
            self._store.async_delay_save(self._data, SAVE_DELAY_S)

    async def async_save(self) -> None:
        if self._has_changed:
            await self._store.async_save(self._data())

    def _data(self) -> dict[str, Any]:
        self._has_changed = False
        lights = {
            entry_id: {light: _written(each) for light, each in lights.items()}
            for entry_id, lights in self._lights.items()
        }
        return {"lights": lights, "removed_keys": self.removed_keys}
