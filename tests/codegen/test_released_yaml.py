"""The YAML that was written for each release still gives a firmware. tests/release compiles and runs each board."""

import re
from pathlib import Path

import pytest
import yaml

RELEASES = sorted((Path(__file__).parents[1] / "release" / "recorded").iterdir())


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_it_generates_code_for_an_esp32(esphome, release):
    assert '"desk_left"' in esphome.generate(yaml.safe_load((release / "board.yaml").read_text("utf-8")), "esp32")
    automations = (release / "automations.yaml").read_text("utf-8")
    actions = set(re.findall(r"- (pixel_strip\.(?!is_)\w+):", automations))
    assert actions
    assert actions <= set(re.findall(r'"(pixel_strip\.\w+)"', esphome.generate(None, "esp32", automations)))
