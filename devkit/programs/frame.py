"""All that one picture of an own effect follows from."""

from collections.abc import Mapping
from dataclasses import dataclass, field

type Rgb8 = tuple[int, int, int]


@dataclass(frozen=True)
class Frame:
    count: int = 60
    columns: int = 0
    """Of a matrix that is wired row by row from the top left. 0 for a line."""
    time_ms: int = 0
    intensity: int = 50
    """In percent."""
    seed: int = 0
    color: Rgb8 = (255, 255, 255)
    palette: tuple[Rgb8, ...] = ((255, 0, 0), (0, 255, 0), (0, 0, 255))
    """Evenly spaced and mixed."""
    sliders: Mapping[str, float] = field(default_factory=dict)
    """By label. One that is left out has its default."""
    values: Mapping[str, float] = field(default_factory=dict)
    """By `entity_id`, or `entity_id:attribute`. One that is left out has its default."""

    @property
    def rows(self) -> int:
        return -(-self.count // self.columns) if self.columns else 1

    def place(self, index: int) -> tuple[float, float]:
        """A pixel's x and y."""
        if not self.columns:
            return index / max(self.count - 1, 1), 0.5
        row, column = divmod(index, self.columns)
        return column / (self.columns - 1) if self.columns > 1 else 0.5, row / (self.rows - 1) if self.rows > 1 else 0.5
