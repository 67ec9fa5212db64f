"""scripts/gallery, run on a copy of the checkout whose entries have been edited."""

import difflib
import re
import shutil
import subprocess
import sys

import pytest

from devkit.paths import ROOT

EFFECTS = "firmware_esphome/components/pixel_strip_effects"
CATALOGUE, PALETTES = f"{EFFECTS}/catalogue.cpp", f"{EFFECTS}/palettes.cpp"
LABELS = "custom_components/pixel_strip/translations/en.json"
ICONS = "custom_components/pixel_strip/icons.json"
PAGE, IMAGES = "docs/reference/effects.md", "docs/images/effects"
FOLDERS = ("devkit", EFFECTS, "firmware_esphome/components/pixel_strip_engine", IMAGES)


class Checkout:
    def __init__(self, root):
        self.root = root
        for folder in FOLDERS:
            shutil.copytree(ROOT / folder, root / folder, ignore=shutil.ignore_patterns("__pycache__"))
        for file in (LABELS, ICONS, PAGE, "README.md"):
            (root / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / file, root / file)

    def replace(self, file, old, new):
        text = (self.root / file).read_text("utf-8")
        assert old in text
        (self.root / file).write_text(text.replace(old, new, 1), "utf-8")

    def insert(self, file, new, *, before):
        self.replace(file, before, new + before)

    def cut(self, file, *, start, end):
        text = (self.root / file).read_text("utf-8")
        self.replace(file, text[text.index(start) : text.index(end)], "")

    def gallery(self, *arguments):
        command = [sys.executable, "-B", "-m", "devkit.gallery", *arguments]
        return subprocess.run(command, cwd=self.root, capture_output=True, text=True, check=False)

    def contents(self):
        return {path: path.read_bytes() for path in self.root.rglob("*") if path.is_file()}

    def changed_lines(self, file):
        old, new = ((root / file).read_text("utf-8").splitlines() for root in (ROOT, self.root))
        return [line[0] + line[1:].strip() for line in difflib.unified_diff(old, new, n=0) if line[0] != "@"][2:]


@pytest.fixture
def checkout(tmp_path):
    return Checkout(tmp_path)


def test_a_new_effect_and_a_new_palette_need_only_their_entries(checkout):
    entry = """
    {{"trial", "Trial", "motion", "test_card", MOVES, fx::breathe,
      {.plane = [](const Canvas &c, const Plane &) { fx::breathe(c); }}},
     {"mdi:flask", "It swells", "Deeper"}},
    """
    palette = '{"test_card", "Test card", from_hex({0x8C0A50, 0x28C8C8})},'
    checkout.insert(CATALOGUE, entry, before='{{"curtain"')
    checkout.insert(PALETTES, palette, before='{"aurora"')
    images = ("trial.png", "matrix/trial.png", "palettes/test_card.png")
    written = {LABELS, ICONS, PAGE, "README.md", *(f"{IMAGES}/{image}" for image in images)}

    before = checkout.contents()
    check = checkout.gallery("--check")
    assert check.returncode == 1
    assert set(check.stderr.splitlines()) == {f"gallery: {f} is out of date; run scripts/gallery" for f in written}
    assert checkout.contents() == before

    assert checkout.gallery().returncode == 0
    changed = {path for path, content in checkout.contents().items() if before.get(path) != content}
    assert changed == {checkout.root / file for file in written}
    assert sorted(checkout.changed_lines(LABELS)) == ['+"test_card": "Test card",', '+"trial": "Trial",']
    assert checkout.changed_lines(ICONS) == ['+"trial": "mdi:flask",']
    row = "(../images/effects/matrix/trial.png) | **Trial** `trial`<br>It swells | `test_card` | Deeper | No |"
    assert row in (checkout.root / PAGE).read_text("utf-8")
    counts = r"(\d+)\s+effects\s+and\s+(\d+)\s+palettes"
    for file in (PAGE, "README.md"):
        old, new = (re.search(counts, (root / file).read_text("utf-8")).groups() for root in (ROOT, checkout.root))
        assert [int(count) for count in new] == [int(count) + 1 for count in old]


