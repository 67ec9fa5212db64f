"""Runs programs on the board's own machine, compiled for this PC or for the emulator. rig.cpp has the other side."""

import hashlib
import struct
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from types import TracebackType
from typing import NamedTuple, Self

from devkit.bench import toolchain
from devkit.paths import CACHE, COMPONENTS

from .frame import Frame

FULL = 0xFFFF
CHUNK_PIXELS = 64
"""What the engine asks for in one call."""

_RIG = Path(__file__).with_name("rig.cpp")
_REQUEST = struct.Struct("<8q4i4I4i3I51sx")
_REPLY = struct.Struct("<5I")
_DEFAULT_VALUE, _DEFAULT_SLIDER = -(1 << 63), -(1 << 31)


def _sources() -> list[Path]:
    machine = sorted((COMPONENTS / "pixel_strip_machine").glob("*.cpp"))
    return [*machine, COMPONENTS / "pixel_strip_effects" / "palettes.cpp", _RIG]


@cache
def on_this_pc() -> list[str | Path]:
    """The rig's command. It is built again when a source has changed."""
    sources = [Path(toolchain.__file__).with_name("rig") / "plain.cpp", *_sources()]
    parts = ("machine", "engine", "effects")
    headers = sorted(path for part in parts for path in COMPONENTS.glob(f"pixel_strip_{part}/*.h"))
    digest = hashlib.sha256(b"\0".join(path.read_bytes() for path in (*sources, *headers))).hexdigest()
    program = CACHE / "programs" / f"rig-{digest[:16]}"
    if not program.exists():
        program.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=program.parent) as folder:
            flags = ["-std=gnu++20", "-Og", "-Wall", "-Wextra", "-Werror", "-DUSE_HOST", f"-I{COMPONENTS}"]
            unit = "".join(f'#include "{source}"\n' for source in sources)
            toolchain.run(["g++", *flags, "-xc++", "-", "-o", f"{folder}/rig"], unit)
            Path(folder, "rig").replace(program)
    return [program]


@cache
def on_rv32() -> list[str | Path]:
    return toolchain.rv32_alone("programs", _sources())


@dataclass(frozen=True)
class Drawing:
    """How a frame is drawn, and its sliders and live values by their places in the program."""

    thousandths: Sequence[int | None] = ()
    millionths: Sequence[int | None] = ()
    call_pixels: int = CHUNK_PIXELS
    reversed: bool = False
    uneven_palette: bool = False
    sends_picture: bool = True


class Drawn(NamedTuple):
    pixel_cost: int
    frame_cost: int
    ram_bytes: int
    instructions: int
    """What the frame took. Only the emulator counts."""
    picture: list[tuple[int, ...]]
    """Each channel from 0 to FULL."""


def _padded(numbers: Sequence[int | None], length: int, default: int) -> list[int]:
    return [default if number is None else number for number in numbers] + [default] * (length - len(numbers))


class Rig:
    def __init__(self, command: Sequence[str | Path]) -> None:
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self._installed = b""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        self._process.kill()
        self._process.communicate()

    def draw(self, program: bytes, frame: Frame, drawing: Drawing) -> Drawn | None:
        """None if the checker refuses the program."""
        assert program
        request = _REQUEST.pack(
            *_padded(drawing.millionths, 8, _DEFAULT_VALUE),
            *_padded(drawing.thousandths, 4, _DEFAULT_SLIDER),
            *(frame.time_ms & 0xFFFFFFFF, frame.time_ms >> 32, frame.seed, frame.intensity),
            *(frame.count, frame.columns, drawing.call_pixels, drawing.reversed),
            *(drawing.sends_picture, len(frame.palette), drawing.uneven_palette),
            b"".join(map(bytes, (frame.color, *frame.palette))),
        )
        reply = self._ask(request if program == self._installed else request + program)
        accepted, *figures = _REPLY.unpack_from(reply)
        if not accepted:
            return None
        self._installed = program
        return Drawn._make([*figures, list(struct.iter_unpack("<3H", reply[_REPLY.size :]))])

    def _ask(self, request: bytes) -> bytes:
        assert self._process.stdin
        assert self._process.stdout
        self._process.stdin.write(b"%s\n" % request.hex().encode())
        self._process.stdin.flush()
        if not (line := self._process.stdout.readline()):
            raise toolchain.BenchError(f"the rig ended with status {self._process.wait()} on {request.hex()}")
        return bytes.fromhex(line.decode())
