"""The name that a preset, palette or playlist is saved under."""

import voluptuous as vol

from .. import values
from ..client import UnknownNameError
from ..library import Kind, check_new_name, check_plain_name, find_holding
from ..runtime import Runtime

NAME = {vol.Required("name"): values.name}


def name_to_save(runtime: Runtime, kind: Kind, name: str) -> str:
    """For a preset or playlist: the house's spelling, if it has one of that name. Otherwise the name must be free."""
    check_plain_name(runtime, name)
    try:
        return find_holding(runtime, kind, name).name
    except UnknownNameError:
        pass
    check_new_name(runtime, name)
    return name
