// An input is eight bytes that pick a light, a moment and the settings, and then a program. One that passes the checker
// is drawn twice, in other calls and over other leftovers. At the end, the number of those that ran is printed.

#include <cstring>
#include <utility>
#include <vector>

#include "pixel_strip_machine/program_effect.h"
#include "verdict.h"

// Of the sanitizer. GCC has no header for it.
extern "C" int __sanitizer_install_malloc_and_free_hooks(void (*)(const volatile void *, size_t),
                                                         void (*)(const volatile void *));

namespace {

using namespace pixels;
using fuzz::require;

bool drawing = false;

struct Runs {
  Runs() {
    __sanitizer_install_malloc_and_free_hooks(
        [](const volatile void *, size_t) { require(!std::exchange(drawing, false), "a program allocated"); },
        [](const volatile void *) {});
  }
  ~Runs() { std::printf("\nRan %zu\n", count); }
  size_t count = 0;
} runs;

class Choices {
 public:
  explicit Choices(uint64_t seed) : state_(seed) {}
  /// SplitMix64.
  uint64_t bits() {
    uint64_t value = state_ += 0x9E3779B97F4A7C15;
    value = (value ^ value >> 30) * 0xBF58476D1CE4E5B9;
    value = (value ^ value >> 27) * 0x94D049BB133111EB;
    return value ^ value >> 31;
  }
  int below(int end) { return static_cast<int>(bits() % static_cast<uint64_t>(end)); }
  /// Small ones are as likely as large ones.
  int64_t of_any_size(int most_bits) {
    const int shift = 64 - most_bits + below(most_bits);
    return static_cast<int64_t>(bits()) >> shift;
  }

 private:
  uint64_t state_;
};

Palette palette_from(Choices &choices) {
  Palette palette;
  palette.count = static_cast<uint8_t>(choices.below(MAX_PALETTE_COLORS + 1));
  palette.hard = palette.count > 1 && choices.below(4) == 0;
  palette.positioned = palette.count > 1 && choices.below(4) == 0;
  for (size_t i = 0; i < palette.count; i++) {
    palette.colors[i] = {static_cast<uint8_t>(choices.bits()), 99, static_cast<uint8_t>(i)};
    palette.positions[i] = static_cast<uint8_t>(choices.below(LAST_PALETTE_POSITION + 1));
  }
  std::sort(palette.positions.begin(), palette.positions.begin() + palette.count);
  return palette;
}

/// Each call has buffers of its exact size, so that the sanitizer sees a step past their ends.
std::vector<Rgb> picture(const Effect &effect, const Canvas &whole, const Plane *plane, int call_pixels, Rgb unset) {
  std::vector<Rgb> all;
  for (int done = 0; done < whole.count; done += call_pixels) {
    Canvas canvas = whole;
    canvas.first += done;
    canvas.count = std::min(call_pixels, whole.count - done);
    std::vector<Rgb> out(static_cast<size_t>(canvas.count), unset);
    canvas.out = out.data();
    std::vector<Spot> spots;
    if (plane != nullptr) spots.assign(plane->spots + done, plane->spots + done + canvas.count);
    drawing = true;
    plane != nullptr ? effect.forms.plane(canvas, {spots.data(), plane->columns, plane->rows, plane->upside_down})
                     : effect.paint(canvas);
    drawing = false;
    all.insert(all.end(), out.begin(), out.end());
  }
  return all;
}

void draw_twice(Program program, Choices &choices) {
  constexpr int64_t MOST_MILLIONTHS = 1'000'000'000'000'000'000;
  const auto registers = std::make_unique<Registers>();
  ProgramEffect effect;
  effect.install(std::move(program), *registers);
  for (size_t i = 0; i < effect.program().head().values; i++) {
    if (choices.below(3) != 0)
      effect.set_live_value(i, std::clamp(choices.of_any_size(64), -MOST_MILLIONTHS, MOST_MILLIONTHS));
  }
  SliderValues sliders;
  for (int32_t &value : sliders)
    value = choices.below(3) == 0 ? SLIDER_AT_DEFAULT : static_cast<int32_t>(choices.of_any_size(32));

  const int length = 1 + choices.below(1 << choices.below(15));
  const int count = std::min(length, 1 + choices.below(choices.below(4) == 0 ? CHUNK_PIXELS : 8));
  const Gradient gradient(palette_from(choices), WHITE);
  Occasion occasion{&effect, choices.below(4) == 0 ? nullptr : &sliders, static_cast<uint32_t>(choices.of_any_size(32)),
                    1};
  const Canvas canvas{.out = nullptr,
                      .first = choices.below(length - count + 1),
                      .count = count,
                      .length = length,
                      .time_ms = static_cast<uint32_t>(choices.of_any_size(32)),
                      .age_ms = 0,
                      .seed = static_cast<uint32_t>(choices.bits()),
                      .intensity = static_cast<uint16_t>(choices.bits()),
                      .color = {static_cast<uint16_t>(choices.bits()), FULL, 0},
                      .palette = gradient,
                      .occasion = &occasion};
  Spot spots[CHUNK_PIXELS];
  const Plane plane{spots, 1 + choices.below(1 << choices.below(13)), 1 + choices.below(1 << choices.below(13)),
                    choices.below(2) == 0};
  for (Spot &spot : std::span(spots, static_cast<size_t>(count)))
    spot = {choices.below(plane.columns * PIXEL), choices.below(plane.rows * PIXEL)};
  const Plane *const shape = choices.below(2) == 0 ? &plane : nullptr;

  const std::vector<Rgb> first = picture(effect, canvas, shape, count, BLACK);
  const ProgramHead &head = effect.program().head();
  std::memset(registers->bytes, 0xFF, sizeof(registers->bytes));
  std::memset(effect.program().slots() + head.constants * machine::SLOT_BYTES, 0xFF,
              (head.slots - head.constants) * machine::SLOT_BYTES);
  occasion.serial++;
  require(picture(effect, canvas, shape, 1 + choices.below(count), WHITE) == first,
          "a picture depends on its calls, or on what was in memory");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  uint64_t seed;
  if (size < sizeof(seed)) return 0;
  std::memcpy(&seed, data, sizeof(seed));
  const std::string_view bytes(reinterpret_cast<const char *>(data) + sizeof(seed), size - sizeof(seed));
  const ProgramHead head = ProgramHead::read(bytes);
  if (head.fault()) return 0;
  // What follows the head is cut or padded to the length that the head gives, so that more inputs reach the checker.
  Program program(head);
  std::memcpy(program.bytes().data(), bytes.data(), std::min(bytes.size(), head.size()));
  if (program.check()) return 0;

  const ProgramFacts &facts = program.facts();
  require(facts.pixel_cost <= machine::MAX_PIXEL_COST && facts.frame_cost <= machine::MAX_FRAME_COST,
          "a program that is too dear was taken");
  fuzz::Digest texts;  // The sanitizer sees if one runs past the block.
  texts.add(program.palette());
  for (size_t i = 0; i < head.sliders; i++) texts.add(program.slider_label(i));
  for (size_t i = 0; i < head.values; i++) texts.add(program.entity(i));
  Choices choices(seed);
  draw_twice(std::move(program), choices);
  runs.count++;
  return 0;
}
