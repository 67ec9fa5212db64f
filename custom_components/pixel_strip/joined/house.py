"""Knows all boards and joined lights, and tells each joined light when something that it is made of changes."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..client import Change, Membership, PixelStripError
from ..const import DOMAIN
from ..runtime import Runtime
from .catching_up import Mender
from .definition import Definition, Ref, is_joined, key_of
from .layout import Fault, Layout, Problem, lay_out, problems_on_boards
from .memory import Memory
from .parts import PlacedPart
from .repainting import Repainting
from .runtime import AnyRuntime, JoinedRuntime
from .shaping import ShapeKeeper
from .stored_shape import CONF_SHAPE
from .texts import Retexting

_HOUSE: HassKey["JoinedHouse"] = HassKey(f"{DOMAIN}_joined")
# Stands for a joined light that is yet to be made.
_NEW = Ref("", "")


class JoinedHouse:
    def __init__(self, hass: HomeAssistant, memory: Memory) -> None:
        self.hass = hass
        self.memory = memory
        self.boards: dict[str, Runtime] = {}
        self.lights: dict[Ref, JoinedRuntime] = {}
        self.menders: list[Mender] = [Repainting(), Retexting()]
        self.shapes = ShapeKeeper(self)
        self.last_stamp = 0  # One order for all commands, since joined lights may share parts.
        self._releasing: set[Ref] = set()
        self._owners: dict[str | None, str] = {}  # The boards' entry ids, by MAC address.
        self._definitions: dict[Ref, Definition] = {}  # Of the entries, loaded or not.
        self._stored_shapes: list[object] = []
        self._read_entries()
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._async_entry_changed)

    def runtimes_of(self, runtime: AnyRuntime) -> list[AnyRuntime]:
        """An entry's runtime, and the joined lights of its board's YAML."""
        return [runtime, *(self.lights[Ref(runtime.mac, light)] for light in runtime.state.joined)]

    def runtime_of(self, ref: Ref) -> AnyRuntime | None:
        """None if the light is gone, or isn't loaded."""
        board = self.boards.get(ref.owner)
        if board and ref.light not in board.state.joined:
            return board if ref.light in board.state.lights else None
        return self.lights.get(ref)

    def ref_of(self, entity_id: str) -> Ref | None:
        """None for anything but one of the integration's lights."""
        entity = er.async_get(self.hass).async_get(entity_id)
        if entity is None or (entity.platform, entity.domain) != (DOMAIN, Platform.LIGHT):
            return None
        owner, _, light = entity.unique_id.removesuffix("-light").partition("-")
        return Ref(owner, light)

    def entity_id_of(self, ref: Ref) -> str | None:
        return er.async_get(self.hass).async_get_entity_id(Platform.LIGHT, DOMAIN, ref.unique_id)

    def name_of(self, ref: Ref) -> str:
        """As Home Assistant shows it, as far as that is still known."""
        entity_id = self.entity_id_of(ref)
        if state := self.hass.states.get(entity_id or ""):
            return state.name
        if runtime := self.runtime_of(ref):
            return runtime.state.name_of(ref.light)
        return entity_id or ref.light

    def definition_of(self, ref: Ref) -> Definition | None:
        """None for a strip or zone, and for what is gone."""
        if board := self.boards.get(ref.owner):
            joined = board.state.joined.get(ref.light)
            return Definition.of_yaml(ref.owner, joined) if joined else None
        return self._definitions.get(ref) or self.memory.definition_of(self._owners.get(ref.owner, ""), ref.light)

    def layout_of(
        self,
        own: Ref,
        definition: Definition,
        known: Mapping[Ref, tuple[int, bool]],
        others: Mapping[Ref, Definition] | None = None,
    ) -> Layout:
        """`known` has the last length of each part. `others` stand in for the definitions that there are."""
        definitions = {**(others or {}), own: definition}

        def definition_of(ref: Ref) -> Definition | None:
            return definitions.get(ref) or self.definition_of(ref)

        def length_of(ref: Ref) -> int:
            board = self.boards.get(ref.owner)
            if board and ref.light in board.state.lights:
                return board.state.own_length_of(ref.light)
            return known.get(ref, (0, False))[0]

        layout = lay_out(own, definition_of, length_of)
        refs = [place.ref for place in layout.places]
        states = {ref.owner: board.state for ref in refs if (board := self.boards.get(ref.owner))}
        gone = (Problem(Fault.MISSING, (ref,)) for ref in refs if ref.owner not in self._owners)
        return layout._replace(problems=(*layout.problems, *gone, *problems_on_boards(refs, states)))

    def preview(self, definition: Definition, own: Ref | None = None) -> Layout:
        """Its problems include those that the definition would bring to the joined lights that hold this one."""
        known = {part.ref: (part.length, part.has_white) for light in self.lights.values() for part in light.parts}
        layout = self.layout_of(own or _NEW, definition, known)
        if own is None or layout.problems:
            return layout
        return layout._replace(problems=tuple(self._problems_of_holders({own: definition}, known)))

    def _problems_of_holders(
        self, changed: Mapping[Ref, Definition], known: Mapping[Ref, tuple[int, bool]]
    ) -> Iterator[Problem]:
        for ref, definition in self._definitions.items():
            if ref not in changed:
                before = self.layout_of(ref, definition, known).problems
                after = self.layout_of(ref, definition, known, changed).problems
                yield from (problem._replace(within=ref) for problem in after if problem not in before)

    def is_claimed(self, part: PlacedPart, joined: JoinedRuntime) -> bool:
        """Whether another joined light with this part has had a later command, or has one on its way."""
        return any(
            other.catching_up.awaits(part)
            or (other.stamp > joined.stamp and any(each.ref == part.ref for each in other.parts))
            for other in self.lights.values()
        )

    @callback
    def async_check_sharing(self, joined: JoinedRuntime) -> None:
        """Has the other joined lights with any of this one's parts look at them again."""
        refs = {part.ref for part in joined.parts}
        for other in self.lights.values():
            if other is not joined and any(part.ref in refs for part in other.parts):
                other.catching_up.async_check()

    @callback
    def async_add_board(self, board: Runtime) -> None:
        """Call it before anything follows the board's entities, so that the joined lights of its YAML are there."""

        def select() -> object:
            state, offered = board.state, board.offered
            library = (
                offered.palettes,
                offered.effects,
                offered.presets,
                offered.playlists,
                state.palettes,
                state.presets,
            )
            set_up = state.strips, state.zones, state.joined, state.shapes, state.board
            return board.available, state.lights, set_up, library

        @callback
        def leave() -> None:
            del self.boards[board.mac]
            for light in [light for light in self.lights.values() if light.entry is board.entry]:
                self._async_drop(light)
            self._async_refresh(board.mac)

        self.boards[board.mac] = board
        self._async_board_changed(board)
        board.entry.async_on_unload(board.async_watch(select, lambda: self._async_board_changed(board)))
        board.entry.async_on_unload(leave)

    @callback
    def async_add_entry(self, entry: ConfigEntry) -> JoinedRuntime:
        self._read_entries()
        ref = Ref.of_entry(entry)
        light = self.lights[ref] = JoinedRuntime(self, entry, ref, key_of(entry))
        entry.async_on_unload(lambda: self._async_drop(light))
        self._async_refresh()
        return light

    @callback
    def async_remove_entry(self, entry: ConfigEntry) -> None:
        """The parts of a joined entry keep their looks."""
        self.memory.async_forget(entry.entry_id, key_of(entry) if is_joined(entry) else None)
        self._async_refresh()

    @callback
    def _async_drop(self, light: JoinedRuntime) -> None:
        del self.lights[light.ref]
        light.catching_up.async_stop()

    def _read_entries(self) -> bool:
        """Returns whether anything has changed."""
        entries = self.hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        before = self._owners, self._definitions, self._stored_shapes
        self._owners = {entry.unique_id: entry.entry_id for entry in entries if not is_joined(entry)}
        self._definitions = {Ref.of_entry(entry): Definition.of_entry(entry) for entry in entries if is_joined(entry)}
        self._stored_shapes = [entry.data.get(CONF_SHAPE) for entry in entries]
        return before != (self._owners, self._definitions, self._stored_shapes)

    @callback
    def _async_entry_changed(self, _change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN and self._read_entries():
            self._async_refresh()

    @callback
    def _async_board_changed(self, board: Runtime) -> None:
        for joined in board.state.joined.values():
            if (ref := Ref(board.mac, joined.id)) not in self.lights:
                self.lights[ref] = JoinedRuntime(self, board.entry, ref, joined.key)
        self._async_refresh(board.mac)

    @callback
    def _async_refresh(self, mac: str | None = None) -> None:
        """The joined lights that have a part on this board, or all."""
        lights = [
            light
            for light in self.lights.values()
            if mac in (None, light.mac) or any(part.ref.owner == mac for part in light.parts)
        ]
        for light in lights:
            light.async_refresh()
        # A joined light's layout or shape may have changed with another board, and a shape must go before a text.
        macs = {mac, *(part.ref.owner for light in lights for part in light.parts)} if mac else self.boards.keys()
        for board in filter(None, map(self.boards.get, macs)):
            self.shapes.async_check(board)
        # Only now, since whether a part is caught up depends on the other joined lights' stamps.
        for light in self.lights.values() if lights else ():
            if light in lights or not light.catching_up.is_idle:
                light.catching_up.async_check()
        for board in filter(None, [self.boards.get(mac)] if mac else self.boards.values()):
            self._async_release_former_parts(board)

    @callback
    def _async_release_former_parts(self, board: Runtime) -> None:
        for light in board.state.lights.values():
            if not (light.joined and board.available) or (ref := Ref(board.mac, light.id)) in self._releasing:
                continue
            holder = next(
                (each for each in self.lights.values() if each.key == light.joined and not each.is_yaml), None
            )
            if light.joined in self.memory.removed_keys or (holder and all(part.ref != ref for part in holder.parts)):
                self._releasing.add(ref)
                board.entry.async_create_background_task(self.hass, self._async_release(board, ref), "release a part")

    async def _async_release(self, board: Runtime, ref: Ref) -> None:
        try:
            # It is tried again at the board's next change.
            with suppress(PixelStripError):
                await board.client.set_light(ref.light, change=Change(membership=Membership(0)))
        finally:
            self._releasing.discard(ref)


@singleton(_HOUSE, async_=True)
async def async_get_joined_house(hass: HomeAssistant) -> JoinedHouse:
    memory = Memory(hass)
    await memory.async_load()
    return JoinedHouse(hass, memory)


def joined_house(hass: HomeAssistant) -> JoinedHouse:
    """Once the integration is set up."""
    return hass.data[_HOUSE]
