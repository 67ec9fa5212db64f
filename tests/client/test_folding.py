"""The rule for matching names: the integration's version, and that the card's and the board's agree with it."""

import json
import random
import subprocess
from unicodedata import normalize

import pytest

from custom_components.pixel_strip.client import folding
from devkit.paths import COMPONENTS, INTEGRATION
from tests.vectors import NAME_PAIRS, name_verdict

# What folding.h says that the board knows. Greek has gaps at U+038B, U+038D and U+03A2, and punctuation at U+0387.
ON_THE_BOARD = [
    chr(code)
    for first, last in [
        (0x1, 0x17F),
        (0x300, 0x36F),
        (0x386, 0x3CE),
        (0x400, 0x45F),
        (0x490, 0x491),
        (0x2010, 0x2014),
        (0x2018, 0x201F),
        (0x2026, 0x2026),
        (0x2044, 0x2044),
        (0x2212, 0x2212),
        (0xFE00, 0xFE0F),
    ]
    for code in range(first, last + 1)
    if code not in (0x387, 0x38B, 0x38D, 0x3A2)
]
# Reads names that end in a null, and prints each one's three keys in hex.
PRINT_KEYS = """
#include <cstdio>
#include <iostream>
#include "pixel_strip_automation/folding.cpp"
int main() {
  using enum esphome::pixel_strip::NameKey;
  for (std::string name; std::getline(std::cin, name, '\\0');) {
    for (const auto kind : {FOLD, OUTLINE, ROUGH_OUTLINE}) {
      for (const unsigned c : key_of(name, kind)) std::printf("%04x", c);
      std::printf("\\n");
    }
  }
}
"""


def card_outlines(names):
    program = f"""
        import {{ readFileSync }} from "node:fs";
        import {{ outline }} from "{(INTEGRATION / "frontend/folding.js").as_uri()}";
        console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(outline)));
    """
    command = ["node", "--input-type=module", "--eval", program]
    printed = subprocess.run(command, input=json.dumps(names).encode(), stdout=subprocess.PIPE, check=True).stdout
    # The card's outline of mere punctuation is empty, which to its search means that nothing is typed.
    return {name: key or name.strip() for name, key in zip(names, json.loads(printed), strict=True)}


def test_the_integration_gives_each_verdict():
    assert [(first, second, name_verdict(folding, first, second)) for first, second, _ in NAME_PAIRS] == NAME_PAIRS


def test_the_components_file_is_a_copy():
    original, copy = INTEGRATION / "client/folding.py", COMPONENTS / "pixel_strip/values/folding.py"
    assert copy.read_bytes() == original.read_bytes(), "Run scripts/generate"


@pytest.mark.parametrize(
    ("typed", "found"),
    [("c", ["C"]), ("c#", ["C#"]), ("C*", ["C#", "C"]), ("c+", ["C+"]), ("C++", ["C+", "C#", "C"]), ("D", [])],
)
def test_the_strictest_key_decides(typed, found):
    assert folding.closest(typed, ["C+", "C#", "C"]) == found


def test_the_card_finds_the_same_and_similar_names():
    outlines = card_outlines([name for *pair, _ in NAME_PAIRS for name in pair])
    for first, second, verdict in NAME_PAIRS:
        assert (outlines[first] == outlines[second]) == (verdict in ("same", "similar")), (first, second)


def test_the_cards_outline_of_each_letter_is_the_integrations():
    names = [f"a{letter}" for letter in ON_THE_BOARD]
    assert card_outlines(names) == {name: folding.outline(name) for name in names}


def test_the_boards_tables_agree_with_unicodes(tmp_path):
    program = tmp_path / "print_keys"
    compiler = ["g++", "-std=gnu++20", f"-I{COMPONENTS}", "-x", "c++", "-", "-o", program]
    subprocess.run(compiler, input=PRINT_KEYS.encode(), check=True)
    names = [form.format(c) for c in ON_THE_BOARD for form in ("{}", "a{}", "1{}2", "{}5", "ж{}", "a{}\u0301", "{}#")]
    pieces = [*"aZé19 -.,:/_#*+ßø²½\N{EN DASH}\N{MINUS SIGN}\u0301\ufe0fЙ", "colour"]
    chance = random.Random(1)
    names += ["".join(chance.choices(pieces, k=chance.randint(0, 8))) for _ in range(20_000)]
    # The board doesn't sort the accents of one letter.
    names = [name for name in names if normalize("NFKD", name) == "".join(normalize("NFKD", c) for c in name)]

    typed = "".join(f"{name}\0" for name in names).encode()
    printed = iter(subprocess.run([program], input=typed, stdout=subprocess.PIPE, check=True).stdout.splitlines())
    for name in names:
        for key in (folding.fold, folding.outline, folding.rough_outline):
            assert bytes.fromhex(next(printed).decode()).decode("utf-16-be") == key(name), (name, key.__name__)
