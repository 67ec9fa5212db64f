#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../pixel_strip_flash/flash_store.h"
#include "../pixel_strip_rmt/rmt_output.h"
#include "../pixel_strip_tasks/call_dispatcher.h"
#include "../pixel_strip_tasks/loop_hook.h"
#include "../pixel_strip_tasks/power_supplies.h"
#include "../pixel_strip_tasks/render_task.h"
#include "../pixel_strip_tasks/shared_controller.h"
#include "esphome/core/component.h"
#include "esphome/core/defines.h"

#ifdef USE_OTA_STATE_LISTENER
#include "esphome/components/ota/ota_backend.h"
#endif
#ifdef USE_POWER_SUPPLY
#include "esphome/components/power_supply/power_supply.h"
#endif

namespace esphome::pixel_strip {

/// The ESPHome component: it builds the parts, and runs those that live in the loop.
class PixelStrip final : public Component
#ifdef USE_OTA_STATE_LISTENER
    ,
                         public ota::OTAGlobalStateListener
#endif
{
 public:
  explicit PixelStrip(const pixels::BoardConfig *config) : config_(*config) {}

  /// Once for each strip, in the strips' order.
  void add_output(uint8_t pin, uint32_t resolution_hz, uint32_t mem_block_symbols, bool with_dma);
  /// The strips in the order in which they take their channels, which decides what memory each can borrow.
  void set_start_order(std::vector<uint8_t> strips) { start_order_ = std::move(strips); }
#ifdef USE_POWER_SUPPLY
  void set_power_supply(size_t strip, power_supply::PowerSupply *supply);
#endif
  void add_hook(LoopHook *hook) { hooks_.push_back(hook); }

  /// nullptr until the strips have started.
  SharedController *shared_controller() { return shared_controller_ ? &*shared_controller_ : nullptr; }
  /// Answers a request of the device protocol. Call it from ESPHome's loop.
  std::string request(std::string_view line);

  /// After the power supplies, and before any other user of the RMT can fix its interrupt's priority.
  float get_setup_priority() const override { return (setup_priority::IO + setup_priority::HARDWARE) / 2; }
  void setup() override;
  void loop() override;
  void dump_config() override;
  void on_shutdown() override;
  bool teardown() override;
#ifdef USE_OTA_STATE_LISTENER
  void on_ota_global_state(ota::OTAState state, float progress, uint8_t error, ota::OTAComponent *component) override;
#endif

 private:
  struct Channel {
    std::unique_ptr<pixel_strip_rmt::RmtOutput> output;
    esp_err_t error = ESP_OK;
  };

  void start_outputs();
  void after_change();
  void save(bool shutting_down);

  const pixels::BoardConfig &config_;
  std::vector<Channel> channels_;
  std::vector<uint8_t> start_order_;
  std::vector<pixels::Output *> outputs_;  ///< nullptr where one didn't start.
  std::vector<LoopHook *> hooks_;
  PowerSupplies supplies_;
  Wakeup wakeup_;
  // These exist from setup() on.
  std::optional<FlashStore> flash_;
  std::optional<SharedController> shared_controller_;
  std::optional<CallDispatcher> dispatcher_;
  std::optional<RenderTask> render_task_;
};

}  // namespace esphome::pixel_strip
