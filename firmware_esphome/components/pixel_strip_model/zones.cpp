#include "zones.h"

#include "lights.h"
#include "ram_cost.h"
#include "texts.h"

namespace pixels {

// What validation counts for a zone on a board.
static_assert(sizeof(void *) > 4 || ITEM_RAM<Light> + ITEM_RAM<LightLayer> <= 500);

size_t zone_ram(std::string_view id, std::string_view name) {
  return ITEM_RAM<Light> + ITEM_RAM<LightLayer> + text_ram(id) + text_ram(name);
}

void put_zone(Board &board, StripModel &strip, const std::string &id, const ZoneDefinition &definition) {
  const std::optional<LightRef> found = board.find_light(id);
  if (found && found->light().definition == definition) return;
  if (!found) {
    Light &added = strip.lights.emplace_back();
    assign_exactly(added.id, id);
    added.state = fresh_state(strip);
    strip.engine->add_zone();
    if (const ZoneConfig *yaml = find_yaml_zone(strip, id)) strip.zones_without_room[strip.yaml_index(*yaml)] = false;
  }
  Light &zone = found ? found->light() : strip.lights.back();
  // The engine turns the zone's part of the painting round with it.
  if (found && zone.definition.layout != definition.layout && strip.engine->light(found->index).shows_painting()) {
    board.painting_changed = strip.repainted = true;
  }
  zone.definition = definition;
  assign_exactly(zone.definition.name, definition.name);
  zone.zone_rev = board.next_rev();
  board.setup_changed = true;
  place_zones(strip);
}

void remove_zone(Board &board, LightRef zone) {
  forget_texts(board, zone.light());
  board.tunings.forget_light(zone.light().id);
  zone.strip->lights.erase(zone.index);
  zone.strip->engine->remove_zone(zone.index);
  board.setup_changed = true;
  board.new_epoch();
}

void remake_zone_on_top(Board &board, LightRef zone, ZoneDefinition definition) {
  Light &old = zone.light();
  const std::string id = old.id;
  const LightState state = old.state;
  const LightMemory memory = old.memory;
  const SharedBlock<Tie> tie = old.tie;
  std::unique_ptr<Playback> playback = std::move(old.playback);
  remove_zone(board, zone);
  put_zone(board, *zone.strip, id, definition);
  Light &made = zone.strip->lights.back();
  made.state = state;
  made.memory = memory;
  made.tie = tie;
  made.playback = std::move(playback);
}

void reset_zones(Board &board, StripModel &strip) {
  for (size_t i = strip.lights.size(); --i > 0;) {
    if (find_yaml_zone(strip, strip.lights[i].id) == nullptr) remove_zone(board, {&strip, i});
  }
  strip.zones_without_room.reset();
  size_t place = 1;
  for (const ZoneConfig &zone : strip.config->zones) {
    const std::optional<LightRef> found = board.find_light(zone.id);
    if (found ? found->strip != &strip : board.zone_count() == MAX_ZONES) continue;
    if (!found && !board.has_ram_for(zone_ram(zone.id, zone.name))) {
      strip.zones_without_room[strip.yaml_index(zone)] = true;
      continue;
    }
    // From the first zone that is out of place, each is made anew on top, so that they lie in the YAML's order.
    const bool in_place = found && found->index == place;
    place = in_place ? place + 1 : 0;
    if (found && !in_place) {
      remake_zone_on_top(board, *found, definition_of(zone));
    } else {
      put_zone(board, strip, zone.id, definition_of(zone));
    }
  }
}

size_t reset_zones_ram(Board &board, const StripModel &strip) {
  size_t held = 0, wanted = 0, places = MAX_ZONES - board.zone_count() + strip.lights.size() - 1;
  for (const Light &zone : strip.zones()) held += zone_ram(zone.id, zone.definition.name);
  for (const ZoneConfig &zone : strip.config->zones) {
    const std::optional<LightRef> found = board.find_light(zone.id);
    if (places == 0 || (found && found->strip != &strip)) continue;
    wanted += zone_ram(zone.id, zone.name);
    places--;
  }
  return wanted > held ? wanted - held : 0;
}

void place_zones(StripModel &strip) {
  const int pixels = strip.settings().pixels;
  for (size_t i = 1; i < strip.lights.size(); i++) {
    const ZoneDefinition &definition = strip.lights[i].definition;
    strip.engine->place_zone(i, {std::min<int>(definition.from, pixels), std::min(definition.to + 1, pixels)},
                             definition.layout);
  }
}

void read_zone_definition(Request &request, int pixels, ZoneDefinition &definition) {
  if (const auto name = request.name("name")) definition.name = *name;
  if (const auto from = request.number("from", 0, pixels - 1)) definition.from = static_cast<uint16_t>(*from);
  if (const auto to = request.number("to", 0, pixels - 1)) definition.to = static_cast<uint16_t>(*to);
  if (const auto layout = request.choice("layout", LAYOUT_NAMES)) definition.layout = static_cast<Layout>(*layout);
  if (definition.from > definition.to) request.refuse("out_of_range", "to", "must not be less than from");
}

ZoneDefinition definition_of(const ZoneConfig &zone) { return {zone.name, zone.from, zone.to, zone.layout}; }

uint32_t fingerprint(const ZoneDefinition &definition) {
  return crc32(std::to_string(definition.from) + ' ' + std::to_string(definition.to) + ' ' +
               std::string(LAYOUT_NAMES[static_cast<size_t>(definition.layout)]) + ' ' + definition.name);
}

bool has_zone(const StripModel &strip, std::string_view id) {
  return std::ranges::any_of(strip.zones(), [&](const Light &zone) { return zone.id == id; });
}

bool is_yaml_zone(const Board &board, std::string_view id) {
  return std::ranges::any_of(board.strips,
                             [&](const StripModel &strip) { return find_yaml_zone(strip, id) != nullptr; });
}

const ZoneConfig *find_yaml_zone(const StripModel &strip, std::string_view id) {
  for (const ZoneConfig &zone : strip.config->zones) {
    if (zone.id == id) return &zone;
  }
  return nullptr;
}

}  // namespace pixels
