"""A board that stays away is tried seldom, and at once when real mDNS records reach Home Assistant's zeroconf."""

import asyncio
import socket
from unittest.mock import patch

import pytest
from homeassistant.components import zeroconf
from homeassistant.config_entries import ConfigEntryState
from homeassistant.setup import async_setup_component

from custom_components.pixel_strip.client import Link, backoff
from devkit.mdns import announce
from devkit.waiting import wait_for
from tests.integration.house import add_board, until_state

DESK = "light.desk"


@pytest.fixture
async def mdns_port(hass, disable_mock_zeroconf_resolver):
    """Home Assistant's own zeroconf, with its one socket on loopback."""
    own = socket.socket(type=socket.SOCK_DGRAM)
    own.bind(("127.0.0.1", 0))
    own.setblocking(False)
    with (
        patch("zeroconf._core.create_sockets", return_value=(None, [own])),
        patch("zeroconf.Zeroconf.async_send"),
        # Discovery is left out, since it reports nothing when a board repeats its cached records.
        patch("homeassistant.components.zeroconf.discovery.ZeroconfDiscovery.async_service_update"),
        patch("homeassistant.components.zeroconf.install_multiple_zeroconf_catcher"),
    ):
        assert await async_setup_component(hass, "zeroconf", {})
        yield own.getsockname()[1]


@pytest.fixture
async def entry(hass, mdns_port, board):
    return await add_board(hass, board)


@pytest.fixture
def pauses(monkeypatch):
    """Every pause so far. The quick minute is cut to a second, and all pauses after it are an hour."""
    monkeypatch.setattr(backoff, "QUICK_S", 1)
    monkeypatch.setattr(backoff, "GROWTH", 10**9)
    monkeypatch.setattr(backoff, "LONGEST_PAUSE_S", 3600)
    seen, real = [], backoff.Backoff.next_pause_s
    monkeypatch.setattr(backoff.Backoff, "next_pause_s", lambda self: seen.append(real(self)) or seen[-1])
    return seen


async def heard(hass, port, mac, name, **options):
    """Returns once zeroconf has read the announcement, which a later one from another device shows."""
    announce(port, mac, name=name, **options)
    cache, marker = (await zeroconf.async_get_instance(hass)).cache, f"after-{name}"
    announce(port, "", name=marker)
    await wait_for(lambda: cache.entries_with_name(f"{marker}.local."), "the announcement to be read")


async def test_a_board_that_was_long_away_is_back_when_it_repeats_its_records(hass, board, entry, mdns_port, pauses):
    await heard(hass, mdns_port, entry.unique_id, "desk")
    board.kill()
    await wait_for(lambda: pauses[-1:] == [3600])
    await board.start()
    assert hass.states.get(DESK).state == "unavailable"
    announce(mdns_port, entry.unique_id, name="desk")
    await until_state(hass, DESK, "off")


async def test_another_device_and_a_goodbye_wake_nothing(hass, board, entry, mdns_port, pauses):
    await heard(hass, mdns_port, entry.unique_id, "desk")
    with patch.object(entry.runtime_data.client.backoff, "_woken") as woken:
        await heard(hass, mdns_port, "02:00:00:00:99:99", "plug")
        await heard(hass, mdns_port, entry.unique_id, "leaving", goodbye=True)
        assert not woken.set.called
        await heard(hass, mdns_port, entry.unique_id.upper(), "renamed")
        assert woken.set.called


async def test_a_board_that_was_away_at_the_start_is_tried_seldom_too(hass, board, entry, mdns_port, pauses):
    board.kill()
    await hass.config_entries.async_unload(entry.entry_id)
    await hass.config_entries.async_setup(entry.entry_id)
    entry.async_cancel_retry_setup()
    await wait_for(lambda: pauses[-1:] == [3600])

    before = len(pauses)
    await hass.config_entries.async_reload(entry.entry_id)  # As Home Assistant's own retry would.
    entry.async_cancel_retry_setup()
    assert entry.state is ConfigEntryState.SETUP_RETRY
    assert pauses[before:] == [3600]

    await board.start()
    announce(mdns_port, entry.unique_id)
    await until_state(hass, DESK, "off")

    board.kill()
    await hass.config_entries.async_unload(entry.entry_id)
    before = len(pauses)
    await hass.config_entries.async_setup(entry.entry_id)
    assert pauses[before] == backoff.PAUSES_S[0], "a new outage starts quick"


async def test_a_flood_of_announcements_is_no_flood_of_tries(hass, board, entry, mdns_port, pauses, monkeypatch):
    board.kill()
    await wait_for(lambda: pauses[-1:] == [3600])
    times, real = [], Link.open

    async def timed(*arguments):
        times.append(asyncio.get_running_loop().time())
        return await real(*arguments)

    monkeypatch.setattr(Link, "open", timed)
    names = (f"flood-{number}" for number in range(10**6))
    await wait_for(lambda: announce(mdns_port, entry.unique_id, name=next(names)) or len(times) > 2)
    assert times[2] - times[1] >= backoff.LEAST_GAP_S * 0.9
