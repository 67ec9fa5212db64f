"""Words an error as a spoken answer."""

from collections.abc import Iterable
from contextlib import suppress
from difflib import get_close_matches

from homeassistant.exceptions import HomeAssistantError, Unauthorized

from ..client import fold
from ..const import DOMAIN
from .language import Language

_ENDS = tuple(".?!\N{IDEOGRAPHIC FULL STOP}\N{FULLWIDTH QUESTION MARK}\N{FULLWIDTH EXCLAMATION MARK}")


def _translated(error: HomeAssistantError, language: Language, translated_names: Iterable[str]) -> str:
    key, placeholders = error.translation_key or "", dict(error.translation_placeholders or {})
    either = {**language.palettes, **language.effects}
    kinds = {"unknown_effect": language.effects, "unknown_palette": language.palettes}
    if names := either if key == "perhaps_away_or_misspelt" else kinds.get(key):
        # The error's own suggestion knows only English names and the user's.
        nearest = placeholders["nearest"]
        choices = {fold(name): name for name in translated_names} | {fold(nearest): names.get(nearest, nearest)}
        placeholders["nearest"] = choices[get_close_matches(fold(placeholders["name"]), choices, n=1, cutoff=0)[0]]
    return language.errors[key].format_map(placeholders)


def explain(error: HomeAssistantError, language: Language, translated_names: Iterable[str] = ()) -> str:
    """`translated_names` are what an unknown name may have been meant for."""
    if isinstance(error, Unauthorized):
        return language.say("not_allowed")
    text = str(error)
    if error.translation_domain == DOMAIN:
        with suppress(KeyError):  # The language lacks the text, so it stays English.
            text = _translated(error, language, translated_names)
    return text if text.endswith(_ENDS) else language.say("sentence", text=text)
