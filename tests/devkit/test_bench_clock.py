"""How the benchmark reads the wire and the network for the shared clock."""

from math import inf

from devkit.bench.clock_wire import Gap, Shown, added_messages, by_stretch, gaps
from devkit.uneven_proxy import Piece

MS = 1_000_000


def message(text, kind=42):
    length = [len(text)] if len(text) < 128 else [len(text) & 127 | 128, len(text) >> 7]
    return bytes([0, *length, kind]) + text.encode()


def test_a_frame_is_matched_with_the_nearest_equal_one():
    one = [Shown(ms * MS, picture) for ms, picture in ((0, 1), (1000, 1), (1010, 2), (1020, 3), (1030, 4), (2000, 1))]
    other = [Shown(ms * MS, picture) for ms, picture in ((3, 1), (30, 4), (998, 1), (1034, 2), (2003, 1))]
    assert [gap.apart_ms for gap in gaps(one, other, 1000 * MS, 2000 * MS)] == [-2, 24, inf, inf]


def test_a_stretch_is_apart_only_if_most_of_its_frames_are():
    found = [Gap(ms * MS, apart) for ms, apart in ((0, 1), (10, inf), (20, -2), (260, -9), (270, inf), (280, 0))]
    assert by_stretch(found) == [Gap(250 * MS, 2), Gap(500 * MS, 9)]


def test_all_but_pings_and_the_meters_syncs_counts_as_added():
    usual = [message("", 7), message("sync epoch=1 since=2"), message("ok bytes=9\nmeter rev=3 " + "x" * 200)]
    added = [
        message("clock"),
        message("ok bytes=9\nclock uptime_us=1"),
        message("ok bytes=9\nmeter rev=4\nlight rev=5"),
    ]
    pieces = [Piece(0, added[0]), Piece(5, b"".join([*usual, *added]))]
    assert added_messages(pieces, 1, 9) == added
