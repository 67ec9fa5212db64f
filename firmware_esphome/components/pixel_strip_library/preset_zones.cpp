#include "preset_zones.h"

#include "../pixel_strip_model/lights.h"
#include "../pixel_strip_model/zones.h"
#include "../pixel_strip_storage/flash_room.h"

namespace pixels {
namespace {

struct ZoneToMake {
  std::string id;
  ZoneDefinition definition;
  bool exists;  ///< It only moves on top, where a new zone would otherwise hide it.
};

Range range_of(const ZoneDefinition &zone) { return {zone.from, zone.to + 1}; }

bool lie_alike(const ZoneDefinition &a, const ZoneDefinition &b) {
  return range_of(a) == range_of(b) && a.layout == b.layout;
}

bool is_from(const StripModel &strip, const Part &source) {
  return source.id == strip.config->id && source.definition.name == strip.config->name;
}

/// The id for another strip's zone. It is always the same, so that the zone is found again after it has been moved.
std::string borrowed_id(const StripModel &strip, const Part &part) {
  const std::string suffix = '_' + std::to_string(crc32(strip.config->id + (' ' + part.id)));
  return std::string(strip.config->id).substr(0, MAX_ID_BYTES - suffix.size()) + suffix;
}

/// A part's zone as it lies on this strip: "Desk left" on 60 pixels becomes "Shelf left", twice as long, on 120.
ZoneDefinition fitted(const StripModel &strip, const Part &source, const Part &part) {
  ZoneDefinition zone = part.definition;
  const int pixels = strip.settings().pixels;
  const auto place = [&](int pixel) { return std::min(pixels, (pixel * pixels + source.pixels / 2) / source.pixels); };
  zone.from = static_cast<uint16_t>(std::min(place(zone.from), pixels - 1));
  zone.to = static_cast<uint16_t>(std::max<int>(zone.from, place(zone.to + 1) - 1));
  if (is_from(strip, source)) return zone;
  if (const std::string prefix = source.definition.name + ' '; zone.name.starts_with(prefix)) {
    zone.name.erase(0, prefix.size());
  }
  zone.name = cut_to(strip.config->name + (' ' + zone.name), MAX_NAME_BYTES);
  zone.name.erase(zone.name.find_last_not_of(' ') + 1);
  return zone;
}

void plan_zones(Board &board, StripModel &strip, const Preset &preset, std::vector<ZoneToMake> &plan,
                Request &request) {
  std::optional<Part> source;
  const size_t first = plan.size();
  each_part(board, preset.body, request, [&](const Part &part, Request &) {
    if (!source) return void(source = part);
    if (const size_t index = find_zone_for(strip, *source, part); index != NO_LIGHT) {
      const Light &zone = strip.lights[index];
      const auto hides = [&](const ZoneToMake &other) {
        return overlap(range_of(other.definition), strip.range_of(zone));
      };
      if (std::ranges::any_of(std::span(plan).subspan(first), hides) &&
          !std::ranges::count(plan, zone.id, &ZoneToMake::id)) {
        plan.push_back({zone.id, zone.definition, true});
      }
      return;
    }
    const bool keeps_id = is_from(strip, *source) && !board.find_light(part.id);
    ZoneToMake zone{keeps_id ? part.id : borrowed_id(strip, part), fitted(strip, *source, part), false};
    const auto serves = [&](const ZoneToMake &other) {
      return other.id == zone.id || other.definition.name == zone.definition.name ||
             lie_alike(other.definition, zone.definition);
    };
    // One more than fits is enough for the refusal.
    if (plan.size() > MAX_ZONES || board.find_light(zone.id) || std::ranges::any_of(plan, serves)) return;
    plan.push_back(std::move(zone));
  });
}

}  // namespace

size_t find_zone_for(const StripModel &strip, const Part &source, const Part &part) {
  const std::string other_id = borrowed_id(strip, part);
  const ZoneDefinition wanted = fitted(strip, source, part);
  size_t best = NO_LIGHT;
  int best_rank = 0;
  for (size_t i = 1; i < strip.lights.size(); i++) {
    const Light &zone = strip.lights[i];
    const int rank = zone.id == part.id                    ? 4
                     : zone.id == other_id                 ? 3
                     : zone.definition.name == wanted.name ? 2
                                                           : lie_alike(zone.definition, wanted);
    if (rank <= best_rank) continue;
    best = i;
    best_rank = rank;
  }
  return best;
}

void make_missing_zones(Board &board, StripModel &strip, std::span<const Preset *const> presets, Request &request) {
  std::vector<ZoneToMake> plan;
  for (const Preset *preset : presets) plan_zones(board, strip, *preset, plan, request);
  if (plan.empty()) return;
  size_t count = 0, ram = 0, flash = 0;
  for (const ZoneToMake &zone : plan) {
    if (zone.exists) continue;
    count++;
    ram += zone_ram(zone.id, zone.definition.name);
    flash += zone_flash(strip, zone.id, zone.definition);
  }
  if (board.zone_count() + count > MAX_ZONES) {
    request.refuse("full", "", "the preset needs more zones than the board has places for", {{"max_zones", MAX_ZONES}});
  }
  require_ram(board, request, ram, "the preset's zones");
  require_flash(board, request, flash);
  if (request.refused()) return;
  board.store->exporter.before(Exporter::Change::SETUP);
  for (const ZoneToMake &zone : plan) {
    if (zone.exists) {
      remake_zone_on_top(board, *board.find_light(zone.id), zone.definition);
    } else {
      put_zone(board, strip, zone.id, zone.definition);
    }
  }
  refresh_strip(board, strip, transition(strip, std::nullopt, board.store->now));
}

}  // namespace pixels
