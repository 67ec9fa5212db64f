#pragma once

#include <unistd.h>

#include <cstdlib>
#include <map>
#include <string>

#include "esphome/core/hal.h"
#include "esphome/core/log.h"

/// Stands in for an input pin. It is high while a file of its name exists, and for 100 ms after a file `NAME_tap` has
/// appeared: timed here, a tap stays short however late the test is.
inline bool read_pin(const std::string &name) {
  struct Pin {
    bool high = false;
    uint32_t tap_end_ms = 0, changed_ms = 0;
    bool logged = false;
  };
  static std::map<std::string, Pin> pins;
  const uint32_t now = esphome::millis();
  // The first level must outlast the debouncing too, however late the first reading is.
  Pin &pin = pins.try_emplace(name, Pin{false, 0, now, false}).first->second;
  const std::string path = std::string(std::getenv("PIXEL_STRIP_STATE")) + "/../" + name;
  if (unlink((path + "_tap").c_str()) == 0) pin.tap_end_ms = now + 100;
  const bool high = now < pin.tap_end_ms || access(path.c_str(), F_OK) == 0;
  if (high != pin.high) pin = {high, pin.tap_end_ms, now, false};
  // Only once the level has outlasted the debouncing.
  if (!pin.logged && now - pin.changed_ms > 60) {
    pin.logged = true;
    esphome::esp_log_printf_(ESPHOME_LOG_LEVEL_INFO, "test", __LINE__, "%s is %s", name.c_str(), high ? "high" : "low");
  }
  return high;
}
