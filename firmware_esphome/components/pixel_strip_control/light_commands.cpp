#include "../pixel_strip_effects/catalogue.h"
#include "commands.h"
#include "lights.h"
#include "style_fields.h"

namespace pixels {
namespace {

constexpr int64_t HOUR_MS = 3'600'000;
constexpr int64_t DEFAULT_NOTICE_MS = 3000;

std::optional<uint32_t> read_transition(Request &request) { return request.number("transition_ms", 0, 24 * HOUR_MS); }

Rgb8 without_white(Rgbw8 c) { return {c.r, c.g, c.b}; }

/// The next listed effect in either direction, round and round.
const Effect *neighbour(const Effect *effect, int64_t step) {
  const std::span<const Effect> all = effects();
  const auto count = static_cast<int64_t>(all.size());
  int64_t index = effect ? effect - all.data() : step > 0 ? count - 1 : 0;
  do {
    index = (index + count + step) % count;
  } while (all[static_cast<size_t>(index)].traits & UNLISTED);
  return &all[static_cast<size_t>(index)];
}

void read_switch_and_brightness(Request &request, const LightState &reported, LightChange &change) {
  static constexpr std::string_view SWITCH[] = {"0", "1", "toggle"};
  if (const auto on = request.choice("on", SWITCH)) change.on = *on == 2 ? !reported.on : *on == 1;
  const std::optional<int64_t> brightness = request.number("brightness", 0, 255);
  if (brightness == 0) change.on = false;
  if (brightness > 0) change.brightness = static_cast<uint8_t>(*brightness);
  if (const auto step = request.number("brightness_step", -255, 255)) {
    const int64_t stepped = change.brightness.value_or(reported.brightness) + *step;
    change.brightness = static_cast<uint8_t>(std::clamp<int64_t>(stepped, 1, 255));
  }
}

void read_look(Board &board, Request &request, LightRef target, LightChange &change) {
  LightState &wanted = change.wanted;
  if (const auto name = request.text("preset")) {
    if (const Preset *preset = board.find_preset(*name)) {
      wanted.style = preset->style;
      wanted.preset = *name;
    } else {
      request.refuse("not_found", "preset", "is not one of this board's");
    }
  }
  change.zones_only = target.index == 0 && request.text("effect") == ZONES_ONLY;
  if (!change.zones_only) read_effect(request, wanted.style);
  read_tuning(board, request, wanted.style);
  const int64_t step = request.number("effect_step", -1, 1).value_or(0);
  if (step != 0) wanted.style.effect = neighbour(wanted.style.effect, step);
  if (const auto progress = request.number("progress", 0, FULL_PROGRESS)) {
    wanted.progress = static_cast<uint16_t>(*progress);
    wanted.style.effect = find_effect(PROGRESS_EFFECT);
  }
  if (const auto background = request.color("background")) wanted.background = without_white(*background);

  change.names_color = request.has("color") || request.has("kelvin");
  change.names_effect = request.has("effect") || request.has("preset") || request.has("progress") || step != 0;
  // Whoever asks for just a colour wants a light, not the last picture or progress bar.
  const bool is_display = wanted.style.effect != nullptr && wanted.style.effect->traits & UNLISTED;
  if (is_display && change.names_color && !change.names_effect) wanted.style.effect = nullptr;
}

}  // namespace

LightChange read_change(Request &request) {
  LightChange change;
  change.transition_ms = read_transition(request);
  return change;
}

void show_picture(Board &board, LightRef target, LightChange change, Micros now) {
  change.on = change.names_effect = true;
  change.wanted = target.light().state;
  change.wanted.style.effect = find_effect(PICTURE_EFFECT);
  change_light(board, target, change, now);
}

void set_command(Board &board, Request &request, Micros now) {
  const std::optional<LightRef> target = read_light(board, request);
  if (!target) return;
  LightChange change;
  change.wanted = target->light().state;
  change.transition_ms = read_transition(request);
  read_switch_and_brightness(request, target->light().reported, change);
  read_look(board, request, *target, change);
  if (request.refused()) return;
  // Pictures are saved with the set-up, and only while a light has one.
  const Effect *const effect = change.wanted.style.effect;
  board.setup_changed |= effect != target->light().state.style.effect && effect == find_effect(PICTURE_EFFECT);
  change_light(board, *target, change, now);
}

void notify_command(Board &board, Request &request, Micros now) {
  const std::optional<LightRef> target = read_light(board, request);
  if (!target) return;
  Strip &strip = *target->strip->engine;
  Notice notice;
  notice.range = strip.light(target->index).range;
  notice.color = widen(request.color("color").value_or(target->light().reported.style.color));
  notice.level = widen(static_cast<uint8_t>(request.number("brightness", 1, 255).value_or(255)));
  notice.pattern = static_cast<Pattern>(request.choice("pattern", PATTERN_NAMES).value_or(0));
  notice.priority = static_cast<uint8_t>(request.number("priority", 0, 100).value_or(0));
  notice.time = {now, now + 1000 * request.number("duration_ms", 0, HOUR_MS).value_or(DEFAULT_NOTICE_MS)};
  if (request.refused() || strip.notify(notice)) return;
  request.refuse("full", "priority",
                 "is too low: the strip already shows " + std::to_string(Notices::MAX) + " notifications above it");
}

}  // namespace pixels
