"""The command line of scripts/soak."""

import argparse
import asyncio
import os
import secrets
import shutil
import signal
import sys
import tempfile
import time
import traceback
from collections.abc import Sequence
from contextlib import AsyncExitStack
from dataclasses import replace
from pathlib import Path

from devkit.paths import ROOT

from . import bursts, costs, fleet, fuzzing, kills, language, links, outage, programs, reloads, replies
from .figures import NONE, Figure, lines_of, markdown, with_results
from .trial import Stage, Trial

_PAGE = ROOT / "docs" / "development" / "reliability.md"
_TESTS = {
    "kills": kills,
    "links": links,
    "reloads": reloads,
    "bursts": bursts,
    "outage": outage,
    "fleet": fleet,
    "fuzzing": fuzzing,
    "replies": replies,
    "language": language,
    "programs": programs,
    "costs": costs,
}
# These have targets of time, so in the full form nothing runs beside them.
_TIMED = ("fleet", "bursts", "outage", "links")
# These would hold up the others, since they work in this process.
_BUSY = ("language", "programs", "costs")
# tests/compiler has a quick form of the first, and the second needs a cross compiler.
_NOT_IN_SHORT = ("language", "costs")
# The others share one Home Assistant, and take turns.
_WITHOUT_HOME_ASSISTANT = ("kills", "fuzzing", *_BUSY)
_LONGEST_TEST_S = 1500
# Each of its three million inputs also saves, exports and starts again.
_LONGEST_FUZZING_S = 3 * 3600


class _Run:
    def __init__(self, stage: Stage, seed: int, short: bool) -> None:
        self.results: dict[str, list[Figure]] = {}
        self.failed: list[str] = []
        self._stage, self._seed, self._short = stage, seed, short

    async def all_of(self, names: Sequence[str]) -> None:
        alone = [] if self._short else [name for name in (*_TIMED, *_BUSY) if name in names]
        await self._in_turn(alone)
        others = [name for name in names if name not in alone]
        lanes = [[name] for name in others if name in _WITHOUT_HOME_ASSISTANT]
        lanes.append([name for name in others if name not in _WITHOUT_HOME_ASSISTANT])
        await asyncio.gather(*map(self._in_turn, lanes))

    async def _in_turn(self, names: Sequence[str]) -> None:
        for name in names:
            print(f"== {name}: {_TESTS[name].__doc__}", flush=True)
            began = time.monotonic()
            try:
                figures = await self._measure(name)
            except Exception:
                traceback.print_exc()
                self.failed.append(f"{name}: it didn't run to its end")
                continue
            self.results[name] = figures
            self.failed += [f"{name}: {figure.measure}" for figure in figures if figure.missed]
            print(f"\n{markdown(lines_of(name, figures))}\n({time.monotonic() - began:.0f} s)\n", flush=True)

    async def _measure(self, name: str) -> list[Figure]:
        longest_s = _LONGEST_FUZZING_S if name in ("fuzzing", *_BUSY) and not self._short else _LONGEST_TEST_S
        async with AsyncExitStack() as cleanup, asyncio.timeout(longest_s):
            trial = Trial(name, self._stage, self._seed, self._short, cleanup)
            figures: list[Figure] = await _TESTS[name].run(trial)
            load = os.getloadavg()[0]
        if name not in _WITHOUT_HOME_ASSISTANT:
            logged = (await self._stage.house()).new_errors()
            errors = [error for error in logged if not any(text in error for text in trial.expected_in_log)]
            for error in errors:
                trial.fault(f"Home Assistant logged: {error}")
            figures.append(Figure("Unexpected errors in Home Assistant's log", len(errors), NONE))
        if self._short:
            figures = [replace(figure, target=None) if figure.timed else figure for figure in figures]
        return [*figures, Figure(f"Load average, with seed {self._seed}", load)]


async def _soak(names: Sequence[str], folder: Path, seed: int, short: bool) -> _Run:
    if task := asyncio.current_task():
        asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, task.cancel)
    async with AsyncExitStack() as cleanup:
        run = _Run(Stage(folder, cleanup), seed, short)
        await run.all_of(names)
    return run


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="scripts/soak",
        description="Put Pixel Strip through faults and load. Ends with 1 if something doesn't hold.",
        epilog="\n".join(f"{name:8} {test.__doc__}" for name, test in _TESTS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("tests", nargs="*", type=str.lower, choices=_TESTS, metavar="TEST", help="all by default")
    parser.add_argument("--seed", type=int, default=secrets.randbelow(10_000), help="by default a new one each time")
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--short", action="store_true", help="small counts, and no targets of time")
    form.add_argument("--write", action="store_true", help=f"put the results in {_PAGE.relative_to(ROOT)}")
    options = parser.parse_args()

    folder = Path(tempfile.mkdtemp(prefix="pixel-strip-soak-"))
    print(f"The seed is {options.seed}. Logs and records are in {folder}, which is kept if a test fails.\n")
    names = options.tests or [name for name in _TESTS if not (options.short and name in _NOT_IN_SHORT)]
    try:
        run = asyncio.run(_soak(list(dict.fromkeys(names)), folder, options.seed, options.short))
    except (KeyboardInterrupt, asyncio.CancelledError):
        return 130
    if options.write:
        _PAGE.write_text(with_results(_PAGE.read_text(encoding="utf-8"), run.results, list(_TESTS)), encoding="utf-8")
    if not run.failed:
        shutil.rmtree(folder)
    print("".join(f"FAILED {what}\n" for what in run.failed) or "Everything held.")
    return 1 if run.failed else 0


if __name__ == "__main__":
    sys.exit(main())
