#pragma once

#include <atomic>

#include "shared_controller.h"

#ifdef USE_HOST
#include <thread>
#endif

namespace esphome::pixel_strip {

/// Makes and sends frames, and sleeps between them.
class RenderTask {
 public:
  explicit RenderTask(SharedController &shared_controller) : shared_controller_(shared_controller) {}

  /// Call it from the task that started the outputs. False if there is no memory for the task.
  bool start();
  /// No frame is sent once this has returned.
  void stop();

 private:
  void run();
  /// Gives each strip a turn, and returns when the first needs another.
  pixels::Micros render_strips(size_t count);

  SharedController &shared_controller_;
  std::atomic<bool> stopping_ = false;
#ifdef USE_HOST
  std::thread thread_;
#endif
};

}  // namespace esphome::pixel_strip
