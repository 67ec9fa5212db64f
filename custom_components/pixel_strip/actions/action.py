"""What an action is made of."""

from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.typing import VolSchemaType

from ..const import DOMAIN
from ..light import PixelStripLight
from ..targets.lights import Reached

type Data = Mapping[str, Any]
type Step = Callable[[], Coroutine[Any, Any, None]]


@dataclass(frozen=True)
class Action:
    schema: VolSchemaType
    # Which of the lights that the target reaches it acts on.
    choose: Callable[[Reached], list[PixelStripLight]]
    # Checks the call against one light and its board, and changes nothing until the step is run.
    plan: Callable[[PixelStripLight, Data], Step]


def refusal(key: str, **placeholders: object) -> ServiceValidationError:
    """The error for a key under `exceptions`."""
    texts = {name: str(value) for name, value in placeholders.items()}
    return ServiceValidationError(translation_domain=DOMAIN, translation_key=key, translation_placeholders=texts)
