#include "../pixel_strip_library/player.h"
#include "commands.h"

namespace pixels {

void set_command(Board &board, Request &request, Micros) {
  const std::optional<LightRef> target = read_light(board, request);
  if (!target) return;
  LightChange change = read_set(board, request, *target);
  if (!request.refused()) set_light(board, *target, std::move(change), request);
}

void notify_command(Board &board, Request &request, Micros now) {
  const std::optional<LightRef> target = read_light(board, request);
  if (!target) return;
  Strip &strip = *target->strip->engine;
  Notification notice;
  notice.range = strip.light(target->index).range;
  notice.color = widen(request.color("color").value_or(target->light().reported.look.color));
  notice.level = widen(static_cast<uint8_t>(request.number("brightness", 1, MAX_BRIGHTNESS).value_or(MAX_BRIGHTNESS)));
  notice.pattern = static_cast<NotificationPattern>(request.choice("pattern", PATTERN_NAMES).value_or(0));
  notice.priority = static_cast<uint8_t>(request.number("priority", 0, MAX_NOTIFY_PRIORITY).value_or(0));
  notice.flash = request.flag("flash").value_or(false);
  notice.time = {now, now + 1000 * request.number("duration_ms", 0, MAX_NOTIFY_MS).value_or(DEFAULT_NOTIFY_MS)};
  if (request.refused() || strip.notify(notice)) return;
  request.refuse(
      "full", "priority",
      "is too low: the strip already shows " + std::to_string(Notifications::MAX) + " notifications above it",
      {{"max", Notifications::MAX}});
}

}  // namespace pixels
