#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "instruction.h"

namespace pixels {

/// In thousandths.
struct Slider {
  int32_t least, most, initial, step;
};

/// Why a program is refused.
struct ProgramFault {
  enum Kind : uint8_t { MALFORMED, NEWER, TOO_DEAR } kind;
  const char *message;
};

/// A program's first bytes. After them come the defaults of its live values, its sliders, its texts, its two pieces of
/// code and, at the next multiple of eight, its constants. docs/development/machine.md has the format.
struct ProgramHead {
  uint8_t format, sliders, values, registers;
  uint8_t wide_constants, constants, slots;  ///< Each count includes the one before it.
  uint8_t unused;
  uint16_t text_bytes, frame_code_bytes, pixel_code_bytes, unused_too;

  /// From a program's first bytes. If there are too few, it has a fault.
  static ProgramHead read(std::string_view bytes);
  std::optional<ProgramFault> fault() const;

  size_t sliders_at() const { return sizeof(ProgramHead) + values * sizeof(int64_t); }
  size_t texts_at() const { return sliders_at() + sliders * sizeof(Slider); }
  size_t frame_code_at() const { return texts_at() + text_bytes; }
  size_t pixel_code_at() const { return frame_code_at() + frame_code_bytes; }
  size_t slots_at() const { return (pixel_code_at() + pixel_code_bytes + 7) / 8 * 8; }
  /// The length of the program.
  size_t size() const { return slots_at() + constants * machine::SLOT_BYTES; }
  /// In RAM, the other slots follow it, and then the present live values.
  size_t values_at() const { return slots_at() + slots * machine::SLOT_BYTES; }
  /// The size of the one block that a Program takes.
  size_t ram() const { return values_at() + values * sizeof(int64_t); }
};
static_assert(sizeof(ProgramHead) == 16);

/// What the checker has found out about a program.
struct ProgramFacts {
  uint32_t traits = 0;
  /// The most rv32imc instructions that it takes for each pixel, and once for a frame.
  uint32_t pixel_cost = 0, frame_cost = 0;
};

/// An own effect's instructions, with the values that it works on once a frame.
class Program {
 public:
  Program() = default;
  /// The head must have no fault. Fill `bytes`, and then `check` them before any other use.
  explicit Program(const ProgramHead &head);

  /// All of the program, from its head on.
  std::span<char> bytes() { return {block(), head_.size()}; }
  /// Without a fault, the program can't hang, reach outside its own values, or cost more than its facts say.
  std::optional<ProgramFault> check();

  const ProgramHead &head() const { return head_; }
  const ProgramFacts &facts() const { return facts_; }
  Slider slider(size_t index) const;
  // The checker only sees that the texts are there.
  std::string_view palette() const { return text(0); }
  std::string_view slider_label(size_t index) const { return text(1 + index); }
  /// `entity_id`, or `entity_id:attribute`.
  std::string_view entity(size_t index) const { return text(1 + head_.sliders + index); }

  /// In millionths. Empty while the default holds.
  std::optional<int64_t> live_value(size_t index) const;
  int64_t default_value(size_t index) const;
  void set_live_value(size_t index, std::optional<int64_t> millionths);

  const uint8_t *code_at(size_t offset) const { return reinterpret_cast<const uint8_t *>(block()) + offset; }
  char *slots() const { return block() + head_.slots_at(); }

 private:
  char *block() const { return reinterpret_cast<char *>(words_.get()); }
  std::string_view text(size_t index) const;

  ProgramHead head_{};
  ProgramFacts facts_;
  std::unique_ptr<uint64_t[]> words_;
};

}  // namespace pixels
