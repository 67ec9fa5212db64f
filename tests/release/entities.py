"""The entities that a release made for an entry."""

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.pixel_strip.const import DOMAIN

# Estimates and counts, which depend on the moment.
_MEASURED = ("sensor.", "binary_sensor.")


def renamed(entity_id):
    """An id of the user's own, so that an entity that was made anew can't pass for the old one."""
    return entity_id.replace(".", ".my_")


class OldEntities:
    """Registers them, which must come before the entry is set up."""

    def __init__(self, hass, entry, recorded):
        self._hass, self._recorded = hass, recorded
        devices = dr.async_get(hass)
        self._device_ids = {
            name: devices.async_get_or_create(config_entry_id=entry.entry_id, identifiers={(DOMAIN, name)}).id
            for name in {entity["device"] for entity in recorded.values()}
        }
        for entity_id, entity in recorded.items():
            domain, _, name = renamed(entity_id).partition(".")
            er.async_get(hass).async_get_or_create(
                domain, DOMAIN, entity["unique_id"], config_entry=entry, suggested_object_id=name
            )

    def check(self):
        registry = er.async_get(self._hass)
        for entity_id, then in self._recorded.items():
            now = self._hass.states.get(renamed(entity_id))
            assert now, entity_id
            assert now.state != "unavailable" or then["state"] == "unavailable", entity_id
            assert registry.async_get(now.entity_id).device_id == self._device_ids[then["device"]], entity_id
            assert now.attributes.get("unit_of_measurement") == then["unit"], entity_id
            assert now.attributes.keys() >= set(then["attributes"]), entity_id
            assert set(now.attributes.get("options", ())) >= set(then["options"]), entity_id
            if then["state"] is not None and not entity_id.startswith(_MEASURED):
                assert now.state == then["state"], entity_id
