"""A joined light's live picture for one viewer, put together from the polls of its parts' boards."""

import asyncio
from collections.abc import Callable
from functools import partial

from homeassistant.core import CALLBACK_TYPE, callback

from ..client import Picture
from ..joined.definition import Ref
from ..joined.runtime import JoinedRuntime
from .marks import canvas_of
from .parts import may_see
from .pictures import PERIOD_S, PictureStream, stream_for
from .target import Target


class JoinedPicture:
    def __init__(self, target: Target, joined: JoinedRuntime, viewer: Callable[[bytes], None], *, whole: bool) -> None:
        """With `whole`, it isn't scaled down."""
        self._whole = whole
        self._target = target
        self._joined = joined
        self._viewer = viewer
        self._canvas = canvas_of(joined)
        # A board that is loaded again has a new poll.
        self._watched: dict[tuple[Ref, PictureStream], CALLBACK_TYPE] = {}
        self._pictures: dict[Ref, bytes] = {}
        self._sent: bytes | None = None
        self._timer: asyncio.TimerHandle | None = None
        self._stop_listening = joined.async_listen(self._async_follow)
        self._async_follow()

    @callback
    def async_stop(self) -> None:
        self._stop_listening()
        while self._watched:
            self._watched.popitem()[1]()
        if self._timer:
            self._timer.cancel()

    @callback
    def _async_follow(self) -> None:
        self._canvas = canvas_of(self._joined)
        wanted = {
            (part.ref, stream_for(part.board, part.light_id, whole=self._whole))
            for part in self._joined.reachable
            if part.ref in self._canvas.shown and may_see(self._target, part)
        }
        for ref, stream in self._watched.keys() - wanted:
            self._watched.pop((ref, stream))()
            self._pictures.pop(ref, None)
        for ref, stream in wanted - self._watched.keys():
            self._watched[ref, stream] = stream.async_watch(ref.light, partial(self._async_take, ref))
        self._async_send_soon()

    @callback
    def _async_take(self, ref: Ref, picture: Picture) -> None:
        self._pictures[ref] = picture.pixels
        self._async_send_soon()

    @callback
    def _async_send_soon(self) -> None:
        """Halfway between two polls, when the boards have all answered. A slow one holds no other back."""
        if self._timer is None:
            loop = self._joined.hass.loop
            self._timer = loop.call_at((round(loop.time() / PERIOD_S) + 0.5) * PERIOD_S, self._async_send)

    @callback
    def _async_send(self) -> None:
        self._timer = None
        pixels = (self._canvas.pick if self._whole else self._canvas.compose)(self._pictures)
        if pixels != self._sent:
            self._sent = pixels
            self._viewer(pixels)
