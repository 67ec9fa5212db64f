"""The requests that show a draft on a strip, a zone or a joined light."""

import asyncio
import secrets
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ..changes.request import Target
from ..client import Change, LightFields, Membership, State, UnreachableError
from ..clock import async_shared_us
from ..joined.fan_out import async_outcome, send_to
from ..joined.parts import PlacedPart
from ..library import Send, async_send_in_turn
from ..runtime import Runtime

# The fields for a board, from what it is offered.
type FieldsFor = Callable[[State], LightFields]


def boards_of(lights: Sequence[Target]) -> list[Runtime]:
    """Of a joined light, those that can be reached."""
    return list(dict.fromkeys(each.board for light in lights for each in (light.parts if light.is_joined else [light])))


def is_showing(light: Target, key: str) -> bool:
    """As last reported."""
    return (look := light.light) is not None and look.on and look.effect == key


async def async_show(lights: Sequence[Target], key: str, tuning: FieldsFor) -> None:
    """Switches the lights on, in step."""

    def fields(offered: State) -> LightFields:
        return {**tuning(offered), "on": True, "effect": key}

    await _async_send(lights, fields, starts=True)


async def async_retune(lights: Sequence[Target], tuning: FieldsFor) -> None:
    await _async_send(lights, tuning, starts=False)


async def _async_send(lights: Sequence[Target], fields: FieldsFor, *, starts: bool) -> None:
    def at_once(offered: State) -> LightFields:
        return {**fields(offered), "transition_ms": 0}

    change = Change(beat=secrets.token_hex(4) if starts else "", at_us=async_shared_us(lights[0].runtime.hass))
    tasks: list[asyncio.Task[None]] = []
    for light in lights:
        if not light.is_joined:
            tasks += async_send_in_turn([_to_light(light, at_once(light.runtime.offered), change)])
            continue
        sends = list(_to_parts(light, at_once, change, starts=starts))
        sent = async_send_in_turn([send for _, send in sends])
        light.joined.catching_up.async_hold(zip((part for part, _ in sends), sent, strict=True))
        tasks += sent
    if not tasks:
        raise UnreachableError("not connected")
    await async_outcome(tasks)


def _to_light(light: Target, fields: LightFields, change: Change) -> Send:
    return Send(light.board, fields, lambda: light.board.client.set_light(light.light_id, change=change, **fields))


def _to_parts(light: Target, fields: FieldsFor, change: Change, *, starts: bool) -> Iterator[tuple[PlacedPart, Send]]:
    joined = light.joined
    if not joined.reachable:
        return
    # No new stamp, as for a walk: a part that is away misses nothing that lasts.
    stamp = max(joined.stamp, *(part.reported.stamp for part in joined.reachable))
    look = joined.look_to_share().light
    color: LightFields = {"kelvin": look.kelvin} if look.kelvin else {"color": look.color}
    shared: LightFields = {**color, "brightness": look.brightness} if starts else {}
    for part in joined.reachable:
        if starts or part.in_picture:
            own = replace(change, membership=Membership(joined.key, part.slice, stamp))
            yield part, send_to(part, {**shared, **fields(part.board.offered)}, own)
