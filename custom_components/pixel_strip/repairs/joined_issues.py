"""Keeps a repair open for each problem of a joined light. A part that is only away is no problem."""

from collections.abc import Iterator, Mapping
from typing import Any

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryChange, ConfigEntryState
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..errors import async_text_of
from ..flows.markdown import escape
from ..joined.checks import entry_of, message_of
from ..joined.definition import Ref
from ..joined.house import joined_house
from ..joined.layout import Fault, Problem
from ..joined.part_names import async_remember_names, name_of
from ..joined.runtime import JoinedRuntime
from ..runtime import BaseRuntime

_ISSUES: HassKey["JoinedIssues"] = HassKey(f"{DOMAIN}_joined_issues")


def _lengths(light: JoinedRuntime) -> dict[Ref, int]:
    return {part.ref: part.length for part in light.parts}


def _issue_id(joined: Ref, problem: Problem) -> str:
    """Not with the entry's id first, as a board's are."""
    return "-".join(("joined", *joined, problem.kind, *(word for ref in problem.refs for word in ref)))


def is_loading(hass: HomeAssistant, owner: str) -> bool:
    entries = hass.config_entries
    entry = entries.async_get_entry(owner) or entries.async_entry_for_domain_unique_id(DOMAIN, owner)
    return entry is not None and not entry.disabled_by and entry.state is not ConfigEntryState.LOADED


class JoinedIssues:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._house = joined_house(hass)
        self._open: dict[str, tuple[Ref, Problem]] = {}
        self._watched: dict[BaseRuntime, CALLBACK_TYPE] = {}
        self._last_sound: dict[Ref, dict[Ref, int]] = {}  # Each joined light's lengths, when it last had no problem.
        self._is_due = False
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._async_entry_changed)
        # These tell of new names, and of a joined light that a board's YAML has gained.
        hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_registry_changed)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._async_registry_changed)

    def problem_of(self, issue_id: str) -> tuple[JoinedRuntime, Problem] | None:
        """None if it is over, or its joined light isn't loaded."""
        ref, problem = self._open.get(issue_id, (None, None))
        light = self._house.lights.get(ref) if ref else None
        return (light, problem) if light and problem else None

    @callback
    def _async_entry_changed(self, _change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self.async_update_soon()

    @callback
    def _async_registry_changed(self, _event: Event[Any]) -> None:
        self.async_update_soon()

    @callback
    def async_update_soon(self) -> None:
        """Not at once, so that an edit of several steps, such as replacing a board, is seen whole."""
        if not self._is_due and (self._house.lights or self._watched or self._open):
            self._is_due = True
            self._hass.loop.call_soon(self._async_update)

    @callback
    def _async_update(self) -> None:
        self._is_due = False
        self._async_watch()
        async_remember_names(self._hass)
        self._last_sound = {
            ref: self._last_sound.get(ref, {}) if light.problems else _lengths(light)
            for ref, light in self._house.lights.items()
        }
        found = {
            _issue_id(ref, problem): (ref, problem)
            for ref, light in self._house.lights.items()
            for problem in self._own_problems(light)
        }
        for issue_id, (ref, problem) in found.items():
            self._async_raise(issue_id, self._house.lights[ref], problem)
        found = {issue_id: each for issue_id, each in self._open.items() if self._is_undecided(*each)} | found
        for issue_id in self._open.keys() - found.keys():
            ir.async_delete_issue(self._hass, DOMAIN, issue_id)
        self._open = found

    @callback
    def _async_watch(self) -> None:
        lights = self._house.lights.values()
        boards = {part.runtime for light in lights for part in light.parts if part.runtime}
        selects: Mapping[BaseRuntime, Any] = {
            **{light: lambda light=light: (light.problems, _lengths(light)) for light in lights},
            **{board: lambda board=board: (board.awaits_restore, board.state.zones) for board in boards},
        }
        for runtime in self._watched.keys() - selects.keys():
            self._watched.pop(runtime)()
        for runtime in selects.keys() - self._watched.keys():
            self._watched[runtime] = runtime.async_watch(selects[runtime], self.async_update_soon)

    def _own_problems(self, light: JoinedRuntime) -> Iterator[Problem]:
        """Leaves out what has another repair: a problem of a joined part, and a zone that a copy may bring back."""
        inner = filter(None, (self._house.lights.get(part.ref) for part in light.definition.parts))
        theirs = {(problem.kind, *sorted(problem.refs)) for each in inner for problem in each.problems}
        for problem in light.problems:
            board = self._house.boards.get(problem.refs[0].owner) if problem.kind is Fault.MISSING else None
            if (problem.kind, *sorted(problem.refs)) not in theirs and not (board and board.awaits_restore):
                yield problem

    def _grown(self, light: JoinedRuntime) -> list[Ref]:
        """The parts that have made it too long. If that wasn't seen, the longest."""
        before, now = self._last_sound[light.ref], _lengths(light)
        grown = [ref for ref, length in now.items() if 0 < before.get(ref, 0) < length]
        return grown or sorted(now, key=now.__getitem__)[-1:]

    def _is_undecided(self, joined: Ref, problem: Problem) -> bool:
        """A reload leaves a repair alone, or one that the user has ignored would come back."""
        if (light := self._house.lights.get(joined)) is None:
            return is_loading(self._hass, joined.owner)
        are_parts = {part.ref for part in light.parts}.issuperset(problem.refs)
        return are_parts and any(is_loading(self._hass, ref.owner) for ref in problem.refs)

    @callback
    def _async_raise(self, issue_id: str, light: JoinedRuntime, problem: Problem) -> None:
        hass = self._hass
        name, kind = name_of(hass, light.ref), "joined" if entry_of(hass, light.ref) else "joined_in_yaml"
        # Titles are plain text and take `name` and `parts`; descriptions are Markdown and take the others.
        parts = ", ".join(name_of(hass, ref) for ref in problem.refs or self._grown(light))
        message = escape(async_text_of(hass, message_of(hass, problem, name)))
        ir.async_create_issue(
            hass,
            DOMAIN,
            issue_id,
            data={"kind": kind, "issue_id": issue_id},
            is_fixable=kind == "joined",
            severity=ir.IssueSeverity.ERROR,
            translation_key=kind,
            translation_placeholders={"name": name, "parts": parts, "subject": escape(name), "problem": message},
        )


@callback
@singleton(_ISSUES)
def async_follow_joined_issues(hass: HomeAssistant) -> JoinedIssues:
    return JoinedIssues(hass)
