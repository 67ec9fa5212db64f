#include "execution.h"

#include <type_traits>
#include <utility>

#include "color_operations.h"
#include "input_operations.h"

// Makes a loop over a run of pixels from each operation, and steps through a program's code.

namespace pixels::machine {
namespace {

using op::Word;
using Channel [[gnu::may_alias]] = uint16_t;
using Double [[gnu::may_alias]] = double;

/// For each type: its letter in the table, and how it lies in a slot or a register. Members are copied one by one,
/// since at -Os a 32-bit compiler copies a whole struct with a call to memcpy.
template <typename Value>
struct Stored;

template <>
struct Stored<Fixed> {
  static constexpr char LETTER = FIXED;
  PIXELS_INLINE static Fixed load(const char *at) { return *reinterpret_cast<const Word *>(at); }
  PIXELS_INLINE static void store(char *at, Fixed value) { *reinterpret_cast<Word *>(at) = value; }
};

template <>
struct Stored<double> {
  static constexpr char LETTER = WIDE;
  PIXELS_INLINE static double load(const char *at) { return *reinterpret_cast<const Double *>(at); }
  PIXELS_INLINE static void store(char *at, double value) { *reinterpret_cast<Double *>(at) = value; }
};

template <>
struct Stored<Rgb> {
  static constexpr char LETTER = COLOR;
  PIXELS_INLINE static Rgb load(const char *at) {
    const auto *const channels = reinterpret_cast<const Channel *>(at);
    return {channels[0], channels[1], channels[2]};
  }
  PIXELS_INLINE static void store(char *at, const Rgb &color) {
    auto *const channels = reinterpret_cast<Channel *>(at);
    channels[0] = color.r, channels[1] = color.g, channels[2] = color.b;
  }
};

template <>
struct Stored<Factor> {
  static constexpr char LETTER = FACTOR;
  PIXELS_INLINE static Factor load(const char *at) { return {Stored<Fixed>::load(at), Stored<Fixed>::load(at + 4)}; }
  PIXELS_INLINE static void store(char *at, const Factor &factor) {
    Stored<Fixed>::store(at, factor.fraction), Stored<Fixed>::store(at + 4, factor.whole);
  }
};

template <>
struct Stored<SliderIndex> {
  static constexpr char LETTER = SLIDER;
};

template <>
struct Stored<ValueIndex> {
  static constexpr char LETTER = VALUE;
};

PIXELS_INLINE char *address(const Run &run, size_t place) {
  return place < FIRST_REGISTER ? run.slots + place * SLOT_BYTES
                                : run.registers + (place - FIRST_REGISTER) * run.register_bytes;
}

/// Gives an operand's value for one pixel after another. A slot is read with a step of 0, so one loop serves both.
template <typename Value>
struct Operand {
  PIXELS_INLINE Operand(const Run &run, size_t place)
      : at(address(run, place)), step(place < FIRST_REGISTER ? 0 : sizeof(Value)) {}
  PIXELS_INLINE Value get() const { return Stored<Value>::load(at); }
  PIXELS_INLINE void advance() { at += step; }

  const char *at;
  size_t step;
};

template <>
struct Operand<Factor> {
  PIXELS_INLINE Operand(const Run &run, size_t place) : factor(Stored<Factor>::load(run.slots + place * SLOT_BYTES)) {}
  PIXELS_INLINE Factor get() const { return {factor.fraction, factor.whole}; }
  PIXELS_INLINE void advance() {}

  Factor factor;
};

template <typename Index>
  requires std::is_same_v<Index, SliderIndex> || std::is_same_v<Index, ValueIndex>
struct Operand<Index> {
  PIXELS_INLINE Operand(const Run &, uint8_t place) : index(place) {}
  PIXELS_INLINE Index get() const { return {index}; }
  PIXELS_INLINE void advance() {}

  uint8_t index;
};

/// The step of an instruction whose operation is for one pixel.
template <auto OPERATION, bool TAKES_RUN, typename Result, typename... Operands>
struct Loop {
  static constexpr char LETTERS[2 + sizeof...(Operands)] = {Stored<Result>::LETTER, Stored<Operands>::LETTER..., 0};

