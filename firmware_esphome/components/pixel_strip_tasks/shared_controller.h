#pragma once

#include <mutex>

#include "../pixel_strip_control/controller.h"
#include "clock.h"
#include "wakeup.h"

namespace esphome::pixel_strip {

/// All that ESPHome's loop and the render task share: the controller behind a lock, and a wake-up.
///
/// A job is called with the controller and the time, which is read under the lock so that it never runs backwards
/// between the two tasks. A job must not wait or touch a socket. The controller lets go of the lock to use the flash.
class SharedController final : private pixels::RenderLock {
 public:
  SharedController(const pixels::BoardConfig &config, std::span<pixels::Output *const> outputs, uint32_t seed,
                   Wakeup &wakeup, pixels::Flash &flash, const pixels::Heap *heap = nullptr)
      : controller_(config, outputs, seed, {flash, heap, this}), wakeup_(wakeup) {}

  /// For a job that gives the render task nothing new to do.
  template <typename Job>
  auto use(Job &&job) {
    const std::lock_guard lock(mutex_);
    return job(controller_, uptime_us());
  }

  /// For a job that may change what the strips show. The render task is woken once the lock is free.
  template <typename Job>
  auto change(Job &&job) {
    const SignalOnExit signal{wakeup_};
    return use(job);
  }

  Wakeup &wakeup() { return wakeup_; }

 private:
  void release() override { mutex_.unlock(); }
  pixels::Micros take() override {
    mutex_.lock();
    return uptime_us();
  }

  struct SignalOnExit {
    Wakeup &wakeup;
    ~SignalOnExit() { wakeup.signal(); }
  };

  std::mutex mutex_;  // On a board this is a FreeRTOS mutex, whose holder inherits a waiter's priority.
  pixels::Controller controller_;
  Wakeup &wakeup_;
};

}  // namespace esphome::pixel_strip
