#include "program_effect.h"

#include <algorithm>
#include <utility>

#include "../pixel_strip_effects/catalogue.h"
#include "execution.h"

namespace pixels {
namespace {

const char *known_palette(std::string_view key) {
  const auto found = std::ranges::find(palettes(), key, &NamedPalette::key);
  return found == palettes().end() ? "rainbow" : found->key;
}

}  // namespace

Program ProgramEffect::install(Program program, Registers &registers, uint16_t more_traits) {
  for (size_t i = 0; i < program.head().values; i++) {
    for (size_t old = 0; old < program_.head().values; old++) {
      if (program.entity(i) == program_.entity(old)) program.set_live_value(i, program_.live_value(old));
    }
  }
  const uint32_t found = program.facts().traits;
  traits = static_cast<uint16_t>(found | more_traits | PROGRAMMED | (found & USES_SPEED ? 0 : STILL));
  palette = (found & (READS_COLOR | USES_PALETTE)) == READS_COLOR ? nullptr : known_palette(program.palette());
  paint = [](const Canvas &canvas) { draw(canvas, nullptr); };
  // Only an effect that runs UP takes its plane on a ring.
  forms = {found & machine::READS_ROW ? Direction::UP : Direction::ACROSS,
           [](const Canvas &canvas, const Plane &plane) { draw(canvas, &plane); }};
  registers_ = &registers;
  serial_ = 0;
  return std::exchange(program_, std::move(program));
}

void ProgramEffect::draw(const Canvas &canvas, const Plane *plane) {
  const auto &effect = static_cast<const ProgramEffect &>(*canvas.occasion->effect);
  const uint32_t serial = canvas.occasion->serial;
  const bool new_frame = std::exchange(effect.serial_, serial) != serial || serial == 0;
  machine::execute(effect.program_, effect.registers_->bytes, canvas, plane, new_frame);
}

}  // namespace pixels
