"""What an action is made of."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType, VolSchemaType
from homeassistant.util.async_ import create_eager_task

from ..light import PixelStripLight
from ..runtime import Runtime
from ..targets.lights import Targets, boards_of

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
    # Does what a board may still refuse, such as taking a replica or making room. No command runs before it returns.
    get_ready: Callable[[list[PixelStripLight], Data], Awaitable[None]] | None = None
    # Works out once what all the lights of a call get alike. It is added to the call's data.
    shared_data: Callable[[list[PixelStripLight]], Data] = lambda lights: {}
    # Fetches what `prepare` needs, such as a picture. It is added to the call's data too, and must change nothing.
    load: Callable[[ServiceCall, list[PixelStripLight]], Awaitable[Data]] | None = None

    @cached_property
    def schema(self) -> VolSchemaType:
        return cv.make_entity_service_schema(self.fields)


class AdminAction(NamedTuple):
    """For administrators. It finds its own targets."""

    schema: VolSchemaType
    run: Callable[[ServiceCall], Coroutine[Any, Any, ServiceResponse]]
    response: SupportsResponse = SupportsResponse.NONE


async def async_finish_all(work: Iterable[Coroutine[Any, Any, None]]) -> None:
    """Starts each before any waits, and raises the first error. One that fails lets the others finish."""
    for result in await asyncio.gather(*map(create_eager_task, work), return_exceptions=True):
        if isinstance(result, BaseException):
            raise result


def on_each_board(prepare: Callable[[Runtime, Data], Command]) -> Callable[[PixelStripLight, Data], Command]:
    """For an action that is about a light's board. A joined light has several."""

    def prepare_all(light: PixelStripLight, data: Data) -> Command:
        commands = [prepare(board, data) for board in boards_of(light)]
        return lambda: async_finish_all(command() for command in commands)

    return prepare_all
