"""Actions with a hidden light among their targets, a word that is none of the choices, or too many pixels."""

import pytest
import voluptuous as vol
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.actions.strokes import MAX_ITEMS
from tests.integration.acting import act, lit


async def test_a_board_as_the_target_leaves_out_its_hidden_lights(hass, entry):
    shelf = er.async_get(hass).async_update_entity("light.shelf", hidden_by=er.RegistryEntryHider.USER)
    board_id = dr.async_get(hass).async_get(shelf.device_id).via_device_id
    await act(hass, "set_effect", device_id=board_id, effect="fire")
    assert lit(entry) == {"desk", "stairs", "kitchen", "window"}


async def test_a_word_that_is_no_choice_is_refused_with_the_choices(hass, entry):
    with pytest.raises(vol.Invalid, match="next or previous"):
        await act(hass, "set_effect", effect_step="sideways")
    assert not lit(entry)


@pytest.mark.parametrize(
    "pixels",
    [
        [{"index": [0] * (MAX_ITEMS + 1), "color": "red"}],
        dict.fromkeys(map(str, range(MAX_ITEMS + 1)), "red"),
        [{"index": [0] * MAX_ITEMS, "color": "red"}, {"index": 1, "color": "red"}],
    ],
    ids=["in one entry", "in a mapping", "in all entries together"],
)
async def test_more_pixels_than_any_strip_has_are_refused(hass, entry, pixels):
    with pytest.raises(vol.Invalid, match=f"expected (1 to|at most) {MAX_ITEMS} pixels"):
        await act(hass, "set_pixels", pixels=pixels)
    assert not lit(entry)
