"""Reads what `scripts/release record` wrote."""

import json
from pathlib import Path

import pytest
import yaml

from devkit.control import parse_line


class Recording:
    def __init__(self, folder):
        self.folder = folder

    def text(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def data(self, name):
        return yaml.load(self.text(name), yaml.CSafeLoader)

    def json(self, name):
        return json.loads(self.text(name))

    def has(self, name):
        return (self.folder / name).exists()

    @property
    def version(self):
        return tuple(map(int, self.folder.name.split(".")))


RECORDINGS = sorted(map(Recording, Path(__file__).with_name("recorded").iterdir()), key=lambda each: each.version)


def releases_with(name):
    """Runs a test on the recordings that have this file. The first ones lack what came later."""
    having = [recording for recording in RECORDINGS if recording.has(name)]
    assert having, f"no recording has {name}"
    return pytest.mark.parametrize("release", having, ids=lambda recording: recording.folder.name)


def lines(text):
    return [parse_line(line) for line in text.splitlines()]


def cut_to(items, recorded):
    """`items` without the fields that a later version has added."""
    return {
        name: {field: value for field, value in fields.items() if field in recorded.get(name, fields)}
        for name, fields in items.items()
    }
