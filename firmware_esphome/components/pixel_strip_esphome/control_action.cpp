// The one file that uses the internals of ESPHome's API. Tested with ESPHome 2026.10.

#include "control_action.h"

#include "esphome/core/defines.h"

#ifdef USE_API

#include "esphome/components/api/api_server.h"
#include "esphome/components/api/user_services.h"
#include "esphome/core/helpers.h"

namespace esphome::pixel_strip {

namespace {

constexpr const char *NAME = "pixel_strip";
#ifdef USE_API_USER_DEFINED_ACTION_METADATA
constexpr const char *STRINGS[] = {NAME, "The control channel of the Pixel Strip integration.", "request",
                                   "One line of the device protocol.", "set light=desk on=1"};
#else
constexpr const char *STRINGS[] = {NAME, "request"};
#endif
static_assert(std::size(STRINGS) == api::USER_ACTION_HEADER_STRINGS + api::USER_ACTION_ARG_STRINGS);

class ControlAction final : public api::UserServiceBase<StringRef> {
 public:
  explicit ControlAction(std::function<void(uint32_t, std::string_view)> receive)
      : UserServiceBase(STRINGS, fnv1_hash(NAME), api::enums::SUPPORTS_RESPONSE_STATUS), receive_(std::move(receive)) {}

 protected:
  void execute(uint32_t call_id, bool, StringRef request) override {
    receive_(call_id, {request.c_str(), request.size()});
  }

 private:
  std::function<void(uint32_t, std::string_view)> receive_;
};

}  // namespace

void offer_control_action(std::function<void(uint32_t, std::string_view)> receive) {
  api::global_api_server->register_user_service(new ControlAction(std::move(receive)));
}

void answer_control_action(uint32_t call_id, const std::string &reply) {
  // The reply travels as the error message of a success, since the field for data needs ESPHome's JSON library.
  api::global_api_server->send_action_response(call_id, true, StringRef(reply));
  api::global_api_server->unregister_active_action_call(call_id);
}

}  // namespace esphome::pixel_strip

#else

namespace esphome::pixel_strip {

void offer_control_action(std::function<void(uint32_t, std::string_view)>) {}
void answer_control_action(uint32_t, const std::string &) {}

}  // namespace esphome::pixel_strip

#endif
