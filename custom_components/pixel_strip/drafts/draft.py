"""A draft on the boards of some lights, and its trial on those lights."""

import asyncio
import secrets
from collections.abc import Sequence
from functools import partial

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.exceptions import HomeAssistantError

from ..changes.request import Target
from ..client import DRAFT_PREFIX, PROGRAMS, PixelStripError, RefusedError, UnreachableError
from ..compiler import Compiled
from ..const import LOGGER
from ..runtime import Runtime
from .keeper import Upload
from .showing import async_retune, async_show, boards_of, is_showing
from .tuning import Tuning


class Draft:
    """The boards remember what the lights were before a trial, so ending one is removing the draft."""

    def __init__(self, lights: Sequence[Target], on_trial: CALLBACK_TYPE) -> None:
        """`on_trial` is called when `trying` changes. Refuses a board whose firmware is too old."""
        for board in boards_of(lights):
            board.client.require(PROGRAMS, "an effect of your own")
        self.key = DRAFT_PREFIX + secrets.token_hex(4)
        self.lights = lights
        self.compiled: Compiled | None = None
        self.label = ""
        self.tuning = Tuning()
        self.trying = False
        self._hass = lights[0].runtime.hass
        self._on_trial = on_trial
        self._boards: set[Runtime] = set()  # Those that may have it.
        self._shown_tuning: object = None
        self._lock = asyncio.Lock()
        self._is_closed = False
        self._is_check_due = False
        runtimes = {light.runtime for light in lights}
        self._stop_watching = [runtime.async_watch(self._situation, self._async_check) for runtime in runtimes]

    @property
    def upload(self) -> Upload | None:
        return Upload(self.compiled.program, self.label) if self.compiled else None

    async def async_update(self, compiled: Compiled, label: str, tuning: Tuning, *, trying: bool | None = None) -> None:
        """After a refusal the draft is as it was. A board that is away gets the update when it is back."""
        async with self._lock:
            if self._is_closed:
                return
            before = self.compiled, self.label, self.tuning
            self.compiled, self.label, self.tuning = compiled, label, tuning
            if self.trying and (trying is False or not self._is_shown()):
                await self._async_end_trial()
            try:
                await self._async_upload()
            except RefusedError:
                self.compiled, self.label, self.tuning = before
                self._async_check()  # Another of its boards may have taken it.
                raise
            if trying and not self.trying:
                await self._async_start_trial()
            else:
                await self._async_retune()

    async def async_close(self) -> None:
        self._is_closed = True
        while self._stop_watching:
            self._stop_watching.pop()()
        async with self._lock:
            await self._async_remove()

    def _situation(self) -> object:
        return self._is_shown(), [(board, board.available) for board in boards_of(self.lights)]

    def _is_shown(self) -> bool:
        return any(is_showing(light, self.key) for light in self.lights)

    def _tuning_now(self) -> object:
        assert self.compiled
        tuning = self.tuning
        return tuning.palette, tuning.speed, tuning.intensity, tuning.thousandths(self.compiled.sliders)

    @callback
    def _async_check(self) -> None:
        if not self._is_check_due:
            self._is_check_due = True
            self._hass.async_create_background_task(self._async_catch_up(), f"catch up {self.key}")

    async def _async_catch_up(self) -> None:
        async with self._lock:
            self._is_check_due = False
            if self._is_closed or self.compiled is None:
                return
            try:
                if self.trying and not self._is_shown():
                    await self._async_end_trial()
                if not self._is_closed:
                    await self._async_upload()
                    await self._async_retune()
            except (PixelStripError, HomeAssistantError) as error:
                LOGGER.debug("The draft %s will have to wait: %s", self.key, error)

    async def _async_upload(self) -> None:
        """A joined light's board that turns out to be away is skipped."""
        upload = self.upload
        assert upload
        if not (boards := boards_of(self.lights)):
            raise UnreachableError("not connected")
        errors = await asyncio.gather(*(self._async_put(board, upload) for board in boards), return_exceptions=True)
        for error in filter(None, errors):
            if all(errors) or not isinstance(error, UnreachableError):
                raise error

    async def _async_put(self, board: Runtime, upload: Upload) -> None:
        if not board.drafts.has(self.key, upload):
            self._boards.add(board)
            await board.drafts.put(self.key, upload)

    async def _async_start_trial(self) -> None:
        assert self.compiled
        self._shown_tuning = self._tuning_now()
        try:
            await async_show(self.lights, self.key, partial(self.tuning.fields_for, sliders=self.compiled.sliders))
        except (PixelStripError, HomeAssistantError):
            await self._async_remove()  # Some of the lights may have taken it.
            self._async_check()
            raise
        self._async_set_trying(True)
        self._async_check()  # Somebody may have given the light another look already.

    async def _async_retune(self) -> None:
        assert self.compiled
        showing = [light for light in self.lights if self.trying and is_showing(light, self.key)]
        if showing and (now := self._tuning_now()) != self._shown_tuning:
            await async_retune(showing, partial(self.tuning.fields_for, sliders=self.compiled.sliders))
            self._shown_tuning = now

    async def _async_end_trial(self) -> None:
        await self._async_remove()
        self._async_set_trying(False)

    async def _async_remove(self) -> None:
        boards, self._boards = self._boards, set()
        tasks = {board: self._hass.async_create_task(board.drafts.remove(self.key)) for board in boards}
        # Or the part that is first to go back would be caught up with the others.
        for joined in (light.joined for light in self.lights if light.is_joined):
            joined.catching_up.async_hold((part, tasks[part.board]) for part in joined.reachable if part.board in tasks)
        await asyncio.gather(*tasks.values())

    @callback
    def _async_set_trying(self, trying: bool) -> None:
        self.trying = trying
        self._on_trial()
