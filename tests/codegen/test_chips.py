import re
from pathlib import Path
from types import SimpleNamespace

import pytest
import yaml
from esphome import __main__ as esphome_main
from esphome.components.pixel_strip.chip_timings import catalogue
from esphome.components.pixel_strip.chip_timings.catalogue import Catalogue
from esphome.components.pixel_strip.chip_timings.solver import solve
from esphome.core import CORE

from tests.codegen.blocks import OWN_CHIP, one

FILES = sorted((Path(catalogue.__file__).parent / "profiles").glob("*.yaml"), key=lambda path: path.stem)


def test_each_file_is_one_chip_with_a_source():
    profiles = {path.stem: yaml.safe_load(path.read_bytes()) for path in FILES}
    assert [chip.key.lower() for chip in Catalogue().chips] == sorted(profiles)
    assert all(profile["source"] for profile in profiles.values())


@pytest.mark.parametrize(
    ("key", "figures"),
    [
        ("TZ2812", ("GRB", 8, 5000, 4000, 12_000, 300, 80)),
        ("TX1816", ("GRB", 16, 5000, 4000, 12_000, 800, 80)),
        ("ZH1809", ("RGB", 8, 12_000, 2000, 9000, 1600, 80)),
        ("BZ1815", ("GRB", 8, 5000, 4000, 12_000, 300, 200)),
        ("TX1812", ("GRB", 8, 5000, 4000, 20_000, 300, 80)),
    ],
)
def test_the_datasheets_figures(key, figures):
    chip = Catalogue().find(key)
    electrical = (chip.voltage_mv, chip.pwm_hz, chip.channel_ua, chip.idle_ua)
    assert (chip.color_order, chip.bits, *electrical, chip.limits.reset_ps / 10**6) == figures


@pytest.mark.parametrize(
    ("plain", "revisions"),
    [("WS2812B", ("WS2812B-CLASSIC", "WS2812B-V5")), ("WS2813", ("WS2813-2016", "WS2813B-V5"))],
)
def test_a_plain_name_is_the_overlap_of_its_revisions(plain, revisions):
    chip, chips = Catalogue().find(plain), [Catalogue().find(key) for key in revisions]
    for pulse in ("t0h", "t0l", "t1h", "t1l", "period"):
        windows = [getattr(revision.limits, pulse) for revision in chips]
        window = getattr(chip.limits, pulse)
        assert (window.min_ps, window.max_ps) == (max(w.min_ps for w in windows), min(w.max_ps for w in windows))
    assert chip.limits.reset_ps == max(revision.limits.reset_ps for revision in chips)
    assert chip.channel_ua == max(revision.channel_ua for revision in chips)


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("tz-2812", "TZ2812"),
        (" Tz 2812 ", "TZ2812"),
        ("tz\N{EN DASH}2812", "TZ2812"),
        ("TZ-5050S2RGB-5V-I4-H1", "TZ2812"),
        ("tx1816zln f01", "TX1816"),
        ("ZH5050H6-1809XD-A20", "ZH1809"),
        ("BZ-1815", "BZ1815"),
        ("TC5050RGB-3CJH", "TX1812"),
        ("sk6812 rgbw", "SK6812-RGBW"),
        ("WS2814C", "WS2814A"),
    ],
)
def test_a_chip_is_found_however_it_is_typed(esphome, typed, key):
    assert esphome.accept(one(chip=typed))["strips"][0]["chip"] == key


@pytest.mark.parametrize(("typed", "key"), [("TZ2821", "TZ2812"), ("ws2812", "WS2812B"), ("1809", "ZH1809")])
def test_an_unknown_chip_suggests_the_nearest(esphome, typed, key):
    assert f"strips.0.chip: Unknown chip '{typed}'. Did you mean {key}?" in esphome.refuse(one(chip=typed))


def test_the_users_own_chip_is_compiled_in(esphome):
    code = esphome.generate(one(chip="my chip") | {"chips": [OWN_CHIP]})
    assert '.key = "MYCHIP", .label = "MYCHIP", .timing = {80000000, 24, 72, 72, 24, 6400}' in code
    assert ".chip = &CHIPS[0]" in code


def test_any_built_in_file_can_be_pasted_under_chips(esphome):
    own = [yaml.safe_load(path.read_bytes()) for path in FILES]
    assert Catalogue(esphome.accept(one() | {"chips": own})["chips"]).chips == Catalogue().chips


def test_the_users_own_chip_replaces_a_built_in_one_of_its_name(esphome):
    code = esphome.generate(one() | {"chips": [OWN_CHIP | {"key": "tz-2812", "channel_current": "7mA"}]})
    assert ".channel_ua = 7000" in code
    assert '"TZ2812"' not in code


