"""Compiles the firmware for ESPHome's `host` platform, and caches the program by what went into it."""

import fcntl
import hashlib
import os
import re
import shutil
import signal
import subprocess
from collections.abc import Callable, Mapping
from pathlib import Path

import yaml

from .paths import CACHE, COMPONENTS, ESPHOME_PYTHON, ROOT

NODE_NAME = "pixel-strip"
FRIENDLY_NAME = "Pixel Strip"

_TOOLCHAIN = Path(__file__).with_name("toolchain")
_BUILDS = CACHE / "firmware"
_PROGRAMS = _BUILDS / "programs"
_KEPT_PROGRAMS = 60
_NINJA_STEP = re.compile(r"\[(\d+)/(\d+)\] ")

# A package, so that a caller's own `esphome:`, `api:` or `logger:` merges with it.
BASE = {
    "esphome": {
        "name": NODE_NAME,
        "friendly_name": FRIENDLY_NAME,
        "build_flags": ["-Os", "-pthread", "-Wl,--wrap=bind"],
        "includes": [str(_TOOLCHAIN / "sandbox.cpp")],
    },
    "host": {},
    "logger": {"level": "DEBUG"},
    "api": {"reboot_timeout": "0s"},
    "external_components": [{"source": {"type": "local", "path": str(COMPONENTS)}}],
}

type Progress = Callable[[int, int], None]


class BuildError(Exception):
    """ESPHome refused the configuration, or the compiler the code. The message is their output."""


def build_firmware(block: Mapping[str, object] | str, extra: str = "", *, progress: Progress | None = None) -> Path:
    """Return the program for a `pixel_strip:` block, which is given without that key, as data or as YAML.

    `extra` is more top-level YAML. Each new set of keys in it compiles ESPHome's own files again; a new block
    costs seconds. `progress` is told the steps done and the steps in all.
    """
    content = yaml.safe_load(block) if isinstance(block, str) else dict(block)
    document = {"packages": {"devkit": BASE}, "pixel_strip": content}
    config = f"{yaml.safe_dump(document, allow_unicode=True, sort_keys=False)}{extra}\n"
    if (program := _program_for(config)).exists():
        program.touch()
        return program

    # These change ESPHome's defines, and so many objects. With a folder each they don't evict one another.
    components = sorted(re.findall(r"^(\w+):", extra, re.MULTILINE))
    board = re.sub(r"[^a-z0-9]", "", str(content.get("host_board", "")).lower())
    folder = _BUILDS / "-".join(["build", *components, *([board] if board not in ("", "esp32") else [])])
    folder.mkdir(parents=True, exist_ok=True)
    _PROGRAMS.mkdir(exist_ok=True)
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        program = _program_for(config)
        if not program.exists():
            built = compile_in(folder, config, progress)
            if program != _program_for(config):
                # A source was edited meanwhile, so this program may be of neither version: never find it again.
                program = program.with_suffix(f".{os.getpid()}")
            os.replace(shutil.copy(built, folder / "program"), program)
            _prune()
    return program


def _program_for(config: str) -> Path:
    digest = hashlib.sha256(config.encode())
    for path in sorted([*COMPONENTS.rglob("*"), *_TOOLCHAIN.iterdir(), ROOT / "requirements" / "esphome.txt"]):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(bytes(path) + b"\0" + path.read_bytes())
    return _PROGRAMS / digest.hexdigest()[:20]


def compile_in(folder: Path, config: str, progress: Progress | None = None) -> Path:
    """Compile a whole configuration in `folder`. Only the compiler's cache is shared with other builds."""
    (folder / "firmware.yaml").write_text(config, encoding="utf-8")
    environment = {name: value for name, value in os.environ.items() if not name.startswith("ESPHOME_")} | {
        "CXX": f"'{_TOOLCHAIN / 'g++'}'",
        "PIXEL_STRIP_CXX": os.environ.get("CXX", "g++"),
        # That compiler runs ccache itself.
        "ESPHOME_CCACHE_ENABLE": "0",
        "CCACHE_DIR": str(_BUILDS / "ccache"),
        "CCACHE_MAXSIZE": "1G",
        "NINJA_STATUS": "[%f/%t] ",
        "PYTHONUTF8": "1",
    }
    output = []
    with subprocess.Popen(
        [ESPHOME_PYTHON, "-m", "esphome", "compile", "firmware.yaml"],
        cwd=folder,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        start_new_session=True,
    ) as process:
        assert process.stdout
        try:
            for line in process.stdout:
                if not (step := _NINJA_STEP.match(line)):
                    output.append(line)
                elif progress:
                    progress(int(step[1]), int(step[2]))
        except BaseException:
            # The whole group, so that ninja stops its compilers.
            os.killpg(process.pid, signal.SIGTERM)
            raise
    if process.returncode:
        raise BuildError("".join(line for line in output if not line.startswith("INFO ")).strip())
    return max(folder.glob(".esphome/build/*/.pioenvs/*/program"), key=os.path.getmtime)


def _prune() -> None:
    for program in sorted(_PROGRAMS.iterdir(), key=os.path.getmtime)[:-_KEPT_PROGRAMS]:
        program.unlink(missing_ok=True)
