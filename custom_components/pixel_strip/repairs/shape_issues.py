"""Keeps a repair open for each light whose shape is for another number of pixels than it has."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from .. import shapes
from ..const import DOMAIN
from ..joined.definition import Ref
from ..joined.house import joined_house
from ..joined.part_names import name_of
from ..joined.runtime import AnyRuntime, JoinedRuntime
from .joined_issues import is_loading

_ISSUES: HassKey["ShapeIssues"] = HassKey(f"{DOMAIN}_shape_issues")


def _issue_id(ref: Ref) -> str:
    """Not with the entry's id first, as a board's are."""
    return "-".join(("shape", *ref))


def _misfits(runtime: AnyRuntime) -> Iterator[tuple[str, int, int]]:
    """Each such light, with its shape's pixels and its own. A joined light with a problem has a repair for that."""
    if isinstance(runtime, JoinedRuntime) and runtime.problems:
        return
    for light in runtime.state.shapes:
        if light in runtime.state.lights and not shapes.fits(runtime, light):
            yield light, shapes.pixels_of(runtime, light), shapes.length_of(runtime, light)


def _watched_in(runtime: AnyRuntime) -> object:
    if isinstance(runtime, JoinedRuntime):
        return runtime.shape, runtime.length, runtime.problems
    state = runtime.state
    return state.shapes, state.strips, state.zones, state.joined


class ShapeIssues:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._open: set[Ref] = set()
        self._watched: dict[AnyRuntime, CALLBACK_TYPE] = {}
        self._is_due = False
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._async_entry_changed)
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_names_changed)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._async_names_changed)

    @callback
    def _async_entry_changed(self, _change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self.async_update_soon()

    @callback
    def _async_names_changed(self, _event: Event[Any]) -> None:
        if self._open:
            self.async_update_soon()

    @callback
    def async_update_soon(self) -> None:
        """Not at once, so that the joined lights have followed their boards."""
        if not self._is_due:
            self._is_due = True
            self._hass.loop.call_soon(self._async_update)

    @callback
    def _async_update(self) -> None:
        self._is_due = False
        house = joined_house(self._hass)
        runtimes: set[AnyRuntime] = {*house.boards.values(), *house.lights.values()}
        for runtime in self._watched.keys() - runtimes:
            self._watched.pop(runtime)()
        for runtime in runtimes - self._watched.keys():
            self._watched[runtime] = runtime.async_watch(partial(_watched_in, runtime), self.async_update_soon)
        # A reload leaves a repair alone, or one that the user has ignored would come back.
        wanted = {ref for ref in self._open if is_loading(self._hass, ref.owner)}
        for runtime in runtimes:
            for light, needs, length in _misfits(runtime):
                wanted.add(ref := Ref(runtime.mac, light))
                self._async_raise(ref, runtime.entry, needs, length)
        for ref in self._open - wanted:
            ir.async_delete_issue(self._hass, DOMAIN, _issue_id(ref))
        self._open = wanted

    @callback
    def _async_raise(self, ref: Ref, entry: ConfigEntry, needs: int, length: int) -> None:
        name = name_of(self._hass, ref)
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            _issue_id(ref),
            data={"kind": "shape", "entry_id": entry.entry_id, "owner": ref.owner, "light": ref.light},
            is_fixable=True,
            severity=ir.IssueSeverity.WARNING,
            translation_key="shape",
            translation_placeholders={"name": name, "needs": str(needs), "length": str(length)},
        )


@callback
@singleton(_ISSUES)
def async_follow_shape_issues(hass: HomeAssistant) -> ShapeIssues:
    return ShapeIssues(hass)
