"""Hands out a board's pins, each once and only for what ESPHome accepts."""

from collections.abc import Collection
from dataclasses import dataclass, field

from .boards import Model
from .fields import Field


@dataclass
class Pins:
    """The pins of one starter."""

    model: Model
    wired: Collection[int]
    """These are not spare."""
    taken: set[int] = field(default_factory=set)

    def take(self, pin: int, *, output: bool) -> bool:
        """Return whether the pin could be had."""
        if pin in self.taken or not self.model.takes(pin, output=output):
            return False
        self.taken.add(pin)
        return True

    def take_spare(self) -> int | None:
        """Return a pin for a strip, if one is left."""
        spare = (pin for pin in self.model.spare_pins if pin not in self.wired)
        return next((pin for pin in spare if self.take(pin, output=True)), None)


def wired_pins(hardware: Field) -> set[int]:
    """Return those that the file has something on, even if that is left out."""
    entries = [*hardware["led"]["ins"].items(), *hardware["btn"]["ins"].items()]
    fields = [
        hardware["relay"]["pin"],
        hardware["ir"]["pin"],
        *(pin for each in entries for pin in each["pin"].items()),
    ]
    return {pin for each in fields if (pin := each.pin()) is not None}


def pin_text(pin: int, mode: str = "", *, inverted: bool = False) -> str:
    """Return the YAML of a pin."""
    options = (f", mode: {mode}" if mode else "") + (", inverted: true" if inverted else "")
    return f"{{number: GPIO{pin}{options}}}" if options else f"GPIO{pin}"
