#include "pixel_strip.h"

#include <algorithm>

#include "../pixel_strip_heap/board_heap.h"
#include "control_action.h"
#include "esphome/core/application.h"
#include "esphome/core/helpers.h"
#include "esphome/core/log.h"
#include "strip_log.h"

namespace esphome::pixel_strip {

using pixels::Controller;
using pixels::Micros;

namespace {
[[maybe_unused]] const char *const TAG = "pixel_strip";
constexpr uint32_t TICK_MS = 50;
}  // namespace

void PixelStrip::add_output(uint8_t pin, uint32_t resolution_hz, uint32_t mem_block_symbols, bool with_dma) {
  const pixel_strip_rmt::ChannelConfig config{pin, resolution_hz, mem_block_symbols, with_dma};
  channels_.push_back({std::make_unique<pixel_strip_rmt::RmtOutput>(config)});
}

#ifdef USE_POWER_SUPPLY
void PixelStrip::set_power_supply(size_t strip, power_supply::PowerSupply *supply) {
  supplies_.add(strip, [supply](bool on) { on ? supply->request_high_power() : supply->unrequest_high_power(); });
}
#endif

void PixelStrip::setup() {
  start_outputs();
  flash_.emplace(App.get_name().c_str());
  shared_controller_.emplace(config_, outputs_, random_uint32(), wakeup_, *flash_, open_heap(config_.ram));
  shared_controller_->change([](Controller &controller, Micros now) { controller.start(now); });
  for (size_t strip = 0; strip < channels_.size(); strip++) {
    StripLog(*shared_controller_, config_, strip, *channels_[strip].output, channels_[strip].error).report_fault();
  }
  dispatcher_.emplace(*shared_controller_, answer_control_action);
  if (!render_task_.emplace(*shared_controller_).start()) {
    mark_failed(LOG_STR("no memory for the render task"));
    return;
  }
  offer_control_action([this](uint32_t call_id, std::string_view line) {
    dispatcher_->receive(call_id, line);
    after_change();
  });
  set_interval(TICK_MS, [this] {
    shared_controller_->change([](Controller &controller, Micros now) { controller.tick(now); });
    save(false);
  });
#ifdef USE_OTA_STATE_LISTENER
  ota::get_global_ota_callback()->add_global_state_listener(this);
#endif
  after_change();
}

void PixelStrip::start_outputs() {
  outputs_.resize(channels_.size());
  for (size_t turn = 0; turn < channels_.size(); turn++) {
    const size_t strip = start_order_.empty() ? turn : start_order_[turn];
    Channel &channel = channels_[strip];
    channel.error = channel.output->start(wakeup_.listener());
    if (channel.error == ESP_OK) {
      outputs_[strip] = channel.output.get();
    } else {
      status_set_warning(LOG_STR("a strip's output didn't start"));
    }
  }
}

void PixelStrip::loop() {
  for (LoopHook *hook : hooks_) hook->loop(*shared_controller_);
  after_change();
}

std::string PixelStrip::request(std::string_view line) {
  if (!shared_controller_) return "error code=not_found message=the%20strips%20have%20not%20started%20yet";
  pixels::Answer answer = shared_controller_->change(
      [&](Controller &controller, Micros now) { return controller.handle(line, now, false); });
  after_change();
  return std::move(answer.text);
}

void PixelStrip::after_change() {
  dispatcher_->answer_due();
  supplies_.update(*shared_controller_);
  for (LoopHook *hook : hooks_) hook->after_change(*shared_controller_);
}

void PixelStrip::save(bool shutting_down) {
  if (!shared_controller_->use(
          [&](Controller &controller, Micros now) { return controller.save(now, shutting_down); })) {
    ESP_LOGW(TAG, "Can't save to %s: %s", flash_->place().c_str(), flash_->last_failure());
  }
}

#ifdef USE_OTA_STATE_LISTENER
void PixelStrip::on_ota_global_state(ota::OTAState state, float, uint8_t, ota::OTAComponent *) {
  // An OTA upload blocks the loop, and with it every save, until it ends.
  if (state == ota::OTA_STARTED) save(true);
}
#endif

void PixelStrip::on_shutdown() {
  if (!render_task_) return;
  render_task_->stop();
  save(true);
}

bool PixelStrip::teardown() {
  // A restart in the middle of a frame would leave half of it showing.
  return std::ranges::all_of(channels_, [](const Channel &channel) { return channel.output->pending() == 0; });
}

void PixelStrip::dump_config() {
  if (!shared_controller_) return;
  ESP_LOGCONFIG(TAG, "Pixel Strip %s on %s:\n  Saved in: %s", config_.version, config_.model, flash_->place().c_str());
  for (size_t strip = 0; strip < channels_.size(); strip++) {
    StripLog(*shared_controller_, config_, strip, *channels_[strip].output, channels_[strip].error).describe();
  }
}

}  // namespace esphome::pixel_strip
