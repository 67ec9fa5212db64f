"""Lets several boards share one PC: each has a number, from 1, and a folder, MAC address and ports of its own."""

import copy
import itertools
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..firmware import DEFAULT_MAC, Firmware
from ..process import free_port
from .console import Console

LATER_MAC_PREFIX = "02:de:00:00:"

_DDP_PORT = 4048


def make_boards(programs: Sequence[Path], state: Path, home_assistant_port: int) -> list[Firmware]:
    boards: list[Firmware] = []
    for number, program in enumerate(programs, 1):
        suffix = f"-{number}" if number > 1 else ""
        mac = f"{LATER_MAC_PREFIX}{number >> 8:02x}:{number & 255:02x}" if number > 1 else DEFAULT_MAC
        port = _api_port(state / f"board-port{suffix}", {home_assistant_port, *(board.port for board in boards)})
        boards.append(Firmware(program, state / f"firmware{suffix}", port=port, mac=mac))
    return boards


def _api_port(saved: Path, taken: set[int]) -> int:
    """The port of the last run if it is free, since Home Assistant remembers that one."""
    try:
        port = free_port(int(saved.read_text()))
    except (OSError, ValueError):
        port = free_port()
    while port in taken:
        port = free_port()
    saved.write_text(str(port))
    return port


def with_own_ddp_ports(blocks: Sequence[Mapping[str, Any]], console: Console) -> list[Mapping[str, Any]]:
    """The boards share one address, so a port that an earlier one has gives way to the next that no file names."""
    blocks = [copy.deepcopy(block) for block in blocks]
    named = {port for block in blocks for _, port in _ddp_strips(block)}
    earlier: set[int] = set()
    for number, block in enumerate(blocks, 1):
        strips = _ddp_strips(block)
        for strip, port in strips:
            if port in earlier:
                candidates = itertools.chain(range(port, 65536), range(_DDP_PORT, port))
                named.add(moved := next(other for other in candidates if other not in named))
                strip["ddp"] = {**_options(strip), "port": moved}
                name = strip.get("name") or strip.get("id")
                console.say(f"  {name} on board {number} takes DDP on port {moved}, as an earlier board has {port}")
        earlier |= {port for _, port in strips}
    return blocks


def _ddp_strips(block: Mapping[str, Any]) -> list[tuple[dict[str, Any], int]]:
    """The block isn't validated yet. What makes no sense here is left for the build to refuse."""
    strips = block.get("strips")
    return [
        (strip, int(port))
        for strip in (strips if isinstance(strips, list) else [strips])
        if isinstance(strip, dict)
        and (strip.get("ddp", False) in (None, True) or isinstance(strip.get("ddp"), dict))
        and (port := str(_options(strip).get("port", _DDP_PORT)).strip()).isdecimal()
    ]


def _options(strip: Mapping[str, Any]) -> dict[str, Any]:
    return strip["ddp"] if isinstance(strip["ddp"], dict) else {}
