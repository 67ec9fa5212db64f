#include "request_builder.h"

#include <algorithm>
#include <cmath>

#include "../pixel_strip_model/joined_lights.h"
#include "../pixel_strip_model/own_effects.h"
#include "../pixel_strip_model/writer.h"
#include "loose_names.h"

namespace esphome::pixel_strip {

namespace {

constexpr int LARGEST_TEXT_ROWS = 16;

constexpr struct Range {
  std::string_view field;
  float least, most;
  float whole = most;  ///< What a share of 1 stands for.
} RANGES[] = {
    {"brightness", 0, pixels::MAX_BRIGHTNESS},
    {"brightness_step", -pixels::MAX_BRIGHTNESS, pixels::MAX_BRIGHTNESS},
    {"speed", 0, pixels::MAX_SPEED},
    {"intensity", 0, pixels::MAX_INTENSITY},
    {"progress", 0, pixels::FULL_PROGRESS},
    {"priority", 0, pixels::MAX_NOTIFY_PRIORITY},
    {"kelvin", 1, pixels::MAX_REQUESTED_KELVIN},
    {"transition_ms", 0, pixels::MAX_TRANSITION_MS},
    {"duration_ms", 0, pixels::MAX_NOTIFY_MS},
    {"dim_rate", pixels::MIN_DIM_RATE, pixels::MAX_DIM_RATE, 100},
    {"walk_step_ms", 0, pixels::MAX_WALK_STEP_MS},
    {"walk_hold_ms", 0, pixels::MAX_WALK_HOLD_MS},
    {"walk_brightness", 1, pixels::MAX_BRIGHTNESS},
    {"text_ms", 0, pixels::MAX_TEXT_MS},
    {"text_speed", 0, pixels::MAX_SPEED},
    {"text_size", 0, LARGEST_TEXT_ROWS},
    {"text_brightness", 1, pixels::MAX_BRIGHTNESS},
};

constexpr struct Kind {
  std::string_view field;
  decltype(&light_named) find;
  std::string_view protocol_field = field;
} KINDS[] = {
    {"light", light_named},
    {"effect", effect_named},
    {"palette", palette_named},
    {"preset", preset_named},
    {"playlist", playlist_named},
    {"pattern", pattern_named},
    {"own effect", own_effect_named, "effect"},
};

const Range &range_of(std::string_view field) { return *std::ranges::find(RANGES, field, &Range::field); }

pixels::Rgb8 with_white_mixed_in(pixels::Rgbw8 color) {
  const auto mixed = [&](uint8_t channel) { return static_cast<uint8_t>(std::min(channel + color.w, 255)); };
  return {mixed(color.r), mixed(color.g), mixed(color.b)};
}

/// That of a joined light is its parts'.
const pixels::Effect *effect_of_light(const pixels::Board &board, std::string_view id) {
  const pixels::JoinedConfig *const joined = pixels::find_joined(board, id);
  for (const pixels::StripModel &strip : board.strips) {
    for (const pixels::Light &light : strip.lights) {
      if (joined ? pixels::is_in_picture(*joined, light) : light.id == id) return light.state.look.effect;
    }
  }
  return nullptr;
}

/// The effect that a `set` will leave its light with. nullptr for a playlist, whose steps have their own sliders.
const pixels::Effect *effect_after(const pixels::Board &board, pixels::Request request) {
  if (request.has("playlist")) return nullptr;
  if (const auto key = request.text("effect")) return pixels::find_effect(board, *key);
  if (const auto name = request.text("preset")) return board.find_preset(*name)->look.effect;
  return effect_of_light(board, request.text("light").value_or(""));
}

}  // namespace

bool RequestBuilder::is_number(const char *field, float value) {
  // A sensor that has no reading gives NaN.
  if (std::isnan(value)) problem_ = std::string(field) + " is not a number";
  return !std::isnan(value);
}

void RequestBuilder::whole(const char *field, float value) {
  const Range &range = range_of(field);
  if (is_number(field, value)) text(field, std::to_string(std::lround(std::clamp(value, range.least, range.most))));
}

void RequestBuilder::share(const char *field, float value) {
  const float scaled = value * range_of(field).whole;
  // A small share must not round to nothing, which for a brightness means off.
  whole(field, scaled != 0 && std::fabs(scaled) < 1 ? std::copysign(1.0f, scaled) : scaled);
}

void RequestBuilder::temperature(const char *field, float value) {
  whole(field, value > 0 && value < 1000 ? 1e6f / value : value);
}

void RequestBuilder::channel(const char *field, float value) {
  if (!is_number(field, value)) return;
  pixels::Rgbw8 &color = mixed_ ? *mixed_ : mixed_.emplace();
  uint8_t *const channels[] = {&color.r, &color.g, &color.b, &color.w};
  *channels[std::string_view("rgbw").find(field[0])] =
      static_cast<uint8_t>(std::lround(std::clamp(value, 0.0f, 1.0f) * 255));
}

void RequestBuilder::color(const char *field, pixels::Rgbw8 value) { text(field, pixels::to_hex(value)); }

void RequestBuilder::colors(const char *field, std::vector<pixels::Rgbw8> values) {
  colors_.emplace();
  for (const pixels::Rgbw8 value : values) another_color(field, value);
}

void RequestBuilder::another_color(const char *field, pixels::Rgbw8 value) {
  if (!colors_) colors_.emplace();
  if (std::ssize(*colors_) < pixels::MAX_LOOK_COLORS) {
    colors_->push_back(with_white_mixed_in(value));
  } else {
    problem_ = std::string(field) + " has more than " + std::to_string(pixels::MAX_LOOK_COLORS) + " colours";
  }
}

void RequestBuilder::backdrop(const char *field, std::optional<pixels::Rgbw8> value) {
  text(field, value ? pixels::to_hex(with_white_mixed_in(*value)) : "");
}

void RequestBuilder::slider(const char *label, double value) {
  if (is_number(label, static_cast<float>(value))) sliders_.emplace_back(label, value);
}

std::string RequestBuilder::sliders_for(const pixels::Effect *effect) {
  const pixels::Program *const program = effect && effect->traits & pixels::PROGRAMMED
                                             ? &static_cast<const pixels::ProgramEffect *>(effect)->program()
                                             : nullptr;
  std::array<std::string, pixels::MAX_SLIDERS> items;
  items.fill("-");
  for (const auto &[label, value] : sliders_) {
    if (const std::optional<size_t> index = program ? slider_named(*program, label) : std::nullopt) {
      const pixels::Slider range = program->slider(*index);
      items[*index] =
          std::to_string(std::lround(std::min<double>(std::max<double>(value * 1000, range.least), range.most)));
    } else {
      problem_ = "the effect has no slider '" + std::string(label) + "'";
    }
  }
  std::string list;
  for (const std::string &item : items) pixels::append_item(list, item);
  return list;
}

void RequestBuilder::settle_text_brightness() {
  const auto find = [&](std::string_view field) { return std::ranges::find(fields_, field, &Field::first); };
  const auto brightness = find("text_brightness"), duration = find("text_ms");
  if (brightness == fields_.end()) return;
  if (shown_text_->empty()) {
    fields_.erase(brightness);
  } else if (duration == fields_.end() || duration->second == "0") {
    brightness->first = "brightness";
  }
}

std::optional<std::string> RequestBuilder::request(const pixels::Board &board) {
  std::string text;
  pixels::Writer line(text, command_);
  line.add("rules", true);
  for (auto [field, name] : names_) {
    // Home Assistant lists presets and playlists among a light's effects, and there too the user's name wins.
    if (const auto own = field == "effect" ? preset_or_playlist_named(board, name) : std::nullopt) {
      line.add(board.find_playlist(*own) ? "playlist" : "preset", *own);
      continue;
    }
    const Kind &kind = *std::ranges::find(KINDS, field, &Kind::field);
    if (const std::optional<std::string> key = kind.find(board, name)) {
      line.add(kind.protocol_field, *key);
    } else {
      problem_ = "this board has no " + std::string(field) + " '" + name.substr(0, pixels::MAX_NAME_BYTES) + "'";
    }
  }
  if (problem_.empty() && !sliders_.empty())
    line.add("sliders", sliders_for(effect_after(board, pixels::Request(text))));
  if (!problem_.empty()) return std::nullopt;

  if (mixed_) line.add(shown_text_ ? "text_color" : "color", pixels::to_hex(*mixed_));
  if (shown_text_) {
    line.add("text", *shown_text_);
    settle_text_brightness();
  }
  if (colors_) {
    std::string list;
    for (const pixels::Rgb8 color : *colors_) pixels::append_item(list, pixels::to_hex(color));
    line.add("colors", list);
  }
  if (saved_name_) line.add("name", spelling_in_use(board, *saved_name_));
  for (const auto &[field, value] : fields_) line.add(field, value);
  return text;
}

std::optional<bool> light_is_on(const pixels::Board &board, std::string_view id) {
  for (const pixels::StripModel &strip : board.strips) {
    for (const pixels::Light &light : strip.lights) {
      if (light.id == id) return light.reported.on;
    }
  }
  if (const auto *joined = pixels::find_joined(board, id)) return pixels::is_lit(board, *joined);
  return std::nullopt;
}

}  // namespace esphome::pixel_strip
