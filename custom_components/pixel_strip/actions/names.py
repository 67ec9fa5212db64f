"""The name that a preset, palette or playlist is saved under."""

import unicodedata

import voluptuous as vol

from .. import values
from ..client import State, UnknownNameError, is_too_long
from ..errors import refusal
from ..library import Kind, check_new_name, find_holding
from ..runtime import Runtime

NAME = {vol.Required("name"): values.name}


def plain_name(board: State, name: str) -> str:
    if is_too_long(board, name):
        raise refusal("name_too_long", most=board.board.max_name)
    if any(unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in name):
        raise refusal("name_not_plain")
    return name


def name_to_save(runtime: Runtime, kind: Kind, name: str) -> str:
    """For a preset or playlist: the house's spelling, if it has one of that name. Otherwise the name must be free."""
    plain_name(runtime.state, name)
    try:
        return find_holding(runtime, kind, name).name
    except UnknownNameError:
        pass
    check_new_name(runtime, name)
    return name
