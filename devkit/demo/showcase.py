"""What the demo shows when it is given no file: five strips, a comet that runs on to a second board, and shapes."""

from collections.abc import Mapping
from pathlib import Path

from ..five_strips import FIVE_STRIPS, IDS, PIXELS
from ..home_assistant_api import Api, ApiError
from ..waiting import poll
from .console import Console
from .house import remove_entry


def _strip(name: str, pin: int, pixels: int, **keys: object) -> dict[str, object]:
    return {"id": name.lower(), "name": name, "pin": f"GPIO{pin}", "chip": "TZ2812", "pixels": pixels, **keys}


_SECOND_BOARD = {
    "strips": [
        _strip("Pantry", 16, PIXELS),
        _strip("Panel", 17, 256, shape={"type": "matrix", "width": 16, "height": 16}),
        _strip("Staircase", 18, 96, shape={"type": "steps", "lengths": [12] * 8, "serpentine": True}),
        _strip("Tree", 19, 100, shape={"type": "spiral", "turns": 7}),
        _strip("Ring", 21, 24, shape={"type": "ring"}),
    ]
}
BLOCKS = (FIVE_STRIPS, _SECOND_BOARD)

_JOINED_NAME = "Ground floor"
_PARTS = ("kitchen", "pantry")
_COMET: dict[str, object] = {"effect": "comet", "rgb_color": [0, 170, 255], "brightness_pct": 65}
_FIRST_LOOKS: list[dict[str, object]] = [
    {"effect": "rainbow", "rgb_color": [255, 150, 40]},
    {"effect": "fire", "brightness_pct": 80},
    {"effect": "aurora", "brightness_pct": 55},
    _COMET,
    {"effect": "plasma", "brightness_pct": 75},
]
_SHAPED_LOOKS = {"panel": "plasma", "staircase": "rainbow", "tree": "fire", "ring": "rainbow"}


async def start_effects(api: Api, lights: Mapping[str, str]) -> None:
    """Give the five strips something to show."""
    for strip, look in zip(IDS.values(), _FIRST_LOOKS, strict=True):
        await api.call("light.turn_on", entity_id=lights[strip], **look)


def split_off_shapes(lights: Mapping[str, str]) -> tuple[dict[str, str], dict[str, str]]:
    """Return the lights that are lines, and those with a shape."""
    shaped = {key: lights[key] for key in _SHAPED_LOOKS}
    return {key: light for key, light in lights.items() if key not in shaped}, shaped


async def start_shapes(api: Api, shaped: Mapping[str, str]) -> None:
    """Give each shape a look. The staircase is left off, since a walk does nothing to a light that is on."""
    for key, effect in _SHAPED_LOOKS.items():
        await api.call("light.turn_on", entity_id=shaped[key], effect=effect, brightness_pct=75)
    await api.call("light.turn_off", entity_id=shaped["staircase"])


def in_dashboard_order(lights: Mapping[str, str]) -> dict[str, str]:
    """The second board's strip comes straight after the one that it is joined to."""
    return {key: lights[key] for key in ("desk", "shelf", "stairs", *_PARTS)} | dict(lights)


async def join_boards(api: Api, lights: Mapping[str, str], saved: Path, console: Console) -> str | None:
    """Return the joined light's entity id. It is made once: if the user removes it, it stays away."""
    if saved.exists():
        return await _light_of(api, saved.read_text())
    if await _entry_id(api):
        return None  # The user's own, which `join` would change.
    try:
        await api.call("pixel_strip.join", name=_JOINED_NAME, parts=[lights[part] for part in _PARTS])
    except ApiError as error:
        console.say(f"  Leaving out {_JOINED_NAME}: {error}")
        return None
    entry_id = await poll(lambda: _entry_id(api), "the joined light's entry")
    saved.write_text(entry_id)
    light = await poll(lambda: _light_of(api, entry_id), "the joined light")
    await api.call("light.turn_on", entity_id=light, **_COMET)
    return light


async def unjoin_boards(api: Api, saved: Path) -> None:
    """For a run with the user's own boards, where the joined light would only ask for a repair."""
    if saved.exists():
        await remove_entry(api, saved.read_text())
        saved.unlink()


async def _light_of(api: Api, entry_id: str) -> str | None:
    registry = await api.command("config/entity_registry/list")
    own = (entity["entity_id"] for entity in registry if entity["config_entry_id"] == entry_id)
    return next((entity_id for entity_id in own if entity_id.startswith("light.")), None)


async def _entry_id(api: Api) -> str | None:
    entries = await api.command("config_entries/get", domain="pixel_strip")
    return next((entry["entry_id"] for entry in entries if entry["title"].lower() == _JOINED_NAME.lower()), None)
