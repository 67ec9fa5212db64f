"""Gives a part the joined light's look again, without being asked."""

import asyncio
from collections import Counter
from collections.abc import Iterable
from datetime import datetime
from enum import Enum, auto
from typing import TYPE_CHECKING, Protocol

from homeassistant.core import CALLBACK_TYPE, HassJob, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import async_call_later

from ..client import EFFECT_STREAM, Change, LightFields, Membership, PixelStripError
from ..clock import async_shared_us
from ..const import LOGGER
from ..library import Send, async_send_in_turn
from .definition import Ref
from .fan_out import catch_up, send_to
from .look import SharedLook
from .parts import PlacedPart

if TYPE_CHECKING:
    from .runtime import JoinedRuntime

# How long a difference must last. Boards report the end of a sunset or playlist one after the other.
SETTLE_S = 0.5
# The wait before each try, in units of that. A part that stays behind gets no more until a command or a reconnection.
TRY_WAITS = (1, 2, 10)


class Mender(Protocol):
    """Gives a part what its look doesn't hold, such as its painting."""

    def is_due(self, joined: "JoinedRuntime", part: PlacedPart) -> bool: ...

    async def async_mend(self, joined: "JoinedRuntime", part: PlacedPart) -> None: ...


class _Lack(Enum):
    EVERYTHING = auto()
    LOOK = auto()
    PLACE = auto()


type _Need = _Lack | Mender


