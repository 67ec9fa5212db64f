"""Each file and folder that the manual names in backticks exists."""

import re
import subprocess
from fnmatch import fnmatchcase
from pathlib import PurePosixPath

import pytest

from tests.manual import PAGES, ROOT

SUFFIXES = {".cpp", ".h", ".js", ".json", ".md", ".mk", ".py", ".toml", ".ts", ".txt", ".yaml", ".yml"}
# The reader, the demo or a release makes these.
NOT_IN_THE_REPOSITORY = {
    "configuration.yaml",
    "secrets.yaml",
    "demo.json",
    "firmware/firmware.log",
    "firmware/records",
    "home-assistant",
    "dist",
    # WLED has these.
    *("cfg.json", "presets.json", "ledmap.json", "palette0.json", "palette1.json"),
}


@pytest.fixture(scope="module")
def endings():
    """Each way to name a file or folder, since a page may leave out the start of a path: `a/b/c`, `b/c` and `c`."""
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    listed = subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout
    paths = [name.split("/") for name in listed.split("\0") if name and (ROOT / name).exists()]
    return {"/".join(parts[start:end]) for parts in paths for end in range(len(parts) + 1) for start in range(end)}


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def named_paths(text):
    """The words in backticks that have a source file's suffix, or a slash that is no division."""
    for span in re.findall(r"`([^`]+)`", text):
        for word in span.split():
            word = word.removeprefix("\N{HORIZONTAL ELLIPSIS}/")
            # Paths that start with a dot are mostly made at run time, as `.venv` is. Capitals mark a placeholder.
            is_name = re.fullmatch(r"[a-z_*][a-z0-9_*./-]+", word)
            if is_name and (re.search(r"/(?!\d+$)", word) or PurePosixPath(word).suffix in SUFFIXES):
                yield word.rstrip("/")


def test_paths_are_told_from_other_code():
    text = "`a.py`, `b/`, `scripts/c --d e.h`, `x/8`, `light.turn_on`, `.venv/bin/ruff`, `tests/NAME.py`, `/tmp/f`"
    assert list(named_paths(text)) == ["a.py", "b", "scripts/c", "e.h"]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_each_path_in_backticks_exists(page, endings):
    unknown = set(named_paths(prose(page))) - endings - NOT_IN_THE_REPOSITORY
    assert [path for path in sorted(unknown) if not any(fnmatchcase(ending, path) for ending in endings)] == []
