"""Writes a number of the protocol as the YAML takes it, for refusals and the reference."""

from .setting_types import Unit

_HOUR_MS = 3_600_000


def with_unit(amount: int, unit: Unit) -> str:
    """Such as `2.5 s` for 2500 milliseconds."""
    match unit:
        case Unit.NONE:
            return str(amount)
        case Unit.HUNDREDTHS:
            return f"{amount / 100:.10g}"
        case Unit.PERCENT:
            return f"{amount}%"
        case Unit.KELVIN:
            return f"{amount} K"
        case Unit.MILLIAMPS:
            return f"{amount} mA" if amount < 1000 else f"{amount / 1000:.10g} A"
        case Unit.MILLISECONDS:
            if amount and amount % _HOUR_MS == 0:
                return f"{amount // _HOUR_MS} h"
            return f"{amount} ms" if 0 < amount < 1000 else f"{amount / 1000:.10g} s"
