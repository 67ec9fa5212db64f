#include "peripheral.h"

#include <algorithm>
#include <chrono>
#include <ctime>
#include <deque>

using esphome::pixel_strip_host::Peripheral;
using esphome::pixel_strip_host::Transaction;
using esphome::pixel_strip_host::Transmitter;

struct rmt_channel_t {
  Transmitter transmitter;
  uint32_t block_mask;
  size_t queue_depth;
  std::deque<Transaction> queue = {};  ///< While the channel is enabled, the first is on the wire.
  bool enabled = false;
  rmt_tx_event_callbacks_t callbacks = {};
  void *context = nullptr;
};

struct rmt_encoder_t {
  rmt_simple_encoder_config_t config;
};

namespace {

Peripheral *current = nullptr;

/// Waking for every half block would be too slow on a PC, so refills run in batches: never early, and at most about
/// this late. The times that the tap reports don't depend on it.
constexpr uint64_t BATCH_NS = 500'000;
constexpr int TOP_PRIORITY = 3;
constexpr uint32_t MAX_DIVIDER = 256;
constexpr size_t DMA_DESCRIPTOR_BYTES = 4095;

}  // namespace

namespace esphome::pixel_strip_host {

uint64_t monotonic_ns() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return uint64_t{1'000'000'000} * now.tv_sec + now.tv_nsec;
}

Peripheral::Peripheral(const Board &board, Sink sink, Clock clock_ns)
    : board_(board), sink_(std::move(sink)), clock_ns_(std::move(clock_ns)) {
  current = this;
}

Peripheral::~Peripheral() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
  }
  started_.notify_one();
  if (thread_.joinable()) thread_.join();
  current = nullptr;
}

void Peripheral::run_interrupts() {
  const std::lock_guard lock(mutex_);
  serve_channels();
}

void Peripheral::run_in_background() {
  thread_ = std::thread([this] {
    std::unique_lock lock(mutex_);
    while (!closing_) {
      if (const auto wait_ns = serve_channels()) {
        started_.wait_for(lock, std::chrono::nanoseconds(*wait_ns));
      } else {
        started_.wait(lock);
      }
    }
  });
}

std::optional<uint64_t> Peripheral::serve_channels() {
  const uint64_t now_ns = clock_ns_();
  std::optional<uint64_t> wait_ns;
  for (const auto &channel : channels_) {
    if (!channel->enabled) continue;
    Transmitter &transmitter = channel->transmitter;
    while (!channel->queue.empty() && transmitter.run_until(now_ns)) finish(*channel);
    if (channel->queue.empty()) continue;
    const uint64_t event_ns = transmitter.next_event_ns() - now_ns;
    wait_ns = std::min(wait_ns.value_or(UINT64_MAX), transmitter.ending() ? event_ns : std::max(event_ns, BATCH_NS));
  }
  return wait_ns;
}

void Peripheral::finish(rmt_channel_t &channel) {
  WireRecord record = channel.transmitter.take_record();
  const rmt_tx_done_event_data_t event{record.symbols.size() + 1};  // ESP-IDF counts the end marker.
  sink_(std::move(record));
  channel.queue.pop_front();
  if (channel.callbacks.on_trans_done != nullptr) channel.callbacks.on_trans_done(&channel, &event, channel.context);
  if (channel.queue.empty()) return;
  // This thread may be late, and the next one queued only after the wire had fallen idle.
  const Transaction &next = channel.queue.front();
  channel.transmitter.start(next, std::max(channel.transmitter.next_event_ns(), next.queued_ns));
}

esp_err_t Peripheral::check(const rmt_tx_channel_config_t &config) const {
  const size_t symbols = config.mem_block_symbols;
  const bool valid = config.intr_priority >= 0 && config.intr_priority <= TOP_PRIORITY && config.gpio_num >= 0 &&
                     config.resolution_hz > 0 && config.trans_queue_depth > 0 && symbols % 2 == 0 &&
                     symbols >= board_.block_symbols;
  if (!valid) return ESP_ERR_INVALID_ARG;
  if (!config.flags.with_dma) return ESP_OK;
  if (!board_.dma) return ESP_ERR_NOT_SUPPORTED;
  return symbols / 2 * sizeof(rmt_symbol_word_t) <= DMA_DESCRIPTOR_BYTES ? ESP_OK : ESP_ERR_INVALID_ARG;
}

std::optional<uint32_t> Peripheral::find_blocks(uint32_t count, bool with_dma) const {
  uint32_t taken = 0;
  for (const auto &channel : channels_) taken |= channel->block_mask;
  // A channel starts at its own block and borrows those that follow. Only the last can use DMA.
  for (uint32_t first = with_dma ? board_.tx_channels - 1 : 0; first < board_.tx_channels; first++) {
    if (first + count > board_.blocks) break;
    const uint32_t mask = ((1U << count) - 1) << first;
    if ((mask & taken) == 0) return mask;
  }
  return std::nullopt;
}

