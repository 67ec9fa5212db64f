"""One call's request to one light."""

import asyncio
from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..client import Change, Light, LightFields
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


@dataclass(frozen=True)
class SceneContents:
    """What one run of a scene holds of our lights, whether or not Home Assistant calls them."""

    run: str
    on: Mapping[Target, bool]
    effects: Mapping[Target, str]
    tuning: Mapping[Target, frozenset[str]]


@dataclass(eq=False)
class Request:
    target: Target
    fields: LightFields
    scene: SceneContents | None = None
    sender: Sender | None = None  # Sends another command than `set`. `fields` then only describes its result.
    restores: bool = False
    sent: asyncio.Task[None] | None = None

    @property
    def on(self) -> bool | None:
        return False if self.fields.get("brightness") == 0 else self.fields.get("on")

    @property
    def menu_entry(self) -> str | None:
        """The effect or preset that it names."""
        return self.fields.get("preset") or self.fields.get("effect")

    def send(self, change: Change) -> Coroutine[Any, Any, None]:
        if self.sender:
            return self.sender(change)
        return self.target.runtime.client.set_light(self.target.light_id, change=change, **self.fields)
