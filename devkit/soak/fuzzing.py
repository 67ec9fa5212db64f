"""Fuzzes requests, saved records and DDP, on the real controller under sanitizers."""

import asyncio
import os
import re
import subprocess
from contextlib import suppress
from pathlib import Path
from typing import IO

from devkit.bench.report import at_least
from devkit.paths import CACHE, ROOT

from .figures import NONE, Figure
from .fuzz_inputs import mutated, seeds, words
from .trial import Trial

# The longest input of each. Short ones keep a million affordable.
TARGETS = {"requests": 384, "records": 384, "ddp": 128}
_SOURCES = ROOT / "tests" / "fuzz"
_BUILD = CACHE / "fuzz"
# The sanitizers of older compilers can't cope with the address randomisation of newer kernels.
_FIXED_ADDRESSES = ["setarch", "-R"]
_SANITIZERS = {"ASAN_OPTIONS": "malloc_context_size=0:quarantine_size_mb=4", "UBSAN_OPTIONS": "print_stacktrace=1"}
# Tests that run side by side share objects.
_BUILDING = asyncio.Lock()


async def _run(*command: object, feed: bytes = b"", log: IO[bytes] | None = None) -> tuple[int, str]:
    # Last in line for the processor, since the tests beside it have timeouts and this has none.
    process = await asyncio.create_subprocess_exec(
        "nice",
        *map(str, command),
        stdin=subprocess.PIPE,
        stdout=log or subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=os.environ | _SANITIZERS,
    )
    try:
        output, _ = await process.communicate(feed)
    finally:
        with suppress(ProcessLookupError):
            process.terminate()
    return await process.wait(), (output or b"").decode(errors="replace")


async def _program(kind: str, target: str) -> list[str | Path]:
    fixed = _FIXED_ADDRESSES if (await _run(*_FIXED_ADDRESSES, "true"))[0] == 0 else []
    return [*fixed, _BUILD / kind / target]


def found_inputs(target: str) -> list[bytes]:
    """Those that once broke something."""
    return [path.read_bytes() for path in sorted(_SOURCES.glob(f"found/{target}-*"))]


async def build(kind: str, *targets: str) -> None:
    jobs = f"--jobs={os.cpu_count()}"
    async with _BUILDING:
        status, output = await _run("make", "--silent", jobs, "-C", _SOURCES, kind, f"TARGETS={' '.join(targets)}")
    if status:
        raise RuntimeError(f"the fuzz targets don't build:\n{output}")


async def guide(trial: Trial, target: str, first: list[bytes], longest: int, known: list[bytes]) -> Figure:
    """Has libFuzzer start from these inputs, with these words."""
    runs, folder = 1_000_000, trial.stage.folder / f"fuzz-{target}"
    (corpus := folder / "corpus").mkdir(parents=True)
    for number, data in enumerate(first + found_inputs(target)):
        (corpus / str(number)).write_bytes(data)
    (folder / "words").write_bytes(b"".join(b'"%s"\n' % word for word in known) or b"#")
    options = {
        "runs": runs,
        "seed": trial.chance(target).randrange(1, 1 << 31),
        "max_len": longest,
        "dict": folder / "words",
        "timeout": 30,
        "reload": 0,
        "entropic": 0,  # Its bookkeeping takes nearly as long as the inputs do.
        "artifact_prefix": folder / f"{target}-",
    }
    flags = [f"-{name}={value}" for name, value in options.items()]
    with (folder / "log").open("wb") as log:
        status, _ = await _run(*await _program("guided", target), *flags, corpus, log=log)
    output = (folder / "log").read_text(errors="replace")
    if status:
        trial.fault(f"{target}: {output[output.rfind('\n#') :][-4000:]}")
    done, edges = (re.findall(r"^#(\d+)\s.* cov: (\d+)", output, re.MULTILINE) or [(0, 0)])[-1]
    return Figure(f"Inputs to `{target}`, which reached {int(edges):,} edges", int(done), at_least(runs))


async def replay(trial: Trial, target: str, inputs: list[bytes]) -> tuple[int, str]:
    """Returns how many of the inputs the target survived, and what it said."""
    feed = b"".join(b"%d\n%s" % (len(data), data) for data in inputs)
    status, output = await _run(*await _program("blind", target), feed=feed)
    done = len(output) - len(report := output.lstrip("."))
    if status:
        trial.fault(f"{target}: {inputs[min(done, len(inputs) - 1)]!r} gave:\n{report[:4000]}")
    return done, report


async def _guided(trial: Trial, target: str) -> Figure:
    return await guide(trial, target, seeds(target), TARGETS[target], [] if target == "ddp" else words())


async def _blind(trial: Trial, target: str) -> Figure:
    chance, first, known = trial.chance(target), seeds(target) + found_inputs(target), words()
    inputs = first + [mutated(first, known, chance) for _ in range(1000)]
    done, _ = await replay(trial, target, inputs)
    return Figure(f"Inputs to `{target}`, unguided", done, at_least(len(inputs)))


async def run(trial: Trial) -> list[Figure]:
    kind, fuzz = trial.size(("guided", _guided), ("blind", _blind))
    await build(kind, *TARGETS)
    return [
        *await asyncio.gather(*(fuzz(trial, target) for target in TARGETS)),
        Figure("Crashes, changes from a refused input, and frames over a limit", len(trial.faults), NONE),
    ]
