"""Actions with a hidden light among their targets, or a word that is none of the choices."""

import pytest
import voluptuous as vol
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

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
