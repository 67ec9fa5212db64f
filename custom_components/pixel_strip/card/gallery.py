"""The editor's examples, and their thumbnails, which a board samples from a draft."""

import asyncio
import re
from base64 import b64encode
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import replace

import voluptuous as vol
from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey
from lru import LRU

from ..client import DRAFT_PREFIX
from ..compiler import Texts, compile_effect
from ..const import DOMAIN
from ..errors import refusal
from ..examples import Example, load_examples
from ..runtime import Runtime
from .clips import FRAME_MS, SHAPED_FRAME_MS, Clip, ClipSpec, on_screen, picked, render
from .geometry import async_drawn
from .miniature import miniature_of
from .target import Message, Target, light_command

_GALLERY: HassKey["Gallery"] = HassKey(f"{DOMAIN}_gallery")
# All examples take turns in one draft, which is left to run out: each removal makes a board report everything anew.
DRAFT_KEY = f"{DRAFT_PREFIX}gallery"
KEEP_MS = 15_000
CACHED_CLIPS = 128
# Compiling them all would keep the gallery waiting, and our own examples write these in only one way.
_ENTITY = re.compile(r'\bentity\(\s*"([^"]+)"')
_ROW = re.compile(r"^[^#]*\bp\.y\b", re.MULTILINE)
_SLIDER = re.compile(r"= slider\(")


def describe_example(example: Example, texts: Texts) -> Message:
    return {
        "key": example.key,
        "name": texts[f"example_{example.key}"],
        "description": texts[f"example_{example.key}_about"],
        "source": example.source,
        "entities": list(dict.fromkeys(_ENTITY.findall(example.source))),
        "plane": bool(_ROW.search(example.source)),
    }


class Gallery:
    def __init__(self, examples: Iterable[Example]) -> None:
        self.examples = {example.key: example for example in examples}
        self._clips: LRU[Hashable, Clip] = LRU(CACHED_CLIPS)
        self._board_locks: dict[str, asyncio.Lock] = defaultdict(asyncio.Lock)

    def models(self) -> list[str]:
        """Sources for a language model to learn from: the first with a slider, with an entity, and for a plane."""
        sources = [example.source for example in self.examples.values()]
        return list(dict.fromkeys(next(filter(kind.search, sources)) for kind in (_SLIDER, _ENTITY, _ROW)))

    async def async_clip(self, board: Runtime, example: Example, spec: ClipSpec) -> Clip:
        key = board.state.board.version, example.key, spec
        async with self._board_locks[board.mac]:
            if key not in self._clips:
                compiled = await board.hass.async_add_executor_job(compile_effect, example.source)
                await board.client.draft(DRAFT_KEY, compiled.program, keep_ms=KEEP_MS)
                self._clips[key] = await render(board.client, spec)
            return self._clips[key]


@singleton(_GALLERY, async_=True)
async def async_get_gallery(hass: HomeAssistant) -> Gallery:
    return Gallery(await hass.async_add_executor_job(load_examples))


@light_command(
    "example_thumbnail", {vol.Required("example"): str, vol.Optional("shaped", default=False): bool}, admin=True
)
async def example_thumbnail(target: Target, message: Message) -> None:
    """An example that reads entities is shown with its defaults."""
    hass, color = target.runtime.hass, on_screen(target.runtime.state.lights[target.light].color)
    gallery = await async_get_gallery(hass)
    if (example := gallery.examples.get(message["example"])) is None:
        raise refusal("unknown_example", name=message["example"][:80])
    board, spec = target.runtime.home, ClipSpec(DRAFT_KEY, "default", color)
    result: Message = {"frame_ms": FRAME_MS}
    if message["shaped"] and (drawn := await async_drawn(target)):
        miniature = await hass.async_add_executor_job(miniature_of, *drawn)
        frames = await gallery.async_clip(board, example, replace(spec, shape=miniature.shape, pixels=miniature.length))
        clip = [picked(frame, miniature.sampled) for frame in frames]
        result = {"frame_ms": SHAPED_FRAME_MS, "geometry": miniature.geometry}
    else:
        clip = await gallery.async_clip(board, example, spec)
    encoded = b64encode(b"".join(clip)).decode()
    target.connection.send_result(message["id"], {"pixels": len(clip[0]) // 3, "frames": encoded, **result})
