"""What a playlist's steps must be. `number` counts them from 1, for the refusal."""

from typing import TYPE_CHECKING

from ..client import MenuEntry, find_menu_entry, fold
from ..client.names import EFFECT_OFF
from ..client.protocol import limits
from ..errors import refusal

if TYPE_CHECKING:
    from ..runtime import Runtime


def check_step_count(runtime: "Runtime", count: int) -> None:
    if not count:
        raise refusal("no_steps")
    if count > (most := runtime.state.board.max_steps):
        raise refusal("too_many_steps", most=most)


def check_step_entry(runtime: "Runtime", playlist: str, number: int, entry: MenuEntry) -> None:
    named = entry.playlist or entry.preset or entry.effect or ""
    if entry.playlist or (entry.preset and fold(named) == fold(playlist)):
        raise refusal("step_is_playlist", step=number, name=named)
    effect = runtime.offered.effects.get(named)
    if not entry.preset and named != EFFECT_OFF and not (effect and effect.listed):
        find_menu_entry(runtime.offered, named)  # Names the nearest, if nothing is called that.
        raise refusal("step_unlisted", step=number, name=named)


def check_step_duration(number: int, duration_ms: int, typed: str) -> None:
    if not limits.MIN_STEP_MS <= duration_ms <= limits.MAX_STEP_MS:
        raise refusal("step_duration", step=number, value=typed)
