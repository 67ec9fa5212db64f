"""The tour's calls that the first release had."""

from .arguments import Call

_SETTINGS = {
    "chip": "SLOWER",
    "pixels": 30,
    "skip": 2,
    "color_order": "RGBW",
    "reverse": False,
    "dither": True,
    "max_current_ma": 900,
    "gamma_percent": 240,
    "red_percent": 95,
    "green_percent": 85,
    "blue_percent": 75,
    "white_percent": 65,
    "white_kelvin": 4000,
    "transition_ms": 250,
    "power_on": "restore",
}
_PRESET = "Soirée 100% 🎬"
_LOOK = {"effect": "comet", "palette": "team", "speed": 35, "intensity": 70, "color": [255, 128, 0]}

# It leaves a painting on the desk.
FIRST_CALLS: tuple[Call, ...] = (
    ("connect", {}),
    ("configure", {"strip": "desk", "settings": {"pixels": 90, "reverse": True}}),
    ("reset_settings", {"strip": "desk", "settings": ["reverse"]}),
    ("configure", {"strip": "cove", "settings": _SETTINGS}),
    ("configure", {"strip": "shelf", "settings": {"gain": 5, "framing": "header", "ddp": False}}),
    ("remove_zone", {"zone": "desk_left"}),
    ("reset_zones", {"strip": "desk"}),
    ("remove_zone", {"zone": "desk_middle"}),
    ("save_zone", {"zone": "desk_right", "first": 45, "layout": "reversed"}),
    ("save_zone", {"zone": "nook", "strip": "desk", "name": "Zoë's <nook>", "first": 70, "last": 89}),
    ("save_palette", {"key": "team", "label": "Home team", "colors": [[0, 0, 128], [255, 215, 0]]}),
    ("save_palette", {"key": "spare", "label": "Spare", "colors": [[1, 2, 3]]}),
    ("remove_palette", {"key": "spare"}),
    ("set_light", {"light": "shelf", "on": True, "brightness": 120, "transition_ms": 0, **_LOOK}),
    ("save_preset", {"light": "shelf", "name": _PRESET}),
    ("save_preset", {"light": "shelf", "name": "Spare"}),
    ("remove_preset", {"name": "Spare"}),
    ("set_light", {"light": "shelf", "preset": _PRESET}),
    ("set_light", {"light": "cove", "toggle": True, "progress": 4000, "background": [0, 0, 40]}),
    ("set_light", {"light": "desk_left", "kelvin": 2700, "effect_step": 1}),
    ("set_light", {"light": "desk_left", "effect": "off"}),
    ("paint", {"light": "desk", "pixels": {0: [255, 0, 0], 1: [0, 255, 0]}, "background": [0, 0, 255]}),
    ("set_light", {"light": "nook", "on": True, "color": [255, 0, 255], "brightness": 255}),
    ("notify", {"light": "cove", "color": [255, 0, 0], "pattern": "blink", "duration_ms": 200, "priority": 5}),
    ("check", {"strip": "cove", "show": "marker", "index": 3, "duration_ms": 1000}),
    ("check", {"strip": "cove", "show": "range", "first": 1, "last": 4}),
    ("check", {"strip": "cove", "show": "none"}),
    ("pictures", {"lights": ["desk", "nook"], "pixels": 10}),
    ("sample", {"effect": "rainbow", "pixels": 4, "frames": 2, "start_ms": 0, "step_ms": 100}),
    ("set_light", {"light": "desk", "speed": 140}),
    ("set_light", {"light": "nowhere", "on": True}),
    ("dismiss_damage", {}),
)
# A change of a light alone, after the last change of the set-up.
LAST_CALL: Call = ("set_light", {"light": "shelf", "brightness_step": -20})
