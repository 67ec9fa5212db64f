"""Hands items over to a board, with all that they need. Everything is read and checked before anything is written."""

from collections.abc import Awaitable, Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from homeassistant.exceptions import HomeAssistantError

from ..client import (
    AUTO_DIRECTION,
    LIBRARY,
    SHAPES,
    Effect,
    MenuEntry,
    Palette,
    Playlist,
    Preset,
    RefusedError,
    Step,
    UnreachableError,
    blob_name,
    new_palette_key,
)
from ..client.names import EFFECT_OFF, OWN_PREFIX
from ..client.steps import write_steps
from ..const import DOMAIN
from ..errors import refusal
from .bodies import effects_in, palettes_in, with_effects, with_palettes
from .items import Item, Key, Kind, id_of
from .room import Room
from .shelf import Holding, Shelf

if TYPE_CHECKING:
    from .house import Library

# How many times a board that is short of flash or RAM drops a replica and tries again.
MAX_DROPS = 8


class SourceAwayError(HomeAssistantError):
    """The board that has an item can't be reached."""

    def __init__(self, name: str, board: str) -> None:
        placeholders = {"name": name, "board": board}
        super().__init__(
            translation_domain=DOMAIN, translation_key="library_board_away", translation_placeholders=placeholders
        )


def too_old_for(shelf: Shelf, name: str) -> HomeAssistantError:
    return refusal("library_firmware_too_old", name=name, board=shelf.title, version=shelf.state.board.version)


def reachable(library: "Library", holding: Holding) -> Holding:
    """The original, or while its board is away a replica of it."""
    original = library.catalog.original_of(holding)
    if original and original.shelf.connected:
        return original
    if holding.shelf.connected:
        return holding
    for other in library.catalog.family(holding.key, holding.origin):
        if other.shelf.connected:
            return other
    raise SourceAwayError(holding.name, holding.shelf.title)


class _Write(NamedTuple):
    item: Item  # As the board will hold it.
    send: Callable[[], Awaitable[None]]


