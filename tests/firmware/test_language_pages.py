"""The tutorial and the reference of own effects: each block of code does on the board what its page says."""

import colorsys
import re

import numpy as np
import pytest

from custom_components.pixel_strip.client.protocol.limits import MAX_LIVE_VALUES, MAX_OWN_EFFECTS, MAX_SLIDERS
from custom_components.pixel_strip.compiler import MAX_SOURCE_CHARS, NAMES, CompileError, compile_effect
from custom_components.pixel_strip.compiler.instructions import MAX_FRAME_COST, MAX_PIXEL_COST, MAX_PROGRAM_RAM
from custom_components.pixel_strip.compiler.names import MATH_NAMES
from tests.firmware.drafting import Draft
from tests.manual import ROOT, code_blocks

TUTORIAL = (ROOT / "docs/guide/own-effects.md").read_text("utf-8")
REFERENCE = (ROOT / "docs/reference/language.md").read_text("utf-8")
X = np.linspace(0, 1, 61)
BLACK, RED, GREEN, BLUE, YELLOW = (0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 0)


def blocks_of(page):
    return [block for name, block in code_blocks("python").items() if name.startswith(f"{page}-")]


def table(page, heading):
    """The cells of each row of the table whose first heading starts so."""
    lines = page[page.index(f"\n| {heading}") :].split("\n\n")[0].strip().splitlines()[2:]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def code_in(text):
    return re.findall(r"`([^`]+)`", text)


def assert_shows(pixels, colors):
    np.testing.assert_allclose(pixels, np.broadcast_to(colors, pixels.shape), atol=0.01)


def refusal_of(source):
    """It must be at the line that the page marks."""
    with pytest.raises(CompileError) as raised:
        compile_effect(source)
    assert source.splitlines()[raised.value.line - 1].endswith("# Wrong")
    return raised.value.message


async def at(draft, time_s=0, **fields):
    """A line with a pixel at each of X."""
    return (await draft.clip(len(X), start_s=time_s, **fields))[0]


async def test_the_tutorials_steps(board):
    red, fade, rainbow, mistake, spot, patches, stripes, bar, rings = blocks_of("own-effects.md")

    async def draft_of(source):
        draft = await Draft.of(board.control, source)
        assert draft.compiled.hints == ()
        return draft

    assert_shows(await at(await draft_of(red)), RED)
    assert_shows(await at(await draft_of(fade)), [(1, 0, x) for x in X])

    for source, way in ((rainbow, 1), (rainbow.replace("+", "-"), -1)):
        draft = await draft_of(source)
        for time_s in (0, 1, 10):
            assert_shows(await at(draft, time_s), [colorsys.hsv_to_rgb((x + way * time_s / 10) % 1, 1, 1) for x in X])

    assert "rgb" in refusal_of(mistake)

    draft = await draft_of(spot)
    for time_s, middle in ((0, 30), (np.pi / 2, 60), (3 * np.pi / 2, 0)):
        line = await at(draft, time_s, color="00ff00")
        assert_shows(line[middle], GREEN)
        assert_shows(line[np.abs(X - X[middle]) >= 0.2], BLACK)

    draft = await draft_of(patches)
    ocean, lava = await at(draft), await at(draft, palette="lava")
    assert (ocean[:, 2] > ocean[:, 0]).all()
    assert (lava[:, 0] > lava[:, 2]).all()
    assert np.abs(await at(draft, 2) - ocean).max() > 0.2

    draft = await draft_of(stripes)
    for fields, count, share in (({}, 3, 0.5), ({"intensity": 80}, 3, 0.8), ({"sliders": [5]}, 5, 0.5)):
        line = await at(draft, 0.21, **fields)
        amber = line[:, 0] == 1
        assert_shows(line[amber], (1, 0.6, 0))
        assert_shows(line[~amber], (0, 0, 0.5))
        assert (np.diff(amber.astype(int)) == 1).sum() == count
        assert amber.mean() == pytest.approx(share, abs=0.05)

    draft = await draft_of(bar)
    for charge, lit, color in ((None, 31, YELLOW), (0.1, 1, RED), (100, 61, GREEN)):
        await draft.live(charge)
        assert_shows(await at(draft), [color] * lit + [BLACK] * (61 - lit))

    draft = await draft_of(rings)
    first, later = await draft.matrix_clip(9, frames=2, step_s=1)
    assert_shows(first, np.rot90(first))
    assert np.abs(first[4, 4] - first[4, 5]).max() > 0.5
    assert_shows(later[4, 5:], first[4, 4:-1])
    assert_shows((await draft.clip(9))[0], first[4])


