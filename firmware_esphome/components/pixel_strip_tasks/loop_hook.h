#pragma once

#include "shared_controller.h"

namespace esphome::pixel_strip {

/// A part that only some configurations have, which the component runs in ESPHome's loop once the strips have started.
class LoopHook {
 public:
  /// After each request, and in each pass of the loop. It must make no request itself.
  virtual void after_change(SharedController &) {}
  virtual void loop(SharedController &) {}

 protected:
  ~LoopHook() = default;
};

}  // namespace esphome::pixel_strip
