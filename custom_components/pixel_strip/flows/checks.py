"""The guided checks' test pattern. It ends with its dialog, and an answer counts only while it shows."""

from contextlib import suppress
from functools import partial
from time import monotonic

from homeassistant.core import callback
from homeassistant.util.hass_dict import HassKey

from ..client import PixelStripError
from ..const import DOMAIN
from ..runtime import Runtime
from .base import BoardSteps

# A closed browser tab never ends its dialog, and the pattern hides the light, so it can't be renewed without end.
SHOW_S = 120
# The board's clock starts a little after ours, and runs a little differently.
MARGIN_S = 1

# The pattern that was last asked of each strip, by entry and strip: two dialogs can be open at once.
_LATEST: HassKey[dict[tuple[str, str], "StripPattern"]] = HassKey(f"{DOMAIN}_test_patterns")


class StripPattern:
    def __init__(self, runtime: Runtime, strip: str, kind: str, where: dict[str, int]) -> None:
        self._client, self._strip = runtime.client, strip
        self.send = partial(runtime.client.check, strip, kind, duration_ms=SHOW_S * 1000, **where)
        self._key = runtime.entry.entry_id, strip
        self._latest = runtime.hass.data.setdefault(_LATEST, {})
        self._latest[self._key] = self
        self._ends = monotonic() + SHOW_S - MARGIN_S
        # A board that was away may have restarted, and other settings change what the pattern means.
        self._stop_watching = runtime.async_watch(
            lambda: (runtime.available, runtime.state.strips.get(strip)), self._async_interrupted
        )

    @property
    def has_lasted(self) -> bool:
        return monotonic() < self._ends and self._client.connected and self._latest.get(self._key) is self

    @callback
    def _async_interrupted(self) -> None:
        self._ends = monotonic()

    @callback
    def async_forget(self) -> bool:
        """Returns whether this is still the strip's latest pattern."""
        self._stop_watching()
        if is_latest := self._latest.get(self._key) is self:
            del self._latest[self._key]
        return is_latest

    async def end(self) -> None:
        if self.async_forget():
            with suppress(PixelStripError):
                await self._client.check(self._strip, "none")


class CheckSteps(BoardSteps):
    _pattern: StripPattern | None = None
    _asks_again = False

    async def show(self, kind: str, **where: int) -> str:
        """Puts a test pattern on the strip. Returns what its question starts with."""
        strip = self.strip.id
        if self._pattern:
            self._pattern.async_forget()
        self._pattern = StripPattern(self.runtime, strip, kind, where)
        await self._pattern.send()
        again, self._asks_again = self._asks_again, False
        return await self.paragraph("test_ended") if again else ""

    async def answer_counts(self) -> bool:
        """Whether the pattern has shown ever since the question. If not, the caller asks it again."""
        pattern = self._pattern
        if pattern and pattern.has_lasted:
            # A power cut isn't noticed until the board is spoken to.
            await pattern.send()
        self._asks_again = not (pattern and pattern.has_lasted)
        return not self._asks_again

    async def end_show(self) -> None:
        if pattern := self._pattern:
            self._pattern = None
            await pattern.end()

    @callback
    def async_remove(self) -> None:
        super().async_remove()
        if self._pattern:
            self.hass.async_create_task(self.end_show())
