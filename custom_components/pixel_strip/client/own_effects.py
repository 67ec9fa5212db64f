"""The protocol's commands for the effects that the user writes."""

import math
from collections.abc import Iterable

from .change import PROGRAMS
from .lines import Fields, given, write_data
from .outbox import Command
from .transfers import Transfers

_LIVE_SCALE = 1_000_000
_MAX_LIVE = 999_999_999_999


def _millionths(value: float | None) -> str:
    if value is None or math.isnan(value):
        return ""
    return str(round(min(max(value, -_MAX_LIVE), _MAX_LIVE) * _LIVE_SCALE))


class OwnEffects(Transfers):
    async def save_effect(self, key: str, label: str, blob: bytes, *, origin: int | None = None) -> None:
        """Adds or replaces an own effect. `blob` is the compiler's, and `names.effect_key` gives a new one's key."""
        self.require(PROGRAMS, "an effect of your own")
        async with self.blob_on_board(blob) as name:
            fields: Fields = {"key": key, "label": label, "blob": name, "origin": origin or None}
            await self._command(Command("save_effect", fields))

    async def remove_effect(self, key: str) -> None:
        """Also ends a draft."""
        self.require(PROGRAMS, "an effect of your own")
        await self._command(Command("remove_effect", {"key": key}))

    async def draft(
        self, key: str, program: bytes | None = None, *, label: str | None = None, keep_ms: int | None = None
    ) -> None:
        """Adds or replaces a draft. Without `program`, only its time is renewed."""
        self.require(PROGRAMS, "an effect of your own")
        written = None if program is None else write_data(program)
        fields: Fields = {"key": key, "program": written, "label": label, "keep_ms": keep_ms}
        await self._command(Command("draft", fields, (key, given(fields))))

    async def live(self, effect: str, values: Iterable[float | None]) -> None:
        """Gives an own effect or a draft its live values, in the order of its `entities`. None is the default."""
        self.require(PROGRAMS, "an effect of your own")
        await self._command(Command("live", {"effect": effect, "values": ",".join(map(_millionths, values))}, effect))
