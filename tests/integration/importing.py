"""Writes WLED's files, and imports them."""

import json

from custom_components.pixel_strip.const import DOMAIN

SOLID, BLINK, RAINBOW, CHASE, CHASE_2, CHASE_3, FIRE, GRAVCENTER = 0, 1, 9, 28, 37, 54, 66, 156


def segment(start, stop, fx=SOLID, *colors, **more):
    return {"start": start, "stop": stop, "fx": fx, "col": list(colors), **more}


def preset(name, *segments, bri=255, **more):
    return {"n": name, "on": True, "bri": bri, "seg": [*segments, {"stop": 0}], **more}


def playlist(name, numbers, **more):
    return {"n": name, "playlist": {"ps": numbers, "dur": 100, **more}}


def presets_file(*entries):
    """They are numbered from 1."""
    return json.dumps({"0": {}, **{str(number): entry for number, entry in enumerate(entries, 1)}})


async def bring(hass, *entries, entity_id="light.desk", **data):
    """The action's response, which also has each preset's row under its name."""
    data = {"entity_id": entity_id, **({"presets": presets_file(*entries)} if entries else {}), **data}
    response = await hass.services.async_call(DOMAIN, "import_wled", data, blocking=True, return_response=True)
    return response | {row["name"]: row for row in response.get("presets", ())}


def stored(entry):
    state = entry.runtime_data.state
    return state.presets, state.playlists, state.palettes, state.zones, state.shapes
