"""A board's whole life on a 32-bit build, whose allocator ends the program past a cap, as a board's does."""

import platform

import pytest

from devkit.bench.item_sizes import ItemSizes
from devkit.bench.life import BLOCK_BYTES, BOUNDED, RUNNING_PROGRAM_BYTES, UNLOCKED, WORK_BYTES, ZONE_BYTES
from devkit.bench.life_cycle import KINDS, Life
from devkit.bench.life_joined import JOINED_BOARD, JoinedLife
from devkit.bench.life_programs import LargestProgrammedLife, ProgrammedLife
from devkit.bench.life_rig import NO_CAP, OutOfMemoryError, Rig, boards, tables
from devkit.bench.life_shapes import ShapedLife
from devkit.bench.longest import PALETTES, PRESETS, ZONES, long_name
from devkit.bench.toolchain import rv32_life, x86_life

KB = 1024
MODELS = ["ESP32", *(f"ESP32-{model}" for model in ("S2", "S3", "P4", "C3", "C5", "C6", "H2"))]
STARTER, LONG_STRIP, LAYERED = "The C3's starter", "A C3, one RGB strip", "An ESP32, `ddp:` and a light"


@pytest.fixture(scope="module")
def command():
    return (x86_life if platform.machine() == "x86_64" else rv32_life)(tables())


@pytest.fixture
def rig(command):
    with Rig(command) as rig:
        yield rig


def full(rig, name):
    life = Life(rig, boards()[name])
    life.fill()
    life.paint()
    life.save()
    return life


def test_the_cap_is_real(rig):
    with pytest.raises(OutOfMemoryError):
        Life(rig, boards()[STARTER], cap=KB)


@pytest.mark.parametrize("name", [*MODELS, STARTER, LONG_STRIP, LAYERED])
def test_a_whole_life_fits_in_what_validation_counted(rig, name):
    board = boards()[name]
    life = Life(rig, board, cap=board.controller_bytes)
    life.live()

    assert not life.refused
    assert life.counts() == [32, {STARTER: 128, LAYERED: 61}.get(name, 32), 16, 16]
    items = rig.items()
    assert all(strip["fitted_pixels"] == strip["max_pixels"] for strip in items["strip"])
    assert len({preset["blob"] for preset in items["preset"]} - {""}) == min(64, len(items["preset"]))
    assert len({playlist["blob"] for playlist in items["playlist"] if playlist["steps"] == "64"}) == 16
    assert len({light["colors"] for light in items["light"] if light["playlist"]}) == len(items["light"])
    for phase in (phase for phases in BOUNDED.values() for phase in phases):
        assert life.phases[phase].over_rest <= WORK_BYTES, phase
        assert life.phases[phase].block <= BLOCK_BYTES, phase
    for phase in (phase for phases in UNLOCKED.values() for phase in phases):
        assert not any(step.locked_flash for step in life.phases[phase].steps), phase
    # Nor is the count so high that it warns for nothing.
    assert max(step.peak for step in rig.steps) > board.controller_bytes - 16 * KB


@pytest.mark.parametrize("name", [JOINED_BOARD, "ESP32"])
def test_it_also_fits_with_every_light_tied_and_every_canvas_painted(rig, name):
    board = boards()[name]
    life = JoinedLife(rig, board, cap=board.controller_bytes)
    life.live()

    assert not life.refused
    assert all(light["joined"] != "0" for light in rig.items()["light"])
    for phase in (phase for phases in BOUNDED.values() for phase in phases):
        assert life.phases[phase].over_rest <= WORK_BYTES, phase
    assert max(step.peak for step in rig.steps) > board.controller_bytes - 16 * KB


def test_every_own_effect_draft_and_slider_fits_in_what_validation_counted_for_them(rig):
    board = boards()["ESP32"]
    life = ProgrammedLife(rig, board, cap=board.controller_bytes + board.own_effects_bytes)
    life.live()

    assert not life.refused
    assert life.effect_count() == 32
    assert any(light.get("sliders") for light in rig.items()["light"])
    for phase in (phase for phases in BOUNDED.values() for phase in phases):
        assert life.phases[phase].over_rest <= WORK_BYTES, phase
        assert life.phases[phase].block <= BLOCK_BYTES, phase
    assert max(step.peak for step in rig.steps) > life.cap - 24 * KB


