"""Writes the `pixel_strip:` block."""

from collections.abc import Sequence

from ..notes import Note
from .chips import NAMED_LED_MA
from .current import Limits
from .fields import Field
from .layout import Layout
from .outputs import MOST, Output
from .relay import SUPPLY
from .text import entry, nested

_WLED_TRANSITION = 7  # In tenths of a second. One that was never changed gives way to the default here.
_LONGEST_TRANSITION = 600
_LIMIT_COMMENT = "# For the pixels alone, without the board. Home Assistant can only lower it."
_NO_LIMIT = "# WLED had no limit here. Add what your supply and wires can carry, such as: max_current: 2A"


def starting_lines(file: Field, has_supply: bool, notes: list[Note]) -> list[str]:
    """Return what all strips have alike."""
    if preset := file["def"]["ps"].number(0):
        notes.append(Note("wled_start_preset", {"preset": preset}))
    # Whether a preset switches the light on is not in this file.
    power_on = '"on"' if file["def"]["on"].switch(True) else "restore" if preset else '"off"'
    lines = [f'power_on: {power_on}  # When the power comes: "on", "off" or restore.']
    tenths = file["light"]["tr"]["dur"].number(_WLED_TRANSITION, MOST)
    if tenths != _WLED_TRANSITION:
        lines.append(f"transition: {min(tenths, _LONGEST_TRANSITION) * 100}ms")
    return [*lines, f"power_supply: {SUPPLY}"] if has_supply else lines


def _strip(output: Output, limits: Limits, first: bool) -> list[str]:
    limit = limits.strips.get(output.id)
    moved = "  # WLED's pin can't be used on this board: move the wire." if output.moved else ""
    lines = (
        (True, f"id: {output.id}"),
        (True, f"name: {output.name}"),
        (True, f"pin: GPIO{output.pin}{moved}"),
        (first, "# The nearest to WLED's type. You can choose the exact chip later, in Home Assistant."),
        (True, f"chip: {output.chip.key}"),
        (True, f"color_order: {output.order}"),
        (True, f"pixels: {output.pixels}"),
        (output.skip, f"skip: {output.skip}"),
        (output.reverse, "reverse: true"),
        (output.led_ma not in NAMED_LED_MA, f"channel_current: {output.led_ma / output.chip.channels:.1f}mA"),
        (limit and first, _LIMIT_COMMENT),
        (limit, f"max_current: {limit}mA"),
        (not limit and not limits.board, _NO_LIMIT),
    )
    return [line for wanted, line in lines if wanted]


def pixel_strip_block(outputs: Sequence[Output], limits: Limits, layout: Layout, alike: Sequence[str]) -> list[str]:
    """Return its lines."""
    strips: list[str] = []
    for output in outputs:
        strips += entry([*_strip(output, limits, not strips), *alike, *layout.strips.get(output.id, ())])
    own = {output.chip.key: output.chip.profile for output in outputs if output.chip.profile}
    chips = [line for key, profile in own.items() for line in entry([f"key: {key}", *profile])]
    limit = [_LIMIT_COMMENT, f"max_current: {limits.board}mA"] if limits.board else []
    return nested("pixel_strip", [*limit, *nested("strips", strips), *layout.joined_lines(), *nested("chips", chips)])
