"""WLED's outputs, and as much of them as a board can drive."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...client.protocol.limits import MAX_PIXELS
from ..notes import Note
from .chips import USUAL_LED_MA, USUAL_TYPE, Chip, chip_for, color_order, refusal_for
from .fields import Field
from .pins import Pins

MOST = 0xFFFF  # Of WLED's lengths and currents.

# As in the component's `max_pixels.py`.
_STRIP_BYTES = 4096
_PIXEL_BYTES, _WIDE_PIXEL_BYTES = 23, 27


@dataclass(frozen=True, kw_only=True)
class Output:
    """What becomes a strip."""

    number: int
    """From 1, as in WLED's settings."""
    pin: int
    moved: bool = False
    chip: Chip
    order: str
    start: int
    pixels: int
    skip: int
    reverse: bool
    led_ma: int
    limit_ma: int
    id: str = "strip"
    name: str = "Strip"

    @property
    def end(self) -> int:
        """The place in WLED's row of pixels after its last."""
        return self.start + self.pixels


def _order(entry: Field, overrides: Field, span: range, number: int, notes: list[Note]) -> int:
    """An override of the colour order counts if it is for the whole output. The first one for a pixel wins."""
    own = entry["order"].number(0)
    for override in overrides.items():
        start = override["start"].number(0, MOST)
        stop = start + override["len"].number(0, MOST)
        if start <= span.start and span.stop <= stop:
            order = override["order"].number(0)
            return order if order >= 16 else order | own & 0xF0
        if max(start, span.start) < min(stop, span.stop):
            notes.append(Note("wled_order_override", {"output": number}))
            break
    return own


def read_outputs(hardware: Field, notes: list[Note]) -> list[Output]:
    """Return those of a type that can be driven, in the order of their pixels."""
    led = hardware["led"]
    outputs = []
    for number, entry in enumerate(led["ins"].items(), 1):
        kind = entry["type"].number(USUAL_TYPE)
        # Before 0.15, all outputs shared this figure.
        led_ma = (entry if entry["ledma"].given else led)["ledma"].number(USUAL_LED_MA)
        # Before its pin is read: the pins of a network output are an address.
        if (chip := chip_for(kind, led_ma)) is None:
            notes.append(Note(refusal_for(kind), {"output": number}))
            continue
        pin, start, pixels = entry["pin"][0].pin(), entry["start"].number(0, MOST), entry["len"].number(0, MOST)
        if pin is None or not pixels:
            notes.append(Note("wled_output_empty", {"output": number}))
            continue
        output = Output(
            number=number,
            pin=pin,
            chip=chip,
            order=color_order(chip, _order(entry, hardware["com"], range(start, start + pixels), number, notes)),
            start=start,
            pixels=pixels,
            skip=entry["skip"].number(0),
            # 0.11 had one output, and kept this beside the list.
            reverse=entry["rev"].switch() or (number == 1 and led["rev"].switch()),
            led_ma=led_ma,
            limit_ma=entry["maxpwr"].number(0, MOST),
        )
        outputs.append(output)
    return sorted(outputs, key=lambda output: output.start)


def fit_outputs(outputs: Sequence[Output], pins: Pins, notes: list[Note]) -> list[Output]:
    """Return the first that the board has channels and memory for, each with its id and a pin that can send."""
    model = pins.model
    room = model.room_bytes
    all_wide = any(output.chip.channels * output.chip.bits == 64 for output in outputs)
    fitted: list[Output] = []
    for output in outputs:
        about: dict[str, str | int] = {"output": output.number, "board": model.name}
        cost = _WIDE_PIXEL_BYTES if all_wide or output.chip.channels == 4 else _PIXEL_BYTES
        pixels = min(output.pixels, min((room - _STRIP_BYTES) // cost, MAX_PIXELS) - output.skip)
        pin = None
        if pixels > 0 and len(fitted) < model.strips:
            pin = output.pin if pins.take(output.pin, output=True) else pins.take_spare()
        if pin is None:
            notes.append(Note("wled_output_no_room", about))
            continue
        if pin != output.pin:
            notes.append(Note("wled_output_moved", about | {"pin": output.pin, "other": pin}))
        if pixels < output.pixels:
            notes.append(Note("wled_output_shortened", about | {"pixels": output.pixels, "kept": pixels}))
        room -= _STRIP_BYTES + (pixels + output.skip) * cost
        fitted.append(replace(output, pin=pin, moved=pin != output.pin, pixels=pixels))
    if len(fitted) == 1:
        return fitted
    return [replace(output, id=f"strip_{output.number}", name=f"Strip {output.number}") for output in fitted]
