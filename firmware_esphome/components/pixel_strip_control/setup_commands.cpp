#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/ram_cost.h"
#include "../pixel_strip_model/setting_fields.h"
#include "../pixel_strip_model/zones.h"
#include "../pixel_strip_storage/flash_room.h"
#include "commands.h"

namespace pixels {
namespace {

constexpr int64_t DEFAULT_CHECK_MS = 120'000;
constexpr int64_t LONGEST_CHECK_MS = 600'000;

void read_resets(Request &request, const Settings &yaml, Settings &settings) {
  const ItemList list = request.list("reset");
  if (short_text(list.escaped()) == "all") {
    settings = yaml;
    return;
  }
  const std::span<const SettingField> fields = setting_fields();
  for (const std::string &key : list) {
    const auto field = std::find_if(fields.begin(), fields.end(), [&](const SettingField &f) { return f.key == key; });
    if (field == fields.end()) {
      request.refuse("invalid", "reset", "must be a list of settings, or all");
      return;
    }
    field->copy(yaml, settings);
  }
}

/// Refuses to use the first `reach` pixels if the board had too little RAM at its start for buffers of that length.
void require_fitted(const StripModel &strip, int reach, Request &request, std::string_view field) {
  const int fitted = strip.engine->hardware().fitted_pixels;
  if (reach <= fitted) return;
  request.refuse("no_memory", field,
                 "is too high: the board had free memory for only " + std::to_string(fitted) +
                     " pixels on this strip when it started");
}

void refresh(Board &board, StripModel &strip, Micros now) {
  refresh_strip(board, strip, transition(strip, std::nullopt, now));
}

}  // namespace

void configure_command(Board &board, Request &request, Micros now) {
  StripModel *const strip = read_strip(board, request);
  if (strip == nullptr) return;
  Settings settings = strip->settings();
  read_resets(request, strip->config->settings, settings);
  for (const SettingField &field : setting_fields()) {
    if (request.has(field.key)) field.read(board, request, field.key, settings);
  }
  if (!request.refused()) check_settings(board, *strip, settings, request);
  if (const int reach = settings.skip + settings.pixels; reach > strip->settings().skip + strip->settings().pixels) {
    require_fitted(*strip, reach, request, settings.pixels > strip->settings().pixels ? "pixels" : "skip");
  }
  require_flash(board, request, settings_flash(*strip, settings), settings_flash(*strip, strip->settings()));
  if (request.refused()) return;
  apply_settings(board, *strip, settings, now);
  refresh(board, *strip, now);
}

void save_zone_command(Board &board, Request &request, Micros now) {
  request.require({"zone"});
  const std::string id = request.slug("zone").value_or("");
  const std::optional<LightRef> found = board.find_light(id);
  StripModel *const strip = found && !request.has("strip") ? found->strip : read_strip(board, request);
  if (found && (found->index == 0 || found->strip != strip)) {
    request.refuse("taken", "zone", "is the id of a strip, or of another strip's zone");
  }
  if (find_joined(board, id) != nullptr) request.refuse("taken", "zone", "is the id of a joined light");
  if (!found) request.require({"name", "from", "to"});
  if (!found && board.zone_count() == MAX_ZONES) {
    request.refuse("full", "zone", "is one too many: a board holds " + std::to_string(MAX_ZONES));
  }
  if (request.refused()) return;
  ZoneDefinition definition = found ? found->light().definition : ZoneDefinition{};
  // A zone may keep an end that a shorter strip has cut off.
  read_zone_definition(request, std::max(definition.to + 1, int{strip->settings().pixels}), definition);
  if (!found) {
    require_ram(board, request, zone_ram(id, definition.name), "another zone");
  } else if (text_ram(definition.name) > text_ram(found->light().definition.name)) {
    require_ram(board, request, text_ram(definition.name), "a longer name");
  }
  require_flash(board, request, zone_flash(*strip, id, definition),
                found ? zone_flash(*strip, id, found->light().definition) : 0);
  if (request.refused()) return;
  put_zone(board, *strip, id, definition);
  refresh(board, *strip, now);
}

void remove_zone_command(Board &board, Request &request, Micros now) {
  const std::optional<LightRef> zone = read_light(board, request, "zone");
  if (zone && zone->index == 0) request.refuse("not_found", "zone", "is a strip, not a zone");
  if (request.refused()) return;
  remove_zone(board, *zone);
  refresh(board, *zone->strip, now);
}

void reset_zones_command(Board &board, Request &request, Micros now) {
  StripModel *const strip = read_strip(board, request);
  if (strip == nullptr) return;
  if (const size_t bytes = reset_zones_ram(board, *strip)) require_ram(board, request, bytes, "the YAML's zones");
  if (request.refused()) return;
  reset_zones(board, *strip);
  refresh(board, *strip, now);
}

void check_command(Board &board, Request &request, Micros now) {
  static constexpr std::string_view KINDS[] = {"none", "channel", "marker", "range", "header", "trailer"};
  StripModel *const strip = read_strip(board, request);
  request.require({"show"});
  if (request.refused()) return;
  const Settings &settings = strip->settings();
  const auto index = [&](std::string_view key, int min, int end) {
    request.require({key});
    return static_cast<int>(request.number(key, min, end - 1).value_or(min));
  };
  TestPattern check;
  check.kind = static_cast<TestPatternKind>(request.choice("show", KINDS).value_or(0));
  check.time = {now, now + 1000 * request.number("duration_ms", 1, LONGEST_CHECK_MS).value_or(DEFAULT_CHECK_MS)};
  if (check.kind == TestPatternKind::CHANNEL) check.range.first = index("index", 0, 4);
  if (check.kind == TestPatternKind::MARKER) {
    check.range.first = index("index", 0, strip->config->max_pixels - settings.skip);
    require_fitted(*strip, settings.skip + check.range.first + 1, request, "index");
  }
  if (check.kind == TestPatternKind::RANGE) {
    check.range.first = index("from", 0, settings.pixels);
    check.range.end = index("to", check.range.first, settings.pixels) + 1;
  }
  if (check.needs_gain_word() && settings.chip->gain_ua.empty()) {
    request.refuse("invalid", "show", "is only for a chip with a gain word");
  }
  if (!request.refused()) strip->engine->show_test_pattern(check);
}

}  // namespace pixels
