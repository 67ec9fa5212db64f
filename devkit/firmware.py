"""Runs a compiled host firmware as if it were a board with strips on its pins."""

import shutil
import tempfile
from pathlib import Path
from typing import Self

from .chips import ChipModel
from .process import LOOPBACK, Process, free_port
from .tap import Tap
from .waiting import wait_for
from .watch import WatchedStrip

DEFAULT_MAC = "98:35:69:ab:f6:79"

_LONGEST_SOCKET_PATH = 107


class Firmware:
    """Its port, tap and saved records stay the same over restarts. Assign to `program` to flash another build.

    Each start adds `environment` to this process's own variables: `PIXEL_STRIP_FLASH_KB`, say, for a smaller flash.
    From the next start on, the board's clock is `clock_ppm` fast, or slow if that is negative. Every board's tap keeps
    the time of `time.monotonic_ns()`, so the taps of several can be compared.

    Whenever it stops, the watched strips go dark and forget their frames, so no wait passes on an earlier run's.
    """

    host = LOOPBACK

    def __init__(
        self, program: Path, folder: Path, *, port: int | None = None, mac: str = DEFAULT_MAC, clock_ppm: float = 0
    ) -> None:
        self.program = program
        self.port = port or free_port()
        self.mac = mac
        self.clock_ppm = clock_ppm
        self.environment: dict[str, str] = {}
        self.records = folder / "records"
        self.records.mkdir(parents=True, exist_ok=True)
        self.log_path = folder / "firmware.log"
        self.tap_path = folder.absolute() / "tap"
        self._short_folder: Path | None = None
        if len(bytes(self.tap_path)) > _LONGEST_SOCKET_PATH:
            self._short_folder = Path(tempfile.mkdtemp(prefix="pixel-strip-", dir="/tmp"))
            self.tap_path = self._short_folder / "tap"
        self._folder = folder
        self._process: Process | None = None
        self._tap: Tap | None = None
        self._strips: list[tuple[int, WatchedStrip]] = []

    async def __aenter__(self) -> Self:
        try:
            await self.start()
        except BaseException:
            self.close()
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        self.close()

    @property
    def process(self) -> Process:
        """The current or last run."""
        if self._process is None:
            raise RuntimeError("the firmware has not been started")
        return self._process

    @property
    def running(self) -> bool:
        return self._process is not None and self._process.exit_code is None

    @property
    def log(self) -> str:
        """What the current or last run has logged."""
        return self.process.log

    @property
    def tap(self) -> Tap:
        """The reader of this run's raw transmissions, opened at first use."""
        if self._tap is None:
            self._tap = Tap(self.tap_path)
        return self._tap

    def watch(self, pin: int, chip: ChipModel, length: int) -> WatchedStrip:
        """Connect a strip of `length` chips to a pin. A pin can drive several."""
        strip = WatchedStrip(chip, length)
        self._strips.append((pin, strip))
        self.tap.listen(pin, strip.receive)
        return strip

    async def start(self) -> None:
        """Start it, and wait until its API takes connections."""
        if self.running:
            raise RuntimeError("the firmware is already running")
        self._cut_strips()
        for pin, strip in self._strips:
            self.tap.listen(pin, strip.receive)
        environment = {
            "PIXEL_STRIP_TAP": str(self.tap_path),
            "PIXEL_STRIP_STATE": str(self.records),
            "PIXEL_STRIP_API_PORT": str(self.port),
            "PIXEL_STRIP_MAC": self.mac,
            **({"PIXEL_STRIP_CLOCK_PPM": str(self.clock_ppm)} if self.clock_ppm else {}),
            "ESPHOME_PREFDIR": str(self._folder / "preferences"),
            **self.environment,
        }
        self._process = Process("The firmware", [self.program], self.log_path, environment)
        await self._process.wait_listening(self.port)

    async def stop(self) -> None:
        """Shut it down in good order, as for an update."""
        if self._process:
            await self._process.stop()
        self._cut_strips()

    def kill(self) -> None:
        """Cut the power."""
        if self._process:
            self._process.kill()
        self._cut_strips()

    async def restart(self) -> None:
        await self.stop()
        await self.start()

    async def until_logged(self, text: str) -> None:
        await wait_for(lambda: text in self.log, lambda: f"{text!r} in the log:\n{self.log}", every_s=0.02)

    def close(self) -> None:
        """Kill it for good."""
        self.kill()
        self.tap_path.unlink(missing_ok=True)
        if self._short_folder:
            shutil.rmtree(self._short_folder, ignore_errors=True)

    def _cut_strips(self) -> None:
        if self._tap:
            self._tap.close()
            self._tap = None
        for _, strip in self._strips:
            strip.cut_power()
