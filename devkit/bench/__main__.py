"""The command line of scripts/bench."""

import argparse
import asyncio
import os
import re
import shutil
import sys
import time
from pathlib import Path

from devkit.build import BuildError
from devkit.paths import ROOT

from . import (
    clock,
    dim_end,
    frame_rate,
    latency,
    life,
    live_values,
    memory,
    programs,
    refills,
    rv32,
    shapes,
    stream,
    typing_latency,
    voice,
    x86,
)
from .report import with_section
from .toolchain import RV32_COMPILER, BenchError, run

_PAGE = ROOT / "docs" / "development" / "performance.md"
_COUNTED = {
    "x86": x86,
    "rv32": rv32,
    "programs": programs,
    "refills": refills,
    "memory": memory,
    "life": life,
    "dim": dim_end,
}
_TIMED = {
    "frames": frame_rate,
    "latency": latency,
    "live": live_values,
    "typing": typing_latency,
    "ddp": stream,
    "voice": voice,
    "clock": clock,
    "shapes": shapes,
}
_PARTS = _COUNTED | _TIMED


def _machine() -> str:
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    native, cross = (run([compiler, "-dumpfullversion"]).strip() for compiler in ("g++", RV32_COMPILER))
    model = processor[1] if processor else "a PC"
    return (
        f"Measured on {time.strftime('%Y-%m-%d')}, on {os.cpu_count()} cores of {model}, "
        f"with GCC {native} for the PC and {cross} for RISC-V."
    )


def _write(name: str, text: str) -> None:
    _PAGE.write_text(with_section(_PAGE.read_text(encoding="utf-8"), name, text), encoding="utf-8")


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="scripts/bench",
        description="Measure Pixel Strip beside stock ESPHome. Ends with 1 if a target is missed, and 2 on an error.",
        epilog="\n".join(f"{name:8} {part.__doc__}" for name, part in _PARTS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("parts", nargs="*", type=str.lower, choices=_PARTS, metavar="PART", help="all by default")
    parser.add_argument("--write", action="store_true", help=f"put the results in {_PAGE.relative_to(ROOT)}")
    options = parser.parse_args()

    print(machine := _machine())
    missed = []
    for name in options.parts or _PARTS:
        print(f"\n== {name}: {_PARTS[name].__doc__}\n", flush=True)
        started = time.monotonic()
        try:
            result = asyncio.run(_PARTS[name].measure())
        except (BenchError, BuildError, OSError) as error:
            print(f"bench: {name} could not be measured: {error}", file=sys.stderr)
            return 2
        text = result.markdown()
        if name in _TIMED:
            text += f"\n\nThe load average was {os.getloadavg()[0]:.2f}."
        print(f"{text}\n\n({time.monotonic() - started:.0f} s)", flush=True)
        missed += [f"{name}: {row.measure}" for row in result.rows if not row.met]
        if options.write:
            _write(name, text)
            _write("machine", machine)
            if name == "dim":
                shutil.copy(dim_end.PLOT, ROOT / "docs" / "images")
    print("".join(f"\nMISSED {measure}" for measure in missed) or "\nEvery target was met.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
