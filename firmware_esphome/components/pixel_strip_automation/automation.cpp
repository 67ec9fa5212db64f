#include "automation.h"

#include "../pixel_strip_model/request.h"
#include "esphome/core/log.h"
#include "loose_names.h"

namespace esphome::pixel_strip {

using pixels::Controller;
using pixels::Micros;

namespace {
[[maybe_unused]] const char *const TAG = "pixel_strip";
/// Caps the queue, which triggers that fire each other could otherwise grow without end.
constexpr size_t MOST_DUE = 256;
}  // namespace

void send_request(PixelStrip &parent, [[maybe_unused]] const char *action, RequestBuilder &builder) {
  std::string problem = "the strips have not started yet";
  if (SharedController *shared_controller = parent.shared_controller()) {
    const std::optional<std::string> request =
        shared_controller->use([&](Controller &controller, Micros) { return builder.request(controller.board()); });
    problem = builder.problem();
    if (request) {
      const std::string reply = parent.request(*request);
      problem = pixels::Request(reply).text("message").value_or("");
    }
  }
  if (!problem.empty()) {
    ESP_LOGW(TAG, "%s did nothing: %s", action, problem.c_str());
  }
}

bool named_light_is_on(PixelStrip &parent, const std::string &name) {
  if (parent.shared_controller() == nullptr) return false;
  const std::optional<bool> on = parent.shared_controller()->use([&](Controller &controller, Micros) {
    const pixels::Board &board = controller.board();
    const std::optional<bool> exact = light_is_on(board, name);
    return exact ? exact : light_is_on(board, light_named(board, name).value_or(""));
  });
  if (!on) {
    ESP_LOGW(TAG, "This board has no light '%.64s', so it counts as off", name.c_str());
  }
  return on.value_or(false);
}

void Triggers::after_change(SharedController &shared_controller) {
  shared_controller.use([this](Controller &controller, Micros) {
    if (std::exchange(revision_, controller.revision()) == controller.revision()) return;
    for (SwitchedTrigger *trigger : triggers_) {
      const bool on = light_is_on(controller.board(), trigger->id).value_or(false);
      const bool changed = std::exchange(trigger->was_on, on) != on;
      if (changed && on == trigger->on && due_.size() < MOST_DUE) due_.push_back(trigger);
    }
  });
}

void Triggers::loop(SharedController &shared_controller) {
  after_change(shared_controller);
  for (SwitchedTrigger *trigger : std::exchange(due_, {})) trigger->trigger();
}

}  // namespace esphome::pixel_strip
