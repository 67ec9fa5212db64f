"""The demo's command line."""

import argparse
import asyncio
import fcntl
import signal
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..build import BuildError, build_firmware
from ..home_assistant_api import ApiError
from ..paths import ROOT
from ..process import ProcessError, free_port
from . import DemoError
from .boards import with_own_ddp_ports
from .console import Console
from .session import STOP_SIGNALS, Session
from .showcase import BLOCKS
from .user_config import read_block

_USUAL_PORT = 8123


def main() -> int:
    options = _parse_arguments()
    console = Console(sys.stdout)
    for number in STOP_SIGNALS:
        signal.signal(number, signal.default_int_handler)
    try:
        files = {path: read_block(path, console) for path in dict.fromkeys(options.config)}
        blocks = with_own_ddp_ports([files[path] for path in options.config] or BLOCKS, console)
        with _exclusive(options.state) as state:
            port = _choose_port(options.port, console)
            programs = _build(blocks, options.config, console)
            asyncio.run(Session(programs, state, port, console, showcase=not options.config).run())
    except KeyboardInterrupt:
        pass
    except (DemoError, ProcessError, ApiError, OSError) as error:
        console.show([])
        print(f"demo: {error}", file=sys.stderr)
        return 1
    console.show([])
    console.say("Stopped")
    return 0


def _parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/demo", description="Runs the firmware on this PC beside a real Home Assistant, on loopback."
    )
    parser.add_argument(
        "--config",
        type=_path,
        action="append",
        default=[],
        metavar="FILE",
        help="take the pixel_strip: block of this ESPHome file; give it once for each board",
    )
    parser.add_argument(
        "--state", type=_path, metavar="DIR", default=ROOT / ".demo", help="keep all that is stored here (.demo)"
    )
    parser.add_argument("--port", type=_port, metavar="N", help=f"Home Assistant's port ({_USUAL_PORT}, if it is free)")
    return parser.parse_args()


def _build(blocks: Sequence[Mapping[str, object]], files: Sequence[Path], console: Console) -> list[Path]:
    programs = []
    for number, block in enumerate(blocks, 1):
        which = f" of board {number}" if len(blocks) > 1 else ""
        console.say(f"Building the firmware{which}")
        try:
            programs.append(build_firmware(block, progress=console.show_progress))
        except BuildError as error:
            source = f" from {files[number - 1]}" if len(files) > 1 else ""
            raise DemoError(f"the firmware{which} could not be built{source}.\n{error}") from error
    return programs


def _path(text: str) -> Path:
    return Path(text).expanduser().absolute()


def _port(text: str) -> int:
    if not (text.strip().isdecimal() and 1 <= int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 1 to 65535")
    return int(text)


def _choose_port(asked: int | None, console: Console) -> int:
    try:
        return free_port(asked or _USUAL_PORT)
    except OSError as error:
        if asked:
            raise DemoError(f"port {asked} can't be used ({error.strerror}). Choose another with --port.") from error
    console.say(f"Port {_USUAL_PORT} is in use, so the demo takes another")
    return free_port()


@contextmanager
def _exclusive(state: Path) -> Iterator[Path]:
    try:
        state.mkdir(mode=0o700, parents=True, exist_ok=True)
        lock = (state / "lock").open("w")
    except OSError as error:
        raise DemoError(f"{state} can't be used as the state folder ({error.strerror})") from error
    with lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise DemoError(f"another demo is using {state}. Stop it, or choose another folder with --state.") from None
        # A demo that was killed leaves this behind, and it would say that the lights answer.
        (state / "demo.json").unlink(missing_ok=True)
        yield state


if __name__ == "__main__":
    sys.exit(main())
