"""The key `gaps`."""

import pytest

from tests.codegen.blocks import one


@pytest.mark.parametrize(
    "gaps",
    [
        [{"from": 20, "to": 29}, {"from": 40, "to": 40}],
        [{"from": 40, "to": 40}, {"from": "25", "to": 29}, {"from": 20, "to": 24}],
        ["20-29", 40],
        "20 to 29, 40",
    ],
)
def test_gaps_reach_the_cpp_sorted_and_merged(esphome, gaps):
    assert ".gaps = {.slots = {{{20, 30}, {40, 41}}}}" in esphome.generate(one(pixels=60, gaps=gaps))


@pytest.mark.parametrize(
    ("gaps", "said"),
    [
        ([{"from": 50, "to": 60}], "is 59, not 60"),
        ([{"from": 29, "to": 20}], "from (29) is after to (20)"),
        ([{"from": 20}], "required"),
        (["hob"], "'hob' is not a gap"),
        ([[20, 29]], "is not a gap"),
        (list(range(0, 18, 2)), "holds 8 gaps, and this one has 9"),
    ],
)
def test_a_wrong_gap_is_named(esphome, gaps, said):
    error = esphome.refuse(one(pixels=60, gaps=gaps))
    assert error.startswith("strips.0.gaps")
    assert said in error
