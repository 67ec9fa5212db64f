"""Chooses which of a board's copies stay."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from .contents import SetUpPart, Value
from .models import Copy, KeepReason
from .renames import renames

SET_UPS = 10
PER_KEEP_REASON = 3
COPIES_WITH_REMOVED_PARTS = 10
# Of one board's compressed records. Only the copies that `retained` calls essential may exceed it.
BUDGET_BYTES = 1024 * 1024


def _last_set_ups(newest_first: Sequence[Copy]) -> list[Copy]:
    found: dict[object, Copy] = {}
    for copy in newest_first:
        if copy.used:
            found.setdefault(copy.contents.structure, copy)
    return list(found.values())[:SET_UPS]


def _with_removed_parts(newest_first: Sequence[Copy]) -> list[Copy]:
    """The fewest copies that together have every part that the newest lacks, the one with the most first.

    So the copy that had them all stays, even if they were removed one by one or many edits followed.
    What was renamed, or came from another board, isn't missed.
    """
    latest: dict[SetUpPart, Value] = {}
    for before, after in pairwise(copy.contents for copy in reversed(newest_first)):
        latest |= before.own_parts
        for part in renames(before.own_parts, after.own_parts):
            del latest[part]
    wanted = {(part, value) for part, value in latest.items() if part not in newest_first[0].contents.own_parts}
    holders: list[Copy] = []
    while wanted and len(holders) < COPIES_WITH_REMOVED_PARTS:
        holders.append(max(newest_first, key=lambda copy: len(copy.contents.parts.items() & wanted)))
        wanted.difference_update(holders[-1].contents.parts.items())
    return holders


def retained(copies: Sequence[Copy], pinned: Collection[str | None]) -> list[Copy]:
    """`copies` and the result are oldest first. Those whose ids are `pinned` always stay."""
    newest_first = list(reversed(copies))
    ranked = [
        [copy for copy in newest_first if copy.keep_reason is keep_reason][:PER_KEEP_REASON]
        for keep_reason in KeepReason
    ]
    ranked += [_with_removed_parts(newest_first), newest_first[:SET_UPS]]
    essential = [copy for copy in copies if copy.id in pinned] + _last_set_ups(newest_first)
    essential += [copy for some in ranked for copy in some[:1]]
    essential += {copy.contents.format: copy for copy in copies if copy.used}.values()  # For a downgrade.
    sizes = {copy.id: len(copy.packed) for copy in essential}
    for copy in (copy for some in ranked for copy in some[1:]):
        if sum(sizes.values()) + len(copy.packed) <= BUDGET_BYTES:
            sizes[copy.id] = len(copy.packed)
    return [copy for copy in copies if copy.id in sizes]
