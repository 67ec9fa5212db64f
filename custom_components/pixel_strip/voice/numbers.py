"""Numbers in words, by Unicode's rules for each language. They are read from files, so stay outside the event loop."""

from functools import cache

from hassil.numbers import get_rbnf_engine

from ..client import fold
from .language import Language
from .spellings import Habits, typings

KELVINS = range(1000, 10_000, 100)


def number_words(language: Language, number: int) -> list[str]:
    """The usual way first."""
    own: list[str] = language.data["numbers"].get(str(number), [])
    try:
        spelled = get_rbnf_engine(language.code).format_number(number)
    except ValueError:  # There are no rules for the language.
        return own
    return [*own, spelled.text, *spelled.text_by_ruleset.values()]


@cache
def percentages(language: Language, habits: Habits) -> dict[str, int]:
    """0 to 100, by the `fold` of their digits and words."""
    return {
        fold(text): number
        for number in range(101)
        for words in (str(number), *number_words(language, number))
        for text in typings(words, habits)
    }
