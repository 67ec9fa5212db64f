"""Reads and saves the house's playlists."""

from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, cast

from homeassistant.exceptions import HomeAssistantError

from ..client import PLAYLISTS, MenuEntry, PixelStripError, Playlist, Step
from ..client.protocol import limits
from ..errors import refusal, translate_errors
from .delivery import Delivery, async_put_playlist, reachable, too_old_for
from .edits import async_catch_all_up, async_pass_on, check_new_name, find_holding, original_to_edit
from .house import Library
from .items import Key, Kind
from .shelf import Holding, Shelf
from .step_checks import check_step_count, check_step_duration, check_step_entry
from .upkeep import async_catch_up
from .use import holding_for, keys_of

if TYPE_CHECKING:
    from ..runtime import Runtime

ENDS = ("loop", "hold", "off")


@translate_errors
async def async_steps_of(runtime: "Runtime", name: str) -> tuple[Step, ...]:
    """With each preset spelled as in `runtime.offered`."""
    holding = find_holding(runtime, Kind.PLAYLIST, name)
    steps = holding.shelf.client.known_steps(cast("Playlist", holding.item))
    if steps is None:
        source = holding if holding.shelf.connected else reachable(runtime.library, holding)
        steps = await source.shelf.async_steps_of(cast("Playlist", source.item))
    return tuple(_as_offered(runtime, step) for step in steps)


def _as_offered(runtime: "Runtime", step: Step) -> Step:
    preset = holding_for(runtime, Key.named(Kind.PRESET, step.entry.preset)) if step.entry.preset else None
    return step._replace(entry=MenuEntry(preset=preset.name)) if preset else step


def _holding_of(runtime: "Runtime", entry: MenuEntry) -> Holding | None:
    """None for a step with a built-in effect."""
    if entry.preset:
        return find_holding(runtime, Kind.PRESET, entry.preset)
    return next((holding_for(runtime, key) for key in keys_of(runtime, effects=[entry.effect or ""])), None)


def _check_steps(runtime: "Runtime", name: str, steps: Sequence[Step]) -> None:
    check_step_count(runtime, len(steps))
    for number, (entry, duration_ms) in enumerate(steps, 1):
        check_step_entry(runtime, name, number, entry)
        check_step_duration(number, duration_ms, f"{duration_ms / 1000:g}")


def _check_options(end: str, transition_ms: int | None) -> None:
    if end not in ENDS:
        raise refusal("value_invalid", field="end", value=end)
    if not 0 <= (transition_ms or 0) <= limits.MAX_TRANSITION_MS:
        raise refusal(
            "value_out_of_range", field="transition", value=transition_ms, min=0, max=limits.MAX_TRANSITION_MS
        )


@translate_errors
async def async_save_playlist(
    runtime: "Runtime",
    name: str,
    steps: Sequence[Step],
    *,
    shuffle: bool | None = None,
    end: str | None = None,
    transition_ms: int | None = None,
    was: str | None = None,
) -> None:
    """Saves a new playlist on this board, and one that the house has on the board with its original."""
    library, key = runtime.library, Key.named(Kind.PLAYLIST, name)
    runtime.client.require(PLAYLISTS, "a playlist")
    old = find_holding(runtime, Kind.PLAYLIST, was) if was else holding_for(runtime, key)
    check_new_name(runtime, name, but=old.key if old else None)
    _check_steps(runtime, name, steps)
    _check_options(end or "loop", transition_ms)
    used = {entry: holding for entry, _ in steps if (holding := _holding_of(runtime, entry))}
    async with library.editing():
        # A call to several boards asks once for each, and the later ones find what the first has saved.
        if not (old and library.catalog.family(old.key, old.origin)):
            old = holding_for(runtime, key)
        original = original_to_edit(library, old) if old else None
        home = original.shelf if original else runtime.shelf
        await async_catch_up(library, home)
        saved_as = old.name if old and not was else name
        playlist = Playlist(saved_as, "", len(steps), 0, bool(shuffle), end or "loop", transition_ms)
        await _async_save(library, home, playlist, steps, used, home.holdings.get(old.key) if old else None)
        if old:
            await _async_update_replicas(library, old, home.holdings[key])


async def _async_save(
    library: Library,
    home: Shelf,
    playlist: Playlist,
    steps: Sequence[Step],
    used: dict[MenuEntry, Holding],
    replaced: Holding | None,
) -> None:
    effects = library.offer_for(home).view.abilities.effects
    if unknown := next((entry.effect for entry, _ in steps if entry not in used and entry.effect not in effects), None):
        raise too_old_for(home, unknown)
    delivery = Delivery(library, home)
    entries = {}
    for entry, holding in used.items():
        name = await delivery.async_need(holding)
        entries[entry] = MenuEntry(preset=name) if entry.preset else MenuEntry(effect=name)
    await delivery.async_send(room_for=[replaced.item if replaced else playlist])
    spelled = [Step(entries.get(entry, entry), duration_ms) for entry, duration_ms in steps]
    was = replaced.name if replaced and replaced.name != playlist.name else None
    await async_put_playlist(home, playlist, spelled, was)


async def _async_update_replicas(library: Library, old: Holding, new: Holding) -> None:
    if old.name != new.name:
        await async_pass_on(library, old, new.name)
    replicas = [replica for replica in library.catalog.replicas(new.key) if replica.origin == old.origin]
    if old.origin == new.origin:
        await async_catch_all_up(library, [replica.shelf for replica in replicas])
        return
    # Only replicas were left, and the board that was asked now has the original. Those that can't follow it go.
    for replica in replicas:
        with suppress(PixelStripError, HomeAssistantError):
            delivery = Delivery(library, replica.shelf)
            await delivery.async_add(new)
            await delivery.async_send()
    for left in library.catalog.family(new.key, old.origin)[:1]:
        await async_pass_on(library, left, None)
