"""A starter YAML for a cfg.json, with what there is to say about it."""

from typing import NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.loader import async_get_integration

from ..const import DOMAIN
from ..wled.files import CONFIG, documents_in
from ..wled.starter import Starter, starter_for
from .files import translating_file_errors
from .report import async_words


class WordedStarter(NamedTuple):
    yaml: str
    notes: list[str]


async def async_starter(hass: HomeAssistant, config: str, board: str | None) -> WordedStarter:
    """Without a `board`, it is guessed from the pins."""
    own = await async_get_integration(hass, DOMAIN)

    def make() -> Starter:
        document = documents_in(config, CONFIG)[0]
        return starter_for(document, board=board, version=str(own.version), source_url=own.documentation or "")

    with translating_file_errors():
        starter = await hass.async_add_executor_job(make)
    return WordedStarter(starter.yaml, list(map(await async_words(hass), starter.notes)))


def as_markdown(starter: WordedStarter) -> str:
    """Neither part has any text from the file."""
    return "".join(f"- {note}\n" for note in starter.notes) + f"\n```yaml\n{starter.yaml}```"
