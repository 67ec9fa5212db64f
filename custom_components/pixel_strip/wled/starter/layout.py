"""Makes one light of the outputs, as they were one row of pixels in WLED, and finds the light that is the matrix."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...client.protocol.limits import MAX_PIXELS
from ..notes import Note
from .matrix import Matrix
from .outputs import Output
from .text import entry, nested

_ALL, _MATRIX, _MATRIX_END = "all_strips", "matrix", "matrix_end"


@dataclass
class Layout:
    """Lines of YAML, and the lights that together are everything."""

    lights: Sequence[str]
    strips: dict[str, list[str]] = field(default_factory=dict)
    """What a strip has beside its own keys."""
    joined: dict[str, list[str]] = field(default_factory=dict)

    def joined_lines(self) -> list[str]:
        """Return the `joined:` key."""
        return nested("joined", [line for key, lines in self.joined.items() for line in entry([f"id: {key}", *lines])])


def _spaces(outputs: Sequence[Output]) -> list[int]:
    ends = [0, *(output.end for output in outputs)]
    return [output.start - end for output, end in zip(outputs, ends, strict=False)]


def _parts(parts: Sequence[str]) -> str:
    return f"parts: [{', '.join(parts)}]"


def _join(outputs: Sequence[Output], alike: bool, notes: list[Note]) -> Layout:
    ids, spaces = [output.id for output in outputs], _spaces(outputs)
    head = ["name: All strips", "# One light, as in WLED. Import WLED's presets onto this one."]
    if alike:
        return Layout([_ALL], joined={_ALL: [*head, "mode: alike", _parts(ids)]})
    if sum(output.pixels for output in outputs) > MAX_PIXELS:
        notes.append(Note("wled_not_joined", {"most": MAX_PIXELS}))
        return Layout(ids)
    if any(spaces) and (len(ids) == 1 or min(spaces) < 0 or outputs[-1].end > MAX_PIXELS):
        notes.append(Note("wled_renumbered"))
        spaces = [0] * len(ids)
    if len(ids) == 1:
        return Layout(ids)
    pairs = zip(ids, spaces, strict=True)
    parts = [f"{{light: {light}, space_before: {space}}}" if space else light for light, space in pairs]
    return Layout([_ALL], joined={_ALL: [*head, _parts(parts)]})


def _zone(key: str, name: str, pixels: int, more: Sequence[str] = ()) -> list[str]:
    return nested("zones", entry([f"id: {key}", f"name: {name}", "from: 0", f"to: {pixels - 1}", *more]))


def _place(matrix: Matrix, outputs: Sequence[Output], layout: Layout) -> bool:
    """Give the shape to a light of exactly its pixels, which is made if need be. Return whether it could be."""
    under = [output for output in outputs if output.start < matrix.pixels]
    if not under or any(_spaces(under)) or under[-1].end < matrix.pixels:
        return False
    shape, last = nested("shape", matrix.lines), under[-1]
    whole = last.end == matrix.pixels
    if len(under) == 1:
        layout.strips[last.id] = shape if whole else _zone(_MATRIX, "Matrix", matrix.pixels, shape)
    elif whole and len(under) == len(outputs):
        layout.joined[_ALL] += shape
    else:
        parts = [output.id for output in under]
        if not whole:
            parts[-1] = _MATRIX_END
            layout.strips[last.id] = _zone(_MATRIX_END, "Matrix end", matrix.pixels - last.start)
        layout.joined[_MATRIX] = ["name: Matrix", _parts(parts), *shape]
    return True


def _place_alike(matrix: Matrix, outputs: Sequence[Output], layout: Layout) -> bool:
    layout.strips = {output.id: nested("shape", matrix.lines) for output in outputs if output.pixels == matrix.pixels}
    return len(layout.strips) == len(outputs)


def lay_out(outputs: Sequence[Output], matrix: Matrix | None, notes: list[Note]) -> Layout:
    """Outputs that have the same pixels of the row show the same picture."""
    alike = len(outputs) > 1 and len({(output.start, output.end) for output in outputs}) == 1
    layout = _join(outputs, alike, notes)
    if matrix and not (_place_alike if alike else _place)(matrix, outputs, layout):
        notes.append(Note("wled_matrix_left_out"))
    return layout
