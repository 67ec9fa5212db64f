"""The protocol's commands for what a board keeps under a name: presets, palettes and playlists."""

from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from functools import cached_property

from .change import COLORS, LIBRARY, PLAYLISTS, PROGRAMS, SHAPES
from .lines import Fields, write_color, write_colors, write_sliders
from .models import AUTO_DIRECTION, Look, Playlist, Preset
from .outbox import Command
from .steps import Step, read_steps, write_steps
from .transfers import Transfers


def look_fields(look: Look) -> Fields:
    """As a preset has them, and each part of its body."""
    return {
        "effect": look.effect,
        "palette": None if look.colors else look.palette,
        "colors": write_colors(look.colors or None),
        "speed": look.speed,
        "intensity": look.intensity,
        "backdrop": write_color(look.backdrop),
        "reverse": look.reverse or None,
        "direction": None if look.direction == AUTO_DIRECTION else look.direction,
        "sliders": write_sliders(look.sliders or None),
        "color": write_color(look.color),
        "kelvin": look.kelvin or None,
    }


class Saved(Transfers):
    async def save_preset(
        self, light: str, name: str, *, with_brightness: bool | None = None, with_zones: bool | None = None
    ) -> None:
        extras = {"with_brightness": with_brightness or None, "with_zones": with_zones or None}
        if any(extras.values()):
            self.require(LIBRARY, "a preset with a brightness or zones")
        await self._command(Command("save_preset", {"light": light, "name": name, **extras}))

    async def put_preset(self, preset: Preset, body: bytes = b"") -> None:
        """Adds or replaces a preset without a light. `body` takes the place of its `blob`."""
        self.require(LIBRARY, "a preset from another board")
        if preset.direction != AUTO_DIRECTION:
            self.require(SHAPES, "direction")
        if preset.sliders:
            self.require(PROGRAMS, "sliders")
        fields: Fields = {
            "name": preset.name,
            **look_fields(preset),
            "brightness": preset.brightness or None,
            "origin": preset.origin or None,
        }
        async with self.blob_on_board(body) if body else nullcontext() as blob:
            await self._command(Command("put_preset", {**fields, "blob": blob}))

    async def rename_preset(self, name: str, to: str) -> None:
        self.require(LIBRARY, "renaming a preset")
        await self._command(Command("rename_preset", {"name": name, "to": to}))

    async def remove_preset(self, name: str) -> None:
        await self._command(Command("remove_preset", {"name": name}))

    async def save_palette(
        self,
        key: str,
        label: str,
        colors: Iterable[Sequence[int]],
        *,
        positions: Sequence[int] | None = None,
        hard: bool | None = None,
        origin: int | None = None,
    ) -> None:
        """A board without `library` doesn't keep the origin."""
        if positions or hard:
            self.require(COLORS, "a palette with positions or hard edges")
        fields: Fields = {
            "key": key,
            "label": label,
            "colors": write_colors(colors),
            "positions": ",".join(map(str, positions or ())) or None,
            "hard": hard or None,
            "origin": origin if origin and self.state.has(LIBRARY) else None,
        }
        await self._command(Command("save_palette", fields))

    async def remove_palette(self, key: str) -> None:
        await self._command(Command("remove_palette", {"key": key}))

    async def save_playlist(
        self,
        name: str,
        steps: Iterable[Step],
        *,
        shuffle: bool | None = None,
        end: str | None = None,
        transition_ms: int | None = None,
        was: str | None = None,
        origin: int | None = None,
    ) -> None:
        """Adds or replaces a playlist. `was` is its old name, to rename it."""
        self.require(PLAYLISTS, "a playlist")
        fields: Fields = {
            "name": name,
            "shuffle": shuffle or None,
            "end": end,
            "transition_ms": transition_ms,
            "was": was,
            "origin": origin or None,
        }
        written = write_steps(steps)
        async with self.blob_on_board(written) as blob:
            await self._command(Command("save_playlist", {**fields, "blob": blob}))
        self._remember_steps(blob, written)

    async def remove_playlist(self, name: str) -> None:
        self.require(PLAYLISTS, "a playlist")
        await self._command(Command("remove_playlist", {"name": name}))

    async def steps_of(self, playlist: Playlist) -> tuple[Step, ...]:
        """Asks the board only the first time."""
        return self.known_steps(playlist) or self._remember_steps(playlist.blob, await self.get_blob(playlist.blob))

    def known_steps(self, playlist: Playlist) -> tuple[Step, ...] | None:
        """The steps, if they have been read or written before."""
        return self._steps.get(playlist.blob)

    @cached_property
    def _steps(self) -> dict[str, tuple[Step, ...]]:
        return {}

    def _remember_steps(self, blob: str, written: bytes) -> tuple[Step, ...]:
        for unused in self._steps.keys() - {playlist.blob for playlist in self.state.playlists.values()}:
            del self._steps[unused]
        steps = self._steps[blob] = read_steps(written)
        return steps
