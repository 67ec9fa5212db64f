"""A command string, such as `FX=9&SX=40&A=128`, as the fields that a preset would have for it."""

from .files import whole

_OF_SEGMENT = {"FX": "fx", "SX": "sx", "IX": "ix", "FP": "pal", "RV": "rev", "MI": "mi", "SB": "bri"}
# For each of the three colours: the key of the whole, and what follows the letters of its channels.
_COLORS = (("CL", ""), ("C2", "2"), ("C3", "3"))


def _color(values: dict[str, str], key: str, suffix: str) -> object:
    """A whole colour is WWRRGGBB, in hex after an h or a #."""
    if key not in values:
        channels = {letter.lower(): values[letter + suffix] for letter in "RGBW" if letter + suffix in values}
        return channels or None
    text = values[key]
    try:
        packed = int(text[1:9], 16) if text[:1] in ("h", "H", "#") else int(text[:10])
    except ValueError:
        return None
    return [packed >> shift & 0xFF for shift in (16, 8, 0, 24)]


def fields_of(command: str) -> dict[str, object]:
    values = {key.strip().upper(): value.strip() for key, _, value in (s.partition("=") for s in command.split("&"))}
    segment: dict[str, object] = {field: values[key] for key, field in _OF_SEGMENT.items() if key in values}
    if any(colors := [_color(values, *keys) for keys in _COLORS]):
        segment["col"] = colors
    return {"on": whole(values.get("T")) != 0, "bri": values.get("A"), "seg": segment}
