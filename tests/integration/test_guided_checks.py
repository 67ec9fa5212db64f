"""Each check reaches the right answer, with a viewer who sees only what a chip model shows."""

import asyncio
from itertools import permutations

import pytest

from custom_components.pixel_strip.flows import checks
from devkit.chips import CHIPS
from devkit.five_strips import IDS, PINS, PIXELS
from tests.integration.acting import add_zone
from tests.integration.house import Dialog, repairs, turn_on, until_state

ORDERS = ["".join(order) for channels in ("RGB", "RGBW") for order in permutations(channels)]
FRAMINGS = ("trailer", "header", "header16", "none")
NAMES = ("red", "green", "blue", "white")


def visible(frame):
    """The pixels that an eye would see as lit. A shifted frame leaves a stray lowest bit, a 65,535th of full."""
    return [index for index, pixel in enumerate(frame.pixels) if max(pixel) > frame.chip.full / 1000]


class Viewer:
    """Answers the questions of a dialog by looking at a strip.

    A person looks after the picture has changed. To know when that is, this one has a second, endless strip
    on the same pin, and takes nothing else from it.
    """

    def __init__(self, board, key, length):
        self._board, self._pin = board, PINS[key]
        self._cue = board.watch(self._pin, CHIPS[key], length)
        self.strip = None

    def connect(self, chip, length):
        self.strip = self._board.watch(self._pin, chip, length)

    async def choose(self, dialog, option):
        """Returns the frame that shows with the next question, or None if there is no further one."""
        before = [list(map(bool, pixel)) for pixel in self._cue.pixels]
        await dialog.choose(option)
        if not (dialog.step or "").endswith(("_question", "framing", "_green", "_dark")):
            await self._cue.until_dark()
            return None
        cue = await self._cue.until_frame(lambda frame: frame.lit and (frame.values > 0).tolist() != before)
        return await self.strip.until_frame(lambda frame: frame.transmission_sequence >= cue.transmission_sequence)

    async def find_order(self, dialog):
        frame, questions = await self.choose(dialog, "order"), 0
        while frame:
            colors = [name for name, lit in zip(NAMES, frame.values.any(axis=0), strict=False) if lit]
            answer = "unclear" if len(colors) > 1 else f"saw_{colors[0]}" if colors else "saw_nothing"
            frame, questions = await self.choose(dialog, answer), questions + 1
        return questions

    async def find_length(self, dialog):
        frame, questions = await self.choose(dialog, "length"), 0
        while frame:
            frame, questions = await self.choose(dialog, "lit" if visible(frame) else "not_lit"), questions + 1
        return questions

    async def find_framing(self, dialog):
        """Starts at the first question."""
        await self._cue.until_frame(lambda frame: frame.lit)
        frame = await self.strip.until_frame(lambda _: True, after_ns=self._cue.frames[-1].start_ns - 1000)
        if not visible(frame):
            frame = await self.choose(dialog, "framing_dark")
            await dialog.choose("framing_alive" if visible(frame) else "framing_dead")
        elif all(red > green + blue for red, green, blue in frame.pixels[:2]):
            await dialog.choose("framing_red")
        else:
            assert visible(frame) == [0]
            assert frame.pixels[0][1] == max(frame.pixels[0])
            await self.choose(dialog, "framing_green")
            currents = [frame.current_ma for frame in await self.strip.record(1.2)]
            await dialog.choose("framing_blinks" if max(currents) > 1.1 * min(currents) else "framing_steady")


def strip_of(entry, strip):
    return entry.runtime_data.state.strips[strip]


@pytest.mark.parametrize("length", [1, 2, PIXELS])
async def test_every_colour_order_is_found_in_three_questions(hass, board, entry, length):
    viewer = Viewer(board, "TZ2812", PIXELS)
    dialog = await Dialog.options(hass, entry, "desk")
    # Each starts from the order before it, so from wrong ones of both widths.
    for order in ORDERS[::2] + ORDERS[1::2]:
        viewer.connect(CHIPS["TZ2812"].with_order(order), length)
        assert await viewer.find_order(dialog) == 3
        assert (dialog.step, strip_of(entry, "desk").color_order) == ("order_found", order)
        await dialog.choose("strip_menu")


