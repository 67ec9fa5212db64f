#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "../pixel_strip_model/board.h"

namespace esphome::pixel_strip {

/// Builds a request of the device protocol from the values of one run of an action, which are in ESPHome's units.
class RequestBuilder {
 public:
  explicit RequestBuilder(const char *command) : command_(command) {}

  /// A value that is already in the protocol's form.
  void text(const char *field, std::string value) { fields_.emplace_back(field, std::move(value)); }
  /// A light, effect, own effect, palette, preset, playlist or pattern, in any spelling.
  void name(const char *field, std::string value) { names_.emplace_back(field, std::move(value)); }
  /// The name for a preset. Another spelling of one that is in use counts as that one.
  void saved_name(const char *, std::string value) { saved_name_ = std::move(value); }
  /// Text for a matrix. The channels then mix its colour, and not the light's.
  void shown_text(const char *, std::string value) { shown_text_ = std::move(value); }
  void flag(const char *field, bool value) { text(field, value ? "1" : "0"); }
  /// A number that is rounded, and clamped to the field's range.
  void whole(const char *field, float value);
  /// The same for a fraction of that range.
  void share(const char *field, float value);
  /// In kelvin, or below 1,000 in mireds.
  void temperature(const char *field, float value);
  /// `red`, `green`, `blue` or `white`, as a fraction. The others are then 0.
  void channel(const char *field, float value);
  void color(const char *field, pixels::Rgbw8 value);
  /// A look's own colours, all at once or one by one. These and its backdrop have their white mixed in.
  void colors(const char *field, std::vector<pixels::Rgbw8> values);
  void another_color(const char *field, pixels::Rgbw8 value);
  /// nullopt for the effect's own.
  void backdrop(const char *field, std::optional<pixels::Rgbw8> value);
  /// One of an own effect's sliders, by its label in any spelling. The value is clamped to the slider's range.
  void slider(const char *label, double value);

  /// The request, or nullopt with the reason in `problem`.
  std::optional<std::string> request(const pixels::Board &board);
  const std::string &problem() const { return problem_; }

 private:
  using Field = std::pair<std::string_view, std::string>;

  bool is_number(const char *field, float value);
  /// The field `sliders`, which leaves the effect's others as they are.
  std::string sliders_for(const pixels::Effect *effect);
  /// Only a text that goes by itself has a brightness of its own. One that stays takes the light's.
  void settle_text_brightness();

  const char *command_;
  std::vector<Field> fields_, names_;
  std::vector<std::pair<std::string_view, double>> sliders_;
  std::optional<pixels::Rgbw8> mixed_;
  std::optional<std::vector<pixels::Rgb8>> colors_;
  std::optional<std::string> saved_name_, shown_text_;
  std::string problem_;
};

/// Whether the light is reported as on. nullopt if the board has no light of exactly that id.
std::optional<bool> light_is_on(const pixels::Board &board, std::string_view id);

}  // namespace esphome::pixel_strip
