"""The number that an entity's state or attribute stands for."""

from math import isfinite

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import State

# Home Assistant's `state_as_number` has fewer words, takes no attribute, and makes 0 of "unknown".
_ONES = ("on", "true", "yes", "open", "opening", "closing", "home", "locked", "playing", "above_horizon")
_ZEROS = ("off", "false", "no", "closed", "not_home", "unlocked", "paused", "idle", "standby", "below_horizon")
_WORDS = dict.fromkeys(_ONES, 1.0) | dict.fromkeys(_ZEROS, 0.0)


def number_of(state: State | None, attribute: str = "") -> float | None:
    """None where the effect's default holds."""
    if state is None or state.state == STATE_UNAVAILABLE:
        return None
    value = state.attributes.get(attribute) if attribute else state.state
    if isinstance(value, str) and (word := value.strip().lower()) in _WORDS:
        return _WORDS[word]
    try:
        number = float(value)  # type: ignore[arg-type]
    except (TypeError, ValueError, OverflowError):
        return None
    return number if isfinite(number) else None
