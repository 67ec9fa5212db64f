"""Collects the names that users write down. A later version must have all of an earlier one's."""

import re
import subprocess
from collections.abc import Iterator

from homeassistant.util.yaml import load_yaml_dict

from custom_components.pixel_strip.actions import ACTIONS, ADMIN_ACTIONS
from custom_components.pixel_strip.compiler.names import MATH_NAMES, NAMES

from ..paths import ESPHOME_PYTHON, INTEGRATION, ROOT
from .items import Items
from .schema_keys import schema_keys

# The file of the card, and what finds the names in it.
_CARD = {
    "element": ("register.js", r'const \w+ = "(pixel-strip-[\w-]+)"'),
    "option": ("config.js", r"\bconfig\.(\w+)"),
    "control": ("config.js", r'\["(\w+)", \.\.\.PANEL_KEYS'),
    "theme variable": ("picture/leds.js", r"var\(--(pixel-strip-[\w-]+)"),
    "panel": ("panels/panels.js", r'\{ key: "(\w+)"'),
}
# An option of argparse, or a branch of a shell script's `case`.
_FLAG = re.compile(r'add_(?:argument\(\s*"(?=--)|parser\(\s*")([\w-]+)"|^ +(--[\w-]+)\)', re.MULTILINE)
# Home Assistant adds these to every action with a target.
_TARGET = re.compile(r"\.(\w+_id|metadata)\b")


def _yaml() -> list[str]:
    command = [str(ESPHOME_PYTHON), "-m", "devkit.release.yaml_names"]
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()


def _files() -> Iterator[str]:
    """Users' YAML includes these by their paths."""
    for path in (ROOT / "firmware_esphome").glob("*.yaml"):
        if path.name.startswith(("base", "esp32")):
            yield f"file {path.relative_to(ROOT)}"


def _actions() -> Iterator[str]:
    for name, action in (ACTIONS | ADMIN_ACTIONS).items():
        yield from (key for key in schema_keys(f"action {name}", action.schema) if not _TARGET.search(key))
    for name, described in load_yaml_dict(INTEGRATION / "services.yaml").items():
        for field, form in described.get("fields", {}).items():
            entry = form.get("selector", {}).get("object") or {}
            yield from (f"action {name}.{field}.{key}" for key in entry.get("fields", ()))


def _language() -> Iterator[str]:
    """An argument can be given by its place or by its name."""
    for name in NAMES:
        yield f"language {name.name}"
        for place, (argument, default) in enumerate(re.findall(r"(?:\(|, )(\w+)(=?)", name.signature)):
            yield f"language {name.name} {place} {argument}"
            if default:
                yield f"language {name.name} {place} {argument} optional"
    yield from (f"language math.{name}" for name in MATH_NAMES)


def _blueprints() -> Iterator[str]:
    for path in ROOT.glob("blueprints/*/*/*.yaml"):
        inputs = re.findall(r"!input (\w+)", path.read_text(encoding="utf-8"))
        yield from (f"blueprint {path.stem}.{name}" for name in inputs)


def _card() -> Iterator[str]:
    for kind, (file, pattern) in _CARD.items():
        source = (INTEGRATION / "frontend" / file).read_text(encoding="utf-8")
        yield from (f"card {kind} {name}" for name in re.findall(pattern, source))


def _scripts() -> Iterator[str]:
    for script in (ROOT / "scripts").iterdir():
        yield f"script {script.name}"
        source = script.read_text(encoding="utf-8")
        for module in re.findall(r"-m devkit\.(\w+)", source):
            paths = (ROOT / "devkit" / f"{module}.py", ROOT / "devkit" / module / "__main__.py")
            source += "".join(path.read_text(encoding="utf-8") for path in paths if path.exists())
        yield from (f"script {script.name} {python or shell}" for python, shell in _FLAG.findall(source))


def _board(items: Items) -> Iterator[str]:
    for name, fields in items.items():
        word = name.partition(" ")[0]
        yield from (f"protocol item {word}.{field}" for field in fields)
        if word in ("effect", "palette") and fields.get("custom") != "1":
            yield name
    for listed in ("commands", "features", "patterns"):
        yield from (f"protocol {listed} {name}" for name in items["board"][listed].split(","))


def public_names(items: Items) -> set[str]:
    """`items` are those of a board that has been on the tour. Entities are recorded on their own."""
    return {*_yaml(), *_files(), *_actions(), *_language(), *_blueprints(), *_card(), *_scripts(), *_board(items)}
