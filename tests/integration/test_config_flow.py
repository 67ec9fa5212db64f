"""Adding a board, and following it to a new address or key."""

import json
import logging
from ipaddress import ip_address
from unittest.mock import patch

import pytest
from aioesphomeapi import APIClient
from homeassistant import const
from homeassistant.config_entries import SOURCE_RECONFIGURE, SOURCE_ZEROCONF, ConfigEntryState
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo
from homeassistant.loader import async_get_zeroconf
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.pixel_strip.connection.address import read_address
from custom_components.pixel_strip.const import DOMAIN, OLDEST_HOME_ASSISTANT
from custom_components.pixel_strip.diagnostics import async_get_config_entry_diagnostics
from devkit.firmware import DEFAULT_MAC
from devkit.five_strips import FIVE_STRIPS
from devkit.noise_proxy import NoiseProxy, new_key
from devkit.paths import ROOT
from devkit.process import free_port
from devkit.proxy import Proxy
from devkit.waiting import wait_for
from tests.integration.house import Dialog, add_board, repairs, turn_on, until_state

OTHER_MAC = "02:00:00:00:00:02"


@pytest.fixture
async def encrypted(board):
    async with NoiseProxy(board.port, new_key()) as proxy:
        yield proxy


async def announce(hass, where, mac=DEFAULT_MAC):
    address = ip_address(where.host)
    info = ZeroconfServiceInfo(
        ip_address=address,
        ip_addresses=[address],
        port=where.port,
        hostname="pixel-strip.local.",
        type="_esphomelib._tcp.local.",
        name="pixel-strip._esphomelib._tcp.local.",
        properties={"mac": mac.replace(":", ""), "friendly_name": "Pixel Strip", "project_name": "pixel_strip.board"},
    )
    return await Dialog.config(hass, SOURCE_ZEROCONF, info)


def known_to_esphome(hass, where, key=""):
    data = {"host": where.host, "port": where.port, "password": "", "noise_psk": key, "device_name": "pixel-strip"}
    entry = MockConfigEntry(domain="esphome", unique_id=DEFAULT_MAC, data=data)
    entry.add_to_hass(hass)
    return entry


async def asked_for_the_key(hass):
    flows = await wait_for(lambda: hass.config_entries.flow.async_progress_by_handler(DOMAIN), "reauthentication")
    return Dialog(hass, hass.config_entries.flow, await hass.config_entries.flow.async_configure(flows[0]["flow_id"]))


async def test_a_board_is_added_once(hass, board, entry):
    assert (entry.title, entry.unique_id) == ("Pixel Strip", board.mac)
    assert entry.data == {"host": board.host, "port": board.port, "noise_psk": ""}
    dialog = await (await Dialog.config(hass)).submit(host=board.host, port=board.port)
    assert dialog.reason == "already_configured"


async def test_a_pasted_address_works(hass, board):
    dialog = await (await Dialog.config(hass)).submit(host=f"  HTTP://{board.host}:{board.port}/ ")
    assert dialog.result["data"] == {"host": board.host, "port": board.port, "noise_psk": ""}


@pytest.mark.parametrize(
    ("typed", "address"),
    [
        (" Desk.Local. ", ("desk.local", 6053)),
        ("http://desk.local:80/logs?x=1", ("desk.local", 6053)),
        ("desk.local : 6054", ("desk.local", 6054)),
        ("192.0.2. 7", ("192.0.2.7", 6053)),
        ("2001:db8::7", ("2001:db8::7", 6053)),
        ("[2001:db8::7]:6054", ("2001:db8::7", 6054)),
    ],
)
def test_addresses_are_read_as_people_paste_them(typed, address):
    assert read_address(typed, 6053) == address


async def test_a_mistake_names_its_field_and_can_be_mended(hass, board):
    dialog = await Dialog.config(hass)
    for host in ("", "http://", "two words", "desk:port", "desk:70000", "[", "x" * 300):
        assert (await dialog.submit(host=host)).errors == {"host": "invalid_host"}
    assert (await dialog.submit(host=board.host, port=free_port())).errors == {"base": "cannot_connect"}
    where = {"host": board.host, "port": board.port}
    for key in ("secret", "é" * 44, new_key()[4:]):
        assert (await dialog.submit(**where, noise_psk=key)).errors == {"noise_psk": "invalid_key"}
    assert (await dialog.submit(**where, noise_psk=new_key())).errors == {"noise_psk": "key_unwanted"}
    assert (await dialog.submit(**where)).finished


