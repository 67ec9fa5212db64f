"""Finds the mistakes in a row of the table that would otherwise show late, or not at all."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from .tables import setting_types as types

_NAME = r"[a-z][a-z0-9_]*"
_LARGEST = {f"uint{bits}_t": 2**bits - 1 for bits in (8, 16, 32)}
# What a `configure` request and a record's `setting` line have beside the settings.
_OTHER_FIELDS = ("id", "epoch", "since", "strip", "reset", "yaml", "rev")


def _mistakes_of(row: types.Row) -> Iterator[str]:
    options = row.options if isinstance(row, types.Choice) else ()
    for name in (row.field, row.key, *(row.yaml.split(".", 1) if row.yaml else ()), *options):
        if not re.fullmatch(_NAME, name):
            yield f"'{name}' must be made of a-z, 0-9 and _, and start with a letter"
    if row.field in _OTHER_FIELDS:
        yield "the protocol already has a field of that name"
    if isinstance(row, types.Choice) and row.default not in row.options:
        yield f"the default '{row.default}' is not one of its options"
    if isinstance(row, types.Number):
        if not 0 <= row.least <= row.default <= row.most:
            yield "it must have 0 <= least <= default <= most"
        if row.cpp_type not in _LARGEST:
            yield f"cpp_type must be one of {', '.join(_LARGEST)}"
        elif row.most > _LARGEST[row.cpp_type]:
            yield f"{row.most} doesn't fit in a {row.cpp_type}"


def mistakes(rows: Sequence[types.Row]) -> Iterator[str]:
    for row in rows:
        yield from (f"the setting {row.field}: {mistake}" for mistake in _mistakes_of(row))
    for column in ("field", "yaml", "key"):
        counts = Counter(getattr(row, column) for row in rows)
        yield from (f"{count} settings have {column}='{name}'" for name, count in counts.items() if name and count > 1)
