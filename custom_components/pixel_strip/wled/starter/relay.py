"""WLED's relay, as the strips' power supply."""

from ..notes import Note
from .fields import Field
from .pins import Pins, pin_text
from .text import entry, nested

SUPPLY = "strip_supply"


def relay_pin(hardware: Field) -> int | None:
    """Return its pin, if there is a relay."""
    return hardware["relay"]["pin"].pin()


def relay_block(hardware: Field, pins: Pins, notes: list[Note]) -> list[str]:
    """Return the lines of `power_supply:`, or none."""
    if (pin := relay_pin(hardware)) is None:
        return []
    if not pins.take(pin, output=True):
        notes.append(Note("wled_relay_pin", {"pin": pin, "board": pins.model.name}))
        return []
    relay = hardware["relay"]
    text = pin_text(pin, "OUTPUT_OPEN_DRAIN" if relay["odrain"].switch() else "", inverted=relay["rev"].switch())
    lines = [f"id: {SUPPLY}", f"pin: {text}", "enable_time: 100ms  # How long the supply takes to come up."]
    return ["# The relay is on while any light is.", *nested("power_supply", entry(lines))]