async def test_every_length_is_found(hass, board, entry):
    most = strip_of(entry, "desk").max_pixels
    lengths = list(range(1, most + 1))

    async def take_turns(key):
        viewer = Viewer(board, key, most)
        dialog = await Dialog.options(hass, entry, IDS[key])
        while lengths:
            length = lengths.pop()
            viewer.connect(CHIPS[key], length)
            assert await viewer.find_length(dialog) <= most.bit_length()
            assert strip_of(entry, IDS[key]).pixels == length
            assert dialog.step == ("length_found" if length < most else "length_at_limit")
            await dialog.choose("strip_menu")

    # Thousands of questions: all five strips share them, without asyncio's slow debug mode.
    asyncio.get_running_loop().set_debug(False)
    await asyncio.gather(*map(take_turns, CHIPS))


async def test_the_length_leaves_out_skipped_pixels_whichever_way_the_strip_runs(hass, board, entry, control):
    await control.configure("desk", skip=3, reverse=1)
    await turn_on(hass, "light.window")  # Its reply brings the settings.
    viewer = Viewer(board, "TZ2812", strip_of(entry, "desk").max_pixels)
    viewer.connect(CHIPS["TZ2812"], 47)
    await viewer.find_length(await Dialog.options(hass, entry, "desk"))
    assert strip_of(entry, "desk").pixels == 44


@pytest.mark.parametrize("framing", FRAMINGS)
async def test_every_framing_is_found_and_ends_the_repair(hass, board, entry, framing):
    viewer = Viewer(board, "TX1816", PIXELS)
    viewer.connect(CHIPS["TX1816"].with_framing(framing), PIXELS)
    dialog = await Dialog.repair(hass, "framing")
    await viewer.find_framing(dialog)
    assert dialog.finished
    assert strip_of(entry, "shelf").framing == framing
    assert "framing" not in repairs(hass)
    await turn_on(hass, "light.shelf", rgb_color=(255, 0, 0), brightness=255)
    await viewer.strip.until_all((65535, 0, 0))


async def test_the_framing_can_be_found_from_the_options_too(hass, board, entry):
    viewer = Viewer(board, "TX1816", PIXELS)
    viewer.connect(CHIPS["TX1816"].with_framing("header"), PIXELS)
    dialog = await (await Dialog.options(hass, entry, "shelf")).choose("framing")
    await viewer.find_framing(dialog)
    assert (dialog.step, dialog.placeholders["framing"]) == ("framing_found", "header")
    assert "framing" not in repairs(hass)


async def test_a_strip_without_power_changes_nothing(hass, entry):
    dialog = await Dialog.options(hass, entry, "shelf")
    assert (await dialog.choose("order", "saw_nothing")).step == "unclear"
    await dialog.choose("strip_menu", "length")
    while dialog.step == "length_question":
        await dialog.choose("not_lit")
    assert dialog.step == "unclear"
    assert (await dialog.choose("strip_menu", "framing", "framing_dark", "framing_dead")).reason == "stays_dark"
    assert strip_of(entry, "shelf").changed == ()


async def test_closing_the_dialog_gives_the_light_back(hass, entry, desk):
    await turn_on(hass, "light.desk", rgb_color=(0, 0, 255), brightness=255)
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("order")
    await desk.until_frame(lambda frame: 0 < len(frame.lit) < PIXELS)
    dialog.close()
    await desk.until_all((0, 0, 255))


