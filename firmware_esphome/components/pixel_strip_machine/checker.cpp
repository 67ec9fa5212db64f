#include "checker.h"

#include <cmath>
#include <cstring>

namespace pixels::machine {
namespace {

/// What a place holds, beside the types: nothing, or a constant that any type but WIDE may be read from.
constexpr char NOTHING = 0, BITS = 'b';

constexpr int registers_of(char type) { return type == FIXED ? 1 : 2; }

class Checker {
 public:
  Checker(const Program &program, ProgramFacts &facts) : program_(program), head_(program.head()), facts_(facts) {}

  std::optional<ProgramFault> run() {
    facts_ = {.pixel_cost = (CALL_COST + MOST_LANES - 1) / MOST_LANES, .frame_cost = CALL_COST};
    for (int slot = 0; slot < head_.constants; slot++) {
      holds_[slot] = slot < head_.wide_constants ? WIDE : BITS;
      if (holds_[slot] == WIDE && !(std::abs(constant<double>(slot)) <= LARGEST_NUMBER))
        return malformed("has a constant that is out of range");
    }
    if (const auto fault = follow(head_.frame_code_at(), head_.frame_code_bytes, false)) return fault;
    if (const auto fault = follow(head_.pixel_code_at(), head_.pixel_code_bytes, true)) return fault;
    if (holds_[OUTPUT_PLACE] != COLOR) return malformed("gives no colour");
    if (facts_.pixel_cost > MAX_PIXEL_COST) return ProgramFault{ProgramFault::TOO_DEAR, "takes too long for a pixel"};
    if (facts_.frame_cost > MAX_FRAME_COST) return ProgramFault{ProgramFault::TOO_DEAR, "takes too long for a frame"};
    return std::nullopt;
  }

 private:
  template <typename Value>
  Value constant(int slot) const {
    Value value;
    std::memcpy(&value, program_.slots() + slot * SLOT_BYTES, sizeof(value));
    return value;
  }

  std::optional<ProgramFault> follow(size_t offset, size_t bytes, bool per_pixel) {
    const uint32_t lanes = lanes_for(head_.registers);
    for (std::span code(program_.code_at(offset), bytes); !code.empty();) {
      if (code[0] >= std::size(INSTRUCTIONS)) return ProgramFault{ProgramFault::NEWER, "has an unknown instruction"};
      const Instruction &instruction = INSTRUCTIONS[code[0]];
      const size_t length = 2 + instruction.operands.size();
      if (code.size() < length) return malformed("ends within an instruction");
      if (holds_[OUTPUT_PLACE] != NOTHING) return malformed("goes on after its colour");
      if (per_pixel ? instruction.result == FACTOR : (instruction.traits & PER_PIXEL) != 0)
        return malformed("has an instruction in the wrong part");
      const int target = code[1];
      if (!may_write(target, instruction.result, per_pixel)) return malformed("writes where it may not");
      for (size_t i = 0; i < instruction.operands.size(); i++) {
        const int place = code[2 + i];
        const char type = instruction.operands[i];
        if (!may_read(place, type)) return malformed("reads a value that isn't there");
        if (spoils(target, instruction.result, place, type)) return malformed("writes over what it has yet to read");
        if (type == COLOR && holds_[place] == BITS && constant<Rgb>(place) != BLACK) facts_.traits |= OWN_HUES;
      }
      write(target, instruction.result);
      facts_.traits |= instruction.traits;
      facts_.frame_cost += STEP_COST + (per_pixel ? 0 : instruction.cost);
      if (per_pixel) facts_.pixel_cost += instruction.cost + (STEP_COST + lanes - 1) / lanes;
      code = code.subspan(length);
    }
    return std::nullopt;
  }

  bool may_write(int place, char type, bool per_pixel) const {
    if (!per_pixel) return head_.constants <= place && place < head_.slots;
    if (place == OUTPUT_PLACE) return type == COLOR;
    return place >= FIRST_REGISTER && place - FIRST_REGISTER + registers_of(type) <= head_.registers;
  }

  bool may_read(int place, char type) const {
    if (type == SLIDER) return place < head_.sliders;
    if (type == VALUE) return place < head_.values;
    return holds_[place] == type || (holds_[place] == BITS && type != WIDE);
  }

  /// A result may take the very place of an operand of its type, but overlap none otherwise.
  static bool spoils(int target, char result, int place, char type) {
    if (place < FIRST_REGISTER || target < FIRST_REGISTER || (place == target && type == result)) return false;
    return place < target + registers_of(result) && target < place + registers_of(type);
  }

  void write(int place, char type) {
    if (place > FIRST_REGISTER && registers_of(holds_[place - 1]) == 2) holds_[place - 1] = NOTHING;
    if (place >= FIRST_REGISTER && registers_of(type) == 2) holds_[place + 1] = NOTHING;
    holds_[place] = type;
  }

  const Program &program_;
  const ProgramHead &head_;
  ProgramFacts &facts_;
  char holds_[FIRST_REGISTER + MAX_REGISTERS] = {};
};

}  // namespace

std::optional<ProgramFault> check_code(const Program &program, ProgramFacts &facts) {
  return Checker(program, facts).run();
}

}  // namespace pixels::machine
