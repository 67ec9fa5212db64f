"""The YAML key `gaps`."""

from collections.abc import Iterable, Mapping

import esphome.config_validation as cv
from esphome.const import CONF_FROM, CONF_TO

from ..protocol.gaps import Gap, UnreadableGapError, merged, read_typed
from ..protocol.limits import MAX_GAPS, MAX_PIXELS
from ..values import spelling

_pixel_index = spelling.whole(0, MAX_PIXELS - 1)
_GAP_SCHEMA = cv.Schema({cv.Required(CONF_FROM): _pixel_index, cv.Required(CONF_TO): _pixel_index})


def gaps_of(entries: Iterable[Mapping[str, int]]) -> list[Gap]:
    """Return validated entries as the board keeps them."""
    return merged((entry[CONF_FROM], entry[CONF_TO]) for entry in entries)


def _spelled_out(value: object) -> list[object]:
    if isinstance(value, dict):
        return [value]
    try:
        return [{CONF_FROM: first, CONF_TO: last} for first, last in read_typed(str(spelling.as_written(value)))]
    except UnreadableGapError as error:
        raise cv.Invalid(f"'{error}' is not a gap. Write one as {{from: 20, to: 29}}") from None


def _entries(value: object) -> list[dict[str, int]]:
    entries = [dict(_GAP_SCHEMA(entry)) for entry in _spelled_out(value)]
    for entry in entries:
        if entry[CONF_FROM] > entry[CONF_TO]:
            raise cv.Invalid(f"from ({entry[CONF_FROM]}) is after to ({entry[CONF_TO]})")
    return entries


def gaps(value: object) -> list[dict[str, int]]:
    """Validate a list whose items are each `{from: 20, to: 29}`, or text such as `20-29`."""
    entries = [entry for listed in cv.ensure_list(_entries)(value) for entry in listed]
    if (count := len(gaps_of(entries))) > MAX_GAPS:
        raise cv.Invalid(f"A strip holds {MAX_GAPS} gaps, and this one has {count}")
    return entries