  static const uint8_t *step(const Run &run, const uint8_t *code, char *out) {
    start(run, code + 2, out, std::index_sequence_for<Operands...>());
    return code + 2 + sizeof...(Operands);
  }

  template <size_t... INDEX>
  PIXELS_INLINE static void start(const Run &run, [[maybe_unused]] const uint8_t *places, char *out,
                                  std::index_sequence<INDEX...>) {
    repeat(run, out, Operand<Operands>(run, places[INDEX])...);
  }

  PIXELS_INLINE static void repeat(const Run &shared, char *out, Operand<Operands>... operands) {
    const Run run = shared;  // A copy, which the results can't be taken to overwrite.
    char *const end = out + static_cast<size_t>(run.count) * sizeof(Result);
    do {
      if constexpr (TAKES_RUN) {
        Stored<Result>::store(out, OPERATION(run, operands.get()...));
      } else {
        Stored<Result>::store(out, OPERATION(operands.get()...));
      }
      (operands.advance(), ...);
    } while ((out += sizeof(Result)) != end);
  }
};

/// The step of one whose operation fills a run with places.
template <auto OPERATION>
struct Fill {
  static constexpr char LETTERS[4] = {FIXED, FACTOR, FACTOR, 0};

  static const uint8_t *step(const Run &run, const uint8_t *code, char *out) {
    OPERATION(run, reinterpret_cast<Word *>(out), Operand<Factor>(run, code[2]).get(),
              Operand<Factor>(run, code[3]).get());
    return code + 4;
  }
};

// These only name the type that suits an operation.
template <auto OPERATION, typename Result, typename... Operands>
Loop<OPERATION, false, Result, Operands...> stepper(Result (*)(Operands...));
template <auto OPERATION, typename Result, typename... Operands>
Loop<OPERATION, true, Result, Operands...> stepper(Result (*)(const Run &, Operands...));
template <auto OPERATION>
Fill<OPERATION> stepper(void (*)(const Run &, Word *, Factor, Factor));

template <auto OPERATION>
using Stepper = decltype(stepper<OPERATION>(OPERATION));

// The checker goes by the table, so each operation must take just what the table says.
#define PIXELS_ROW(name, result, operands, cost, traits)    \
  static_assert(Stepper<&op::name>::LETTERS[0] == result && \
                std::string_view(Stepper<&op::name>::LETTERS + 1) == operands);
PIXELS_INSTRUCTIONS(PIXELS_ROW)
#undef PIXELS_ROW

using Step = const uint8_t *(*)(const Run &, const uint8_t *code, char *out);

#define PIXELS_ROW(name, result, operands, cost, traits) Stepper<&op::name>::step,
constexpr Step STEPS[] = {PIXELS_INSTRUCTIONS(PIXELS_ROW)};
#undef PIXELS_ROW

void step_through(const Run &run, const uint8_t *code, const uint8_t *end) {
  while (code != end) {
    char *const out =
        code[1] == OUTPUT_PLACE ? reinterpret_cast<char *>(run.canvas.out + run.done) : address(run, code[1]);
    code = STEPS[code[0]](run, code, out);
  }
}

}  // namespace

void execute(const Program &program, char *registers, const Canvas &canvas, const Plane *plane, bool new_frame) {
  const ProgramHead &head = program.head();
  const int lanes = lanes_for(head.registers);
  Run run{program, canvas, plane, program.slots(), registers, static_cast<size_t>(lanes) * sizeof(Fixed), 0, 1};
  const uint8_t *const pixel_code = program.code_at(head.pixel_code_at());
  if (new_frame) step_through(run, pixel_code - head.frame_code_bytes, pixel_code);
  for (; run.done < canvas.count; run.done += lanes) {
    run.count = std::min(lanes, canvas.count - run.done);
    step_through(run, pixel_code, pixel_code + head.pixel_code_bytes);
  }
}

}  // namespace pixels::machine
