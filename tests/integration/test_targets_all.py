"""What `entity_id: all` does when some or all lights can't be used, and what is logged of a light that is left out."""

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from tests.integration.acting import act, add_second_board, lit
from tests.integration.house import until_state


async def test_all_fails_if_the_caller_may_control_none(hass, entry, hass_read_only_user):
    with pytest.raises(ServiceValidationError, match="no Pixel Strip light"):
        await act(hass, "set_effect", "all", effect="fire", context=Context(user_id=hass_read_only_user.id))
    assert not lit(entry)


async def test_all_fails_if_every_light_is_unavailable(hass, board, entry):
    board.kill()
    await until_state(hass, "light.desk", "unavailable")
    with pytest.raises(HomeAssistantError, match=r"light\.desk, light\.kitchen"):
        await act(hass, "set_effect", "all", effect="fire")


async def test_an_unavailable_light_is_left_out_with_a_warning(hass, entry, start_firmware, caplog):
    board, _ = await add_second_board(hass, start_firmware)
    board.kill()
    await until_state(hass, "light.desk_2", "unavailable")
    caplog.clear()
    await act(hass, "set_effect", ["light.desk", "light.desk_2"], effect="fire")
    assert any(record.levelname == "WARNING" and "light.desk_2" in record.message for record in caplog.records)
    await act(hass, "set_effect", "all", effect="fire")
    assert lit(entry) == set(entry.runtime_data.state.lights)
