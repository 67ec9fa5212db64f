"""A joined light's look, in terms that mean the same on every board."""

from dataclasses import dataclass, replace
from typing import Self

from ..client import DRAFT_PREFIX, EFFECT_ZONES, SHAPES, Color, Light, LightFields, State, fold
from ..client.names import EFFECT_OFF, OWN_PREFIX
from .parts import PlacedPart

# Boards that have merged a burst of speeds differently round the start differently.
START_TOLERANCE_US = 1000
_PROGRESS = "progress"


def without_white(color: Color) -> Color:
    """As a strip with no white channel reports it."""
    red, green, blue = (min(channel + color.white, 255) for channel in color.rgb)
    return Color(red, green, blue)


def label_of(board: State, palette: str | None) -> str:
    """Of a user's palette, whose key each board makes up for itself. Empty for a built-in one."""
    found = board.palettes.get(palette or "")
    return found.label if found and found.custom else ""


def key_for(board: State, label: str) -> str | None:
    return next((key for key, each in board.palettes.items() if each.custom and fold(each.label) == fold(label)), None)


@dataclass(frozen=True, slots=True)
class SharedLook:
    """One part's state, as the others take it."""

    light: Light
    palette_label: str
    has_white: bool
    has_direction: bool = True  # Not on an older firmware.

    @classmethod
    def of(cls, part: PlacedPart) -> Self:
        board, light = part.board.state, part.reported
        if light.walking:
            light = replace(light, walking=False, shown_brightness=0)
        return cls(light, label_of(board, light.palette), part.has_white, board.has(SHAPES))

    def with_light(self, **changes: bool | int | str) -> Self:
        return replace(self, light=replace(self.light, **changes))  # type: ignore[arg-type]

    def beneath_zones(self, before: "SharedLook | None") -> "SharedLook":
        """A strip that is off beneath its zones reports neither its own effect nor its own brightness."""
        light = self.light
        if light.effect == EFFECT_ZONES:
            own = before or self.with_light(effect="off", preset="", playlist="")
            return own.with_light(on=False, stamp=light.stamp, cover="", entry="", text="")
        return self.with_light(cover="", entry="") if light.cover == EFFECT_ZONES else self

    def palette_on(self, board: State) -> str:
        """A palette that is gone has become the default, as on the boards."""
        key = key_for(board, self.palette_label) if self.palette_label else self.light.palette
        return key if key and key in board.palettes else "default"

    def agrees_with(self, other: "SharedLook") -> bool:
        """Whatever their switch and brightness."""
        if not self.is_in_step_with(other):
            return False
        ours, theirs = self.light, other.light
        # Boards report a playlist's next step one after the other, and find their way there by themselves.
        if ours.playlist and (ours.step, ours.effect) != (theirs.step, theirs.effect):
            return True
        if self.has_direction and other.has_direction and ours.direction != theirs.direction:
            return False
        return self._has_color_of(other) and self._tuned_effect() == other._tuned_effect()

    def is_in_step_with(self, other: "SharedLook") -> bool:
        ours, theirs = self.light, other.light
        if fold(ours.playlist) != fold(theirs.playlist):
            return False
        is_timed = ours.beat and ours.start_us
        return not is_timed or (ours.beat == theirs.beat and abs(ours.start_us - theirs.start_us) <= START_TOLERANCE_US)

    def _has_color_of(self, other: "SharedLook") -> bool:
        ours, theirs = self.light, other.light
        if ours.kelvin or theirs.kelvin:
            return ours.kelvin == theirs.kelvin  # Each strip mixes a white in its own way.
        if self.has_white == other.has_white:
            return ours.color == theirs.color
        return without_white(ours.color) == without_white(theirs.color)

    def _tuned_effect(self) -> object:
        light = self.light
        palette = (fold(self.palette_label),) if self.palette_label else light.palette
        bar = (light.progress, light.background) if light.effect == _PROGRESS else None
        numbers = light.speed, light.intensity, light.sliders
        return light.effect, palette, light.colors, numbers, light.backdrop, light.reverse, bar

    def tuning_for(self, board: State) -> LightFields:
        light = self.light
        effect = board.effects.get(light.effect)
        return {
            "palette": self.palette_on(board),
            "colors": light.colors,
            "speed": light.speed,
            "intensity": light.intensity,
            "backdrop": light.backdrop or (),
            "reverse": light.reverse,
            "direction": light.direction if board.has(SHAPES) else None,
            "sliders": light.sliders if effect and effect.custom else None,
        }

    def fields_for(self, board: State, *, with_playlist: bool = True, with_preset: bool = True) -> LightFields:
        """What gives a light of that board this look. A playlist also switches it on."""
        light = self.light
        color: LightFields = {"kelvin": light.kelvin} if light.kelvin else {"color": light.color}
        if with_playlist and light.playlist in board.playlists:
            return {"playlist": light.playlist, **color}
        # The user's effect may have been deleted, which leaves a plain colour, as on the boards.
        is_gone = light.effect.startswith((OWN_PREFIX, DRAFT_PREFIX)) and light.effect not in board.effects
        fields: LightFields = {"effect": EFFECT_OFF if is_gone else light.effect, **color, **self.tuning_for(board)}
        if with_preset and light.preset in board.presets:
            fields["preset"] = light.preset
        if light.effect == _PROGRESS:
            fields |= {"progress": light.progress, "background": light.background}
            fields |= {"progress_direction": light.progress_direction, "progress_reverse": light.progress_reverse}
        return fields
