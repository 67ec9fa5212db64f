"""The tour's calls for what came after the first release. With those, they leave a line of every kind in the records.

Nothing that they leave may depend on the moment, since a later firmware must come to the same items.
"""

from base64 import b64encode
from pathlib import Path
from typing import Any

from custom_components.pixel_strip.compiler import compile_effect

from ..blobs import blob_name, points_blob
from .arguments import RAW, Call

OWN_EFFECT = Path(__file__).with_name("own_effect.txt")

_RED, _GREEN, _BLUE = [255, 0, 0], [0, 255, 0], [0, 0, 255]
_NOW_US = 1_790_000_000_000_000
_HOUR_MS = 3_600_000
_JOINED = 77  # A client's joined light.
_PLACE = {"canvas": 100, "offset": 36, "backwards": True}
_PIXELS = bytes([*_RED, *_GREEN, *_BLUE])
_BODY = (
    b"part id=desk name=Desk pixels=3 on=1 brightness=200 effect=picture\n"
    b"pixels first=0 channels=3 data=" + b64encode(_PIXELS) + b"\n"
)
_JOINED_BODY = (
    b"part id=hall name=Hall pixels=100 on=1 brightness=200 zones=1 shown=200 joined=%d\n"
    b"part id=star name=Star pixels=4 from=60 to=63 layout=plain brightness=100 effect=snow\n"
    b"part id=elsewhere name=Elsewhere pixels=9 from=0 to=8 layout=plain effect=fire\n"
) % _JOINED
_TANK = compile_effect(OWN_EFFECT.read_text(encoding="utf-8"))


def _set(light: str, change: dict[str, Any] | None = None, **fields: object) -> Call:
    """By the light's rules, and at once."""
    return "set_light", {"light": light, "change": change or {}, "transition_ms": 0, **fields}


def _in_step(beat: str, **change: object) -> dict[str, Any]:
    return {"beat": beat, "at_us": _NOW_US, **change}


_SETTINGS: tuple[Call, ...] = (
    (RAW, {"request": "clock"}),
    (RAW, {"request": f"clock uptime_us=0 shared_us={_NOW_US} rate_ppb=-39800"}),
    (RAW, {"request": "sync epoch=0 since=0 wait_ms=10"}),
    ("configure", {"strip": "stairs", "settings": {"gaps": "6-7,28-28", "ddp_untyped": "rgbw", "ddp_wakes": False}}),
    ("configure", {"strip": "stairs", "settings": {"ddp_full": False, "ddp_timeout_ms": 0}}),
    ("memory", {}),
    ("forget_held", {}),
)

_RULES: tuple[Call, ...] = (
    _set("stairs", {"run": "script"}, on=True, effect="comet", tuning="own", speed=81, intensity=19),
    _set("stairs", speed_step=5),
    _set("stairs", effect="fire", tuning="own"),
    _set("stairs", brightness_step=-255, step_off=True),
    _set("stairs", on=True, brightness=255),
    _set("stairs", dim="up", dim_rate=50),
    _set("stairs", dim="stop"),
    _set("stairs", effect="stream"),
    ("notify", {"light": "stairs", "duration_ms": 100, "flash": True, "slice": _PLACE, "at_us": _NOW_US}),
    _set("tree", {"with_on": ["star"], "with_off": ["tip"], "restores": True, "keep": ["speed"]}, on=True),
    # The look from before a progress bar, and tuning that waits for an effect.
    _set("cove", effect="comet", tuning="own", speed=22),
    _set("cove", progress=4000, background=[0, 0, 40], progress_direction="wire", progress_reverse=True),
    _set("desk_left", {"run": "waiting"}, speed=12),
)

