"""One call's request to one light."""

import asyncio
from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple, cast

from ..client import EFFECT_TEXT, Change, Light, LightFields, Membership
from ..client.texts import OVER_BLACK
from ..joined.parts import PlacedPart
from ..joined.runtime import AnyRuntime, JoinedRuntime
from ..library import Send
from ..runtime import Runtime

type Sender = Callable[[Change], Coroutine[Any, Any, None]]
type PartSender = Callable[[PlacedPart, Change], Coroutine[Any, Any, None]]


class Target(NamedTuple):
    """A strip or zone of a board, or a joined light."""

    runtime: AnyRuntime
    light_id: str

    @classmethod
    def of_part(cls, part: PlacedPart) -> "Target":
        return cls(part.board, part.light_id)

    @property
    def is_joined(self) -> bool:
        return isinstance(self.runtime, JoinedRuntime)

    @property
    def joined(self) -> JoinedRuntime:
        assert isinstance(self.runtime, JoinedRuntime)
        return self.runtime

    @property
    def board(self) -> Runtime:
        assert isinstance(self.runtime, Runtime)
        return self.runtime

    @property
    def parts(self) -> list["Target"]:
        """Those of a joined light that can be reached."""
        return [Target.of_part(part) for part in self.joined.reachable]

    def has_in_picture(self, part: "Target") -> bool:
        return any(each.in_picture and Target.of_part(each) == part for each in self.joined.reachable)

    @property
    def sort_key(self) -> tuple[str, str]:
        return self.runtime.mac, self.light_id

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


class Claim(NamedTuple):
    """What one change makes of a part of its joined lights."""

    joined: Target | None  # Whose picture it is in. None if it keeps a look of its own.
    level: LightFields | None = None  # Its own switch and brightness, in place of the joined light's.
    retuned: bool = False  # Its own tuning follows the joined light's request.


class Rejoining(NamedTuple):
    """Where a scene puts a part that it holds without its joined light."""

    joined: JoinedRuntime | None  # None takes it out of the picture that it is in.
    follows: tuple[int, int] | None = None  # As in `Change`.


class SceneState(NamedTuple):
    """The state that a scene gives one entity."""

    state: str
    attributes: Mapping[str, Any]


@dataclass(frozen=True)
class SceneContents:
    """What one run of a scene holds of our lights, whether or not Home Assistant calls them."""

    run: str
    on: Mapping[Target, bool]
    effects: Mapping[Target, str]
    tuning: Mapping[Target, LightFields]  # None for a value that can't be read, such as a palette that is gone.
    # The zones that their strip's playlist or preset sees to. At most, they are switched off.
    left_to_strip: frozenset[Target]
    # The joined lights that showed only their parts' own looks. Nothing of theirs is restored.
    left_to_parts: frozenset[Target]
    claims: Mapping[Target, Claim]
    rejoining: Mapping[Target, Rejoining]
    texts: Mapping[Target, LightFields]  # For the lit lights whose lasting text isn't the one that was saved.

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
    part_sender: PartSender | None = None  # As `sender`, for each part of a joined light.
    call: object = None  # The toggle or step that it comes from.
    sent: asyncio.Task[None] | None = None
    # For a part: the joined light's request that this one stands for, and what must go ahead of it.
    origin: "Request | None" = None
    membership: Membership | None = None
    catch_up: Send | None = None
    follows: tuple[int, int] | None = None

    @property
    def paints(self) -> bool:
        return bool(self.sender or self.part_sender)

    @property
    def on(self) -> bool | None:
        if self.fields.get("brightness") == 0:
            return False
        return self.fields.get("on", True if self.fields.get("text") else None)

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

    def add_scene_text(self) -> None:
        """The effect `text` alone would show the light's last text, which may be a later one."""
        if self.scene and self.on and (text := self.scene.texts.get(self.target)):
            self.fields |= text
            if text.get("text_over") == OVER_BLACK and self.menu_entry == EFFECT_TEXT:
                self.fields |= {"effect": None, "preset": None, "playlist": None}

    def as_send(self, change: Change, moment: Callable[[], int] | None = None) -> Send:
        """`moment` gives the change's `at_us`. It is asked only when the request goes out, after any hand-over."""
        return Send(self.target.board, self.fields, partial(self._send, change, moment), self.all_or_none)

    def _send(self, change: Change, moment: Callable[[], int] | None) -> Coroutine[Any, Any, None]:
        if moment:
            change = replace(change, at_us=moment())
        if self.sender:
            return self.sender(change)
        return self.target.board.client.set_light(self.target.light_id, change=change, **self.fields)
