"""Finds effects and palettes by other names than the board's: their translations, and then WLED's."""

from collections.abc import Callable, Container, Mapping

from homeassistant.core import HomeAssistant, callback

from ..client import MenuEntry, State, UnknownNameError, find_menu_entry, find_palette
from ..client.folding import closest
from ..client.names import nearest
from ..const import DOMAIN
from ..loaded_texts import async_loaded_texts
from ..wled.names import find_wled_effect, find_wled_palette, first_known


def _translated(hass: HomeAssistant, path: str) -> dict[str, str]:
    prefix = f"component.{DOMAIN}.entity.{path}.state."
    texts = async_loaded_texts(hass, "entity")
    return {key.removeprefix(prefix): text for key, text in texts.items() if key.startswith(prefix)}


@callback
def async_translated_effects(hass: HomeAssistant) -> dict[str, str]:
    """The name of each key in Home Assistant's language."""
    return _translated(hass, "light.light.state_attributes.effect")


@callback
def async_translated_palettes(hass: HomeAssistant) -> dict[str, str]:
    return _translated(hass, "select.palette")


def _other(
    name: str,
    error: UnknownNameError,
    known: Container[str],
    translated: Mapping[str, str],
    in_wled: Callable[[str, Container[str]], str | None],
) -> str:
    """Raises the error if there is none, with a translation as its suggestion where that is nearer."""
    keys = {text: key for key, text in translated.items()}
    if key := first_known((keys[text] for text in closest(name, keys)), known) or in_wled(name, known):
        return key
    if error.nearest:
        error.nearest = nearest(name, [error.nearest, *(text for text in keys if keys[text] in known)])
    raise error


@callback
def async_find_menu_entry(hass: HomeAssistant, state: State, name: str) -> MenuEntry:
    """Another name only counts where the board's own find nothing, so it never keeps a preset from having it."""
    try:
        return find_menu_entry(state, name)
    except UnknownNameError as error:
        return MenuEntry(effect=_other(name, error, state.effects, async_translated_effects(hass), find_wled_effect))


@callback
def async_find_palette(hass: HomeAssistant, state: State, name: str) -> str:
    try:
        return find_palette(state, name)
    except UnknownNameError as error:
        return _other(name, error, state.palettes, async_translated_palettes(hass), find_wled_palette)