async def test_encryption_with_no_key_a_wrong_key_and_the_right_key(hass, encrypted, desk, caplog):
    caplog.set_level(logging.DEBUG)
    dialog, where = await Dialog.config(hass), {"host": encrypted.host, "port": encrypted.port}
    assert (await dialog.submit(**where)).errors == {"noise_psk": "key_required"}
    assert (await dialog.submit(**where, noise_psk=new_key())).errors == {"noise_psk": "wrong_key"}
    assert (await dialog.submit(**where, noise_psk=f' key: "{encrypted.key}" ')).finished
    await turn_on(hass, "light.desk", rgb_color=(0, 255, 0), brightness=255)
    await desk.until_all((0, 255, 0))

    diagnostics = await async_get_config_entry_diagnostics(hass, dialog.result["result"])
    # The test plug-in logs all that is stored.
    logged = [record.getMessage() for record in caplog.records if not record.name.startswith("pytest")]
    assert encrypted.key not in json.dumps([diagnostics, logged])


async def test_only_pixel_strip_boards_are_discovered(hass):
    matchers = (await async_get_zeroconf(hass))["_esphomelib._tcp.local."]
    assert {"domain": DOMAIN, "properties": {"project_name": "pixel_strip.*"}} in matchers


async def test_a_board_that_esphome_knows_is_added_with_one_click(hass, encrypted):
    known_to_esphome(hass, encrypted, encrypted.key)
    dialog = await announce(hass, encrypted)
    assert dialog.step == "confirm"
    assert (await dialog.submit()).result["data"]["noise_psk"] == encrypted.key
    assert hass.states.get("light.desk").state == "off"


async def test_a_typed_address_needs_no_key_either_if_esphome_has_it(hass, encrypted):
    known_to_esphome(hass, encrypted, encrypted.key)
    assert (await add_board(hass, encrypted)).data["noise_psk"] == encrypted.key


async def test_a_discovered_board_asks_for_its_key_otherwise(hass, encrypted):
    dialog = await (await announce(hass, encrypted)).submit()
    assert (dialog.step, dialog.errors) == ("key", {})
    assert (await dialog.submit(noise_psk=new_key())).errors == {"noise_psk": "wrong_key"}
    assert (await dialog.submit(noise_psk=encrypted.key)).finished


async def test_an_announced_address_is_followed_only_if_the_board_is_there(hass, board, start_firmware):
    stranger = await start_firmware(FIVE_STRIPS, mac=OTHER_MAC)
    async with Proxy(board.port) as old:
        entry = await add_board(hass, old)
        assert (await announce(hass, board)).reason == "already_configured"
        assert entry.data["port"] == old.port
    await until_state(hass, "light.desk", "unavailable")
    await announce(hass, stranger)
    assert entry.data["port"] == old.port
    await announce(hass, board)
    assert entry.data["port"] == board.port
    await until_state(hass, "light.desk", "off")


async def test_a_new_address_and_key_are_taken_from_esphome(hass, board, encrypted):
    esphome = known_to_esphome(hass, encrypted, encrypted.key)
    entry = await add_board(hass, encrypted)
    async with NoiseProxy(board.port, new_key()) as moved:
        await encrypted.stop()
        hass.config_entries.async_update_entry(
            esphome, data={**esphome.data, "port": moved.port, "noise_psk": moved.key}
        )
        await wait_for(lambda: entry.data["noise_psk"] == moved.key)
        assert entry.data["port"] == moved.port
        await turn_on(hass, "light.desk")


async def test_a_changed_key_is_asked_for(hass, encrypted):
    entry = await add_board(hass, encrypted, noise_psk=encrypted.key)
    encrypted.key = new_key()
    await encrypted.drop()
    dialog = await asked_for_the_key(hass)
    assert (await dialog.submit(noise_psk=new_key())).errors == {"noise_psk": "wrong_key"}
    assert (await dialog.submit(noise_psk=encrypted.key)).reason == "reauth_successful"
    assert entry.data["noise_psk"] == encrypted.key
    await until_state(hass, "light.desk", "off")


