"""Chooses the text for a request that was refused, from its code and field. The board's own English is for logs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ..client import EFFECT_ZONES, RefusedError, State, Strip, fold
from ..client.protocol.limits import MAX_PIXELS


class Message(NamedTuple):
    key: str  # Under `exceptions` in the translations.
    placeholders: dict[str, str]  # Only numbers, names and the protocol's keys: never words that need translating.


# Gives a text's placeholders. Raises LookupError if the refusal lacks what they are made from.
type Placeholders = Callable[[RefusedError], Mapping[str, object]]


@dataclass(frozen=True, slots=True)
class Rule:
    code: str
    fields: tuple[str, ...]  # Empty for any field, or none.
    key: str
    placeholders: Placeholders = lambda error: {}
    when: Callable[[RefusedError], object] = lambda error: True


def _state(error: RefusedError) -> State:
    if error.state is None:
        raise LookupError("the board's state is not known")
    return error.state


def _strip(error: RefusedError) -> Strip:
    sent = error.request
    return _state(error).strip_of(sent.get("strip") or sent.get("zone") or sent["light"])


def _light(error: RefusedError) -> dict[str, object]:
    return {"light": _state(error).name_of(error.request["light"])}


def _name(error: RefusedError) -> dict[str, object]:
    return {"name": error.value}


def _figures(*names: str) -> Callable[[RefusedError], dict[str, object]]:
    return lambda error: {name: error.figures[name] for name in names}


def _limit(name: str) -> Placeholders:
    return lambda error: {"most": getattr(_state(error).board, name)}


def _field(error: RefusedError) -> dict[str, object]:
    return {"code": error.code, "field": error.field, "value": error.value}


def _command_is(*commands: str) -> Callable[[RefusedError], bool]:
    return lambda error: error.command in commands


def _is_backwards(error: RefusedError) -> bool:
    """An end that the request leaves out is the zone's own."""
    zone = _state(error).zones.get(error.request.get("zone", ""))
    ends = ({"from": str(zone.first), "to": str(zone.last)} if zone else {}) | dict(error.request)
    return int(ends["to"]) < int(ends["from"]) < _strip(error).pixels


def _is_color_order(error: RefusedError) -> bool:
    return error.value == "auto" or sorted(error.value) in (sorted("RGB"), sorted("RGBW"))


def _is_name_in(kind: str) -> Callable[[RefusedError], bool]:
    return lambda error: fold(error.value) in map(fold, getattr(_state(error), kind))


def _is_renaming(error: RefusedError) -> bool:
    """`to` is a name only in `rename_preset`. Elsewhere it is a pixel."""
    return error.field != "to" or error.command == "rename_preset"


def _shows_only_zones(error: RefusedError) -> bool:
    return error.command == "save_preset" and _state(error).lights[error.request["light"]].effect == EFFECT_ZONES


def _is_for_part(error: RefusedError) -> bool:
    return error.request.get("joined", "0") != "0" or error.request["light"] in _state(error).joined


def _yaml_joined(error: RefusedError) -> dict[str, object]:
    return {"light": _state(error).joined[error.request["light"]].name}


def _version(error: RefusedError) -> dict[str, object]:
    return {"version": _state(error).board.version}


def _effect(error: RefusedError) -> dict[str, object]:
    effect = _state(error).effects.get(error.value)
    return {"name": effect.label if effect else error.value}


_NAMES = ("name", "label", "to")
_FOR_EFFECT = _command_is("save_effect", "remove_effect", "draft")
_FOR_PLAYLIST = _command_is("save_playlist", "remove_playlist")
_WITH_BLOB = _command_is("save_playlist", "save_effect", "put_preset", "set_shape", "get")
_FOR_SHAPE = _command_is("set_shape")
_FOR_CANVAS = _command_is("paint_canvas")
_WITH_SLICE = _command_is("set", "paint", "paint_canvas", "notify")
_IDLE = _figures("idle_ma", "limit_ma")
_LENGTH = _figures("length")
_RANGE = _figures("min", "max")
_MAX = _figures("max")

