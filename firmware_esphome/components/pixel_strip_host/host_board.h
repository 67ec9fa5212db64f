#pragma once

#include "esphome/core/component.h"

namespace esphome::pixel_strip_host {

/// Starts the model of the RMT and the tap. It reads the API's port and the MAC address from the environment, so that
/// one build can run as many boards at once.
class HostBoard final : public Component {
 public:
  void setup() override;
  void dump_config() override;
  float get_setup_priority() const override { return setup_priority::BUS; }
};

/// Ends the program over a variable whose value can't be used. Carrying on would only fail later, and less clearly.
[[noreturn]] void refuse_variable(const char *name, const char *cause);

}  // namespace esphome::pixel_strip_host
