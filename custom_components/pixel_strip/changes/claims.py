"""Decides what a part gets when one change reaches it in several ways: by itself, and through joined lights."""

from collections import defaultdict
from collections.abc import Mapping

from .request import Claim, Target
from .wishes import Wish


def settle_claims(wishes: Mapping[Target, Wish]) -> dict[Target, Claim]:
    """For each reachable part of the joined lights among them. The order of `wishes` doesn't matter."""
    parts = {target: frozenset(target.parts) for target in wishes if target.is_joined}
    claimants: dict[Target, dict[Target, Wish]] = defaultdict(dict)
    for joined, held in parts.items():
        for part in held:
            claimants[part][joined] = wishes[joined]
    return {part: _settle(part, wishes.get(part), joined, parts) for part, joined in claimants.items()}


def _settle(
    part: Target, own: Wish | None, claimants: Mapping[Target, Wish], parts: Mapping[Target, frozenset[Target]]
) -> Claim:
    holders = {joined: wish for joined, wish in claimants.items() if part not in wish.left}
    if own and own.level and not holders:
        return Claim(None)
    claimants = holders or claimants

    def rank(joined: Target) -> tuple[object, ...]:
        wish = claimants[joined]
        # A switch or a brightness leaves the part in the picture that it is in.
        stays = not wish.look and joined.has_in_picture(part)
        return wish.level.get("on") is False, not wish.look, not stays, -len(parts[joined]), joined.sort_key

    winner = min(claimants, key=rank)
    wish = claimants[winner]
    level = wish.part_levels.get(part)
    # A joined light inside the winner is to it as a part is.
    for inner in sorted(claimants, key=lambda joined: (-len(parts[joined]), joined.sort_key)):
        inner_wish = claimants[inner]
        if not parts[inner] < parts[winner] or inner_wish.has_same_call(wish):
            continue
        if not (inner_wish.repeats_look(wish) and inner_wish.repeats_tuning(wish)):
            winner, wish, level = inner, inner_wish, inner_wish.part_levels.get(part)
        elif not inner_wish.repeats_level(wish):
            level = inner_wish.level

    if own is None or own.has_same_call(wish):
        return Claim(winner, level)
    retuned = not own.repeats_tuning(wish)
    if not own.repeats_look(wish) or (own.look and retuned):
        return Claim(None)
    if own.level and (level or not own.repeats_level(wish)):
        level = own.level
    return Claim(winner, level, retuned)
