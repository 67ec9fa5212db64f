"""Prints the names that ESPHome YAML can use, one a line. Runs in ESPHome's environment."""

from collections.abc import Iterator
from importlib import import_module
from types import ModuleType

from esphome import automation, loader

from ..paths import COMPONENTS
from .schema_keys import schema_keys


def _module(name: str) -> ModuleType:
    return import_module(f"esphome.components.pixel_strip.{name}")


def _names() -> Iterator[str]:
    loader.install_meta_finder(COMPONENTS)
    schema, light, actions = _module("config.schema"), _module("light"), _module("automation.actions")
    yield from schema_keys("yaml board", schema.BOARD_SCHEMA)
    yield from schema_keys("yaml strip", schema.STRIP_SCHEMA)
    yield from schema_keys("yaml zone", schema.ZONE_SCHEMA)
    yield from schema_keys("yaml joined", schema.JOINED_SCHEMA)
    yield from schema_keys("yaml joined.parts", schema._PART_SCHEMA)
    yield from schema_keys("yaml strip.ddp", schema._DDP_SCHEMA)
    yield from schema_keys("yaml strip.gaps", _module("config.gaps")._GAP_SCHEMA)
    for kind, shape_keys in _module("protocol.shape_input").KEYS.items():
        yield f"yaml shape {kind}"
        yield from (f"yaml shape {kind}.{key}" for key in shape_keys)
    yield from schema_keys("yaml chip", _module("chip_timings.profile").PROFILE_SCHEMA)
    # Without the keys of every ESPHome light, which are ESPHome's to keep.
    stock = set(schema_keys("yaml light", import_module("esphome.components.light").ADDRESSABLE_LIGHT_SCHEMA))
    yield from set(schema_keys("yaml light", [light.ON_A_STRIP, light.ON_ITS_OWN_PIN])) - stock
    for kind, registry in (("action", automation.ACTION_REGISTRY), ("condition", automation.CONDITION_REGISTRY)):
        yield from (f"yaml {kind} {name}" for name in registry if name.startswith("pixel_strip."))
    for name, action in actions.ACTIONS.items():
        keys = (*action.required, *action.optional, *(f"{key} optional" for key in action.optional))
        yield from (f"yaml action pixel_strip.{name}.{key}" for key in keys)
    for chip in _module("chip_timings.catalogue").Catalogue().chips:
        yield from (f"chip {chip.key} as {name}" for name in (chip.key, *chip.aliases))
    yield from (f"board {model}" for model in _module("boards").BOARDS)


if __name__ == "__main__":
    print("\n".join(_names()))
