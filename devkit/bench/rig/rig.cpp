// Runs the real controller, engine and effects on a clock of its own, into an output that only records.
//
// It answers each line of its input with one line. A line is one of `STEPS`, or else a request of the device protocol.
#include <algorithm>
#include <cstdlib>
#include <memory>
#include <string>
#include <vector>

#include "flash.h"
#include "heap.h"
#include "lua_effect.h"
#include "machine.h"
#include "pixel_strip_control/controller.h"
#include "pixel_strip_effects/catalogue.h"
#include "pixel_strip_model/encoding.h"
#include "pixel_strip_model/request.h"
#include "recorder.h"
#include "refills.h"
#include "tables.h"

namespace {

using namespace pixels;

/// A board with one strip, `s`.
struct Bench {
  Bench(const StripConfig &strip_config, uint32_t max_current_ma)
      : strip(strip_config), config{"", "", max_current_ma, pixel_strip_tables::CHIPS, {&strip, 1}} {
    controller.start(now);
  }

  StripConfig strip;
  BoardConfig config;
  Recorder recorder;
  Output *output = &recorder;
  RigFlash flash;
  Controller controller{config, {&output, 1}, 1, Platform{flash}};
  Micros now = 0;
};

std::unique_ptr<Bench> bench;
size_t bytes_without_board = 0;

uint32_t number(Request &line, const char *name) { return line.number(name, 0, INT32_MAX).value_or(0); }
std::string field(const char *name, uint32_t value) { return std::string(" ") + name + "=" + std::to_string(value); }

const Chip &chip_of(Request &line) {
  for (const Chip &chip : pixel_strip_tables::CHIPS) {
    if (line.text("chip") == chip.key) return chip;
  }
  std::abort();
}

std::string new_board(Request &line) {
  const auto count = static_cast<uint16_t>(number(line, "pixels"));
  StripConfig strip{.id = "s", .name = "S", .pin = 0, .max_pixels = count, .settings = {}};
  strip.settings.chip = &chip_of(line);
  strip.settings.pixels = count;
  strip.settings.max_current_ma = number(line, "max_current_ma");
  strip.ddp_port = number(line, "ddp_port");
  bench.reset();
  allocations.peak_bytes = bytes_without_board = allocations.bytes;
  bench = std::make_unique<Bench>(strip, strip.settings.max_current_ma);
  return "ok";
}

/// What the strip shows, in a screen's colours.
std::string picture_field() {
  std::vector<Rgb8> picture(bench->strip.max_pixels);
  bench->controller.engine().strip(0).preview({0, bench->strip.max_pixels}, picture);
  std::string text = " picture=";
  append_base64(text, {&picture[0].r, sizeof(Rgb8) * picture.size()});
  return text;
}

/// Moves the clock on, and counts the making of one frame.
std::string frame(Request &line) {
  Engine &engine = bench->controller.engine();
  const Micros now = bench->now += number(line, "after_us");
  const uint32_t sent = bench->recorder.sent;
  if (number(line, "touch")) engine.strip(0).touch();
  const size_t before = allocations.count;
  machine::start_count();
  engine.render(0, now);
  machine::end_count();
  const size_t made = allocations.count - before, peak_bytes = allocations.peak_bytes - bytes_without_board;
  const size_t bytes = allocations.bytes - bytes_without_board;
  return "ok counts=1" + field("sent", bench->recorder.sent - sent) + field("checksum", bench->recorder.checksum()) +
         field("limiting", engine.strip(0).reading(now).limiting) + field("allocations", made) +
         field("peak_bytes", peak_bytes) + field("bytes", bytes) + (number(line, "picture") ? picture_field() : "");
}

/// Shows an effect written in Lua, behind the controller's back. Only the PC's build has Lua.
std::string show_lua([[maybe_unused]] Request &line) {
#ifdef __riscv
  return "error";
#else
  const std::string palette = line.text("palette").value();
  std::string source;
  line.bytes("source", [&](std::string_view part) { source += part; });
  const LightTarget target{.on = true,
                           .level = widen(static_cast<uint8_t>(number(line, "brightness"))),
                           .effect = &lua_effect(source),
                           .palette = std::ranges::find(palettes(), palette, &NamedPalette::key)->palette};
  bench->controller.engine().strip(0).show(0, target, {bench->now, bench->now}, {});
  return "ok";
#endif
}

std::string refills(Request &line) {
  const uint32_t symbols = number(line, "symbols"), first_bit = number(line, "first_bit");
  return "ok" + field("counts", count_refills(chip_of(line).timing, symbols, first_bit, number(line, "bits")));
}

std::string list_effects(Request &) {
  std::string keys, planes;
  for (const Effect &effect : effects()) {
    keys += (keys.empty() ? "" : ",") + std::string(effect.key);
    if (effect.forms.plane != nullptr) planes += (planes.empty() ? "" : ",") + std::string(effect.key);
  }
  return "ok keys=" + keys + " planes=" + planes;
}

constexpr struct {
  std::string_view word;
  std::string (*run)(Request &);
} STEPS[] = {
    {"board", new_board}, {"frame", frame}, {"refills", refills}, {"effects", list_effects}, {"lua", show_lua}};

std::string answer(std::string_view text) {
  Request line(text);
  for (const auto &step : STEPS) {
    if (step.word == line.word()) return step.run(line);
  }
  return bench->controller.handle(text, bench->now, false).text;
}

}  // namespace

int main() {
  static char line[MAX_REQUEST_BYTES + 2];
  while (const size_t length = machine::read_line(line, sizeof(line))) {
    const std::string reply = answer({line, length - 1}) + "\n";
    machine::write(reply.data(), reply.size());
  }
}
