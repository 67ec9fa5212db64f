"""WLED's types of output and its colour orders, as chips and orders here."""

from dataclasses import dataclass

USUAL_TYPE = 22
USUAL_LED_MA = 55
# Among WLED's choices for what an LED draws, these stand for kinds of strip: one of 12 V, and the WS2815.
_12V_MA, _WS2815_MA = 30, 255
NAMED_LED_MA = (0, _12V_MA, USUAL_LED_MA, _WS2815_MA)


@dataclass(frozen=True)
class Chip:
    """A profile, with the figures that validation holds a starter to."""

    key: str
    volts: int
    idle_ua: int
    channels: int = 3
    bits: int = 8
    swaps: bool = False
    """WLED sends it the first two colours of the chosen order the other way round."""
    profile: tuple[str, ...] = ()
    """Its lines under `chips:`, if it isn't built in."""


_WS2812B = Chip("WS2812B", 5, 800)
_WS2815 = Chip("WS2815", 12, 2100)
_WS2814 = Chip("WS2814", 12, 2100, channels=4)
_SLOW = (
    "based_on: WS2811-5V",
    "t0h: {min: 350ns, max: 650ns}",
    "t0l: {min: 1850ns, max: 2150ns}",
    "t1h: {min: 1050ns, max: 1350ns}",
    "t1l: {min: 1150ns, max: 1450ns}",
    "period: {min: 2400ns, max: 2600ns}",
)
BY_TYPE = {
    USUAL_TYPE: _WS2812B,
    23: _WS2815,  # GS8608
    24: Chip("WS2811-400KHZ", 5, 300, profile=_SLOW),
    26: Chip("WS2816B", 5, 800, bits=16, swaps=True),  # UCS8903
    27: _WS2812B,  # APA106
    29: Chip("UCS8904", 5, 800, channels=4, bits=16, swaps=True, profile=("based_on: WS2816B", "color_order: RGBW")),
    30: Chip("SK6812-RGBW", 5, 1000, channels=4),
}
BY_TYPE_AND_LED_MA = {
    (USUAL_TYPE, _12V_MA): Chip("WS2811", 12, 2100),
    (USUAL_TYPE, _WS2815_MA): _WS2815,
    (30, _12V_MA): _WS2814,
    (30, _WS2815_MA): _WS2814,
}
_REFUSALS = (
    (range(40, 48), "wled_output_analogue"),
    (range(48, 64), "wled_output_clocked"),
    (range(80, 96), "wled_output_network"),
)

_ORDERS = dict(enumerate(("GRB", "RGB", "BRG", "RBG", "BGR", "GBR")))
# WLED calls these swaps of white with blue, green and red, but they go by the place in the order.
_WHITE_PLACES = {1: 2, 2: 0, 3: 1}


def chip_for(kind: int, led_ma: int) -> Chip | None:
    """Return the nearest chip to a type of WLED's, if one can drive it."""
    return BY_TYPE_AND_LED_MA.get((kind, led_ma), BY_TYPE.get(kind))


def refusal_for(kind: int) -> str:
    """Return the key of the note on a type that has no chip."""
    return next((key for kinds, key in _REFUSALS if kind in kinds), "wled_output_chip")


def color_order(chip: Chip, order: int) -> str:
    """Return the order on the wire. WLED's number has the white's swap in its upper four bits."""
    swap, colors = divmod(order, 16)
    letters = [*_ORDERS.get(colors, "GRB"), "W"][: chip.channels]
    if chip.channels == 4 and (place := _WHITE_PLACES.get(swap)) is not None:
        letters[place], letters[3] = letters[3], letters[place]
    if chip.swaps:
        letters[0], letters[1] = letters[1], letters[0]
    return "".join(letters)
