"""The firmware's components include each other in one direction only, and can follow Arduino's headers."""

import re
from pathlib import Path

import pytest

from devkit.paths import COMPONENTS

# A component may include those of earlier rows, and none of its own row.
LAYERS = (
    ("pixel_strip_engine",),
    ("pixel_strip_effects",),
    ("pixel_strip_machine",),
    ("pixel_strip_model",),
    ("pixel_strip_storage",),
    ("pixel_strip_library",),
    ("pixel_strip_control",),
    ("pixel_strip_host",),
    ("pixel_strip_rmt",),
    ("pixel_strip_flash", "pixel_strip_heap", "pixel_strip_tasks"),
    ("pixel_strip_esphome",),
    ("pixel_strip_automation", "pixel_strip_ddp", "pixel_strip"),
)
RANKS = {name: rank for rank, names in enumerate(LAYERS) for name in names}
PLAIN = [name for name, rank in RANKS.items() if rank <= RANKS["pixel_strip_control"]]


def includes_of(component: str) -> list[tuple[Path, str]]:
    """Each C++ file of a component with each header that it includes, in its quotes or angle brackets."""
    found = [
        (source, header)
        for source in sorted((COMPONENTS / component).rglob("*"))
        if source.suffix in (".h", ".cpp")
        for header in re.findall(r'^\s*#\s*include\s*([<"].+?[>"])', source.read_text(), re.MULTILINE)
    ]
    assert found
    return found


def component_of(source: Path, header: str) -> str | None:
    """The component that holds a header, or None for one of ESPHome, ESP-IDF or the system."""
    name = header[1:-1]
    for path in (source.parent / name, COMPONENTS / name.removeprefix("esphome/components/")):
        if path.is_file():
            return path.resolve().relative_to(COMPONENTS).parts[0]
    return None


def test_every_component_has_a_layer():
    assert {path.parent.name for path in COMPONENTS.glob("*/__init__.py")} == set(RANKS)


@pytest.mark.parametrize("component", RANKS)
def test_a_component_includes_only_those_below_it(component):
    upwards = [
        f"{source.name} includes {header}"
        for source, header in includes_of(component)
        if (other := component_of(source, header)) not in (None, component) and RANKS[other] >= RANKS[component]
    ]
    assert upwards == []


@pytest.mark.parametrize("component", PLAIN)
def test_a_plain_component_takes_nothing_from_outside_but_the_standard_library(component):
    foreign = [
        f"{source.name} includes {header}"
        for source, header in includes_of(component)
        if component_of(source, header) is None and not re.fullmatch(r"<\w+>", header)
    ]
    assert foreign == []


def test_no_header_uses_a_name_that_arduino_defines():
    """ESPHome puts every header into main.cpp, and with the Arduino framework they come after Arduino.h."""
    macros = re.compile(
        r"\b(?:INPUT|OUTPUT|LOW|HIGH|PULLUP|PULLDOWN|ANALOG|DISABLED|RISING|FALLING|CHANGE|DEFAULT|EXTERNAL"
        r"|SERIAL|DISPLAY|PI|HALF_PI|TWO_PI|EULER|DEC|HEX|OCT|BIN)\b|\b(?:bit|sq|constrain|radians|degrees)\("
    )
    used = [
        f"{header.name} uses {name}"
        for header in sorted(COMPONENTS.glob("*/*.h"))
        for name in macros.findall(re.sub(r'//.*|"(?:\\.|[^"\\])*"', "", header.read_text()))
    ]
    assert used == []
