#include "rmt_output.h"

#include <algorithm>
#include <bit>

#include "symbols.h"

namespace esphome::pixel_strip_rmt {

/// All that the interrupt reads, beside the frames. Like them it lies in internal RAM.
struct InterruptData {
  SymbolPlan plans[pixels::MAX_PENDING];
  EndListener listener;
  uint32_t ended;  ///< Written only by the interrupt, so it needs no atomic addition, which the C3 lacks.
};

namespace {

static_assert(std::has_single_bit(pixels::MAX_PENDING), "the ring of plans must survive the wrap of its counter");

/// The highest that a handler written in C can have.
constexpr int TOP_PRIORITY = 3;
constexpr int ANY_PRIORITY = 0;
constexpr uint32_t INTERNAL_RAM = MALLOC_CAP_INTERNAL | MALLOC_CAP_8BIT;

size_t IRAM_ATTR refill(const void *payload, size_t, size_t written, size_t free, rmt_symbol_word_t *symbols,
                        bool *done, void *) {
  const SymbolPlan &plan = *static_cast<const SymbolPlan *>(payload);
  const size_t left = plan.symbol_count - written;
  const size_t count = left < free ? left : free;
  *done = count == left;
  write_symbols(plan, written, written + count, &symbols->val);
  return count;
}

bool IRAM_ATTR count_end(rmt_channel_handle_t, const rmt_tx_done_event_data_t *, void *context) {
  InterruptData &data = *static_cast<InterruptData *>(context);
  // The compiler's built-in, since a member function of std::atomic may not be inlined, and would then lie in flash.
  __atomic_store_n(&data.ended, data.ended + 1, __ATOMIC_RELEASE);
  return data.listener.function(data.listener.context);
}

}  // namespace

esp_err_t RmtOutput::start(EndListener listener) {
  interrupt_data_ = static_cast<InterruptData *>(heap_caps_calloc(1, sizeof(InterruptData), INTERNAL_RAM));
  if (interrupt_data_ == nullptr) return ESP_ERR_NO_MEM;
  interrupt_data_->listener = listener;

  rmt_simple_encoder_config_t encoder{};
  encoder.callback = refill;
  encoder.min_chunk_size = 1;
  rmt_tx_event_callbacks_t callbacks{};
  callbacks.on_trans_done = count_end;

  esp_err_t error = rmt_new_simple_encoder(&encoder, &encoder_);
  if (error == ESP_OK) error = open_channel();
  if (error == ESP_OK) error = rmt_tx_register_event_callbacks(channel_, &callbacks, interrupt_data_);
  if (error == ESP_OK) error = rmt_enable(channel_);
  enabled_ = error == ESP_OK;
  if (!enabled_) release();
  return error;
}

esp_err_t RmtOutput::open_channel() {
  // The flags that stay zero leave the pin low and not inverted.
  rmt_tx_channel_config_t channel{};
  channel.gpio_num = static_cast<gpio_num_t>(config_.pin);
  channel.clk_src = RMT_CLK_SRC_DEFAULT;
  channel.resolution_hz = config_.resolution_hz;
  channel.mem_block_symbols = config_.mem_block_symbols;
  channel.trans_queue_depth = pixels::MAX_PENDING;
  channel.intr_priority = TOP_PRIORITY;
  channel.flags.with_dma = config_.with_dma;
  const esp_err_t error = rmt_new_tx_channel(&channel, &channel_);
  top_priority_ = error == ESP_OK;
  if (error != ESP_ERR_INVALID_ARG) return error;
  // All channels share the priority of the first. A strip that may flicker is better than a dark one.
  channel.intr_priority = ANY_PRIORITY;
  return rmt_new_tx_channel(&channel, &channel_);
}

void RmtOutput::release() {
  if (enabled_) rmt_disable(channel_);
  if (channel_ != nullptr) rmt_del_channel(channel_);
  if (encoder_ != nullptr) rmt_del_encoder(encoder_);
  heap_caps_free(interrupt_data_);
  heap_caps_free(memory_.data());
  enabled_ = false;
  channel_ = nullptr;
  encoder_ = nullptr;
  interrupt_data_ = nullptr;
  memory_ = {};
}

std::span<uint8_t> RmtOutput::reserve(size_t bytes) {
  if (!memory_.empty() || bytes == 0) return {};
  auto *memory = static_cast<uint8_t *>(heap_caps_calloc(1, bytes, INTERNAL_RAM));
  if (memory != nullptr) memory_ = {memory, bytes};
  return memory_;
}

bool RmtOutput::can_send(const pixels::Transmission &transmission) const {
  const pixels::Timing &timing = transmission.timing;
  const auto [shortest, longest] =
      std::minmax({timing.t0h_ticks, timing.t0l_ticks, timing.t1h_ticks, timing.t1l_ticks});
  if (timing.resolution_hz != config_.resolution_hz || shortest == 0 || longest > MAX_TICKS) return false;
  // Data anywhere else might lie in flash, which crashes the interrupt if it runs while the flash is being written.
  const uintptr_t offset = reinterpret_cast<uintptr_t>(transmission.data) - reinterpret_cast<uintptr_t>(memory_.data());
  const uint64_t bits = uint64_t{transmission.first_bit} + transmission.bit_count;
  return transmission.bit_count > 0 && offset < memory_.size() && (bits + 7) / 8 <= memory_.size() - offset;
}

bool RmtOutput::send(const pixels::Transmission &transmission) {
  // ESP-IDF would refuse a full queue too, but it logs that, and the oldest plan is still in use.
  if (!enabled_ || pending() == pixels::MAX_PENDING || !can_send(transmission)) return false;
  SymbolPlan &plan = interrupt_data_->plans[sent_ % pixels::MAX_PENDING];
  plan = plan_symbols(transmission);
  rmt_transmit_config_t config{};
  config.flags.eot_level = 0;
  config.flags.queue_nonblocking = 1;
  if (rmt_transmit(channel_, encoder_, &plan, sizeof(plan), &config) != ESP_OK) return false;
  sent_++;
  return true;
}

size_t RmtOutput::pending() const {
  return enabled_ ? sent_ - __atomic_load_n(&interrupt_data_->ended, __ATOMIC_ACQUIRE) : 0;
}

}  // namespace esphome::pixel_strip_rmt
