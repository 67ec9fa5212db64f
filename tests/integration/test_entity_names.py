"""An entity that was given a plainer name keeps the id that it was released with."""

from homeassistant.helpers import entity_registry as er

from tests.integration.house import add_board
from tests.integration.mishaps import OTHER_YAML


async def test_a_new_install_gets_the_released_ids_with_the_new_names(hass, start_firmware):
    await add_board(hass, await start_firmware(OTHER_YAML))
    names = {entity.entity_id: entity.original_name for entity in er.async_get(hass).entities.values()}
    assert names["number.shelf_gain"] == "LED current"
    assert names["select.shelf_gain_framing"] == "Brightness signal"
    assert names["select.shelf_untyped_stream_data"] == "Stream colour format"
    assert names["switch.desk_dithering"] == "Smooth dimming"
