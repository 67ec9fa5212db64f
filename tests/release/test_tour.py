"""The recorder keeps up with the firmware, since only what it records is held to the promises."""

import re

from custom_components.pixel_strip.client import Endpoint
from custom_components.pixel_strip.client.change import LightFields
from custom_components.pixel_strip.client.protocol.settings import SETTINGS
from devkit.control import Control, parse_line
from devkit.paths import ROOT
from devkit.release.recording import BOARD
from devkit.release.tour import walk_tour
from tests.release.recordings import lines


def kinds_of_stored_line():
    """As the reference lists them."""
    table = (ROOT / "docs/reference/storage.md").read_text(encoding="utf-8").partition("| Line | Holds |")[2]
    return {kind for cell in re.findall(r"(?m)^\| (`.*?) \|", table) for kind in re.findall(r"`(\w+)`", cell)}


async def test_the_tour_uses_every_command_field_setting_and_stored_line(start_firmware):
    board = await start_firmware(BOARD.read_text(encoding="utf-8"))
    steps = await walk_tour(Endpoint(board.host, board.port))
    async with Control(board.port) as control:
        commands = set((await control.item("board"))["commands"].split(","))
    taken = [parse_line(each["request"]) for step in steps for each in step["exchanges"] if each["reply"][:2] == "ok"]

    def fields_of(command):
        return {field for word, fields in taken if word == command for field in fields}

    assert {word for word, _ in taken} == commands
    assert LightFields.__optional_keys__ - fields_of("set") == {"toggle"}  # It is sent as a value of `on`.
    assert {setting.field for setting in SETTINGS} - fields_of("configure") == set()
    (record,) = (step["arguments"]["record"] for step in steps if step["call"] == "import_record")
    assert {word for word, _ in lines(record.decode())} == kinds_of_stored_line() | {"record", "end"}
