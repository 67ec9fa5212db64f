"""Gives a light a shape: on all of its boards, or on none."""

from contextlib import AsyncExitStack

from homeassistant.exceptions import HomeAssistantError

from ..client import LINE, SHAPES, MissingFeatureError, PixelStripError, Shape, UnreachableError
from ..errors import async_text_of, message_for, refusal, translate_errors, translated
from ..joined.runtime import AnyRuntime, JoinedRuntime
from ..joined.shaping import async_give_shape
from ..joined.stored_shape import with_shape
from ..runtime import Runtime
from .reading import is_alike, length_of


def _boards_of(runtime: AnyRuntime) -> list[Runtime]:
    """Also those that are away, if they have been there since Home Assistant started."""
    if isinstance(runtime, JoinedRuntime):
        return list(dict.fromkeys(part.runtime for part in runtime.parts if part.runtime))
    return [runtime]


def _error_of(runtime: AnyRuntime, board: Runtime, error: PixelStripError) -> HomeAssistantError:
    """A joined light has several boards, so its error says which one."""
    if board is runtime:
        return translated(error)
    message = async_text_of(runtime.hass, message_for(error))
    return refusal("part_board_refuses", board=board.entry.title, message=message)


def require_feature(runtime: AnyRuntime, feature: str) -> None:
    """Raises if any of the light's boards is too old for it."""
    for board in _boards_of(runtime):
        try:
            board.client.require(feature, feature)
        except MissingFeatureError as error:
            raise _error_of(runtime, board, error) from error


def check_shape(runtime: AnyRuntime, light_id: str, shape: Shape | None) -> None:
    """Raises for what can be told without asking a board. It changes nothing."""
    # Home Assistant's own joined light can always give up its shape, also after a board has gone back in firmware.
    if shape in (None, LINE) and isinstance(runtime, JoinedRuntime) and not runtime.is_yaml:
        return
    require_feature(runtime, SHAPES)
    if shape is None or shape == LINE:
        return
    if is_alike(runtime):
        raise refusal("alike_takes_no_shape", light=runtime.state.name_of(light_id))
    if light_id in runtime.state.lights and not shape.fits(length := length_of(runtime, light_id)):
        raise refusal("shape_does_not_fit", light=runtime.state.name_of(light_id), needs=shape.pixels, length=length)


@translate_errors
async def async_set_shape(runtime: AnyRuntime, light_id: str, shape: Shape | None) -> None:
    """A line removes the shape. None goes back to the YAML's, which is a line if the YAML has none."""
    check_shape(runtime, light_id, shape)
    if isinstance(runtime, JoinedRuntime) and not runtime.is_yaml:
        await _async_set_stored(runtime, shape or LINE)
    elif not is_alike(runtime):
        await runtime.home.client.set_shape(light_id, shape)


async def _async_set_stored(joined: JoinedRuntime, shape: Shape) -> None:
    """A board that is away gets it when it is back."""
    keeper = joined.house.shapes
    boards = [board for board in _boards_of(joined) if board.available and board.state.has(SHAPES)]
    try:
        async with AsyncExitStack() as held:
            for board in sorted(boards, key=lambda board: board.mac):
                await held.enter_async_context(keeper.locks[board.mac])
            for board in boards if shape != LINE else ():
                await _async_give(joined, board, shape)
            joined.hass.config_entries.async_update_entry(joined.entry, data=with_shape(joined.entry.data, shape))
    finally:
        # After a refusal, this gives the other boards the old shape back.
        for board in boards:
            await keeper.async_settle(board)


async def _async_give(joined: JoinedRuntime, board: Runtime, shape: Shape) -> None:
    try:
        await async_give_shape(board, joined.key, joined.length, shape)
    except PixelStripError as error:
        if not (isinstance(error, UnreachableError) and joined.available):
            raise _error_of(joined, board, error) from error