class Delivery:
    """For one board, whose lock the caller holds."""

    def __init__(self, library: "Library", shelf: Shelf, keep: Iterable[Key] = ()) -> None:
        self._library = library
        self._shelf = shelf
        self._offer = library.offer_for(shelf)
        self._abilities = self._offer.view.abilities
        self._writes: dict[Key, _Write] = {}  # Each after those that it needs.
        self._needed = set(keep)

    async def async_need(self, source: Holding) -> str:
        """Adds an item unless the board has one of that name. Returns what requests to the board call it."""
        self._needed.add(source.key)
        if have := self._writes.get(source.key) or self._shelf.holdings.get(source.key):
            return id_of(have.item)
        return id_of(await self.async_add(source))

    async def async_add(self, source: Holding) -> Item:
        """Adds an item in place of any of that name. Returns it as the board will hold it."""
        source = reachable(self._library, source)
        self._needed.add(source.key)
        self._check(source)
        try:
            match source.item:
                case Palette() as palette:
                    write = self._palette(palette)
                case Effect() as effect:
                    write = await self._async_effect(source.shelf, effect)
                case Preset() as preset:
                    write = await self._async_preset(source.shelf, preset)
                case playlist:
                    write = await self._async_playlist(source.shelf, playlist)
        except UnreachableError as error:
            raise SourceAwayError(source.name, source.shelf.title) from error
        held = self._shelf.holdings.get(source.key)
        if not held or held.item != write.item:
            self._writes[source.key] = write
        return write.item

    async def async_send(self, *, room_for: Iterable[Item] = ()) -> None:
        """`room_for` is what the caller saves next."""
        room = Room(self._library, self._shelf, self._needed)
        await room.async_make([*(write.item for write in self._writes.values()), *room_for])
        for write in self._writes.values():
            await self._async_write(write, room)

    async def _async_write(self, write: _Write, room: Room) -> None:
        for _ in range(MAX_DROPS):
            try:
                return await write.send()
            except RefusedError as error:
                if error.code not in ("no_flash", "no_memory") or not await room.async_drop_any():
                    raise
        return await write.send()

    def _check(self, source: Holding) -> None:
        if not self._abilities.can_take(source):
            raise too_old_for(self._shelf, source.name)
        if source.key.kind is not Kind.PALETTE and source.key not in self._shelf.holdings:
            taken = {*self._shelf.holdings, *self._writes} - {source.key}
            # Another client may have given another effect the same key.
            has_key = isinstance(source.item, Effect) and source.item.key in self._shelf.state.effects
            if has_key or not taken.isdisjoint(source.key.namesakes) or self._abilities.is_built_in(source):
                raise refusal("library_name_clash", name=source.name, board=self._shelf.title)

    def _mark(self, item: Item) -> int:
        """A replica that returns to the board it came from, after that was wiped, is the original again."""
        return 0 if item.origin == self._shelf.origin else item.origin

    def _palette(self, source: Palette) -> _Write:
        key, offered = Key.of(source), self._offer.state
        planned = {write.item.key: write.item for write in self._writes.values() if isinstance(write.item, Palette)}
        palettes = {**offered.palettes, **planned}
        same = (palette.key for palette in palettes.values() if palette.custom and Key.of(palette) == key)
        palette = replace(
            source, key=next(same, "") or new_palette_key(replace(offered, palettes=palettes), source.label)
        )
        return _Write(palette, partial(self._async_save_palette, palette))

    async def _async_save_palette(self, palette: Palette) -> None:
        shelf = self._shelf
        if not shelf.state.has(LIBRARY):
            shelf.ledger.note_origin(shelf.id, palette)
        await shelf.client.save_palette(
            palette.key,
            palette.label,
            palette.colors,
            positions=palette.positions,
            hard=palette.hard,
            origin=self._mark(palette),
        )

    async def _async_effect(self, source: Shelf, effect: Effect) -> _Write:
        if (held := self._shelf.holdings.get(Key.of(effect))) and isinstance(held.item, Effect):
            # The other fields follow from the blob, though another firmware may count other costs.
            same = held.item if held.item.blob == effect.blob else effect
            effect = replace(same, key=held.item.key, label=effect.label, origin=effect.origin)
        is_there = held is not None and held.item == effect
        blob = b"" if is_there else await self._library.bodies.async_get(source, effect.blob)
        save = partial(self._shelf.client.save_effect, effect.key, effect.label, blob, origin=self._mark(effect))
        return _Write(effect, save)

    async def _async_need_effect(self, source: Shelf, key: str, user: str) -> str:
        """For a preset or playlist called `user`. Returns what requests to the board call the effect."""
        if own := source.effect_key(key):
            if not self._abilities.can_take(source.holdings[own]):
                raise too_old_for(self._shelf, user)
            return await self.async_need(source.holdings[own])
        if key in self._abilities.effects:
            return key
        if key.startswith(OWN_PREFIX):
            return EFFECT_OFF  # It was deleted, or had no room.
        raise too_old_for(self._shelf, user)

    async def _async_preset(self, source: Shelf, preset: Preset) -> _Write:
        body = await self._library.bodies.async_get(source, preset.blob)
        used = sorted({preset.effect, *effects_in(body)})
        effects = {key: await self._async_need_effect(source, key, preset.name) for key in used}
        keys = {}
        for key in sorted({preset.palette, *palettes_in(body)}):
            if custom := source.palette_key(key):
                keys[key] = await self.async_need(source.holdings[custom])
            elif key in self._abilities.palettes:
                keys[key] = key
            elif key in source.state.palettes:
                raise too_old_for(self._shelf, preset.name)
            else:
                keys[key] = "default"  # It was deleted, and another may have its key here.
        body = with_effects(with_palettes(body, keys), effects)
        preset = replace(
            preset, effect=effects[preset.effect], palette=keys[preset.palette], blob=blob_name(body) if body else ""
        )
        if SHAPES not in self._abilities.features:
            preset = replace(preset, direction=AUTO_DIRECTION)  # Its lights are lines, on which that does nothing.
        return _Write(preset, partial(self._async_put_preset, preset, body))

    async def _async_put_preset(self, preset: Preset, body: bytes) -> None:
        held = self._shelf.holdings.get(Key.of(preset))
        if held and held.name != preset.name:
            await self._shelf.client.rename_preset(held.name, preset.name)
        await self._shelf.client.put_preset(replace(preset, origin=self._mark(preset)), body)

    async def _async_playlist(self, source: Shelf, playlist: Playlist) -> _Write:
        steps = []
        for entry, duration_ms in await source.async_steps_of(playlist):
            if entry.preset is None:
                entry = MenuEntry(effect=await self._async_need_effect(source, entry.effect or "", playlist.name))
            elif preset := source.holdings.get(Key.named(Kind.PRESET, entry.preset)):
                entry = MenuEntry(preset=await self.async_need(preset))
            else:
                raise refusal("preset_gone", name=entry.preset)
            steps.append(Step(entry, duration_ms))
        blob = blob_name(write_steps(steps))
        held = self._shelf.holdings.get(Key.of(playlist))
        # A board that renames a preset writes the steps anew, and may spell them otherwise.
        if held and isinstance(held.item, Playlist) and held.item.blob != blob:
            blob = held.item.blob if await self._shelf.async_steps_of(held.item) == tuple(steps) else blob
        playlist = replace(playlist, blob=blob)
        was = held.name if held and held.name != playlist.name else None
        marked = replace(playlist, origin=self._mark(playlist))
        return _Write(playlist, partial(async_put_playlist, self._shelf, marked, steps, was))


async def async_put_playlist(shelf: Shelf, playlist: Playlist, steps: Iterable[Step], was: str | None) -> None:
    await shelf.client.save_playlist(
        playlist.name,
        steps,
        shuffle=playlist.shuffle,
        end=playlist.end,
        transition_ms=playlist.transition_ms,
        was=was,
        origin=playlist.origin,
    )
