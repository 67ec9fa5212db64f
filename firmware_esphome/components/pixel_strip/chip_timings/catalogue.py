"""The chips that a board knows: the files in `profiles/`, and the user's own."""

import difflib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import esphome.config_validation as cv
from esphome import yaml_util
from esphome.core import EsphomeError

from ..const import CONF_CHIPS
from ..values.spelling import squash, text
from .clocked import refuse_clocked_chip
from .profile import PROFILE_SCHEMA, PULSES, ChipProfile

CONF_BASED_ON = "based_on"
_NOT_INHERITED = ("key", "label", "aliases", "source", "notes")
_WINDOWS = (*PULSES, "period")
# These profiles hold the overlap of several datasheets, which is too narrow to combine with a window of the user's.
# A chip that overrides any window takes the others from the newest datasheet.
_NEWEST_SHEETS = {"SK6812": "SK6812-012", "WS2811": "WS2811-V2", "WS2811-5V": "WS2811-V2"}


class _QuotedKey(str):
    """A key that `esphome config` writes in quotes. It takes whatever follows a bare `key:` for a secret."""

    __slots__ = ()


yaml_util.ESPHomeDumper.add_representer(
    _QuotedKey, lambda dumper, key: dumper.represent_scalar("tag:yaml.org,2002:str", str(key), style="'")
)


@cache
def _built_in_configs() -> dict[str, dict[str, Any]]:
    configs = {}
    for path in sorted((Path(__file__).parent / "profiles").glob("*.yaml"), key=lambda path: path.stem):
        try:
            config = PROFILE_SCHEMA(yaml_util.load_yaml(path, clear_secrets=False))
        except (cv.Invalid, EsphomeError) as error:
            raise cv.Invalid(f"The chip profile {path} is not valid: {error}") from error
        if config["key"] in configs:
            raise cv.Invalid(f"The chip profile {path} repeats the key {config['key']}")
        configs[config["key"]] = config
    return configs


class Catalogue:
    """Chips by key or part number, whatever the case, spaces and hyphens."""

    def __init__(self, own: Iterable[dict[str, Any]] = ()) -> None:
        self.chips: list[ChipProfile] = []
        self._names: dict[str, ChipProfile] = {}
        self.own = [ChipProfile.from_config(config) for config in own]
        for index, chip in enumerate(self.own):
            with cv.prepend_path([CONF_CHIPS, index]):
                self._add(chip)
        # The user's own win, so that a chip that a later release adds can't break their file.
        taken = set(self._names)
        for chip in map(ChipProfile.from_config, _built_in_configs().values()):
            if squash(chip.key) not in taken:
                self._add(chip, taken)

    def _add(self, chip: ChipProfile, leave: Iterable[str] = ()) -> None:
        self.chips.append(chip)
        for name in (chip.key, *chip.aliases):
            if squash(name) not in leave and self._names.setdefault(squash(name), chip) is not chip:
                raise cv.Invalid(f"'{name}' already names the chip {self._names[squash(name)].key}", ["key"])

    def find(self, name: str) -> ChipProfile:
        """Return the chip of that name, or refuse and suggest the nearest."""
        if chip := self._names.get(squash(name)):
            return chip
        refuse_clocked_chip(name)
        near = difflib.get_close_matches(squash(name)[:64], self._names, n=1, cutoff=0.5)
        hint = f" Did you mean {self._names[near[0]].key}?" if near else ""
        keys = ", ".join(chip.key for chip in self.chips)
        raise cv.Invalid(f"Unknown chip '{name}'.{hint} Choose from {keys}, or describe your own under 'chips:'")


def own_chip(value: object) -> dict[str, Any]:
    """Validate an entry under `chips:`, which may start from a built-in profile."""
    if isinstance(value, dict) and CONF_BASED_ON in value:
        with cv.prepend_path([CONF_BASED_ON]):
            base = _built_in_configs()[Catalogue().find(text(value[CONF_BASED_ON])).key]
        inherited = {key: base[key] for key in base if key not in _NOT_INHERITED}
        if base["key"] in _NEWEST_SHEETS and any(key in value for key in _WINDOWS):
            inherited |= {key: _built_in_configs()[_NEWEST_SHEETS[base["key"]]][key] for key in _WINDOWS}
        value = inherited | {key: value[key] for key in value if key != CONF_BASED_ON}
    return {_QuotedKey(key) if key == "key" else key: entry for key, entry in PROFILE_SCHEMA(value).items()}
