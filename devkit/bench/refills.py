"""The refills of an ESP32-C3 with two TX1816 strips, against their deadline."""

import re
from itertools import product

from devkit.control import format_line

from .counting import play, rv32
from .report import Result, Row, at_most, table
from .toolchain import generated_code

# ESP-IDF 5.5.5's share, which is not in this repository. docs/development/performance.md says how each was found.
_HANDLER = 185
_HANDLER_AT_END = 276
_INTERRUPT = 275

_C3_MHZ = 160
_PIXEL_BITS = 48
# The first bit, and the bits of the gain word, for the framings trailer, header, header16 and none.
_FRAMINGS = ((0, 15), (1, 15), (0, 16), (0, 0))


def _encoder_costs(symbols: int) -> tuple[int, int]:
    """The dearest refill inside a frame, and the dearest that ends one, wherever in the memory it may end."""
    script = [
        format_line("refills", chip="TX1816", symbols=symbols, first_bit=first_bit, bits=pixels * _PIXEL_BITS + word)
        for pixels, (first_bit, word) in product(range(8, 8 + symbols // 2), _FRAMINGS)
    ]
    frames = [reply.counts for reply in play(rv32, script)]
    return max(max(counts[:-1]) for counts in frames), max(counts[-1] for counts in frames)


async def measure() -> Result:
    code = generated_code()
    memories = sorted(int(symbols) for symbols in re.findall(r"add_output\(\d+, \d+, (\d+), false\)", code))
    timing = re.search(r'"TX1816".*?\.timing = \{(\d+), (\d+), (\d+), (\d+), (\d+),', code)
    assert timing
    hz, t0h, t0l, t1h, t1l = map(int, timing.groups())
    deadline_us = memories[0] // 2 * min(t0h + t0l, t1h + t1l) * 1e6 / hz

    inside, ending = zip(*map(_encoder_costs, memories), strict=True)
    cases = {"Inside a frame": (inside, _HANDLER), "At a frame's end": (ending, _HANDLER_AT_END)}
    totals = {name: sum(costs) + len(costs) * handler + _INTERRUPT for name, (costs, handler) in cases.items()}
    measure = f"µs for both refills in one interrupt, against half of {deadline_us:.1f}"
    details = table(
        [
            "Instructions",
            *(f"Encoder, {symbols // 2} symbols" for symbols in memories),
            "ESP-IDF's handler, each",
            "The interrupt",
            "µs in two interrupts",
        ],
        (
            [name, *costs, handler, _INTERRUPT, (totals[name] + _INTERRUPT) / _C3_MHZ]
            for name, (costs, handler) in cases.items()
        ),
    )
    return Result([Row(measure, max(totals.values()) / _C3_MHZ, at_most(deadline_us / 2))], [details])
