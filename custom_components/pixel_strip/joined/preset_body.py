"""A painting in a preset's body, whose lines docs/reference/protocol.md describes."""

from collections.abc import Sequence
from itertools import batched

from ..client import Preset
from ..client.lines import Fields, read_line, write_data, write_request
from ..client.painting import has_white
from ..client.saved import look_fields
from ..values import Rgbw
from .canvas import BLACK

LINE_PIXELS = 64


def write_body(light_id: str, light_name: str, preset: Preset, painting: Sequence[Rgbw]) -> bytes:
    """As a strip of that length would save it."""
    part: Fields = {"id": light_id, "name": light_name, "pixels": len(painting), "on": True, **look_fields(preset)}
    lines = [write_request("part", part)]
    channels = 4 if has_white(painting) else 3
    for first in range(0, len(painting), LINE_PIXELS):
        if any(data := b"".join(bytes(pixel[:channels]) for pixel in painting[first : first + LINE_PIXELS])):
            lines.append(write_request("pixels", {"first": first, "channels": channels, "data": write_data(data)}))
    return "".join(f"{line}\n" for line in lines).encode()


def painting_in(body: bytes) -> list[Rgbw]:
    """That of the lowest light which is lit, since a joined light takes only that one's look."""
    painting: list[Rgbw] = []
    for line in map(read_line, body.decode(errors="replace").split("\n")):
        if line.word == "part" and painting:
            break
        if line.word == "part" and line.text("on", "1") == "1":
            painting = [BLACK] * line.number("pixels")
        elif line.word == "pixels":
            pixels = batched(line.data("data"), 4 if line.text("channels", "3") == "4" else 3, strict=False)
            for index, pixel in zip(range(line.number("first"), len(painting)), pixels, strict=False):
                red, green, blue, white = (*pixel, *BLACK)[:4]
                painting[index] = red, green, blue, white
    return painting
