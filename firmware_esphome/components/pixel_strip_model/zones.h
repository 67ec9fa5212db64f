#pragma once

#include "board.h"
#include "request.h"

// Adding, moving and removing zones. Call `refresh_strip` after any of them.

namespace pixels {

/// The heap that one more zone takes, at most.
size_t zone_ram(std::string_view id, std::string_view name);
/// Adds a zone on top, or changes the one of that id, which must be this strip's.
void put_zone(Board &board, StripModel &strip, const std::string &id, const ZoneDefinition &definition);
void remove_zone(Board &board, LightRef zone);
/// The zone keeps its id and its state.
void remake_zone_on_top(Board &board, LightRef zone, ZoneDefinition definition);
/// Leaves a strip with the YAML's zones, as far as there are places and RAM and their ids are free. Those that stay
/// keep their state.
void reset_zones(Board &board, StripModel &strip);
/// How much more heap the strip would then hold.
size_t reset_zones_ram(Board &board, const StripModel &strip);
/// Tells the engine where the zones lie, cut to the strip's length.
void place_zones(StripModel &strip);

/// Reads `name`, `from`, `to` and `layout`, where they are given. `to` must be less than `pixels`.
void read_zone_definition(Request &request, int pixels, ZoneDefinition &definition);
ZoneDefinition definition_of(const ZoneConfig &zone);
/// Tells whether the YAML's zone is still the one that a stored change was made to.
uint32_t fingerprint(const ZoneDefinition &definition);
bool has_zone(const StripModel &strip, std::string_view id);
/// On any strip.
bool is_yaml_zone(const Board &board, std::string_view id);
const ZoneConfig *find_yaml_zone(const StripModel &strip, std::string_view id);

}  // namespace pixels
