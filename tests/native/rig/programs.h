#pragma once

#include "backups.h"
#include "pixel_strip_machine/program.h"

// Small programs, put together from the machine's table.

namespace rig {

enum class Op : uint8_t {
#define PIXELS_NAME(name, ...) name,
  PIXELS_INSTRUCTIONS(PIXELS_NAME)
#undef PIXELS_NAME
};

inline int cost_of(Op code) { return pixels::machine::INSTRUCTIONS[static_cast<size_t>(code)].cost; }

/// An instruction: the place of its result, and then its operands.
inline std::string op(Op code, std::initializer_list<int> places) {
  std::string bytes(1, static_cast<char>(code));
  for (const int place : places) bytes += static_cast<char>(place);
  return bytes;
}

struct Assembly {
  std::vector<pixels::Rgb> colors{};    ///< The constants, in the first slots.
  std::vector<std::string> sliders{};   ///< Each from 0 to 1, and at first 0.
  std::vector<std::string> entities{};  ///< Each with the default 1.
  std::string frame{}, pixel{};

  std::string bytes() const {
    const auto count = [](const auto &items) { return static_cast<uint8_t>(items.size()); };
    const auto length = [](const std::string &text) { return static_cast<uint16_t>(text.size()); };
    std::string texts(1, '\0'), out;
    for (const auto *list : {&sliders, &entities}) {
      for (const std::string &text : *list) (texts += text) += '\0';
    }
    const auto add = [&](const auto &value) { out.append(reinterpret_cast<const char *>(&value), sizeof(value)); };
    add(pixels::ProgramHead{1, count(sliders), count(entities), 2, 0, count(colors), 8, 0, length(texts), length(frame),
                            length(pixel), 0});
    for (size_t i = 0; i < entities.size(); i++) add(int64_t{1'000'000});
    for (size_t i = 0; i < sliders.size(); i++) add(pixels::Slider{0, 1000, 0, 10});
    out += texts + frame + pixel;
    out.resize((out.size() + 7) / 8 * 8);
    for (const pixels::Rgb color : colors) add(std::array<uint16_t, 4>{color.r, color.g, color.b});
    return out;
  }
};

inline constexpr int OUTPUT_PLACE = pixels::machine::OUTPUT_PLACE;

/// Each channel is 0 or 1.
inline Assembly solid(int red, int green, int blue) {
  return {.colors = {pixels::widen(pixels::Rgb8{static_cast<uint8_t>(255 * red), static_cast<uint8_t>(255 * green),
                                                static_cast<uint8_t>(255 * blue)})},
          .pixel = op(Op::copy_color, {OUTPUT_PLACE, 0})};
}

/// Still: its red is a live value, its green a slider and its blue the intensity.
inline Assembly gauge(std::vector<std::string> entities = {"sensor.tank"},
                      std::vector<std::string> sliders = {"Green"}) {
  return {.sliders = std::move(sliders),
          .entities = std::move(entities),
          .frame = op(Op::live_value, {0, 0}) + op(Op::hold, {1, 0}) + op(Op::slider, {0, 0}) + op(Op::hold, {2, 0}) +
                   op(Op::intensity, {0}) + op(Op::hold, {3, 0}),
          .pixel = op(Op::rgb, {OUTPUT_PLACE, 1, 2, 3})};
}

/// Goes round its palette once a second. With `waste`, it also divides so often for each pixel.
inline Assembly turning(int waste = 0) {
  Assembly program{.frame = op(Op::time, {0}) + op(Op::wrap, {1, 0})};
  while (waste-- > 0) program.pixel += op(Op::divide, {pixels::machine::FIRST_REGISTER, 1, 1});
  program.pixel += op(Op::wheel, {OUTPUT_PLACE, 1});
  return program;
}

/// Its key is `my_` and its name.
inline std::string effect_request(Rig &board, const std::string &name, const std::string &bytes) {
  return "save_effect key=my_" + name + " label=My%20" + name + " blob=" + put(board, bytes);
}
inline void save_effect(Rig &board, const std::string &name, const Assembly &program, const std::string &source = "#") {
  board.send(effect_request(board, name, program.bytes() + source));
}

/// Its key is `draft_` and its name.
inline std::string draft_request(const std::string &name, const Assembly &program) {
  return "draft key=draft_" + name + " program=" + base64(program.bytes());
}

}  // namespace rig