_LIBRARY: tuple[Call, ...] = (
    (
        "save_palette",
        {"key": "flag", "label": "Flag", "colors": [_RED, _BLUE], "positions": [0, 50], "hard": True},
    ),
    ("save_palette", {"key": "lent", "label": "Lent", "colors": [_GREEN], "origin": 4321}),
    _set("panel", on=True, brightness=90, effect="comet", colors=[_RED, _BLUE], backdrop=[0, 9, 0], reverse=True),
    _set("panel", palette="own_colors", direction="up"),
    ("save_preset", {"light": "panel", "name": "Twilight", "with_brightness": True}),
    ("save_zone", {"zone": "ledge", "strip": "cove", "name": "Ledge", "first": 20, "last": 29}),
    ("paint", {"light": "ledge", "pixels": {0: [0, 0, 0, 255], 1: _RED}, "transition_ms": 0, "change": {}}),
    ("paint", {"light": "star", "pixels": {1: _RED}, "transition_ms": 0, "change": {"with_off": ["tip"]}}),
    _set("tip", on=True, effect="fire", brightness=70),
    ("save_preset", {"light": "tree", "name": "Whole tree", "with_brightness": True, "with_zones": True}),
    (
        "put_preset",
        {
            "preset": {"name": "Segments", "effect": "off", "palette": "default", "color": _RED, "kelvin": 0}
            | {"speed": 50, "intensity": 50},
            "body": _JOINED_BODY,
        },
    ),
    _set("tree", _in_step("", membership={"joined": _JOINED, "slice": _PLACE, "stamp": 4}), on=True, preset="Segments"),
    _set("tree", on=True, preset="Whole tree"),
    ("put_blob", {"data": _PIXELS}),
    (RAW, {"request": f"paint light=tip blob={blob_name(_PIXELS)} resume=1 transition_ms=0"}),
    ("get_blob", {"name": blob_name(_PIXELS)}),
    ("painting", {"light": "tip"}),
    ("whites", {"light": "cove", "kelvins": [2700, 6500]}),
    (
        "put_preset",
        {
            "preset": {"name": "Lent painting", "effect": "picture", "palette": "default", "color": _RED, "kelvin": 0}
            | {"speed": 50, "intensity": 50, "origin": 4321},
            "body": _BODY,
        },
    ),
    (
        "save_playlist",
        {
            "name": "Mixed",
            "steps": [{"effect": "snow", "duration_ms": _HOUR_MS}, {"preset": "Twilight", "duration_ms": _HOUR_MS}],
        },
    ),
    _set("panel", _in_step("playlist"), playlist="Mixed"),
    _set("panel", {"at_us": _NOW_US}, effect_step=1),
    ("remove_preset", {"name": "Twilight"}),
    ("rename_preset", {"name": "Twilight", "to": "Dusk"}),
    _set("panel", effect="off"),
    (
        "save_playlist",
        {
            "name": "Advent",
            "was": "Mixed",
            "steps": [{"effect": "off", "duration_ms": 500}, {"preset": "Dusk", "duration_ms": _HOUR_MS}],
            "shuffle": True,
            "end": "off",
            "transition_ms": 2000,
        },
    ),
    ("save_playlist", {"name": "Spare", "steps": [{"effect": "fire", "duration_ms": 500}], "origin": 4321}),
    ("remove_playlist", {"name": "Spare"}),
    # With one step, it is at the same one whatever the clock says.
    ("save_playlist", {"name": "Winter", "steps": [{"effect": "snow", "duration_ms": _HOUR_MS}], "end": "hold"}),
)

_JOINED_LIGHTS: tuple[Call, ...] = (
    ("set_joined_shape", {"key": _JOINED, "canvas": 100, "shape": {"type": "matrix", "width": 10, "height": 10}}),
    _set(
        "panel",
        _in_step("joined", membership={"joined": _JOINED, "slice": _PLACE, "stamp": 5}),
        effect="comet",
        tuning="own",
        speed=64,
    ),
    _set("panel", _in_step("joined", membership={"joined": _JOINED, "slice": _PLACE, "stamp": 6}), effect="fire"),
    ("paint_canvas", {"joined": _JOINED, "canvas": 100, "pixels": {0: _RED, 99: [0, 0, 0, 255]}}),
    _set("panel", {"membership": {"joined": 0}}),
    _set("panel", _in_step("", follows=[1234, _NOW_US - 5_000_000]), effect="rainbow"),
    _set("garland", _in_step("garland"), on=True, effect="comet", tuning="own", speed=73),
    _set("garland", _in_step("garland again"), effect="rainbow", tuning="own"),
)

