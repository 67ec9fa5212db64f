"""The calls whose responses automations read, and the names in a response."""

import json
from collections.abc import Iterator

_OUTPUT = {"start": 0, "len": 30, "pin": [16], "order": 0, "type": 22}
_SEGMENTS = [{"start": 0, "stop": 10, "fx": 0, "col": [[255, 0, 0]]}, {"start": 10, "stop": 20, "fx": 9}]
_PRESETS = {
    "1": {"n": "Red", "bri": 128, "seg": {"fx": 0, "col": [[255, 0, 0]]}},
    "2": {"n": "Halves", "bri": 128, "seg": _SEGMENTS},
    "3": {"n": "Both", "playlist": {"ps": [1, 2], "dur": [100, 100]}},
}
CALLS = {
    "import_wled": {
        "entity_id": "light.shelf",
        "presets": json.dumps(_PRESETS),
        "palettes": json.dumps({"palette": [0, "ff0000", 255, "0000ff"]}),
        "ledmap": json.dumps({"width": 5, "height": 4, "map": list(range(20))}),
        "config": json.dumps({"rev": [1, 0], "hw": {"led": {"maxpwr": 850, "ins": [_OUTPUT]}}}),
        "preview": True,
    }
}
# Their values are words that an automation compares.
_WORDS = ("kind",)


def response_keys(path: str, value: object) -> Iterator[str]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            if key in _WORDS:
                yield f"{path}.{key} {inner}"
            yield from response_keys(f"{path}.{key}", inner)
    elif isinstance(value, list):
        for item in value:
            yield from response_keys(path, item)
