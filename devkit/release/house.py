"""Records what a real Home Assistant stores: for the board of the tour, and for a second one with a joined light."""

import base64
import json
import shutil
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..control import Control
from ..firmware import Firmware
from ..home_assistant import HomeAssistant
from ..home_assistant_api import Api
from ..noise_proxy import NoiseProxy
from ..pairing import add_board
from ..waiting import poll, wait_for
from .files import write_json, write_yaml
from .items import chosen, read_items
from .responses import CALLS, response_keys

_SECOND_MAC = "98:35:69:ab:f6:80"

_DOMAIN = "pixel_strip"
_KEY = base64.b64encode(b"a key that only recordings have.").decode()
_JOINED = "light.hall"
_PAINTING = [
    {"index": 1, "color": "red"},
    {"index": 23, "color": "2700 K"},
    {"from": 30, "to": 34, "gradient": ["red", "6500 K"]},
]
# A copy is written 10 s after it was taken.
_STORED_WITHIN_S = 90


async def _act(api: Api, action: str, entity_id: str, **data: object) -> None:
    await api.call(f"{_DOMAIN}.{action}", entity_id=entity_id, **data)


async def _respond(api: Api, action: str, data: object) -> list[str]:
    result = await api.command("call_service", domain=_DOMAIN, service=action, service_data=data, return_response=True)
    return sorted(set(response_keys(action, result["response"])))


async def _join(api: Api, lights: dict[str, str]) -> None:
    parts = [lights["desk_left"], {"light": lights["desk_middle"], "reverse": True, "space_before": 2}]
    await api.call(f"{_DOMAIN}.join", name="Hall", parts=parts)
    await _act(api, "set_shape", _JOINED, type="map", points=[[at % 7, at // 7] for at in range(42)])
    await _act(api, "set_effect", _JOINED, effect="comet", colors=["red", "blue"], background="navy", speed=31)
    await _act(api, "set_pixels", _JOINED, background="blue", pixels=_PAINTING, brightness=255, transition=0)


async def _joined_as_shown(second: Firmware) -> dict[str, Any]:
    async with Control(second.port) as control:
        shapes = {name: item for name, item in chosen(await read_items(control)).items() if "joined/" in name}
        paintings = {
            light: (await control.send("painting", light=light))[1].fields for light in ("desk_left", "desk_middle")
        }
    return {"entity_id": _JOINED, "shapes": shapes, "paintings": paintings}


class _House:
    def __init__(self, home: HomeAssistant, first: Firmware, second: Firmware) -> None:
        self.states: dict[str, Any] = {}
        self._home, self._first, self._second = home, first, second

    def stored(self, key: str) -> Any:
        path = self._home.folder / ".storage" / key
        return json.loads(path.read_text(encoding="utf-8")) if path.exists() else None

    def history(self, board: Firmware) -> Any:
        return self.stored(f"{_DOMAIN}.copies.{board.mac.replace(':', '')}")

    async def live_in(self, port: int, out: Path) -> None:
        """The first board ends as it began. The second is away at the end, and has missed a deletion and a new name."""
        api = self._home.api
        desk = (await add_board(api, self._first, port=port, noise_psk=_KEY))["desk"]
        responses = {name: {"data": data, "keys": await _respond(api, name, data)} for name, data in CALLS.items()}
        write_yaml(out / "responses.yaml", responses)

        lights = await add_board(api, self._second)
        await _act(api, "rename_preset", desk, name="Dusk", new_name="Nightfall")
        await _act(api, "save_palette", desk, name="Passing", colors=["red", "gold"])
        await _act(api, "set_effect", lights["shelf"], preset="Nightfall")
        await _act(api, "set_effect", lights["cove"], effect="comet", palette="Passing")
        await _join(api, lights)
        await self._until_copied(lambda record: b"Passing" in record and b"Nightfall" in record)
        write_yaml(out / "joined" / "shown.yaml", await _joined_as_shown(self._second))
        self.states = await self._joined_states()

        await self._second.stop()

        async def is_away() -> bool:
            return bool((await api.state(lights["desk"]))["state"] == "unavailable")

        await poll(is_away, "the second board to be away")
        await _act(api, "rename_preset", desk, name="Nightfall", new_name="Dusk")
        await _act(api, "delete_palette", desk, name="Passing")
        await self._until_copied(lambda record: b"Passing" not in record and b"Nightfall" not in record)
        self.states = {state["entity_id"]: state for state in await api.get("/api/states")} | self.states

    async def _joined_states(self) -> dict[str, Any]:
        """While its board is there, and without the palettes that the first board lends it."""
        async with Control(self._first.port) as control:
            lent = {item["label"] for item in await control.items("palette") if item["custom"] == "1"}
        states = [state for state in await self._home.api.get("/api/states") if ".hall" in state["entity_id"]]
        for attributes in (state["attributes"] for state in states if "options" in state["attributes"]):
            attributes["options"] = [option for option in attributes["options"] if option not in lent]
        return {state["entity_id"]: state for state in states}

    async def _until_copied(self, passes: Callable[[bytes], bool]) -> None:
        def is_copied() -> bool:
            history = self.history(self._first)
            return bool(history) and passes(zlib.decompress(base64.b64decode(history["data"]["copies"][-1]["packed"])))

        await wait_for(is_copied, "a copy of the first board", within_s=_STORED_WITHIN_S, every_s=0.2)

    def entities(self, entry: dict[str, Any]) -> dict[str, Any]:
        devices = {
            device["id"]: device["identifiers"][0][1]
            for device in self.stored("core.device_registry")["data"]["devices"]
            if device["identifiers"]
        }
        entities = {}
        for entity in self.stored("core.entity_registry")["data"]["entities"]:
            if entity["config_entry_id"] == entry["entry_id"]:
                state = self.states.get(entity["entity_id"], {})
                entities[entity["entity_id"]] = {
                    "unique_id": entity["unique_id"],
                    "device": devices[entity["device_id"]],
                    "unit": entity["unit_of_measurement"],
                    "state": state.get("state"),
                    "attributes": sorted(state.get("attributes", ())),
                    "options": state.get("attributes", {}).get("options", []),
                }
        return entities


async def record_house(first: Firmware, scratch: Path, out: Path) -> None:
    for name in ("second", "joined"):
        (out / name).mkdir()
    async with (
        Firmware(first.program, scratch / "second", mac=_SECOND_MAC) as second,
        NoiseProxy(first.port, _KEY) as encrypted,
        HomeAssistant(scratch / "home") as home,
    ):
        house = _House(home, first, second)
        await house.live_in(encrypted.port, out)
    shutil.copytree(second.records, out / "second" / "records")

    entries = [entry for entry in house.stored("core.config_entries")["data"]["entries"] if entry["domain"] == _DOMAIN]
    for folder, entry in zip((out, out / "second", out / "joined"), entries, strict=True):
        write_json(folder / "config_entry.json", entry)
    write_yaml(out / "entities.yaml", house.entities(entries[0]))
    write_yaml(out / "joined" / "entities.yaml", house.entities(entries[2]))
    write_json(out / "joined" / "memory.json", house.stored(f"{_DOMAIN}.joined"))
    write_json(out / "ledger.json", house.stored(f"{_DOMAIN}.library"))
    write_json(out / "copies.json", house.stored(f"{_DOMAIN}.copies"))
    write_json(out / "copies_history.json", house.history(first))
