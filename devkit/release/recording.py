"""Records what this version stores and says, from the real firmware and a real Home Assistant."""

import asyncio
import base64
import json
import shutil
import tempfile
from pathlib import Path
from typing import Any

import yaml

from custom_components.pixel_strip.client import Endpoint

from ..build import build_firmware
from ..control import Control
from ..firmware import Firmware
from ..home_assistant import HomeAssistant
from ..noise_proxy import NoiseProxy
from ..pairing import add_board
from ..paths import ROOT
from .items import chosen, read_items
from .names import public_names
from .tour import LAST_CALL, Tour

_BOARD = Path(__file__).with_name("board.yaml")
_EXAMPLE = ROOT / "firmware_esphome" / "examples" / "button-and-motion.yaml"
_DOMAIN = "pixel_strip"
_KEY = base64.b64encode(b"a key that only recordings have.").decode()


class _Dumper(yaml.SafeDumper):
    """Writes a reply's lines as lines."""


_Dumper.add_representer(
    str, lambda dumper, text: dumper.represent_scalar("tag:yaml.org,2002:str", text, "|" if "\n" in text else None)
)


def _write(path: Path, data: object) -> None:
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "default_flow_style": None, "width": 10**6}
    path.write_text(yaml.dump(data, Dumper=_Dumper, **options), encoding="utf-8")


async def _record_board(firmware: Firmware, out: Path) -> None:
    tour = Tour(Endpoint(firmware.host, firmware.port))
    await tour.walk()
    await tour.take(*LAST_CALL)
    await tour.close()
    _write(out / "protocol.yaml", tour.steps)

    async with Control(firmware.port) as control:
        items = await read_items(control)
    _write(out / "items.yaml", chosen(items))
    (out / "names.txt").write_text("".join(f"{name}\n" for name in sorted(public_names(items))), encoding="utf-8")
    await firmware.stop()  # Which saves.
    shutil.copytree(firmware.records, out / "records")
    await firmware.start()


async def _record_home_assistant(firmware: Firmware, folder: Path, out: Path) -> None:
    async with NoiseProxy(firmware.port, _KEY) as encrypted, HomeAssistant(folder) as home:
        await add_board(home.api, firmware, port=encrypted.port, noise_psk=_KEY)
        states = {state["entity_id"]: state for state in await home.api.get("/api/states")}

    def stored(key: str) -> Any:
        return json.loads((folder / ".storage" / key).read_text(encoding="utf-8"))

    (entry,) = (entry for entry in stored("core.config_entries")["data"]["entries"] if entry["domain"] == _DOMAIN)
    devices = {
        device["id"]: device["identifiers"][0][1]
        for device in stored("core.device_registry")["data"]["devices"]
        if device["identifiers"]
    }
    entities = {}
    for entity in stored("core.entity_registry")["data"]["entities"]:
        if entity["platform"] == _DOMAIN:
            state = states.get(entity["entity_id"], {})
            entities[entity["entity_id"]] = {
                "unique_id": entity["unique_id"],
                "device": devices[entity["device_id"]],
                "unit": entity["unit_of_measurement"],
                "state": state.get("state"),
                "attributes": sorted(state.get("attributes", ())),
                "options": state.get("attributes", {}).get("options", []),
            }
    _write(out / "entities.yaml", entities)
    copies, history = stored(f"{_DOMAIN}.copies"), stored(f"{_DOMAIN}.copies.{firmware.mac.replace(':', '')}")
    for name, data in (("config_entry", entry), ("copies", copies), ("copies_history", history)):
        (out / f"{name}.json").write_text(json.dumps(data, indent=2, ensure_ascii=False) + "\n", encoding="utf-8")


async def record(folder: Path) -> None:
    """Replaces `folder`, once all of it has been recorded."""
    program = await asyncio.to_thread(build_firmware, _BOARD.read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "out")
        out.mkdir()
        shutil.copy(_BOARD, out)
        shutil.copy(_EXAMPLE, out / "automations.yaml")
        async with Firmware(program, Path(scratch, "board")) as firmware:
            await _record_board(firmware, out)
            await _record_home_assistant(firmware, Path(scratch, "home"), out)
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(out, folder)
