#pragma once

#include <functional>
#include <vector>

#include "shared_controller.h"

namespace esphome::pixel_strip {

/// Switches each strip's power supply as the engine wants it. Only ESPHome's loop uses it.
class PowerSupplies {
 public:
  /// Returns once the supply is up, which takes a while, so it is never called under the lock.
  using Switch = std::function<void(bool on)>;

  void add(size_t strip, Switch set) { supplies_.push_back({strip, std::move(set)}); }
  void update(SharedController &shared_controller);

 private:
  struct Supply {
    size_t strip;
    Switch set;
    bool on = false;
  };

  std::vector<Supply> supplies_;
};

}  // namespace esphome::pixel_strip
