"""The boards that have a starter, and which of them a file comes from. The file doesn't say."""

from collections.abc import Collection
from dataclasses import dataclass

from .fields import Field

# WLED writes how many buttons it can have, and these are the numbers of its builds for the ESP8266.
_ESP8266_BUTTONS = (2, 10)
_ESP8266_LAST_PIN = 17


@dataclass(frozen=True, kw_only=True)
class Model:
    """A board as ESPHome's and the component's validation see it."""

    key: str
    name: str
    strips: int
    room_bytes: int
    """For strips and their pixels, as in the component's `max_pixels.py`."""
    pins: frozenset[int]
    inputs_only: frozenset[int] = frozenset()
    """They have no pull-up or pull-down either."""
    rare: frozenset[int] = frozenset()
    """ESPHome takes them, but most modules need them for their flash."""
    log_pins: frozenset[int]
    spare_pins: tuple[int, ...]

    def takes(self, pin: int, *, output: bool) -> bool:
        """Whether ESPHome accepts that use of a pin."""
        return pin in self.pins and not (output and pin in self.inputs_only)


MODELS = {
    model.key: model
    for model in (
        Model(
            key="esp32",
            name="ESP32",
            strips=8,
            room_bytes=147_840,
            pins=frozenset(range(40)) - {6, 7, 8, 11, 24, 28, 29, 30, 31},
            inputs_only=frozenset(range(34, 40)),
            rare=frozenset({9, 10}),
            log_pins=frozenset({1, 3}),
            spare_pins=(4, 18, 13, 14, 19, 21, 22, 23, 25, 26, 27, 32, 33, 16, 17),
        ),
        Model(
            key="esp32-s3",
            name="ESP32-S3",
            strips=4,
            room_bytes=164_224,
            pins=frozenset(range(49)) - set(range(22, 33)),
            log_pins=frozenset({19, 20}),
            spare_pins=tuple(range(4, 19)),
        ),
        Model(
            key="esp32-c3",
            name="ESP32-C3",
            strips=2,
            room_bytes=106_880,
            pins=frozenset(range(22)) - set(range(12, 18)),
            log_pins=frozenset({18, 19}),
            spare_pins=(4, 5, 6, 7, 10, 3, 1, 0),
        ),
    )
}
_COMMONEST_FIRST = ("esp32", "esp32-c3", "esp32-s3")


def guess_board(file: Field, driven: Collection[int], read: Collection[int], strips: int) -> str:
    """Return the commonest board that has the most of the pins that the file drives and reads."""
    if file["eth"]["type"].number(0):
        return "esp32"

    def misfits(key: str) -> tuple[int, bool]:
        model = MODELS[key]
        uses = [(pin, True) for pin in driven] + [(pin, False) for pin in read]
        odd = sum(pin in model.rare or not model.takes(pin, output=output) for pin, output in uses)
        return odd, strips > model.strips

    return min(_COMMONEST_FIRST, key=misfits)


def is_esp8266(file: Field, pins: Collection[int]) -> bool:
    """Whether the file looks like an ESP8266's. Only an ESP32's has Wi-Fi's power."""
    return (
        file["hw"]["btn"]["max"].number(0) in _ESP8266_BUTTONS
        and not file["wifi"]["txpwr"].given
        and all(pin <= _ESP8266_LAST_PIN for pin in pins)
    )
