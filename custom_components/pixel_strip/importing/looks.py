"""The look that is nearest to a segment's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..client import Color, State
from ..client.models import Look
from ..client.names import EFFECT_OFF
from ..client.protocol.limits import MAX_LOOK_COLORS
from ..wled.colors import BLACK, WHITE, without_white
from ..wled.names import first_known
from ..wled.notes import Note
from ..wled.palettes import file_number
from ..wled.presets import Segment
from ..wled.tables import EFFECTS, PALETTES, EffectRow

OWN_PALETTE = "default"
_MIDDLE = 50


def plain_look(color: Color, effect: str = EFFECT_OFF) -> Look:
    return Look(color, 0, effect, OWN_PALETTE, _MIDDLE, _MIDDLE)


class NoMatchError(Exception):
    def __init__(self, why: Note) -> None:
        super().__init__(why.key)
        self.why = why


class _Colors(NamedTuple):
    palette: str = OWN_PALETTE
    own: Sequence[Color] = ()
    differences: Sequence[Note] = ()
    ground: Color | None = None  # In place of the segment's.


def _on_scale(values: Sequence[int], slider: int) -> int:
    """`values` are ours at evenly spaced places of WLED's slider."""
    before, share = divmod(slider * (len(values) - 1), 255)
    after = values[min(before + 1, len(values) - 1)]
    return round(values[before] + (after - values[before]) * share / 255)


def _slots(segment: Segment, slots: Sequence[int], *, skips_black: bool = False) -> list[Color]:
    """With `skips_black`, a third colour that is black isn't set."""
    is_unset = skips_black and segment.colors[2] == BLACK
    return [without_white(segment.colors[slot - 1]) for slot in slots if not (is_unset and slot == 3)]


def follows_sound(segment: Segment) -> bool:
    return segment.on and (row := EFFECTS.get(segment.effect or 0)) is not None and row.sound


@dataclass(frozen=True)
class Looks:
    board: State
    palettes: Mapping[int, str]  # The keys of the user's WLED palettes, by their files' numbers.
    has_white: bool

    def shown(self, color: Color) -> Color:
        return color if self.has_white else without_white(color)

    def of(self, segment: Segment) -> tuple[Look, list[Note]]:
        """With how it differs."""
        row = EFFECTS.get(segment.effect or 0)
        if row is None or (key := first_known((row.effect, row.fallback), self.board.effects)) is None:
            raise NoMatchError(Note("wled_unknown_effect", {"number": segment.effect or 0}))
        differences = [Note("wled_no_effect")] if segment.effect is None else []
        if row.sound or not row.same or key != row.effect:
            differences.append(
                Note("wled_sound" if row.sound else "wled_effect", {"theirs": row.names[0], "effect": key})
            )
        if segment.is_grouped and key != EFFECT_OFF:
            differences.append(Note("wled_grouping"))
        if key == EFFECT_OFF:
            return plain_look(self.shown(segment.colors[0])), differences
        effect, colors = self.board.effects[key], self._colors(segment, row)
        # The light keeps this colour when the effect ends, so it is never black.
        color = next((self.shown(color) for color in segment.colors if color != BLACK), WHITE)
        own = list(colors.own[:1] if len(set(colors.own)) == 1 else colors.own[:MAX_LOOK_COLORS])
        if not effect.palette and own == [without_white(color)]:
            own = []
        ground = colors.ground or (without_white(segment.colors[row.background - 1]) if row.background else None)
        sliders = {"sx": segment.speed, "ix": segment.intensity}
        look = Look(
            color,
            0,
            key,
            colors.palette,
            _on_scale(row.speed, sliders[row.speed_from]),
            _on_scale(row.intensity, sliders[row.intensity_from]),
            colors=tuple(own),
            backdrop=ground if "backdrop" in effect.uses else None,
            reverse=segment.reverse != row.reverse,
            direction=row.direction,
        )
        return look, [*differences, *colors.differences]

    def _colors(self, segment: Segment, row: EffectRow) -> _Colors:
        own_palette = first_known([row.palette], self.board.palettes) or OWN_PALETTE
        if segment.palette == 0 or row.own_colors:
            return _Colors(own_palette, _slots(segment, row.colors, skips_black=bool(row.background)))
        if (palette := PALETTES.get(segment.palette)) is None:
            number = file_number(segment.palette) or 0
            if number in self.palettes:
                return _Colors(self.palettes[number])
            return _Colors(own_palette, (), [Note("wled_palette_missing", {"file": f"palette{number}.json"})])
        beside = _slots(segment, row.with_palette, skips_black=bool(row.background))
        if palette.colors:
            colors = list(dict.fromkeys(_slots(segment, palette.colors, skips_black=palette.skips_black)))
            if beside and row.background:
                # The palette is the ground there, and ours is one colour.
                return _Colors(OWN_PALETTE, beside, [Note("wled_ground")] if colors[1:] else [], colors[-1])
            return _Colors(own=[*colors, *beside])
        key = first_known((palette.palette, palette.fallback), self.board.palettes) or OWN_PALETTE
        differences = [Note("wled_beside_palette")] if set(beside) - {BLACK} else []
        if not palette.same or key != palette.palette:
            differences.append(Note("wled_palette", {"theirs": palette.names[0].lstrip("* "), "palette": key}))
        return _Colors(key, (), differences)
