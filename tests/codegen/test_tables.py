"""Compiles the generated tables against the firmware's headers, and reads the values back."""

import re
import subprocess
from pathlib import Path

from esphome.components.pixel_strip import const
from esphome.core import CORE

from tests.codegen.blocks import one, strip, zone

CONFIG_H = Path(const.__file__).parents[1] / "pixel_strip_model" / "config.h"
NAMES = ['"Desk" \\', "Küche 💡 书桌", "<b>&amp;</b> 100%s%n {0}", "??/ */ // \\1", "é1"]

EVERY_KEY = {
    "chip": "TX1816",
    "max_pixels": 100,
    "skip": 2,
    "reverse": True,
    "color_order": "WRGB",
    "max_current": "1.5A",
    "channel_current": "9mA",
    "gamma": 2.3,
    "white_balance": {"green": "70%", "white": "55%"},
    "white_temperature": "2700K",
    "dither": False,
    "gain": "5mA",
    "gain_framing": "header16",
    "transition": "2s",
    "power_on": "off",
    "power_supply": "psu",
    "ddp": {"port": 5000, "untyped": "RGBW", "wakes": True, "full_brightness": "yes", "timeout": "never"},
    "zones": [zone(n, n, 59, name=name, layout="mirrored") for n, name in enumerate(NAMES)],
}

PROGRAM = """
#include <cstdio>
#include <string_view>
using namespace pixels;
using std::operator""sv;
constexpr auto &board = pixel_strip_tables::BOARD;
constexpr auto &plain = board.strips[0], &full = board.strips[1];
constexpr Settings defaults, s = full.settings, p = plain.settings;
static_assert(board.max_current_ma == 10000 && board.model == "ESP32"sv && board.strips.size() == 2);

static_assert(plain.id == "s0"sv && plain.pin == 4 && plain.max_pixels == 300 && plain.channel_ua == 0);
static_assert(plain.zones.empty() && !plain.switched_supply && plain.ddp_port == 0);
static_assert(p.chip->key == "TZ2812"sv && p.chip->gain_ua.empty() && p.pixels == 60 && p.color_order[0] == 0);
static_assert(p.max_current_ma == 0 && p.gain == -1 && p.framing == Framing::UNCONFIRMED);
static_assert(p.gamma_percent == defaults.gamma_percent && p.transition_ms == defaults.transition_ms);

static_assert(full.max_pixels == 100 && full.channel_ua == 9000 && full.switched_supply && full.ddp_port == 5000);
static_assert(s.skip == 2 && s.reverse && s.color_order.data() == "WRGB"sv && s.max_current_ma == 1500);
static_assert(s.gamma_percent == 230 && s.balance_percent == std::array<uint8_t, 4>{100, 70, 100, 55});
static_assert(s.white_kelvin == 2700 && !s.dither && s.transition_ms == 2000 && s.power_on == PowerOn::OFF);
static_assert(s.ddp_untyped == Untyped::RGBW && s.ddp_wakes && s.ddp_full && s.ddp_timeout_ms == 0);
static_assert(p.ddp_untyped == Untyped::AUTO && !p.ddp_wakes && !p.ddp_full && p.ddp_timeout_ms == 2500);
static_assert(s.chip->gain_ua[s.gain] == 5110 && s.framing == Framing::HEADER16);
static_assert(s.chip->gain_ua.size() == 32 && s.chip->gain_ua[s.chip->default_gain] == 3630 && s.chip->bits == 16);
constexpr Timing t = s.chip->timing;
static_assert(t.t0h_ticks == 19 && t.t0l_ticks == 38 && t.t1h_ticks == 38 && t.t1l_ticks == 19);
static_assert(t.reset_ticks == 6400 && t.resolution_hz == 80000000 && s.chip->margin_ps == 37500);
static_assert(full.zones[2].from == 2 && full.zones[2].to == 59 && full.zones[2].layout == Layout::MIRRORED);

int main() {
  std::puts(board.version);
  for (const auto &zone : full.zones) std::puts(zone.name);
}
"""


def test_every_key_and_any_name_reach_the_program(esphome, tmp_path):
    block = {"max_current": "10A", "strips": [strip(0), strip(1, **EVERY_KEY)]}
    code = esphome.generate(block, extra="power_supply: [{id: psu, pin: 13}]")
    assert "set_power_supply(1, psu)" in code

    tables = re.search(r"namespace pixel_strip_tables.*// namespace pixel_strip_tables", code, re.DOTALL)[0]
    (tmp_path / "tables.cpp").write_text(f'#include "{CONFIG_H}"\n{tables}\n{PROGRAM}')
    subprocess.run(["g++", "-std=c++20", "-Wall", "-Wextra", "-Werror", "tables.cpp"], cwd=tmp_path, check=True)
    printed = subprocess.run([tmp_path / "a.out"], capture_output=True, check=True).stdout.decode()
    assert printed.splitlines() == [const.VERSION, *NAMES]


def test_the_defines(esphome):
    esphome.generate(one() | {"host_board": "esp32 c3"})
    defines = {define.name: str(define.value) for define in CORE.defines}
    assert defines["PIXEL_STRIP_HOST_BOARD"] == '"ESP32-C3"'
    wanted = {"USE_API_USER_DEFINED_ACTIONS", "USE_API_CUSTOM_SERVICES", "USE_API_USER_DEFINED_ACTION_RESPONSES"}
    assert wanted <= set(defines)
    assert "json" not in CORE.loaded_integrations


def test_the_host_model_stays_off_a_real_board(esphome):
    esphome.accept(one(), "esp32")
    assert "pixel_strip_rmt" in CORE.loaded_integrations
    assert "pixel_strip_host" not in CORE.loaded_integrations
