"""The card's states on lights that have a shape."""

import math

from playwright.async_api import Locator

from ..control import Control
from ..home_assistant_api import Api
from .demo import Demo
from .scenes import Scene

_TREE_PIXELS = 200
# For each strip, its new name, length and shape.
_SHAPES: dict[str, tuple[str, int, dict[str, object]]] = {
    "desk": ("Panel", 256, {"type": "matrix", "width": 16, "height": 16}),
    "shelf": ("Tree", _TREE_PIXELS, {"type": "spiral", "turns": 9}),
    "stairs": ("Stairs", 288, {"type": "steps", "lengths": [32] * 9, "serpentine": True}),
    "window": ("Ring", 36, {"type": "ring"}),
}


async def bend_strips(demo: Demo) -> None:
    """Gives the strips that the scenes show their shapes, for good."""
    async with Control(demo.board_port) as control:
        for strip, (name, pixels, shape) in _SHAPES.items():
            await control.configure(strip, pixels=pixels)
            await control.send("set_shape", light=strip, **shape)
            await control.set(strip, on=1, brightness=255, effect="rainbow")
            await demo.api.command("config/entity_registry/update", entity_id=f"light.{strip}", name=name)


async def _show(api: Api, entity_id: str, effect: str) -> None:
    await api.call("light.turn_on", entity_id=entity_id, effect=effect, brightness=255)


async def _stroke(card: Locator, color: str, *points: tuple[float, float]) -> None:
    """The points are in heights of the picture, from its middle."""
    await card.get_by_role("option", name=color, exact=True).click()
    box = await card.locator(".preview .dots").first.bounding_box()
    assert box
    for number, (x, y) in enumerate(points):
        await card.page.mouse.move(
            box["x"] + box["width"] / 2 + x * box["height"], box["y"] + (0.5 + y) * box["height"]
        )
        if number == 0:
            await card.page.mouse.down()
    await card.page.mouse.up()


def _heart(count: int) -> list[tuple[float, float]]:
    """Evenly along the outline of a square on its corner with two half circles on top."""

    def point(along: float) -> complex:
        if along < 1:
            return complex(along, 0)
        angle = 2 * (along - 1)
        return complex(1 + math.sin(angle) / 2, (1 - math.cos(angle)) / 2)

    half = [point((at + 0.5) / (count // 2) * (1 + math.pi / 2)) * complex(1, 1) for at in range(count // 2)]
    return [(one.real, -one.imag) for one in half] + [(-one.real, -one.imag) for one in reversed(half)]


async def _paint_house(card: Locator) -> None:
    await card.get_by_role("button", name="Clear").click()
    await _stroke(card, "Green", (-0.47, 0.47), (0.47, 0.47))
    await _stroke(card, "Orange", (-0.28, -0.03), (-0.28, 0.4), (0.22, 0.4), (0.22, -0.03))
    await _stroke(card, "Red", (-0.4, 0.03), (-0.03, -0.34), (0.34, 0.03))
    await _stroke(card, "Turquoise", (-0.1, 0.34), (-0.1, 0.15), (0.03, 0.15), (0.03, 0.34))
    await _stroke(card, "Yellow", (0.34, -0.4), (0.4, -0.4), (0.4, -0.34), (0.34, -0.34))


async def _save_presets(api: Api) -> None:
    await api.call("pixel_strip.save_preset", entity_id="light.desk", name="House")


async def _write(card: Locator) -> None:
    await card.get_by_role("textbox").fill("21°")
    await card.get_by_role("option", name="Yellow").click()
    await card.get_by_role("button", name="Show", exact=True).click()


async def _paint_tree(card: Locator) -> None:
    await card.get_by_role("button", name="Clear").click()
    await _stroke(card, "Green", (-0.3, 0.45), (0, -0.45), (0.3, 0.45))
    await _stroke(card, "Red", (-0.3, 0.3), (0.3, 0.1))


async def _tree(api: Api) -> None:
    await api.call("pixel_strip.set_shape", entity_id="light.shelf", type="spiral", turns=9)
    await _show(api, "light.shelf", "fire")


async def _map(api: Api) -> None:
    await api.call("pixel_strip.set_shape", entity_id="light.shelf", type="map", points=_heart(_TREE_PIXELS))
    await _show(api, "light.shelf", "rainbow")


async def _divide_stairs(api: Api) -> None:
    stairs = {"entity_id": "light.stairs"}
    if all(state["entity_id"] != "light.landing" for state in await api.get("/api/states")):
        await api.command("pixel_strip/save_zone", **stairs, name="Landing", first=224, last=287)
    await api.command("pixel_strip/save_gap", **stairs, first=74, last=85)


async def _join_panels(api: Api) -> None:
    await api.call("pixel_strip.set_shape", entity_id="light.ground_floor", type="matrix", width=20, height=6)
    await _show(api, "light.ground_floor", "plasma")


SHAPED_SCENES = [
    Scene("matrix", "light.desk", "effects", before=lambda api: _show(api, "light.desk", "plasma")),
    Scene("matrix-paint", "light.desk", "paint", _paint_house),
    Scene("matrix-presets", "light.desk", "presets", before=_save_presets),
    Scene("text", "light.desk", "text", _write),
    Scene("tree", "light.shelf", "effects", before=_tree),
    Scene("tree-paint", "light.shelf", "paint", _paint_tree),
    Scene("map", "light.shelf", "effects", before=_map),
    Scene("steps", "light.stairs", "walk"),
    Scene("ring", "light.window", "effects"),
    Scene("ring-playlists", "light.window", "playlists"),
    Scene("steps-zones", "light.stairs", "zones", before=_divide_stairs),
    Scene("steps-effects", "light.stairs", "effects"),
    Scene("joined-matrix", "light.ground_floor", "effects", before=_join_panels),
]
