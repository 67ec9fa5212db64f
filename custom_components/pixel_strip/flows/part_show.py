"""Lights a joined light's parts for a dialog. It uses notifications, which change no state and end by themselves."""

import asyncio
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..client import PixelStripError
from ..client.protocol.limits import MAX_BRIGHTNESS
from ..clock import async_shared_us
from ..const import DOMAIN
from ..joined.definition import Ref
from ..joined.house import joined_house
from ..joined.layout import Place
from ..values import Rgb
from .checks import SHOW_S

# Above the default, so that it replaces no automation's notification, and low enough for an alarm to show over it.
PRIORITY = 1

# The show that last lit each part: two dialogs can be open at once.
_LATEST: HassKey[dict[Ref, "PartShow"]] = HassKey(f"{DOMAIN}_part_shows")


class PartShow:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._latest = hass.data.setdefault(_LATEST, {})

    async def show(self, sweeps: Iterable[tuple[Place, Rgb]]) -> set[Ref]:
        """Sweeps a colour along each slice, in place of what it showed before. Returns the parts that took it."""
        wanted = {place.ref: (place.slice, color) for place, color in sweeps}
        ended = [ref for ref, show in self._latest.items() if show is self and ref not in wanted]
        for ref in ended:
            del self._latest[ref]
        self._latest.update(dict.fromkeys(wanted, self))
        sweep = {"pattern": "sweep", "brightness": MAX_BRIGHTNESS, "at_us": async_shared_us(self._hass)}
        # The ends go first, since a strip has room for only a few notifications.
        sends = [self._notify(ref, 0) for ref in ended]
        sends += [self._notify(ref, SHOW_S, slice=part, color=color, **sweep) for ref, (part, color) in wanted.items()]
        return set(filter(None, await asyncio.gather(*sends))).difference(ended)

    async def end(self) -> None:
        await self.show(())

    async def _notify(self, ref: Ref, seconds: int, **fields: Any) -> Ref | None:
        board = joined_house(self._hass).boards.get(ref.owner)
        if board and board.available:
            with suppress(PixelStripError):
                await board.client.notify(ref.light, priority=PRIORITY, duration_ms=seconds * 1000, **fields)
                return ref
        return None
