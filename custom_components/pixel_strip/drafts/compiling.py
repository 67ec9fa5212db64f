"""Compiles a source off the event loop, and loads the compiler's texts there."""

from functools import partial

from homeassistant.core import HomeAssistant

from ..compiler import Compiled, Texts, compile_effect, load_texts
from ..joined.house import joined_house


async def async_compile(hass: HomeAssistant, source: str) -> Compiled:
    """Raises CompileError. `default_palette` may name a built-in palette of any board of the house."""
    palettes = (each for board in joined_house(hass).boards.values() for each in board.state.palettes.values())
    keys = list(dict.fromkeys(each.key for each in palettes if not each.custom))
    return await hass.async_add_executor_job(partial(compile_effect, source, palettes=keys or None))


async def async_compiler_texts(hass: HomeAssistant, language: str | None = None) -> Texts:
    """In Home Assistant's language, unless another is given."""
    return await hass.async_add_executor_job(load_texts, language or hass.config.language)
