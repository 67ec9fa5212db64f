"""Why lights can't be joined or unjoined, in the user's words. The actions, the dialog and the repairs share it."""

import unicodedata
from collections.abc import Collection, Iterable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..client import fold
from ..client.folding import MAX_TYPED
from ..client.protocol.limits import MAX_NAME_BYTES, MAX_PARTS, MAX_PIXELS
from ..errors import async_text_of, refusal
from ..errors.refusals import Message
from .definition import Definition, Ref, is_joined
from .house import joined_house
from .layout import Fault, Problem
from .part_names import board_name, joined_entries, label_of, name_of

_MOST = {Fault.TOO_MANY: MAX_PARTS, Fault.TOO_LONG: MAX_PIXELS}


def entry_of(hass: HomeAssistant, ref: Ref) -> ConfigEntry | None:
    """None unless it is a joined light that was made in Home Assistant."""
    entry = hass.config_entries.async_get_entry(ref.owner)
    return entry if entry and is_joined(entry) else None


def _in_yaml(hass: HomeAssistant, ref: Ref) -> Exception:
    return refusal("joined_in_yaml", light=label_of(hass, ref), board=board_name(hass, ref.owner))


def find_part(hass: HomeAssistant, entity: str) -> Ref:
    """`entity` is an entity id, or the id of its entry in the registry."""
    registered = er.async_get(hass).async_get(entity)
    if registered and (ref := joined_house(hass).ref_of(registered.entity_id)):
        return ref
    if registered or hass.states.get(entity):
        raise refusal("join_foreign", light=registered.entity_id if registered else entity)
    raise refusal("join_unknown", light=entity[:MAX_TYPED])


def find_joined(hass: HomeAssistant, entity_id: str) -> Ref:
    """One that Home Assistant may remove."""
    house = joined_house(hass)
    if (ref := house.ref_of(entity_id)) and entry_of(hass, ref):
        return ref
    if ref and house.definition_of(ref):
        raise _in_yaml(hass, ref)
    raise refusal("unjoin_plain", light=label_of(hass, ref) if ref else entity_id)


def check_name(name: str) -> None:
    if len(name.encode(errors="replace")) > MAX_NAME_BYTES:
        raise refusal("name_too_long", most=MAX_NAME_BYTES)
    if any(unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in name):
        raise refusal("name_not_plain")


def entry_named(hass: HomeAssistant, name: str) -> ConfigEntry | None:
    """By its title, or else by the name that its light was given since. Raises if the name is that of a YAML's."""
    wanted, entries = fold(name), joined_entries(hass)
    found = [entry for entry in entries if fold(entry.title) == wanted] or [
        entry for entry in entries if fold(name_of(hass, Ref.of_entry(entry))) == wanted
    ]
    if found:
        return found[0]
    for mac, board in joined_house(hass).boards.items():
        for joined in board.state.joined.values():
            if wanted in (fold(joined.name), fold(name_of(hass, Ref(mac, joined.id)))):
                raise _in_yaml(hass, Ref(mac, joined.id))
    return None


def message_of(hass: HomeAssistant, problem: Problem, name: str) -> Message:
    """`name` is that of the joined light that has the problem."""
    key = f"join_{problem.kind}"
    placeholders = {"name": name, "count": str(problem.figure), "most": str(_MOST.get(problem.kind, ""))}
    placeholders |= {word: label_of(hass, ref) for word, ref in zip(("light", "other"), problem.refs, strict=False)}
    if problem.refs and (board := joined_house(hass).boards.get(problem.refs[0].owner)):
        placeholders |= {"board": board.entry.title, "version": board.state.board.version}
        if problem.kind is Fault.MISSING and problem.refs[0].light in board.state.lights:
            key = "join_cut_off"
    return Message(key, placeholders)


def _is_no_worse(hass: HomeAssistant, problem: Problem) -> bool:
    """An outer joined light that is too long already doesn't keep its part from getting shorter."""
    outer = joined_house(hass).lights.get(problem.within) if problem.within else None
    had = outer.problems if outer else ()
    return any(now.kind is problem.kind and now.figure >= problem.figure > 0 for now in had)


def faults_of(hass: HomeAssistant, definition: Definition, own: Ref | None) -> list[Message]:
    """All that speaks against the definition. `own` is the joined light that it would change."""
    messages = []
    for problem in joined_house(hass).preview(definition, own).problems:
        if problem.within is None:
            messages.append(message_of(hass, problem, definition.name))
        elif not _is_no_worse(hass, problem):
            outer = name_of(hass, problem.within)
            cause = async_text_of(hass, message_of(hass, problem, outer))
            messages.append(Message("join_breaks_outer", {"name": definition.name, "outer": outer, "message": cause}))
    return messages


def _cause(message: Message) -> tuple[str, ...]:
    """The same for one fault of two definitions, whatever their names and lengths."""
    lights = (message.placeholders.get(key, "") for key in ("light", "other", "outer", "message"))
    return message.key, *sorted(lights)


def new_faults(hass: HomeAssistant, before: Definition, after: Definition, own: Ref | None) -> list[Message]:
    """For one of several edits: leaves out the faults that were there already, and the want of parts."""
    known = set(map(_cause, faults_of(hass, before, own)))
    found = (fault for fault in faults_of(hass, after, own) if fault.key != f"join_{Fault.TOO_FEW}")
    return [fault for fault in found if _cause(fault) not in known]


def raise_first(messages: Iterable[Message]) -> None:
    for key, placeholders in messages:
        raise refusal(key, **placeholders)


def check_unjoining(hass: HomeAssistant, refs: Collection[Ref]) -> None:
    """A joined light may go together with those that hold it."""
    for entry in joined_entries(hass):
        held = [part.ref for part in Definition.of_entry(entry).parts if part.ref in refs]
        if held and (outer := Ref.of_entry(entry)) not in refs:
            raise refusal("unjoin_part", light=label_of(hass, held[0]), outer=label_of(hass, outer))
