"""The examples in the manual."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = sorted([ROOT / "README.md", ROOT / "CONTRIBUTING.md", *(ROOT / "docs").rglob("*.md")])

_FOR_ESPHOME = re.compile(r"^(pixel_strip|safe_mode|esphome):|platform: pixel_strip$|GPIO|lambda", re.MULTILINE)


def code_blocks(language):
    """Each block's text, by its page and its number there, as `wiring.md-1`."""
    return {
        f"{page.name}-{number}": block
        for page in PAGES
        for number, block in enumerate(re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL), 1)
    }


def esphome_examples():
    """The YAML that is for a board, and not for Home Assistant."""
    return {name: block for name, block in code_blocks("yaml").items() if _FOR_ESPHOME.search(block)}


def examples_with_lambdas():
    return [example for example in esphome_examples().values() if "lambda" in example]
