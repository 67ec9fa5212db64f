#include "transmitter.h"

#include <cstdio>
#include <cstdlib>

namespace esphome::pixel_strip_host {

namespace {
constexpr uint32_t DURATION = 0x7FFF;
constexpr uint64_t NS_PER_SECOND = 1'000'000'000;
}  // namespace

Transmitter::Transmitter(uint32_t pin, uint32_t resolution_hz, size_t memory_symbols)
    : memory_(memory_symbols), record_{{pin, 0, resolution_hz, 0, 0}, {}} {}

void Transmitter::start(const Transaction &transaction, uint64_t start_ns) {
  transaction_ = transaction;
  encoded_ = ticks_ = 0;
  encoder_done_ = in_second_half_ = ending_ = false;
  record_.header.sequence++;
  record_.header.start_ns = start_ns;
  record_.symbols.clear();
  record_.symbols.reserve(record_.header.count + memory_.size());  // Most frames are as long as the last.
  encode(memory_);
  send_half();
}

bool Transmitter::run_until(uint64_t now_ns) {
  while (next_event_ns_ <= now_ns) {
    if (ending_) return true;
    encode(half());
    in_second_half_ = !in_second_half_;
    send_half();
  }
  return false;
}

WireRecord Transmitter::take_record() {
  record_.header.count = record_.symbols.size();
  return {record_.header, std::move(record_.symbols)};
}

std::span<rmt_symbol_word_t> Transmitter::half() {
  const size_t size = memory_.size() / 2;
  return {memory_.data() + (in_second_half_ ? size : 0), size};
}

void Transmitter::encode(std::span<rmt_symbol_word_t> room) {
  const rmt_simple_encoder_config_t &encoder = transaction_.encoder;
  while (!encoder_done_ && !room.empty()) {
    const size_t count = encoder.callback(transaction_.payload, transaction_.payload_bytes, encoded_, room.size(),
                                          room.data(), &encoder_done_, encoder.arg);
    if (count > room.size() || (count == 0 && !encoder_done_)) {
      // ESP-IDF would try again with a spare buffer, a slow path that the driver must never need.
      std::fprintf(stderr, "RMT model: the encoder wrote %zu symbols with room for %zu\n", count, room.size());
      std::abort();
    }
    encoded_ += count;
    room = room.subspan(count);
  }
  if (!room.empty()) room.front().val = 0;  // The end marker.
}

void Transmitter::send_half() {
  const std::span<const rmt_symbol_word_t> symbols = half();
  const uint32_t *const first = &symbols.data()->val;
  const uint32_t *const last = first + symbols.size();
  const uint32_t *next = first;
  uint64_t ticks = ticks_;
  bool ending = false;
  while (next != last && !ending) {
    const uint32_t duration0 = *next & DURATION, duration1 = *next >> 16 & DURATION;
    ending = duration0 == 0 || duration1 == 0;
    if (duration0 == 0) break;
    ticks += duration0 + duration1;
    next++;
  }
  record_.symbols.insert(record_.symbols.end(), first, next);
  ticks_ = ticks;
  ending_ = ending;
  // Rounded up, so that no transmission seems to start before the last has ended.
  const uint64_t hz = record_.header.resolution_hz;
  next_event_ns_ = record_.header.start_ns + ticks / hz * NS_PER_SECOND + (ticks % hz * NS_PER_SECOND + hz - 1) / hz;
}

}  // namespace esphome::pixel_strip_host
