#include "wakeup.h"

#include <algorithm>

#include "clock.h"

namespace esphome::pixel_strip {

namespace {

/// Capped at a minute, so that converting it to ticks can't overflow.
uint32_t time_left_us(pixels::Micros until) {
  constexpr pixels::Micros LONGEST_US = 60'000'000;
  const pixels::Micros now = uptime_us();
  return std::clamp(until, now, now + LONGEST_US) - now;
}

}  // namespace

#ifdef USE_HOST

void Wakeup::signal() {
  {
    const std::lock_guard lock(mutex_);
    signalled_ = true;
  }
  changed_.notify_one();
}

pixel_strip_rmt::EndListener Wakeup::listener() {
  return {[](void *self) {
            static_cast<Wakeup *>(self)->signal();
            return false;
          },
          this};
}

void Wakeup::wait(pixels::Micros until) {
  std::unique_lock lock(mutex_);
  if (const uint32_t left_us = time_left_us(until); left_us > 0) {
    const std::chrono::duration<double, std::micro> truly_left(left_us / crystal_rate());
    changed_.wait_for(lock, truly_left, [this] { return signalled_; });
  }
  signalled_ = false;
}

#else

namespace {

bool IRAM_ATTR signal_from_interrupt(void *semaphore) {
  BaseType_t woken = pdFALSE;
  xSemaphoreGiveFromISR(static_cast<SemaphoreHandle_t>(semaphore), &woken);
  return woken == pdTRUE;
}

}  // namespace

void Wakeup::signal() { xSemaphoreGive(semaphore_); }

pixel_strip_rmt::EndListener Wakeup::listener() { return {signal_from_interrupt, semaphore_}; }

void Wakeup::wait(pixels::Micros until) {
  // Rounded up: a wait of no ticks would spin until the time had come.
  constexpr uint32_t TICK_US = 1'000'000 / configTICK_RATE_HZ;
  xSemaphoreTake(semaphore_, (time_left_us(until) + TICK_US - 1) / TICK_US);
}

#endif

}  // namespace esphome::pixel_strip
