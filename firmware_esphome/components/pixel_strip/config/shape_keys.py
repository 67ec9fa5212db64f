"""The YAML key `shape`."""

from collections.abc import Mapping
from typing import Any

import esphome.config_validation as cv
from esphome.const import CONF_TYPE

from ..protocol.point_text import points_in, read_points
from ..protocol.shape_input import KEYS, ShapeError, read_shape
from ..values import spelling
from ..values.folding import fold

_POINTS = "points"


def _as_written(value: object) -> object:
    """A map's points stay as they are: looking each number up in its file would take long."""
    if isinstance(value, list):
        return [item if isinstance(item, list | dict) else spelling.as_written(item) for item in value]
    return spelling.as_written(value)


def shape(value: object) -> dict[str, Any]:
    """Validate a shape, and return it with all its type's keys in their clean form."""
    typed = {key: _as_written(each) for key, each in value.items()} if isinstance(value, Mapping) else {}
    try:
        found = read_shape(typed or value)
    except ShapeError as error:
        raise cv.Invalid(str(error), [key for key in typed if fold(str(key)) == fold(error.key)][:1]) from None
    clean = {CONF_TYPE: found.type} | {key: getattr(found, key) for key in KEYS[found.type]}
    if found.lengths:
        clean["lengths"] = list(found.lengths)
    if found.points:
        given = next(each for key, each in typed.items() if spelling.squash(str(key)) == _POINTS and each)
        clean[_POINTS] = [list(point) for point in (read_points(given) if isinstance(given, str) else points_in(given))]
    return clean
