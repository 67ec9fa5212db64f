// Checks and draws programs with the board's own machine, on this PC or in the emulator of an rv32imc processor.
// Each line of input is a request in hexadecimal, and has a line in reply. rig.py has the other side.

#include <cstring>

#include "../bench/rig/machine.h"
#include "pixel_strip_machine/program_effect.h"

namespace {

using namespace pixels;

constexpr int MOST_PIXELS = 4096;

/// A program follows it, unless the last one is to be drawn again.
struct Request {
  int64_t values[MAX_LIVE_VALUES];  ///< INT64_MIN for the default.
  SliderValues sliders;
  uint32_t time_ms, laps, seed, percent;
  int32_t count, columns, call_pixels, reversed;
  uint32_t sends_picture, stops, positioned;
  Rgb8 color, palette[MAX_PALETTE_COLORS];
};

/// The picture follows it.
struct Reply {
  uint32_t accepted, pixel_cost, frame_cost, ram_bytes, instructions;
};

ProgramEffect effect;
Registers registers;
Rgb picture[MOST_PIXELS];
Spot spots[MOST_PIXELS];
char line[4 * ::pixels::machine::MAX_PROGRAM_RAM];
uint32_t serial = 0;

std::string_view decoded(size_t digits) {
  const auto value = [](char digit) { return (digit & 15) + (digit >> 6) * 9; };
  for (size_t i = 0; i < digits / 2; i++) line[i] = static_cast<char>(value(line[2 * i]) << 4 | value(line[2 * i + 1]));
  return {line, digits / 2};
}

void send(const Reply &reply, int count) {
  static char text[2 * (sizeof(Reply) + sizeof(picture)) + 1];
  char *end = text;
  for (const auto bytes : {std::as_bytes(std::span(&reply, 1)), std::as_bytes(std::span(picture).first(count))}) {
    for (const std::byte byte : bytes) {
      *end++ = "0123456789abcdef"[static_cast<int>(byte) >> 4];
      *end++ = "0123456789abcdef"[static_cast<int>(byte) & 15];
    }
  }
  *end++ = '\n';
  ::machine::write(text, end - text);
}

bool install(std::string_view bytes) {
  const ProgramHead head = ProgramHead::read(bytes);
  if (head.fault() || head.size() != bytes.size()) return false;
  Program program(head);
  std::memcpy(program.bytes().data(), bytes.data(), bytes.size());
  if (program.check()) return false;
  effect.install(std::move(program), registers);
  return true;
}

Gradient gradient_of(const Request &request) {
  Palette palette;
  palette.count = static_cast<uint8_t>(request.stops);
  palette.positioned = request.positioned;
  for (uint32_t i = 0; i < request.stops; i++) {
    palette.colors[i] = request.palette[i];
    palette.positions[i] = static_cast<uint8_t>(i * LAST_PALETTE_POSITION / request.stops);
  }
  return {palette, widen(request.color)};
}

/// Returns the instructions that the effect's calls took.
uint32_t draw(const Request &request) {
  for (size_t i = 0; i < effect.program().head().values; i++)
    effect.set_live_value(i, request.values[i] == INT64_MIN ? std::nullopt : std::optional(request.values[i]));
  const int columns = request.columns, rows = columns != 0 ? (request.count + columns - 1) / columns : 1;
  for (int i = 0; columns != 0 && i < request.count; i++)
    spots[i] = {i % columns * PIXEL + PIXEL / 2, i / columns * PIXEL + PIXEL / 2};
  const Gradient gradient = gradient_of(request);
  const Occasion occasion{.effect = &effect, .sliders = &request.sliders, .laps = request.laps, .serial = ++serial};
  uint32_t instructions = 0;
  for (int first = 0; first < request.count; first += request.call_pixels) {
    const Canvas canvas{.out = picture + first,
                        .first = first,
                        .count = std::min<int>(request.call_pixels, request.count - first),
                        .length = request.count,
                        .time_ms = request.time_ms,
                        .age_ms = 0,
                        .seed = request.seed,
                        .intensity = static_cast<uint16_t>(request.percent * FULL / MAX_INTENSITY),
                        .color = widen(request.color),
                        .palette = gradient,
                        .occasion = &occasion};
    const Plane plane{spots + first, columns, rows, request.reversed != 0};
    const uint32_t before = ::machine::instructions();
    columns != 0 ? effect.forms.plane(canvas, plane) : effect.paint(canvas);
    instructions += ::machine::instructions() - before;
  }
  return instructions;
}

}  // namespace

int main() {
  while (const size_t digits = ::machine::read_line(line, sizeof(line))) {
    const std::string_view bytes = decoded(digits);
    Request request;
    std::memcpy(&request, bytes.data(), sizeof(request));
    if (bytes.size() > sizeof(request) && !install(bytes.substr(sizeof(request)))) {
      send({}, 0);
      continue;
    }
    const Program &program = effect.program();
    send({1, program.facts().pixel_cost, program.facts().frame_cost, static_cast<uint32_t>(program.head().ram()),
          draw(request)},
         request.sends_picture ? request.count : 0);
  }
}
