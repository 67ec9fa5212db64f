"""The moments at which a firmware is killed. A save is over too soon to aim at, so the kernel does the aiming."""

import asyncio
import fcntl
import os
import resource
import signal
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from random import Random

from devkit.firmware import Firmware
from devkit.waiting import wait_for

# A little more than the quiet after which a board saves.
_LONGEST_LIFE_S = 2.3


def key_files(firmware: Firmware) -> list[Path]:
    return [path for path in firmware.records.iterdir() if path.suffix != ".new"]


@contextmanager
def _signalled_on(firmware: Firmware, events: int, number: signal.Signals) -> Iterator[None]:
    """The signal comes within the very system call that touches its folder."""
    folder = os.open(firmware.records, os.O_RDONLY)
    try:
        fcntl.fcntl(folder, fcntl.F_SETSIG, number)
        fcntl.fcntl(folder, fcntl.F_SETOWN, firmware.process.pid)
        fcntl.fcntl(folder, fcntl.F_NOTIFY, events)
        yield
    finally:
        os.close(folder)


def _has_stopped(firmware: Firmware) -> bool:
    """True once for each stop."""
    with suppress(ChildProcessError):
        return os.waitid(os.P_PID, firmware.process.pid, os.WSTOPPED | os.WNOHANG) is not None
    return False


async def after_keys(firmware: Firmware, keys: int, is_over: Callable[[], bool]) -> bool:
    """Stop it at each key that it writes or erases, and kill it after so many. False if it doesn't get that far."""
    with _signalled_on(firmware, fcntl.DN_RENAME | fcntl.DN_DELETE | fcntl.DN_MULTISHOT, signal.SIGSTOP):
        while firmware.running and not is_over():
            if _has_stopped(firmware):
                if (keys := keys - 1) == 0:
                    firmware.kill()
                    return True
                os.kill(firmware.process.pid, signal.SIGCONT)
            await asyncio.sleep(0.002)
    return False


async def at_any_time(firmware: Firmware, chance: Random) -> None:
    await asyncio.sleep(chance.uniform(0, _LONGEST_LIFE_S))


async def as_a_save_begins(firmware: Firmware, chance: Random) -> None:
    """The save is the one after a quiet time, or the one at a shutdown."""
    with _signalled_on(firmware, fcntl.DN_CREATE | fcntl.DN_MODIFY, signal.SIGKILL):
        if chance.random() < 0.6:
            os.kill(firmware.process.pid, signal.SIGTERM)
        # If a stall let the save come before the trap was set, there is no other. The kill is then an ordinary one.
        with suppress(TimeoutError):
            await wait_for(lambda: not firmware.running, within_s=3 * _LONGEST_LIFE_S, every_s=0.01)


async def within_a_write(firmware: Firmware, chance: Random) -> None:
    """A limit on the size of files cuts the write at some byte, and the kernel ends the process there."""
    size = chance.randrange(1, chance.choice(key_files(firmware)).stat().st_size + 1)
    resource.prlimit(firmware.process.pid, resource.RLIMIT_CORE, (0, 0))
    resource.prlimit(firmware.process.pid, resource.RLIMIT_FSIZE, (size, size))
    os.kill(firmware.process.pid, signal.SIGTERM)
    await wait_for(lambda: not firmware.running, "the firmware to end", every_s=0.01)


async def between_two_keys(firmware: Firmware, chance: Random) -> None:
    shuts_down, began = chance.random() < 0.8, time.monotonic()
    if shuts_down:
        # Once the trap is set.
        asyncio.get_running_loop().call_soon(os.kill, firmware.process.pid, signal.SIGTERM)
    await after_keys(
        firmware, chance.randint(1, 6), lambda: not shuts_down and time.monotonic() - began > _LONGEST_LIFE_S
    )
