"""Blobs as docs/reference/protocol.md has them, made without the firmware's code or the integration's."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping, Sequence

from .control import Control, format_line

_PIECE_BYTES = 5700  # In base64, nearly all that a request holds.


def blob_name(data: bytes) -> str:
    state = 0xCBF29CE484222325
    for byte in data:
        state = (state ^ byte) * 0x100000001B3 % (1 << 64)
    return f"{state % (1 << 48):012x}-{len(data)}"


def steps_blob(steps: Iterable[Mapping[str, object]]) -> bytes:
    """A playlist's steps, each given by its fields."""
    return "\n".join(format_line("step", **step) for step in steps).encode()


def points_blob(points: Sequence[tuple[float, float]]) -> bytes:
    """A map's points, each axis stretched over 16 bits. They must differ in both."""
    axes = [(min(axis), max(axis) - min(axis)) for axis in zip(*points, strict=True)]
    shares = ((value - least) / extent for point in points for value, (least, extent) in zip(point, axes, strict=True))
    return b"".join(round(share * 0xFFFF).to_bytes(2, "little") for share in shares)


def put_fields(data: bytes) -> Iterator[dict[str, object]]:
    """The fields of each `put` that it takes to send a blob."""
    name = blob_name(data)
    for offset in range(0, len(data), _PIECE_BYTES):
        yield {"blob": name, "offset": offset, "data": b64encode(data[offset : offset + _PIECE_BYTES]).decode()}


async def put(control: Control, data: bytes) -> str:
    """Send a blob, and return its name."""
    for fields in put_fields(data):
        await control.send("put", **fields)
    return blob_name(data)
