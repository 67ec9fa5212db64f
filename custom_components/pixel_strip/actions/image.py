"""The action that paints a light with a picture."""

from collections.abc import Iterable, Mapping
from functools import partial

import voluptuous as vol
from homeassistant.core import ServiceCall

from .. import shapes, values
from ..errors import refusal
from ..images.decoding import decode
from ..images.fitting import FITS, fitted
from ..images.sources import Sources
from ..joined.canvas import shown_by, stretch
from ..joined.runtime import JoinedRuntime
from ..light import PixelStripLight
from ..targets.lights import Targets
from ..targets.shaped import Layout, Surface, async_layouts, surface_of_part, surfaces_of
from .action import Action, Command, Data
from .fields import BRIGHTNESS, TRANSITION
from .painting import Pixels, async_paint

SOURCES = ("media", "entity", "image")
MAX_ADDRESS = 4096


def _address(value: object) -> str:
    """The editor's media picker gives a mapping."""
    if isinstance(value, Mapping):
        value = value.get("media_content_id")
    if not isinstance(value, str) or not 0 < len(value.strip()) <= MAX_ADDRESS:
        raise values.expected("a picture's media ID, path or address", value)
    return value.strip()


def _paintings(content: bytes, layouts: set[Layout], fit: str) -> dict[Layout, list[values.Rgb]]:
    picture = decode(content)
    return {layout: fitted(picture, *layout, fit) for layout in layouts}


async def _async_load(call: ServiceCall, lights: list[PixelStripLight]) -> Data:
    sources = Sources(call.hass, call.context)
    if "entity" in call.data:
        content = await sources.async_read_entity(call.data["entity"])
    elif address := call.data.get("media", call.data.get("image")):
        content = await sources.async_read(address)
    else:
        raise refusal("no_image")
    layouts = await async_layouts(lights)
    paintings = await call.hass.async_add_executor_job(_paintings, content, set(layouts.values()), call.data["fit"])
    return {"paintings": {surface: paintings[layout] for surface, layout in layouts.items()}}


def _picked(painting: list[values.Rgb], indexes: Iterable[int]) -> Pixels:
    return {pixel: (*painting[index], 0) for pixel, index in enumerate(indexes)}


def _prepare(light: PixelStripLight, data: Data) -> Command:
    paintings: dict[Surface, list[values.Rgb]] = data["paintings"]
    longest = next((paintings[each] for each in surfaces_of(light) if each in paintings), [])
    length = shapes.length_of(light.runtime, light.light_id)
    own = {}
    if isinstance(joined := light.runtime, JoinedRuntime):
        for part in joined.reachable:
            painting = paintings.get(surface_of_part(joined, part), longest)
            if painting is not longest or len(painting) != length:
                own[part.ref] = _picked(painting, shown_by(part.slice, part.length, len(painting)))
    return partial(async_paint, light, _picked(longest, stretch(len(longest), length)), None, data, own)


SHOW_IMAGE = Action(
    {
        vol.Optional("media"): _address,
        vol.Optional("entity"): values.entity_id,
        vol.Optional("image"): _address,
        vol.Optional("fit", default=FITS[0]): values.word_of(*FITS),
        **BRIGHTNESS,
        **TRANSITION,
    },
    Targets.without_implied_zones,
    _prepare,
    load=_async_load,
)
