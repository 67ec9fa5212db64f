"""What a preset or playlist needs of its board's other items."""

from typing import TYPE_CHECKING

from ..client import Playlist, Preset
from .bodies import effects_in, palettes_in
from .items import Key, Kind
from .shelf import Holding

if TYPE_CHECKING:
    from .house import Library


async def async_needs_of(library: "Library", holding: Holding) -> set[Key]:
    """Only what it names itself. The board is asked for steps and bodies that haven't been read before."""
    shelf, item = holding.shelf, holding.item
    keys: list[Key | None] = []
    if isinstance(item, Playlist):
        for entry, _ in await shelf.async_steps_of(item):
            keys.append(Key.named(Kind.PRESET, entry.preset) if entry.preset else shelf.effect_key(entry.effect or ""))
    elif isinstance(item, Preset):
        body = await library.bodies.async_get(shelf, item.blob)
        keys += map(shelf.palette_key, {item.palette, *palettes_in(body)})
        keys += map(shelf.effect_key, {item.effect, *effects_in(body)})
    return set(filter(None, keys))
