"""Which items a board's firmware can take."""

from dataclasses import dataclass

from ..client import COLORS, LIBRARY, PLAYLISTS, PROGRAMS, Effect, Palette, Preset, State, fold
from ..client.names import EFFECT_OFF, EFFECT_ZONES, effect_names
from .shelf import Holding


@dataclass(frozen=True, slots=True)
class Abilities:
    """Equal for boards with the same firmware, which so share one view of the library."""

    features: frozenset[str]
    effects: frozenset[str]  # The built-in ones.
    effect_names: frozenset[str]  # Folded.
    palettes: frozenset[str]  # The built-in ones.
    palette_names: frozenset[str]  # Folded.

    @classmethod
    def of(cls, state: State) -> "Abilities":
        built_in = [palette for palette in state.palettes.values() if not palette.custom]
        return cls(
            frozenset(state.board.features),
            frozenset({EFFECT_OFF, EFFECT_ZONES, *(key for key, effect in state.effects.items() if not effect.custom)}),
            frozenset(map(fold, effect_names(state))),
            frozenset(palette.key for palette in built_in),
            frozenset(fold(name) for palette in built_in for name in (palette.key, palette.label)),
        )

    def can_take(self, holding: Holding) -> bool:
        """As far as the item tells. Its body or its steps may name more."""
        item = holding.item
        if isinstance(item, Palette):
            return COLORS in self.features or not (item.positions or item.hard)
        if isinstance(item, Preset):
            has_palette = holding.palette is not None or item.palette in self.palettes
            has_effect = PROGRAMS in self.features if holding.effect else item.effect in self.effects
            return LIBRARY in self.features and has_effect and has_palette
        return (PROGRAMS if isinstance(item, Effect) else PLAYLISTS) in self.features

    def is_built_in(self, holding: Holding) -> bool:
        """Whether the name means something else here, as it can if it was given under an older firmware."""
        return holding.key.folded in (self.palette_names if isinstance(holding.item, Palette) else self.effect_names)
