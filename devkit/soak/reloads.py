"""Reloads the entry again and again, and counts what Home Assistant's process holds."""

from collections import Counter
from itertools import pairwise
from typing import Any

from devkit.bench.report import at_least, under
from devkit.proxy import Proxy
from devkit.waiting import poll, wait_for

from .figures import NONE, Figure
from .paired import PURE_COLORS, Paired, pair, start_board
from .trial import Trial

_OURS = ("custom_components.pixel_strip", "aioesphomeapi")


async def _reload(board: Paired, times: int) -> None:
    """After each the light is used, which shows that it works, and makes all that using it makes."""
    for _ in range(times):
        await board.house.home_assistant.api.post(f"/api/config/config_entries/entry/{board.entry_id}/reload")
        await wait_for(lambda: board.reported, "the light to be available")
        color = PURE_COLORS[board.reported == PURE_COLORS[0]]
        await board.turn_on(color)
        await board.until_both_show(color)


async def _census(board: Paired, link: Proxy, samples: int) -> dict[str, Any]:
    """The least of each count over some reloads: cancelled timers and pending writes come and go, and a leak stays."""
    censuses = []
    for _ in range(samples):
        await _reload(board, 1)
        await wait_for(lambda: link.connections == 1, lambda: f"one connection, not {link.connections}")
        censuses.append(await _count_at_rest(board))
    first, *others = censuses
    objects = Counter(first.pop("objects"))
    for census in others:
        objects &= Counter(census.pop("objects"))
    return {"objects": objects} | {key: min(census[key] for census in (first, *others)) for key in first}


async def _count_at_rest(board: Paired) -> dict[str, Any]:
    """A new connection asks the board about its clock and set-up. At rest, only the parked sync waits for it."""

    async def count() -> dict[str, Any] | None:
        census: dict[str, Any] = await board.house.dashboard.command("soak_probe/census")
        return census if census["requests"] == 1 else None

    return await poll(count, "the board's requests to come down to one")


async def run(trial: Trial) -> list[Figure]:
    reloads, samples = trial.size((100, 20), (5, 3))
    link = Proxy((firmware := await start_board(trial)).port)
    board = await pair(trial, firmware, link)
    # Uncounted: Home Assistant fills its caches, and compiles a schema once it is much used.
    await _reload(board, reloads // 2)
    censuses, connections = [await _census(board, link, samples)], 0
    for _ in range(2):
        accepted = link.accepted
        await _reload(board, reloads)
        connections += link.accepted - accepted
        censuses.append(await _census(board, link, samples))
    before, after = censuses[0], censuses[-1]
    # A leak shows in both rounds. What a late save of Home Assistant's registries caches shows in one.
    blocks = min(later["blocks"] - earlier["blocks"] for earlier, later in pairwise(censuses))

    grown = after["objects"] - before["objects"]
    # Over a few reloads, what comes and goes outweighs a small leak.
    per_reload = trial.size(under(1), None)
    ours = sum(count for kind, count in grown.items() if kind.startswith(_OURS))
    figures = [
        Figure("Reloads, each with a new connection", connections, at_least(2 * reloads)),
        Figure("Growth in open connections and files", after["files"] - before["files"], NONE),
        Figure("Growth in tasks", after["tasks"] - before["tasks"], NONE),
        Figure("Growth in event listeners", after["listeners"] - before["listeners"], NONE),
        Figure("Growth in objects of the integration and its library", ours, NONE),
        Figure("Growth in memory blocks, a reload, in the lower of two rounds", blocks / reloads, per_reload),
    ]
    if any(figure.missed for figure in figures):
        print(f"reloads: the objects that grew most are {grown.most_common(12)}")
    return figures
