"""Sends a board the live values of the own effects and drafts that it shows."""

import asyncio
from typing import NamedTuple

from homeassistant.core import HomeAssistant, callback

from ..client import BusyError, Client, Effect, LightFields, PixelStripError
from ..const import LOGGER
from .follower import Follower
from .numbers import number_of


class _Sent(NamedTuple):
    effect: Effect
    values: list[float | None]
    task: asyncio.Task[None]


class LiveFeed:
    """It only reads states, and the board keeps the values in RAM, so neither the recorder nor the flash sees them."""

    def __init__(self, hass: HomeAssistant, client: Client) -> None:
        self._hass = hass
        self._client = client
        self._follower = Follower(hass, self._async_send_shown)
        self._shown: set[str] = set()
        self._sent: dict[str, _Sent] = {}

    @callback
    def async_board_changed(self) -> None:
        state = self._client.state
        # A board that is away may be restarting, which loses the values.
        effects = state.effects if self._client.connected else {}
        seen = {light.effect for light in state.lights.values() if light.on and not light.cover}
        before, self._shown = self._shown, {key for key in seen if key in effects and effects[key].entities}
        for key in [key for key in self._sent if key not in effects or key in before - self._shown]:
            del self._sent[key]
        self._follower.async_follow(value.entity_id for key in self._shown for value in effects[key].entities)
        self._async_send_shown()

    @callback
    def async_stop(self) -> None:
        self._follower.async_follow(())

    @callback
    def async_prepare(self, fields: LightFields) -> None:
        """Call it just before a `set`. The values then go ahead of it, and the effect never shows its defaults."""
        preset = self._client.state.presets.get(fields.get("preset") or "")
        if key := fields.get("effect") or (preset and preset.effect):
            self._async_send(key)

    async def async_deliver(self, key: str) -> None:
        """Returns once the board has an effect's present values, for a sample of it."""
        self._async_send(key)
        if sent := self._sent.get(key):
            await asyncio.shield(sent.task)

    @callback
    def _async_send_shown(self) -> None:
        for key in self._shown:
            self._async_send(key)

    @callback
    def _async_send(self, key: str) -> None:
        effect = self._client.state.effects.get(key)
        if not (effect and effect.entities and self._client.connected):
            self._sent.pop(key, None)
            return
        values = [number_of(self._hass.states.get(entity_id), attribute) for entity_id, attribute in effect.entities]
        if (sent := self._sent.get(key)) is None or (sent.effect, sent.values) != (effect, values):
            task = self._hass.async_create_background_task(self._async_command(key, values), f"live values of {key}")
            if not task.done():
                self._sent[key] = _Sent(effect, values, task)

    async def _async_command(self, key: str, values: list[float | None]) -> None:
        try:
            await self._client.live(key, values)
        except PixelStripError as error:
            LOGGER.debug("No live values for %s: %s", key, error)
            if isinstance(error, BusyError):
                self._sent.pop(key, None)  # The commands that wait will change the board, and so bring another try.
