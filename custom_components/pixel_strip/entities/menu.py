"""A light's effect list, and what a name means on it."""

from operator import attrgetter

from homeassistant.core import HomeAssistant

from ..client import (
    EFFECT_DRAFT,
    PROGRAMS,
    Light,
    MenuEntry,
    State,
    UnknownNameError,
    effect_name,
    fold,
    saved_names,
)
from ..client.names import EFFECT_OFF
from .other_names import async_find_menu_entry


def menu_of(offered: State) -> list[str]:
    """A user's name hides an effect that a later firmware gave the same one."""
    saved = saved_names(offered)
    effects = sorted(
        (each for each in offered.effects.values() if each.listed and not each.custom), key=attrgetter("label")
    )
    taken = set(map(fold, saved))
    return [EFFECT_OFF, *saved, *(effect.key for effect in effects if fold(effect.key) not in taken)]


def entry_named(hass: HomeAssistant, offered: State, light: Light, name: str) -> MenuEntry:
    """What a light reports during a trial may be asked for again. That entry is empty, and leaves the look as it is."""
    try:
        return async_find_menu_entry(hass, offered, name)
    except UnknownNameError:
        tried = offered.effects.get(light.effect)
        if (name == EFFECT_DRAFT and offered.has(PROGRAMS)) or (tried and tried.draft and name == effect_name(tried)):
            return MenuEntry()
        raise
