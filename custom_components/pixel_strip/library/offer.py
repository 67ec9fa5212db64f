"""A board's state together with what the other boards have for it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..client import Effect, Palette, Playlist, Preset, State, new_palette_key
from .catalog import View
from .items import Key
from .shelf import Holding, Shelf


class Offer:
    """Made when it is asked for, and again only after the board's own items or the house's have changed."""

    def __init__(self, shelf: Shelf, view: View) -> None:
        self.view = view
        self._shelf = shelf
        self._made_from: object = None
        self._parts: dict[str, Any] = {}
        self._own: State | None = None
        self._state = shelf.state

    @property
    def state(self) -> State:
        own = self._shelf.state
        made_from = self.view, self.view.version, own.palettes, own.effects, own.presets, own.playlists
        if made_from != self._made_from:
            parts = {name: self._kept(name, part) for name, part in self._merged().items()}
            self._made_from = made_from
            if parts != self._parts:
                self._parts, self._own = parts, None
        if own is not self._own:
            self._own, self._state = own, replace(own, **self._parts)
        return self._state

    def _kept(self, name: str, part: Mapping[str, object]) -> Any:
        """What hasn't changed keeps its identity, which makes it cheap to watch."""
        return self._parts[name] if self._parts.get(name) == part else part

    def _is_foreign(self, key: Key) -> bool:
        """Whether the name is free on the board, and the house offers nothing else under it first."""
        first = next(other for other in key.namesakes if other in self.view.offers)
        return first == key and self._shelf.holdings.keys().isdisjoint(key.namesakes)

    def _merged(self) -> dict[str, Mapping[str, object]]:
        own = self._shelf.state
        foreign = [holding for key, holding in self.view.offers.items() if self._is_foreign(key)]
        palettes = self._palettes(foreign)
        keys = {Key.of(palette): key for key, palette in reversed(palettes.items()) if palette.custom}
        effects, presets, playlists = dict(own.effects), dict(own.presets), dict(own.playlists)
        for holding in foreign:
            item = holding.item
            if isinstance(item, Preset):
                palette = keys.get(holding.palette, "default") if holding.palette else item.palette
                presets[item.name] = item if palette == item.palette else replace(item, palette=palette)
            elif isinstance(item, Playlist):
                playlists[item.name] = item
            elif isinstance(item, Effect):
                effects.setdefault(item.key, item)
        return {"palettes": palettes, "effects": effects, "presets": presets, "playlists": playlists}

    def _palettes(self, foreign: list[Holding]) -> dict[str, Palette]:
        """Each under the key that it will have on this board."""
        palettes = dict(self._shelf.state.palettes)
        others = sorted((held.item for held in foreign if isinstance(held.item, Palette)), key=lambda p: p.label)
        clashing = [palette for palette in others if palettes.setdefault(palette.key, palette) is not palette]
        with_all = replace(self._shelf.state, palettes=palettes)
        for palette in clashing:
            key = new_palette_key(with_all, palette.label)
            palettes[key] = replace(palette, key=key)
        return palettes
