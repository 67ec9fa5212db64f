"""Adds a board, and follows it to a new address or key. Also makes the entries of joined lights."""

import base64
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigEntry, ConfigEntryState, ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import selector
from homeassistant.helpers.device_registry import format_mac
from homeassistant.helpers.service_info.zeroconf import ZeroconfServiceInfo
from homeassistant.helpers.translation import async_get_translations

from .client import Client, EncryptionError, Endpoint, KeyRequiredError, Link, PixelStripError, WrongKeyError
from .connection.address import read_address, read_key
from .connection.endpoints import async_esphome_endpoint, async_open, endpoint_from, entry_data
from .const import CONF_NOISE_PSK, DEFAULT_PORT, DOMAIN
from .copies.replacement import async_replace_board
from .errors import error_key
from .flows.base import text_of_refusal
from .flows.markdown import escape
from .flows.options import PixelStripOptionsFlow
from .flows.uploads import JSON_FILE, async_take_upload
from .importing import async_starter
from .importing.starters import as_markdown
from .joined.definition import is_joined
from .version import too_old
from .wled.files import CONFIG
from .wled.starter import BOARDS

_DUMMY_KEY = base64.b64encode(b"a key that no board is given ...").decode()
_KEY = {
    vol.Optional(CONF_NOISE_PSK): selector.TextSelector(
        selector.TextSelectorConfig(type=selector.TextSelectorType.PASSWORD, autocomplete="off")
    )
}
_PORT = selector.NumberSelector(selector.NumberSelectorConfig(min=1, max=65535, mode=selector.NumberSelectorMode.BOX))
KEY_SCHEMA = vol.Schema(_KEY)
_PORT_AND_KEY = {vol.Required(CONF_PORT, default=DEFAULT_PORT): _PORT} | _KEY
ADDRESS_SCHEMA = vol.Schema({vol.Required(CONF_HOST): str} | _PORT_AND_KEY)
# Someone who comes from WLED has no board to name yet.
USER_SCHEMA = vol.Schema({vol.Optional(CONF_HOST, default=""): str} | _PORT_AND_KEY | {vol.Optional("from_wled"): bool})
_BOARD = selector.SelectSelectorConfig(
    options=[selector.SelectOptionDict(value=key, label=key.upper()) for key in BOARDS]
)
WLED_SCHEMA = vol.Schema({vol.Required("config"): JSON_FILE, vol.Optional("board"): selector.SelectSelector(_BOARD)})