async def test_the_tutorials_movements(board):
    async def levels(number):
        """By tenth of a second and pixel."""
        draft = await Draft.of(board.control, f"def pixel(p): return rgb({number}, 0, 0)")
        return (await draft.clip(10, frames=80))[:, :, 0]

    swing, ramp, wander, each_second, kept = [await levels(*code_in(code)) for _, code in table(TUTORIAL, "For |")]
    for smooth in (swing, wander):
        assert np.abs(np.diff(smooth, axis=0)).max() < 0.2 < np.ptp(smooth)
    assert (swing.min(), swing.max()) == pytest.approx((0, 1), abs=0.01)
    assert ramp[:, 0] == pytest.approx(np.arange(80) % 40 / 40, abs=0.01)
    assert np.flatnonzero(np.diff(each_second[:, 0])).tolist() == list(range(9, 79, 10))
    assert (kept == kept[0]).all()
    assert len(set(kept[0])) > 7


async def test_the_references_code(board):
    waves, dots, looped_stars, stars = blocks_of("language.md")

    draft = await Draft.of(board.control, waves)
    closed = await at(draft)
    assert_shows(closed[30:], closed[:31])
    assert np.ptp(closed[:, 1]) > 0.3
    await draft.live(1)
    assert_shows(await at(draft), closed * 2)

    draft = await Draft.of(board.control, dots)
    assert_shows((await at(draft, 1))[[6, 21, 36]], [RED, BLACK, GREEN])
    assert_shows((await at(draft, 1, sliders=[3]))[[6, 26, 46]], [RED, GREEN, BLUE])

    assert "takes too long" in refusal_of(looped_stars)
    draft = await Draft.of(board.control, stars)
    (line,) = await draft.clip(81)
    assert line[1::2].mean() > 0.3 > 0.06 > line[::2].max()
    assert draft.compiled.pixel_cost == compile_effect(stars.replace("40", "400")).pixel_cost < MAX_PIXEL_COST / 8


async def test_the_values_where_python_would_raise(board):
    rows = table(REFERENCE, "With `zero`")
    assert rows
    for cells in rows:
        number, value = code_in(cells[0] + cells[1])
        source = f'zero = entity("sensor.zero")\ndef pixel(p): return rgb(0, abs({number} - {value}) < 0.001, 0)'
        assert (await at(await Draft.of(board.control, source)) == GREEN).all(), number


def test_the_references_names_are_the_compilers():
    rows = [[f"`{name.signature}`", name.summary.replace("*", r"\*")] for name in NAMES]
    assert table(REFERENCE, "Name |") == rows
    assert code_in(REFERENCE.partition("once it is imported, has:")[2].partition("\n\n")[0]) == sorted(MATH_NAMES)


def test_the_references_limits_and_costs():
    limits = MAX_PIXEL_COST, MAX_FRAME_COST, MAX_SOURCE_CHARS, MAX_PROGRAM_RAM
    limits += MAX_SLIDERS, MAX_LIVE_VALUES, MAX_OWN_EFFECTS
    assert [most for _, most in table(REFERENCE, "At most")] == [f"{limit:,}" for limit in limits]

    def cost(color):
        start = "def pixel(p):\n a, b = max(sin(p.index), 0.1), max(cos(p.index), 0.1)\n return "
        return compile_effect(f"{start}mix(rgb(a, b, 0), {color}, b)").pixel_cost

    for codes, stated in table(REFERENCE, "With `a`"):
        for code in code_in(codes):
            if re.match(r"hsv|palette|wheel|p\.color", code):
                found = cost(code) - cost("p.color")
            else:
                found = cost(f"rgb({code}, a, b)") - cost("rgb(b, a, b)")
            assert found == pytest.approx(int(stated), rel=0.4), code
