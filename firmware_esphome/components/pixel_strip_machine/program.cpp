#include "program.h"

#include <algorithm>
#include <cstring>

#include "checker.h"

namespace pixels {
namespace {

constexpr int64_t NO_LIVE_VALUE = INT64_MIN;

template <typename Value>
Value element(const char *array, size_t index) {
  Value value;
  std::memcpy(&value, array + index * sizeof(Value), sizeof(Value));
  return value;
}

bool is_sound(const Slider &slider) {
  return -MAX_SLIDER_THOUSANDTHS <= slider.least && slider.least <= slider.initial && slider.initial <= slider.most &&
         slider.most <= MAX_SLIDER_THOUSANDTHS && slider.least < slider.most && slider.step > 0;
}

}  // namespace

ProgramHead ProgramHead::read(std::string_view bytes) {
  return bytes.size() < sizeof(ProgramHead) ? ProgramHead{} : element<ProgramHead>(bytes.data(), 0);
}

std::optional<ProgramFault> ProgramHead::fault() const {
  using namespace machine;
  if (format > PROGRAM_FORMAT) return ProgramFault{ProgramFault::NEWER, "is of a newer format"};
  if (format == 0 || unused != 0 || unused_too != 0) return malformed("doesn't start as a program does");
  if (sliders > MAX_SLIDERS || values > MAX_LIVE_VALUES) return malformed("has too many sliders or live values");
  if (registers > MAX_REGISTERS || slots > MAX_SLOTS) return malformed("has too many registers or slots");
  if (wide_constants > constants || constants > slots) return malformed("has more constants than slots");
  if (ram() > MAX_PROGRAM_RAM) return malformed("is too long");
  return std::nullopt;
}

Program::Program(const ProgramHead &head)
    : head_(head), words_(std::make_unique<uint64_t[]>(head.ram() / sizeof(uint64_t))) {
  for (size_t i = 0; i < head.values; i++) set_live_value(i, std::nullopt);
}

std::optional<ProgramFault> Program::check() {
  using machine::malformed;
  if (std::memcmp(block(), &head_, sizeof(head_)) != 0) return malformed("has another head");
  const std::string_view texts(block() + head_.texts_at(), head_.text_bytes);
  if (std::ranges::count(texts, '\0') != 1 + head_.sliders + head_.values || texts.back() != '\0')
    return malformed("has too few or too many texts");
  for (size_t i = 0; i < head_.sliders; i++) {
    if (!is_sound(slider(i))) return malformed("has a slider whose numbers don't fit together");
  }
  return machine::check_code(*this, facts_);
}

Slider Program::slider(size_t index) const { return element<Slider>(block() + head_.sliders_at(), index); }

std::string_view Program::text(size_t index) const {
  const char *text = block() + head_.texts_at();
  while (index-- > 0) text += std::strlen(text) + 1;
  return text;
}

std::optional<int64_t> Program::live_value(size_t index) const {
  const auto value = element<int64_t>(block() + head_.values_at(), index);
  return value == NO_LIVE_VALUE ? std::nullopt : std::optional(value);
}

int64_t Program::default_value(size_t index) const { return element<int64_t>(block() + sizeof(ProgramHead), index); }

void Program::set_live_value(size_t index, std::optional<int64_t> millionths) {
  words_[head_.values_at() / sizeof(uint64_t) + index] = static_cast<uint64_t>(millionths.value_or(NO_LIVE_VALUE));
}

}  // namespace pixels