class PixelStripConfigFlow(ConfigFlow, domain=DOMAIN):
    VERSION = 1
    MINOR_VERSION = 1

    _endpoint: Endpoint
    _name: str
    _mac: str

    def __init__(self) -> None:
        self._errors: dict[str, str] = {}

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> PixelStripOptionsFlow:
        return PixelStripOptionsFlow()

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        if versions := too_old():
            return self.async_abort(reason="home_assistant_too_old", description_placeholders=versions)
        if user_input and user_input.get("from_wled"):
            return await self.async_step_wled()
        if user_input is not None and self._read(user_input) and await self._async_probe():
            await self.async_set_unique_id(self._mac, raise_on_progress=False)
            self._abort_if_unique_id_configured(updates=entry_data(self._endpoint))
            return self._async_create()
        return self._async_form("user", USER_SCHEMA, user_input)

    async def async_step_wled(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ends with the YAML for the board, which is added once it runs that."""
        if user_input is None:
            return self.async_show_form(step_id="wled", data_schema=WLED_SCHEMA)
        try:
            upload = await async_take_upload(self.hass, user_input["config"], CONFIG)
            starter = await async_starter(self.hass, upload.text, user_input.get("board"))
        except HomeAssistantError as error:
            # Until it has an entry, the integration isn't set up, and its texts aren't loaded.
            await async_get_translations(self.hass, self.hass.config.language, "exceptions", [DOMAIN])
            return self.async_show_form(
                step_id="wled",
                data_schema=self.add_suggested_values_to_schema(WLED_SCHEMA, {"board": user_input.get("board")}),
                errors={"base": "wled_refused"},
                description_placeholders={"message": text_of_refusal(self.hass, error)},
            )
        return self.async_abort(reason="wled_starter", description_placeholders={"starter": as_markdown(starter)})

    async def async_step_import(self, joined: Mapping[str, Any]) -> ConfigFlowResult:
        """Makes the entry of a joined light, which `joined/edits.py` has checked."""
        return self.async_create_entry(title=joined["title"], data=joined["data"])

    async def async_step_zeroconf(self, discovery_info: ZeroconfServiceInfo) -> ConfigFlowResult:
        if versions := too_old():
            return self.async_abort(reason="home_assistant_too_old", description_placeholders=versions)
        if not (mac := discovery_info.properties.get("mac")):
            return self.async_abort(reason="no_mac")
        self._mac = format_mac(mac)
        self._name = discovery_info.properties.get("friendly_name") or discovery_info.name.partition(".")[0]
        self._endpoint = Endpoint(discovery_info.host, discovery_info.port or DEFAULT_PORT)
        entry = await self.async_set_unique_id(self._mac)
        # Anyone can announce anything, so a new address counts only if the old one fails and the board is there.
        if entry and entry.data and not (entry.state is ConfigEntryState.LOADED and entry.runtime_data.available):
            own = endpoint_from(entry.data)
            self._endpoint = replace(self._endpoint, noise_psk=own.noise_psk)
            if self._endpoint != own and not entry.disabled_by and await self._async_probe(self._mac):
                self._abort_if_unique_id_configured(
                    updates=entry_data(self._endpoint), reload_on_update=entry.state is not ConfigEntryState.LOADED
                )
        self._abort_if_unique_id_configured()
        self.context["title_placeholders"] = {"name": self._name}
        return await self.async_step_confirm()

    async def async_step_confirm(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        if user_input is not None:
            if await self._async_probe(self._mac):
                return self._async_create()
            if CONF_NOISE_PSK in self._errors:
                self._errors = {}
                return await self.async_step_key()
        self._set_confirm_only()
        return self._async_form("confirm")

    async def async_step_key(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        if user_input is not None and self._read(user_input) and await self._async_probe(self._mac):
            return self._async_create()
        return self._async_form("key", KEY_SCHEMA)

    async def async_step_reauth(self, entry_data: Mapping[str, Any]) -> ConfigFlowResult:
        entry = self._get_reauth_entry()
        if is_joined(entry):
            return self.async_abort(reason="joined")
        self._endpoint, self._name, self._mac = endpoint_from(entry_data), entry.title, str(entry.unique_id)
        return await self.async_step_reauth_confirm()

    async def async_step_reauth_confirm(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        entry = self._get_reauth_entry()
        self._endpoint = endpoint_from(entry.data)
        if user_input is not None and self._read(user_input) and await self._async_probe(self._mac):
            return self.async_update_reload_and_abort(entry, data_updates=entry_data(self._endpoint))
        return self._async_form("reauth_confirm", KEY_SCHEMA)

    async def async_step_reconfigure(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        entry = self._get_reconfigure_entry()
        if is_joined(entry):
            return self.async_abort(reason="joined")
        own = endpoint_from(entry.data)
        if user_input is not None and self._read(user_input) and await self._async_probe(stored_key=own.noise_psk):
            if self._mac == entry.unique_id:
                return self.async_update_reload_and_abort(entry, data_updates=entry_data(self._endpoint))
            await self.async_set_unique_id(self._mac, raise_on_progress=False)
            self._abort_if_unique_id_configured()
            return await self.async_step_replace()
        return self._async_form("reconfigure", ADDRESS_SCHEMA, user_input or {CONF_HOST: own.host, CONF_PORT: own.port})

    async def async_step_replace(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Another board answers at the new address. It can take the old one's place."""
        if user_input is None:
            return self._async_form("replace")
        self._abort_if_unique_id_configured()
        for flow in self._async_in_progress(match_context={"unique_id": self._mac}):
            self.hass.config_entries.flow.async_abort(flow["flow_id"])
        await async_replace_board(self.hass, self._get_reconfigure_entry(), self._mac, self._endpoint)
        return self.async_abort(reason="replaced")

    def _read(self, user_input: Mapping[str, Any]) -> bool:
        """Reads the key, and the address if the form has one. Returns whether they are valid."""
        self._errors = {}
        if CONF_HOST in user_input:
            if not float(user_input[CONF_PORT]).is_integer():
                self._errors[CONF_PORT] = "invalid_port"
                return False
            try:
                self._endpoint = Endpoint(*read_address(user_input[CONF_HOST], int(user_input[CONF_PORT])))
            except ValueError:
                self._errors[CONF_HOST] = "invalid_host"
                return False
        try:
            self._endpoint = replace(self._endpoint, noise_psk=read_key(user_input.get(CONF_NOISE_PSK, "")))
        except ValueError:
            self._errors[CONF_NOISE_PSK] = "invalid_key"
        return not self._errors

    async def _async_probe(self, mac: str | None = None, stored_key: str | None = None) -> bool:
        """Connects and reads the board's state, and keeps the address and key that worked."""
        client = Client(lambda: self._async_open(mac, stored_key))
        try:
            await client.connect()
        except PixelStripError as error:
            self._errors = {CONF_NOISE_PSK if isinstance(error, EncryptionError) else "base": error_key(error)}
            return False
        finally:
            await client.close()
        self._endpoint, self._name, self._mac = client.endpoint, client.identity.name, client.identity.mac
        return True

    async def _async_open(self, mac: str | None, stored_key: str | None) -> Link:
        """If the board needs a key and none was typed, tries those that Home Assistant has for it."""
        try:
            return await async_open(self.hass, self._endpoint, mac)
        except KeyRequiredError:
            known = async_esphome_endpoint(self.hass, mac or await self._async_announced_mac())
            for key in dict.fromkeys((stored_key, known.noise_psk if known else None)):
                if key:
                    try:
                        return await async_open(self.hass, replace(self._endpoint, noise_psk=key), mac)
                    except WrongKeyError:
                        continue
            raise

    async def _async_announced_mac(self) -> str | None:
        """An encrypted board sends its MAC before it checks the key, so a wrong key is enough to learn it."""
        try:
            link = await async_open(self.hass, replace(self._endpoint, noise_psk=_DUMMY_KEY))
        except WrongKeyError as error:
            return error.mac
        link.close()
        return link.identity.mac

    def _async_create(self) -> ConfigFlowResult:
        return self.async_create_entry(title=self._name, data=entry_data(self._endpoint))

    def _async_form(
        self, step_id: str, schema: vol.Schema | None = None, values: Mapping[str, Any] | None = None
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, values) if schema else None,
            errors=self._errors,
            description_placeholders={"board": escape(getattr(self, "_name", ""))},
        )
