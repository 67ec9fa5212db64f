"""Combines the entity calls of one action or scene into one change on the board.

Home Assistant calls each entity by itself, in no fixed order, and a scene skips those that already match. The board
has the rules (docs/reference/behaviour.md); this tells it what else belongs to a request.
"""

from .entity import LookEntity, async_many_lights_are_changing, async_setup_changes
from .rejoining import ATTR_JOINED
from .request import SceneState
from .scene_effects import SAVED_OF_EFFECT, saved_of_effect, was_draft
from .scene_parts import SAVED_PARTS, saved_parts
from .scene_shows import TEXT_STYLE, saved_shows

__all__ = [
    "ATTR_JOINED",
    "SAVED_OF_EFFECT",
    "SAVED_PARTS",
    "TEXT_STYLE",
    "LookEntity",
    "SceneState",
    "async_many_lights_are_changing",
    "async_setup_changes",
    "saved_of_effect",
    "saved_parts",
    "saved_shows",
    "was_draft",
]
