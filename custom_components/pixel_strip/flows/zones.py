"""Adds, changes and removes a strip's zones."""

from typing import Any

import voluptuous as vol
from homeassistant.const import CONF_NAME, Platform
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector

from ..client import Zone, is_too_long, is_zone_name_taken, new_zone_id
from ..const import DOMAIN
from .base import BoardSteps, Input, Result, number_box, number_errors, pick_one
from .markdown import escape

LAYOUT = selector.SelectSelector(
    selector.SelectSelectorConfig(options=["plain", "reversed", "mirrored"], translation_key="layout")
)


class ZoneSteps(BoardSteps):
    _zone_id: str | None = None  # Of the zone in the form; None for a new one.

    def _entries_of(self, zone: str) -> tuple[dr.DeviceEntry | None, er.RegistryEntry | None]:
        """A zone's device and its light."""
        entities = er.async_get(self.hass)
        entity_id = entities.async_get_entity_id(Platform.LIGHT, DOMAIN, f"{self.runtime.mac}-{zone}-light")
        light = entities.async_get(entity_id) if entity_id else None
        device = dr.async_get(self.hass).async_get(light.device_id) if light and light.device_id else None
        return device if isinstance(device, dr.DeviceEntry) else None, light

    def _name_of(self, zone: Zone) -> str:
        """As its light is called, which may have been renamed in Home Assistant."""
        device, light = self._entries_of(zone.id)
        return (light and light.name) or (device and device.name_by_user) or zone.name

    def _zones(self, reaching: int = 0) -> dict[str, str]:
        zones = [zone for zone in self.state.zones_of(self.strip.id) if zone.last >= reaching]
        return {zone.id: f"{self._name_of(zone)} ({zone.first}-{zone.last})" for zone in zones}

    def zones_past(self, pixels: int) -> str:
        """A list in Markdown of the zones that don't fit on so many pixels."""
        return "".join(f"\n- {escape(zone)}" for zone in self._zones(reaching=pixels).values())

    async def cut_zones(self) -> str:
        """A warning, if the strip is too short for any."""
        zones = self.zones_past(self.strip.pixels)
        return await self.paragraph("cut_zones", zones=zones) if zones else ""

    async def async_step_zones(self, user_input: Input = None) -> Result:
        zones = self._zones()
        options = ["zone_add", *(["zone_pick", "zone_remove"] if zones else []), "strip_menu", "done"]
        return self.menu("zones", options, zones=self.zones_past(0), cut=await self.cut_zones())

    async def async_step_zone_add(self, user_input: Input = None) -> Result:
        self._zone_id = None
        return await self.async_step_zone()

    async def async_step_zone_pick(self, user_input: Input = None) -> Result:
        if user_input is None:
            return self.form("zone_pick", {vol.Required("zone"): pick_one(self._zones())})
        self._zone_id = user_input["zone"]
        return await self.async_step_zone()

    async def async_step_zone(self, user_input: Input = None) -> Result:
        if self._zone_id and self._zone_id not in self.state.zones:
            raise AbortFlow("gone")
        errors = self._zone_errors(user_input) if user_input else {}
        if user_input is None and not self._zone_id and len(self.state.zones) >= self.state.board.max_zones:
            errors["base"] = "zones_full"
        if user_input and not errors and await self.attempt(self._async_save_zone(user_input)):
            return await self.async_step_zones()
        last = self.strip.pixels - 1
        # Up to the most that the strip can have, so that a zone past a shortened strip's end can still be opened.
        pixel = number_box(0, self.strip.max_pixels)
        fields = {
            vol.Required(CONF_NAME): str,
            vol.Required("from"): pixel,
            vol.Required("to"): pixel,
            vol.Required("layout", default="plain"): LAYOUT,
        }
        # "nan" can't be sent back to the browser.
        values = {key: value for key, value in (user_input or {}).items() if errors.get(key) != "not_a_number"}
        values, board = self._zone_values() | values, self.state.board
        return self.form("zone", fields, values, errors, last=last, max_name=board.max_name, most=board.max_zones)

    def _zone_values(self) -> dict[str, Any]:
        if self._zone_id:
            zone = self.state.zones[self._zone_id]
            return {CONF_NAME: self._name_of(zone), "from": zone.first, "to": zone.last, "layout": zone.layout}
        free = max((zone.last + 1 for zone in self.state.zones_of(self.strip.id)), default=0)
        return {"from": free if free < self.strip.pixels else 0, "to": self.strip.pixels - 1}

    def _edits(self, values: dict[str, Any]) -> tuple[str | None, bool]:
        """The name if it is a new one, and whether the range is. A zone that is cut off can still be renamed."""
        name, zone = values[CONF_NAME].strip(), self.state.zones.get(self._zone_id or "")
        if zone is None:
            return name, True
        return None if name == self._name_of(zone) else name, (values["from"], values["to"]) != (zone.first, zone.last)

    def _zone_errors(self, values: dict[str, Any]) -> dict[str, str]:
        name, moved = self._edits(values)
        faults = {
            (CONF_NAME, "no_name"): name == "",
            (CONF_NAME, "long_name"): name and is_too_long(self.state, name),
            (CONF_NAME, "name_taken"): name and is_zone_name_taken(self.state, self._zone_id, name),
            ("to", "backwards"): values["to"] < values["from"],
            ("to", "past_end"): moved and values["to"] >= self.strip.pixels,
        }
        return dict(error for error, found in faults.items() if found) | number_errors(values, "from", "to")

    async def _async_save_zone(self, values: dict[str, Any]) -> None:
        name, moved = self._edits(values)
        zone = self._zone_id or new_zone_id(self.state, name or "")
        before = self.state.zones.get(zone)
        await self.client.save_zone(
            zone,
            strip=self.strip.id,
            name=name,
            first=int(values["from"]) if moved else None,
            last=int(values["to"]) if moved else None,
            layout=values["layout"],
        )
        if name and before:
            # A name that was given in Home Assistant would go on hiding this one.
            device, light = self._entries_of(zone)
            if device and device.name_by_user:
                dr.async_get(self.hass).async_update_device(device.id, name_by_user=None)
            if light and light.name and name != before.name:
                er.async_get(self.hass).async_update_entity(light.entity_id, name=None)

    async def async_step_zone_remove(self, user_input: Input = None) -> Result:
        if user_input is not None and await self.attempt(self.client.remove_zone(user_input["zone"])):
            return await self.async_step_zones()
        return self.form("zone_remove", {vol.Required("zone"): pick_one(self._zones())}, user_input)
