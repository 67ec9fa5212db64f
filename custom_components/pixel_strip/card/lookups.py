"""What the card reads before a change, so that it can warn of what it replaces, edit a playlist and undo a stroke."""

from base64 import b64encode
from collections.abc import Callable
from itertools import chain

import voluptuous as vol

from ..client import State, UnknownNameError, find_playlist, find_preset
from ..client.painting import Rgbw
from ..joined.runtime import JoinedRuntime
from ..library import Key, Kind, async_steps_of
from .marks import canvas_of
from .parts import may_see
from .target import Message, Target, light_command, refusal

NAME = {vol.Required("name"): str}


def _replaced(target: Target, find: Callable[[State, str], str], name: str) -> str | None:
    if not target.runtime.available:
        # Another client may have saved one since the board was last heard.
        raise refusal("board_not_loaded")
    try:
        return find(target.runtime.offered, name.strip())
    except UnknownNameError:
        return None


@light_command("find_preset", NAME)
async def replaced_preset(target: Target, message: Message) -> None:
    """The preset that saving under this name would replace."""
    target.connection.send_result(message["id"], {"preset": _replaced(target, find_preset, message["name"])})


@light_command("find_playlist", NAME)
async def replaced_playlist(target: Target, message: Message) -> None:
    target.connection.send_result(message["id"], {"playlist": _replaced(target, find_playlist, message["name"])})


@light_command("find_effect", NAME)
async def replaced_effect(target: Target, message: Message) -> None:
    """Of the whole house, also one that this light isn't offered."""
    holdings = target.runtime.home.library.catalog.holdings(Key.named(Kind.EFFECT, message["name"].strip()))
    first = min(holdings, key=lambda held: held.rank, default=None)
    target.connection.send_result(message["id"], {"effect": first and first.name})


@light_command("steps", NAME)
async def steps(target: Target, message: Message) -> None:
    found = await async_steps_of(target.runtime.home, find_playlist(target.runtime.offered, message["name"]))
    listed = [
        {"name": entry.preset or entry.effect, "preset": entry.preset is not None, "duration_ms": duration_ms}
        for entry, duration_ms in found
    ]
    target.connection.send_result(message["id"], {"steps": listed})


async def async_painting_of(target: Target) -> list[Rgbw]:
    if not isinstance(runtime := target.runtime, JoinedRuntime):
        return await runtime.client.painting(target.light)
    pixels = await runtime.painter.async_read()
    hidden = {part.ref for part in runtime.reachable if not may_see(target, part)}
    owners = canvas_of(runtime).owners
    return [
        (0, 0, 0, 0) if piece and piece.ref in hidden else pixel for pixel, piece in zip(pixels, owners, strict=False)
    ]


@light_command("painting")
async def painting(target: Target, message: Message) -> None:
    """The pixels that the next stroke would be added to, four bytes each."""
    pixels = await async_painting_of(target)
    target.connection.send_result(message["id"], {"pixels": b64encode(bytes(chain.from_iterable(pixels))).decode()})
