"""A real Home Assistant with the integration, connected to the compiled firmware."""

from unittest.mock import patch

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.const import DOMAIN
from devkit.chips import CHIPS
from devkit.control import Control
from devkit.five_strips import FIVE_STRIPS, PINS, PIXELS
from tests.integration import quick_templates
from tests.integration.house import add_board
from tests.integration.joining import Lounge
from tests.integration.mishaps import move_in


@pytest.fixture(autouse=True, scope="session")
def _quick_templates():
    with patch("hassil.parse_expression.parse_expression", quick_templates.parse_expression):
        yield


@pytest.fixture(autouse=True)
async def _integration(hass, enable_custom_integrations):
    assert await async_setup_component(hass, "homeassistant", {})
    yield
    for entry in hass.config_entries.async_entries(DOMAIN):
        if entry.state in (ConfigEntryState.LOADED, ConfigEntryState.SETUP_RETRY):
            await hass.config_entries.async_unload(entry.entry_id)


@pytest.fixture
async def board(start_firmware):
    """The firmware with five strips: desk, shelf, stairs, kitchen and window."""
    return await start_firmware(FIVE_STRIPS)


@pytest.fixture
async def entry(hass, board):
    """The board's entry, loaded."""
    return await add_board(hass, board)


@pytest.fixture
async def control(board):
    """Another client of the board, which shares no code with the integration."""
    async with Control(board.port) as control:
        yield control


@pytest.fixture
async def desk(board):
    """The TZ2812 chips on the desk's pin."""
    return board.watch(PINS["TZ2812"], CHIPS["TZ2812"], PIXELS)


@pytest.fixture
async def lived_in(hass, entry):
    return await move_in(hass, entry)


@pytest.fixture
async def lounge(hass, start_firmware):
    """Nothing is joined yet."""
    return await Lounge.make(hass, start_firmware)


@pytest.fixture
async def joined_lounge(lounge):
    """`JOINED` is `PARTS`, end to end. Its entry is `entry`."""
    lounge.entry = await lounge.join()
    return lounge
