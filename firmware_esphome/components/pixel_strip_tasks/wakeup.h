#pragma once

#include "../pixel_strip_engine/settings.h"
#include "../pixel_strip_rmt/rmt_output.h"

#ifdef USE_HOST
#include <condition_variable>
#include <mutex>
#else
#include <freertos/FreeRTOS.h>
#include <freertos/semphr.h>
#endif

namespace esphome::pixel_strip {

/// Lets one task sleep until a time or a signal. A signal that comes while it is awake ends its next sleep at once.
class Wakeup {
 public:
  void signal();
  /// Signals from the RMT's interrupt.
  pixel_strip_rmt::EndListener listener();
  /// `until` is an `uptime_us`, or NEVER. It may return early.
  void wait(pixels::Micros until);

 private:
#ifdef USE_HOST
  std::mutex mutex_;
  std::condition_variable changed_;
  bool signalled_ = false;
#else
  SemaphoreHandle_t semaphore_ = xSemaphoreCreateBinary();  // FreeRTOS keeps it in internal RAM.
#endif
};

}  // namespace esphome::pixel_strip
