"""The files of one import, read."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from homeassistant.core import HomeAssistant

from ..errors import refusal
from ..wled.ledmap import LedMap, read_ledmap
from ..wled.notes import WledFileError
from ..wled.palettes import Stop, read_palettes
from ..wled.presets import Playlist, Preset, read_presets


@dataclass(frozen=True)
class Files:
    entries: Sequence[Preset | Playlist]
    palettes: Mapping[int, tuple[Stop, ...]]
    ledmap: LedMap | None


@contextmanager
def translating_file_errors() -> Iterator[None]:
    try:
        yield
    except WledFileError as error:
        raise refusal(error.key, **error.values) from error


async def async_read_files(
    hass: HomeAssistant, presets: str | None, palettes: Sequence[tuple[str, str]], ledmap: str | None
) -> Files:
    """Takes their texts, and each palette's with its file's name."""

    def read() -> Files:
        return Files(
            () if presets is None else read_presets(presets),
            read_palettes(palettes),
            None if ledmap is None else read_ledmap(ledmap),
        )

    with translating_file_errors():
        return await hass.async_add_executor_job(read)
