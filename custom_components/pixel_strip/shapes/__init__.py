"""A light's shape, alike for strips, zones and joined lights of both kinds.

A function takes a light as its runtime and its id, and raises translated errors.
"""

from .reading import (
    async_full_shape,
    async_shape_to_restore,
    drawn_shape,
    fits,
    has_yaml_shape,
    length_of,
    pixels_of,
    shape_of,
    shape_version,
    takes_text,
)
from .setting import async_set_shape, check_shape, require_feature

__all__ = [
    "async_full_shape",
    "async_set_shape",
    "async_shape_to_restore",
    "check_shape",
    "drawn_shape",
    "fits",
    "has_yaml_shape",
    "length_of",
    "pixels_of",
    "require_feature",
    "shape_of",
    "shape_version",
    "takes_text",
]
