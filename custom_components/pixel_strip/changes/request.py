"""One call's request to one light."""

import asyncio
from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, cast

from ..client import Change, Light, LightFields
from ..library import Send
from ..runtime import Runtime

type Sender = Callable[[Change], Coroutine[Any, Any, None]]


class Target(NamedTuple):
    """A strip or zone of a board."""

    runtime: Runtime
    light_id: str

    @property
    def light(self) -> Light | None:
        return self.runtime.state.lights.get(self.light_id)

    @property
    def strip(self) -> "Target":
        zone = self.runtime.state.zones.get(self.light_id)
        return Target(self.runtime, zone.strip) if zone else self

    @property
    def is_zone(self) -> bool:
        return self.light_id in self.runtime.state.zones

    def sees_to_zones(self, menu_entry: str | None) -> bool:
        """Whether the entry is a preset with zones, or a playlist, whose steps may be such presets."""
        offered = self.runtime.offered
        preset = offered.presets.get(menu_entry or "")
        return preset.zones if preset else menu_entry in offered.playlists


@dataclass(frozen=True)
class SceneContents:
    """What one run of a scene holds of our lights, whether or not Home Assistant calls them."""

    run: str
    on: Mapping[Target, bool]
    effects: Mapping[Target, str]
    tuning: Mapping[Target, LightFields]  # None for a value that can't be read, such as a palette that is gone.
    # The zones that their strip's playlist or preset sees to. At most, they are switched off.
    left_to_strip: frozenset[Target]

    def clears_for_playlist(self, zone: Target) -> bool:
        """Whether it has the zone off on a strip with a playlist, whose steps may light it."""
        has_playlist = zone.is_zone and self.effects.get(zone.strip) in zone.runtime.offered.playlists
        return has_playlist and self.on.get(zone) is False


@dataclass(eq=False)
class Request:
    target: Target
    fields: LightFields
    scene: SceneContents | None = None
    sender: Sender | None = None  # Sends another command than `set`. `fields` then only describes its result.
    all_or_none: bool = False
    restores: bool = False
    sent: asyncio.Task[None] | None = None

    @property
    def on(self) -> bool | None:
        return False if self.fields.get("brightness") == 0 else self.fields.get("on")

    @property
    def menu_entry(self) -> str | None:
        """The effect, preset or playlist that it names."""
        return self.fields.get("playlist") or self.fields.get("preset") or self.fields.get("effect")

    def repeats(self, other: "Request") -> bool:
        """Whether it asks the same as the other, and not because a scene names its light."""
        keys = "playlist", "preset", "brightness", "color", "kelvin"
        return self.scene is None and all(self.fields.get(key) == other.fields.get(key) for key in keys)

    @property
    def would_hide_playlist(self) -> bool:
        """For a zone that leaves a playlist to its strip: whether it is lit, other than by a preset with zones."""
        light = self.target.light
        preset = self.target.runtime.state.presets.get(light.preset) if light else None
        return bool(
            self.fields.get("playlist") and light and light.on and (light.playlist or not (preset and preset.zones))
        )

    def as_off(self) -> "Request":
        fields: LightFields = {"on": False, "transition_ms": self.fields.get("transition_ms")}
        return Request(self.target, fields, all_or_none=self.all_or_none)

    def add_scene_tuning(self) -> None:
        """A scene skips the entities that match, and calls the others in any order. So each request has it all."""
        tuning = self.scene.tuning.get(self.target, {}) if self.scene else {}
        self.fields |= cast("LightFields", {key: value for key, value in tuning.items() if value is not None})

    def as_send(self, change: Change) -> Send:
        return Send(self.target.runtime, self.fields, partial(self._send, change), self.all_or_none)

    def _send(self, change: Change) -> Coroutine[Any, Any, None]:
        if self.sender:
            return self.sender(change)
        return self.target.runtime.client.set_light(self.target.light_id, change=change, **self.fields)