esp_err_t Peripheral::add_channel(const rmt_tx_channel_config_t &config, rmt_channel_handle_t *handle) {
  if (const esp_err_t error = check(config); error != ESP_OK) return error;
  const std::lock_guard lock(mutex_);
  const bool with_dma = config.flags.with_dma;
  const uint32_t blocks = with_dma ? 1 : (config.mem_block_symbols - 1) / board_.block_symbols + 1;
  const std::optional<uint32_t> mask = find_blocks(blocks, with_dma);
  if (!mask) return ESP_ERR_NOT_FOUND;
  if (channels_.empty()) priority_ = config.intr_priority;
  if (config.intr_priority != 0 && config.intr_priority != priority_) return ESP_ERR_INVALID_ARG;
  // As on a board, a resolution that the clock can't give is rounded without an error.
  const uint32_t divider = (board_.clock_hz + config.resolution_hz / 2) / config.resolution_hz;
  if (divider < 1 || divider > MAX_DIVIDER) return ESP_ERR_INVALID_ARG;
  const size_t symbols = with_dma ? config.mem_block_symbols : size_t{blocks} * board_.block_symbols;
  channels_.push_back(std::make_unique<rmt_channel_t>(rmt_channel_t{
      Transmitter(config.gpio_num, board_.clock_hz / divider, symbols), *mask, config.trans_queue_depth}));
  *handle = channels_.back().get();
  return ESP_OK;
}

esp_err_t Peripheral::remove_channel(rmt_channel_t &channel) {
  const std::lock_guard lock(mutex_);
  if (channel.enabled) return ESP_ERR_INVALID_STATE;
  std::erase_if(channels_, [&](const auto &owned) { return owned.get() == &channel; });
  return ESP_OK;
}

esp_err_t Peripheral::set_enabled(rmt_channel_t &channel, bool enabled) {
  const std::lock_guard lock(mutex_);
  if (channel.enabled == enabled) return ESP_ERR_INVALID_STATE;
  channel.enabled = enabled;
  if (channel.queue.empty()) return ESP_OK;
  if (enabled) {
    channel.transmitter.start(channel.queue.front(), clock_ns_());
    started_.notify_one();
  } else {
    channel.queue.pop_front();  // Cut short, with no callback. The rest wait.
  }
  return ESP_OK;
}

esp_err_t Peripheral::set_callbacks(rmt_channel_t &channel, const rmt_tx_event_callbacks_t &callbacks, void *context) {
  if (context != nullptr && !esp_ptr_internal(context)) return ESP_ERR_INVALID_ARG;
  const std::lock_guard lock(mutex_);
  channel.callbacks = callbacks;
  channel.context = context;
  return ESP_OK;
}

esp_err_t Peripheral::transmit(rmt_channel_t &channel, Transaction transaction, const rmt_transmit_config_t &config) {
  if (transaction.payload_bytes == 0 || !esp_ptr_internal(transaction.payload)) return ESP_ERR_INVALID_ARG;
  // A board allows both, but a strip's driver must neither wait for the queue nor leave the line high.
  if (!config.flags.queue_nonblocking || config.flags.eot_level) return ESP_ERR_NOT_SUPPORTED;
  {
    const std::lock_guard lock(mutex_);
    if (channel.queue.size() == channel.queue_depth) return ESP_ERR_INVALID_STATE;
    transaction.queued_ns = clock_ns_();
    channel.queue.push_back(transaction);
    if (!channel.enabled || channel.queue.size() > 1) return ESP_OK;
    channel.transmitter.start(transaction, transaction.queued_ns);
  }
  started_.notify_one();
  return ESP_OK;
}

}  // namespace esphome::pixel_strip_host

esp_err_t rmt_new_tx_channel(const rmt_tx_channel_config_t *config, rmt_channel_handle_t *channel) {
  return current == nullptr ? ESP_ERR_INVALID_STATE : current->add_channel(*config, channel);
}

esp_err_t rmt_del_channel(rmt_channel_handle_t channel) { return current->remove_channel(*channel); }
esp_err_t rmt_enable(rmt_channel_handle_t channel) { return current->set_enabled(*channel, true); }
esp_err_t rmt_disable(rmt_channel_handle_t channel) { return current->set_enabled(*channel, false); }

esp_err_t rmt_tx_register_event_callbacks(rmt_channel_handle_t channel, const rmt_tx_event_callbacks_t *callbacks,
                                          void *context) {
  return current->set_callbacks(*channel, *callbacks, context);
}

esp_err_t rmt_new_simple_encoder(const rmt_simple_encoder_config_t *config, rmt_encoder_handle_t *encoder) {
  *encoder = new rmt_encoder_t{*config};
  return ESP_OK;
}

esp_err_t rmt_del_encoder(rmt_encoder_handle_t encoder) {
  delete encoder;
  return ESP_OK;
}

esp_err_t rmt_transmit(rmt_channel_handle_t channel, rmt_encoder_handle_t encoder, const void *payload,
                       size_t payload_bytes, const rmt_transmit_config_t *config) {
  return current->transmit(*channel, {encoder->config, payload, payload_bytes, 0}, *config);
}
