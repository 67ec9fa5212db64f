"""Has a board's replicas follow their originals."""

from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from homeassistant.exceptions import HomeAssistantError

from ..client import PixelStripError, Playlist, RefusedError
from ..const import LOGGER
from .delivery import Delivery, SourceAwayError, async_put_playlist
from .items import Key, Kind, async_remove
from .ledger import Edit
from .shelf import Holding, Shelf

if TYPE_CHECKING:
    from .house import Library

type Failures = dict[Key, Exception]


async def async_keep_up(library: "Library", shelf: Shelf) -> None:
    """Runs in the background after a change. What fails here is tried again at its next use."""
    async with shelf.lock:
        shelf.upkeep = None
        for key, error in (await async_catch_up(library, shelf)).items():
            if shelf.connected:
                LOGGER.warning("%s keeps an older replica of the %s '%s': %s", shelf.title, key.kind, key.folded, error)
        shelf.ledger.keep_origins(shelf.id, shelf.state.palettes.values())
    # While the board is away, these still tell which presets it needs.
    with suppress(PixelStripError):
        for playlist in shelf.state.playlists.values():
            if not playlist.origin:
                await shelf.async_steps_of(playlist)


async def async_catch_up(library: "Library", shelf: Shelf) -> Failures:
    """Returns why any replica is still out of date. The caller holds the board's lock."""
    await _async_follow_edits(library, shelf)
    failures: Failures = {}
    while waiting := shelf.stale - failures.keys():
        key = min(waiting, key=lambda key: list(Kind).index(key.kind))
        shelf.stale.remove(key)
        try:
            await _async_refresh(library, shelf, key)
        except SourceAwayError:
            pass  # It is looked at again when that board is back.
        except (PixelStripError, HomeAssistantError) as error:
            failures[key] = error
            shelf.stale.add(key)
    # What was just brought up to date may have let go of a deleted preset or effect.
    await _async_follow_edits(library, shelf)
    return failures


async def _async_refresh(library: "Library", shelf: Shelf, key: Key) -> None:
    if (replica := shelf.holdings.get(key)) is None or not replica.is_replica:
        return
    if original := library.catalog.original_of(replica):
        if original.shelf.connected:
            delivery = Delivery(library, shelf)
            await delivery.async_add(original)
            await delivery.async_send()
        return
    # A board that took over from a removed one has the same item under another origin.
    heir = library.offer_for(shelf).view.offers.get(key)
    if heir and not heir.is_replica and library.entry_of(replica.origin) is None:
        delivery = Delivery(library, shelf)
        if replace(await delivery.async_add(heir), origin=replica.origin) == replica.item:
            await delivery.async_send()


async def _async_follow_edits(library: "Library", shelf: Shelf) -> None:
    for edit in shelf.ledger.edits_for(shelf.id):
        replica = shelf.holdings.get(edit.key)
        try:
            if replica and replica.origin == edit.origin:
                await _async_follow(replica, edit)
        except RefusedError as error:
            # A playlist or preset of the board's own keeps what it uses. A replica of one may yet let go.
            used_by = Key.named(Kind.PRESET, error.preset) if error.preset else Key.named(Kind.PLAYLIST, error.playlist)
            user = shelf.holdings.get(used_by)
            if replica and user and user.is_replica and not library.catalog.original_of(replica):
                continue
        except PixelStripError:
            return
        shelf.ledger.strike(shelf.id, edit)
        library.async_read(shelf)


async def _async_follow(replica: Holding, edit: Edit) -> None:
    shelf, item = replica.shelf, replica.item
    if edit.to is None or _is_taken(replica, edit.to):
        await async_remove(shelf.client, item)
    elif isinstance(item, Playlist):
        await async_put_playlist(shelf, replace(item, name=edit.to), await shelf.async_steps_of(item), item.name)
    else:
        await shelf.client.rename_preset(replica.name, edit.to)


def _is_taken(replica: Holding, name: str) -> bool:
    key = Key.named(replica.key.kind, name)
    return key != replica.key and not replica.shelf.holdings.keys().isdisjoint(key.namesakes)
