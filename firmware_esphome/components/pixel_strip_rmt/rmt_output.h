#pragma once

#include "../pixel_strip_engine/output.h"
#include "idf.h"

namespace esphome::pixel_strip_rmt {

struct ChannelConfig {
  uint8_t pin;
  uint32_t resolution_hz;
  uint32_t mem_block_symbols;  ///< Whole blocks of RMT memory, or with DMA the size of its buffer.
  bool with_dma;
};

/// Called from the interrupt when a transmission has ended, so the function must lie in IRAM and its context in
/// internal RAM. It returns whether it woke a task that should run at once.
struct EndListener {
  bool (*function)(void *context);
  void *context;
};

/// Sends a strip's frames through one RMT channel. Only one task at a time may use it.
class RmtOutput final : public pixels::Output {
 public:
  explicit RmtOutput(const ChannelConfig &config) : config_(config) {}
  RmtOutput(const RmtOutput &) = delete;
  RmtOutput &operator=(const RmtOutput &) = delete;
  ~RmtOutput() override { release(); }

  /// Takes a channel and drives the pin low. The interrupt will run on the caller's core.
  esp_err_t start(EndListener listener);
  const ChannelConfig &config() const { return config_; }
  /// False if another user of the RMT had already fixed the interrupt's priority at another level.
  bool has_top_priority() const { return top_priority_; }

  std::span<uint8_t> reserve(size_t bytes) override;
  bool send(const pixels::Transmission &transmission) override;
  size_t pending() const override;
  uint32_t refill_symbols() const override { return config_.mem_block_symbols / 2; }

 private:
  esp_err_t open_channel();
  bool can_send(const pixels::Transmission &transmission) const;
  void release();

  ChannelConfig config_;
  struct InterruptData *interrupt_data_ = nullptr;
  rmt_channel_handle_t channel_ = nullptr;
  rmt_encoder_handle_t encoder_ = nullptr;
  std::span<uint8_t> memory_;
  uint32_t sent_ = 0;
  bool enabled_ = false;
  bool top_priority_ = false;
};

}  // namespace esphome::pixel_strip_rmt
