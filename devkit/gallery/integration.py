"""The labels in the integration's en.json and the icons in its icons.json. The rest of those files stays as it is."""

import json
from functools import reduce
from operator import getitem

from . import GalleryError
from .catalogue import Catalogue

# Keys that stand in the same lists without being in the catalogue. Their texts and icons are written by hand.
OTHER_EFFECT_KEYS = {"off", "zones", "stream", "text", "draft"}
OTHER_PALETTE_KEYS = {"default", "color", "own_colors"}

_EFFECTS = ("entity", "light", "light", "state_attributes", "effect", "state")
_PALETTES = ("entity", "select", "palette", "state")


def _merged(old: dict[str, str], wanted: dict[str, str], others: set[str]) -> dict[str, str]:
    """Old keys keep their order, and a new one follows the key that it follows in `wanted`."""
    keys = [key for key in old if key in wanted or key in others]
    place = 0
    for key in wanted:
        if key not in keys:
            keys.insert(place, key)
        place = keys.index(key) + 1
    values = old | wanted
    return {key: values[key] for key in keys}


def _with_object(text: str, path: tuple[str, ...], wanted: dict[str, str], others: set[str]) -> str:
    """The JSON text with the object at `path` brought up to date, and every byte outside it unchanged."""

    def as_text(mapping: dict[str, str]) -> str:
        return json.dumps(mapping, indent=2, ensure_ascii=False).replace("\n", "\n" + "  " * len(path))

    try:
        old = reduce(getitem, path, json.loads(text))
    except json.JSONDecodeError as error:
        raise GalleryError(f"it is not valid JSON: {error}") from None
    except KeyError:
        raise GalleryError(f"it has no {'.'.join(path)}") from None
    new = _merged(old, wanted, others)
    if new == old:
        return text
    if text.count(as_text(old)) != 1:
        raise GalleryError(f"{'.'.join(path)} must have one key a line, indented by two spaces a level")
    return text.replace(as_text(old), as_text(new))


def with_labels(text: str, catalogue: Catalogue) -> str:
    text = _with_object(text, _EFFECTS, {effect.key: effect.label for effect in catalogue.effects}, OTHER_EFFECT_KEYS)
    return _with_object(text, _PALETTES, dict(catalogue.palettes), OTHER_PALETTE_KEYS)


def with_icons(text: str, catalogue: Catalogue) -> str:
    return _with_object(text, _EFFECTS, {effect.key: effect.icon for effect in catalogue.effects}, OTHER_EFFECT_KEYS)
