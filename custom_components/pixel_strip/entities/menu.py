"""A light's effect list, and what a name means on it."""

from operator import attrgetter

from ..client import (
    EFFECT_DRAFT,
    PROGRAMS,
    MenuEntry,
    State,
    UnknownNameError,
    effect_name,
    find_menu_entry,
    fold,
    saved_names,
)
from ..client.names import EFFECT_OFF


def menu_of(offered: State) -> list[str]:
    """A user's name hides an effect that a later firmware gave the same one."""
    saved = saved_names(offered)
    effects = sorted(
        (each for each in offered.effects.values() if each.listed and not each.custom), key=attrgetter("label")
    )
    taken = set(map(fold, saved))
    return [EFFECT_OFF, *saved, *(effect.key for effect in effects if fold(effect.key) not in taken)]


def entry_named(offered: State, name: str) -> MenuEntry:
    """What a light reports during a trial may be asked for again. That entry is empty, and leaves the look as it is."""
    try:
        return find_menu_entry(offered, name)
    except UnknownNameError:
        drafts = (effect_name(effect) for effect in offered.effects.values() if effect.draft)
        if offered.has(PROGRAMS) and name in (EFFECT_DRAFT, *drafts):
            return MenuEntry()
        raise
