"""One library for the house: any board's presets, palettes, playlists and own effects work on every other.

Each board stores what it plays. One that is asked for something of another's is handed a replica first. The replica's
`origin` names the board with the original, and it follows that original from then on.
"""

from .edits import (
    async_delete_palette,
    async_delete_playlist,
    async_delete_preset,
    async_rename_preset,
    check_new_name,
    check_plain_name,
    find_holding,
)
from .effects import async_delete_effect, async_save_effect, async_source_of, check_effect_name, house_effects
from .house import Library, async_get_library
from .items import Key, Kind
from .playlists import async_save_playlist, async_steps_of
from .step_checks import check_step_count, check_step_duration, check_step_entry
from .turns import Send, async_send_in_turn
from .use import async_hand_over, async_make_room, async_share, explaining_withheld, keeper_among

__all__ = [
    "Key",
    "Kind",
    "Library",
    "Send",
    "async_delete_effect",
    "async_delete_palette",
    "async_delete_playlist",
    "async_delete_preset",
    "async_get_library",
    "async_hand_over",
    "async_make_room",
    "async_rename_preset",
    "async_save_effect",
    "async_save_playlist",
    "async_send_in_turn",
    "async_share",
    "async_source_of",
    "async_steps_of",
    "check_effect_name",
    "check_new_name",
    "check_plain_name",
    "check_step_count",
    "check_step_duration",
    "check_step_entry",
    "explaining_withheld",
    "find_holding",
    "house_effects",
    "keeper_among",
]
