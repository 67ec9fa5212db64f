"""The Ethernet boards that WLED knows, as ESPHome's `ethernet:`."""

from typing import NamedTuple

from ..notes import Note
from .fields import Field
from .pins import Pins
from .text import nested

_FIXED_PINS = (19, 21, 22, 25, 26, 27)
_IN, _OUT = "CLK_EXT_IN", "CLK_OUT"
_CABLE_FIRST = ("network:", "  priority: [ethernet, wifi]  # Wi-Fi stands in while there is no cable.")


class _Wiring(NamedTuple):
    address: int
    power: int | None
    clock_mode: str
    clock: int
    mdc: int = 23
    mdio: int = 18
    chip: str = "LAN8720"


WIRINGS = {
    1: _Wiring(1, 16, _IN, 0),  # WT32-ETH01
    2: _Wiring(0, 12, _OUT, 17),  # ESP32-POE
    3: _Wiring(0, None, _IN, 0, mdc=16, mdio=17),  # wESP32
    4: _Wiring(0, 5, _OUT, 17),  # QuinLED-ESP32
    5: _Wiring(0, 5, _OUT, 17),  # TwilightLord
    6: _Wiring(1, None, _OUT, 17),  # ESP32Deux
    7: _Wiring(1, 5, _IN, 0, chip="IP101"),  # ESP32-Ethernet-Kit-VE
    8: _Wiring(0, None, _OUT, 17),  # QuinLED Dig-Octa, LilyGO T-ETH-POE
    9: _Wiring(1, 5, _OUT, 17, mdio=33),  # ABC! V43
    10: _Wiring(1, 5, _OUT, 17),  # Serg74
    11: _Wiring(0, 12, _OUT, 0),  # ESP32-POE-WROVER
    12: _Wiring(0, 5, _OUT, 0),  # LilyGO T-POE Pro
    13: _Wiring(1, 5, _IN, 0, mdio=33),  # Gledopto
    14: _Wiring(0, None, _IN, 0, mdc=7, mdio=8),  # QuinLED Dig-Uno and Dig-Quad v4
    15: _Wiring(0, None, _IN, 0),  # QuinLED Dig-Octa v4
}


def ethernet_block(file: Field, pins: Pins, notes: list[Note]) -> list[str]:
    """Return its lines, or none. As in WLED, it has its pins before anything else."""
    if not (kind := file["eth"]["type"].number(0)):
        return []
    if (wiring := WIRINGS.get(kind)) is None or pins.model.key != "esp32":
        notes.append(Note("wled_ethernet"))
        return []
    named = {"mdc_pin": wiring.mdc, "mdio_pin": wiring.mdio, "power_pin": wiring.power}
    used = {key: pin for key, pin in named.items() if pin is not None}
    pins.taken.update(_FIXED_PINS, used.values(), [wiring.clock])
    lines = [f"type: {wiring.chip}", f"phy_addr: {wiring.address}"]
    lines.append(f"clk: {{pin: GPIO{wiring.clock}, mode: {wiring.clock_mode}}}")
    for key, pin in used.items():
        # Some modules have their flash on other pins than ESPHome expects.
        free = f"{{number: GPIO{pin}, ignore_pin_validation_error: true}}"
        lines.append(f"{key}: GPIO{pin}" if pin in pins.model.pins else f"{key}: {free}")
    return [*nested("ethernet", lines), "", *_CABLE_FIRST]
