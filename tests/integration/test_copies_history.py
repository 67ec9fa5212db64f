"""Which copies stay, over more changes and more time than a board could be taken through."""

import base64
import json
import random
import zlib
from datetime import UTC, datetime, timedelta

from custom_components.pixel_strip.copies import Copy, History, KeepReason, Kind, SetUpPart
from custom_components.pixel_strip.copies.contents import read_contents
from custom_components.pixel_strip.copies.retention import BUDGET_BYTES
from tests.release.recordings import RECORDINGS

GOOD = ["zone id=nook strip=desk name=Nook from=1 to=5", *(f"preset name=P{number}" for number in range(15))]


class Days:
    def __init__(self):
        self.history = History(lambda _: None)
        self.now = datetime(2027, 1, 1, tzinfo=UTC)

    def copy(self, *lines, minutes=1, record_format=2):
        self.now += timedelta(minutes=minutes)
        record = "\n".join([f"record format={record_format}", *lines]).encode()
        board = {"name": "Board", "strips": {"desk": "Desk"}, "lineage": "1", "used": True}
        held = {"packed": zlib.compress(record), "contents": read_contents(record)}
        return self.history.add(Copy(id=str(self.now), since=self.now, taken=self.now, **board, **held))

    def has(self, copy):
        return any(kept.contents == copy.contents for kept in self.history.copies)


def length(pixels):
    return f"setting strip=desk pixels={pixels} yaml=60"


def painting(number):
    return f"picture strip=desk channels=3 blob={number:012x}-180"


def test_a_painting_that_is_redrawn_all_day_is_one_copy():
    days = Days()
    set_ups = [days.copy(length(pixels), painting(0)) for pixels in range(10)]
    for minute in range(1, 1440):
        days.copy(length(9), painting(minute))
    assert days.history.copies[:-1] == set_ups


def test_paintings_that_have_stood_are_kept_but_push_out_no_set_up():
    days = Days()
    set_ups = [days.copy(length(pixels)) for pixels in range(10)]
    paintings = [days.copy(length(9), painting(number), minutes=120) for number in range(30)]
    assert days.history.copies == set_ups[:9] + paintings[-10:]


def test_a_setting_that_is_switched_to_and_fro_is_two_copies():
    days = Days()
    for number in range(30):
        days.copy(length(number % 2))
    assert len(days.history.copies) == 2


def test_the_copy_from_before_a_loss_outlasts_any_number_of_edits_and_small_deletions():
    days = Days()
    days.copy(*GOOD, length(1))
    good = days.copy(*GOOD, length(2))
    for number in range(200):
        days.copy(f"preset name=Try{number}")
    assert days.has(good)
    assert len(days.history.copies) <= 21


def test_the_last_copy_from_before_an_update_stays_for_going_back():
    days = Days()
    days.copy(length(1), record_format=1)
    old = days.copy(length(2), record_format=1)
    for pixels in range(2, 40):
        days.copy(length(pixels))
    assert [copy for copy in days.history.copies if copy.contents.format == 1] == [old]


def test_things_that_went_one_by_one_leave_the_copy_that_had_them_all():
    days = Days()
    good = days.copy(*GOOD)
    for left in range(len(GOOD), -1, -1):
        days.copy(*GOOD[:left])
    assert days.has(good)


def test_a_noticed_loss_of_only_a_value_is_kept_too():
    days = Days()
    good = days.copy(length(1))
    days.history.offer(good)
    days.history.offer(None)
    for pixels in range(2, 40):
        days.copy(length(pixels))
    assert days.history.find(good.id).keep_reason is KeepReason.BEFORE_LOSS


def test_large_records_keep_ten_set_ups_and_little_more():
    days, noise = Days(), random.Random(1)
    piece = f"piece data={base64.b64encode(noise.randbytes(BUDGET_BYTES // 8)).decode()}"
    copies = [days.copy(f"preset name=Try{number}", piece) for number in range(25)]
    assert days.history.copies == copies[-10:]


def test_both_formats_say_the_same_of_one_set_up():
    (stored,) = json.loads(RECORDINGS[0].text("copies.json"))["data"].values()
    first = read_contents(base64.b64decode(stored["record"]))
    assert first.parts[SetUpPart(Kind.ZONE, "nook", "desk")] == ("Zoë's <nook>", "70", "89", "plain")
    assert first.of_kind(Kind.PAINTING) == [SetUpPart(Kind.PAINTING, "", "desk")]
    assert first.of_kind(Kind.UNKNOWN) == []
    in_full = b"preset name=A color=ffffff00 kelvin=0 effect=fire palette=default speed=50 intensity=50"
    later_wins = b"preset name=A speed=1\npreset name=%ZZ\n\xff\npreset name=A effect=fire"
    assert read_contents(in_full).of_kind(Kind.PRESET) == read_contents(later_wins).of_kind(Kind.PRESET)
    assert read_contents(in_full).parts.items() <= read_contents(later_wins).parts.items()