_SHAPES: tuple[Call, ...] = (
    ("set_shape", {"light": "wreath", "shape": {"type": "spiral", "turns": 2}}),
    ("set_shape", {"light": "wreath", "shape": None}),
    ("set_shape", {"light": "cone", "shape": {"type": "ring", "rotation": 45, "counterclockwise": True}}),
    ("set_shape", {"light": "nook", "shape": {"type": "steps", "lengths": [8, 12], "serpentine": True}}),
    (
        "set_shape",
        {
            "light": "tip",
            "shape": {"type": "map", "width": 2, "height": 2, "points": points_blob([(0, 0), (1, 0), (1, 1), (0, 1)])},
        },
    ),
    ("set_shape", {"light": "desk", "shape": {"type": "matrix", "width": 2, "height": 2}}),
    ("picture_range", {"light": "desk", "first": 1, "count": 3}),
    (
        "sample",
        {"effect": "comet", "colors": [_RED], "backdrop": _BLUE, "reverse": True, "direction": "up", "color": _GREEN}
        | {"intensity": 20, "shape": {"type": "matrix", "width": 2, "height": 2}, "pixels": 4, "frames": 1},
    ),
    _set("stairs", on=False),
    _set("stairs", {"at_us": _NOW_US}, walk="end", walk_step_ms=10_000, walk_hold_ms=_HOUR_MS, walk_brightness=40),
    _set("stairs", on=False),
    _set("stairs", text="Low"),
    _set("panel", text="Brief", text_ms=100, text_brightness=30),
    _set("panel", _in_step("winter"), playlist="Winter"),
    _set(
        "panel",
        text="21° Zoë",
        text_color=_GREEN,
        text_over="effect",
        text_speed=70,
        text_size=5,
        text_start_us=_NOW_US,
    ),
)

_OWN_EFFECTS: tuple[Call, ...] = (
    ("draft", {"key": "draft_tank", "program": _TANK.program, "label": "Trial", "keep_ms": 600_000}),
    ("draft", {"key": "draft_tank"}),
    _set("stairs", on=True, effect="draft_tank"),
    ("save_preset", {"light": "stairs", "name": "Refused"}),
    ("remove_effect", {"key": "draft_tank"}),
    ("save_effect", {"key": "my_spare", "label": "Spare", "blob": _TANK.blob, "origin": 4321}),
    ("remove_effect", {"key": "my_spare"}),
    ("save_effect", {"key": "my_tank", "label": "Tank", "blob": _TANK.blob}),
    _set("stairs", on=True, brightness=255, color=_BLUE, effect="my_tank", direction="wire", sliders=[3000, None]),
    _set("stairs", sliders=["-", 750]),
    ("live", {"effect": "my_tank", "values": [73.5, None]}),
    ("sample", {"effect": "my_tank", "sliders": [1000], "pixels": 4, "frames": 1}),
    (
        "put_preset",
        {
            "preset": {"name": "Low tank", "effect": "my_tank", "palette": "default", "colors": [_RED, _GREEN]}
            | {"speed": 40, "intensity": 60, "backdrop": _BLUE, "reverse": True, "direction": "across"}
            | {"sliders": [None, 250], "color": [255, 167, 87], "kelvin": 2700, "brightness": 33},
        },
    ),
)

LATER_CALLS = (*_SETTINGS, *_RULES, *_LIBRARY, *_JOINED_LIGHTS, *_SHAPES, *_OWN_EFFECTS)
