"""The changes to one strip or zone that would give a light a certain number of pixels."""

from collections.abc import Iterator
from typing import NamedTuple

from ..joined.runtime import AnyRuntime, JoinedRuntime
from ..runtime import Runtime


class Resize(NamedTuple):
    board: Runtime
    light_id: str
    pixels: range  # A strip's, or a zone's on its strip.

    @property
    def is_zone(self) -> bool:
        return self.light_id in self.board.state.zones

    async def apply(self) -> None:
        if self.is_zone:
            await self.board.client.save_zone(self.light_id, first=self.pixels[0], last=self.pixels[-1])
        else:
            await self.board.client.configure(self.light_id, {"pixels": len(self.pixels)})


def _on_board(board: Runtime, light_id: str, own_length: int) -> Iterator[Resize]:
    strip, zone = board.state.strip_of(light_id), board.state.zones.get(light_id)
    room = strip.usable_pixels - strip.skip
    if zone is None:
        if own_length <= room:
            yield Resize(board, strip.id, range(own_length))
        return
    # A mirrored zone's middle pixel may be there once or twice.
    least, span = (2 * own_length - 1, 2 * own_length) if zone.layout == "mirrored" else (own_length, own_length)
    uncut = min(zone.first + span, zone.last + 1)
    if strip.pixels < uncut <= room and uncut - zone.first >= least:
        yield Resize(board, strip.id, range(uncut))
    end = min(zone.last + 1, strip.pixels)
    for pixels in dict.fromkeys((range(zone.first, zone.first + span), range(end - span, end))):
        if pixels.start >= 0 and pixels.stop <= strip.pixels:
            yield Resize(board, zone.id, pixels)


def resizes_for(runtime: AnyRuntime, light_id: str, length: int) -> list[Resize]:
    """Any part of a joined light may be the one that has changed, so each is offered."""
    if not isinstance(runtime, JoinedRuntime):
        return list(_on_board(runtime, light_id, length))
    wanted = ((part, part.length + length - runtime.length) for part in runtime.reachable)
    return [resize for part, own in wanted if own > 0 for resize in _on_board(part.board, part.light_id, own)]
