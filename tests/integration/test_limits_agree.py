"""The files that can't read the protocol's limits have the same figures."""

import re

import pytest
from homeassistant.util.yaml import load_yaml_dict

from custom_components.pixel_strip.client.protocol import limits
from custom_components.pixel_strip.live import numbers
from devkit.paths import INTEGRATION, ROOT

PERCENTAGE = (0, 100)
PIXEL = (0, limits.MAX_PIXELS - 1)
SELECTOR_RANGES = {
    "speed": (0, limits.MAX_SPEED),
    "speed_step": (-limits.MAX_SPEED, limits.MAX_SPEED),
    "intensity": (0, limits.MAX_INTENSITY),
    "transition": (0, limits.MAX_TRANSITION_MS / 1000),
    "duration": (0, limits.MAX_NOTIFY_MS / 1000),
    "priority": (0, limits.MAX_NOTIFY_PRIORITY),
    "rate": (limits.MIN_DIM_RATE, limits.MAX_DIM_RATE),
    "brightness_pct": PERCENTAGE,
    "percent": PERCENTAGE,
    "from": PIXEL,
    "to": PIXEL,
    "index": PIXEL,
    "hold": (0, limits.MAX_WALK_HOLD_MS / 1000),
    "step_time": (0, limits.MAX_WALK_STEP_MS / 1000),
    "turns": (1, limits.MAX_TURNS),
}
# Fields whose range differs from that of the same name elsewhere.
OWN_RANGES = {("show_text", "duration"): (0, limits.MAX_TEXT_MS / 1000), ("walk", "brightness_pct"): (1, 100)}
SERVICES = load_yaml_dict(INTEGRATION / "services.yaml")


def number_selectors(node):
    """Each with the name of its field, at any depth."""
    for name, child in node.items() if isinstance(node, dict) else ():
        if isinstance(child, dict) and "number" in child.get("selector", ()):
            yield name, child["selector"]["number"]
        yield from number_selectors(child)


def test_the_selectors_of_actions():
    found = {
        (action, name): (number["min"], number["max"])
        for action, description in SERVICES.items()
        for name, number in number_selectors(description)
    }
    assert {field: found.pop(field) for field in OWN_RANGES} == OWN_RANGES
    shared = {(name, span) for (_, name), span in found.items() if name in SELECTOR_RANGES}
    assert shared == set(SELECTOR_RANGES.items())
    assert SERVICES["notify"]["fields"]["duration"]["default"] == limits.DEFAULT_NOTIFY_MS / 1000
    assert SERVICES["start_dimming"]["fields"]["rate"]["default"] == limits.DEFAULT_DIM_RATE


@pytest.mark.parametrize(
    ("file", "pattern", "limit"),
    [
        ("panels/effects.js", r"new Slider\(.*max: (\d+)", limits.MAX_SPEED),
        ("panels/effects.js", r"new Slider\(.*max: (\d+)", limits.MAX_INTENSITY),
        ("editor/tuning.js", r"new Slider\(.*max: (\d+)", limits.MAX_SPEED),
        ("editor/tuning.js", r"new Slider\(.*max: (\d+)", limits.MAX_INTENSITY),
        ("panels/color.js", r"min_color_temp_kelvin \?\? (\d+)", limits.MIN_KELVIN),
        ("panels/color.js", r"max_color_temp_kelvin \?\? (\d+)", limits.MAX_KELVIN),
    ],
)
def test_the_sliders_of_the_card(file, pattern, limit):
    assert re.findall(pattern, (INTEGRATION / "frontend" / file).read_text("utf-8")) == [str(limit)]


def test_the_editor_offers_the_entities_whose_states_stand_for_a_number():
    source = (INTEGRATION / "frontend/editor/live-values.js").read_text("utf-8")
    assert " ".join(re.findall(r'const (?:ONES|ZEROS) = "(.*)"', source)).split() == list(numbers._WORDS)


@pytest.mark.parametrize(
    ("row", "figure"),
    [
        ("One value in a request", f"{limits.MAX_VALUE_BYTES:,} bytes"),
        ("A restore", f"{limits.MAX_RECORD_BYTES // 1024} KB"),
    ],
)
def test_the_page_of_limits(row, figure):
    """tests/release/test_limits.py holds its other rows to the firmware."""
    assert f"\n| {row} | {figure} |" in (ROOT / "docs" / "reference" / "limits.md").read_text("utf-8")
