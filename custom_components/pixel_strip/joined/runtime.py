"""A joined light, in the shape of a board with one strip."""

import asyncio
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, callback

from ..client import (
    DRAFT_PREFIX,
    EFFECT_TEXT,
    EFFECT_ZONES,
    JOINED,
    LINE,
    Light,
    LightFields,
    LightShape,
    Shape,
    UnreachableError,
)
from ..clock import async_shared_us
from ..runtime import BaseRuntime, Runtime
from .catching_up import CatchingUp
from .definition import ALIKE, EFFECT_PARTS, END_TO_END, Definition, Ref, is_joined
from .fan_out import PartRequest, async_outcome, requests_for
from .layout import Place, Problem
from .look import SharedLook
from .painting import Painter
from .parts import PlacedPart
from .state import NO_BOARD, common_board, common_effects, joined_light, joined_strip, without_own_effects
from .stored_shape import CONF_SHAPE, StoredShape, read_stored_shape

if TYPE_CHECKING:
    from .house import JoinedHouse

type AnyRuntime = Runtime | JoinedRuntime
type AnyConfigEntry = ConfigEntry[AnyRuntime]


class JoinedRuntime(BaseRuntime):
    """`entry` is its own, or that of the board whose YAML has it."""

    expects_zones_back = False

    def __init__(self, house: "JoinedHouse", entry: ConfigEntry, ref: Ref, key: int) -> None:
        super().__init__(house.hass, entry, ref.owner)
        self.house = house
        self.ref = ref
        self.light_id = ref.light
        self.key = key
        self.is_yaml = not is_joined(entry)
        self.definition = Definition(entry.title, END_TO_END, ())
        self.length = 0
        self.shape: LightShape | None = None
        # The lead as it was, if its text ended only because a part's length has changed, as on a new board.
        self.waiting_text: Light | None = None
        self.problems: tuple[Problem, ...] = ()
        self.parts: tuple[PlacedPart, ...] = ()
        self.reachable: tuple[PlacedPart, ...] = ()
        self.lead: PlacedPart | None = None
        self.unpainted: set[Ref] = set()  # The parts that may lack strokes, since they were caught up or moved.
        self.dimmed_up = False  # Which way the last hold went.
        self.catching_up = CatchingUp(self)
        self.state = self.offered = NO_BOARD
        self._remembered = house.memory.of(entry.entry_id, ref.light)
        self.boards: list[Runtime] = []  # Of its parts, those that are reachable first.
        self._tried: SharedLook | None = None  # While the lead shows a draft, which is never remembered.
        self._common_from: object = None
        self._common: dict[str, Any] = {}
        self._newcomers: set[Ref] = set()
        self.painter = Painter(self, self._remembered)
        self._settled_lead: Ref | None = None
        self._stored_shape: StoredShape | None = None
        self._shape_read_from: object = None

    @property
    def available(self) -> bool:
        return bool(self.reachable)

    @property
    def home(self) -> Runtime:
        """The board whose library and palette keys it uses."""
        if not self.boards:
            raise UnreachableError("not connected")
        return self.boards[0]

    @property
    def light(self) -> Light:
        return self.state.lights[self.light_id]

    @property
    def look(self) -> SharedLook | None:
        """The lead's, or the last that a lead had. None before the first command."""
        return self._tried or self._remembered.look

    @property
    def shape_fits(self) -> bool:
        return self.shape is None or self.shape.shape.fits(self.length)

    @property
    def stamp(self) -> int:
        """Of the last command that any part has answered."""
        return self.look.light.stamp if self.look else 0

    def has_missed(self, part: PlacedPart) -> bool:
        """Whether a reachable part lacks the last command, or has been added since."""
        return part.reported.stamp < self.stamp or (self.look is not None and part.ref in self._newcomers)

    def look_to_share(self) -> SharedLook:
        """For a joined light that is available. A new one starts from the look of its first lit part."""
        if self.look is None:
            first = max(self.reachable, key=lambda part: part.reported.on and part.reported.effect != EFFECT_ZONES)
            return SharedLook.of(first).beneath_zones(None).with_light(beat=0)
        showing = [part.reported for part in self.reachable if part.shows_picture and part.reported.stamp == self.stamp]
        return self.look.with_light(brightness=max(light.brightness for light in showing or [self.look.light]))

    def canvases(self, holders: tuple[Ref, ...] = ()) -> list["JoinedRuntime"]:
        """The joined lights whose shapes its parts are drawn in: itself, or if it is alike, those inside it."""
        if self.definition.mode != ALIKE:
            return [self]
        inner = (self.house.lights.get(part.ref) for part in self.definition.parts if part.ref not in holders)
        return [each for light in inner if light for each in light.canvases((*holders, self.ref))]

    async def async_full_shape(self) -> Shape:
        """With a map's points."""
        if self.shape and self.is_yaml:
            return await self.home.client.full_shape(self.light_id)
        return self._stored_shape.full if self.shape and self._stored_shape else LINE

    @callback
    def async_on_stop(self, function: CALLBACK_TYPE) -> None:
        self.entry.async_on_unload(function)

    @callback
    def async_refresh(self) -> None:
        """After a change of its definition, or of one of its boards."""
        # One that has gone from the YAML has no parts, and may come back.
        definition = self.house.definition_of(self.ref)
        self.definition = definition or replace(self.definition, parts=())
        # The board closes the place of a part that has gone from one of its own joined lights.
        known = {} if self.is_yaml else self._remembered.parts
        layout = self.house.layout_of(self.ref, self.definition, known)
        self.length, self.problems = layout.length, layout.problems if definition else ()
        self.shape = None if self.definition.mode == ALIKE else self._own_shape()
        self.parts = tuple(map(self._placed, layout.places))
        self.reachable = tuple(part for part in self.parts if part.reachable)
        loaded = (part.runtime for part in self.parts if part.runtime and part.runtime.state.has(JOINED))
        self.boards = list(dict.fromkeys((*(part.board for part in self.reachable), *loaded)))
        self.lead = max((part for part in self.reachable if part.in_picture), key=self._rank, default=None)
        # During a command, the lead is only the part that has answered first.
        if self.lead and not self.catching_up.is_held:
            self._settled_lead = self.lead.ref
        self._newcomers |= {part.ref for part in self.parts if known and part.ref not in known}
        self._newcomers -= {part.ref for part in self.parts if part.in_picture}
        self._remember(definition if self.is_yaml else None)
        self._make_state()
        self.async_update_listeners()

    def _own_shape(self) -> LightShape | None:
        if self.is_yaml:
            board = self.house.boards.get(self.mac)
            return board.state.shapes.get(self.light_id) if board else None
        if (stored := self.entry.data.get(CONF_SHAPE)) != self._shape_read_from:
            self._shape_read_from, self._stored_shape = stored, read_stored_shape(self.entry)
        return self._stored_shape.item if self._stored_shape else None

    def _placed(self, place: Place) -> PlacedPart:
        board, light = self.house.boards.get(place.ref.owner), None
        _, has_white = self._remembered.parts.get(place.ref, (0, False))
        if board and (light_id := place.ref.light) in (state := board.state).lights:
            strip = state.strip_of(light_id)
            has_white = strip.has_white
            if board.available and state.has(JOINED) and state.length_of(light_id) and not strip.fault:
                light = state.lights[light_id]
                # A walk is no state that the other parts should take.
                light = replace(light, on=False) if light.walking else light
        return PlacedPart(*place, board, light, light is not None and light.joined == self.key, has_white)

    def _rank(self, part: PlacedPart) -> tuple[int, ...]:
        """Among equals the lead stays, so that a part which has lost something doesn't pass that on."""
        light = part.reported
        # Only a command ends a joined light's text, so a part that lacks it has lost it.
        return (
            light.stamp,
            part.shows_picture,
            light.cover in ("", EFFECT_TEXT),
            bool(light.text),
            part.ref == self._settled_lead,
        )

    def _remember(self, definition: Definition | None) -> None:
        remembered = self._remembered
        before = _lasting(remembered.look), remembered.parts, remembered.definition
        remembered.definition = definition
        remembered.parts = {part.ref: (part.length, part.has_white) for part in self.parts}
        # A board that has all the parts has missed nothing, even if it has lost a stamp.
        is_trying = self.lead is not None and self.lead.reported.effect.startswith(DRAFT_PREFIX)
        self._tried = SharedLook.of(self.lead).beneath_zones(remembered.look) if self.lead and is_trying else None
        if self.lead and not is_trying and (self.is_yaml or self.lead.reported.stamp >= self.stamp):
            earlier, remembered.look = remembered.look, SharedLook.of(self.lead).beneath_zones(remembered.look)
            if earlier and earlier.light.text and not self.shape_fits:
                self.waiting_text = earlier.light
            if self.waiting_text and (self.waiting_text.stamp != self.stamp or remembered.look.light.text):
                self.waiting_text = None
        if before != (_lasting(remembered.look), remembered.parts, definition):
            self.house.memory.async_changed()

    def _make_state(self) -> None:
        if not self.boards:
            own, offered = self.state, self.offered
        else:
            own, offered = self.home.state, self.home.offered
            states = [board.offered for board in self.boards]
            if (made_from := [(state.board, state.effects) for state in states]) != self._common_from:
                self._common_from = made_from
                self._common = {"board": common_board(states), "effects": common_effects(states)}
        strip = joined_strip(self.light_id, self.definition.name, self.length, self.parts)
        light = joined_light(strip, offered, self.look, self.reachable)
        made_up: dict[str, Any] = {"strips": {strip.id: strip}, "lights": {light.id: light}, **self._common}
        made_up |= {"zones": {}, "meters": {}, "joined": {}, "shapes": {strip.id: self.shape} if self.shape else {}}
        self.state, self.offered = replace(own, **made_up), without_own_effects(replace(offered, **made_up))

    def fan_out(self, fields: LightFields, at_us: int) -> list[PartRequest]:
        """A request for each part that is reachable. It sends nothing, but takes a new stamp."""
        if fields.get("effect") in (EFFECT_PARTS, EFFECT_ZONES):
            return []
        stamps = (self.house.last_stamp, self.stamp, *(part.reported.stamp for part in self.reachable))
        self.house.last_stamp = max(at_us // 1000, max(stamps) + 1)
        return requests_for(self, fields, at_us, self.house.last_stamp)

    @callback
    def async_track(self, sent: Iterable[tuple[PartRequest, asyncio.Task[None]]]) -> asyncio.Task[None]:
        """Holds catching up back until the parts have answered. Returns the outcome of them all."""
        tasks = [(request.part, task) for request, task in sent]
        self.catching_up.async_hold(tasks)
        return self.hass.async_create_task(async_outcome([task for _, task in tasks]), eager_start=True)

    async def async_notify(self, *, at_us: int | None = None, **fields: Any) -> None:
        """`fields` are those of `Client.notify`."""
        at_us = at_us or async_shared_us(self.hass)
        sends = (
            part.board.client.notify(part.light_id, slice=part.slice, at_us=at_us, **fields) for part in self.reachable
        )
        await async_outcome([self.hass.async_create_task(send, eager_start=True) for send in sends])


def _lasting(look: SharedLook | None) -> object:
    """What is worth a save: not each step of a playlist."""
    if look and (light := look.light).playlist:
        return light.playlist, light.stamp, light.beat, light.start_us
    return look
