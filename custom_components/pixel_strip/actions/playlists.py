"""The actions that save and delete playlists."""

from functools import partial

import voluptuous as vol
from homeassistant.helpers import config_validation as cv

from .. import values
from ..client import PLAYLISTS
from ..library import Kind, async_delete_playlist, async_save_playlist, check_new_name, find_holding
from ..runtime import Runtime
from ..targets.lights import Targets
from .action import Action, Command, Data, on_each_board
from .fields import TRANSITION
from .names import NAME, name_to_save
from .steps import read_steps


def _prepare_save(runtime: Runtime, data: Data) -> Command:
    runtime.client.require(PLAYLISTS, "save_playlist")
    name, was = data["name"], None
    if "old_name" in data:
        old = find_holding(runtime, Kind.PLAYLIST, data["old_name"])
        check_new_name(runtime, name, but=old.key)
        was = old.name
    else:
        name = name_to_save(runtime, Kind.PLAYLIST, name)
    steps = read_steps(runtime, name, data["steps"])
    return partial(
        async_save_playlist,
        runtime,
        name,
        steps,
        shuffle=data["shuffle"],
        end=data["end"],
        transition_ms=data.get("transition"),
        was=was,
    )


def _prepare_delete(runtime: Runtime, data: Data) -> Command:
    runtime.client.require(PLAYLISTS, "delete_playlist")
    return partial(async_delete_playlist, runtime, find_holding(runtime, Kind.PLAYLIST, data["name"]).name)


SAVE_PLAYLIST = Action(
    {
        **NAME,
        vol.Required("steps"): cv.ensure_list,
        vol.Optional("shuffle", default=False): cv.boolean,
        vol.Optional("end", default="loop"): values.word_of("loop", "hold", "off"),
        vol.Optional("old_name"): values.name,
        **TRANSITION,
    },
    Targets.one_per_board,
    on_each_board(_prepare_save),
)
DELETE_PLAYLIST = Action(NAME, Targets.one_per_board, on_each_board(_prepare_delete))
