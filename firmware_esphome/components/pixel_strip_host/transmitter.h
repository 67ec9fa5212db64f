#pragma once

#include <span>
#include <vector>

#include "idf_api.h"
#include "wire_record.h"

namespace esphome::pixel_strip_host {

/// What `rmt_transmit` queues.
struct Transaction {
  rmt_simple_encoder_config_t encoder;
  const void *payload;
  size_t payload_bytes;
  uint64_t queued_ns;
};

/// One channel's hardware and its refills: it sends its memory as a ring buffer, and has each half encoded anew once
/// that has been sent. Time is passed in.
class Transmitter {
 public:
  Transmitter(uint32_t pin, uint32_t resolution_hz, size_t memory_symbols);

  /// Fills the whole memory, and starts.
  void start(const Transaction &transaction, uint64_t start_ns);
  /// Does every refill that is due by `now_ns`, and none that isn't. True once the transmission has ended.
  bool run_until(uint64_t now_ns);
  /// When the next refill is due, or when the transmission ends.
  uint64_t next_event_ns() const { return next_event_ns_; }
  /// Whether that next event is the end.
  bool ending() const { return ending_; }
  WireRecord take_record();

 private:
  std::span<rmt_symbol_word_t> half();
  void encode(std::span<rmt_symbol_word_t> room);
  void send_half();

  std::vector<rmt_symbol_word_t> memory_;
  WireRecord record_;
  Transaction transaction_{};
  size_t encoded_ = 0;
  bool encoder_done_ = false;
  bool in_second_half_ = false;
  bool ending_ = false;
  uint64_t ticks_ = 0;
  uint64_t next_event_ns_ = 0;
};

}  // namespace esphome::pixel_strip_host
