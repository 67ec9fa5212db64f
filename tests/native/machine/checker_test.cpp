#include <cstring>

#include <doctest/doctest.h>
#include "pixel_strip_machine/program_effect.h"

using namespace pixels;
using namespace pixels::machine;

namespace {

#define PIXELS_ROW(name, ...) op_##name,
enum : uint8_t { PIXELS_INSTRUCTIONS(PIXELS_ROW) };
#undef PIXELS_ROW

using Code = std::vector<uint8_t>;
constexpr uint8_t OUT = OUTPUT_PLACE, R0 = FIRST_REGISTER, R1 = R0 + 1, R2 = R0 + 2, R3 = R0 + 3;
// The slots of every program here: a double, two of other bits, and two to work in.
constexpr uint8_t DOUBLE = 0, ZERO = 1, RED = 2, FREE = 3, LAST = 4;
const Code SHOW = {op_copy_color, OUT, ZERO};

struct Parts {
  Code frame{}, pixel = SHOW;
  double wide = 1;
  Slider slider{0, 10, 5, 1};
  std::string texts{"fire\0Size\0a.b\0", 14};

  std::string bytes() const {
    const auto size = [](const auto &part) { return static_cast<uint16_t>(part.size()); };
    std::string all;
    const auto add = [&](const auto &value) { all.append(reinterpret_cast<const char *>(&value), sizeof(value)); };
    add(ProgramHead{1, 1, 1, 4, 1, FREE, LAST + 1, 0, size(texts), size(frame), size(pixel), 0});
    add(int64_t{7}), add(slider);
    all.append(texts).append(frame.begin(), frame.end()).append(pixel.begin(), pixel.end());
    all.resize((all.size() + 7) / 8 * 8);
    add(wide), add(uint64_t{0}), add(uint64_t{FULL});
    return all;
  }
};

Program unchecked(const std::string &bytes) {
  Program program(ProgramHead::read(bytes));
  std::memcpy(program.bytes().data(), bytes.data(), program.bytes().size());
  return program;
}

std::string verdict_on(const std::string &bytes) {
  std::optional<ProgramFault> fault = ProgramHead::read(bytes).fault();
  if (!fault) fault = unchecked(bytes).check();
  return fault ? fault->message : "sound";
}
std::string verdict(const Parts &parts) { return verdict_on(parts.bytes()); }

Program checked(const Parts &parts) {
  Program program = unchecked(parts.bytes());
  REQUIRE(!program.check());
  return program;
}

Code repeated(const Code &step, uint32_t times, const Code &end = {}) {
  Code code;
  while (times-- > 0) code.insert(code.end(), step.begin(), step.end());
  code.insert(code.end(), end.begin(), end.end());
  return code;
}

}  // namespace

TEST_CASE("a program's head must fit the machine") {
  const auto with = [](size_t offset, int value) { return Parts{}.bytes().replace(offset, 1, 1, value); };
  CHECK(verdict(Parts{}) == "sound");
  CHECK(verdict_on(std::string("\1")) == "doesn't start as a program does");
  CHECK(verdict_on(with(0, 2)) == "is of a newer format");
  CHECK(verdict_on(with(1, MAX_SLIDERS + 1)) == "has too many sliders or live values");
  CHECK(verdict_on(with(2, MAX_LIVE_VALUES + 1)) == "has too many sliders or live values");
  CHECK(verdict_on(with(3, MAX_REGISTERS + 1)) == "has too many registers or slots");
  CHECK(verdict_on(with(4, FREE + 1)) == "has more constants than slots");
  CHECK(verdict_on(with(6, FREE - 1)) == "has more constants than slots");
  CHECK(verdict_on(with(6, OUTPUT_PLACE + 1)) == "has too many registers or slots");
  CHECK(verdict_on(with(13, MAX_PROGRAM_RAM / 256 + 1)) == "is too long");
}

TEST_CASE("a program's texts, sliders and constants must make sense") {
  for (const std::string &texts : {std::string(), std::string("a\0b\0", 4), std::string("a\0b\0c\0d", 7)})
    CHECK(verdict({.texts = texts}) == "has too few or too many texts");
  for (const Slider slider : {Slider{0, 0, 0, 1}, {0, 1, 2, 1}, {0, 1, -1, 1}, {0, 1, 0, 0}, {INT32_MIN, 1, 0, 1}})
    CHECK(verdict({.slider = slider}) == "has a slider whose numbers don't fit together");
  for (const double wide : {std::nan(""), HUGE_VAL, -2 * LARGEST_NUMBER})
    CHECK(verdict({.wide = wide}) == "has a constant that is out of range");
}

