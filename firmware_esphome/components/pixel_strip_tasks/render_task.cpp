#include "render_task.h"

#include <algorithm>

#include "cpu_budget.h"

#ifndef USE_HOST
#include <freertos/task.h>
#endif

namespace esphome::pixel_strip {

using pixels::Controller;
using pixels::Micros;

#ifdef USE_HOST

bool RenderTask::start() {
  thread_ = std::thread([this] { run(); });
  return true;
}

#else

bool RenderTask::start() {
  // Above ESPHome's loop (1), so that a busy loop costs no frame, and below the network's tasks (18 and up).
  constexpr UBaseType_t PRIORITY = 5;
  constexpr uint32_t STACK_BYTES = 6144;
  const auto body = [](void *self) {
    static_cast<RenderTask *>(self)->run();
    vTaskDelete(nullptr);
  };
  // On the interrupt's core, away from Wi-Fi. From the other core, a frame that is queued just as the interrupt finds
  // ESP-IDF's queue empty would not start until the next one.
  return xTaskCreatePinnedToCore(body, "pixel_strip", STACK_BYTES, this, PRIORITY, nullptr, xPortGetCoreID()) == pdPASS;
}

#endif

void RenderTask::stop() {
  shared_controller_.change([this](Controller &, Micros) { stopping_ = true; });
#ifdef USE_HOST
  if (thread_.joinable()) thread_.join();
#endif
}

void RenderTask::run() {
  const size_t count =
      shared_controller_.use([](Controller &controller, Micros) { return controller.engine().strip_count(); });
  CpuBudget budget;
  Micros woke = uptime_us();
  while (!stopping_) {
    const Micros next = render_strips(count);
    const Micros finished = uptime_us();
    budget.worked(finished - woke);
    const Micros rest_end = finished + budget.rest_due();
    shared_controller_.wakeup().wait(next);
    // Signals that come during the rest aren't lost: every strip has its turn straight after.
    while ((woke = uptime_us()) < rest_end) shared_controller_.wakeup().wait(rest_end);
    budget.rested(woke - finished);
  }
}

Micros RenderTask::render_strips(size_t count) {
  Micros next = pixels::NEVER;
  // The lock is taken for one strip at a time, so that a command can come between two.
  for (size_t strip = 0; strip < count; strip++) {
    shared_controller_.use([&](Controller &controller, Micros now) {
      next = std::min(next, stopping_ ? now : controller.engine().render(strip, now));
    });
  }
  return next;
}

}  // namespace esphome::pixel_strip
