"""Has boards answer Home Assistant with nonsense, and with cut-off and oversized replies."""

import asyncio
from collections import Counter

from devkit.bench.report import at_least
from devkit.waiting import PATIENCE_S

from .dashboard import ActionError
from .figures import NONE, Figure
from .garbling import GARBLES, GarblingProxy
from .paired import PURE_COLORS, Paired, pair, start_board
from .trial import Trial

_BOARDS = 5
# What follows half a frame may never fill it, and that is silence.
_MAY_PASS_FOR_SILENCE = "half a frame"
# The library's own account of a message that it can't decode, and asyncio's of the same exception.
_LIBRARYS_COMPLAINT = "google.protobuf.message.DecodeError"


async def _change(board: Paired) -> None:
    color = PURE_COLORS[board.reported == PURE_COLORS[0]]
    await asyncio.wait_for(board.turn_on(color), PATIENCE_S)
    await board.until_both_show(color)


async def _suffer(trial: Trial, board: Paired, link: GarblingProxy, kinds: list[str], errors: Counter[str]) -> None:
    for kind in kinds:
        color = PURE_COLORS[board.reported == PURE_COLORS[0]]
        try:
            # Not before the board has acted: a spoilt answer about the clock would end the connection first.
            with link.spoiling(GARBLES[kind], cue=f" color={bytes(color).hex()}"):
                await asyncio.wait_for(board.turn_on(color), PATIENCE_S)
        except ActionError as error:
            errors[str(error.translation_key)] += 1
            silence = kind == _MAY_PASS_FOR_SILENCE and error.translation_key == "cannot_connect"
            if error.translation_key != "bad_reply" and not silence:
                trial.fault(f"{kind}: the error was: {error}")
        else:
            trial.fault(f"{kind}: the command gave no error")
        # Only the reply was spoilt, so the board has acted, and Home Assistant must come to show that.
        await board.until_both_show(color)
        await _change(board)


async def run(trial: Trial) -> list[Figure]:
    kinds, errors, victims = list(GARBLES) * trial.size(5, 1), Counter[str](), []
    trial.chance().shuffle(kinds)
    trial.expected_in_log.append(_LIBRARYS_COMPLAINT)
    for number in range(_BOARDS):
        link = GarblingProxy((firmware := await start_board(trial)).port, trial.chance(number))
        victims.append((await pair(trial, firmware, link), link))
    bystander, changes = await pair(trial, await start_board(trial)), 0

    async with asyncio.TaskGroup() as group:
        tasks = [group.create_task(_suffer(trial, *victims[n], kinds[n::_BOARDS], errors)) for n in range(_BOARDS)]
        while (await asyncio.wait(tasks, timeout=0.5))[1]:
            await _change(bystander)
            changes += 1
    return [
        Figure(f"Commands with a spoilt reply, of {len(GARBLES)} kinds", len(kinds)),
        Figure("… that said that the reply can't be read", errors["bad_reply"], at_least(1)),
        Figure("… that said that the board can't be reached, after half a frame", errors["cannot_connect"]),
        Figure("… that gave no error, or an unclear one", len(trial.faults), NONE),
        Figure("Commands that another board took meanwhile", changes),
    ]
