"""`python -m devkit.fonts` draws docs/images/fonts.png, which shows every character of every font."""

from collections.abc import Iterator
from itertools import pairwise

from PIL import Image, ImageDraw

from devkit.paths import ROOT

from .characters import CHARACTERS
from .font import GAPS, Font, font

SHEET = ROOT / "docs" / "images" / "fonts.png"
_SAMPLES = ["21.5°C 48% 12:34 Wäsche fertig! Café, mañana", "The quick brown fox jumps over the lazy dog"]
_COLUMNS, _PITCH, _MARGIN = 380, 4, 4
_COLORS = {5: "#7fd4ff", 8: "#ffd27f", 16: "#ffffff"}


def _lines(face: Font, text: str, wider: int) -> Iterator[list[int]]:
    line: list[int] = []
    for character, following in pairwise(text + " "):
        columns = face.glyphs[character].columns
        if len(line) + len(columns) > _COLUMNS:
            yield line
            line = []
        line += [*columns, *[0] * (face.gap_between(character, following) + wider)]
    yield line


def main() -> None:
    visible = "".join(character for character in CHARACTERS if not character.isspace())
    dots, y = [], _MARGIN
    for face in map(font, GAPS):
        for text, wider in (*((sample, 0) for sample in _SAMPLES), (visible, 2)):
            for line in _lines(face, text, wider):
                for x, column in enumerate(line, _MARGIN):
                    dots += [(x, y + row, _COLORS[face.rows]) for row in range(face.rows) if column >> row & 1]
                y += face.rows + 3
        y += _MARGIN
    image = Image.new("RGB", ((_COLUMNS + 2 * _MARGIN) * _PITCH, y * _PITCH), "#101014")
    draw = ImageDraw.Draw(image)
    for x, y, color in dots:
        draw.rectangle((x * _PITCH, y * _PITCH, (x + 1) * _PITCH - 2, (y + 1) * _PITCH - 2), color)
    image.quantize(4).save(SHEET, optimize=True)


if __name__ == "__main__":
    main()
