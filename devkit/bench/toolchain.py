"""Compiles the rig for this PC and for an ESP32-C3's instruction set, with GCC at -Os as ESPHome does."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from importlib.resources import files
from pathlib import Path

import yaml

from devkit.paths import CACHE, COMPONENTS, ESPHOME_PYTHON, ROOT

BUILDS = CACHE / "bench"
RV32_COMPILER = "riscv64-unknown-elf-g++"

_RIG = Path(__file__).with_name("rig")
_PARTS = (
    "pixel_strip_engine",
    "pixel_strip_effects",
    "pixel_strip_machine",
    "pixel_strip_model",
    "pixel_strip_storage",
    "pixel_strip_library",
    "pixel_strip_control",
)
_FLAGS = ("-std=gnu++20", "-Os", "-g1", "-fno-exceptions", "-fno-rtti", "-DUSE_HOST", f"-I{COMPONENTS}", f"-I{BUILDS}")
# The last two are ESP-IDF's.
_RV32_FLAGS = (
    "-march=rv32imc",
    "-mabi=ilp32",
    "--specs=picolibc.specs",
    "-fno-jump-tables",
    "-fno-tree-switch-conversion",
)
# With 64-bit members aligned as on a board, every object has the size that it has there.
_X86_FLAGS = ("-m32", "-malign-double", "-Og", "-g0")
_CODE_BYTES = 1 << 20
_MEMORY_BYTES = 4 << 20

# The tightest set-up for refills. Its tables hold every chip, so the other counts use them too.
_C3_WITH_TWO_TX1816 = {
    "esphome": {"name": "rig"},
    "host": {},
    "api": {},
    "external_components": [{"source": str(COMPONENTS)}],
    "pixel_strip": {
        "host_board": "esp32c3",
        "strips": [
            {"id": f"s{pin}", "name": f"S{pin}", "pin": f"GPIO{pin}", "chip": "TX1816", "pixels": 60} for pin in (4, 5)
        ],
    },
}


class BenchError(Exception):
    """Something could not be measured."""


def run(command: Sequence[str | Path], text: str = "") -> str:
    """Return a program's output for some input."""
    result = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    if result.returncode:
        output = (result.stdout[-2000:] + result.stderr).strip()
        raise BenchError(f"{command[0]} ended with status {result.returncode}:\n{output}")
    return result.stdout


@cache
def generated_code() -> str:
    """The main.cpp that ESPHome writes for a C3 with two TX1816 strips."""
    BUILDS.mkdir(parents=True, exist_ok=True)
    (BUILDS / "rig.yaml").write_text(yaml.safe_dump(_C3_WITH_TWO_TX1816))
    run([ESPHOME_PYTHON, "-m", "esphome", "compile", "--only-generate", BUILDS / "rig.yaml"])
    return (BUILDS / ".esphome" / "build" / "rig" / "src" / "main.cpp").read_text()


def _frame_sources() -> list[Path]:
    tables = re.search(
        r"namespace pixel_strip_tables \{.*\}  // namespace pixel_strip_tables", generated_code(), re.DOTALL
    )
    assert tables
    (BUILDS / "tables.h").write_text(f"{tables[0]}\n")
    return [COMPONENTS / "pixel_strip_rmt" / "rmt_output.cpp", _RIG / "rig.cpp", _RIG / "refills.cpp"]


def _life_sources(tables: str) -> list[Path]:
    BUILDS.mkdir(parents=True, exist_ok=True)
    (BUILDS / "life_tables.h").write_text(tables, encoding="utf-8")
    return [_RIG / "life.cpp"]


def _build(
    program: Path, compiler: Sequence[str], own: Sequence[Path], link: Sequence[str], parts: Sequence[str] = _PARTS
) -> Path:
    program.parent.mkdir(parents=True, exist_ok=True)
    sources = [*(source for part in parts for source in sorted((COMPONENTS / part).glob("*.cpp"))), *own]
    ccache = ["env", f"CCACHE_DIR={BUILDS / 'ccache'}", "ccache"] if shutil.which("ccache") else []

    def compile_one(source: Path) -> Path:
        target = program.with_name(f"{source.parent.name}-{source.stem}.o")
        run([*ccache, *compiler, *_FLAGS, "-c", source, "-o", target])
        return target

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        objects = list(pool.map(compile_one, [*sources, _RIG / "heap.cpp"]))
    run([link[0], *objects, *link[1:], "-lm", "-o", program])
    return program


