"""The longest ids and names, and the fullest records that 0.1.0 could write with them."""

import zlib
from collections.abc import Sequence

from devkit.control import format_line

ZONES, PRESETS, PALETTES = 32, 32, 16
COLORS = [f"{index:02x}80ff" for index in range(16)]


def long_id(kind: str, number: int) -> str:
    return f"{kind}{number}".ljust(32, "_")


def long_name(number: int) -> str:
    """64 bytes, each of which the protocol writes as three."""
    return "".join(chr(ord("\N{CYRILLIC SMALL LETTER A}") + int(digit)) for digit in f"{number:032}")


def preset_name(number: int) -> str:
    """Those past the first 32 take as much RAM, but less flash, so that the playlists fit beside them."""
    return long_name(number) if number < PRESETS else f"{number:064}"


def own_tuning(number: int) -> dict[str, object]:
    """Eight colours that no other number has, and all else that makes a look's line longer."""
    colors = [f"{number % 0x10000:04x}{index:02x}" for index in range(8)]
    return {"colors": colors, "backdrop": "010203", "reverse": 1, "speed": 1 + number % 40}


def _record(kind: str, lines: Sequence[str]) -> bytes:
    head = format_line("record", format=1, kind=kind, generation=7, lineage=48271, damaged=0)
    text = "\n".join([head, *lines]).encode()
    return text + f"\nend crc={zlib.crc32(text)}".encode()


def first_records(strips: Sequence[str]) -> dict[str, bytes]:
    """By key. There is no painting, since 0.1.0 left those out of a record of over 24 KB."""

    def look(number: int) -> dict[str, object]:
        palette = long_id("palette", number % PALETTES)
        return {
            "color": "ff800000",
            "kelvin": 0,
            "effect": "plasma",
            "palette": palette,
            "speed": 100,
            "intensity": 100,
        }

    zones = [long_id("zone", number) for number in range(ZONES)]
    place = {"from": 0, "to": 9, "layout": "mirrored"}
    setup = [
        *(
            format_line("zone", id=zone, strip=strips[number % len(strips)], name=long_name(number), **place)
            for number, zone in enumerate(zones)
        ),
        *(
            format_line("palette", key=long_id("palette", number), label=long_name(number), colors=COLORS)
            for number in range(PALETTES)
        ),
        *(format_line("preset", name=long_name(number), **look(number)) for number in range(PRESETS)),
    ]
    lights = [
        format_line("light", id=light, on=1, brightness=255, **look(number), preset=long_name(number % PRESETS))
        + " switched_on=1" * (light in strips)
        for number, light in enumerate([*strips, *zones])
    ]
    return {"setup": _record("setup", [*setup, *lights]), "state": _record("state", lights)}
