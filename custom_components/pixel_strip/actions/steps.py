"""Reads a playlist's steps. Each refusal gives the step's number."""

from collections.abc import Mapping, Sequence

import voluptuous as vol

from .. import values
from ..client import MenuEntry, Step, UnknownNameError, fold
from ..client.protocol import limits
from ..entities.other_names import async_find_menu_entry
from ..errors import refusal
from ..library import check_step_count, check_step_duration, check_step_entry, explaining_withheld
from ..runtime import Runtime

# Each of these names what a step plays. `playlist` is read only to say why it can't be one.
_NAMING = ("effect", "preset", "playlist")
_duration = values.milliseconds(limits.MAX_STEP_MS // 1000)


def _shown(value: object) -> str:
    return str(value)[: values.MAX_TEXT]


def _name_of(step: Mapping[object, object], number: int) -> str:
    for field in step:
        if field not in (*_NAMING, "duration"):
            raise refusal("step_unknown_field", step=number, field=_shown(field))
    names = [step[field] for field in _NAMING if not values.is_blank(step.get(field))]
    try:
        (name,) = map(values.name, names)
    except (ValueError, vol.Invalid):
        raise refusal("step_form", step=number) from None
    return name


def _entry_of(runtime: Runtime, name: str, number: int) -> MenuEntry:
    try:
        with explaining_withheld(runtime):
            return async_find_menu_entry(runtime.hass, runtime.offered, name)
    except UnknownNameError as error:
        raise refusal("step_unknown", step=number, name=error.name, nearest=error.nearest) from None


def _duration_of(value: object, number: int) -> int:
    try:
        duration_ms = _duration(value)
    except vol.Invalid:
        duration_ms = 0
    check_step_duration(number, duration_ms, _shown(value))
    return duration_ms


def read_steps(runtime: Runtime, playlist: str, typed: Sequence[object]) -> list[Step]:
    """`playlist` is the name that they are to be saved under."""
    check_step_count(runtime, len(typed))
    steps = []
    for number, step in enumerate(typed, 1):
        if not isinstance(step, Mapping):
            raise refusal("step_form", step=number)
        if fold(name := _name_of(step, number)) == fold(playlist):
            raise refusal("step_is_itself", step=number, name=playlist)
        entry = _entry_of(runtime, name, number)
        check_step_entry(runtime, playlist, number, entry)
        if values.is_blank(step.get("duration")):
            raise refusal("step_form", step=number)
        steps.append(Step(entry, _duration_of(step["duration"], number)))
    return steps
