#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "shared_controller.h"

namespace esphome::pixel_strip {

/// Passes clients' API calls to the controller, and parks the long polls that wait for a change. Only ESPHome's loop
/// uses it.
class CallDispatcher {
 public:
  /// More than the API allows connections, since a client that has gone leaves its call behind for a few seconds.
  static constexpr size_t MAX_PARKED = 12;
  /// A longer request is answered at once, so that parked calls can't fill a board's memory.
  static constexpr size_t MAX_PARKED_BYTES = 256;
  /// The id of a call that wants no reply.
  static constexpr uint32_t NO_REPLY = 0;

  /// Called once for each call, and never under the lock.
  using Reply = std::function<void(uint32_t id, const std::string &text)>;

  CallDispatcher(SharedController &shared_controller, Reply reply)
      : shared_controller_(shared_controller), reply_(std::move(reply)) {}

  void receive(uint32_t id, std::string_view request);
  /// Answers the parked calls for which the revision has changed, or whose time is up.
  void answer_due();

 private:
  struct Parked {
    uint32_t id;
    std::string request;
    uint32_t revision;
    pixels::Micros deadline;
  };

  void answer_parked(size_t index);

  SharedController &shared_controller_;
  Reply reply_;
  std::vector<Parked> parked_;  ///< Oldest first.
};

}  // namespace esphome::pixel_strip