def test_an_edited_entry_leaves_nothing_behind(checkout):
    checkout.replace(CATALOGUE, '{"pool", "Pool"', '{"lido", "Lido"')
    checkout.replace(CATALOGUE, '"mdi:candle"', '"mdi:torch"')
    assert checkout.gallery().returncode == 0
    assert checkout.changed_lines(LABELS) == ['-"pool": "Pool",', '+"lido": "Lido",']
    assert checkout.changed_lines(ICONS) == [
        *('-"candle": "mdi:candle",', '+"candle": "mdi:torch",'),
        *('-"pool": "mdi:pool",', '+"lido": "mdi:pool",'),
    ]
    assert not (checkout.root / IMAGES / "pool.png").exists()


def test_every_fault_in_the_entries_is_named_and_nothing_is_written(checkout):
    entries = """
    {{"bare", "Bare", "calm", LIGHT_COLOR, MOVES, fx::pulse}},
    {{"typos", "Typos", "clam", "oceen", MOVES, fx::pulse}, {"candle", "A | b", "deeper"}, {.image_step_ms = -1}},
    {{"Big key", "", "calm", LIGHT_COLOR, MOVES, fx::strobe}, {"mdi:fire", "A", "B"}},
    {{"stream", "Stream", "calm", LIGHT_COLOR, MOVES | FLASHES, fx::pulse}, {"mdi:fire", "A", "B"}},
    {{"pulse", "Pulse", "calm", LIGHT_COLOR, MOVES, fx::pulse}, {"mdi:fire", "A", "B"}},
    {{"plain", "Plain", "calm", LIGHT_COLOR, USES_SPEED, fx::pulse}, {"mdi:fire", "A", "B"}},
    """
    checkout.insert(CATALOGUE, entries, before='{{"candle"')
    # Most of the time goes into compiling and measuring effects, and these have no part here.
    checkout.cut(CATALOGUE, start='{{"aurora"', end='{{"gradient"')
    palettes = '{"color", "Own", from_hex({1, 2})}, {"my_reds", "Reds", from_hex({1, 2})},'
    checkout.insert(PALETTES, palettes, before='{"aurora"')
    before = checkout.contents()
    result = checkout.gallery()
    assert result.returncode == 1
    assert checkout.contents() == before
    wanted = [
        "catalogue.cpp: the effect 'bare' has no icon",
        "'bare' lacks the text of what it shows",
        "'bare' lacks the text of what more intensity gives",
        "'typos' has the unknown group 'clam'. Did you mean 'calm'?",
        "'typos' has the unknown palette 'oceen'. Did you mean 'ocean'?",
        "'typos' has the unknown icon 'candle'. Did you mean 'mdi:candle'?",
        "'typos' has the character '|' in the text of what it shows",
        "'typos' must start the text of what more intensity gives with a capital",
        "'typos' has a negative image_step_ms",
        "'Big key' needs a key of a-z, 0-9 and _",
        "'Big key' lacks its label",
        "'Big key' flashes 16 times a second at the top speed: add FLASHES",
        "'stream' has a reserved key",
        "take FLASHES out",
        "'pulse' has more than one entry",
        "'plain' says what more intensity gives, but its traits lack USES_INTENSITY",
        "the group 'calm' must stand together, but starts at 'bare' and 'Big key'",
        "palettes.cpp: the palette 'color' has a reserved key",
        "'my_reds' starts with 'my_'",
    ]
    assert [fault for fault in wanted if fault not in result.stderr] == []
    assert len(result.stderr.splitlines()) == len(wanted)


@pytest.mark.parametrize(
    ("file", "entry", "before", "said"),
    [
        (CATALOGUE, '{"flat", "Flat", "calm", LIGHT_COLOR, MOVES, fx::pulse},', '{{"candle"', "catalogue.cpp:"),
        (PALETTES, '{"one", "One", from_hex({0xFF0000})},', '{"aurora"', "a palette has from 2 to"),
    ],
    ids=["no inner braces", "one colour"],
)
def test_a_malformed_entry_gets_the_compilers_message_and_the_guides_name(checkout, file, entry, before, said):
    checkout.insert(file, entry, before=before)
    result = checkout.gallery()
    assert result.returncode == 1
    assert said in result.stderr
    assert "writing-effects.md" in result.stderr.splitlines()[-1]
