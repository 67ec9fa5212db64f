"""What there is to say about a file, as keys of the translations with their placeholders."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Note:
    """Its text is in the translations' `common`."""

    key: str
    values: Mapping[str, str | int] = field(default_factory=dict)


class WledFileError(Exception):
    """The file can't be used at all. Its text is in the translations' `exceptions`."""

    def __init__(self, key: str, **values: str | int) -> None:
        super().__init__(key, values)
        self.key = key
        self.values = values
