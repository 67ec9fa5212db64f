"""What an action is made of."""

from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType

from ..light import PixelStripLight
from ..targets.lights import Targets

type Data = Mapping[str, Any]
type Command = Callable[[], Coroutine[Any, Any, None]]


@dataclass(frozen=True)
class Action:
    # A validator for each field. `schema` adds those of the target.
    fields: VolDictType
    # Picks the lights to act on from those that the call's target reaches.
    pick_lights: Callable[[Targets], list[PixelStripLight]]
    # Checks the call against one light and its board, and returns the command to run. It must change nothing itself.
    prepare: Callable[[PixelStripLight, Data], Command]

    @cached_property
    def schema(self) -> VolSchemaType:
        return cv.make_entity_service_schema(self.fields)