class CatchingUp:
    def __init__(self, joined: "JoinedRuntime") -> None:
        self._joined = joined
        self._in_flight: Counter[Ref] = Counter()
        self._failures: Counter[Ref] = Counter()
        self._stamp = 0
        self._reachable: set[Ref] = set()
        self._needs: dict[Ref, _Need] = {}
        self._cancel_wait: CALLBACK_TYPE | None = None
        self._task: asyncio.Task[None] | None = None
        self._is_stopped = False

    @property
    def is_idle(self) -> bool:
        return not (self._in_flight or self._needs or self._task)

    @property
    def is_held(self) -> bool:
        """Whether a command is on its way to any part."""
        return bool(self._in_flight)

    def awaits(self, part: PlacedPart) -> bool:
        """Whether a command is on its way to the part, so that what it reports is out of date."""
        return part.ref in self._in_flight

    @callback
    def async_hold(self, sent: Iterable[tuple[PlacedPart, asyncio.Task[None]]]) -> None:
        """Until these commands have been answered."""
        for part, task in sent:
            self._in_flight[part.ref] += 1
            task.add_done_callback(lambda _, ref=part.ref: self._async_answered(ref))  # type: ignore[misc]
        self.async_check()

    @callback
    def _async_answered(self, ref: Ref) -> None:
        self._in_flight -= Counter([ref])
        if not self._in_flight:
            self.async_check(is_answered=True)
            self._joined.house.async_check_sharing(self._joined)

    @callback
    def async_stop(self) -> None:
        self._is_stopped = True
        self.async_check()
        if self._task:
            self._task.cancel()

    @callback
    def async_check(self, *, is_answered: bool = False) -> None:
        """Starts the wait again if what the parts need has changed. `is_answered`: a command has just ended."""
        joined = self._joined
        if self._stamp != joined.stamp:
            self._stamp = joined.stamp
            self._failures.clear()
        before, self._reachable = self._reachable, {part.ref for part in joined.reachable}
        for ref in before - self._reachable:
            del self._failures[ref]
        parts = () if self._in_flight or self._task or self._is_stopped else joined.reachable
        hopeful = (part for part in parts if self._failures[part.ref] < len(TRY_WAITS))
        needs = {part.ref: need for part in hopeful if (need := self._need_of(part))}
        urgent = {
            ref: need for ref, need in needs.items() if self._is_urgent(ref, need, ref not in before, is_answered)
        }
        needs = {} if urgent else needs
        if needs == self._needs and not urgent:
            return
        self._needs = needs
        if self._cancel_wait:
            self._cancel_wait()
            self._cancel_wait = None
        if urgent:
            self._async_start(urgent)
        elif needs:
            wait_s = SETTLE_S * TRY_WAITS[min(self._failures[ref] for ref in needs)]
            self._cancel_wait = async_call_later(
                joined.hass, wait_s, HassJob(self._async_settled, cancel_on_shutdown=True)
            )

    def _is_urgent(self, ref: Ref, need: _Need, is_back: bool, is_answered: bool) -> bool:
        if need is _Lack.EVERYTHING:
            return is_back  # So that an automation which waits for the part to be back has the last word.
        # All boards have just reported. They differ if they remember different tunings for the effect.
        return not self._failures[ref] and (is_answered or not isinstance(need, _Lack))

    def _need_of(self, part: PlacedPart) -> _Need | None:
        need = self._what_differs(part)
        return None if need is None or self._joined.house.is_claimed(part, self._joined) else need

    def _what_differs(self, part: PlacedPart) -> _Need | None:
        joined, light = self._joined, part.reported
        if (look := joined.look) is None or light.cover == EFFECT_STREAM:
            return None
        if joined.has_missed(part):
            return _Lack.EVERYTHING
        if not part.in_picture:
            return None
        # A part that was switched off by itself keeps its look, since a playlist would switch it on again.
        if (part.shows_picture or not (light.on or look.light.on)) and not look.agrees_with(SharedLook.of(part)):
            return _Lack.LOOK
        if not (part.is_in_place or joined.is_yaml):
            return _Lack.PLACE
        return next((mender for mender in joined.house.menders if mender.is_due(joined, part)), None)

    @callback
    def _async_settled(self, _now: datetime) -> None:
        needs, self._needs, self._cancel_wait = self._needs, {}, None
        self._async_start(needs)

    @callback
    def _async_start(self, needs: dict[Ref, _Need]) -> None:
        joined = self._joined
        name = f"catch up {joined.definition.name}"
        self._task = joined.entry.async_create_background_task(joined.hass, self._async_run(needs), name, False)

    async def _async_run(self, needs: dict[Ref, _Need]) -> None:
        joined = self._joined
        try:
            # A command may have been made since the wait ended.
            parts = [p for p in joined.reachable if p.ref in needs and needs[p.ref] == self._need_of(p)]
            parts = [] if self._in_flight else parts
            at_us = async_shared_us(joined.hass)
            await asyncio.gather(*(self._async_mend(part, needs[part.ref], at_us) for part in parts))
        finally:
            self._task = None
        self.async_check()

    async def _async_mend(self, part: PlacedPart, need: _Need, at_us: int) -> None:
        joined = self._joined
        try:
            if isinstance(need, _Lack):
                await async_send_in_turn([self._send_for(part, need, at_us)])[0]
            else:
                await need.async_mend(joined, part)
        except (PixelStripError, HomeAssistantError) as error:
            LOGGER.debug("%s can't be caught up: %s", joined.house.name_of(part.ref), error)
        left = next((self._need_of(now) for now in joined.reachable if now.ref == part.ref), None)
        # A mender that undoes the look would otherwise take turns with it for ever.
        if left == need or (isinstance(left, _Lack) and not isinstance(need, _Lack)):
            self._failures[part.ref] += 1
            if self._failures[part.ref] == len(TRY_WAITS):
                LOGGER.warning("%s doesn't take the look of %s", joined.house.name_of(part.ref), joined.definition.name)

    def _send_for(self, part: PlacedPart, lack: _Lack, at_us: int) -> Send:
        joined, look, board = self._joined, self._joined.look_to_share(), part.board.offered
        if lack is _Lack.EVERYTHING or not part.is_in_place:
            joined.unpainted.add(part.ref)
        if lack is _Lack.PLACE:
            return send_to(part, {}, Change(membership=Membership(joined.key, part.slice, joined.stamp)))
        # A board may have no room for the preset, and can show its look all the same.
        fields: LightFields = look.fields_for(
            board, with_playlist=look.light.on, with_preset=not self._failures[part.ref]
        )
        if lack is _Lack.EVERYTHING:
            fields |= {"on": look.light.on, "brightness": look.light.brightness}
        elif look.light.playlist and look.is_in_step_with(SharedLook.of(part)):
            # The board has another colour or tuning for this step. A preset's colour isn't that of the other steps.
            fields = {**({} if look.light.preset else fields), **look.tuning_for(board)}
        if "preset" in fields or "playlist" in fields:
            fields.setdefault("brightness", part.reported.brightness)  # A preset may hold another.
        return catch_up(joined, part, look, fields, at_us)
