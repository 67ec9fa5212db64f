#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

// How the device protocol is carried: as the API action `pixel_strip`. Without `api:` these do nothing.

namespace esphome::pixel_strip {

/// Call it from setup(), by when generated code has stopped replacing the API's list of actions. `receive` gets an id
/// of 0 for a call that wants no reply.
void offer_control_action(std::function<void(uint32_t call_id, std::string_view request)> receive);
/// Ends a call.
void answer_control_action(uint32_t call_id, const std::string &reply);

}  // namespace esphome::pixel_strip
