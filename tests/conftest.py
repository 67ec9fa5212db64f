"""Fixtures for every suite. The code generation tests load this too, in ESPHome's environment, so it imports late."""

import asyncio
import itertools
from unittest.mock import patch

import pytest

from tests import quick_stacks


@pytest.fixture(autouse=True, scope="session")
def _quick_stacks():
    with patch("traceback.StackSummary.extract", staticmethod(quick_stacks.extract)):
        yield


@pytest.fixture(autouse=True)
def _real_sockets(request):
    """Home Assistant's test plug-in forbids sockets, and these tests need loopback and the tap."""
    if request.config.pluginmanager.hasplugin("socket"):
        from pytest_socket import socket_allow_hosts

        request.getfixturevalue("socket_enabled")
        socket_allow_hosts(["127.0.0.1"], allow_unix_socket=True)


@pytest.fixture(scope="session")
def built_programs():
    """So that a whole run tests the same firmware, even if its source is edited meanwhile."""
    return {}


@pytest.fixture
def start_firmware(tmp_path, built_programs):
    """`await start_firmware(block, extra="", mac=...)` builds and starts a board, which is killed after the test."""
    from devkit.build import build_firmware
    from devkit.firmware import Firmware

    boards = []
    numbers = itertools.count()

    async def start(block, extra="", **options):
        key = repr((block, extra))
        if key not in built_programs or not built_programs[key].exists():
            built_programs[key] = await asyncio.to_thread(build_firmware, block, extra)
        firmware = Firmware(built_programs[key], tmp_path / f"board{next(numbers)}", **options)
        boards.append(firmware)
        await firmware.start()
        return firmware

    yield start
    for firmware in boards:
        firmware.close()
