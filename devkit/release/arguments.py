"""Calls the integration's client with plain data, which is what a recording holds.

The client's types are not promised. When they change, this file follows them, and the recordings stay.
"""

from collections.abc import Callable
from typing import Any

from custom_components.pixel_strip.client import (
    Change,
    Client,
    Color,
    Membership,
    MenuEntry,
    Preset,
    Shape,
    Slice,
    Step,
)

# A method of the client, and its arguments.
type Call = tuple[str, dict[str, Any]]

# In place of a method, for what no method sends. Its one argument is the `request`.
RAW = "raw"


def _change(data: dict[str, Any]) -> Change:
    typed: dict[str, Any] = {key: frozenset(data[key]) for key in data.keys() & {"keep", "with_on", "with_off"}}
    if "follows" in data:
        typed["follows"] = tuple(data["follows"])
    if place := data.get("membership"):
        typed["membership"] = Membership(place["joined"], Slice(**place.get("slice", {})), place.get("stamp", 0))
    return Change(**data | typed)


def _shape(data: dict[str, Any]) -> Shape:
    keys = {key: tuple(value) if key == "lengths" else value for key, value in data.items() if key != "type"}
    return Shape.of(data["type"], **keys)


def _preset(data: dict[str, Any]) -> Preset:
    typed: dict[str, Any] = {key: Color(*data[key]) for key in data.keys() & {"color", "backdrop"}}
    typed["colors"] = tuple(Color(*color) for color in data.get("colors", ()))
    typed["sliders"] = tuple(data.get("sliders", ()))
    return Preset(**data | typed)


def _steps(data: list[dict[str, Any]]) -> list[Step]:
    return [Step(MenuEntry(step.get("effect"), step.get("preset")), step["duration_ms"]) for step in data]


_READERS: dict[str, Callable[[Any], object]] = {
    "change": _change,
    "preset": _preset,
    "shape": _shape,
    "slice": lambda data: Slice(**data),
    "steps": _steps,
}


async def perform(client: Client, method: str, arguments: dict[str, Any]) -> object:
    typed = {
        key: _READERS[key](value)
        for key, value in arguments.items()
        if key in _READERS and isinstance(value, dict | list)
    }
    return await getattr(client, method)(**arguments | typed)
