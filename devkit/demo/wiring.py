"""Where a board's lights are on its pins, from the items that it reports."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import NamedTuple, cast

from ..chips import CHIPS, ChipModel, Framing, Window
from ..control import Fields


class Strip(NamedTuple):
    label: str
    pin: int
    chip: ChipModel
    length: int


class Part(NamedTuple):
    """A light that shows a slice of a canvas. `pixels` are its places on the wire, in the canvas's direction."""

    name: str
    joined: str
    canvas: int
    offset: int
    pin: int
    pixels: range


class Wiring(NamedTuple):
    strips: Sequence[Strip] = ()
    parts: Sequence[Part] = ()


def wiring_of(items: Mapping[str, Sequence[Fields]]) -> Wiring:
    chips = {chip["key"]: chip for chip in items["chip"]}
    strips = {strip["id"]: strip for strip in items["strip"]}
    zones = {zone["id"]: zone for zone in items["zone"]}
    parts = []
    for light in items["light"]:
        if "joined" in light and "canvas" in light:
            zone = zones.get(light["id"])
            parts.append(_part(light, strips[zone["strip"] if zone else light["id"]], zone))
    return Wiring([_strip(strip, chips[strip["chip"]]) for strip in strips.values()], parts)


def _strip(strip: Fields, chip: Fields) -> Strip:
    model = (CHIPS.get(chip["key"]) or _as_the_board_sends(chip)).with_order(strip["color_order"])
    if chip["gains_ua"]:
        model = model.with_framing(cast("Framing", strip["framing"].replace("unconfirmed", "trailer")))
    return Strip(f"{_name(strip)} {chip['key']}", _pin(strip), model, int(strip["skip"]) + int(strip["pixels"]))


def _part(light: Fields, strip: Fields, zone: Fields | None) -> Part:
    pixels = range(int(strip["skip"]), int(strip["skip"]) + int(strip["pixels"]))
    if strip["reverse"] == "1":
        pixels = pixels[::-1]
    if zone:
        pixels = pixels[int(zone["from"]) : int(zone["to"]) + 1]
        if zone["layout"] == "reversed":
            pixels = pixels[::-1]
        elif zone["layout"] == "mirrored":
            pixels = pixels[: (len(pixels) + 1) // 2]
    if light.get("backwards") == "1":
        pixels = pixels[::-1]
    canvas, offset = int(light["canvas"]), int(light.get("offset", 0))
    return Part(_name(zone or strip), light["joined"], canvas, offset, _pin(strip), pixels[: max(canvas - offset, 0)])


def _name(item: Fields) -> str:
    return "".join(letter for letter in item["name"] if letter.isprintable())


def _pin(strip: Fields) -> int:
    return int(strip["pin"].removeprefix("GPIO"))


def _as_the_board_sends(chip: Fields) -> ChipModel:
    """Stands in for a chip whose datasheet the devkit doesn't have. It can decode, but it judges nothing."""
    times_ns = [int(ticks) * 1e9 / int(chip["resolution_hz"]) for ticks in chip["ticks"].split(",")]
    t0h, t0l, t1h, t1l = (Window(time_ns, time_ns) for time_ns in times_ns[:4])
    return ChipModel(
        chip["key"],
        t0h=t0h,
        t0l=t0l,
        t1h=t1h,
        t1l=t1l,
        period=Window(0, inf),
        reset_us=0,
        order=chip["color_order"],
        channel_ma=int(chip["channel_ua"]) / 1000,
        idle_ma=int(chip["idle_ua"]) / 1000,
        bits=int(chip["bits"]),
    )
