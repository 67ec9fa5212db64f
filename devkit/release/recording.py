"""Records what this version stores and says, from the real firmware and a real Home Assistant."""

import asyncio
import shutil
import tempfile
from pathlib import Path

from custom_components.pixel_strip.client import Endpoint

from ..build import build_firmware
from ..chips import CHIPS
from ..control import Control
from ..firmware import Firmware
from ..paths import ROOT
from . import ReleaseError
from .files import write_yaml
from .house import record_house
from .items import Items, chosen, read_items
from .later_calls import OWN_EFFECT
from .names import public_names
from .probes import probe, requests_for
from .tour import walk_tour

BOARD = Path(__file__).with_name("board.yaml")
_EXAMPLE = ROOT / "firmware_esphome" / "examples" / "button-and-motion.yaml"
# The pins whose pictures are still, with their lengths. The stairs have gaps, and an own effect with sliders.
_STILL = {16: 90, 21: 30}
_CHIP = "TZ2812"


async def _record_wire(firmware: Firmware, out: Path) -> None:
    strips = []
    for pin, length in _STILL.items():
        # By then the fade from the start is over.
        frames = await firmware.watch(pin, CHIPS[_CHIP], length).record(2)
        strips.append({"pin": pin, "chip": _CHIP, "pixels": [bytes(pixel).hex() for pixel in frames[-1].pixels]})
    write_yaml(out / "wire.yaml", strips)


async def _record_probes(control: Control, items: Items, out: Path) -> None:
    """Of the lights, only those that a request has changed."""
    probes, seen = [], await probe(control, "dismiss")
    for request in requests_for(items):
        found = await probe(control, request)
        if "error" in found:
            raise ReleaseError(f"the board refused {request}: {found['error']['message']}")
        is_command = found.keys() == seen.keys()
        changed = {name: item for name, item in found.items() if not is_command or item != seen[name]}
        probes.append({"request": request, "gives": changed})
        seen = found if is_command else seen
    write_yaml(out / "probes.yaml", probes)


async def _record_flash(firmware: Firmware, out: Path) -> None:
    await firmware.stop()  # Which saves.
    shutil.copytree(firmware.records, out / "records")
    await firmware.start()
    await _record_wire(firmware, out)
    async with Control(firmware.port) as control:
        items = await read_items(control)
        await _record_probes(control, chosen(items), out)
    write_yaml(out / "items.yaml", chosen(items))
    (out / "names.txt").write_text("".join(f"{name}\n" for name in sorted(public_names(items))), encoding="utf-8")


async def record(folder: Path) -> None:
    """Replaces `folder`, once all of it has been recorded."""
    program = await asyncio.to_thread(build_firmware, BOARD.read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "out")
        out.mkdir()
        shutil.copy(BOARD, out)
        shutil.copy(OWN_EFFECT, out)
        shutil.copy(_EXAMPLE, out / "automations.yaml")
        async with Firmware(program, Path(scratch, "board")) as firmware:
            write_yaml(out / "protocol.yaml", await walk_tour(Endpoint(firmware.host, firmware.port)))
            await record_house(firmware, Path(scratch), out)
            await _record_flash(firmware, out)
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(out, folder)
