"""Each figure of docs/reference/limits.md is the firmware's: that much is taken, and one more is refused."""

import re

import pytest

from devkit.control import Control, RefusedError, parse_line
from devkit.five_strips import FIVE_STRIPS
from devkit.paths import ROOT

PAGE = (ROOT / "docs" / "reference" / "limits.md").read_text(encoding="utf-8")
ZONE = {"strip": "desk", "from_": 0, "to": 9}

# How a row starts, the refusal, and the request that makes the nth of a thing.
COUNTS = [
    ("Zones on a board", "full", lambda n: ("save_zone", {"zone": f"z{n}", "name": "Z", **ZONE})),
    ("Presets on a board", "full", lambda n: ("save_preset", {"light": "desk", "name": f"P{n}"})),
    ("Palettes of your own", "full", lambda n: ("save_palette", {"key": f"k{n}", "label": "L", "colors": "ff0000"})),
    ("Notifications", "full", lambda n: ("notify", {"light": "desk", "priority": 100 - n, "duration_ms": 600_000})),
]
# The same, with the request for a thing of size n.
SIZES = [
    (
        "Colours in a palette",
        "out_of_range",
        lambda n: ("save_palette", {"key": "k", "label": "L", "colors": ["ff0000"] * n}),
    ),
    ("A name", "too_long", lambda n: ("save_zone", {"zone": "z", "name": "é" * (n // 2) + "x" * (n % 2), **ZONE})),
    ("An id", "too_long", lambda n: ("save_zone", {"zone": "z" * n, "name": "Z", **ZONE})),
]


def stated(row):
    return int(re.search(rf"^\| {row}[^|]*\| ([\d,]+)", PAGE, re.MULTILINE)[1].replace(",", ""))


@pytest.fixture
async def control(start_firmware):
    async with Control((await start_firmware(FIVE_STRIPS)).port) as control:
        yield control


@pytest.mark.parametrize(("row", "code", "request_for"), COUNTS + SIZES, ids=[row for row, *_ in COUNTS + SIZES])
async def test_one_more_is_refused(control, row, code, request_for):
    limit = stated(row)
    for n in range(1, limit + 1):
        word, fields = request_for(n)
        await control.send(word, **fields)
    word, fields = request_for(limit + 1)
    with pytest.raises(RefusedError) as refusal:
        await control.send(word, **fields)
    assert refusal.value.code == code
    assert str(limit) in refusal.value.fields["message"]


async def test_one_byte_more_in_a_request_is_refused(control):
    request = "set light=desk on=1 padding=".ljust(stated("A request"), "x")
    assert parse_line(await control.raw(f"{request}x")).fields["code"] == "too_long"
    assert (await control.item("light", "desk"))["on"] == "0"
    assert parse_line(await control.raw(request)).word == "ok"


@pytest.mark.parametrize(
    ("row", "source", "constant"),
    [
        ("Pixels on a strip", "firmware_esphome/components/pixel_strip/protocol/limits.py", "MAX_PIXELS"),
        ("Pixels and ranges", "custom_components/pixel_strip/actions/strokes.py", "MAX_ITEMS"),
        ("A reply", "custom_components/pixel_strip/client/lines.py", "MAX_REPLY_BYTES"),
    ],
)
def test_the_limits_that_are_kept_off_the_board(row, source, constant):
    """Their refusals are tested with the YAML, the actions and the client."""
    assert f"\n{constant} = {stated(row)}\n" in (ROOT / source).read_text(encoding="utf-8")
