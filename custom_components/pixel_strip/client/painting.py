"""The protocol's commands for painted pixels."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from .change import Change
from .errors import RefusedError
from .lines import Fields, write_color, write_data
from .outbox import Command
from .session import Session

# Room in a request for all but its pixels or data.
OVERHEAD_BYTES = 256
PIXELS_A_RUN = 256


def _runs(pixels: Mapping[int, Sequence[int]]) -> Iterator[str]:
    runs: list[tuple[int, bytearray]] = []
    for index in sorted(pixels):
        if not runs or index != runs[-1][0] + len(runs[-1][1]) // 3 or index - runs[-1][0] >= PIXELS_A_RUN:
            runs.append((index, bytearray()))
        runs[-1][1].extend(bytes.fromhex(write_color(pixels[index]) or "")[:3])
    # The farthest first: if any pixel is past the end, the first request is refused and nothing has changed.
    return (f"{first}:{write_data(bytes(data))}" for first, data in reversed(runs))


def _lists(parts: Iterable[str], room: int) -> list[str]:
    lists: list[str] = []
    for part in parts:
        if lists and len(lists[-1]) + 1 + len(part) <= room:
            lists[-1] += f",{part}"
        else:
            lists.append(part)
    return lists


class Painting(Session):
    async def paint(
        self,
        light: str,
        pixels: Mapping[int, Sequence[int]],
        *,
        background: Sequence[int] | None = None,
        transition_ms: int | None = None,
        change: Change | None = None,
    ) -> None:
        """Paints the pixels with these indexes, in as many requests as that takes."""
        if (lowest := min(pixels, default=0)) < 0:
            raise RefusedError("out_of_range", "pixels count from 0", "runs", str(lowest))
        fill = write_color(background)
        for runs in _lists(_runs(pixels), self.state.board.max_request - OVERHEAD_BYTES) or [""]:
            fields: Fields = {"light": light, "runs": runs or None, "background": fill, "transition_ms": transition_ms}
            await self._command(Command("paint", {**fields, **(change.fields(self.state) if change else {})}))
            fill = None