def _build_rv32(name: str, own: Sequence[Path], parts: Sequence[str] = _PARTS) -> Path:
    search = subprocess.run(["g++", "-xc++", "-E", "-v", os.devnull], capture_output=True, text=True, check=True).stderr
    headers = [f"-I{folder}" for folder in (_RIG / "rv32", *re.findall(r"^ (/\S*/c\+\+/\S+)$", search, re.MULTILINE))]
    layout = {"flash": 0x1000, "flash_size": _CODE_BYTES - 0x1000, "ram": _CODE_BYTES, "stack_size": 0x8000}
    layout["ram_size"] = _MEMORY_BYTES - _CODE_BYTES
    # Debian has no libraries for rv32imc. Those for rv32im hold the same instructions, only uncompressed.
    link = [RV32_COMPILER.replace("g++", "gcc"), "-march=rv32im", "-mabi=ilp32", "--specs=picolibc.specs"]
    link += ["--crt0=hosted", *(f"-Wl,--defsym=__{name}={value}" for name, value in layout.items())]
    compiler = [RV32_COMPILER, *_RV32_FLAGS, "-fno-threadsafe-statics", *headers]
    return _build(BUILDS / "rv32" / name, compiler, [*own, _RIG / "rv32" / "runtime.cpp"], link, parts)


@cache
def native_rig() -> Path:
    sources = [*_frame_sources(), _RIG / "plain.cpp", _RIG / "callgrind.cpp", _RIG / "lua_effect.cpp"]
    # As a shared library, Lua would take more instructions for each call.
    return _build(BUILDS / "native" / "rig", ["g++"], sources, ["g++", "-Wl,-z,now", "-l:liblua5.4.a"])


@cache
def rv32_rig() -> Path:
    return _build_rv32("rig", _frame_sources())


def rv32_life(tables: str) -> list[str | Path]:
    """The command that runs life.cpp with these tables, in the emulator."""
    return [emulator(), _build_rv32("life", _life_sources(tables)), os.devnull]


def rv32_alone(name: str, sources: Sequence[Path]) -> list[str | Path]:
    """The command that runs a program of only these sources, in the emulator."""
    return [emulator(), _build_rv32(f"{name}/{name}", sources, parts=()), os.devnull]


def x86_life(tables: str) -> list[str | Path]:
    """The same as a 32-bit program of this PC, which builds and runs much faster, but counts no instructions."""
    units = {part: sorted((COMPONENTS / part).glob("*.cpp")) for part in _PARTS}
    units["rig"] = [*_life_sources(tables), _RIG / "heap.cpp", _RIG / "plain.cpp"]
    folder = BUILDS / "x86"
    folder.mkdir(exist_ok=True)
    for name, sources in units.items():
        target = folder / f"{name}.o"
        inputs = [*sources, *(header for part in _PARTS for header in sorted((COMPONENTS / part).glob("*.h")))]
        inputs += [
            Path(__file__),
            *(
                [BUILDS / "life_tables.h", *sorted(_RIG.glob("*.h")), *COMPONENTS.glob("*/heap_*.h")]
                if name == "rig"
                else []
            ),
        ]
        digest = hashlib.sha256(b"\0".join(path.read_bytes() for path in inputs)).hexdigest()
        if not (stamp := target.with_suffix(".made-from")).exists() or stamp.read_text() != digest:
            stamp.unlink(missing_ok=True)
            unity: list[str | Path] = ["env", "LDEMULATION=elf_i386", sys.executable, ROOT / "devkit" / "unity.py"]
            run([*unity, target, *sources, "--", "g++", *_FLAGS, *_X86_FLAGS])
            stamp.write_text(digest)
    run(["g++", "-m32", *(folder / f"{name}.o" for name in units), "-o", folder / "life"])
    return [folder / "life"]


@cache
def clock_library() -> Path:
    """The board's shared clock, for ctypes."""
    BUILDS.mkdir(parents=True, exist_ok=True)
    sources = [_RIG / "clock.cpp", COMPONENTS / "pixel_strip_engine" / "shared_clock.cpp"]
    run(["g++", *_FLAGS, "-shared", "-fPIC", *sources, "-o", library := BUILDS / "clock.so"])
    return library


@cache
def emulator() -> Path:
    unicorn, program = Path(str(files("unicorn"))), BUILDS / "emulator"
    BUILDS.mkdir(parents=True, exist_ok=True)
    flags = ["-O2", f"-DCODE_BYTES={_CODE_BYTES}", f"-DMEMORY_BYTES={_MEMORY_BYTES}", f"-I{unicorn / 'include'}"]
    library = [unicorn / "lib" / "libunicorn.so.2", f"-Wl,-rpath,{unicorn / 'lib'}"]
    run(["g++", *flags, _RIG / "rv32" / "emulator.cpp", *map(str, library), "-o", program])
    return program
