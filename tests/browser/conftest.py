"""One Home Assistant, one board and one Chromium for all of these tests."""

import asyncio
from contextlib import AsyncExitStack

import pytest
import pytest_asyncio
import pytest_socket

from devkit.browser import chromium
from devkit.build import build_firmware
from devkit.control import Control
from devkit.firmware import Firmware
from devkit.five_strips import FIVE_STRIPS
from devkit.home_assistant import HomeAssistant
from tests.browser.rig import Link, Rig, write_configuration


@pytest.fixture
def verify_cleanup():
    """Replaces Home Assistant's check for tasks that outlive a test, as these are meant to."""


@pytest_asyncio.fixture(scope="package", loop_scope="package")
async def shared_rig(tmp_path_factory):
    pytest_socket.enable_socket()
    pytest_socket.socket_allow_hosts(["127.0.0.1"], allow_unix_socket=True)
    folder = tmp_path_factory.mktemp("browser")
    write_configuration(folder / "home")
    program = await asyncio.to_thread(build_firmware, FIVE_STRIPS)
    async with (
        Firmware(program, folder / "board") as firmware,
        Link(firmware.port) as link,
        Control(firmware.port) as control,
        HomeAssistant(folder / "home") as home,
        chromium() as browser,
    ):
        rig = Rig(firmware, link, control, home, browser)
        await rig.set_up()
        async with AsyncExitStack() as rig.kept_pages:
            yield rig


@pytest_asyncio.fixture(loop_scope="package")
async def rig(shared_rig):
    """With the board as new. An error on any of its pages, or in Home Assistant's log, fails the test.

    Home Assistant logs a refused action as an error, so the log must have one for each of `rig.refusals`.
    """
    await shared_rig.reset()
    logged = len(shared_rig.home.process.log)
    async with AsyncExitStack() as shared_rig.pages:
        yield shared_rig
        errors = list(shared_rig.errors)
    assert errors == []
    lines = [line for line in shared_rig.home.process.log[logged:].splitlines() if " ERROR " in line]
    assert len(lines) == len(shared_rig.refusals), lines
    assert all(refusal in line for refusal, line in zip(shared_rig.refusals, lines, strict=True)), lines
