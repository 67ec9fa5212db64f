#include "../pixel_strip_library/joined_playing.h"
#include "../pixel_strip_library/player.h"
#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/texts.h"
#include "../pixel_strip_model/trials.h"
#include "../pixel_strip_model/walks.h"
#include "commands.h"

namespace pixels {
namespace {

/// Without a slice, a sweep crosses the light's range, however its pixels lie there.
bool notify(const Board &board, LightRef target, Notification notice, std::optional<Slice> slice) {
  notice.range = target.layer().range;
  if (slice) {
    notice.is_part = true;
    notice.slice = *slice;
    notice.layout = target.layer().layout;
  }
  Notifications &shown = target.strip->engine->notifications();
  if (shown.needs_room_for(notice) && board.has_ram_for(block_ram(Notifications::MAX_WITH_PARTS * sizeof(notice)))) {
    shown.make_room();
  }
  return target.strip->engine->notify(notice);
}

/// The lights that a request is for, each with the place that the request gives it.
std::vector<TextPlace> places_of(const Addressed &target, const LightChange &change) {
  if (target.joined == nullptr) return {{target.lead, change.is_joined() ? *change.member : Membership{}}};
  std::vector<TextPlace> places;
  places.reserve(target.parts.size());
  for (const JoinedPart &part : target.parts) places.push_back({part, {key_of(*target.joined), part.slice}});
  return places;
}

void show_timed_texts(Board &board, std::span<const TextPlace> places, const LightChange &change, Micros now) {
  for (const TextPlace &place : places) {
    show_timed_text(board, place, change, now);
    refresh_texts(board, *place.light.strip, {now, now});
  }
}

void set_addressed(Board &board, const Addressed &target, LightChange change, Request &request) {
  if (target.joined == nullptr) return set_light(board, target.lead, std::move(change), request);
  if (request.text("on") == "toggle" && request.number("brightness", 0, MAX_BRIGHTNESS) != 0) {
    change.on = !is_lit(board, *target.joined);
  }
  if (change.cover == Cover::ZONES) request.refuse("not_found", "effect", "is only for a strip");
  set_joined(board, *target.joined, target.parts, target.lead, std::move(change), request);
}

}  // namespace

void set_command(Board &board, Request &request, Micros now) {
  const std::optional<Addressed> target = read_addressed(board, request);
  if (!target) return;
  LightChange change = read_set(board, request, target->lead, now);
  if (change.walk) require_ram(board, request, std::max<size_t>(1, target->parts.size()) * WALK_RAM, "the walk");
  if (change.text && !request.refused()) {
    const std::vector<TextPlace> places = places_of(*target, change);
    require_room_for_text(board, places, *change.text, request);
    if (change.text->duration_ms != 0 && !request.refused()) return show_timed_texts(board, places, change, now);
  }
  if (request.refused()) return;
  if (!change.wanted.is_draft() && !target->lead.light().state.look.is_draft())
    return set_addressed(board, *target, std::move(change), request);
  // A joined light's parts first take the lead's look, also if the request then replaces it.
  std::vector<LightRef> lights(target->parts.begin(), target->parts.end());
  if (lights.empty()) lights.push_back(target->lead);
  run_as_trial(board, lights, change.wanted.is_draft() && change.names_effect(), request, now,
               [&] { set_addressed(board, *target, std::move(change), request); });
}

void notify_command(Board &board, Request &request, Micros now) {
  const std::optional<Addressed> target = read_addressed(board, request);
  if (!target) return;
  const SharedClock &clock = board.engine.clock();
  Notification notice;
  notice.color = widen(request.color("color").value_or(target->lead.light().reported.look.color));
  notice.level = widen(static_cast<uint8_t>(request.number("brightness", 1, MAX_BRIGHTNESS).value_or(MAX_BRIGHTNESS)));
  notice.pattern = static_cast<NotificationPattern>(request.choice("pattern", PATTERN_NAMES).value_or(0));
  notice.priority = static_cast<uint8_t>(request.number("priority", 0, MAX_NOTIFY_PRIORITY).value_or(0));
  notice.flash = request.flag("flash").value_or(false);
  notice.time = {now, now + 1000 * request.number("duration_ms", 0, MAX_NOTIFY_MS).value_or(DEFAULT_NOTIFY_MS)};
  const std::optional<Micros> at = read_shared_time(request, "at_us");
  notice.pattern_start = at ? Moment::of_shared(clock, *at, now).time : clock.effect_time(now);
  notice.in_step = at || target->joined != nullptr;
  const std::optional<Slice> slice = read_slice(request);
  if (request.refused()) return;
  // A joined light shows it on the parts that have room.
  bool shown = target->joined == nullptr && notify(board, target->lead, notice, slice);
  for (const JoinedPart &part : target->parts) shown |= notify(board, part, notice, part.slice);
  if (shown) return;
  request.refuse(
      "full", "priority",
      "is too low: the strip already shows " + std::to_string(Notifications::MAX) + " notifications above it",
      {{"max", Notifications::MAX}});
}

}  // namespace pixels