def test_a_chip_can_start_from_another(esphome):
    block = one(chip="mine") | {"chips": [{"key": "mine", "based_on": "ws2811", "voltage": "24 v"}]}
    chips = Catalogue(esphome.accept(block)["chips"])
    assert (chips.find("mine").voltage_mv, chips.find("mine").limits) == (24_000, chips.find("WS2811").limits)
    assert chips.find("WS2811-12V").key == "WS2811"


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"t0h": {"min": "301ns", "max": "310ns"}}, "chips.0.t0h: No timing fits MYCHIP at the ESP32's 80 MHz: t0h"),
        ({"period": {"min": "2us"}}, "chips.0.period: No timing fits MYCHIP .* period must be at least 2000 ns"),
        ({"t0l": {"min": "950ns", "max": "850ns"}}, r"chips.0.t0l.min: min \(950 ns\) is above max"),
        ({"t1h": {"min": "100ns", "max": "200ns"}}, "chips.0.t1h: t1h must be longer"),
        ({"reset": 80}, "chips.0.reset: '80' needs one of the units"),
        ({"bits": 24}, "chips.0.bits: bits counts one channel"),
        ({"key": 'a"b'}, "chips.0.key: A key is"),
        ({"based_on": "WS2818"}, "chips.0.based_on: Unknown chip"),
        ({"gain_currents": ["1mA"], "default_gain": 0}, "chips.0.gain_currents: Expected 32"),
        ({"based_on": "TX1816", "channel_current": "5mA"}, "chips.0.channel_current: This is below the highest gain"),
    ],
)
def test_a_bad_profile_is_refused(esphome, changes, error):
    assert re.match(error, esphome.refuse(one() | {"chips": [OWN_CHIP | changes]}))


@pytest.mark.parametrize(
    ("base", "window", "t1h_ns"),
    [
        ("WS2811", {"t1l": {"min": "220ns", "max": "420ns"}}, (580, 1000)),
        ("WS2811-5V", {"t0l": {"min": "800ns", "max": "900ns"}}, (580, 1000)),
        ("SK6812", {"period": {"min": "2us"}}, (600, 1000)),
    ],
)
def test_a_window_of_the_users_is_not_held_to_the_overlap_of_revisions(esphome, base, window, t1h_ns):
    block = esphome.accept(one(chip="mine") | {"chips": [{"key": "mine", "based_on": base} | window]})
    t1h = Catalogue(block["chips"]).find("mine").limits.t1h
    assert (t1h.min_ps / 1000, t1h.max_ps / 1000) == t1h_ns


@pytest.mark.parametrize(("chip", "idle"), [("WS2811", "210mA"), ("WS2811-5V", "30mA"), ("SK6812", "65mA")])
def test_a_limit_need_only_carry_the_dark_pixels(esphome, chip, idle):
    esphome.accept(one(chip=chip, pixels=100, max_current=idle) | {"max_current": idle})


def test_esphome_config_shows_an_own_chips_key(esphome, caplog, capsys):
    esphome.accept(one(chip="MYCHIP") | {"chips": [OWN_CHIP]})
    esphome_main.command_config(SimpleNamespace(show_secrets=False), CORE.config)
    shown = yaml.load(capsys.readouterr().out, yaml.BaseLoader)["pixel_strip"]
    assert shown["chips"][0]["key"] == "MYCHIP"
    assert "redacted" not in caplog.text


@pytest.mark.parametrize(
    ("keys", "error"),
    [
        ({"chip": "apa-102c"}, "strips.0.chip: The apa-102c needs a clock wire. Pixel Strip drives only"),
        ({"clock_pin": 5}, "strips.0.clock_pin: 'clock_pin' is for a strip with a clock wire"),
        ({"data_pin": 5}, "strips.0.data_pin: Write 'pin' for the data pin"),
    ],
)
def test_a_clocked_strip_is_told_why_it_is_refused(esphome, keys, error):
    assert esphome.refuse(one(**keys)).startswith(error)


def test_two_chips_cannot_share_a_name(esphome):
    chips = [OWN_CHIP, OWN_CHIP | {"key": "my-chip"}]
    assert esphome.refuse(one() | {"chips": chips}) == "chips.1.key: 'MY-CHIP' already names the chip MYCHIP"


def test_a_built_in_chip_that_misses_the_clock_is_left_out_unless_it_is_named(esphome, monkeypatch):
    narrow = catalogue.own_chip(OWN_CHIP | {"t0h": {"min": "290ns", "max": "310ns"}})
    monkeypatch.setitem(catalogue._built_in_configs(), "MYCHIP", narrow)
    assert "MYCHIP" in esphome.generate(one())
    assert "MYCHIP" not in esphome.generate(one() | {"host_board": "ESP32-H2"})
    error = esphome.refuse(one(chip="MYCHIP") | {"host_board": "ESP32-H2"})
    assert error.startswith("strips.0.chip: No timing fits MYCHIP at the ESP32-H2's 32 MHz: t0h must be")


def test_the_manual_lists_each_chip_as_it_is():
    page = (Path(__file__).parents[2] / "docs" / "reference" / "chips.md").read_text("utf-8")
    for chip in Catalogue().chips:
        timing = solve(chip.limits, 80_000_000)
        pulses = (timing.t0h_ticks, timing.t0l_ticks, timing.t1h_ticks, timing.t1l_ticks)
        sent = " / ".join(f"{ticks * 12.5:g}" for ticks in pulses)
        assert f"| `{chip.key}` | {sent} | {timing.margin_ps / 1000:g} | {timing.reset_ticks / 80:g} |" in page
        pixel = f"{chip.color_order}, {chip.bits} bits | {chip.voltage_mv / 1000:g} | {chip.channel_ua / 1000:g}"
        assert re.search(rf"\| `{chip.key}` \|[^|]*\| {re.escape(pixel)}\b[^|]*\| {chip.idle_ua / 1000:g} \|", page)