TEST_CASE("code may read only what it has written, as the type that it wrote") {
  for (const Parts &parts : std::initializer_list<Parts>{
           {.pixel = {op_copy_color, OUT, FREE}},
           {.pixel = {op_copy_color, OUT, R0}},
           {.pixel = {op_copy_color, OUT, DOUBLE}},
           {.pixel = {op_copy_color, OUT, LAST + 1}},
           {.frame = {op_wrap, FREE, ZERO}},
           {.frame = {op_slider, FREE, 1}},
           {.frame = {op_live_value, FREE, 1}},
           {.pixel = {op_round, R0, ZERO, op_copy_color, OUT, R0}},
           // A colour takes two registers, and each of these overwrites one.
           {.pixel = {op_hue, R0, ZERO, op_round, R1, ZERO, op_copy_color, OUT, R0}},
           {.pixel = {op_round, R1, ZERO, op_hue, R0, ZERO, op_hue, OUT, R1}},
       })
    CHECK(verdict(parts) == "reads a value that isn't there");
}

TEST_CASE("code may write only to its own places") {
  for (const Parts &parts : std::initializer_list<Parts>{
           {.frame = {op_time, RED}},
           {.frame = {op_time, LAST + 1}},
           {.frame = {op_time, R0}},
           {.frame = SHOW},
           {.pixel = {op_time, FREE}},
           {.pixel = {op_time, OUT}},
           {.pixel = {op_hue, R3, ZERO}},
           {.pixel = {op_round, R3 + 1, ZERO}},
       })
    CHECK(verdict(parts) == "writes where it may not");
  CHECK(verdict({.pixel = {op_round, R1, ZERO, op_hue, R0, R1}}) == "writes over what it has yet to read");
  CHECK(verdict({.pixel = {op_hue, R2, ZERO, op_dim, R2, R2, ZERO, op_copy_color, OUT, R2}}) == "sound");
}

TEST_CASE("code must be whole, and end with a colour") {
  CHECK(verdict({.pixel = {}}) == "gives no colour");
  CHECK(verdict({.pixel = {op_copy_color, OUT}}) == "ends within an instruction");
  CHECK(verdict({.pixel = repeated(SHOW, 2)}) == "goes on after its colour");
  CHECK(verdict({.pixel = {std::size(INSTRUCTIONS), OUT}}) == "has an unknown instruction");
  CHECK(verdict({.frame = {op_index, FREE, ZERO, ZERO}}) == "has an instruction in the wrong part");
  CHECK(verdict({.pixel = {op_factor, R0, DOUBLE}}) == "has an instruction in the wrong part");
}

TEST_CASE("a program that could take too long is refused") {
  const Code noise = {op_noise_plane, R0, ZERO, ZERO, ZERO}, power = {op_wide_power, FREE, DOUBLE, DOUBLE};
  const uint32_t noises = MAX_PIXEL_COST / INSTRUCTIONS[op_noise_plane].cost;
  const uint32_t powers = MAX_FRAME_COST / INSTRUCTIONS[op_wide_power].cost;
  CHECK(verdict({.frame = repeated(power, powers - 1), .pixel = repeated(noise, noises - 1, SHOW)}) == "sound");
  CHECK(verdict({.pixel = repeated(noise, noises + 1, SHOW)}) == "takes too long for a pixel");
  CHECK(verdict({.frame = repeated(power, powers + 1)}) == "takes too long for a frame");
}

TEST_CASE("an effect's traits and palette follow from its code") {
  Registers registers;
  ProgramEffect effect;
  effect.install(checked({.frame = {op_light_color, FREE}, .pixel = {op_copy_color, OUT, FREE}}), registers);
  CHECK(effect.traits == (PROGRAMMED | STILL | READS_COLOR));
  CHECK(effect.palette == nullptr);
  effect.install(checked({.frame = {op_time, FREE}, .pixel = {op_wheel, OUT, ZERO}}), registers, UNLISTED);
  CHECK(effect.traits == (PROGRAMMED | USES_SPEED | USES_PALETTE | UNLISTED));
  CHECK(std::string(effect.palette) == "fire");
  effect.install(checked({.pixel = {op_copy_color, OUT, RED}, .texts = {"no\0Size\0a.b\0", 12}}), registers);
  CHECK(effect.traits == (PROGRAMMED | STILL | OWN_HUES));
  CHECK(std::string(effect.palette) == "rainbow");
}
