"""The component reads names and colours as the integration does."""

import esphome.config_validation as cv
import pytest
from esphome.components.pixel_strip.values import colors, folding, spelling

from tests.vectors import COLORS, NAME_PAIRS, name_verdict


def test_the_component_gives_each_verdict():
    assert [(first, second, name_verdict(folding, first, second)) for first, second, _ in NAME_PAIRS] == NAME_PAIRS


def test_a_name_is_found_by_any_key():
    for first, second, verdict in NAME_PAIRS:
        if verdict != "different":
            assert spelling.look_up("name", first, {second: "found", "Other": "other"}) == "found", (first, second)


@pytest.mark.parametrize("typed", ["🔥 Fire", "fire 火", "<fire>", "FÍRE"])
def test_decoration_around_a_built_in_name_is_ignored(typed):
    assert spelling.look_up("effect", typed, {"fire": "fire", "ice": "ice"}) == "fire"


@pytest.mark.parametrize(("text", "channels"), COLORS)
def test_a_colour_means_what_it_means_in_an_action(text, channels):
    if channels:
        assert tuple(colors.color(text)) == channels
    else:
        with pytest.raises(cv.Invalid):
            colors.color(text)
