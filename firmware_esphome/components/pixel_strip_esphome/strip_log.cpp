#include "strip_log.h"

#include <cinttypes>

#include "esphome/core/log.h"

namespace esphome::pixel_strip {

namespace {

[[maybe_unused]] const char *const TAG = "pixel_strip";
[[maybe_unused]] const char *const RAM_ADVICE = "Lower max_pixels, or remove another component";

[[maybe_unused]] const char *cause_of(esp_err_t error) {
  if (error == ESP_ERR_NOT_FOUND) return "no RMT channel with that much memory is free";
  if (error == ESP_ERR_NO_MEM) return "there is too little internal RAM";
  return "the RMT driver refused the pin or the channel's settings";
}

}  // namespace

StripLog::StripLog(SharedController &shared_controller, const pixels::BoardConfig &board, size_t strip,
                   const pixel_strip_rmt::RmtOutput &output, esp_err_t error)
    : config_(board.strips[strip]), output_(output), error_(error) {
  shared_controller.use([&](pixels::Controller &controller, pixels::Micros) {
    pixels::Strip &running = controller.engine().strip(strip);
    settings_ = running.settings();
    fitted_pixels_ = running.painting().size();
    pixel_bytes_ = running.hardware().max_pixel_bytes;
    has_frames_ = running.sender().works();
  });
}

void StripLog::describe() const {
  const pixels::Chip &chip = *settings_.chip;
  const pixels::Timing &timing = chip.timing;
  [[maybe_unused]] const uint32_t deadline_ns = timing.shortest_ns(output_.refill_symbols());
  // Not ESP_LOGCONFIG, which the starters' log level leaves out.
  ESP_LOGI(TAG,
           "  Strip '%s' on GPIO%u:\n"
           "    Chip: %s, %u pixels of at most %u\n"
           "    Ticks at %" PRIu32 " Hz: T0H %u, T0L %u, T1H %u, T1L %u, reset %" PRIu32
           "\n"
           "    Smallest margin: %" PRIu32 ".%02" PRIu32
           " ns\n"
           "    RMT memory: %" PRIu32
           " symbols%s\n"
           "    Refill deadline: %" PRIu32 " ns",
           config_.id, config_.pin, chip.key, settings_.pixels, fitted_pixels_, timing.resolution_hz, timing.t0h_ticks,
           timing.t0l_ticks, timing.t1h_ticks, timing.t1l_ticks, timing.reset_ticks, chip.margin_ps / 1000,
           chip.margin_ps % 1000 / 10, output_.config().mem_block_symbols,
           output_.config().with_dma ? ", with DMA" : "", deadline_ns);
  report_fault();
}

void StripLog::report_fault() const {
  [[maybe_unused]] const unsigned frames_bytes = 2 * pixels::packed_bytes(pixel_bytes_, config_.max_pixels + 1);
  if (error_ != ESP_OK) {
    ESP_LOGE(TAG, "Strip '%s' stays dark: %s (%s, for %" PRIu32 " symbols)", config_.id, cause_of(error_),
             esp_err_to_name(error_), output_.config().mem_block_symbols);
  } else if (!has_frames_) {
    ESP_LOGE(TAG,
             "Strip '%s' stays dark: there was too little RAM at the start for the buffers of its %u pixels, whose "
             "frames take one block of %u bytes. %s",
             config_.id, config_.max_pixels, frames_bytes, RAM_ADVICE);
  } else if (fitted_pixels_ < config_.max_pixels) {
    ESP_LOGW(TAG,
             "Strip '%s' has room for only %u of its %u pixels: there was too little RAM at the start for their "
             "buffers, whose frames take one block of %u bytes. %s",
             config_.id, fitted_pixels_, config_.max_pixels, frames_bytes, RAM_ADVICE);
  }
  if (error_ == ESP_OK && !output_.has_top_priority()) {
    ESP_LOGW(TAG, "Strip '%s' may flicker: another component set the RMT interrupt's priority first", config_.id);
  }
}

}  // namespace esphome::pixel_strip
