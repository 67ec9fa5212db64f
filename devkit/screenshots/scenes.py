"""The card's states: how to bring a card into each, by the clicks that a user would make."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from playwright.async_api import Locator

from ..home_assistant_api import Api

type Steps = Callable[[Locator], Awaitable[None]]


@dataclass(frozen=True)
class Scene:
    name: str
    entity: str
    panel: str | None = None
    steps: Steps | None = None
    before: Callable[[Api], Awaitable[None]] | None = None


async def furnish(api: Api) -> None:
    """Gives the demo's board what a used one has: presets, playlists and zones, and a light that is dim."""
    looks: dict[str, dict[str, object]] = {
        "Reading": {"effect": "off", "rgb_color": [255, 170, 90]},
        "Film night": {"effect": "lava", "palette": "synthwave"},
        "Deep sea": {"effect": "ocean", "palette": "default"},
        "Party": {"effect": "mosaic", "palette": "neon"},
        "Fireside": {"effect": "fire", "palette": "default"},
    }
    for name, look in looks.items():
        await api.call("pixel_strip.set_effect", entity_id="light.shelf", **look)
        await api.call("pixel_strip.save_preset", entity_id="light.shelf", name=name, with_brightness=name == "Reading")
    playlists = {
        "Advent": {"snow": 600, "Fireside": 300, "candy_cane": 120, "theater_chase": 120},
        "Evening": {"Deep sea": 1800, "aurora": 1800, "Film night": 3600},
    }
    for name, times in playlists.items():
        steps = [{"effect": effect, "duration": seconds} for effect, seconds in times.items()]
        await api.call("pixel_strip.save_playlist", entity_id="light.shelf", name=name, steps=steps, transition=2)
    await api.call("light.turn_on", entity_id="light.shelf", effect="Film night")
    for name, first, last in (("Sink", 0, 17), ("Hob", 42, 59)):
        await api.command("pixel_strip/save_zone", entity_id="light.kitchen", name=name, first=first, last=last)
    await api.call("light.turn_on", entity_id="light.kitchen", effect="ocean")
    await api.call("light.turn_on", entity_id="light.sink", color_temp_kelvin=2700)
    await api.call("light.turn_on", entity_id="light.stairs", effect="rainbow", brightness_pct=3)


async def drag(card: Locator, start: float, end: float) -> None:
    """Along the strip, between two shares of its length."""
    box = await card.locator(".preview .dots").bounding_box()
    assert box
    mouse, y = card.page.mouse, box["y"] + box["height"] / 2
    await mouse.move(box["x"] + start * box["width"], y)
    await mouse.down()
    await mouse.move(box["x"] + end * box["width"], y, steps=4)
    await mouse.up()


async def _search(card: Locator) -> None:
    await card.get_by_role("searchbox").fill("fire")


async def _open_chip(card: Locator) -> None:
    await card.get_by_role("option", name="Theatre chase").click()
    await card.get_by_role("button", name="Colour 1").click()


async def _play(card: Locator) -> None:
    await card.get_by_role("button", name="Play Advent").click()
    await card.get_by_role("button", name="Next step").click()


async def _edit(card: Locator) -> None:
    await card.get_by_role("button", name="Edit Advent").click()
    await card.get_by_role("option", name="Fireside").click()


async def _add_steps(card: Locator) -> None:
    await card.get_by_role("button", name="New playlist").click()
    for name in ("Fireside", "Deep sea", "Party"):
        await card.get_by_role("listbox").get_by_role("option", name=name, exact=True).click()


async def _choose_color(card: Locator) -> None:
    await card.get_by_role("option", name="Violet").click()


async def _paint(card: Locator) -> None:
    await card.get_by_role("button", name="Clear").click()
    for color, start, end in (("Orange", 0.05, 0.3), ("Blue", 0.72, 0.95), ("Pink", 0.42, 0.6)):
        await card.get_by_role("option", name=color).click()
        await drag(card, start, end)


async def _draw_zone(card: Locator) -> None:
    await drag(card, 0.34, 0.66)
    await card.get_by_label("Name").fill("Worktop")


async def _clash(card: Locator) -> None:
    await card.get_by_role("button", name="Hob, pixels").click()
    await card.get_by_label("Name").fill("Sink")
    await card.get_by_role("button", name="Save").click()
    await card.get_by_text("already called").wait_for()


async def _draw_gap(card: Locator) -> None:
    await drag(card, 0.4, 0.6)
    await card.get_by_role("option", name="Gap").click()


async def _join_up(api: Api) -> None:
    await api.command("pixel_strip/save_gap", entity_id="light.kitchen", first=24, last=35)
    await api.call("light.turn_on", entity_id="light.ground_floor", effect="rainbow")


async def _leave(api: Api) -> None:
    await api.call("light.turn_on", entity_id="light.pantry", color_temp_kelvin=2700)


async def _switch_off(card: Locator) -> None:
    if await card.get_by_role("switch").is_checked():
        await card.get_by_role("switch").click()


SCENES = [
    Scene("effects", "light.desk", "effects"),
    Scene("search", "light.desk", "effects", _search),
    Scene("palettes", "light.desk", "palettes"),
    Scene("presets", "light.shelf", "presets"),
    Scene("chips", "light.window", "effects", _open_chip),
    Scene("playlists", "light.window", "playlists", _play),
    Scene("add-steps", "light.window", "playlists", _add_steps),
    Scene("editor", "light.window", "playlists", _edit),
    Scene("color", "light.window", "color", _choose_color),
    Scene("paint", "light.window", "paint", _paint),
    Scene("off", "light.window", None, _switch_off),
    Scene("zones", "light.kitchen", "zones"),
    Scene("new-zone", "light.kitchen", "zones", _draw_zone),
    Scene("refused", "light.kitchen", "zones", _clash),
    Scene("missing", "light.attic"),
    Scene("zone", "light.sink"),
    Scene("new-gap", "light.pantry", "zones", _draw_gap),
    Scene("joined", "light.ground_floor", "parts", before=_join_up),
    Scene("left", "light.ground_floor", "paint", before=_leave),
    Scene("part", "light.kitchen", "zones"),
    Scene("dim", "light.stairs"),
]
