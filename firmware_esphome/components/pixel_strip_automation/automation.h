#pragma once

#include <functional>

#include "../pixel_strip_esphome/pixel_strip.h"
#include "esphome/core/automation.h"
#include "esphome/core/color.h"
#include "request_builder.h"

// ESPHome's actions, conditions and triggers for strips, zones and joined lights.

namespace esphome::pixel_strip {

/// Sends an action's request to the controller, and logs the reason if it is refused.
void send_request(PixelStrip &parent, const char *action, RequestBuilder &builder);
/// False, with a line in the log, if the board has no such light.
bool named_light_is_on(PixelStrip &parent, const std::string &name);

/// Every action: code generation gives it a command, and a function for each field.
template <typename... Ts>
class CommandAction final : public Action<Ts...> {
 public:
  CommandAction(PixelStrip *parent, const char *action, const char *command)
      : parent_(*parent), action_(action), command_(command) {}

  /// `put` is one of RequestBuilder's setters, and `get` gives the value from the trigger's arguments.
  template <typename Value, typename Get>
  void add(const char *field, void (RequestBuilder::*put)(const char *, Value), Get get) {
    fields_.push_back(
        [field, put, get](RequestBuilder &builder, const Ts &...x) { (builder.*put)(field, convert(get(x...))); });
  }

 protected:
  void play(const Ts &...x) override {
    RequestBuilder builder(command_);
    for (const auto &field : fields_) field(builder, x...);
    send_request(parent_, action_, builder);
  }

 private:
  static pixels::Rgbw8 convert(Color color) { return {color.r, color.g, color.b, color.w}; }
  static std::optional<pixels::Rgbw8> convert(optional<Color> color) {
    return color ? std::optional(convert(*color)) : std::nullopt;
  }
  static std::vector<pixels::Rgbw8> convert(std::vector<Color> colors) {
    std::vector<pixels::Rgbw8> converted;
    for (const Color color : colors) converted.push_back(convert(color));
    return converted;
  }
  static auto convert(auto value) { return value; }

  PixelStrip &parent_;
  const char *action_;
  const char *command_;
  std::vector<std::function<void(RequestBuilder &, const Ts &...)>> fields_;
};

template <typename... Ts>
class SwitchedCondition final : public Condition<Ts...> {
 public:
  SwitchedCondition(PixelStrip *parent, bool on, std::function<std::string(const Ts &...)> light)
      : parent_(*parent), on_(on), light_(std::move(light)) {}

  bool check(const Ts &...x) override { return named_light_is_on(parent_, light_(x...)) == on_; }

 private:
  PixelStrip &parent_;
  bool on_;
  std::function<std::string(const Ts &...)> light_;
};

/// Fires when a light goes on, or off, whatever switched it.
class SwitchedTrigger final : public Trigger<> {
 public:
  SwitchedTrigger(const char *light_id, bool turns_on) : id(light_id), on(turns_on) {}

  const char *const id;
  const bool on;
  bool was_on = false;
};

/// Notes each change as it happens, and fires its triggers in the loop, outside any lock or request. So a trigger's
/// actions may switch lights, and two triggers that set each other off take one turn in each pass.
class Triggers final : public LoopHook {
 public:
  void add(SwitchedTrigger *trigger) { triggers_.push_back(trigger); }

  void after_change(SharedController &shared_controller) override;
  void loop(SharedController &shared_controller) override;

 private:
  std::vector<SwitchedTrigger *> triggers_, due_;
  std::optional<uint32_t> revision_;
};

}  // namespace esphome::pixel_strip
