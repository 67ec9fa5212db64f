#pragma once

#include <vector>

#include "heap.h"
#include "pixel_strip_engine/output.h"

/// An output that only records.
class Recorder final : public pixels::Output {
 public:
  std::span<uint8_t> reserve(size_t bytes) override {
    // Like the driver's, this allocation may fail.
    if (Allocations::cost(bytes) <= allocations.cap_bytes - allocations.bytes) memory_.resize(bytes);
    return memory_;
  }
  bool send(const pixels::Transmission &transmission) override {
    data_ = transmission.data;
    bytes_ = transmission.bit_count / 8;
    sent++;
    return true;
  }
  size_t pending() const override { return 0; }
  uint32_t refill_symbols() const override { return 0; }

  /// Of the last frame.
  uint32_t checksum() const {
    uint32_t sum = 0;
    for (size_t i = 0; i < bytes_; i++) sum = sum * 31 + data_[i];
    return sum;
  }

  uint32_t sent = 0;

 private:
  std::vector<uint8_t> memory_;
  const uint8_t *data_ = nullptr;
  size_t bytes_ = 0;
};
