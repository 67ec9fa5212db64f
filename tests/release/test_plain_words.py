"""What users read has none of the developers' jargon. An exact term may stand as code, for them to type or look up."""

import json
import re

import pytest
from homeassistant.util.yaml import load_yaml_dict

from devkit.paths import INTEGRATION

ROOT = INTEGRATION.parents[1]
JARGON = re.compile(
    r"\b(gain words?|framings?|trailers?|header16|records|(?:the|a|its) record|RMT|partitions?|NVS|debt|lineage"
    r"|(?:is|are|was|were) held(?! down)|blobs?|epochs?|heap|untyped|budget(?:s|ed)?)\b",
    re.IGNORECASE,
)
# Code, a link's target, and a placeholder.
NOT_PROSE = re.compile(r"```.*?```|`[^`]*`|\]\([^)]*\)|\{\w+\}", re.DOTALL)


def jargon_in(text):
    return JARGON.findall(NOT_PROSE.sub("", text))


def texts_in(node, path=()):
    if isinstance(node, dict):
        for key, child in node.items():
            yield from texts_in(child, (*path, key))
    elif isinstance(node, str):
        yield path, node


def test_jargon_is_found_in_prose_only():
    assert jargon_in("Find the gain framing. Its records are held.") == ["framing", "records", "are held"]
    assert jargon_in("Set `gain_framing: trailer`, as [here](storage.md#the-records).") == []


def test_dialogs_repairs_actions_and_errors():
    texts = json.loads((INTEGRATION / "translations/en.json").read_text(encoding="utf-8"))
    assert {path: found for path, text in texts_in(texts) if (found := jargon_in(text))} == {}


def test_the_card():
    texts = json.loads((INTEGRATION / "frontend/languages/en.json").read_text(encoding="utf-8")).values()
    assert "Brightness" in texts
    assert jargon_in("\n".join(texts)) == []


@pytest.mark.parametrize("path", sorted((ROOT / "blueprints").rglob("*.yaml")), ids=lambda path: path.name)
def test_blueprints(path):
    assert jargon_in("\n".join(text for _, text in texts_in(load_yaml_dict(path)["blueprint"]))) == []


@pytest.mark.parametrize("path", sorted((ROOT / "docs/guide").glob("*.md")), ids=lambda path: path.name)
def test_the_guide(path):
    # ESPHome's users know a partition as a kind of light.
    theirs = {"partition", "partitions"} if path.name == "from-esphome.md" else set()
    assert set(jargon_in(path.read_text(encoding="utf-8"))) - theirs == set()
