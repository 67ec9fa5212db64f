"""What the card is told of a joined light's parts, and of the joined light that a part is showing."""

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ

from ..client import EFFECT_ZONES
from ..const import DOMAIN
from ..joined.house import joined_house
from ..joined.layout import Fault
from ..joined.parts import PlacedPart
from ..joined.runtime import JoinedRuntime
from .marks import canvas_of, is_alike, ranges
from .target import Message, Target


def _may(target: Target, policy: str, part: PlacedPart) -> bool:
    entity_id = joined_house(target.runtime.hass).entity_id_of(part.ref)
    if entity_id is None:
        return target.connection.user.permissions.access_all_entities(policy)
    return target.may(policy, entity_id)


def may_see(target: Target, part: PlacedPart) -> bool:
    """A part that has left the picture shows a look of its own, which is only for those who may read that part."""
    return (part.in_picture and not (part.light and part.light.cover)) or _may(target, POLICY_READ, part)


def status_of(joined: JoinedRuntime, part: PlacedPart) -> str:
    if any(problem.kind is Fault.MISSING and part.ref in problem.refs for problem in joined.problems):
        return "gone"
    if not part.reachable or part.light is None:
        return "away"
    # The parts of a joined light that has had no command yet have nothing to leave.
    if (not part.in_picture and joined.stamp) or part.light.cover == EFFECT_ZONES:
        return "left"
    return "in" if part.light.on else "off"


def _part(target: Target, joined: JoinedRuntime, part: PlacedPart) -> Message:
    house, first = joined_house(joined.hass), part.slice.offset
    return {
        "entity_id": house.entity_id_of(part.ref),
        "name": house.name_of(part.ref),
        "first": first,
        "last": first + part.length - 1,
        "backwards": part.slice.backwards,
        "status": status_of(joined, part),
        "control": _may(target, POLICY_CONTROL, part),
    }


def describe_joined(target: Target) -> Message | None:
    if not isinstance(joined := target.runtime, JoinedRuntime):
        return None
    page = f"/config/integrations/integration/{DOMAIN}#config_entry={joined.entry.entry_id}"
    return {
        "alike": is_alike(joined),
        "parts": [_part(target, joined, part) for part in joined.parts if _may(target, POLICY_READ, part)],
        "spaces": ranges(canvas_of(joined).spaces),
        "version": f"{hash(tuple((part.ref, part.length, part.slice) for part in joined.parts)):x}",
        "settings": page if target.connection.user.is_admin and not joined.is_yaml else None,
    }


def shown_keys(target: Target) -> set[int]:
    """The `joined` numbers of the light, or of its parts."""
    runtime = target.runtime
    if isinstance(runtime, JoinedRuntime):
        lights = [part.light for part in runtime.reachable]
    else:
        lights = [runtime.state.lights.get(target.light)]
    return {0 if light.cover else light.joined for light in lights if light}


def showing(target: Target) -> str | None:
    """The entity of the joined light whose picture this light is in. A joined light may be in another's."""
    house, keys = joined_house(target.runtime.hass), shown_keys(target)
    for ref, joined in house.lights.items():
        if keys == {joined.key} and joined is not target.runtime:
            entity_id = house.entity_id_of(ref)
            return entity_id if entity_id and target.may(POLICY_READ, entity_id) else None
    return None
