"""What the card reads before a change, so that it can warn of a replaced preset and undo a stroke."""

from base64 import b64encode
from itertools import chain

import voluptuous as vol

from ..client import UnknownNameError, find_preset
from .target import Message, Target, light_command, refusal


@light_command("find_preset", {vol.Required("name"): str})
async def replaced_preset(target: Target, message: Message) -> None:
    """The preset that saving under this name would replace."""
    if not target.runtime.available:
        # Another client may have saved one since the board was last heard.
        raise refusal("board_not_loaded")
    try:
        preset = find_preset(target.runtime.state, message["name"].strip())
    except UnknownNameError:
        preset = None
    target.connection.send_result(message["id"], {"preset": preset})


@light_command("painting")
async def painting(target: Target, message: Message) -> None:
    """The pixels that the next stroke would be added to, four bytes each."""
    pixels = await target.runtime.client.painting(target.light)
    target.connection.send_result(message["id"], {"pixels": b64encode(bytes(chain.from_iterable(pixels))).decode()})
