"""What shape a light has, and whether that fits it."""

from ..client import LINE, Shape
from ..client.protocol.limits import MIN_TEXT_ROWS
from ..errors import translate_errors
from ..joined.definition import ALIKE
from ..joined.runtime import AnyRuntime, JoinedRuntime


def shape_of(runtime: AnyRuntime, light_id: str) -> Shape:
    """As it was set, whether or not it fits. A map has no points here, only their number."""
    return runtime.state.shape_of(light_id)


def pixels_of(runtime: AnyRuntime, light_id: str) -> int:
    """How many pixels its shape needs. 0 if that fits any length."""
    return shape_of(runtime, light_id).pixels


def length_of(runtime: AnyRuntime, light_id: str) -> int:
    """The light's own pixels: half of a mirrored zone's, or a joined light's with its spaces. 0 if it is gone."""
    return runtime.state.own_length_of(light_id) if light_id in runtime.state.lights else 0


def fits(runtime: AnyRuntime, light_id: str) -> bool:
    return shape_of(runtime, light_id).fits(length_of(runtime, light_id))


def drawn_shape(runtime: AnyRuntime, light_id: str) -> Shape:
    """A light whose shape doesn't fit is drawn as a line."""
    return shape_of(runtime, light_id) if fits(runtime, light_id) else LINE


def takes_text(shape: Shape, rows: int = MIN_TEXT_ROWS) -> bool:
    """Whether a text that is so many rows high can show on it."""
    return shape.type in ("matrix", "map") and shape.height >= rows


def shape_version(runtime: AnyRuntime, light_id: str) -> object:
    """Changes with the shape, a map's points and the light's length. It is quick to make and to compare."""
    return runtime.state.shapes.get(light_id), length_of(runtime, light_id)


def has_yaml_shape(runtime: AnyRuntime, light_id: str) -> bool:
    return (item := runtime.state.shapes.get(light_id)) is not None and item.yaml


def is_alike(runtime: AnyRuntime) -> bool:
    return isinstance(runtime, JoinedRuntime) and runtime.definition.mode == ALIKE


@translate_errors
async def async_full_shape(runtime: AnyRuntime, light_id: str) -> Shape:
    """`shape_of`, with a map's points. A board is asked for them once."""
    if isinstance(runtime, JoinedRuntime):
        return await runtime.async_full_shape()
    return await runtime.client.full_shape(light_id)


async def async_shape_to_restore(runtime: AnyRuntime, light_id: str) -> Shape | None:
    """What to set later, to have the light's present shape back. None is the YAML's."""
    item = runtime.state.shapes.get(light_id)
    return None if item and item.yaml and not item.changed else await async_full_shape(runtime, light_id)