async def test_the_question_for_the_key_goes_when_esphome_learns_it(hass, encrypted):
    esphome = known_to_esphome(hass, encrypted, encrypted.key)
    await add_board(hass, encrypted)
    encrypted.key = new_key()
    await encrypted.drop()
    await asked_for_the_key(hass)
    hass.config_entries.async_update_entry(esphome, data={**esphome.data, "noise_psk": encrypted.key})
    await until_state(hass, "light.desk", "off")
    assert not hass.config_entries.flow.async_progress_by_handler(DOMAIN)


async def test_encryption_is_given_up_only_on_the_users_word(hass, board):
    known_to_esphome(hass, board)
    entry = MockConfigEntry(
        domain=DOMAIN, unique_id=board.mac, data={"host": board.host, "port": board.port, "noise_psk": new_key()}
    )
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    assert entry.state is ConfigEntryState.SETUP_ERROR
    assert (await (await asked_for_the_key(hass)).submit()).reason == "reauth_successful"
    assert (entry.state, entry.data["noise_psk"]) == (ConfigEntryState.LOADED, "")


async def test_reconfiguring_changes_the_address_and_keeps_the_key(hass, board, encrypted):
    entry = await add_board(hass, encrypted, noise_psk=encrypted.key)
    async with NoiseProxy(board.port, encrypted.key) as moved:
        dialog = await Dialog.config(hass, SOURCE_RECONFIGURE, entry_id=entry.entry_id)
        assert (await dialog.submit(host=moved.host, port=moved.port)).reason == "reconfigure_successful"
        assert entry.data == {"host": moved.host, "port": moved.port, "noise_psk": encrypted.key}
        assert moved.connections


async def test_another_board_at_the_same_address_is_noticed_and_left_alone(hass, board, start_firmware):
    stranger = await start_firmware(FIVE_STRIPS, mac=OTHER_MAC)
    async with Proxy(board.port) as address:
        await add_board(hass, address)
        address.target_port = stranger.port
        await address.drop()
        await wait_for(lambda: "wrong_board" in repairs(hass))
        assert hass.states.get("light.desk").state == "unavailable"
        address.target_port = board.port
        await until_state(hass, "light.desk", "off")
        assert "wrong_board" not in repairs(hass)


async def test_an_esphome_device_without_the_component_is_refused(hass, board):
    with patch.object(APIClient, "list_entities_services", return_value=([], [])):
        dialog = await (await Dialog.config(hass)).submit(host=board.host, port=board.port)
    assert dialog.errors == {"base": "not_pixel_strip"}


async def test_a_board_that_is_set_up_cannot_replace_another(hass, entry, start_firmware):
    other = await start_firmware(FIVE_STRIPS, mac=OTHER_MAC)
    await add_board(hass, other)
    dialog = await Dialog.config(hass, SOURCE_RECONFIGURE, entry_id=entry.entry_id)
    assert (await dialog.submit(host=other.host, port=other.port)).reason == "already_configured"


async def test_a_discovery_that_leads_nowhere_says_so(hass, board):
    assert (await announce(hass, board, mac="")).reason == "no_mac"
    dialog = await announce(hass, board, OTHER_MAC)
    assert (await dialog.submit()).errors == {"base": "wrong_board"}


async def test_a_stale_key_in_esphome_is_not_blamed_on_the_user(hass, encrypted):
    known_to_esphome(hass, encrypted, new_key())
    dialog = await (await Dialog.config(hass)).submit(host=encrypted.host, port=encrypted.port)
    assert dialog.errors == {"noise_psk": "key_required"}


async def test_too_old_a_home_assistant_is_refused(hass, board, entry, monkeypatch):
    assert json.loads((ROOT / "hacs.json").read_text())["homeassistant"] == "{}.{}.0".format(*OLDEST_HOME_ASSISTANT)
    monkeypatch.setattr(const, "MINOR_VERSION", 1)
    monkeypatch.setattr(const, "MAJOR_VERSION", 2026)
    assert (await Dialog.config(hass)).reason == "home_assistant_too_old"
    assert (await announce(hass, board, OTHER_MAC)).reason == "home_assistant_too_old"
    await hass.config_entries.async_reload(entry.entry_id)
    assert entry.state is ConfigEntryState.SETUP_ERROR
    assert "needs Home Assistant 2026.10 or later" in entry.reason