# The first that fits is used.
RULES = (
    # Own effects and drafts
    Rule("full", (), "effects_full", _limit("max_effects"), _command_is("save_effect")),
    Rule("full", (), "drafts_full", when=_command_is("draft")),
    Rule("taken", ("label",), "name_of_preset", _name, _is_name_in("presets")),
    Rule("taken", ("label",), "name_of_playlist", _name, _is_name_in("playlists")),
    Rule("taken", (), "name_of_effect", lambda error: {"name": error.request["label"]}, _FOR_EFFECT),
    Rule("not_found", ("key",), "own_effect_gone", when=_FOR_EFFECT),
    Rule(
        "in_use",
        ("key",),
        "effect_in_preset",
        lambda error: _effect(error) | {"preset": error.preset},
        lambda error: error.preset,
    ),
    Rule("in_use", ("key",), "effect_in_playlist", lambda error: _effect(error) | {"playlist": error.playlist}),
    Rule("bad_program", (), "program_too_new", _version, lambda error: error.figures["newer"]),
    Rule("bad_program", (), "bad_program"),
    Rule("is_draft", ("light",), "draft_in_preset", _light),
    Rule("too_dear", (), "too_dear"),
    # Zones and the rest of the library
    Rule("full", ("zone",), "zones_full", _limit("max_zones")),
    Rule("full", (), "preset_zones_full", lambda error: {"most": error.figures["max_zones"]}),
    Rule("full", (), "preset_bodies_full", lambda error: {"most": error.figures["max_bodies"]}),
    Rule("full", ("name",), "playlists_full", _limit("max_playlists"), _FOR_PLAYLIST),
    Rule("full", ("name",), "presets_full", _limit("max_presets")),
    Rule("full", ("key",), "palettes_full", _limit("max_palettes")),
    Rule("full", ("priority",), "notifications_full", _MAX),
    Rule("taken", ("name", "to"), "name_of_preset", _name, _is_name_in("presets")),
    Rule("taken", ("name", "to"), "name_of_playlist", _name, _is_name_in("playlists")),
    Rule("taken", ("name", "to"), "name_of_effect", _name),
    Rule("taken", ("key",), "built_in_palette", _name),
    Rule("taken", ("zone",), "zone_id_of_joined", when=lambda error: error.value in _state(error).joined),
    Rule("taken", ("zone",), "zone_id_taken"),
    Rule("not_found", ("light",), "part_gone", when=_is_for_part),
    Rule("not_found", ("light", "lights"), "light_gone"),
    Rule("not_found", ("strip",), "strip_gone"),
    Rule("not_found", ("zone",), "zone_gone"),
    Rule("not_found", ("playlist", "was"), "playlist_gone", _name),
    Rule("not_found", ("name",), "playlist_gone", _name, _FOR_PLAYLIST),
    Rule("not_found", ("preset", "name"), "preset_gone", _name),
    Rule("not_found", ("palette", "key"), "palette_gone", _name),
    Rule("not_found", ("effect",), "effect_gone", _name),
    Rule("not_found", ("chip",), "chip_gone", _name),
    Rule("too_long", _NAMES, "name_too_long", _limit("max_name"), _is_renaming),
    Rule("invalid", _NAMES, "name_not_plain", when=_is_renaming),
    Rule("invalid", ("light",), "only_zones_to_save", _light, _shows_only_zones),
    Rule("invalid", ("light",), "no_look_to_save", _light, _command_is("save_preset")),
    Rule("invalid", ("with_zones",), "joined_has_no_zones", _yaml_joined),
    Rule("invalid", ("with_zones",), "zone_has_no_zones", _light),
    Rule("invalid", ("color", "colors", "background", "backdrop"), "invalid_color"),
    Rule(
        "out_of_range",
        ("colors",),
        "too_many_look_colors",
        _limit("max_look_colors"),
        _command_is("set", "sample", "put_preset"),
    ),
    Rule("out_of_range", ("colors",), "color_count", _limit("max_colors")),
    Rule("invalid", ("positions",), "positions_invalid"),
    Rule("out_of_range", ("positions",), "positions_invalid"),
    # Playlists, and the blobs of what is handed over
    Rule("in_use", ("name",), "preset_in_use", lambda error: _name(error) | {"playlist": error.playlist}),
    Rule("bad_step", ("blob",), "bad_step", _figures("step"), lambda error: error.figures["step"]),
    Rule("bad_step", ("blob",), "step_count", _limit("max_steps")),
    Rule("not_found", ("blob",), "sending_interrupted", when=_WITH_BLOB),
    Rule("invalid", ("blob", "effect"), "preset_not_taken", when=_command_is("put_preset")),
    # A strip's settings
    Rule(
        "out_of_range",
        ("pixels", "skip"),
        "too_many_pixels",
        lambda error: {"most": _strip(error).max_pixels},
        lambda error: error.command == "configure" and int(error.value or 1) > 0,
    ),
    Rule(
        "out_of_range",
        ("max_current_ma",),
        "above_max_current",
        lambda error: {"most": _strip(error).ceiling_ma},
        lambda error: _strip(error).ceiling_ma,
    ),
    Rule("out_of_range", ("gaps",), "gap_outside_strip", lambda error: {"last": error.figures["length"] - 1}),
    Rule("full", ("gaps",), "too_many_gaps", lambda error: {"most": error.figures["max"]}),
    Rule("invalid", ("chip",), "pixel_too_wide"),
    Rule("invalid", ("color_order",), "pixel_too_wide", when=_is_color_order),
    Rule("below_idle", (), "board_below_idle", _IDLE, lambda error: error.figures.get("whole_board")),
    Rule("below_idle", (), "strip_below_idle", _IDLE),
    Rule("below_idle", (), "below_idle"),
    # Zones, paint and test patterns
    Rule("out_of_range", ("to",), "zone_backwards", when=_is_backwards),
    Rule("out_of_range", ("from", "to"), "zone_outside_strip", lambda error: {"last": _strip(error).pixels - 1}),
    Rule("out_of_range", ("runs",), "negative_pixel", when=lambda error: error.value.startswith("-")),
    Rule("out_of_range", ("runs",), "paint_past_end", lambda error: _light(error) | _LENGTH(error)),
    Rule("out_of_range", ("index",), "strip_changed"),
    Rule("invalid", ("show",), "no_brightness_signal"),
    # Shapes and text
    Rule("wrong_length", ("type",), "shape_not_taken", _figures("needs", "length")),
    Rule("full", ("type",), "shapes_full", _MAX),
    Rule("full", ("blob",), "maps_full", _MAX, _FOR_SHAPE),
    Rule("invalid", ("light",), "alike_takes_no_shape", _light, _FOR_SHAPE),
    Rule("invalid", ("tile_width", "tile_height"), "tiles_do_not_divide", _field),
    Rule("needs_matrix", ("text",), "text_needs_matrix", lambda error: _light(error) | _figures("rows")(error)),
    Rule("too_long", ("text",), "text_too_long", _MAX),
    Rule("full", ("text",), "texts_full", _MAX),
    # Joined lights
    Rule("out_of_range", ("canvas", "offset"), "place_invalid", lambda error: {"most": MAX_PIXELS}, _WITH_SLICE),
    Rule("no_memory", (), "no_memory_to_scroll", lambda error: {"length": error.request["canvas"]}, _FOR_CANVAS),
    Rule("no_memory", (), "no_memory_for_part", _light, _is_for_part),
    # Memory, storage and copies
    Rule(
        "no_memory",
        ("pixels", "skip", "index"),
        "no_memory_for_pixels",
        lambda error: {"most": _strip(error).usable_pixels},
    ),
    Rule("no_memory", (), "no_memory"),
    Rule("too_often", (), "too_often"),
    Rule("no_flash", (), "no_flash"),
    Rule("flash_failed", (), "flash_unreadable", when=_command_is("export", "get")),
    Rule("flash_failed", (), "flash_failed"),
    Rule("too_new", (), "too_new"),
    Rule("damaged", (), "copy_damaged", when=_command_is("import")),
    Rule("too_long", ("",), "copy_too_large", when=_command_is("import")),
    Rule("out_of_range", ("size",), "copy_too_large"),
    Rule("out_of_range", ("offset",), "transfer_interrupted"),
    # What the integration's own checks leave to a fault, or to a board of another version
    Rule("unknown_command", (), "missing_feature", _version),
    Rule("too_long", ("",), "request_too_long"),
    Rule("too_long", (), "value_too_long", _field),
    Rule("out_of_range", (), "value_out_of_range", lambda error: _field(error) | _RANGE(error)),
    Rule("invalid", (), "value_invalid", _field, lambda error: error.field),
    Rule("missing", (), "not_understood", _field),
    Rule("malformed", (), "not_understood", _field),
)


def refusal_message(error: RefusedError) -> Message:
    for rule in RULES:
        if rule.code == error.code and (not rule.fields or error.field in rule.fields):
            try:
                if rule.when(error):
                    return Message(rule.key, {name: str(value) for name, value in rule.placeholders(error).items()})
            except (LookupError, ValueError):
                continue  # A later rule may need less.
    return Message("refused_field" if error.field else "refused", {"code": error.code, "field": error.field})