async def test_a_check_keeps_to_the_current_limit_on_a_strip_longer_than_it_is_set_to(hass, board, entry, control):
    most = strip_of(entry, "desk").max_pixels
    strip = board.watch(PINS["TZ2812"], CHIPS["TZ2812"], most)
    limit_ma = round(most * CHIPS["TZ2812"].idle_ma) + 20
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("order")
    await strip.until_frame(lambda frame: frame.current_ma > limit_ma)
    await dialog.choose("unclear")
    await control.configure("desk", max_current_ma=limit_ma)
    dark = await strip.until_dark()
    await dialog.choose("strip_menu", "order")
    await strip.until_frame(lambda frame: frame.lit)
    assert max(frame.current_ma for frame in strip.since(dark.start_ns)) <= limit_ma


async def test_a_board_that_goes_away_ends_the_check_with_the_reason(hass, board, entry):
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("order")
    board.kill()
    assert (await dialog.choose("saw_red")).reason == "cannot_connect"


@pytest.mark.parametrize(
    ("path", "answers"),
    [
        (["length"], ["lit", "not_lit"]),
        (["order", "saw_red"], ["saw_green", "saw_nothing", "unclear"]),
        (["framing"], ["framing_red", "framing_green", "framing_dark"]),
        (["framing", "framing_green"], ["framing_blinks", "framing_steady"]),
        (["framing", "framing_dark"], ["framing_alive", "framing_dead"]),
    ],
)
async def test_an_answer_after_the_test_has_ended_is_not_taken(hass, board, entry, monkeypatch, path, answers):
    shelf = board.watch(PINS["TX1816"], CHIPS["TX1816"].with_framing("none"), strip_of(entry, "shelf").max_pixels)
    monkeypatch.setattr(checks, "SHOW_S", 1)
    monkeypatch.setattr(checks, "MARGIN_S", 0.5)
    dialog = await (await Dialog.options(hass, entry, "shelf")).choose(*path)
    question = dialog.step, dialog.placeholders.get("number")
    assert dialog.placeholders["note"] == ""
    for answer in answers:
        await shelf.until_frame(lambda frame: frame.lit)
        await shelf.until_dark()
        await dialog.choose(answer)
        assert (dialog.step, dialog.placeholders.get("number")) == question
        assert "wasn't taken" in dialog.placeholders["note"]
    assert strip_of(entry, "shelf").changed == ()


async def test_an_answer_is_not_taken_after_a_restart_or_another_dialogs_test(hass, board, entry, desk):
    dialog = await (await Dialog.options(hass, entry, "desk")).choose("length")
    board.kill()
    await until_state(hass, "light.desk", "unavailable")
    await board.start()
    await until_state(hass, "light.desk", "off")
    assert (await dialog.choose("not_lit")).placeholders["number"] == "1"

    other = await (await Dialog.options(hass, entry, "desk")).choose("order")
    assert (await dialog.choose("not_lit")).placeholders["number"] == "1"
    other.close()
    assert (await dialog.choose("not_lit")).placeholders.items() >= {"number": "2", "note": ""}.items()


async def find_length_of(hass, board, entry, length):
    viewer = Viewer(board, "TZ2812", strip_of(entry, "desk").max_pixels)
    viewer.connect(CHIPS["TZ2812"], length)
    dialog = await Dialog.options(hass, entry, "desk")
    await viewer.find_length(dialog)
    return dialog


async def test_a_length_that_the_limit_cannot_carry_is_still_told(hass, board, entry):
    client = entry.runtime_data.client
    await client.configure("desk", {"max_current_ma": 40})
    dialog = await find_length_of(hass, board, entry, 200)
    assert (dialog.step, dialog.placeholders["pixels"]) == ("length_unsaved", "200")
    assert "limit would be only 40 mA" in dialog.placeholders["message"]
    await client.configure("desk", {"max_current_ma": 1000})
    assert (await dialog.choose("length_save")).step == "length_found"
    assert strip_of(entry, "desk").pixels == 200


async def test_a_length_that_cuts_a_zone_off_says_so(hass, board, entry):
    await add_zone(hass, entry, "Far", 40, 46)
    dialog = await find_length_of(hass, board, entry, 30)
    assert "Far" in dialog.placeholders["cut"]
    assert (await dialog.choose("zones")).step == "zones"
