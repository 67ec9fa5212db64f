"""The shape of a joined light that was made in Home Assistant, as its config entry holds it."""

import base64
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple, Self

from homeassistant.config_entries import ConfigEntry

from ..client import LINE, LightShape, Shape, blob_name
from ..const import LOGGER
from .definition import LIGHT_ID

# Optional, in an entry's data. It has the protocol's fields, and a map's blob in base64 as `points`.
CONF_SHAPE = "shape"


class StoredShape(NamedTuple):
    full: Shape
    item: LightShape  # As a board would report it.

    @classmethod
    def of(cls, shape: Shape) -> Self:
        blob = blob_name(shape.points) if shape.points else ""
        return cls(shape, LightShape(LIGHT_ID, replace(shape, points=b""), blob, changed=True))


def read_stored_shape(entry: ConfigEntry) -> StoredShape | None:
    """One that can't be read, as after going back to an older integration, stays in the entry."""
    if (stored := entry.data.get(CONF_SHAPE)) is None:
        return None
    try:
        return StoredShape.of(Shape.from_fields(stored, base64.b64decode(stored.get("points", ""), validate=True)))
    except (AttributeError, KeyError, TypeError, ValueError):
        LOGGER.warning("The shape of %s can't be read, so it is drawn as a line", entry.title)
        return None


def with_shape(data: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
    others = {key: value for key, value in data.items() if key != CONF_SHAPE}
    points = {"points": base64.b64encode(shape.points).decode()} if shape.points else {}
    return others if shape == LINE else others | {CONF_SHAPE: shape.fields() | points}


def shape_data(entry: ConfigEntry) -> dict[str, Any]:
    """What an edit of the entry's parts must keep."""
    return {CONF_SHAPE: entry.data[CONF_SHAPE]} if CONF_SHAPE in entry.data else {}
