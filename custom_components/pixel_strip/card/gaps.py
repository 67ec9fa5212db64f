"""The commands with which an administrator changes a strip's gaps from the card."""

import asyncio

import voluptuous as vol
from homeassistant.util.hass_dict import HassKey

from ..client import GAPS
from ..client.protocol.gaps import Gap, from_field
from ..const import DOMAIN
from ..settings.gaps import checked_field
from .target import Message, Target, light_command, refusal
from .zones import RANGE

# A board takes all of a strip's gaps at once, so two changes that overlapped would lose one.
LOCKS: HassKey[dict[str, asyncio.Lock]] = HassKey(f"{DOMAIN}_gap_locks")


def _gap(given: Message) -> Gap:
    return given["first"], given["last"]


async def _change(target: Target, old: Message | None, *new: Gap) -> None:
    board = target.board
    board.client.require(GAPS, "gaps")
    async with board.hass.data.setdefault(LOCKS, {}).setdefault(board.mac, asyncio.Lock()):
        strip = board.state.strip_of(target.light)
        gaps = from_field(strip.gaps)
        if old is not None:
            if _gap(old) not in gaps:
                raise refusal("gap_gone")
            gaps.remove(_gap(old))
        await board.client.configure(strip.id, {"gaps": checked_field([*gaps, *new])})


@light_command("save_gap", {vol.Optional("gap"): RANGE, **RANGE}, admin=True)
async def save_gap(target: Target, message: Message) -> None:
    """Adds a gap, or moves `gap`. Gaps that touch become one."""
    await _change(target, message.get("gap"), _gap(message))
    target.connection.send_result(message["id"])


@light_command("remove_gap", {vol.Required("gap"): RANGE}, admin=True)
async def remove_gap(target: Target, message: Message) -> None:
    await _change(target, message["gap"])
    target.connection.send_result(message["id"])
