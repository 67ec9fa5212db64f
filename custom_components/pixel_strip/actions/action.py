"""What an action is made of."""

from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType

from ..const import DOMAIN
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


def refusal(key: str, **placeholders: object) -> ServiceValidationError:
    """The error whose message is under `exceptions` in the translations."""
    texts = {name: str(value) for name, value in placeholders.items()}
    return ServiceValidationError(translation_domain=DOMAIN, translation_key=key, translation_placeholders=texts)
