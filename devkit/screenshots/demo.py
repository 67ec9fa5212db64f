"""Runs scripts/demo on a fresh state, as a user would."""

import json
import os
import signal
import socket
import struct
import sys
import tempfile
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager
from dataclasses import dataclass
from pathlib import Path

from ..home_assistant_api import Api
from ..paths import ROOT
from ..process import Process
from ..waiting import wait_for

_START_S = 900
_STOP_S = 60


@dataclass(frozen=True)
class Demo:
    api: Api
    tap: str
    board_port: int

    @classmethod
    def of(cls, state: Path) -> "Demo":
        facts = json.loads((state / "demo.json").read_text())
        return cls(Api(facts["url"], facts["token"]), facts["tap"], int((state / "board-port").read_text()))

    @contextmanager
    def board_away(self) -> Iterator[None]:
        """Freezes the firmware. If it were killed, the demo would start it again."""
        with socket.socket(socket.AF_UNIX) as tap:
            tap.connect(self.tap)
            firmware, _, _ = struct.unpack("3i", tap.getsockopt(socket.SOL_SOCKET, socket.SO_PEERCRED, 12))
        os.kill(firmware, signal.SIGSTOP)
        try:
            yield
        finally:
            os.kill(firmware, signal.SIGCONT)


@asynccontextmanager
async def fresh_demo() -> AsyncIterator[Demo]:
    with tempfile.TemporaryDirectory() as folder:
        state = Path(folder)
        command: list[str | Path] = [sys.executable, "-m", "devkit.demo", "--state", state]
        process = Process("The demo", command, state / "demo.log", {"PYTHONPATH": str(ROOT)})

        def ready() -> bool:
            process.check_running()
            return (state / "demo.json").exists()

        try:
            await wait_for(ready, "the demo to start", within_s=_START_S, every_s=0.5)
            yield Demo.of(state)
        finally:
            await process.stop(_STOP_S)
