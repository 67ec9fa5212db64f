#pragma once

#include "board.h"

// The board's shapes, and how they reach the engine. Call `refresh_all` after a change, before the lock is given up.

namespace pixels {

/// The id of the shape of a joined light that a client keeps.
std::string joined_shape_id(uint32_t joined);
/// Whether an id is that of a light or a joined light, or of a client's joined light.
bool can_have_shape(Board &board, std::string_view id);
const LightShape *find_shape(const Board &board, std::string_view id);
const Shape *find_yaml_shape(const Board &board, std::string_view id);
/// nullopt if the YAML gives it none.
std::optional<uint32_t> yaml_fingerprint(const Board &board, std::string_view id);
/// The shape that a light has in a joined light, or by itself. nullptr for a line, and for one that doesn't fit.
const Shape *shape_in(const Board &board, LightRef light, const Membership &member);

/// Refuses a shape that would be one too many, or for which there is no RAM.
void require_place_for_shape(const Board &board, std::string_view id, const ShapeData &data, Request &request);
/// A map must have its points.
void put_shape(Board &board, std::string_view id, ShapeData data);
/// Goes back to the YAML's shape, or to none.
void reset_shape(Board &board, std::string_view id);
void clear_shapes(Board &board);
/// Call after lights have come or gone: their shapes go with them. Returns whether anything changed.
bool follow_lights(Board &board);
/// Call after a light has entered a joined light's picture.
void link_canvas_shape(Board &board, LightRef light);

}  // namespace pixels
