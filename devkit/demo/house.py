"""Makes Home Assistant's boards those of this run."""

from collections.abc import Sequence

from ..build import FRIENDLY_NAME
from ..firmware import Firmware
from ..home_assistant_api import Api
from ..pairing import add_board
from .boards import LATER_MAC_PREFIX


async def add_boards(api: Api, boards: Sequence[Firmware]) -> dict[str, str]:
    """Return every light's entity id by its id, which is `2/id` on the second board if an earlier one has it too."""
    macs = [board.mac for board in boards]
    for device in await _later_boards(api):
        if device["mac"] not in macs:
            await remove_entry(api, device["config_entry_id"])

    lights: dict[str, str] = {}
    for number, board in enumerate(boards, 1):
        for key, entity_id in (await add_board(api, board)).items():
            lights[f"{number}/{key}" if key in lights else key] = entity_id

    # All are built under one name, so that they share one build folder.
    for device in await _later_boards(api):
        if not device["name_by_user"]:
            name = f"{FRIENDLY_NAME} {macs.index(device['mac']) + 1}"
            await api.command("config/device_registry/update", device_id=device["id"], name_by_user=name)
            await api.command("config_entries/update", entry_id=device["config_entry_id"], title=name)
    return lights


async def remove_entry(api: Api, entry_id: str) -> None:
    """Does nothing if the user has removed it already."""
    if any(entry["entry_id"] == entry_id for entry in await api.command("config_entries/get", domain="pixel_strip")):
        await api.delete(f"/api/config/config_entries/entry/{entry_id}")


async def _later_boards(api: Api) -> list[dict[str, str]]:
    """The devices of the boards after the first, of this run or an earlier one."""
    return [
        {**device, "mac": mac}
        for device in await api.command("config/device_registry/list")
        for _, mac in device["connections"]
        if mac.startswith(LATER_MAC_PREFIX) and ["pixel_strip", mac] in device["identifiers"]
    ]