def test_own_effects_that_do_not_fit_are_refused_and_a_smaller_heap_holds_the_rest(rig):
    board = boards()[STARTER]
    life = LargestProgrammedLife(rig, board, cap=board.heap_bytes)
    count = len(life.add_effects())
    life.try_drafts()
    life.save()
    assert 8 < count < 32
    assert {step.refusal for step in life.refused} == {"no_memory"}
    contents = life.contents()

    life.start(board.heap_bytes // 2)
    assert 0 < life.effect_count() == count - int(rig.items()["storage"][0]["held_effects"]) < count
    life.start()
    life.expect(contents, "a start with the same memory")


def test_a_running_program_holds_six_kilobytes_at_most_and_nothing_for_a_pixel(rig):
    board = boards()[LONG_STRIP]
    short, long = (LargestProgrammedLife(rig, board).running_bytes(pixels) for pixels in (60, board.pixels))
    assert 5 * KB < short == long <= RUNNING_PROGRAM_BYTES
    assert 0.7 * board.effect_bytes < ProgrammedLife(rig, board).effect_bytes() <= board.effect_bytes


def test_every_shape_and_text_outlasts_a_whole_life(rig):
    life = ShapedLife(rig, boards()[STARTER])
    life.live()
    assert not life.refused
    assert len(rig.items()["shape"]) == 32


def test_shapes_walks_and_texts_that_do_not_fit_are_refused(rig):
    life = ShapedLife(rig, boards()["ESP32"], cap=boards()["ESP32"].controller_bytes)
    life.fill()
    life.use()
    life.save()
    life.start()
    # The second is for a text whose light got no shape.
    assert {step.refusal for step in life.refused} == {"no_memory", "needs_matrix"}
    assert 0 < len(rig.items()["shape"]) < 32


def test_a_joined_light_that_scrolls_holds_four_bytes_for_each_rgbw_pixel(rig):
    assert 4 * 1024 < JoinedLife(rig, boards()[JOINED_BOARD]).painting_bytes() <= 4 * 1024 + 128


def test_a_zone_that_is_tied_holds_about_what_validation_counts(rig):
    class TiedSizes(JoinedLife, ItemSizes):
        pass

    board = boards()[STARTER]
    plain, tied = (sizes(rig, board).item_bytes()["zone"] for sizes in (ItemSizes, TiedSizes))
    assert plain < tied <= board.item_bytes["zone"]


def test_a_painted_c3_of_3800_pixels_saves_within_the_ram_that_it_is_assumed_to_have(rig):
    board = boards()[LONG_STRIP]
    life = Life(rig, board, cap=board.heap_bytes)
    life.paint()
    life.save()
    painted = life.contents()
    life.start()
    assert not life.refused
    assert painted["strip"][0]["pixels"] == "3800"
    life.expect(painted, "a start")


def test_a_zone_holds_no_more_than_validation_says_and_moves_no_other(rig):
    life = ItemSizes(rig, boards()[STARTER])
    assert 0 < life.zone_bytes() <= ZONE_BYTES
    assert max(step.block for step in life.phases["zones"].steps if step.word == "save_zone") <= KB


def test_each_kind_of_item_holds_about_what_validation_counts(rig):
    board = boards()[STARTER]
    life = ItemSizes(rig, board)
    measured = life.item_bytes()
    assert not life.refused
    for kind, counted in board.item_bytes.items():
        assert 0.8 * counted < measured[kind] <= counted, kind


def test_the_clock_brings_the_step_that_is_measured(rig):
    life = full(rig, STARTER)
    life.library.use_presets(300)
    life.library.play_costliest()
    assert not life.refused
    lights = rig.items()["light"]
    assert (lights[0]["step"], lights[0]["effect"]) == ("63", "picture")
    assert [light["on"] for light in lights] == ["1"] * 33


def test_an_import_that_is_cut_off_holds_little_memory_and_not_for_long(rig):
    life = full(rig, STARTER)
    record = life.export()
    before = rig.steps[-1].rest
    life.import_(record, until=len(record) // 2)
    assert len(record) > 48 * KB
    assert not life.refused
    assert rig.steps[-1].rest - before < 4 * KB
    assert rig.send("wait", ms=60_000).rest - before < 256  # A list of what is in flash may have grown.


def test_the_board_tells_what_is_free_and_what_was_counted(rig):
    board = boards()[STARTER]
    Life(rig, board, cap=board.controller_bytes)
    step = rig.send("memory")
    word, fields = step.lines[1]
    assert word == "memory"
    assert int(fields["counted"]) == board.counted_bytes
    assert 0 < int(fields["largest"]) <= int(fields["free"])
    assert step.rest <= board.controller_bytes - int(fields["free"]) <= step.peak


TIGHT = [
    *((STARTER, kb) for kb in (72, 56, 40, 30)),
    *(("ESP32-C3", kb) for kb in (165, 150, 40)),
    *(("ESP32", kb) for kb in (210, 120, 64)),
    (LAYERED, 70),
]


@pytest.mark.parametrize(("name", "cap_kb"), TIGHT)
def test_a_smaller_heap_refuses_what_does_not_fit_and_never_runs_out(rig, name, cap_kb):
    life = Life(rig, boards()[name], cap=cap_kb * KB)
    life.fill()
    accepted = [sum(step.word == f"save_{kind}" and not step.refusal for step in rig.steps) for kind in KINDS]
    assert life.counts() == accepted
    assert life.refused
    assert all(step.rest == step.before for step in life.refused)
    life.save()
    contents = life.contents()
    life.start()
    life.expect(contents, "a start with the same memory")

    life = Life(rig, boards()[name], cap=cap_kb * KB)
    life.live()
    assert {step.refusal for step in life.refused} == {"no_memory"}
    assert not any(step.changed for step in life.refused)


@pytest.mark.parametrize(("name", "cap_kb"), TIGHT)
def test_a_start_with_less_memory_holds_the_rest_until_there_is_more(rig, name, cap_kb):
    life = full(rig, name)
    everything, whole = life.contents(), life.counts()

    life.start(cap_kb * KB)
    rig.ask("render")
    assert life.counts() != whole
    assert life.stored() == whole
    for gamma in (200, 180):  # So that the set-up is written anew.
        rig.ask("configure", strip=everything["strip"][0]["id"], gamma_percent=gamma)
        life.save()
    life.export()

    life.start(NO_CAP)
    life.expect(everything, "a start with all the memory")
    assert life.stored() == whole


def test_a_board_with_no_memory_to_work_in_refuses_a_copy_and_a_restore(rig):
    record = full(rig, "ESP32").export()
    life = Life(rig, boards()["ESP32"], cap=50 * KB)
    life.import_(record)
    rig.send("export")
    assert [(step.word, step.refusal) for step in life.refused] == [("import", "no_memory"), ("export", "no_memory")]


@pytest.mark.parametrize("cap_kb", [128, 96, 80, 48])
def test_the_fullest_records_of_the_first_release_are_never_lost_to_a_small_heap(rig, cap_kb):
    life = Life(rig, boards()[STARTER])
    life.migrate(cap_kb * KB)
    life.start(NO_CAP)
    assert life.counts() == [ZONES, PRESETS, PALETTES, 0]
    assert {zone["name"] for zone in life.contents()["zone"]} == set(map(long_name, range(ZONES)))


@pytest.mark.parametrize("cap_kb", [72, 48, 36])
def test_those_records_are_read_in_the_memory_that_wifi_has_yet_to_take(rig, cap_kb):
    life = Life(rig, boards()[STARTER])
    life.migrate(cap_kb * KB, later=64 * KB)
    assert any(life.counts())
    assert life.stored() == [ZONES, PRESETS, PALETTES, 0]
