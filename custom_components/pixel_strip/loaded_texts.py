"""The integration's texts in Home Assistant's language, for code that can't wait for them."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.translation import async_get_cached_translations

from .const import DOMAIN


@callback
def async_loaded_texts(hass: HomeAssistant, category: str) -> dict[str, str]:
    # Just after the language is changed, only English is loaded.
    return async_get_cached_translations(hass, hass.config.language, category, DOMAIN) or (
        async_get_cached_translations(hass, "en", category, DOMAIN)
    )
