"""The card's files on Home Assistant's web server, and what the card is told while its board is away."""

from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.card.serving import FOLDER, fingerprint
from tests.integration.house import until_state
from tests.integration.viewing import Viewer


async def test_every_page_loads_the_card_from_an_address_that_changes_with_its_files(hass, entry, hass_client):
    assert await async_setup_component(hass, "frontend", {})
    await hass.async_block_till_done()
    (url,) = hass.data[DATA_EXTRA_MODULE_URL].urls
    path, _, languages = url.partition("?languages=")
    assert path == f"/pixel_strip/{fingerprint(FOLDER)}/index.js"
    assert {"de", "en", "zh-Hans"} <= set(languages.split(","))
    response = await (await hass_client()).get(url)
    assert await response.read() == (FOLDER / "index.js").read_bytes()
    assert "max-age" in response.headers["Cache-Control"]


def test_a_changed_word_changes_the_address(tmp_path):
    before = fingerprint(tmp_path)
    (tmp_path / "de.json").write_text("{}")
    assert fingerprint(tmp_path) != before


async def test_a_presets_name_is_not_called_free_while_the_board_is_away(hass, hass_ws_client, board, entry):
    viewer = await Viewer.connect(hass, hass_ws_client)
    assert await viewer.ask("find_preset", name="Late") == {"preset": None}
    board.kill()
    await until_state(hass, "light.desk", "unavailable")
    assert (await viewer.refusal("find_preset", name="Late"))["translation_key"] == "board_not_loaded"
