"""What follows from the tables of settings and limits is current, and a wrong row is named."""

import shutil
import subprocess
import sys
from dataclasses import replace

import pytest

from devkit.generate import firmware, fonts, integration, machine, reference
from devkit.generate.checks import mistakes
from devkit.generate.tables import SOURCE, settings
from devkit.paths import ROOT

ROWS = {row.field: row for row in settings.SETTINGS}


def generate(root, *arguments):
    command = [sys.executable, "-B", "-m", "devkit.generate", *arguments]
    return subprocess.run(command, cwd=root, capture_output=True, text=True, check=False)


@pytest.fixture
def checkout(tmp_path):
    """A copy of all that the generator reads and writes."""
    sources = [*SOURCE.glob("*.py"), *(ROOT / "devkit").glob("*.py"), *(ROOT / "devkit" / "generate").glob("*.py")]
    sources += (ROOT / "devkit" / "fonts").glob("*.*")
    written = firmware.files() | fonts.files() | integration.files() | machine.files() | reference.files()
    for path in (*sources, *written, integration.TEXTS, integration.FOLDING, machine.SOURCE, ROOT / ".clang-format"):
        (copy := tmp_path / path.relative_to(ROOT)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, copy)
    return tmp_path


def edit(checkout, path, old, new):
    copy = checkout / path.relative_to(ROOT)
    copy.write_text(copy.read_text("utf-8").replace(old, new), "utf-8")


def test_the_generated_files_are_current():
    result = generate(ROOT, "--check")
    assert result.returncode == 0, result.stderr


def test_a_changed_row_is_stale_until_it_is_generated(checkout):
    edit(checkout, SOURCE / "settings.py", "default=2500", "default=2600")
    edit(checkout, SOURCE / "settings.py", "mdi:timer-outline", "mdi:timer")
    stale = (firmware.STRUCT, integration.COPY / "settings.py", integration.MODELS, integration.ICONS, reference.PAGE)
    result = generate(checkout, "--check")
    assert result.returncode == 1
    assert result.stderr.splitlines() == [
        f"generate: {path.relative_to(ROOT)} is out of date; run scripts/generate" for path in stale
    ]
    assert generate(checkout).returncode == generate(checkout, "--check").returncode == 0
    assert "ddp_timeout_ms = 2600;" in (checkout / firmware.STRUCT.relative_to(ROOT)).read_text("utf-8")


def test_a_badly_drawn_letter_is_named(checkout):
    edit(checkout, ROOT / "devkit" / "fonts" / "5.txt", "\n.#.  ##.  .##  ##.", "\n.#.  ##   .##  ##.")
    assert "5.txt: the rows of B must be equally long" in generate(checkout).stderr


def test_a_lost_mark_is_named(checkout):
    edit(checkout, firmware.STRUCT, "// End of what is generated.", "")
    assert "settings.h must have the line" in generate(checkout).stderr


@pytest.mark.parametrize(
    ("field", "changes", "said"),
    [
        ("gamma_percent", {"default": 99}, "least <= default <= most"),
        ("gamma_percent", {"least": -1}, "0 <= least"),
        ("gamma_percent", {"cpp_type": "uint8_t"}, "400 doesn't fit in a uint8_t"),
        ("gamma_percent", {"cpp_type": "float"}, "cpp_type must be one of"),
        ("gamma_percent", {"key": "Gamma"}, "'Gamma' must be made of a-z"),
        ("gamma_percent", {"key": "skip"}, "2 settings have key='skip'"),
        ("gamma_percent", {"field": "reset"}, "already has a field of that name"),
        ("power_on", {"default": "last"}, "'last' is not one of its options"),
    ],
)
def test_a_wrong_row_is_named(field, changes, said):
    (mistake,) = mistakes(list((ROWS | {field: replace(ROWS[field], **changes)}).values()))
    assert said in mistake
